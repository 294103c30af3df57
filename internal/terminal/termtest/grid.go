package termtest

import (
	"image/color"
	"strings"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/vt"

	"bookscope/internal/terminal/cells"
)

// Grid returns the cells that a terminal shows for lines of text and SGR sequences.
func Grid(view string, width, height int) cells.Grid {
	screen, grid := vt.NewEmulator(width, height), cells.NewGrid(width, height)
	for y, line := range strings.Split(view, "\n") {
		if y < height {
			_, _ = screen.WriteString(ansi.CursorPosition(1, y+1) + ansi.ResetStyle + ansi.Truncate(line, width, ""))
		}
	}
	for y := range height {
		for x := range width {
			c := screen.CellAt(x, y)
			var look cells.Look
			for bit, attribute := range map[uint8]cells.Look{1: cells.Bold, 1 << 1: cells.Faint, 1 << 5: cells.Reverse} {
				if c.Style.Attrs&bit != 0 {
					look |= attribute
				}
			}
			grid.Set(x, y, []rune(c.Content + "\x00")[0], colour(c.Style.Fg), colour(c.Style.Bg), uint32(look))
		}
	}
	return grid
}

func colour(c color.Color) uint32 {
	switch c := c.(type) {
	case nil:
		return 0
	case ansi.BasicColor:
		return uint32(cells.Basic) | uint32(c)
	case ansi.IndexedColor:
		return uint32(cells.Indexed) | uint32(c)
	}
	r, g, b, _ := c.RGBA()
	return uint32(cells.True) | r>>8<<16 | g>>8<<8 | b>>8
}
