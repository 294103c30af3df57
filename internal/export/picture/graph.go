package picture

import (
	"fmt"
	"image/color"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"bookscope/internal/text"
	"bookscope/sim/chart"
	"bookscope/sim/stats"
)

// The colours are Okabe and Ito's, which stay apart under colour blindness.
var (
	colours = []color.Color{
		color.RGBA{0, 114, 178, 255}, color.RGBA{213, 94, 0, 255}, color.RGBA{0, 158, 115, 255}, color.RGBA{204, 121, 167, 255},
	}
	shapes = []draw.GlyphDrawer{draw.CircleGlyph{}, draw.BoxGlyph{}, draw.PyramidGlyph{}, draw.RingGlyph{}}
	dashes = [][]vg.Length{{7, 4}, {9, 3, 2, 3}}
	dots   = []vg.Length{1.5, 3}

	pinColours = []color.Color{colours[2], colours[3], color.RGBA{230, 159, 0, 255}, color.RGBA{86, 180, 233, 255}}
	pinDashes  = [][]vg.Length{{14, 3}, {4, 2}, {14, 3, 4, 3}}
)

// look is how a series is drawn: as a line, or else as points.
type look struct {
	colour color.Color
	line   bool
	dashes []vg.Length
	shape  draw.GlyphDrawer
}

func lookOf(s chart.Series, figure bool) look {
	l := look{colour: colours[s.Case%len(colours)], shape: shapes[s.Case%len(shapes)]}
	switch s.Role {
	case chart.Book:
		l.colour, l.shape = grey, draw.RingGlyph{}
	case chart.Exact:
		if l.line, l.shape = true, (draw.SquareGlyph{}); !figure {
			l.colour = color.Black
		}
	case chart.Paper:
		if l.line, l.dashes, l.shape = true, dashes[s.Form%2], []draw.GlyphDrawer{draw.CrossGlyph{}, draw.PlusGlyph{}}[s.Form%2]; !figure {
			l.colour = colours[1]
		}
	case chart.Pinned:
		l.colour, l.line, l.dashes = pinColours[s.Case%len(pinColours)], true, pinDashes[s.Case%len(pinDashes)]
	case chart.Real:
		l.colour, l.shape = color.Black, draw.PlusGlyph{}
	case chart.Guide:
		l.colour, l.line, l.dashes = grey, true, dots
	}
	l.line = l.line && len(s.Points) > 1
	return l
}

// points adapts a curve to gonum's plotters. Error bars stop at the floor, which
// keeps them positive on a log axis.
type points struct {
	stats.Curve
	floor float64
}

func (p points) Len() int                { return len(p.Curve) }
func (p points) XY(i int) (x, y float64) { return p.Curve[i].X, p.Curve[i].Y }
func (p points) YError(i int) (low, high float64) {
	return min(p.Curve[i].Err, p.Curve[i].Y-p.floor), p.Curve[i].Err
}

// add draws a series on g, and returns its sample for the legend.
func (l look) add(g *plot.Plot, data points) (plot.Thumbnailer, error) {
	if l.line {
		line, err := plotter.NewLine(data)
		if err != nil {
			return nil, err
		}
		line.LineStyle = draw.LineStyle{Color: l.colour, Width: 1.4, Dashes: l.dashes}
		g.Add(struct{ plot.Plotter }{line}) // hides its extent, for which gonum would pad the plot
		return line, nil
	}
	bars, err := plotter.NewYErrorBars(data)
	if err != nil {
		return nil, err
	}
	scatter, err := plotter.NewScatter(data)
	if err != nil {
		return nil, err
	}
	bars.Color, bars.Width, bars.CapWidth = l.colour, 0.8, 0
	scatter.GlyphStyle = draw.GlyphStyle{Color: l.colour, Radius: 3.6, Shape: l.shape}
	if data.Len() > 40 {
		scatter.Radius = 2.4
	}
	g.Add(bars, scatter)
	return scatter, nil
}

// build makes a gonum plot and, apart from it, its legend.
func build(p *chart.Plot, xRange chart.Range) (*plot.Plot, plot.Legend, error) {
	g, legend := plot.New(), plot.NewLegend()
	legend.TextStyle, legend.Top, legend.Left, legend.Padding, legend.ThumbnailWidth = style(14, color.Black), true, true, 7, 30
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = color.Gray{Y: 230}, color.Gray{Y: 230}
	g.Add(grid)

	_, yRange := p.Ranges()
	floor, _ := bounds(p.Y, yRange)
	var listed []string
	// Measured series lead the legend. In a figure, one entry serves every case's theory.
	series := slices.Clone(p.Series)
	if p.IsFigure() {
		slices.SortStableFunc(series, func(a, b chart.Series) int { return order(a) - order(b) })
	}
	for _, s := range series {
		l := lookOf(s, p.IsFigure())
		sample, err := l.add(g, points{s.Points, floor})
		if err != nil {
			return nil, legend, err
		}
		if line, ok := sample.(*plotter.Line); ok && p.IsFigure() {
			neutral := *line
			neutral.Color, sample = grey, &neutral
		}
		if s.Label != "" && (s.Role == chart.Pinned || !slices.Contains(listed, s.Label)) {
			listed = append(listed, s.Label)
			if s.Role == chart.Pinned {
				s.Label = fmt.Sprint(s.Case+1, " ", s.Label)
			}
			if s.Settling {
				s.Label += ", still settling"
			}
			legend.Add(shorten(text.Safe(s.Label)), sample)
		}
	}
	if p.Mark.Label != "" {
		g.Add(mark(p.Mark))
	}
	setAxis(&g.X, p.X, xRange)
	setAxis(&g.Y, p.Y, yRange)
	return g, legend, nil
}

// mark is a labelled upright line.
type mark chart.Mark

func (m mark) Plot(c draw.Canvas, g *plot.Plot) {
	if m.X < g.X.Min || m.X > g.X.Max {
		return
	}
	toX, _ := g.Transforms(&c)
	x, label := toX(m.X), style(13, grey)
	c.StrokeLine2(draw.LineStyle{Color: grey, Width: 0.8, Dashes: dashes[0]}, x, c.Min.Y, x, c.Max.Y)
	if x += 5; x+label.Width(m.Label) > c.Max.X {
		x -= 10 + label.Width(m.Label)
	}
	c.FillText(label, vg.Point{X: x, Y: c.Min.Y + 6}, text.Safe(m.Label))
}

func order(s chart.Series) int {
	if s.Role == chart.Measured {
		return -1
	}
	return int(s.Role)
}

// shorten keeps a legend from crowding the plot out.
func shorten(label string) string {
	if runes := []rune(label); len(runes) > 40 {
		return string(runes[:39]) + "…"
	}
	return label
}
