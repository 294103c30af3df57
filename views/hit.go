package views

import (
	"slices"
	"strings"
	"unicode/utf8"

	"bookscope/keymap"
)

// Hit is what lies under the mouse.
type Hit struct {
	Target      Target
	Column, Row int           // of the lattice, the map or the menu
	Action      keymap.Action // of a key's name
}

// Target is a kind of thing that can be clicked. Its zero value is nothing.
type Target int

// The targets.
const (
	OnLattice Target = iota + 1
	OnMap
	OnMenu
	OnKey
)

// Hit returns what lies at a cell of the screen, apart from panels and parameters.
func (f *Frame) Hit(x, y int) Hit {
	f = f.whole()
	for _, b := range slices.Backward(draw(f).buttons) {
		if b.Contains(x, y) {
			return Hit{Target: OnKey, Action: b.action}
		}
	}
	panels := Arrange(f).Panels
	switch book := shapeBook(f, panels[BookPanel]); {
	case f.Menu != nil:
		return menuHit(f, x, y)
	case f.HelpPage > 0:
	case book.reach(f).Contains(x, y):
		return Hit{Target: OnLattice, Column: (x - book.lattice.X) / book.pitch}
	case f.Map != nil:
		return mapHit(f, panels[PlotPanel], x, y)
	}
	return Hit{}
}

// button is a place that names an action. Whatever draws such a name notes it, so
// that the two cannot drift apart.
type button struct {
	Rect
	action keymap.Action
}

// button makes columns from to end of a row do an action.
func (a area) button(from, end, y int, action keymap.Action) {
	from, end = max(from, 0), min(end, a.W)
	if action != "" && y >= 0 && y < a.H {
		a.buttons = append(a.buttons, button{Rect{a.X + from, a.Y + y, end - from, 1}, action})
	}
}

// keys writes the keys of some actions, each a button, and returns the column after them.
func (a area) keys(x, y int, label string, actions []keymap.Action, fg ink) int {
	end, words := a.text(x, y, label, fg), strings.Fields(label)
	for i, action := range actions {
		width := (end - x) / (len(actions) - i) // as of the arrows, which have no spaces between them
		if len(words) == len(actions) {
			width = a.width(words[i]) + 1
		}
		a.button(x, min(x+width, end), y, action)
		x += width
	}
	return end
}

// link finds the frame's Named keys in a row that has been written, and makes each
// a button with the word after it.
func (a area) link(y int, f *Frame) {
	if len(f.Named) == 0 || y >= a.H {
		return
	}
	row := make([]rune, a.W)
	for x := range row {
		row[x] = max(a.cell(x, y).glyph, ' ')
	}
	for _, action := range f.Named {
		label := a.Text(f.Keys.Label(action))
		before, after, found := strings.Cut(" "+string(row), " "+label+" ")
		if !found || label == "" {
			continue
		}
		x := utf8.RuneCountInString(before)
		verb, _, _ := strings.Cut(after, " ")
		a.button(x, a.text(x, y, label, accent)+1+utf8.RuneCountInString(verb), y, action)
	}
}
