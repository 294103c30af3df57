package picture

import (
	"image/color"
	"io"
	"math"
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
	words := chart.Plot{Title: m.Title(), Reading: m.Reading(), Caption: m.Result.Meaning, Note: m.Settings(), Origin: m.Origin}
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
	return writeRows(w, rows, m.Origin)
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
	if column, row, found := m.Highest(); found {
		drawPeak(c, vg.Point{X: toX(float64(column)), Y: toY(float64(row))})
	}
}

// drawPeak marks the highest cell with a shape that shows on any colour.
func drawPeak(c draw.Canvas, at vg.Point) {
	c.DrawGlyphNoClip(draw.GlyphStyle{Color: color.White, Radius: 10, Shape: draw.PyramidGlyph{}}, at)
	c.DrawGlyphNoClip(draw.GlyphStyle{Color: color.Black, Radius: 7, Shape: draw.PyramidGlyph{}}, at)
}

// setCellAxis labels an axis with as many ticks as can stand side by side.
func setCellAxis(g *plot.Axis, a parammap.Axis) {
	setAxis(g, chart.Axis{Label: a.Param.Symbol}, chart.Range{})
	g.Min, g.Max = -0.5, float64(len(a.Values))-0.5
	const most, letters = 12, 70
	var widest int
	for _, tick := range a.Ticks(most) {
		widest = max(widest, len(tick.Label))
	}
	var ticks plot.ConstantTicks
	for _, tick := range a.Ticks(min(most, letters/(widest+1))) {
		ticks = append(ticks, plot.Tick{Value: tick.Position, Label: tick.Label})
	}
	g.Tick.Marker = ticks
}

// keyTicks returns the values to label on a colour scale: its ends, its middle, and the round
// ones that its bend leaves a share of its length apart.
func keyTicks(s parammap.Scale, apart float64) []float64 {
	rounds := roundValues
	if s.Log {
		rounds = decades
	}
	values := []float64{s.Lo, s.Mid, s.Hi}
	for _, tick := range slices.Concat(rounds(s.Lo, s.Hi), rounds(s.Lo, s.Mid), rounds(s.Mid, s.Hi)) {
		crowds := func(v float64) bool { return math.Abs(s.Shade(v)-s.Shade(tick.Value)) < apart }
		if tick.Label != "" && !slices.ContainsFunc(values, crowds) {
			values = append(values, tick.Value)
		}
	}
	return values
}

// drawKey draws the colour scale and, under it, the mark and the blanks that the map has.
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
	column, row, found := m.Highest()
	if !found {
		return
	}
	drawPeak(c, vg.Point{X: c.Min.X + width/2, Y: bottom + 8})
	c.FillText(label, vg.Point{X: c.Min.X + width + 8, Y: bottom + 9}, "highest: "+parammap.Short(m.At(column, row).Value))
	bottom += 30
	fillLine(c, c.Max.Y-12, style(15, color.Black), m.Result.Words)
	scale := m.Scale()
	at := func(x vg.Length, share float64) vg.Point {
		return vg.Point{X: c.Min.X + x, Y: bottom + 8 + vg.Length(share)*(c.Max.Y-38-bottom)}
	}
	for i := 0.0; i < bands; i++ {
		fill(c, vg.Rectangle{Min: at(0, i/bands), Max: at(width, (i+1)/bands)}, shade((i+0.5)/bands))
	}
	for _, v := range keyTicks(scale, float64(1.6*label.Font.Size/(at(0, 1).Y-at(0, 0).Y))) {
		share := scale.Shade(v)
		c.StrokeLines(draw.LineStyle{Color: color.Black, Width: 0.6}, []vg.Point{at(width, share), at(width+5, share)})
		c.FillText(label, at(width+8, share), scale.Label(v))
	}
}
