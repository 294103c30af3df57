package film

import (
	"image"
	"slices"

	"bookscope/internal/terminal/cells"
	"bookscope/internal/terminal/glyph"
)

// tile is one cell as it is drawn: a glyph, or half of a wide one, in two colours.
type tile struct {
	*stamp
	ink, paper glyph.RGB
}

// stamp is a mask of one cell's size, with its count of pixels at each cover.
type stamp struct {
	cover  []uint8
	pixels [solid + 1]int
}

// canvas turns frames into patches: pictures of what has changed.
type canvas struct {
	Options
	cell        image.Point // in pixels
	stamps      map[glyph.Glyph][]*stamp
	shown, next []tile
	pix         []uint8
}

// patch is part of a frame. A pixel is 0 where the frame before shows through,
// and otherwise one more than its place among the colours.
type patch struct {
	image.Rectangle
	pix     []uint8
	colours []glyph.RGB
}

func newCanvas(o Options) *canvas {
	return &canvas{
		Options: o, cell: image.Pt(o.CellWidth, 2*o.CellWidth), stamps: map[glyph.Glyph][]*stamp{},
		shown: make([]tile, o.Width*o.Height), next: make([]tile, o.Width*o.Height),
	}
}

// halves returns a glyph's stamps, one for each cell that it fills.
func (c *canvas) halves(g glyph.Glyph) []*stamp {
	if c.stamps[g] == nil {
		for _, half := range g.Cover(c.cell.X) {
			s := &stamp{cover: half}
			for i, cover := range half {
				s.cover[i] = uint8((int(cover)*solid + 127) / 255)
				s.pixels[s.cover[i]]++
			}
			c.stamps[g] = append(c.stamps[g], s)
		}
	}
	return c.stamps[g]
}

// lay sets the next frame's tiles, and returns the cells that hold all changes.
func (c *canvas) lay(frame cells.Grid) (changed image.Rectangle) {
	for y, row := range frame {
		for x, cell := range row {
			ink, paper := c.scheme().Colours(cell.Style)
			if cell.Rune != 0 {
				for half, s := range c.halves(glyph.At(row, x)) {
					c.next[y*c.Width+x+half] = tile{s, ink, paper}
				}
			}
			if i := y*c.Width + x; c.next[i] != c.shown[i] {
				changed = changed.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return changed
}

// draw returns the patch that shows a frame. It is good until the next call.
func (c *canvas) draw(frame cells.Grid) patch {
	changed := c.lay(frame)
	if changed.Empty() {
		return patch{Rectangle: image.Rect(0, 0, 1, 1), pix: []uint8{0}}
	}
	colours := palette{places: map[glyph.RGB]int{}}
	for i, t := range c.next {
		for cover, pixels := range t.pixels {
			if pixels > 0 && t != c.shown[i] {
				colours.add(glyph.Mix(t.paper, t.ink, cover, solid), pixels)
			}
		}
	}
	colours.reduce(255)

	p := patch{colours: colours.colours}
	p.Rectangle = image.Rect(changed.Min.X*c.cell.X, changed.Min.Y*c.cell.Y, changed.Max.X*c.cell.X, changed.Max.Y*c.cell.Y)
	c.pix = slices.Grow(c.pix[:0], p.Dx()*p.Dy())[:p.Dx()*p.Dy()]
	clear(c.pix)
	for i, t := range c.next {
		if t == c.shown[i] {
			continue
		}
		var places [solid + 1]uint8
		for cover := range places {
			places[cover] = uint8(1 + colours.places[glyph.Mix(t.paper, t.ink, cover, solid)])
		}
		corner := (i/c.Width*c.cell.Y-p.Min.Y)*p.Dx() + i%c.Width*c.cell.X - p.Min.X
		for y := range c.cell.Y {
			for x, cover := range t.cover[y*c.cell.X:][:c.cell.X] {
				c.pix[corner+y*p.Dx()+x] = places[cover]
			}
		}
	}
	copy(c.shown, c.next)
	p.pix = c.pix
	return p
}
