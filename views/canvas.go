package views

import (
	"slices"
	"sync"
	"unicode"
	"unicode/utf8"

	"bookscope/internal/terminal/cells"
	"bookscope/internal/text"
)

var widths = text.Widths

// Rect is a rectangle of cells.
type Rect struct{ X, Y, W, H int }

// Contains reports whether the cell lies in the rectangle.
func (r Rect) Contains(x, y int) bool { return x >= r.X && x < r.X+r.W && y >= r.Y && y < r.Y+r.H }

// cutTop removes up to n rows from the top of r and returns them.
func (r *Rect) cutTop(n int) Rect {
	n = max(0, min(n, r.H))
	r.Y, r.H = r.Y+n, r.H-n
	return Rect{r.X, r.Y - n, r.W, n}
}

func (r *Rect) cutBottom(n int) Rect {
	n = max(0, min(n, r.H))
	r.H -= n
	return Rect{r.X, r.Y + r.H, r.W, n}
}

func (r *Rect) cutLeft(n int) Rect {
	n = max(0, min(n, r.W))
	r.X, r.W = r.X+n, r.W-n
	return Rect{r.X - n, r.Y, n, r.H}
}

func (r Rect) inset(x, y int) Rect {
	if r.W <= 2*x || r.H <= 2*y {
		return Rect{}
	}
	return Rect{r.X + x, r.Y + y, r.W - 2*x, r.H - 2*y}
}

// inside is what a panel's border and padding leave.
func (r Rect) inside() Rect { return r.inset(2, 1) }

type cell struct {
	glyph  rune // 0 is blank
	fg, bg ink

	bold, reverse bool
}

var blank cell

// covered marks the second cell of a wide character.
const covered = -1

// firstWide is the first character that may take two cells.
const firstWide = 0x1100

type canvas struct {
	*Theme
	cells   []cell
	stride  int
	buttons []button
}

// area is a part of a canvas. Its coordinates start at its own corner, and it
// clips whatever is drawn, so that no view can spill at any size.
type area struct {
	*canvas
	Rect
}

// spare holds canvases that are done with. A new one for each frame would be most of the garbage.
var spare = sync.Pool{New: func() any { return new(canvas) }}

func newCanvas(t *Theme, w, h int) area {
	w, h = max(w, 1), max(h, 1)
	c := spare.Get().(*canvas)
	*c = canvas{Theme: t, cells: slices.Grow(c.cells[:0], w*h)[:w*h], stride: w, buttons: c.buttons[:0]}
	clear(c.cells)
	return area{c, Rect{0, 0, w, h}}
}

// at returns the area at r, which is in the canvas's coordinates and within it.
func (a area) at(r Rect) area { return area{a.canvas, r} }

func (a area) cell(x, y int) *cell {
	if x < 0 || x >= a.W || y < 0 || y >= a.H {
		return nil
	}
	return &a.cells[(a.Y+y)*a.stride+a.X+x]
}

func (a area) paint(x, y int, c cell) {
	if target := a.cell(x, y); target != nil {
		*target = c
	}
}

func (a area) set(x, y int, glyph rune, fg ink) { a.paint(x, y, cell{glyph: glyph, fg: fg}) }

// over draws a glyph on the background that is there.
func (a area) over(x, y int, glyph rune, fg ink) {
	if c := a.cell(x, y); c != nil {
		*c = cell{glyph: glyph, fg: fg, bg: c.bg}
	}
}

// text writes s and returns the column after it.
func (a area) text(x, y int, s string, fg ink) int {
	for _, r := range a.Text(s) {
		switch w := widths.RuneWidth(r); {
		case w == 0 || unicode.IsControl(r):
		case w == 1:
			a.set(x, y, r, fg)
			x++
		default:
			if x >= 0 && x+1 < a.W {
				a.set(x, y, r, fg)
				a.set(x+1, y, covered, fg)
			}
			x += 2
		}
	}
	return x
}

// line writes s from column x, and shows with dots where it had to be cut.
func (a area) line(x, y int, s string, fg ink) {
	a.text(x, y, widths.Truncate(a.Text(s), max(a.W-x, 0), a.Text("…")), fg)
}

