package views

import (
	"math"
	"strings"

	"github.com/guptarohit/asciigraph"

	"bookscope/sim/chart"
)

// stroke is a way to draw a series. Strokes are drawn in this order.
type stroke int

const (
	dotted  stroke = iota // fine dots, four to a row
	solid                 // a line
	spaced                // a glyph every few columns
	markers               // a glyph at each point
	strokes
)

// pen says how a series looks. Each role has its own glyph as well as its ink.
type pen struct {
	stroke stroke
	glyph  rune
	fg     ink
	phase  int // of a spaced stroke, so that two of them interleave
}

const spacing = 6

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
		if p = (pen{spaced, '○', exactInk, 2}); figure {
			p = pen{solid, '─', exactInk, 0}
		}
	case chart.Paper:
		p = pen{spaced, []rune("×+")[s.Form%2], paperInk, 5 - s.Form}
	case chart.Measured:
		p = pen{markers, []rune("●■▲◆")[s.Case%4], plain, 0}
	case chart.Pinned:
		p = pen{markers, '1' + rune(s.Case), caseInks[s.Case%2], 0}
	case chart.Real:
		p = pen{markers, '◆', realInk, 0}
	case chart.Guide:
		return pen{dotted, '⠒', faint, 0}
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
}

// sample returns the series' row at each of perColumn positions to a column, by
// straight lines between its points, and NaN beyond its ends.
func (g graph) sample(s chart.Series, perColumn int) []float64 {
	rows, next := make([]float64, g.W*perColumn), 0
	at := func(i int) (x, y float64) { return g.x.place(s.Points[i].X), g.y.place(s.Points[i].Y) }
	x1, y1 := at(0)
	x0, y0 := x1, y1
	for i := range rows {
		x := float64(i) / float64(perColumn)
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

func (g graph) put(column, row float64, p pen) {
	if row > -1 && row < float64(g.H) { // and so not NaN
		g.set(int(math.Round(column)), g.H-1-int(math.Round(row)), p.glyph, p.fg)
	}
}

func (g graph) draw(s chart.Series, p pen) {
	switch {
	case p.stroke == markers || len(s.Points) == 1:
		for _, point := range s.Points {
			g.put(g.x.place(point.X), g.y.place(point.Y), p)
		}
	case p.stroke == spaced:
		for x, row := range g.sample(s, 1) {
			if x%spacing == p.phase {
				g.put(float64(x), row, p)
			}
		}
	case p.stroke == dotted:
		g.dots(g.sample(s, 1), p.fg)
	default:
		g.stairs(g.sample(s, 1), p.fg)
	}
}

func isBraille(r rune) bool { return r >= '⠀' && r <= '⣿' }

// dots draws one Braille dot a column, which resolves quarters of a row.
func (g graph) dots(rows []float64, fg ink) {
	for x, row := range rows {
		if quarter := math.Floor(4*row + 2); quarter >= 0 && quarter < float64(4*g.H) {
			g.set(x, g.H-1-int(quarter)/4, []rune("⡀⠄⠂⠁")[int(quarter)%4], fg)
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
