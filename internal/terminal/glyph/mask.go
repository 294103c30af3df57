package glyph

import "image"

// solid is the cover of a pixel that is all ink.
const solid = 255

// mask says how much ink covers each pixel of a glyph, row by row.
type mask struct {
	width, height int
	cover         []uint8
}

func newMask(width, height int) mask { return mask{width, height, make([]uint8, width*height)} }

func (m mask) fill(r image.Rectangle, cover uint8) {
	r = r.Intersect(image.Rect(0, 0, m.width, m.height))
	for y := r.Min.Y; y < r.Max.Y; y++ {
		for x := r.Min.X; x < r.Max.X; x++ {
			m.cover[y*m.width+x] = cover
		}
	}
}

// trace covers each pixel by how much of it is inside a figure.
func (m mask) trace(inside func(x, y float64) bool) {
	const n = 4 // samples each way
	for i := range m.cover {
		hits := 0
		for j := range n * n {
			if inside(float64(i%m.width)+(float64(j%n)+0.5)/n, float64(i/m.width)+(float64(j/n)+0.5)/n) {
				hits++
			}
		}
		m.cover[i] = uint8((hits*solid + n*n/2) / (n * n))
	}
}