// right writes s so that it ends before column end.
func (a area) right(end, y int, s string, fg ink) { a.text(end-a.width(s), y, s, fg) }

// paragraph writes wrapped text from row y and returns the row after it.
func (a area) paragraph(y int, s string, fg ink) int {
	for _, line := range a.wrap(s, a.W) {
		a.text(0, y, line, fg)
		y++
	}
	return y
}

// blank reports whether n cells from x lie in the area and hold nothing.
func (a area) blank(x, y, n int) bool {
	if n > 0 && (x < 0 || x+n > a.W || y < 0 || y >= a.H) {
		return false
	}
	for i := range n {
		if a.cells[(a.Y+y)*a.stride+a.X+x+i].glyph != 0 {
			return false
		}
	}
	return true
}

// label writes s only if it has the place, and a cell either side, to itself.
func (a area) label(x, y int, s string, fg ink) bool {
	w := a.width(s)
	from, to := max(x-1, 0), min(x+w+1, a.W)
	if x < 0 || x+w > a.W || !a.blank(from, y, to-from) {
		return false
	}
	a.text(x, y, s, fg)
	return true
}

// clear blanks the area, and forgets the buttons that start in it.
func (a area) clear() {
	a.buttons = slices.DeleteFunc(a.buttons, func(b button) bool { return a.Contains(b.X, b.Y) })
	for y := range a.H {
		for x := range a.W {
			a.paint(x, y, cell{})
		}
	}
}

// bar draws a column of the given height, in rows, up from the bottom.
func (a area) bar(x int, height float64, fg ink) {
	for y, eighths := a.H-1, int(height*8+0.99); y >= 0 && eighths > 0; y, eighths = y-1, eighths-8 {
		a.set(x, y, '▁'+rune(min(eighths, 8)-1), fg)
	}
}

// hand gives every cell to set, as the theme shows it.
func (c *canvas) hand(set func(x, y int, glyph rune, ink, paper, look uint32)) {
	for y := range len(c.cells) / c.stride {
		row := c.cells[y*c.stride:][:c.stride]
		last, glyph, s := blank, ' ', cells.Style{}
		for x, cell := range row {
			if cell != last || cell.glyph == covered || cell.glyph >= firstWide && glyph == ' ' {
				last, glyph, s = cell, max(0, c.glyphAt(row, x)), c.style(cell)
			}
			set(x, y, glyph, uint32(s.Ink), uint32(s.Paper), uint32(s.Look))
		}
	}
}

func (c *canvas) String() string {
	out := make([]byte, 0, 5*len(c.cells))
	for row := range slices.Chunk(c.cells, c.stride) {
		for len(row) > 0 && row[len(row)-1] == blank {
			row = row[:len(row)-1]
		}
		var current cells.Style
		for i, cell := range row {
			glyph, wanted := c.glyphAt(row, i), c.style(cell)
			if glyph == ' ' && !cell.reverse { // which shows no foreground
				wanted.Ink, wanted.Look = current.Ink, current.Look&^cells.Reverse
			}
			out, current = cells.Change(out, current, wanted), wanted
			if glyph != covered {
				out = utf8.AppendRune(out, glyph)
			}
		}
		out = append(cells.Change(out, current, cells.Style{}), '\n')
	}
	return string(out[:len(out)-1])
}

// glyphAt blanks what is left of a wide character that was half drawn over.
func (c *canvas) glyphAt(row []cell, i int) rune {
	wide := func(r rune) bool {
		return r >= firstWide && (r < '─' || r > '◿') && !text.IsBraille(r) && widths.RuneWidth(r) == 2
	}
	switch glyph := row[i].glyph; {
	case glyph == 0, glyph == covered && (i == 0 || !wide(row[i-1].glyph)):
		return ' '
	case c.look.ASCII:
		return text.ASCIIGlyph(glyph)
	case c.look.Console:
		return consoleGlyph(glyph)
	case wide(glyph) && (i+1 == len(row) || row[i+1].glyph != covered):
		return ' '
	default:
		return glyph
	}
}
