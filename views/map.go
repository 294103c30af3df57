package views

import (
	"cmp"

	"bookscope/sim/chart"
)

// blankGlyphs mark the cells of a map that have no value.
var blankGlyphs = map[chart.Blank]rune{chart.Absent: '·', chart.Unclear: '~', chart.RunsAway: '╱', chart.Starved: '○', chart.Invalid: '×'}

// mapShape returns where a map's cells go, and the rows for its key.
func mapShape(t *Theme, m *chart.Map, panel Rect) (cells, key Rect) {
	cells = panel.inside()
	cells.cutTop(1 + min(cells.H/22, 1))
	key = cells.cutBottom(1 + count(cells.W < 70 && cells.H > 6))
	cells.cutBottom(1)
	gutter := t.width(m.Y.Label)
	for row := range m.Y.Values {
		gutter = max(gutter, len(m.Y.Values[row]))
	}
	cells.cutLeft(gutter + 1)
	return cells, key
}

// cellAt returns which of n cells lies at one of so many places.
func cellAt(place, places, n int) int { return (2*place + 1) * n / (2 * places) }

// placeOf returns the middle place of one of n cells.
func placeOf(cell, n, places int) int { return (2*cell + 1) * places / (2 * n) }

func mapHit(f *Frame, panel Rect, x, y int) Hit {
	m := f.Map
	r, _ := mapShape(f.Theme, m, panel)
	if !r.Contains(x, y) {
		return Hit{}
	}
	return Hit{Target: OnMap, Column: cellAt(x-r.X, r.W, len(m.X.Values)), Row: cellAt(r.Y+r.H-1-y, r.H, len(m.Y.Values))}
}

// shade returns the cell for a place on a colour scale, from 0 to 1.
func (t *Theme) shade(at float64) cell {
	if t.paints() {
		return cell{bg: mapShade + ink(min(shades-1, at*shades))}
	}
	glyphs := []rune("░▒▓█")
	if t.look.ASCII {
		glyphs = []rune(":-=+*%#")
	}
	return cell{glyph: glyphs[min(len(glyphs)-1, int(at*float64(len(glyphs))))], fg: accent}
}

func drawMap(b box, f *Frame) {
	m := f.Map
	a := b.draw(upperFirst(m.Title), f.Progress, m.Reading.Theory)
	r, key := mapShape(b.Theme, m, b.Rect)
	if r.W <= 0 || r.H <= 0 {
		return
	}
	drawReading(a.at(Rect{a.X, a.Y, a.W, r.Y - a.Y}), m.Reading, r.Y-a.Y)
	cells, columns, rows := a.at(r), len(m.X.Values), len(m.Y.Values)
	for y := range r.H {
		for x := range r.W {
			if c := m.Cells[cellAt(y, r.H, rows)*columns+cellAt(x, r.W, columns)]; c.Blank == 0 {
				cells.paint(x, r.H-1-y, a.shade(c.Shade))
			} else if x%2 == 0 || c.Blank == chart.RunsAway {
				cells.set(x, r.H-1-y, blankGlyphs[c.Blank], border)
			}
		}
	}
	point := func(column, row int, glyphs string) {
		x, y := placeOf(column, columns, r.W), r.H-1-placeOf(row, rows, r.H)
		for i, glyph := range []rune(glyphs) {
			if c := cells.cell(x+i-1, y); c != nil && (glyph != ' ' || !a.paints() && i != 1) {
				cells.over(x+i-1, y, glyph, []ink{strong, mapLight, mapDark}[count(c.bg >= mapShade)+count(c.bg >= mapShade+shades/2)])
			}
		}
	}
	if m.Now >= 0 {
		point(m.Now%columns, m.Now/columns, " ● ")
	}
	if m.Aiming {
		point(m.Column, m.Row, "[ ]")
	}

	gutter, axis := a.at(Rect{a.X, r.Y, r.X - a.X, r.H}), a.at(Rect{a.X, r.Y + r.H, a.W, 1})
	gutter.text(0, 0, m.Y.Label, plain)
	for y, labelled := 0, -1; y < r.H-1; y += max(2, r.H/6) {
		if row := cellAt(y, r.H, rows); row != labelled {
			gutter.right(gutter.W-1, r.H-1-y, m.Y.Values[row], faint)
			labelled = row
		}
	}
	axis.right(axis.W, 0, " "+m.X.Label, plain)
	for column := 0; column < columns; column += max(1, 8*columns/r.W+1) {
		label := m.X.Values[column]
		axis.label(gutter.W+max(0, placeOf(column, columns, r.W)-len(label)/2), 0, label, faint)
	}
	drawMapKey(a.at(key), m)
}

// drawMapKey draws the colour scale, and then the marks that the map has.
func drawMapKey(a area, m *chart.Map) {
	x, y := a.text(0, 0, m.Lo+" ", plain), 0
	for i := range shades {
		a.paint(x+i, 0, a.shade((float64(i)+0.5)/shades))
	}
	x = a.text(x+shades, 0, " "+m.Hi, plain)
	x = a.text(a.text(x, 0, "  ●", strong), 0, []string{" is off the map  ", " now  "}[count(m.Now >= 0)], faint)
	brief := map[chart.Blank]string{chart.RunsAway: "runs away", chart.Starved: "starves", chart.Unclear: "unclear"}
	for state := chart.RunsAway; state <= chart.Invalid; state++ {
		name, has := m.Blanks[state]
		if a.W < 100 {
			name = cmp.Or(brief[state], name)
		}
		if !has {
			continue
		}
		if x+2+a.width(name) > a.W {
			x, y = 0, y+1
		}
		a.set(x, y, blankGlyphs[state], plain)
		x = a.text(x+2, y, name+"  ", faint)
	}
}
