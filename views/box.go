package views

// look is how much a panel's border draws the eye.
type look int

const (
	ordinary look = iota
	focused
	pointedAt // by the tour
)

// box is a panel's whole area, border included.
type box struct {
	area
	look look
}

// legendItem is a glyph and what it stands for.
type legendItem struct {
	glyph cell
	name  string
}

// key writes a legend at the right of the top or bottom border, less the last
// items if they would reach the title.
func (b box) key(y int, items []legendItem) {
	width := 0
	for i, it := range items {
		if width+b.width(it.name)+4 > b.W-4-12*count(y == 0) {
			items = items[:i]
			break
		}
		width += b.width(it.name) + 4
	}
	x := b.W - 1 - width
	for _, it := range items {
		b.set(x, y, ' ', plain)
		b.paint(x+1, y, it.glyph)
		x = b.text(x+2, y, " "+it.name+" ", faint)
	}
}

// draw draws the border with a title and a remark on top and a note below, and
// returns the area inside. The remark gives way if it does not fit.
func (b box) draw(title, remark, note string) area {
	glyphs, fg := []rune("─│╭╮╰╯"), border
	switch b.look {
	case focused:
		title = "▸ " + title
	case pointedAt:
		glyphs, fg, title = []rune("━┃┏┓┗┛"), accent, "▸ "+title
	}
	for x := range b.W {
		b.set(x, 0, glyphs[0], fg)
		b.set(x, b.H-1, glyphs[0], fg)
	}
	for y := range b.H {
		b.set(0, y, glyphs[1], fg)
		b.set(b.W-1, y, glyphs[1], fg)
	}
	b.set(0, 0, glyphs[2], fg)
	b.set(b.W-1, 0, glyphs[3], fg)
	b.set(0, b.H-1, glyphs[4], fg)
	b.set(b.W-1, b.H-1, glyphs[5], fg)

	edge := b.at(b.inset(1, 0))
	edge.line(0, 0, " "+title+" ", strong)
	if remark != "" && b.width(title)+b.width(remark)+4 <= edge.W {
		edge.right(edge.W, 0, " "+remark+" ", faint)
	}
	if note != "" {
		edge.line(0, edge.H-1, " "+note+" ", faint)
	}
	return b.at(b.inside())
}

// titleEnd returns the column after the title of the box that fills the area.
func (a area) titleEnd() int {
	x := 2
	for x < a.W && a.cell(x, 0).fg == strong {
		x++
	}
	return x
}

// hints writes some in the bottom border.
func (b box) hints(hints []Hint) {
	b.set(1, b.H-1, ' ', plain)
	drawHints(b.at(Rect{b.X + 2, b.Y + b.H - 1, b.W - 4, 1}), hints)
}
