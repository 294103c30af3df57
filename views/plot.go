package views

import (
	"cmp"
	"math"

	"bookscope/sim/chart"
)

// Plot draws a plot on its own, in a box of the given size.
func Plot(p *chart.Plot, t *Theme, width, height int) string {
	screen := newCanvas(t, width, height)
	a := box{area: screen}.draw(p.Title, "", p.Note)
	drawPlot(a, p, true, 0, false)
	return screen.String()
}

func drawPlotPanel(b box, f *Frame, p *chart.Plot, caption bool) {
	a := b.draw(p.Title, f.Progress, p.Note)
	cursor, reading := 0.0, false
	if f.Zoomed {
		cursor, reading = p.Stop(f.Cursor, 0)
	}
	drawPlot(a, p, caption && a.H >= 14, cursor, reading)
}

// drawPlot draws the plot, its companion if there is room, and the legend. If
// reading, the legend gives the values at the cursor.
func drawPlot(a area, p *chart.Plot, caption bool, cursor float64, reading bool) {
	rest := a.Rect
	if caption {
		a.at(rest.cutBottom(len(a.wrap(p.Caption, a.W)))).paragraph(0, p.Caption, faint)
	}
	if len(p.Series) == 0 {
		a.at(rest).paragraph((rest.H-1)/2, upperFirst(cmp.Or(p.Note, "nothing to plot yet"))+".", plain)
		return
	}
	legend, legendRows := legendOf(a, p, cursor, reading)
	below := a.at(rest.cutBottom(min(legendRows, rest.H/3)))
	axis := rest.cutBottom(1)
	var under Rect
	if p.Under != nil && len(p.Under.Series) > 0 && rest.H >= 9 {
		under = rest.cutBottom(max(4, rest.H/3))
		if rest.H >= 7 {
			rest.cutBottom(1)
		}
	}

	xRange, yRange := p.Ranges()
	y := upward(p.Y, yRange, rest.H)
	underY, gutter := y, max(y.labelWidth(), 3)+1
	if under.H > 0 {
		_, r := p.Under.Ranges()
		underY = upward(p.Under.Y, r, under.H)
		if n := len(underY.ticks); n > 0 { // or it would read as part of the axis above
			underY.ticks[n-1].label = "H=" + underY.ticks[n-1].label
		}
		gutter = max(gutter, underY.labelWidth()+1)
	}
	x := across(p.X, xRange, a.W-gutter)
	fine := rest.H < coarse && !a.ascii
	drawLegend(below, legend, fine)
	main := drawGraph(graph{a.at(rest), x, y, fine}, p, gutter)
	graphs := []graph{main}
	if under.H > 0 {
		graphs = append(graphs, drawGraph(graph{a.at(under), x, underY, fine}, p.Under, gutter))
	}
	for _, g := range graphs {
		if p.Mark.Label != "" {
			g.upright(p.Mark.X, '┊', border)
		}
		if reading {
			g.upright(cursor, '│', accent)
		}
	}
	if column := int(math.Round(x.place(p.Mark.X))); p.Mark.Label != "" && column >= 0 && column < main.W {
		_ = main.label(column+2, main.H-1, p.Mark.Label, faint) || main.label(column-1-a.width(p.Mark.Label), main.H-1, p.Mark.Label, faint)
	}
	for _, s := range p.Series {
		if s.Role == chart.Guide {
			main.name(s)
		}
	}
	drawXAxis(a.at(axis), gutter, x)
}

// drawGraph draws the y axis in the gutter and the series in the rest, which it returns.
func drawGraph(g graph, p *chart.Plot, gutter int) graph {
	a, y, figure := g.area, g.y, p.IsFigure()
	for row := range a.H {
		a.set(gutter-1, row, '│', border)
	}
	for _, t := range y.ticks {
		a.right(gutter-1, a.H-1-t.place, t.label, faint)
		a.set(gutter-1, a.H-1-t.place, '┤', border)
	}
	g.cutLeft(gutter)
	for stroke := range strokes {
		for _, s := range p.Series {
			if pen := penFor(s, figure); pen.stroke == stroke {
				g.draw(s, pen)
			}
		}
	}
	for _, s := range p.Series {
		if pen := penFor(s, figure); pen.stroke == spaced || pen.stroke == tagged {
			g.tag(s, pen)
		}
	}
	for _, corner := range [][2]int{{1, 0}, {g.W - g.width(y.Label), 0}, {1, g.H - 1}, {g.W / 2, 0}} {
		if g.label(corner[0], corner[1], y.Label, plain) {
			break
		}
	}
	return g
}

// upright draws a vertical line behind the series.
func (g graph) upright(x float64, glyph rune, fg ink) {
	column := int(math.Round(g.x.place(x)))
	for y := range g.H {
		if c := g.cell(column, y); c != nil && (c.glyph == 0 || c.glyph == '┊') {
			g.set(column, y, glyph, fg)
		}
	}
}

func drawXAxis(a area, gutter int, x *scale) {
	if a.width(x.Label) < gutter {
		a.text(0, 0, x.Label, plain)
	}
	for _, t := range x.ticks {
		a.label(min(gutter+t.place-(len(t.label)-1)/2, a.W-len(t.label)), 0, t.label, faint)
	}
}
