package views

import (
	"fmt"
)

// Menu is the entries that match what has been typed.
type Menu struct {
	Prompt
	Entries []Entry
	Chosen  int
}

// Entry is a line of the menu.
type Entry struct{ Group, Name, Keys, About string }

// menuShape returns the menu's box, the rows of its list, and the first entry on them.
func menuShape(f *Frame) (whole, list Rect, first int) {
	whole = Rect{0, 1, min(f.Width, 110), min(f.Height-1, 30)}
	whole.X, whole.Y = (f.Width-whole.W)/2, 1+(f.Height-1-whole.H)/3
	list = whole.inside()
	list.cutTop(1 + count(list.H >= 10))
	list.cutBottom(3 * count(list.H >= 8))
	return whole, list, f.Menu.Chosen / max(list.H, 1) * list.H
}

func menuHit(f *Frame, x, y int) Hit {
	if _, list, first := menuShape(f); list.Contains(x, y) && first+y-list.Y < len(f.Menu.Entries) {
		return Hit{Target: OnMenu, Row: first + y - list.Y}
	}
	return Hit{}
}

func drawMenu(screen area, f *Frame) {
	menu := f.Menu
	whole, rows, first := menuShape(f)
	b := box{area: screen.at(whole)}
	b.clear()
	a := b.draw("Menu", fmt.Sprintf("%d of %d", min(menu.Chosen+1, len(menu.Entries)), len(menu.Entries)), "")
	b.set(1, b.H-1, ' ', plain)
	drawHints(b.at(Rect{b.X + 2, b.Y + b.H - 1, b.W - 4, 1}), f.Hints)
	if x := a.text(a.text(0, 0, "Find: ", accent), 0, withCursor(menu.Text, menu.Cursor), strong); menu.Text == "" {
		a.line(x+1, 0, "type a word, such as preset, plot, look, model or buy", faint)
	}
	list := a.at(rows)
	if len(menu.Entries) == 0 {
		list.line(0, 0, "Nothing matches. Try a shorter word.", plain)
		return
	}
	const nameAt, keysAt, aboutAt = 9, 32, 42
	for y, e := range menu.Entries[first:min(first+list.H, len(menu.Entries))] {
		name, about := plain, faint
		if first+y == menu.Chosen {
			name, about = strong, plain
			list.set(0, y, '▸', accent)
		}
		list.text(1, y, e.Group, faint)
		list.at(Rect{list.X, list.Y, min(list.W, keysAt-1), list.H}).line(nameAt, y, e.Name, name)
		list.text(keysAt, y, e.Keys, accent)
		list.line(aboutAt, y, e.About, about)
	}
	if below := rows.Y + rows.H - a.Y + 1; below < a.H {
		a.paragraph(below, menu.Entries[menu.Chosen].About, plain)
	}
}
