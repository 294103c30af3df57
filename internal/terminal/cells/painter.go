package cells

import (
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"
)

// unknown is a cell that must be written, whatever is wanted there.
var unknown = Cell{Rune: -1}

// Painter remembers what a terminal shows, and sends only what differs. Bubble
// Tea would send every line in which a cell changed. The renderers made after
// curses send changed cells, but cannot scroll a panel that has another beside it.
type Painter struct {
	shown   Grid
	moved   []Cell // a scratch row
	cleared bool
	pen
}

// NewPainter returns a painter for a terminal of some size. Its first frame
// clears the screen.
func NewPainter(width, height int) *Painter {
	return &Painter{shown: NewGrid(width, height), moved: make([]Cell, width)}
}

// Paint returns the bytes that show a frame of the terminal's size, which are
// none if it is shown already. They are good until the next call.
func (p *Painter) Paint(frame Grid) []byte {
	p.pen = pen{out: p.out[:0], y: -1}
	if !p.cleared {
		p.cleared, p.out = true, append(p.out, ansi.ResetStyle+ansi.EraseEntireScreen...)
	}
	for y, want := range frame {
		switch have := p.shown[y]; {
		case slices.Equal(have, want):
		case hasWide(have) || hasWide(want):
			p.rewrite(y, want)
		default:
			p.paintRow(y, have, want)
		}
	}
	p.shown.CopyFrom(frame)
	p.use(Style{})
	return p.out
}

func hasWide(row []Cell) bool {
	return slices.ContainsFunc(row, func(c Cell) bool { return c.Rune == 0 })
}

// rewrite sends a whole row. Terminals differ on the widths of wide characters,
// so no place on a row with one is sure.
func (p *Painter) rewrite(y int, row []Cell) {
	p.use(Style{})
	p.moveTo(0, y)
	// If the row comes out too long, it must not run into the next or scroll the screen.
	p.out = append(p.out, ansi.EraseLineRight+ansi.ResetModeAutoWrap...)
	for _, c := range row[:inked(row)] {
		if c.Rune != 0 {
			p.put(c)
		}
	}
	p.out, p.y = append(p.out, ansi.SetModeAutoWrap...), -1
}

// inked returns the length of a row without the blanks at its end.
func inked(row []Cell) int {
	end := len(row)
	for end > 0 && row[end-1] == Blank {
		end--
	}
	return end
}

func (p *Painter) paintRow(y int, have, want []Cell) {
	// Each scroll is tried, and kept if the line then takes fewer bytes.
	for {
		s, found := findScroll(have, want)
		if !found {
			break
		}
		plain, scrolled := p.pen, p.pen
		plain.mend(y, have, want)
		copy(p.moved, have)
		scrolled.scroll(y, p.moved, s)
		if scrolled.mend(y, p.moved, want); len(scrolled.out) >= len(plain.out) {
			break
		}
		p.scroll(y, have, s)
	}
	p.mend(y, have, want)
}

// pen is the output so far, and the state in which it leaves the terminal.
type pen struct {
	out   []byte
	x, y  int // y is negative if the cursor's place is not known
	style Style
}

func (p *pen) use(s Style) { p.out, p.style = Change(p.out, p.style, s), s }

func (p *pen) command(n int, final byte) {
	if p.out = append(p.out, "\x1b["...); n != 1 {
		p.out = strconv.AppendInt(p.out, int64(n), 10)
	}
	p.out = append(p.out, final)
}

func (p *pen) moveTo(x, y int) {
	switch {
	case y != p.y:
		p.out = append(p.out, ansi.CursorPosition(x+1, y+1)...)
	case x > p.x:
		p.command(x-p.x, 'C')
	case x < p.x:
		p.command(p.x-x, 'D')
	}
	p.x, p.y = x, y
}

// suits reports whether a cell can be written without a change of style.
func (p *pen) suits(c Cell) bool {
	return c.Style == p.style || c.isGap() && c.Paper == p.style.Paper && Cell{' ', p.style}.isGap()
}

func (p *pen) put(c Cell) {
	if !p.suits(c) {
		if c.isGap() && c.Paper != 0 { // the ink will likely be wanted again
			c.Ink = p.style.Ink
		}
		p.use(c.Style)
	}
	p.out = utf8.AppendRune(p.out, c.Rune)
	p.x++
}

// mend writes the cells of a row that differ.
func (p *pen) mend(y int, have, want []Cell) {
	end := inked(want)
	for x, c := range want {
		if c == have[x] {
			continue
		}
		// A few letters are shorter than a step over them.
		for p.y == y && p.x < x && x-p.x < 4 && want[p.x].Rune < utf8.RuneSelf && p.suits(want[p.x]) {
			p.put(want[p.x])
		}
		if p.moveTo(x, y); x >= end {
			p.use(Style{})
			p.out = append(p.out, ansi.EraseLineRight...)
			return
		}
		if p.put(c); p.x == len(want) { // terminals differ on where the cursor is now
			p.y = -1
		}
	}
}
