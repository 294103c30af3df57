package film

import (
	"math"
	"slices"

	"bookscope/internal/terminal/glyph"
)

// solid is the cover of a pixel that is all ink. Few levels below it keep the
// colours few and the file small.
const solid = 4

func distance(a, b glyph.RGB) (squared int) {
	for i, p := range a.Parts() {
		squared += (p - b.Parts()[i]) * (p - b.Parts()[i])
	}
	return squared
}

// palette gathers the colours of one frame.
type palette struct {
	colours []glyph.RGB
	pixels  []int // how many have each colour
	places  map[glyph.RGB]int
}

// add counts some pixels of a colour.
func (p *palette) add(c glyph.RGB, pixels int) {
	place, known := p.places[c]
	if !known {
		place, p.places[c] = len(p.colours), len(p.colours)
		p.colours, p.pixels = append(p.colours, c), append(p.pixels, 0)
	}
	p.pixels[place] += pixels
}

// reduce keeps at most some of the colours, and gives every other the place of the
// nearest. It takes each time the colour whose pixels are furthest off in all, so
// a dim shade that fills cells wins over the edge of a letter.
func (p *palette) reduce(most int) {
	if len(p.colours) <= most {
		return
	}
	var kept []glyph.RGB
	off := slices.Repeat([]int{math.MaxInt32}, len(p.colours))
	for worst := 0; len(kept) < most; {
		chosen := p.colours[worst]
		for i, c := range p.colours {
			if d := distance(c, chosen); d < off[i] {
				off[i], p.places[c] = d, len(kept)
			}
		}
		kept = append(kept, chosen)
		for i := range off {
			if off[i]*p.pixels[i] > off[worst]*p.pixels[worst] {
				worst = i
			}
		}
	}
	p.colours = kept
}
