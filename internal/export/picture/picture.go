// Package picture writes a plot, a map or a table as SVG, PNG, PDF or CSV.
package picture

import (
	"bytes"
	"image/color"
	"io"
	"slices"
	"strings"

	"gonum.org/v1/plot"
	typeset "gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgpdf"
	"gonum.org/v1/plot/vg/vgsvg"

	"bookscope/internal/text"
	"bookscope/sim/chart"
)

// Formats returns the file extensions that Write knows, without their dots.
func Formats() []string { return []string{"svg", "png", "pdf", "csv"} }

// The page is a 16:9 slide. As a PNG it has 1920×1080 pixels.
const (
	pageWidth, pageHeight = 12 * vg.Inch, 6.75 * vg.Inch
	dpi                   = 160
	margin                = 0.3 * vg.Inch
)

// Write writes the plot in one of Formats. Its Reading heads the page.
func Write(w io.Writer, p *chart.Plot, format string) error {
	if format == "csv" {
		return writeCSV(w, p)
	}
	return writePage(w, p, format, func(c draw.Canvas) error { return drawPlot(c, p) })
}

// writePage writes a page with the words of p, about a body.
func writePage(w io.Writer, p *chart.Plot, format string, body func(draw.Canvas) error) error {
	var page vg.CanvasWriterTo
	switch format {
	case "png":
		page = vgimg.PngCanvas{Canvas: vgimg.NewWith(vgimg.UseWH(pageWidth, pageHeight), vgimg.UseDPI(dpi))}
	case "pdf":
		page = outlined{vgpdf.New(pageWidth, pageHeight)}
	default:
		page = vgsvg.New(pageWidth, pageHeight)
	}
	if err := loadTypeface(); err != nil {
		return err
	}
	if err := body(drawWords(draw.New(page), p)); err != nil {
		return err
	}
	var file bytes.Buffer
	if _, err := page.WriteTo(&file); err != nil {
		return err
	}
	data := file.Bytes()
	if format == "svg" { // a viewer that lacks the font would fall back on a serif one
		data = bytes.ReplaceAll(data, []byte("font-family:DejaVu Sans;"), []byte("font-family:DejaVu Sans,Verdana,sans-serif;"))
	}
	_, err := w.Write(data)
	return err
}

var grey = color.Gray{Y: 90}

// drawWords writes the result first, then what was plotted, and the caption at
// the foot. It returns the room that is left.
func drawWords(c draw.Canvas, p *chart.Plot) draw.Canvas {
	c.SetColor(color.White)
	c.Fill(c.Path())
	c = draw.Crop(c, margin, -margin, margin, -margin)
	head, rest := p.Reading.String(), ""
	if style(22, color.Black).Width(text.Safe(head)) > c.Size().X {
		head, rest, _ = strings.Cut(head, "; ")
	}
	parts := []string{head, rest, p.Title}
	if p.IsFigure() { // which is known by its number, and has a result for each case
		parts = append([]string{p.Title}, strings.Split(p.Reading.String(), "; ")...)
	}
	parts = slices.DeleteFunc(append(parts, p.Reading.Theory, p.Note), func(s string) bool { return s == "" })
	if p.Origin != (chart.Origin{}) {
		fillLine(c, c.Min.Y-8, style(10, grey), basis(p.Origin)+". Made by: "+p.Origin.Command)
		c.Min.Y += 12
	}
	fillLine(c, c.Min.Y, style(15, grey), p.Caption)
	c.Min.Y += 28
	if len(parts) > 0 {
		fillLine(c, c.Max.Y-18, style(22, color.Black), parts[0])
		c.Max.Y -= 22
		for _, line := range joinWithin(parts[1:], style(13, grey), c.Size().X) {
			c.Max.Y -= 18
			fillLine(c, c.Max.Y, style(13, grey), line)
		}
	}
	return draw.Crop(c, 0, 0, 0, -18)
}

// basis says what a page rests on.
func basis(o chart.Origin) string {
	if o.Unfinished {
		return "From " + text.Grouped(o.Steps) + " steps of an unfinished run"
	}
	if o.Steps == 0 { // as a map from exact theory
		return "Finished, with no steps measured"
	}
	return "From " + text.Grouped(o.Steps) + " steps; finished"
}

// joinWithin puts as many parts on a line as its width takes.
func joinWithin(parts []string, s typeset.Style, width vg.Length) (lines []string) {
	const between = "  ·  "
	for _, part := range parts {
		if last := len(lines) - 1; last >= 0 && s.Width(text.Safe(lines[last]+between+part)) <= width {
			lines[last] += between + part
		} else {
			lines = append(lines, part)
		}
	}
	return lines
}

// fillLine writes a line at a height, in smaller type if it would overrun.
func fillLine(c draw.Canvas, y vg.Length, s typeset.Style, line string) {
	line = text.Safe(line)
	s.Font.Size *= min(1, c.Size().X/max(1, s.Width(line)))
	c.FillText(s, vg.Point{X: c.Min.X, Y: y}, line)
}

// drawLegend draws a legend on the right, and returns the room that is left.
func drawLegend(c draw.Canvas, legend plot.Legend) draw.Canvas {
	width := legend.Rectangle(c).Size().X
	legend.Draw(draw.Crop(c, c.Size().X-width, 0, 0, 0))
	return draw.Crop(c, 0, -width-margin, 0, 0)
}

func drawPlot(c draw.Canvas, p *chart.Plot) error {
	xRange, _ := p.Ranges()
	main, legend, err := build(p, xRange)
	if err != nil {
		return err
	}
	c = drawLegend(c, legend)
	if p.Under == nil || len(p.Under.Series) == 0 {
		main.Draw(c)
		return nil
	}

	under, _, err := build(p.Under, xRange)
	if err != nil {
		return err
	}
	main.X.Label.Text = ""
	places := plot.Align([][]*plot.Plot{{main}, {under}}, draw.Tiles{Rows: 2, Cols: 1}, c)
	lower := c.Size().Y / 10 // the main plot takes three fifths
	main.Draw(draw.Crop(places[0][0], 0, 0, -lower, 0))
	under.Draw(draw.Crop(places[1][0], 0, 0, 0, -lower-8))
	return nil
}
