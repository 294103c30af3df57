package views

import (
	"cmp"
	"math"
	"strings"

	"bookscope/internal/text"
	"bookscope/sim/chart"
)

// Plot draws a plot on its own, in a box of the given size.
func Plot(p *chart.Plot, t *Theme, width, height int) string {
	screen := newCanvas(t, width, height)
	a := box{area: screen}.draw(p.Title, p.Reading.Theory, p.Note)
	drawPlot(a, p, plotStyle{caption: true})
	return screen.String()
}

// plotStyle says what goes with a plot's curves.
type plotStyle struct {
	caption bool
	reading bool // a legend gives the values at the cursor
	cursor  float64
}

func drawPlotPanel(b box, f *Frame) {
	p := f.Curves
	switch {
	case f.Map != nil:
		drawMap(b, f)
		return
	case f.Table != nil:
		drawTable(b, f)
		return
	case p == nil:
		plot := f.Sources.Plot(f.Plot)
		p = &plot
	}
	remark, note := cmp.Or(p.Reading.Theory, f.Progress), p.Note
	if both := p.Reading.Theory + " · " + f.Progress; remark != f.Progress && f.Progress != "" && b.width(both+p.Title) < b.W-12 {
		remark = both
	}
	if remark == p.Reading.Theory && b.width(p.Title+remark) > b.W-10 { // too important to be left out
		remark, note = "", remark
	}
	if f.Lesson != nil && !f.Lesson.Shows(theoryPart) {
		remark, note = "", ""
	}
	a := b.draw(p.Title, remark, note)
	style := plotStyle{caption: a.H >= 18 && f.Lesson == nil}
	if f.Zoomed {
		style.cursor, style.reading = p.Stop(f.Cursor, 0)
	}
	drawPlot(a, p, style)
}

// drawReading writes as many clauses of a reading as fit in so many rows, and
// returns the rows that it took. The first clause may take one more.
func drawReading(a area, r chart.Reading, rows int) int {
	if r.Headline == "" {
		return 0
	}
	text := r.String()
	for len(a.wrapTied(text, a.W)) > rows && strings.Contains(text, ";") {
		text = text[:strings.LastIndex(text, ";")]
	}
	if a.H < 10 && len(a.wrapTied(text, a.W)) > rows {
		text = r.Headline
	}
	lines, headline := a.wrapTied(text, a.W), a.width(r.Headline)
	for y, line := range lines {
		a.text(0, y, line, plain)
		for x := range min(headline, a.W) {
			if c := a.cell(x, y); c != nil {
				c.fg, c.bold = accent, true
			}
		}
		headline -= a.width(line) + 1
	}
	return max(rows, len(lines))
}

// drawPlot draws the reading, the plot, and its companion if there is room.
func drawPlot(a area, p *chart.Plot, style plotStyle) {
	rest := a.Rect
	rest.cutTop(drawReading(a, p.Reading, 1+min(a.H/18, 1)))
	if style.caption {
		a.at(rest.cutBottom(len(a.wrap(p.Caption, a.W)))).paragraph(0, p.Caption, faint)
	}
	if len(p.Series) == 0 && p.Note != "" {
		a.at(rest).paragraph((rest.H-1)/2, upperFirst(p.Note)+".", faint)
		return
	}
	listed := style.reading || p.IsFigure()
	if listed {
		legend, rows := legendOf(a, p, style.cursor, style.reading)
		drawLegend(a.at(rest.cutBottom(min(rows, rest.H/3))), legend)
	}
	axis := rest.cutBottom(1)
	var under Rect
	if p.Under != nil && rest.H >= 7 {
		_, r := p.Under.Ranges()
		deep := r.Lo < p.Under.Fill.Level/2 && rest.H >= 9 // so it needs two rows on each side
		if under = rest.cutBottom(max(3+count(deep), rest.H*3/10)); rest.H >= 12 {
			rest.cutBottom(1)
		}
	}

	graphs := []graph{newGraph(a.at(rest), p)}
	if under.H > 0 {
		graphs = append(graphs, newGraph(a.at(under), p.Under))
		graphs[1].companion = true
	}
	gutter := 4
	for _, g := range graphs {
		gutter = max(gutter, g.gutter())
	}
	xRange, _ := p.Ranges()
	x := across(p.X, xRange, a.W-gutter)
	for _, g := range graphs {
		g.x = x
		g.drawYAxis(gutter)
		g.cutLeft(gutter)
		g.drawSeries()
		g.drawWords(p.Mark, !listed)
		if style.reading {
			g.upright(style.cursor, '│', accent)
		}
	}
	drawXAxis(a.at(axis), gutter, x)
}

func (g graph) gutter() int {
	width := 0
	for _, t := range g.y.ticks {
		width = max(width, g.width(g.tickLabel(t))+1)
	}
	return width
}

// tickLabel names a companion's top tick, or it would read as part of the axis above.
func (g graph) tickLabel(t tick) string {
	if g.companion && t == g.y.ticks[len(g.y.ticks)-1] {
		name, _, _ := strings.Cut(g.y.Label, "(")
		return name + " " + t.label
	}
	return t.label
}

func (g graph) drawYAxis(gutter int) {
	for row := range g.H {
		g.set(gutter-1, row, '│', border)
	}
	for _, t := range g.y.ticks {
		g.right(gutter-1, g.H-1-t.place, g.tickLabel(t), faint)
		g.set(gutter-1, g.H-1-t.place, cmp.Or(t.glyph, '┤'), border)
	}
}

// drawWords writes what the graph has room for, the most needed first.
func (g graph) drawWords(mark chart.Mark, names bool) {
	if !g.companion {
		for _, corner := range [][2]int{{1, 0}, {g.W - g.width(g.y.Label), 0}, {1, g.H - 1}, {g.W / 2, 0}} {
			if g.label(corner[0], corner[1], g.y.Label, faint) {
				break
			}
		}
	}
	column := int(math.Round(g.x.place(mark.X)))
	marked := mark.Label != "" && column >= 0 && column < g.W
	for _, y := range []int{0, g.H - 1, 1, g.H - 2} {
		if !marked || g.companion || g.label(column+1, y, mark.Label, faint) || g.label(column-g.width(mark.Label), y, mark.Label, faint) {
			break
		}
	}
	if !g.companion {
		g.nameSeries(names)
	}
	if g.filled {
		g.explainFill()
	}
	if marked {
		g.upright(mark.X, '┊', border)
	}
}

// upright draws a vertical line behind the series and clear of the words.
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

// seriesName is a series' label as the screen writes it: a pin has its number, and
// a long name is cut.
func seriesName(s chart.Series, width int) string {
	if s.Role == chart.Pinned {
		s.Label = string('1'+rune(s.Case)) + " " + s.Label
	}
	if name, _, scaled := strings.Cut(s.Label, ", scaled to meet"); scaled && widths.StringWidth(s.Label) > width {
		return text.Cut(name, max(width-8, 4)) + ", scaled"
	}
	return text.Cut(s.Label, width)
}
