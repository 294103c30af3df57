package cells

import (
	"strconv"
)

// Colour is the terminal's own colour, which is zero, or one of a kind below.
type Colour uint32

// The kinds of colour. The low bits hold its number, or its red, green and blue.
const (
	Basic   Colour = 1 << 24 // one of 16
	Indexed Colour = 2 << 24 // one of 256
	True    Colour = 3 << 24
)

// Split returns a colour's kind and its number or value.
func (c Colour) Split() (kind Colour, value int) { return c &^ 0xffffff, int(c & 0xffffff) }

// Look is a set of attributes. Each bit's place is its SGR parameter.
type Look uint32

// The attributes.
const (
	Bold    Look = 1 << 1
	Faint   Look = 1 << 2
	Reverse Look = 1 << 7
)

// Style is how a cell is drawn.
type Style struct {
	Ink, Paper Colour
	Look       Look
}

// Change appends the SGR sequence that turns one style into another.
func Change(out []byte, from, to Style) []byte {
	if from == to {
		return out
	}
	out = append(out, "\x1b["...)
	if to == (Style{}) {
		return append(out, "0m"...)
	}
	add := func(numbers ...int) {
		for _, n := range numbers {
			out = append(strconv.AppendInt(out, int64(n), 10), ';')
		}
	}
	addColour := func(base int, c Colour) {
		switch kind, v := c.Split(); kind {
		case Basic:
			add(base + v%8 + v/8*60)
		case Indexed:
			add(base+8, 5, v)
		case True:
			add(base+8, 2, v>>16, v>>8&255, v&255)
		default:
			add(base + 9)
		}
	}
	if from.Look&^to.Look != 0 {
		add(0)
		from = Style{}
	}
	for n := 1; n <= 9; n++ {
		if to.Look&^from.Look&(1<<n) != 0 {
			add(n)
		}
	}
	if to.Ink != from.Ink {
		addColour(30, to.Ink)
	}
	if to.Paper != from.Paper {
		addColour(40, to.Paper)
	}
	out[len(out)-1] = 'm'
	return out
}
