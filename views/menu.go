package views

import (
	"fmt"
	"strings"
)

// Menu is a list to choose from: groups, the entries of one, or those that match what has been typed.
type Menu struct {
	Prompt  // its Label is the open group's name
	Entries []Entry
	Chosen  int
}

// Entry is a line of the menu.
type Entry struct{ Group, Name, Keys, About string }

// menuShape is where the menu goes.
type menuShape struct {
	whole, list Rect
	pitch       int // rows to an entry
	first       int // entry in view
}

func shapeMenu(f *Frame) menuShape {
	s := menuShape{whole: Rect{0, 1, f.Width, min(f.Height-1, 30)}, pitch: 1}
	if f.Width >= 140 { // or only fragments of the screen would show beside it
		s.whole.W = 110
	}
	if f.Touch || f.Height < 36 || f.Width < 80 {
		s.whole.H = f.Height - 1
	}
	s.whole.X, s.whole.Y = (f.Width-s.whole.W)/2, 1+(f.Height-1-s.whole.H)/3
	s.list = s.whole.inside()
	s.list.cutTop(1 + count(s.list.H >= 10))
	if f.Touch {
		s.pitch = 3
	} else {
		s.list.cutBottom(3 * count(s.list.H >= 8))
	}
	page := max(s.list.H/s.pitch, 1)
	s.list.H, s.first = page*s.pitch, f.Menu.Chosen/page*page
	return s
}

func menuHit(f *Frame, x, y int) Hit {
	s := shapeMenu(f)
	if row := s.first + (y-s.list.Y)/s.pitch; s.list.Contains(x, y) && row < len(f.Menu.Entries) {
		return Hit{Target: OnMenu, Row: row}
	}
	return Hit{}
}

func drawMenu(screen area, f *Frame) {
	menu, s := f.Menu, shapeMenu(f)
	b := box{area: screen.at(s.whole)}
	b.clear()
	title := strings.TrimSuffix("Menu: "+menu.Label, ": ")
	a := b.draw(title, fmt.Sprintf("%d of %d", min(menu.Chosen+1, len(menu.Entries)), len(menu.Entries)), "")
	if !f.Touch {
		b.hints(f.Hints)
	}
	if x := a.typed(a.text(0, 0, "Find: ", accent), menu.Prompt); menu.Text == "" {
		a.line(x+1, 0, "type a word to search all of it", faint)
	}
	if len(menu.Entries) == 0 {
		a.at(s.list).line(0, 0, "Nothing matches. Try a shorter word.", plain)
		return
	}
	for i := s.first; i < min(s.first+s.list.H/s.pitch, len(menu.Entries)); i++ {
		drawEntry(a.at(Rect{s.list.X, s.list.Y + (i-s.first)*s.pitch, s.list.W, s.pitch}), f, i)
	}
	if below := s.list.Y + s.list.H - a.Y + 1; below < a.H && !f.Touch {
		a.paragraph(below, menu.Entries[menu.Chosen].About, plain)
	}
}

// drawEntry writes an entry on a row or, if it has more, with its words beneath its name.
func drawEntry(a area, f *Frame, i int) {
	e, name, about := f.Menu.Entries[i], plain, faint
	if i == f.Menu.Chosen {
		name, about = strong, plain
		a.set(0, 0, '▸', accent)
	}
	if a.H > 1 {
		a.line(2, 0, e.Name, strong)
		a.right(a.W, 0, e.Group, faint)
		a.line(2, 1, e.About, faint)
		return
	}
	nameAt, keysAt, aboutAt := 9, 32, 42
	if e.Group == "" { // it is one itself
		nameAt, keysAt, aboutAt = 2, 16, 16
	}
	a.text(1, 0, e.Group, faint)
	a.at(Rect{a.X, a.Y, min(a.W, keysAt-1), 1}).line(nameAt, 0, e.Name, name)
	a.text(keysAt, 0, e.Keys, accent)
	a.line(aboutAt, 0, e.About, about)
}
