package views

import (
	"math"
	"slices"
	"strings"

	"bookscope/sim"
)

// replays reports whether the history is a record's.
func (h *History) replays() bool {
	lacking := func(c Column) bool {
		return c.Replay == nil || len(c.Orders[sim.Bids]) == 0 || len(c.Orders[sim.Asks]) == 0
	}
	return len(h.Columns) > 0 && !slices.ContainsFunc(h.Columns, lacking)
}

// recordStrips splits a panel's inside, less the gutter. A low one needs no strip for
// the spread, which is the gap between the lines.
func (h *History) recordStrips(inside Rect, gutter int) (prices, spread, clock Rect, shown []Column) {
	inside.cutLeft(gutter)
	clock = inside.cutBottom(count(inside.H > 3))
	spread = inside.cutBottom(count(inside.H >= 14) * min(inside.H/7, 4))
	return inside, spread, clock, h.Columns[max(0, len(h.Columns)-inside.W):]
}

// followRecord moves the window to hold the quotes and the trades, and gives a tick a row or
// more where there is room for that and for the nearest levels.
func (h *History) followRecord(panel Rect) {
	prices, _, _, shown := h.recordStrips(panel.inside(), priceGutter)
	lo, hi, levels := int64(math.MaxInt64), int64(math.MinInt64), 0
	for i := range shown {
		for side, orders := range shown[i].Orders {
			lo, hi, levels = min(lo, orders[0]), max(hi, orders[0]), max(levels, min(len(orders), 5))
			if trades := shown[i].Replay.Trades[side]; trades.N > 0 {
				lo, hi = min(lo, int64(trades.Price)), max(hi, int64(trades.Price))
			}
		}
	}
	if lo > hi {
		return
	}
	ticks, pixels, stretch := hi-lo+int64(2*levels+1), 2*prices.H, 1
	for _, wider := range []int{2, 6} {
		if spare := int64(count(wider > h.stretch)) * ticks / 2; ticks+spare <= int64(pixels/wider) {
			stretch = wider
		}
	}
	cells := pixels / stretch
	margin := max(1, cells/16)
	// A record's range changes slowly, so it may zoom in with less to spare than a model's.
	if tight := (Window{}).follow(lo, hi+(hi-lo)/8, cells, cells-2*margin, margin); tight.Scale < h.Window.Scale || stretch != h.stretch {
		h.Window, h.stretch = Window{}, stretch
	}
	h.Window = h.Window.follow(lo, hi, cells, cells-2*margin, margin)
}

// drawRecord draws a record's history: the sizes as heat, the best quotes as lines, and the trades.
func drawRecord(b box, f *Frame) {
	h := &f.History
	lowest, _ := h.Window.Span(0)
	highest, _ := h.Window.Span(2 * b.H)
	gutter := max(priceGutter, len(f.price(lowest)), len(f.price(highest)))
	prices, spread, clock, shown := h.recordStrips(b.inside(), gutter)
	a := b.draw("History", "", "").at(prices)
	if len(shown) == 0 {
		return
	}
	a.layGround(a.W)
	heavy := int64(math.MaxInt64) // the least size that thickens a line
	if f.traits().Stacks {
		g, lot := sizeGrades(h, shown, a.H), shown[0].Replay.Lot
		key := sizeKey(b.Theme, g, lot)
		if !a.paints() && f.traits().NoDepth { // the lines would hide all of the shading
			heavy, key[0].glyph, key[1].glyph = g[1], cell{glyph: '─'}, cell{glyph: '━'}
		} else {
			drawSizes(a, h, shown, g)
		}
		b.tightKey(b.H-1, sizeHeading(f), key)
	}
	lines := quoteRows(h, shown, a.H)
	for side, rows := range lines {
		drawQuote(a, sim.Side(side), shown, rows, heavy)
	}
	b.tightKey(0, "", drawTrades(a, h, shown, lines))
	nameQuotes(a, lines)
	drawPriceLabels(b.gutter(prices), f, h.stretch)
	drawSpread(b, spread, shown)
	drawClock(b, clock, shown)
}

