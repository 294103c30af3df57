package views

import (
	"math"
	"slices"

	"bookscope/sim/chart"
	"bookscope/sim/stats"
)

// stroke is a way to draw a series. Strokes are drawn in this order.
type stroke int

const (
	sparse stroke = iota // a dot in every other column
	dotted               // a dot in every column
	thin                 // a line
	thick                // a line two dots high
	dashed               // it lets the line beneath show through
)

// pen says how a series looks.
type pen struct {
	stroke stroke
	glyph  rune // of a lone point, and of its line where there is no Braille
	fg     ink
}

var caseInks = [...]ink{bidInk, askInk, realInk, exactInk}

// penFor gives the leader the thickest line. In a figure each case has an ink.
func penFor(p *chart.Plot, i int) pen {
	s := p.Series[i]
	pen := [...]pen{
		chart.Book:     {dotted, '·', plain},
		chart.Long:     {thin, '─', accent},
		chart.Exact:    {dashed, '○', exactInk},
		chart.Paper:    {dashed, []rune("×+")[s.Form%2], paperInk},
		chart.Measured: {thin, []rune("●◼▲◆")[s.Case%4], plain},
		chart.Pinned:   {thin, '1' + rune(s.Case), [...]ink{bidInk, askInk, mineInk}[s.Case%3]},
		chart.Real:     {thin, '◆', realInk},
		chart.Guide:    {sparse, '·', faint},
	}[s.Role]
	switch figure := p.IsFigure(); {
	case i == p.Leader():
		pen.stroke, pen.glyph = thick, '─'
	case figure && s.Role == chart.Exact:
		pen.fg = faint
	case figure && s.Role == chart.Paper:
		pen = penOf(dotted, pen.glyph, s)
	case figure && s.Role != chart.Guide:
		pen = penOf(pen.stroke, pen.glyph, s)
	}
	return pen
}

func penOf(stroke stroke, glyph rune, s chart.Series) pen {
	return pen{stroke, glyph, caseInks[s.Case%len(caseInks)]}
}

// graph is an area with a plot and its two scales.
type graph struct {
	area
	plot      *chart.Plot
	x, y      *scale
	filled    bool // the leader is an area
	companion bool
}

func newGraph(a area, p *chart.Plot) graph {
	_, r := p.Ranges()
	if p.Fill.Label != "" && !p.IsFigure() && a.H >= 2 {
		return graph{area: a, plot: p, y: about(p.Y, p.Fill, r, a.H), filled: true}
	}
	return graph{area: a, plot: p, y: upward(p.Y, r, a.H)}
}

// drawn reports whether a series gets a curve. An area's level needs no guide,
// and a companion is too low for curves that would only lie on its own.
func (g graph) drawn(i int) bool {
	role := g.plot.Series[i].Role
	return !g.filled || i != g.plot.Leader() && role != chart.Guide && (role > chart.Paper || !g.companion)
}

func (g graph) drawSeries() {
	if g.filled && g.plot.Leader() >= 0 {
		g.fill(g.sample(g.plot.Series[g.plot.Leader()], 1))
	}
	var order []int
	for i := range g.plot.Series {
		if g.drawn(i) {
			order = append(order, i)
		}
	}
	layer := func(i int) int { return int(penFor(g.plot, i).stroke) + 10*count(g.plot.Series[i].Role == chart.Real) } // data go on top
	slices.SortStableFunc(order, func(a, b int) int { return layer(a) - layer(b) })
	for _, i := range order {
		g.draw(g.plot.Series[i], penFor(g.plot, i))
	}
	for i, s := range g.plot.Series { // a pin bears its number, so that no colour has to be told from another
		if p := penFor(g.plot, i); s.Role == chart.Pinned && g.drawn(i) && g.braille() && len(s.Points) > 1 {
			p.glyph = '1' + rune(s.Case)
			g.stamp(g.sample(s, 1), p, 12)
		}
	}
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
		// An area's axis ends at a round value, which a curve may pass by a hair.
		if floor := -0.49; g.filled && rows[i] < floor && (floor-rows[i])*g.y.unit < 0.06*g.plot.Fill.Level {
			rows[i] = floor
		}
	}
	return rows
}

// locate returns the cell of a point, and false if that is off the graph.
func (g graph) locate(p stats.Point) (x, y int, ok bool) {
	column, row := math.Round(g.x.place(p.X)), math.Round(g.y.place(p.Y))
	return int(column), g.H - 1 - int(row), column >= 0 && column < float64(g.W) && row >= 0 && row < float64(g.H)
}

func (g graph) draw(s chart.Series, p pen) {
	switch {
	case len(s.Points) == 1:
		for _, point := range s.Points {
			if x, y, ok := g.locate(point); ok {
				g.set(x, y, []rune{p.glyph, '•'}[count(p.glyph == '─')], p.fg)
			}
		}
	case g.braille():
		g.curve(g.sample(s, 2), p)
	case p.stroke == thin || p.stroke == thick:
		g.stairs(g.sample(s, 1), p.fg)
		if p.glyph != '─' {
			g.stamp(g.sample(s, 1), p, 10)
		}
	default:
		g.stamp(g.sample(s, 1), p, [...]int{sparse: 3, dotted: 2, dashed: 6}[p.stroke])
	}
}

// stamp puts the pen's glyph on a curve, every so many columns. Series take
// turns, so that two on one course both show.
func (g graph) stamp(rows []float64, p pen, every int) {
	for x := (int(p.fg) + 3*count(p.glyph == '2')) % every; x < len(rows); x += every {
		if row := math.Round(rows[x]); row >= 0 && row < float64(g.H) {
			g.mark(x, g.H-1-int(row), p.glyph, p.fg)
		}
	}
}

func count(b bool) int {
	if b {
		return 1
	}
	return 0
}
