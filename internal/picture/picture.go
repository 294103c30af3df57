// Package picture writes a plot description as SVG, PNG, PDF or CSV.
package picture

import (
	"bytes"
	"encoding/csv"
	"image/color"
	"io"
	"strconv"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgpdf"
	"gonum.org/v1/plot/vg/vgsvg"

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

// Write writes the plot in one of Formats. Its Note stands under its title.
func Write(w io.Writer, p *chart.Plot, format string) error {
	var page vg.CanvasWriterTo
	switch format {
	case "csv":
		return writeCSV(w, p)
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
	if err := drawPage(draw.New(page), p); err != nil {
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

func drawPage(c draw.Canvas, p *chart.Plot) error {
	c.SetColor(color.White)
	c.Fill(c.Path())
	c = draw.Crop(c, margin, -margin, margin, -margin)
	c.FillText(style(22, color.Black), vg.Point{X: c.Min.X, Y: c.Max.Y - 18}, p.Title)
	c.FillText(fitted(p.Note, 13, c), vg.Point{X: c.Min.X, Y: c.Max.Y - 40}, p.Note)
	c.FillText(fitted(p.Caption, 15, c), c.Min, p.Caption)
	c = draw.Crop(c, 0, 0, 28, -58)

	xRange, _ := p.Ranges()
	main, legend, err := build(p, xRange)
	if err != nil {
		return err
	}
	legendWidth := legend.Rectangle(c).Size().X
	legend.Draw(draw.Crop(c, c.Size().X-legendWidth, 0, 0, 0))
	c = draw.Crop(c, 0, -legendWidth-margin, 0, 0)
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

// fitted returns grey text of that size, or smaller if the line would overrun.
func fitted(line string, size vg.Length, c draw.Canvas) text.Style {
	return style(min(size, size*c.Size().X/max(1, style(size, grey).Width(line))), grey)
}

// writeCSV writes a row for each point, with what is needed to make it again.
func writeCSV(w io.Writer, p *chart.Plot) error {
	number := func(v float64) string { return strconv.FormatFloat(v, 'g', -1, 64) }
	rows := [][]string{{"curve", "series", "x", "y", "err", "settings"}}
	for ; p != nil; p = p.Under {
		for _, s := range p.Series {
			for _, point := range s.Points {
				if s.Role != chart.Guide {
					rows = append(rows, []string{p.Name, s.Label, number(point.X), number(point.Y), number(point.Err), s.Settings})
				}
			}
		}
	}
	return csv.NewWriter(w).WriteAll(rows)
}
