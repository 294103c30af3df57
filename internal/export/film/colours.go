package film

import (
	"fmt"
	"math"
	"slices"

	"github.com/charmbracelet/x/ansi"

	"bookscope/internal/terminal/cells"
)

// rgb is a colour as 0xRRGGBB.
type rgb uint32

func (c rgb) parts() [3]int { return [3]int{int(c >> 16), int(c >> 8 & 255), int(c & 255)} }

func (c rgb) String() string { return fmt.Sprintf("#%06x", uint32(c)) }

// mix returns paper under some cover of ink.
func mix(paper, ink rgb, cover int) (c rgb) {
	for i, p := range paper.parts() {
		c = c<<8 | rgb((p*(solid-cover)+ink.parts()[i]*cover+solid/2)/solid)
	}
	return c
}

func distance(a, b rgb) (squared int) {
	for i, p := range a.parts() {
		squared += (p - b.parts()[i]) * (p - b.parts()[i])
	}
	return squared
}

// scheme holds the colours that a terminal chooses for itself.
type scheme struct{ ink, paper rgb }

var (
	dark  = scheme{0xdcdcdc, 0x14161a}
	light = scheme{0x1c1c1c, 0xffffff}
	// basic holds xterm's first 16 colours.
	basic = [16]rgb{
		0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5,
		0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
	}
)

// colours returns what a style's ink and paper look like.
func (s scheme) colours(style cells.Style) (ink, paper rgb) {
	ink, paper = resolve(style.Ink, s.ink), resolve(style.Paper, s.paper)
	if style.Look&cells.Reverse != 0 {
		ink, paper = paper, ink
	}
	if style.Look&cells.Faint != 0 {
		ink = mix(paper, ink, solid/2)
	}
	return ink, paper
}

func resolve(c cells.Colour, own rgb) rgb {
	switch kind, value := c.Split(); {
	case kind == 0:
		return own
	case kind == cells.True:
		return rgb(value)
	case value < len(basic):
		return basic[value]
	default:
		r, g, b, _ := ansi.IndexedColor(value).RGBA()
		return rgb(r>>8<<16 | g>>8<<8 | b>>8)
	}
}

// palette gathers the colours of one frame.
type palette struct {
	colours []rgb
	pixels  []int // how many have each colour
	places  map[rgb]int
}

// add counts some pixels of a colour.
func (p *palette) add(c rgb, pixels int) {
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
	var kept []rgb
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
