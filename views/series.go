package views

import (
	"math"
	"strings"

	"github.com/guptarohit/asciigraph"

	"bookscope/sim/chart"
	"bookscope/sim/stats"
)

// stroke is a way to draw a series. Strokes are drawn in this order.
type stroke int

const (
	dotted  stroke = iota // sparse fine dots
	tagged                // a fine line with a tag every few columns
	solid                 // a line
	spaced                // tags alone
	markers               // a glyph at each point
	strokes
)

// pen says how a series looks. Each role has its own glyph as well as its ink.
type pen struct {
	stroke stroke
	glyph  rune
	fg     ink
	phase  int // the first column for a tag, so that those of two series interleave
}

const (
	spacing = 8
	// coarse is the number of rows below which a staircase hides a curve's shape,
	// and lines are drawn in Braille dots instead.
	coarse = 14
)

var caseInks = [...]ink{bidInk, askInk, realInk, exactInk}

// penFor gives the line to the long run or, in a figure, to exact theory.
func penFor(s chart.Series, figure bool) pen {
	var p pen
	switch s.Role {
	case chart.Book:
		p = pen{markers, '•', strong, 0}
	case chart.Long:
		p = pen{solid, '─', accent, 0}
	case chart.Exact:
		if p = (pen{spaced, '○', exactInk, 0}); figure {
			p = pen{solid, '─', exactInk, 0}
		}
	case chart.Paper:
		p = pen{spaced, []rune("×+")[s.Form%2], paperInk, 4 + 2*s.Form}
	case chart.Measured:
		p = pen{markers, []rune("●■▲◆")[s.Case%4], plain, 0}
	case chart.Pinned:
		p = pen{tagged, '1' + rune(s.Case), caseInks[s.Case%3], 2 + 2*s.Case}
	case chart.Real:
		p = pen{markers, '◆', realInk, 0}
	case chart.Guide:
		return pen{dotted, '·', faint, 0}
	}
	if figure {
		p.fg = caseInks[s.Case%len(caseInks)]
	}
	return p
}

// graph is an area with its two scales.
type graph struct {
	area
	x, y *scale
	fine bool // lines are drawn in Braille
}

// sample returns the series' row at each of perColumn positions to a column, by
// straight lines between its points, and NaN beyond its ends.
func (g graph) sample(s chart.Series, perColumn int) []float64 {
	rows, next := make([]float64, g.W*perColumn), 0
	at := func(i int) (x, y float64) { return g.x.place(s.Points[i].X), g.y.place(s.Points[i].Y) }
	x1, y1 := at(0)
	x0, y0 := x1, y1
	for i := range rows {
		x := (float64(i)+0.5)/float64(perColumn) - 0.5
		for x1 < x && next+1 < len(s.Points) {
			next++
			x0, y0 = x1, y1
			x1, y1 = at(next)
		}
		switch {
		case x < x0-0.5 || x > x1+0.5:
			rows[i] = math.NaN()
		case x1 == x0:
			rows[i] = y1
		default:
			rows[i] = y0 + (y1-y0)*max(0, min(1, (x-x0)/(x1-x0)))
		}
	}
	return rows
}

// locate returns the cell of a point, and false if that is off the graph.
func (g graph) locate(p stats.Point) (x, y int, ok bool) {
	column, row := math.Round(g.x.place(p.X)), math.Round(g.y.place(p.Y))
	return int(column), g.H - 1 - int(row), column >= 0 && column < float64(g.W) && row >= 0 && row < float64(g.H)
}

// draw draws the series' line or markers. Tags come later, on top of them all.
func (g graph) draw(s chart.Series, p pen) {
	switch {
	case p.stroke == spaced:
	case p.stroke == markers || len(s.Points) == 1:
		for _, point := range s.Points {
			if x, y, ok := g.locate(point); ok {
				g.set(x, y, p.glyph, p.fg)
			}
		}
	case p.stroke == dotted:
		g.guide(g.sample(s, 1))
	case g.fine || p.stroke == tagged:
		g.curve(g.sample(s, 2), p.fg)
	default:
		g.stairs(g.sample(s, 1), p.fg)
	}
}

