package views

import (
	"math"
	"strings"

	"bookscope/internal/text"

	"github.com/guptarohit/asciigraph"
)

// A line is given as rows: heights above the middle of an area's bottom row,
// with NaN for a gap. It is drawn in Braille dots, or by asciigraph.

// isBrink reports whether a cell is the edge of an area, whose height a line would hide.
func (c *cell) isBrink() bool {
	return (c.fg == accentFill || c.fg == belowFill) && c.glyph >= '▂' && c.glyph <= '▇' && (!c.reverse || c.glyph < '▇')
}

// mark draws a glyph of a line, and keeps the colour of what it crosses.
func (a area) mark(x, y int, glyph rune, fg ink) {
	c := a.cell(x, y)
	if c == nil || c.isBrink() {
		return
	}
	bg := c.bg
	if solid := c.glyph >= '▅' && c.glyph <= '█'; solid != c.reverse && c.glyph != 0 && a.paints() {
		bg = c.fg
	}
	*c = cell{glyph: glyph, fg: fg, bg: bg}
}

// quarter returns the Braille dot, counted from the bottom, at a row's height.
func (a area) quarter(row float64) int {
	return int(math.Floor(max(-2, min(4*row+2, float64(4*a.H+1)))))
}

// dot sets one Braille dot. A cell has two columns of four, and one ink.
func (a area) dot(x, quarter int, fg ink) {
	y := a.H - 1 - quarter/4
	c := a.cell(x/2, y)
	if c == nil || quarter < 0 || c.isBrink() {
		return
	}
	if !text.IsBraille(c.glyph) || c.fg != fg {
		a.mark(x/2, y, '⠀', fg)
	}
	c.glyph |= [2][4]rune{{0x40, 0x04, 0x02, 0x01}, {0x80, 0x20, 0x10, 0x08}}[x%2][quarter%4]
}

// lifts reports whether the pen leaves out a column of dots. Exact theory's
// dashes and the paper's fall in different cells, and leave some to the leader.
func (p pen) lifts(x int) bool {
	switch p.stroke {
	case sparse:
		return x%4 != 0
	case dotted:
		return x%2 != 0
	case dashed:
		return x/4%3 != count(p.fg == paperInk)
	}
	return false
}

// curve joins rows, two to a column, with Braille dots.
func (a area) curve(rows []float64, p pen) {
	for x, row := range rows {
		if math.IsNaN(row) || p.lifts(x) {
			continue
		}
		if p.stroke == thick {
			row += 0.125
		}
		from, to := a.quarter(row), a.quarter(row)
		if x > 0 && !math.IsNaN(rows[x-1]) && p.stroke >= thin {
			before := a.quarter(rows[x-1] + row - rows[x])
			from, to = min(from, before+1), max(to, before-1)
		}
		for quarter := from - count(p.stroke == thick); quarter <= to; quarter++ {
			a.dot(x, quarter, p.fg)
		}
	}
}

// stairs has asciigraph draw a line, a row to a column. It gets whole rows within
// fixed bounds, as it would otherwise choose its own height and never clips.
func (a area) stairs(rows []float64, fg ink) {
	if a.H < 2 || len(rows) == 0 {
		return
	}
	top := float64(a.H - 1)
	for i, row := range rows {
		if rows[i] = math.Round(row); rows[i] < 0 || rows[i] > top {
			rows[i] = math.NaN()
		}
	}
	// Each glyph joins two values, so the last value needs a twin.
	text := asciigraph.Plot(append(rows, rows[len(rows)-1]),
		asciigraph.Height(a.H-1), asciigraph.LowerBound(0), asciigraph.UpperBound(top),
		asciigraph.YAxisValueFormatter(func(float64) string { return "" }))
	for y, line := range strings.Split(text, "\n") {
		x := 0
		for _, glyph := range line[strings.IndexAny(line, "┤┼")+len("┤"):] {
			if glyph != ' ' {
				a.mark(x, y, glyph, fg)
			}
			x++
		}
	}
}