// tightKey is a key that closes ranks, and then drops its heading's last words, before it drops an item.
func (b box) tightKey(y int, heading string, items []legendItem) {
	title := len(" History ") + 2*count(b.look != ordinary)
	room, width := b.W-3-title*count(y == 0), 0
	for i, item := range items {
		if width+len(item.name)+2 > room {
			items = items[:i]
			break
		}
		width += len(item.name) + 2
	}
	if len(items) == 0 {
		return
	}
	if width+len(heading) >= room {
		heading, _, _ = strings.Cut(heading, " ")
	}
	if heading = " " + heading + " "; len(heading) == 2 || width+len(heading) > room+1 {
		heading = " "
	}
	gap := strings.Repeat(" ", count(width+len(heading)+2*len(items) <= room))
	x := b.text(b.W-1-width-len(heading)-2*len(items)*len(gap), y, heading, faint)
	for _, item := range items {
		x = b.text(x, y, gap, faint)
		b.paint(x, y, item.glyph)
		x = b.text(x+1, y, gap+item.name+" ", faint)
	}
}

var quoteInk = [2]ink{sim.Bids: bidLine, sim.Asks: askLine}

// quoteRows returns the row of the bid and of the ask in each column, from the bottom. Two lines
// cannot share a cell, so quotes in one row are drawn a row apart, and a line that the
// other would run into steps aside a column early.
func quoteRows(h *History, shown []Column, height int) (lines [2][]int) {
	bids, asks := make([]int, len(shown)), make([]int, len(shown))
	for i := range shown {
		bid, ask := shown[i].Orders[sim.Bids][0], shown[i].Orders[sim.Asks][0]
		bids[i], asks[i] = h.Window.rowOf(bid, h.stretch), h.Window.rowOf(ask, h.stretch)
		if bids[i] >= asks[i] {
			asks[i] = max(1, min(height-1, (h.Window.cellOf(floorDiv(bid+ask, 2))*h.stretch+1)>>1))
			bids[i] = asks[i] - 1
		}
		if i > 0 {
			bids[i-1], asks[i-1] = min(bids[i-1], asks[i]-1), max(asks[i-1], bids[i]+1)
		}
	}
	return [2][]int{bids, asks}
}

// drawQuote draws a side's best price as a line of steps, which is heavy from a size on.
func drawQuote(a area, side sim.Side, shown []Column, rows []int, heavy int64) {
	for i, to := range rows {
		x, from := a.W-len(rows)+i, rows[max(0, i-1)]
		for row := min(from, to); row <= max(from, to); row++ {
			glyph := '│'
			switch sizes := shown[i].Extras.Sizes[side]; {
			case from == to && len(sizes) > 0 && sizes[0] >= heavy:
				glyph = '━'
			case from == to:
				glyph = '─'
			case a.look.ASCII && (row == from || row == to): // the usual corners would be lost among the shades
				glyph = [2]rune{'\\', '/'}[count(to > from)]
			case row == from:
				glyph = [2]rune{'╮', '╯'}[count(to > from)]
			case row == to:
				glyph = [2]rune{'╰', '╭'}[count(to > from)]
			}
			a.overHeat(x, a.H-1-row, cell{glyph: glyph, fg: quoteInk[side]})
		}
	}
}

// overHeat draws on the fuller of a cell's two pixels.
func (a area) overHeat(x, y int, c cell) {
	if under := a.cell(x, y); under != nil {
		c.bg = under.bg
		if under.glyph == '▀' || under.glyph == '▄' {
			c.bg = under.fg
		}
		*under = c
	}
}

// nameQuotes names the lines at their ends, each on its outer side.
func nameQuotes(a area, lines [2][]int) {
	for side, name := range [2]string{"bid", "ask"} {
		rows, outward := lines[side], 2*side-1
		for end := len(rows); end > len(name); end-- {
			row := rows[end-1]
			for _, other := range rows[end-len(name)-1 : end] {
				row = outward * max(outward*row, outward*other)
			}
			x, y := a.W-len(rows)+end-len(name), a.H-1-row-outward
			if !a.onlyHeat(x, y, len(name)) {
				continue
			}
			for i, letter := range name {
				a.overHeat(x+i, y, cell{glyph: letter, fg: quoteInk[side]})
			}
			break
		}
	}
}

// onlyHeat reports whether n cells from x lie in the area, and hold no line or mark.
func (a area) onlyHeat(x, y, n int) bool {
	for i := range n {
		if c := a.cell(x+i, y); c == nil || c.glyph != 0 && c.fg < bidHeat {
			return false
		}
	}
	return true
}
