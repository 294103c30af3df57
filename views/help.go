package views

import (
	"fmt"
	"slices"

	"bookscope/keymap"
)

const helpColumn, helpRows = 38, 21

// helpColumns flows the help into columns of at most height lines. A line
// without keys is a title.
func helpColumns(keys *keymap.Map, height int) [][]keymap.Line {
	columns := [][]keymap.Line{nil}
	for _, section := range keys.Help() {
		lines := append([]keymap.Line{{Text: section.Title}}, section.Lines...)
		if used := len(columns[len(columns)-1]); used > 0 && used+1+len(lines) <= height {
			lines = append([]keymap.Line{{}}, lines...)
		} else if used > 0 {
			columns = append(columns, nil)
		}
		for _, line := range lines {
			if len(columns[len(columns)-1]) == height {
				columns = append(columns, nil)
			}
			columns[len(columns)-1] = append(columns[len(columns)-1], line)
		}
	}
	return columns
}

// helpShape returns the help's box within the rows below the status line, its
// columns, and how many of them make a page.
func helpShape(f *Frame) (r Rect, columns [][]keymap.Line, perPage int) {
	r = Rect{0, 1, min(f.Width, 2*helpColumn+12), min(f.Height-1, 25)}
	r.X, r.Y = (f.Width-r.W)/2, 1+(f.Height-1-r.H)/2
	inside := r.inside()
	return r, helpColumns(f.Keys, max(1, min(inside.H, helpRows))), max(1, inside.W/helpColumn)
}

// HelpPages returns the number of pages that the help takes.
func HelpPages(f *Frame) int {
	_, columns, perPage := helpShape(f)
	return (len(columns) + perPage - 1) / perPage
}

func drawHelp(screen area, f *Frame) {
	r, columns, perPage := helpShape(f)
	pages := HelpPages(f)
	page, remark := min(f.HelpPage, pages), ""
	if pages > 1 {
		remark = fmt.Sprintf("page %d of %d: %s turns it", page, pages, f.Keys.Label(keymap.Help))
	}
	b := box{area: screen.at(r)}
	screen.at(Rect{0, 1, screen.W, screen.H - 1}).clear()
	a := b.draw("Help", remark, "")
	b.button(b.W-3-b.width(remark), b.W-1, 0, keymap.Help)
	b.hints([]Hint{{Keys: f.Keys.Label(keymap.Close), Text: "closes", Actions: []keymap.Action{keymap.Close}}})
	for i, column := range columns[(page-1)*perPage : min(page*perPage, len(columns))] {
		part, keysWidth := a.at(Rect{a.X + i*(a.W/perPage), a.Y, a.W / perPage, a.H}), 0
		for _, line := range column {
			keysWidth = max(keysWidth, a.width(line.Keys))
		}
		for y, line := range column {
			if line.Keys == "" {
				part.text(0, y, line.Text, strong)
				continue
			}
			actions, words := slices.DeleteFunc(line.Actions(), func(a keymap.Action) bool { return f.Keys.Label(a) == "" }), line.Text
			if len(actions) == 0 {
				actions = []keymap.Action{keymap.Menu}
			}
			if slices.Contains(actions, keymap.Buy) && f.Trading.Size > 0 {
				words = fmt.Sprintf("buy, sell %d at market", f.Trading.Size)
			}
			part.button(0, part.W, y, actions[0])
			part.keys(0, y, line.Keys, actions, accent)
			part.line(keysWidth+2, y, words, plain)
		}
	}
	a.line(0, helpRows, "This book is the one you see; the long run is its twin, run flat out.", faint)
}
