package picture

import (
	"encoding/csv"
	"image/color"
	"io"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"bookscope/internal/study/parammap"
	"bookscope/sim/chart"
)

// WriteMap writes a map in one of Formats.
func WriteMap(w io.Writer, m *parammap.Map, format string) error {
	if format == "csv" {
		return writeMapCSV(w, m)
	}
	words := chart.Plot{Title: m.Title(), Reading: m.Reading(), Caption: m.Result.Meaning, Note: m.Settings()}
	return writePage(w, &words, format, func(c draw.Canvas) error {
		const keyWidth = 200
		g := plot.New()
		g.Add(cells{m})
		setCellAxis(&g.X, m.X)
		setCellAxis(&g.Y, m.Y)
		g.Draw(draw.Crop(c, 0, -keyWidth-margin, 0, 0))
		drawKey(draw.Crop(c, c.Size().X-keyWidth, 0, 0, 0), m)
		return nil
	})
}

func writeMapCSV(w io.Writer, m *parammap.Map) error {
	rows := [][]string{{m.X.Param.Name, m.Y.Param.Name, m.Result.Name, m.Result.Name + "_err", "state", "settings"}}
	settings := m.Settings()
	for i, c := range m.Cells {
		p := m.Params(i%len(m.X.Values), i/len(m.X.Values))
		row := []string{m.X.Param.Text(p), m.Y.Param.Text(p), "", "", m.Result.Says(c.State), settings}
		if c.Borrowed {
			row[4] = m.Result.Says(parammap.Pending)
		} else if c.HasValue() {
			row[2], row[3] = number(c.Value), number(c.Err)
		}
		rows = append(rows, row)
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// ramp runs from dark blue to yellow, after the viridis scale. Its lightness
// rises all the way, so it keeps its order in grey and under colour blindness.
var ramp = [][3]float64{{68, 1, 84}, {59, 82, 139}, {33, 145, 140}, {94, 201, 98}, {253, 231, 37}}

func shade(share float64) color.Color {
	at := share * float64(len(ramp)-1)
	i := min(int(at), len(ramp)-2)
	mix := func(k int) uint8 { return uint8(ramp[i][k] + (at-float64(i))*(ramp[i+1][k]-ramp[i][k])) }
	return color.RGBA{mix(0), mix(1), mix(2), 255}
}

// blanks are the looks of the cells without a value. Each has a shape, so that
// no colour has to be told from another.
var blanks = map[parammap.State]struct {
	ground uint8
	shape  draw.GlyphDrawer
}{
	parammap.Pending:  {255, nil},
	parammap.Absent:   {205, nil},
	parammap.Unclear:  {232, dotGlyph{}},
	parammap.RunsAway: {245, draw.CrossGlyph{}},
	parammap.Starved:  {245, draw.RingGlyph{}},
	parammap.Invalid:  {255, draw.PlusGlyph{}},
}

// dotGlyph is a disc much smaller than the other shapes.
type dotGlyph struct{ draw.CircleGlyph }

func (g dotGlyph) DrawGlyph(c *draw.Canvas, s draw.GlyphStyle, at vg.Point) {
	s.Radius /= 3
	g.CircleGlyph.DrawGlyph(c, s, at)
}

func fill(c draw.Canvas, r vg.Rectangle, colour color.Color) {
	r.Max = r.Max.Add(vg.Point{X: 0.5, Y: 0.5}) // neighbours overlap, or seams would show
	c.SetColor(colour)
	c.Fill(r.Path())
}

func drawBlank(c draw.Canvas, r vg.Rectangle, s parammap.State) {
	fill(c, r, color.Gray{Y: blanks[s].ground})
	radius := min(3.5, r.Size().X/3, r.Size().Y/3)
	c.DrawGlyphNoClip(draw.GlyphStyle{Color: grey, Radius: radius, Shape: blanks[s].shape}, r.Min.Add(r.Max).Scale(0.5))
}

// cells draws a map, a unit square to a cell.
type cells struct{ *parammap.Map }

func (m cells) Plot(c draw.Canvas, g *plot.Plot) {
	toX, toY := g.Transforms(&c)
	scale := m.Scale()
	for i, cell := range m.Cells {
		x, y := float64(i%len(m.X.Values)), float64(i/len(m.X.Values))
		r := vg.Rectangle{Min: vg.Point{X: toX(x - 0.5), Y: toY(y - 0.5)}, Max: vg.Point{X: toX(x + 0.5), Y: toY(y + 0.5)}}
		if cell.HasValue() {
			fill(c, r, shade(scale.Shade(cell.Value)))
		} else {
			drawBlank(c, r, cell.State)
		}
	}
}

// setCellAxis labels a long or logarithmic axis at round values, and any other at its cells.
func setCellAxis(g *plot.Axis, a parammap.Axis) {
	n := len(a.Values)
	setAxis(g, chart.Axis{Label: a.Param.Symbol}, chart.Range{})
	g.Min, g.Max = -0.5, float64(n)-0.5
	var ticks []plot.Tick
	if (n > 10 || n > 4 && a.Log) && slices.IsSorted(a.Values) && a.Even() {
		ticks = roundTicks(a.Values[0], a.Values[n-1], a.Log)
		for i := range ticks {
			ticks[i].Value = a.Position(ticks[i].Value)
		}
	}
	if len(ticks) < 3 {
		ticks = nil
		var widest int
		for i := range n {
			widest = max(widest, len(a.Text(i)))
		}
		room := min(12, 60/(widest+1)) // for so many labels side by side
		for i := 0; i < n; i += (n + room - 1) / room {
			ticks = append(ticks, plot.Tick{Value: float64(i), Label: a.Text(i)})
		}
	}
	g.Tick.Marker = plot.ConstantTicks(ticks)
}

func roundTicks(lo, hi float64, log bool) []plot.Tick {
	if log {
		return decades(lo*(1-1e-9), hi*(1+1e-9))
	}
	return roundValues(lo-1e-9*(hi-lo), hi+1e-9*(hi-lo))
}

// drawKey draws the colour scale and, under it, the blanks that the map has.
func drawKey(c draw.Canvas, m *parammap.Map) {
	const width, bands = 22, 128
	label := style(13, color.Black)
	label.YAlign = draw.YCenter
	bottom := c.Min.Y + 45
	for s := parammap.Invalid; s >= parammap.Absent; s-- {
		if m.Count(s) > 0 {
			drawBlank(c, vg.Rectangle{Min: vg.Point{X: c.Min.X, Y: bottom}, Max: vg.Point{X: c.Min.X + width, Y: bottom + 18}}, s)
			c.FillText(label, vg.Point{X: c.Min.X + width + 8, Y: bottom + 9}, m.Result.Says(s))
			bottom += 26
		}
	}
	if !slices.ContainsFunc(m.Cells, parammap.Cell.HasValue) {
		return
	}
	fillLine(c, c.Max.Y-12, style(15, color.Black), m.Result.Words)
	scale := m.Scale()
	at := func(x vg.Length, share float64) vg.Point {
		return vg.Point{X: c.Min.X + x, Y: bottom + 8 + vg.Length(share)*(c.Max.Y-38-bottom)}
	}
	for i := 0.0; i < bands; i++ {
		fill(c, vg.Rectangle{Min: at(0, i/bands), Max: at(width, (i+1)/bands)}, shade((i+0.5)/bands))
	}
	for _, tick := range roundTicks(scale.Lo, scale.Hi, scale.Log) {
		if share := scale.Shade(tick.Value); tick.Label != "" {
			c.StrokeLines(draw.LineStyle{Color: color.Black, Width: 0.6}, []vg.Point{at(width, share), at(width+5, share)})
			c.FillText(label, at(width+8, share), tick.Label+scale.Beyond(tick.Value))
		}
	}
}
