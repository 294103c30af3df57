// Package glyph turns cells into pixels, for the film and the web page: the shapes of
// their characters, and their colours.
package glyph

import (
	"image"
	"math"
	"sync"
	"unicode"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-fonts/dejavu/dejavusansmono"
	"codeberg.org/go-fonts/dejavu/dejavusansmonobold"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/image/vector"

	"bookscope/internal/terminal/cells"
)

// typefaces are tried in order, the first for bold text only.
var typefaces = sync.OnceValue(func() (faces []*sfnt.Font) {
	for _, data := range [][]byte{dejavusansmonobold.TTF, dejavusansmono.TTF, dejavusans.TTF} {
		face, err := sfnt.Parse(data)
		if err != nil {
			panic(err) // they are compiled in
		}
		faces = append(faces, face)
	}
	return faces
})

// CanDraw reports whether a rune is drawn as itself. Any other is drawn as �,
// or left out if it takes no room.
func CanDraw(r rune) bool {
	if unicode.IsControl(r) || unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf) {
		return false
	}
	face, _ := find(r, false)
	return isShape(r) || face != nil
}

func find(r rune, bold bool) (*sfnt.Font, sfnt.GlyphIndex) {
	faces := typefaces()
	if !bold {
		faces = faces[1:]
	}
	for _, face := range faces {
		if index, err := face.GlyphIndex(nil, r); err == nil && index != 0 {
			return face, index
		}
	}
	return nil, 0
}

// Glyph is what decides the shape in a cell.
type Glyph struct {
	r    rune
	look cells.Look
	wide bool
}

// At returns the glyph that starts at a place in a row.
func At(row []cells.Cell, x int) Glyph {
	return Glyph{row[x].Rune, row[x].Look & cells.Bold, x+1 < len(row) && row[x+1].Rune == 0}
}

// Cover returns how much ink covers each pixel, from 0 to 255 and row by row, in
// each cell that the glyph fills. A cell is twice as tall as it is wide.
func (g Glyph) Cover(cellWidth int) (halves [][]uint8) {
	m := g.draw(image.Pt(cellWidth, 2*cellWidth))
	for x := 0; x < m.width; x += cellWidth {
		var half []uint8
		for y := range m.height {
			half = append(half, m.cover[y*m.width+x:][:cellWidth]...)
		}
		halves = append(halves, half)
	}
	return halves
}

// draw returns a glyph's mask, for cells of some size.
func (g Glyph) draw(cell image.Point) mask {
	m := newMask(cell.X, cell.Y)
	if g.wide {
		m = newMask(2*cell.X, cell.Y)
	}
	switch face, index := find(g.r, g.look&cells.Bold != 0); {
	case isShape(g.r):
		m.shape(g.r)
	case face == nil:
		return Glyph{unicode.ReplacementChar, g.look, g.wide}.draw(cell)
	case g.r >= '■' && g.r <= '◿': // a row of these must not run together
		m.letter(face, index, m.width-2)
	default:
		m.letter(face, index, m.width)
	}
	return m
}

func (m mask) baseline() int { return m.height * 77 / 100 }

// letter draws a font's glyph in the middle, shrunk if it is wider than its room.
func (m mask) letter(face *sfnt.Font, index sfnt.GlyphIndex, room int) {
	size := fixed.I(m.height) * 82 / 100 // DejaVu Sans Mono then advances by half the height
	advance, _ := face.GlyphAdvance(nil, index, size, font.HintingNone)
	segments, _ := face.LoadGlyph(nil, index, size, nil) // one that fails is left blank
	bounds := segments.Bounds()
	from, to := min(0, bounds.Min.X), max(advance, bounds.Max.X)
	if to-from > fixed.I(room) { // it gives up its margins first
		from, to = bounds.Min.X, bounds.Max.X
	}
	scale := min(1, float32(fixed.I(room))/float32(max(1, to-from))) / 64
	// A shrunk glyph keeps the height of its middle.
	middle := float32(bounds.Min.Y+bounds.Max.Y) / 2
	at := func(p fixed.Point26_6) (x, y float32) {
		return float32(m.width)/2 + scale*float32(2*p.X-from-to)/2, float32(m.baseline()) + middle/64 + scale*(float32(p.Y)-middle)
	}
	outline := vector.NewRasterizer(m.width, m.height)
	for _, s := range segments {
		switch x, y := at(s.Args[0]); s.Op {
		case sfnt.SegmentOpMoveTo:
			outline.MoveTo(x, y)
		case sfnt.SegmentOpLineTo:
			outline.LineTo(x, y)
		default: // TrueType's curves are quadratic
			endX, endY := at(s.Args[1])
			outline.QuadTo(x, y, endX, endY)
		}
	}
	alpha := image.NewAlpha(outline.Bounds())
	outline.Draw(alpha, alpha.Rect, image.Opaque, image.Point{})
	for i, a := range alpha.Pix {
		m.cover[i] = uint8(math.Round(solid * math.Pow(float64(a)/255, 0.8))) // thin strokes would look faint
	}
}
