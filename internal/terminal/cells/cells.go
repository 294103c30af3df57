// Package cells reads a view's text as a grid of styled cells, and finds few
// bytes that turn one view into the next on a terminal.
package cells

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"

	"bookscope/internal/text"
)

// Cell is one place on the screen. A wide character fills two, and the second
// has rune 0.
type Cell struct {
	Rune rune
	Style
}

// Blank is an empty cell.
var Blank = Cell{Rune: ' '}

// isGap reports whether nothing of a cell shows but its paper.
func (c Cell) isGap() bool { return c.Rune == ' ' && c.Look&(Underline|Reverse|Struck) == 0 }

// Lines returns the first lines of a view, and empty ones if it has too few.
func Lines(view string, height int) []string {
	lines := make([]string, height)
	for i := range lines {
		lines[i], view, _ = strings.Cut(view, "\n")
	}
	return lines
}

// Read fills a row from a line of text and SGR sequences, cutting or padding it.
// The line starts unstyled. Other sequences and controls are left out, and so
// are combining marks. It reports whether every character took exactly one cell.
func Read(row []Cell, line string) (regular bool) {
	var style Style
	x, regular := 0, true
	for line != "" {
		if line[0] == ansi.ESC {
			sequence, _, size, _ := ansi.DecodeSequence(line, ansi.NormalState, nil)
			if strings.HasPrefix(sequence, "\x1b[") && strings.HasSuffix(sequence, "m") {
				style.apply(sequence[2 : len(sequence)-1])
			}
			line = line[max(1, size):]
			continue
		}
		r, size := utf8.DecodeRuneInString(line)
		if line = line[size:]; unicode.IsControl(r) {
			continue
		}
		width := 1
		if r >= utf8.RuneSelf && (r < '─' || r > '▟') {
			width = text.Widths.RuneWidth(r)
		}
		if x+width > len(row) {
			break
		}
		regular = regular && width == 1
		for _, r := range []rune{r, 0}[:width] {
			if row[x] = (Cell{r, style}); row[x].isGap() { // so that equal looks compare equal
				row[x].Style = Style{Paper: style.Paper}
			}
			x++
		}
	}
	for ; x < len(row); x++ {
		row[x] = Blank
	}
	return regular
}
