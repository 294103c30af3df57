package picture

import (
	"image/color"
	"sync"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
)

// typeface replaces gonum's default, which lacks the raised minus of 10⁻³.
var typeface = font.Font{Typeface: "DejaVu", Variant: "Sans"}

var loadTypeface = sync.OnceValue(func() error {
	face, err := opentype.Parse(dejavusans.TTF)
	if err == nil {
		font.DefaultCache.Add(font.Collection{{Font: typeface, Face: face}})
	}
	return err
})

func style(size vg.Length, c color.Color) text.Style {
	return text.Style{Color: c, Font: font.From(typeface, size), Handler: plot.DefaultTextHandler}
}

// outlined draws text as filled shapes. Gonum's PDF text is limited to a Western
// code page, which would garble every Greek letter.
type outlined struct{ vg.CanvasWriterTo }

func (c outlined) FillString(f font.Face, at vg.Point, s string) {
	var buffer sfnt.Buffer
	em := fixed.I(int(f.Face.UnitsPerEm()))
	unit := f.Font.Size / vg.Length(em)
	for _, r := range s {
		// A glyph that fails to load is left blank.
		glyph, _ := f.Face.GlyphIndex(&buffer, r)
		segments, _ := f.Face.LoadGlyph(&buffer, glyph, em, nil)
		var path vg.Path
		var pen vg.Point
		for _, segment := range segments {
			var p [3]vg.Point
			for i, arg := range segment.Args {
				p[i] = vg.Point{X: at.X + unit*vg.Length(arg.X), Y: at.Y - unit*vg.Length(arg.Y)}
			}
			switch segment.Op {
			case sfnt.SegmentOpMoveTo:
				path.Move(p[0])
				pen = p[0]
			case sfnt.SegmentOpLineTo:
				path.Line(p[0])
				pen = p[0]
			default: // TrueType's curves are quadratic, and PDF's cubic
				path.CubeTo(pen.Add(p[0].Sub(pen).Scale(2.0/3)), p[1].Add(p[0].Sub(p[1]).Scale(2.0/3)), p[1])
				pen = p[1]
			}
		}
		if len(path) > 0 {
			path.Close()
			c.Fill(path)
		}
		advance, _ := f.Face.GlyphAdvance(&buffer, glyph, em, 0)
		at.X += unit * vg.Length(advance)
	}
}
