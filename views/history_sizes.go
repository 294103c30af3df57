package views

import "bookscope/sim/chart"

// sizeGrades shades a record. Real sizes differ by orders of magnitude, so the
// grades are round numbers about the typical one.
func sizeGrades(h *History, shown []Column, rows int) (g grades) {
	least := max(2, 0.4*typicalPile(shown, make([]pixel, 2*rows), h.Window))
	for i := range g {
		g[i] = int64(chart.RoundUp(least))
		least = 1.5 * float64(g[i])
	}
	return g
}

// drawSizes paints the size that rested at each price.
func drawSizes(a area, h *History, shown []Column, g grades) {
	pixels := make([]pixel, 2*a.H)
	for i := range shown {
		rasterise(&shown[i], pixels, h.Window)
		for y := range a.H {
			lower, upper := pixels[2*y/h.stretch], pixels[(2*y+1)/h.stretch]
			if lower != (pixel{}) || upper != (pixel{}) {
				a.paint(a.W-len(shown)+i, a.H-1-y, a.sizeCell(g.heat(upper, false), g.heat(lower, false)))
			}
		}
	}
}

// sizeCell is heatCell, but a glyph that shades stands for one pixel, as the key says.
func (t *Theme) sizeCell(upper, lower ink) cell {
	c := t.heatCell(upper, lower)
	if !t.paints() {
		return t.heatCell(c.fg, c.fg)
	}
	return c
}

// sizeKey returns the heat's scale in the file's sizes. Shades that look alike are one.
func sizeKey(t *Theme, g grades, lot float64) []legendItem {
	key := []legendItem{{glyph: t.sizeCell(askHeat, bidHeat)}}
	for i, least := range g {
		swatch, last := t.sizeCell(askHeat+ink(i+1), bidHeat+ink(i+1)), key[len(key)-1].glyph
		if swatch.glyph == last.glyph && t.style(swatch) == t.style(last) {
			continue
		}
		size := sizeText(float64(least) * lot)
		if len(key) == 1 {
			key[0].name = "<" + size
		}
		key = append(key, legendItem{swatch, size + "+"})
	}
	return key
}

// sizeHeading owns up to a pixel that adds up several levels.
func sizeHeading(f *Frame) string {
	if ticks := f.History.Window.Scale; ticks > 1 && !f.traits().NoDepth {
		return "size in " + Grouped(ticks) + " ticks"
	}
	return "size"
}

// sizeText writes a round size briefly.
func sizeText(size float64) string {
	switch {
	case size >= 1e6 && size < 1e9:
		return Number(size/1e6, 2) + "M"
	case size >= 1e3 && size < 1e6:
		return Number(size/1e3, 2) + "k"
	}
	return Number(size, 2)
}
