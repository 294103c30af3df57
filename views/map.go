package views

import (
	"cmp"

	"bookscope/sim/chart"
)

// blankGlyphs mark the cells of a map that have no value.
var blankGlyphs = map[chart.Blank]rune{
	chart.Absent: '·', chart.Unclear: '~', chart.RunsAway: '╱', chart.Starved: '○', chart.Invalid: '×',
}

// mapShape returns where a map's cells go, and the rows for its key.
func mapShape(t *Theme, m *chart.Map, panel Rect) (cells, key Rect) {
	cells = panel.inside()
	cells.cutTop(1 + min(cells.H/22, 1))
	key = cells.cutBottom(1 + count(cells.W < mapKeyWidth(t, m, cells.W) && cells.H > 6))
	cells.cutBottom(1)
	gutter := t.width(m.Y.Label)
	for _, tick := range rowTicks(m, cells.H) {
		gutter = max(gutter, len(tick.Label))
	}
	if top := m.Y.Values[len(m.Y.Values)-1]; t.width(m.Y.Label) < 3 { // which may then stand beside the top label
		gutter = max(gutter, t.width(m.Y.Label)+1+len(top))
	}
	cells.cutLeft(gutter + 1)
	return cells, key
}

func rowTicks(m *chart.Map, rows int) []chart.MapTick { return m.Y.Ticks(max(2, min((rows+1)/2, 9))) }

// cellAt returns which of n cells lies at one of so many places.
func cellAt(place, places, n int) int { return (2*place + 1) * n / (2 * places) }

// placeOf returns the place of a position among n cells, which is whole at the middle of each.
func placeOf(position float64, n, places int) int {
	return int((position + 0.5) * float64(places) / float64(n))
}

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
	place := func(cell int) [2]int {
		return [2]int{placeOf(float64(cell%columns), columns, r.W), r.H - 1 - placeOf(float64(cell/columns), rows, r.H)}
	}
	point := func(cell int, glyphs string) {
		at := place(cell)
		for i, glyph := range []rune(glyphs) {
			if c := cells.cell(at[0]+i-1, at[1]); c != nil && (glyph != ' ' || !a.paints() && i != 1 && c.fg != strong) {
				cells.over(at[0]+i-1, at[1], glyph, inkOn(*c))
			}
		}
	}
	items := mapKey(m, a.W)
	if m.Now >= 0 {
		point(m.Now, " ● ")
	}
	if m.Highest >= 0 {
		point(m.Highest, " ▲ ")
		if m.Now >= 0 && place(m.Now) == place(m.Highest) {
			items = items[1:]
			items[0].name = "highest, and now"
		}
	}
	if m.Aiming {
		point(m.Row*columns+m.Column, "[ ]")
	}
	drawMapAxes(a, r, m)
	drawMapKey(a.at(key), m, items)
}

// inkOn returns the ink that shows on a cell of a map.
func inkOn(c cell) ink {
	return []ink{strong, mapLight, mapDark}[count(c.bg >= mapShade)+count(c.bg >= mapShade+shades/2)]
}

// drawMapAxes labels the edges of the cells at r.
func drawMapAxes(a area, r Rect, m *chart.Map) {
	gutter, axis := a.at(Rect{a.X, r.Y, r.X - a.X - 1, r.H}), a.at(Rect{a.X, r.Y + r.H, a.W, 1})
	gutter.text(0, 0, m.Y.Label, plain)
	for _, tick := range rowTicks(m, r.H) {
		gutter.label(gutter.W-len(tick.Label), r.H-1-placeOf(tick.Position, len(m.Y.Values), r.H), tick.Label, faint)
	}
	axis.right(axis.W, 0, m.X.Label, plain)
	ticks, widest := m.X.Ticks(12), 0
	for _, tick := range ticks {
		widest = max(widest, len(tick.Label))
	}
	if room := max(2, r.W/(widest+2)); room < len(ticks) {
		ticks = m.X.Ticks(room)
	}
	for _, tick := range ticks {
		axis.label(r.X-a.X+placeOf(tick.Position, len(m.X.Values), r.W)-len(tick.Label)/2, 0, tick.Label, faint)
	}
}

// mapKey lists the marks and the blanks that a map has, in words that suit a width.
func mapKey(m *chart.Map, width int) []legendItem {
	items := []legendItem{{cell{glyph: '●', fg: strong}, []string{"is off the map", "now"}[count(m.Now >= 0)]}}
	if m.Highest >= 0 {
		items = append(items, legendItem{cell{glyph: '▲', fg: strong}, "highest"})
	}
	brief := map[chart.Blank]string{chart.RunsAway: "runs away", chart.Starved: "starves", chart.Unclear: "unclear"}
	for state := chart.RunsAway; state <= chart.Invalid; state++ {
		name, has := m.Blanks[state]
		if width < 120 {
			name = cmp.Or(brief[state], name)
		}
		if has {
			items = append(items, legendItem{cell{glyph: blankGlyphs[state]}, name})
		}
	}
	return items
}

func mapKeyWidth(t *Theme, m *chart.Map, width int) int {
	total := len(m.Lo+m.Mid+m.Hi) + shades + 3
	for _, item := range mapKey(m, width) {
		total += t.width(item.name) + 4
	}
	return total
}

// drawMapKey draws the colour scale, which is bent and so has its middle value on it, and then the items.
func drawMapKey(a area, m *chart.Map, items []legendItem) {
	x, y := a.text(0, 0, m.Lo+" ", plain), 0
	for i := range shades {
		swatch := a.shade((float64(i) + 0.5) / shades)
		if i != shades/2 {
			a.paint(x, 0, swatch)
			x++
			continue
		}
		for _, glyph := range " " + m.Mid + " " {
			a.paint(x, 0, cell{glyph: glyph, fg: inkOn(swatch), bg: swatch.bg})
			x++
		}
	}
	x = a.text(x, 0, " "+m.Hi+"  ", plain)
	for _, item := range items {
		if x+2+a.width(item.name) > a.W {
			x, y = 0, y+1
		}
		a.paint(x, y, item.glyph)
		x = a.text(x+2, y, item.name+"  ", faint)
	}
}
