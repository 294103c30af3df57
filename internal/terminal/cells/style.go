package cells

import (
	"strconv"
	"strings"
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

// The attributes that are drawn in a film. The others are only passed on.
const (
	Bold      Look = 1 << 1
	Faint     Look = 1 << 2
	Underline Look = 1 << 4
	Reverse   Look = 1 << 7
	Struck    Look = 1 << 9
)

// Style is how a cell is drawn.
type Style struct {
	Ink, Paper Colour
	Look       Look
}

// apply follows the parameters of an SGR sequence.
func (s *Style) apply(parameters string) {
	next := func() int {
		var field string
		field, parameters, _ = strings.Cut(parameters, ";")
		n, _ := strconv.ParseUint(field, 10, 8) // an empty one is 0
		return int(n)
	}
	for more := true; more; more = parameters != "" {
		switch n := next(); {
		case n == 0:
			*s = Style{}
		case n <= 9:
			s.Look |= 1 << n
		case n == 22:
			s.Look &^= Bold | Faint
		case n >= 23 && n <= 29:
			s.Look &^= 1 << (n - 20)
		case n/10 == 3 || n/10 == 9:
			s.Ink = readColour(n-30, next)
		case n/10 == 4 || n/10 == 10:
			s.Paper = readColour(n-40, next)
		}
	}
}

func readColour(n int, next func() int) Colour {
	switch {
	case n < 8:
		return Basic | Colour(n)
	case n >= 60:
		return Basic | Colour(8+n%60%8)
	case n == 9:
		return 0
	case next() == 5:
		return Indexed | Colour(next())
	}
	return True | Colour(next()<<16|next()<<8|next())
}

// change appends the SGR sequence that turns one style into another.
func change(out []byte, from, to Style) []byte {
	if from == to {
		return out
	}
	out = append(out, "\x1b["...)
	if to == (Style{}) {
		return append(out, 'm')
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
