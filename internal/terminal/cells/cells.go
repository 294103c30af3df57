// Package cells holds a frame as a grid of styled cells, and finds few bytes
// that turn one frame into the next on a terminal.
package cells

import "slices"

// Cell is one place on the screen. A wide character fills two, and the second
// has rune 0.
type Cell struct {
	Rune rune
	Style
}

// Blank is an empty cell.
var Blank = Cell{Rune: ' '}

// isGap reports whether nothing of a cell shows but its paper.
func (c Cell) isGap() bool { return c.Rune == ' ' && c.Look&Reverse == 0 }

// Grid is a frame, row by row.
type Grid [][]Cell

// NewGrid returns a blank frame.
func NewGrid(width, height int) Grid {
	return slices.Collect(slices.Chunk(slices.Repeat([]Cell{Blank}, width*height), width))
}

// Set fills a cell, if the grid has it. It is what a model's Draw takes.
func (g Grid) Set(x, y int, glyph rune, ink, paper, look uint32) {
	if y >= len(g) || x >= len(g[y]) {
		return
	}
	c := Cell{glyph, Style{Colour(ink), Colour(paper), Look(look)}}
	if c.isGap() { // so that equal looks compare equal
		c.Style = Style{Paper: c.Paper}
	}
	g[y][x] = c
}

// Equal reports whether two frames look the same.
func (g Grid) Equal(other Grid) bool { return slices.EqualFunc(g, other, slices.Equal) }

// CopyFrom makes g a copy of a frame of its size.
func (g Grid) CopyFrom(other Grid) {
	for y := range g {
		copy(g[y], other[y])
	}
}
