package glyph

import (
	"fmt"

	"github.com/charmbracelet/x/ansi"

	"bookscope/internal/terminal/cells"
)

// RGB is a colour as 0xRRGGBB.
type RGB uint32

// Parts returns the red, green and blue.
func (c RGB) Parts() [3]int { return [3]int{int(c >> 16), int(c >> 8 & 255), int(c & 255)} }

func (c RGB) String() string { return fmt.Sprintf("#%06x", uint32(c)) }

// Mix returns paper with ink over cover of its solid parts.
func Mix(paper, ink RGB, cover, solid int) (c RGB) {
	for i, p := range paper.Parts() {
		c = c<<8 | RGB((p*(solid-cover)+ink.Parts()[i]*cover+solid/2)/solid)
	}
	return c
}

// Scheme holds the colours that a terminal chooses for itself.
type Scheme struct{ Ink, Paper RGB }

// The schemes, and xterm's first 16 colours.
var (
	Dark  = Scheme{0xdcdcdc, 0x14161a}
	Light = Scheme{0x1c1c1c, 0xffffff}
	Basic = [16]RGB{
		0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5,
		0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
	}
)

// Colours returns what a style's ink and paper look like.
func (s Scheme) Colours(style cells.Style) (ink, paper RGB) {
	ink, paper = resolve(style.Ink, s.Ink), resolve(style.Paper, s.Paper)
	if style.Look&cells.Reverse != 0 {
		ink, paper = paper, ink
	}
	if style.Look&cells.Faint != 0 {
		ink = Mix(paper, ink, 1, 2)
	}
	return ink, paper
}

func resolve(c cells.Colour, own RGB) RGB {
	switch kind, value := c.Split(); {
	case kind == 0:
		return own
	case kind == cells.True:
		return RGB(value)
	case value < len(Basic):
		return Basic[value]
	default:
		r, g, b, _ := ansi.IndexedColor(value).RGBA()
		return RGB(r>>8<<16 | g>>8<<8 | b>>8)
	}
}
