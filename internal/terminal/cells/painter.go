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
	lines       []string
	rows        [][]Cell
	want, moved []Cell // scratch rows
	pen
}

// NewPainter returns a painter for a terminal of some size. Its first frame
// clears the screen.
func NewPainter(width, height int) *Painter {
	p := &Painter{want: make([]Cell, width), moved: make([]Cell, width), rows: make([][]Cell, height)}
	for y := range p.rows {
		p.rows[y] = slices.Repeat([]Cell{Blank}, width)
	}
	return p
}

// Paint returns the bytes that show a view, which are none if it is shown
// already. They are good until the next call.
func (p *Painter) Paint(view string) []byte {
	p.pen = pen{out: p.out[:0], y: -1}
	if p.lines == nil {
		p.lines, p.out = make([]string, len(p.rows)), append(p.out, ansi.ResetStyle+ansi.EraseEntireScreen...)
	}
	for y, line := range Lines(view, len(p.rows)) {
		if line != p.lines[y] {
			p.lines[y] = line
			p.paintLine(y, line)
		}
	}
	p.use(Style{})
	return p.out
}

func (p *Painter) paintLine(y int, line string) {
	have := p.rows[y]
	if !Read(p.want, line) { // terminals differ on such characters' widths, so no place on the line is sure
		p.use(Style{})
		p.moveTo(0, y)
		// If the line comes out too long, it must not run into the next or scroll the screen.
		unwrapped := ansi.ResetModeAutoWrap + ansi.Truncate(line, len(have), "") + ansi.SetModeAutoWrap
		p.out, p.y = append(p.out, ansi.EraseLineRight+unwrapped+ansi.ResetStyle...), -1
		copy(have, slices.Repeat([]Cell{unknown}, len(have)))
		return
	}
	// Each scroll is tried, and kept if the line then takes fewer bytes.
	for {
		s, found := findScroll(have, p.want)
		if !found {
			break
		}
		plain, scrolled := p.pen, p.pen
		plain.mend(y, have, p.want)
		copy(p.moved, have)
		scrolled.scroll(y, p.moved, s)
		if scrolled.mend(y, p.moved, p.want); len(scrolled.out) >= len(plain.out) {
			break
		}
		p.scroll(y, have, s)
	}
	p.mend(y, have, p.want)
	copy(have, p.want)
}

// pen is the output so far, and the state in which it leaves the terminal.
type pen struct {
	out   []byte
	x, y  int // y is negative if the cursor's place is not known
	style Style
}

func (p *pen) use(s Style) { p.out, p.style = change(p.out, p.style, s), s }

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
	end := len(want)
	for end > 0 && want[end-1] == Blank {
		end--
	}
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
