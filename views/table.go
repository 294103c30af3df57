package views

import "bookscope/sim/chart"

// drawTable draws a page of numbers, with its notes beside it or below. Columns
// that do not fit are left out, the last first.
func drawTable(b box, t *chart.Table) {
	a := b.draw(t.Title, "", "")
	rest := a.Rect
	rest.cutTop(drawReading(a, t.Reading, 1+min(a.H/18, 1)))
	width, whole := drawColumns(a.at(rest), t.Rows)
	if rest.W-width >= 36 && width > 0 {
		rest.cutLeft(width + 2)
	} else {
		rest.cutTop(min(len(t.Rows)+count(width > 0), rest.H))
	}
	notes, y := a.at(rest), 0
	for _, note := range t.Notes {
		whole = whole && y+len(a.wrap(note, notes.W)) <= notes.H
		y = notes.paragraph(y, note, plain) + count(notes.H > 24)
	}
	if !whole {
		b.text(2, b.H-1, " "+t.More+" ", faint)
	}
}

// drawColumns returns the width that it took, and whether all of the rows fitted.
func drawColumns(a area, rows [][]string) (end int, whole bool) {
	for column := 0; len(rows) > 0 && column < len(rows[0]); column++ {
		width := 0
		for _, row := range rows {
			width = max(width, a.width(row[column]))
		}
		if width += count(column > 0) * (1 + a.W/80); end+width > a.W && column > 0 {
			return end, false
		}
		end += width
		for y, row := range rows {
			switch {
			case column == 0:
				a.text(0, y, row[0], faint)
			case y == 0:
				a.right(end, y, row[column], strong)
			default:
				a.right(end, y, row[column], plain)
			}
		}
	}
	return end, len(rows) <= a.H
}
