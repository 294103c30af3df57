package views

import (
	"math"
	"slices"

	"bookscope/sim"
	"bookscope/sim/chart"
)

// densities holds each side's glyphs, from a nearly empty cell to a full one.
// The full square is the medium one: a row of ■ runs together in xterm.
var densities = [2][]rune{[]rune("∙•●"), []rune("▫▪◼")}

// occupant returns the side that has more orders in a cell, and their number.
func occupant(orders [2]int64) (sim.Side, int64) {
	side := sim.Side(count(orders[sim.Asks] > orders[sim.Bids]))
	return side, orders[side]
}

// lattice returns a cell of text for each cell of the book.
func lattice(f *Frame) []cell {
	book, cells := &f.Book, make([]cell, len(f.Book.Cells))
	w, traits := book.Window, f.traits()
	for i, orders := range book.Cells {
		switch side, n := occupant(orders); {
		case n > 0 && f.Market.Price != nil: // sizes run from a share to thousands
			cells[i] = cell{glyph: '▁' + rune(min(7, math.Log2(float64(n))*2/3)), fg: sideInk[side]}
		case n > 1 && traits.Stacks:
			cells[i] = cell{glyph: []rune("0123456789+")[min(n, 10)], fg: sideInk[side]}
		case n > 0 && traits.Stacks:
			cells[i] = cell{glyph: densities[side][2], fg: sideInk[side]}
		case n > 0:
			cells[i] = cell{glyph: densities[side][min(2, (3*n-1)/w.Scale)], fg: sideInk[side]}
		case i == w.cellOf(book.Last) && !traits.NoTrades:
			cells[i] = cell{glyph: '✕', fg: strong}
		case traits.NoDepth && (i < w.cellOf(book.Bid) || i > w.cellOf(book.Ask)):
		default:
			cells[i] = cell{glyph: '·', fg: border}
		}
	}
	unmarked := slices.Clone(cells)
	for _, mark := range f.Marks { // oldest first, so that the latest stays
		if i := w.cellOf(mark.Price); i >= 0 && i < len(cells) && (w.Scale == 1 || mark.Mine) {
			_, n := occupant(book.Cells[i])
			cells[i] = marked(unmarked[i], mark, n > 0)
		}
	}
	for _, order := range f.Trading.Orders {
		if i := w.cellOf(order.Price); i >= 0 && i < len(cells) {
			cells[i] = cell{glyph: '★', fg: mineInk, bold: true}
		}
	}
	return cells
}

// marked returns a cell as a recent event leaves it. A mark starts in reverse,
// goes on in bold, and ends faint.
func marked(c cell, mark chart.Event, occupied bool) cell {
	switch trade := mark.Kind == sim.Taken || mark.Kind == sim.Crossed; {
	case trade && mark.Mine && !occupied:
		c = cell{glyph: '✕', fg: mineInk}
	case trade && !occupied:
		c = cell{glyph: '✕', fg: strong}
	case mark.Kind == sim.Cancelled && !occupied:
		c = cell{glyph: []rune("○□")[mark.Side], fg: sideInk[mark.Side]}
	case mark.Kind == sim.Blocked && occupied && mark.Age == 0:
		return cell{glyph: '⊘', fg: c.fg}
	case !occupied || mark.Kind == sim.Blocked || mark.Kind == sim.Moved || mark.Age == chart.Ages-1:
		return c
	case trade: // against a wall, or a pile
		c.glyph = '✕'
	case c.glyph == densities[mark.Side][2]:
		c.glyph = []rune("◉▣")[mark.Side]
	}
	if c.reverse, c.bold = mark.Age == 0, mark.Age == 1; mark.Age == chart.Ages-1 && !mark.Mine {
		c.fg = faint
	}
	return c
}

func drawLattice(a area, f *Frame, step int) {
	for i, c := range lattice(f) {
		a.paint(i*step+(step-1)/2, 0, c)
	}
}

// drawLargeLattice draws each order as a block with its name in it.
func drawLargeLattice(a area, f *Frame, step int) {
	for i, c := range lattice(f) {
		tick := a.at(Rect{a.X + i*step, a.Y, step - 1, a.H})
		side, n := occupant(f.Book.Cells[i])
		if n == 0 {
			tick.paint(tick.W/2, (tick.H+1)/2, c)
			continue
		}
		name := [2]string{"bid", "ask"}[side]
		switch {
		case c.glyph == '★':
			name = "you"
		case n > 1:
			name = "×" + Number(float64(n), 2)
		}
		block := cell{glyph: ' ', fg: c.fg, reverse: true}
		if !a.styled() {
			block.glyph = []rune("▒░")[side]
		}
		for y := 1; y < tick.H; y++ {
			for x := range tick.W {
				tick.paint(x, y, block)
			}
		}
		for k, r := range []rune(name) {
			block.glyph = r
			tick.paint((tick.W-tick.width(name))/2+k, (tick.H+1)/2, block)
		}
		if flag := map[rune]string{'◉': "new", '▣': "new", '⊘': "⊘"}[c.glyph]; flag != "" {
			tick.text((tick.W-tick.width(flag))/2, 0, flag, []ink{faint, strong}[count(c.reverse || c.glyph == '⊘')])
		}
	}
}
