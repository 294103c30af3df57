package picture

import (
	"fmt"
	"image/color"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"bookscope/sim/chart"
	"bookscope/sim/stats"
	"bookscope/views"
)

// The colours are Okabe and Ito's, which stay apart under colour blindness.
var (
	colours = []color.Color{
		color.RGBA{0, 114, 178, 255}, color.RGBA{213, 94, 0, 255}, color.RGBA{0, 158, 115, 255}, color.RGBA{204, 121, 167, 255},
	}
	shapes = []draw.GlyphDrawer{draw.CircleGlyph{}, draw.BoxGlyph{}, draw.PyramidGlyph{}, draw.RingGlyph{}}
	dashes = [][]vg.Length{{7, 4}, {9, 3, 2, 3}}
	dots   = []vg.Length{1.5, 3}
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
		l.colour, l.shape = colours[2+s.Case%2], []draw.GlyphDrawer{draw.BoxGlyph{}, draw.PyramidGlyph{}, draw.TriangleGlyph{}}[s.Case%3]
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
			legend.Add(shorten(s.Label), sample)
		}
	}
	setAxis(&g.X, p.X, xRange)
	setAxis(&g.Y, p.Y, yRange)
	return g, legend, nil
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

// bounds returns the ends of an axis, with a little air.
func bounds(a chart.Axis, r chart.Range) (lo, hi float64) {
	air := 0.03 * (r.Hi - r.Lo)
	if a.Log {
		return math.Pow(10, r.Lo-air), math.Pow(10, r.Hi+air)
	}
	return r.Lo - air, r.Hi + air
}

func setAxis(g *plot.Axis, a chart.Axis, r chart.Range) {
	g.Min, g.Max = bounds(a, r)
	g.Padding = 0
	label, ticks := style(16, color.Black), style(13, color.Black)
	g.Label.Text, g.Label.TextStyle.Font, g.Tick.Label.Font = a.Label, label.Font, ticks.Font
	g.Label.Padding = 6
	g.Tick.Marker = plot.TickerFunc(roundValues)
	if a.Log {
		g.Scale, g.Tick.Marker = plot.LogScale{}, plot.TickerFunc(decades)
	}
}

// roundValues labels about six values of a linear axis.
func roundValues(lo, hi float64) []plot.Tick {
	var ticks []plot.Tick
	step := chart.RoundUp((hi - lo) / 8)
	for i := math.Ceil(lo / step); i*step <= hi; i++ {
		ticks = append(ticks, plot.Tick{Value: i * step, Label: views.Number(i*step, 6)})
	}
	return ticks
}

var superscript = strings.NewReplacer(
	"-", "⁻", "0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹").Replace

// decades labels powers of ten, thinning them out on a long axis.
func decades(lo, hi float64) []plot.Tick {
	from, to := int(math.Floor(math.Log10(lo))), int(math.Ceil(math.Log10(hi)))
	var ticks []plot.Tick
	for power := from; power <= to; power++ {
		for digit := 1.0; digit < 10 && (digit == 1 || to-from < 9); digit++ {
			tick := plot.Tick{Value: digit * math.Pow10(power)}
			switch {
			case tick.Value < lo || tick.Value > hi:
				continue
			case to-from <= 2 && (digit == 1 || digit == 2 || digit == 5), digit == 1 && power >= 0 && power <= 1:
				tick.Label = fmt.Sprintf("%.3g", tick.Value)
			case digit == 1 && power%(1+(to-from)/13) == 0:
				tick.Label = "10" + superscript(fmt.Sprint(power))
			}
			ticks = append(ticks, tick)
		}
	}
	return ticks
}