// tag puts the pen's glyph on some of the series' points, a few columns apart.
// One that would cover another glyph stands beside it.
func (g graph) tag(s chart.Series, p pen) {
	free := func(x, y int) bool {
		c := g.cell(x, y)
		return c != nil && (c.glyph == 0 || isBraille(c.glyph) || c.glyph >= '─' && c.glyph <= '╿')
	}
	next := p.phase
	if len(s.Points) <= 3 {
		next = 0
	}
	for _, point := range s.Points {
		x, y, ok := g.locate(point)
		if !ok || x < next {
			continue
		}
		for _, aside := range []int{0, 1, -1} {
			if free(x+aside, y) {
				g.set(x+aside, y, p.glyph, p.fg)
				next = x + spacing
				break
			}
		}
	}
}

func isBraille(r rune) bool { return r >= '⠀' && r <= '⣿' }

// quarter returns the Braille dot, counted from the bottom, at a row's height.
func (g graph) quarter(row float64) int {
	return int(math.Floor(max(-1, min(4*row+2, float64(4*g.H)))))
}

// dot sets one Braille dot. A cell has two columns of four.
func (g graph) dot(x, quarter int, fg ink) {
	c := g.cell(x/2, g.H-1-quarter/4)
	if c == nil || quarter < 0 {
		return
	}
	if !isBraille(c.glyph) || c.fg != fg {
		*c = cell{'⠀', fg, plain}
	}
	c.glyph |= [2][4]rune{{0x40, 0x04, 0x02, 0x01}, {0x80, 0x20, 0x10, 0x08}}[x%2][quarter%4]
}

// curve joins samples, two to a column, with Braille dots.
func (g graph) curve(rows []float64, fg ink) {
	for x, row := range rows {
		if math.IsNaN(row) {
			continue
		}
		from, to := g.quarter(row), g.quarter(row)
		if x > 0 && !math.IsNaN(rows[x-1]) {
			before := g.quarter(rows[x-1])
			from, to = min(from, before+1), max(to, before-1)
		}
		for quarter := from; quarter <= to; quarter++ {
			g.dot(x, quarter, fg)
		}
	}
}

// guide draws a reference line, sparser than any curve.
func (g graph) guide(rows []float64) {
	for x, row := range rows {
		if !math.IsNaN(row) && (x%2 == 0 || !g.fine) {
			g.dot(2*x, g.quarter(row), faint)
		}
	}
}

// name writes a guide's label just under it, as far right as there is room.
func (g graph) name(s chart.Series) {
	width, rows := g.width(s.Label), g.sample(s, 1)
	for x := g.W - width; x > g.W/2 && width > 0; x-- {
		if row := rows[x]; row >= 0.5 && row < float64(g.H) && g.label(x, g.H-g.quarter(row)/4, s.Label, faint) {
			return
		}
	}
}

// stairs has asciigraph draw a line. It gets whole rows within fixed bounds, as
// it would otherwise choose its own height and never clips.
func (g graph) stairs(rows []float64, fg ink) {
	if g.H < 2 || len(rows) == 0 {
		return
	}
	top := float64(g.H - 1)
	for i, row := range rows {
		if rows[i] = math.Round(row); rows[i] < 0 || rows[i] > top {
			rows[i] = math.NaN()
		}
	}
	// Each glyph joins two values, so the last value needs a twin.
	text := asciigraph.Plot(append(rows, rows[len(rows)-1]),
		asciigraph.Height(g.H-1), asciigraph.LowerBound(0), asciigraph.UpperBound(top),
		asciigraph.YAxisValueFormatter(func(float64) string { return "" }))
	for y, line := range strings.Split(text, "\n") {
		x := 0
		for _, glyph := range line[strings.IndexAny(line, "┤┼")+len("┤"):] {
			if glyph != ' ' {
				g.set(x, y, glyph, fg)
			}
			x++
		}
	}
}
