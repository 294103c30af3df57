package picture

import (
	"fmt"
	"image/color"
	"io"
	"slices"
	"strings"

	"bookscope/internal/text"
	"bookscope/sim/chart"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// The most rows that can be read on a slide, and that a ladder needs there. A CSV file has them all.
const slideRows, ladderRows = 32, 14

// WriteTable writes a table with a heading and at least one row, in one of Formats.
func WriteTable(w io.Writer, t *chart.Table, format string) error {
	if format == "csv" {
		return writeTableCSV(w, t)
	}
	rows, words := t.Rows, chart.Plot{Title: t.Title, Reading: t.Reading, Origin: t.Origin}
	most := slideRows
	if t.Spread > 0 {
		most = ladderRows
	}
	if len(rows) > most {
		first := max(1, min(t.Spread-most/2+1, len(rows)-most+1))
		rows = append(rows[:1:1], rows[first:first+most-1]...)
		words.Note = fmt.Sprintf("%d of %d rows", most-1, len(t.Rows)-1)
	}
	return writePage(w, &words, format, func(c draw.Canvas) error {
		c.Min.X = drawRows(c, rows) + margin
		drawNotes(c, t.Notes)
		return nil
	})
}

func writeTableCSV(w io.Writer, t *chart.Table) error {
	var rows [][]string
	for _, row := range t.Rows {
		row = slices.Clone(row)
		for i := 1; i < len(row); i++ { // as a program would read them
			row[i] = strings.NewReplacer(",", "", "–", "", "−", "-").Replace(row[i])
		}
		rows = append(rows, append(row, ""))
	}
	last := len(rows[0]) - 1
	rows[0][0], rows[0][last], rows[1][last] = "row", "notes", text.Cell(strings.Join(t.Notes, " "))
	return writeRows(w, rows, t.Origin)
}

// drawRows returns the x at which they end.
func drawRows(c draw.Canvas, rows [][]string) vg.Length {
	pitch := min(30, c.Size().Y/vg.Length(len(rows)))
	x := c.Min.X
	for column := range rows[0] {
		s, width := style(0.62*pitch, color.Black), vg.Length(0)
		for _, row := range rows {
			width = max(width, s.Width(row[column]))
		}
		if column > 0 {
			x, s.XAlign = x+pitch+width, draw.XRight
		}
		for i, row := range rows {
			c.FillText(s, vg.Point{X: x, Y: c.Max.Y - pitch*(vg.Length(i)+0.7)}, row[column])
		}
		if column == 0 {
			x += width
		}
	}
	c.StrokeLine2(draw.LineStyle{Color: grey, Width: 0.8}, c.Min.X, c.Max.Y-pitch, x, c.Max.Y-pitch)
	return x
}

func drawNotes(c draw.Canvas, notes []string) {
	const size = 12
	var lines []string
	for _, note := range notes {
		lines = append(append(lines, text.Wrap(note, max(20, int(c.Size().X/(0.55*size))))...), "")
	}
	pitch := min(1.4*size, c.Size().Y/vg.Length(len(lines)+1))
	for i, line := range lines {
		fillLine(c, c.Max.Y-pitch*vg.Length(i+1), style(pitch/1.4, grey), line)
	}
}
