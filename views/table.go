package views

import (
	"strings"

	"bookscope/keymap"
)

// drawTable draws a page of numbers, with its notes beside it or below. Columns
// that do not fit are left out, the last first.
func drawTable(b box, f *Frame) {
	t := f.Table
	a := b.draw(t.Title, "", "")
	rest := a.Rect
	rest.cutTop(drawReading(a, t.Reading, 1+min(a.H/18, 1)))
	rows, spread := t.Rows, t.Spread
	if spread > 0 && len(rows) > rest.H { // a ladder keeps its middle in view
		first := max(1, min(spread-(rest.H-2)/2, len(rows)-rest.H+1))
		rows, spread = append(rows[:1:1], rows[first:min(len(rows), first+max(rest.H-1, 0))]...), spread-first+1
	}
	width, whole := drawColumns(a.at(rest), rows, spread)
	if rest.W-width >= 36 && width > 0 {
		rest.cutLeft(width + 2)
	} else {
		rest.cutTop(min(len(rows)+count(width > 0), rest.H))
	}
	notes, y := a.at(rest), 0
	for _, note := range t.Notes {
		whole = whole && y+len(a.wrap(note, notes.W)) <= notes.H
		y = notes.paragraph(y, note, plain) + count(notes.H > 24)
	}
	if !whole {
		b.text(2, b.H-1, " "+t.More+" ", faint)
		b.link(b.H-1, f)
	}
	if t.Offer != "" {
		b.right(b.W-2, 0, " [ "+t.Offer+" ] ", accent)
		b.button(b.W-8-b.width(t.Offer), b.W-1, 0, keymap.Action(t.Action))
	}
}

// drawColumns returns the width that it took, and whether all of the rows fitted.
// In a ladder, the rows above the spread are asks and those below it bids.
func drawColumns(a area, rows [][]string, spread int) (end int, whole bool) {
	var columns []int
	spare := a.W
	for column := 0; len(rows) > 0 && column < len(rows[0]); column++ {
		columns = append(columns, 0)
		for _, row := range rows {
			columns[column] = max(columns[column], a.width(row[column]))
		}
		spare -= columns[column]
	}
	gap := 1 + count(spare >= 2*len(columns) && (a.W >= 80 || a.W-spare < 30))
	for column, width := range columns {
		width += count(column > 0) * gap
		if end+width > a.W && column > 0 {
			return end, false
		}
		end += width
		for y, row := range rows {
			label, value := faint, plain
			switch {
			case y == 0:
				value = strong
			case strings.HasSuffix(row[0], "★"):
				label, value = mineInk, mineInk
			case spread > 0 && y != spread:
				label = sideInk[count(y < spread)]
				value = label
			}
			if column == 0 {
				a.text(0, y, row[0], label)
			} else {
				a.right(end, y, row[column], value)
			}
		}
	}
	return end, len(rows) <= a.H
}
