package picture

import (
	"image/color"
	"io"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"bookscope/internal/study/parammap"
)

// WriteLine draws a result against one parameter, as SVG, PNG or PDF. Points
// without a value are marked along the foot.
func WriteLine(w io.Writer, l *parammap.Line, format string) error {
	p := l.Plot()
	return writePage(w, &p, format, func(c draw.Canvas) error {
		xRange, _ := p.Ranges()
		g, legend, err := build(&p, xRange)
		if err != nil {
			return err
		}
		if l.Named() {
			setCellAxis(&g.X, l.X)
		}
		g.Add(joins{l})
		for s := parammap.Absent; s <= parammap.Invalid; s++ {
			if l.Cells.Count(s) > 0 {
				marks := footMarks{l, s}
				g.Add(marks)
				legend.Add(l.Result.Says(s), marks)
			}
		}
		g.Draw(drawLegend(c, legend))
		return nil
	})
}

// joins connects the neighbours on a line that both have a value.
type joins struct{ *parammap.Line }

func (l joins) Plot(c draw.Canvas, g *plot.Plot) {
	if l.Named() || !l.X.Ordered() {
		return
	}
	toX, toY := g.Transforms(&c)
	line := plotter.DefaultLineStyle
	line.Color = colours[0]
	for i := 1; i < len(l.Cells); i++ {
		if a, b := l.Cells[i-1], l.Cells[i]; a.HasValue() && b.HasValue() {
			c.StrokeLine2(line, toX(l.Place(i-1)), toY(a.Value), toX(l.Place(i)), toY(b.Value))
		}
	}
}

// footMarks shows where a line is in one state.
type footMarks struct {
	*parammap.Line
	state parammap.State
}

func (m footMarks) glyph() draw.GlyphStyle {
	glyph := draw.GlyphStyle{Color: color.Black, Radius: 4, Shape: blanks[m.state].shape}
	if glyph.Shape == nil {
		glyph.Color, glyph.Shape = color.Gray{Y: 170}, draw.BoxGlyph{}
	}
	return glyph
}

func (m footMarks) Plot(c draw.Canvas, g *plot.Plot) {
	toX, _ := g.Transforms(&c)
	for i, cell := range m.Cells {
		if cell.State == m.state {
			c.DrawGlyphNoClip(m.glyph(), vg.Point{X: toX(m.Place(i)), Y: c.Min.Y + 8})
		}
	}
}

func (m footMarks) Thumbnail(c *draw.Canvas) { c.DrawGlyph(m.glyph(), c.Center()) }
