package views

import (
	"math"
	"strings"

	"bookscope/sim"
	"bookscope/sim/chart"
)

// History is the recent past, a column for every Scale steps.
type History struct {
	Window  Window // of prices, two cells to a row
	Scale   int64
	Columns []Column // oldest first

	stretch int // the pixels to a cell of the window, where a record's prices hardly move
}

// Column sums up some consecutive steps, and holds the book as they left it.
type Column chart.Column

// priceGutter is the width of the price labels, and of the space after them.
const priceGutter = 7

// strips splits a history panel's inside, less the gutter.
func (h *History) strips(inside Rect, trended, spreads bool) (prices, trend, spread Rect, shown []Column) {
	inside.cutLeft(priceGutter)
	spread = inside.cutBottom(count(spreads) * max(1, min(inside.H/5, 5)))
	trend = inside.cutBottom(count(trended))
	return inside, trend, spread, h.Columns[max(0, len(h.Columns)-inside.W):]
}

func (f *Frame) hasTrend() bool { return f.traits().Trend != "" && f.Lesson.Shows(trendPart) }
func (f *Frame) hasSpread() bool {
	return !f.traits().NoQuotes && f.Lesson.Shows(spreadPart)
}

// Follow moves the window to hold every column in view.
func (h *History) Follow(panel Rect) { h.follow(panel, true, true) }

func (h *History) follow(panel Rect, trended, spreads bool) {
	if h.replays() {
		h.followRecord(panel)
		return
	}
	prices, _, _, shown := h.strips(panel.inside(), trended, spreads)
	lo, hi := int64(math.MaxInt64), int64(math.MinInt64)
	for i := range shown {
		c := &shown[i]
		for _, p := range pathOf(c) {
			lo, hi = min(lo, p), max(hi, p)
		}
		for _, orders := range c.Orders {
			if len(orders) > 0 && spreads {
				lo, hi = min(lo, orders[0]), max(hi, orders[0])
			}
		}
	}
	if lo <= hi {
		h.Window = h.Window.follow(lo, hi, 2*prices.H, 2*prices.H*5/6, max(1, prices.H/6))
	}
}

// pathOf returns the price after each half of a column's steps.
func pathOf(c *Column) []int64 {
	if c.Extras.Path == nil && c.Low <= c.High {
		return []int64{c.Low, c.High}
	}
	return c.Extras.Path
}

func drawHistory(b box, f *Frame) {
	h := &f.History
	if h.replays() && h.stretch > 0 {
		drawRecord(b, f)
		return
	}
	prices, trend, spread, shown := h.strips(b.inside(), f.hasTrend(), f.hasSpread())
	a := b.draw("History", "last "+Number(float64(h.Scale)*float64(max(prices.W, 1)), 3)+" steps", "")
	if len(shown) == 0 || h.Window.Scale == 0 {
		a.paragraph(0, "Prices will appear here as time passes.", faint)
		return
	}
	left := prices.W - len(shown)
	key := drawHeat(a.at(prices), f, shown)
	drawChanges(a.at(prices), shown, left)
	drawPath(a.at(prices), h.Window, shown, left)
	if drawOwnTrades(a.at(prices), h.Window, shown, left) {
		key = append(key, legendItem{cell{glyph: '★', fg: mineInk}, "yours"})
	}
	for i := range shown {
		a.at(trend).paint(left+i, 0, trendCell(&shown[i]))
	}
	labels := b.gutter(trend)
	labels.right(labels.W, 0, f.traits().Trend, faint)
	drawPriceLabels(b.gutter(prices), f, 1)
	drawSpread(b, spread, shown)
	b.key(b.H-1, key)
}

// gutter returns the place for a strip's labels, which may take the panel's padding.
func (b box) gutter(strip Rect) area { return b.at(Rect{b.X + 1, strip.Y, strip.X - b.X - 2, strip.H}) }

// drawSpread draws a bar for each column's widest spread.
func drawSpread(b box, strip Rect, shown []Column) {
	widest := int64(5)
	for i := range shown {
		widest = max(widest, shown[i].Spread)
	}
	top := float64(scaleFor(widest))
	for i := range shown {
		b.at(strip).bar(strip.W-len(shown)+i, float64(shown[i].Spread)/top*float64(strip.H), border)
	}
	labels := b.gutter(strip)
	if strip.H > 1 {
		labels.right(labels.W, 0, Number(top, 2), faint)
	}
	labels.right(labels.W, strip.H-1, "spread", faint)
}

func trendCell(c *Column) cell {
	switch {
	case c.Up+c.Down == 0:
		return cell{glyph: '·', fg: faint}
	case c.Up >= 3*c.Down:
		return cell{glyph: '▲', fg: bidInk}
	case c.Down >= 3*c.Up:
		return cell{glyph: '▼', fg: askInk}
	}
	return cell{glyph: '~', fg: faint} // both, within the column
}

// drawPath draws the price as a line.
func drawPath(a area, w Window, shown []Column, left int) {
	perColumn := 1 + count(a.braille())
	rows := make([]float64, perColumn*a.W)
	for i := range rows {
		rows[i] = math.NaN()
	}
	lowest, _ := w.Span(0)
	for i := range shown {
		path := pathOf(&shown[i])
		for k, p := range path[max(0, len(path)-perColumn):] {
			rows[perColumn*(left+i)+k] = (float64(p-lowest)+0.5)/float64(2*w.Scale) - 0.5
		}
	}
	fg := lineInk
	if !a.paints() {
		fg = strong
	}
	for x, row := range rows {
		// With no way to dim the heat, the line needs a clearing to be seen in.
		if y := a.H - 1 - int(math.Round(row)); !a.styled() && !math.IsNaN(row) {
			for _, near := range [][2]int{{-1, 0}, {1, 0}, {0, -1}, {0, 1}} {
				if c := a.cell(x/perColumn+near[0], y+near[1]); c != nil && c.fg >= bidHeat {
					*c = cell{}
				}
			}
		}
	}
	if a.braille() {
		a.curve(rows, pen{stroke: thin, fg: fg})
	} else {
		a.stairs(rows, fg)
	}
}

// drawOwnTrades marks the user's resting orders and trades, and reports whether there were any.
func drawOwnTrades(a area, w Window, shown []Column, left int) (drawn bool) {
	for i := range shown {
		c := &shown[i].Extras
		for _, order := range c.Orders {
			a.mark(left+i, a.H-1-w.cellOf(order.Price)>>1, '━', mineHeat)
		}
		if c.Traded {
			a.mark(left+i, a.H-1-w.cellOf(c.Paid)>>1, '★', mineHeat)
		}
		drawn = drawn || c.Traded || len(c.Orders) > 0
	}
	return drawn
}

// drawChanges marks where the user changed something, and names the latest.
func drawChanges(a area, shown []Column, left int) {
	latest := -1
	for i := range shown {
		if shown[i].Change != "" {
			latest = i
			for y := range a.H {
				a.mark(left+i, y, '┊', lineInk)
			}
		}
	}
	if latest >= 0 {
		name, _, _ := strings.Cut(shown[latest].Change, ",")
		x := max(0, left+latest-a.width(name))
		for i, r := range []rune(a.Text(name)) {
			a.mark(x+i, 0, r, lineInk)
		}
	}
}

// drawPriceLabels labels the rows that hold round prices.
func drawPriceLabels(a area, f *Frame, stretch int) {
	w := f.History.Window
	every := int64(max(1, chart.RoundUp(float64(w.Scale)*2*float64(max(2, a.H/6))/float64(stretch))))
	first, _ := w.Span(0)
	last, _ := w.Span(2 * a.H)
	for p := (floorDiv(first-1, every) + 1) * every; p < last; p += every {
		label := f.price(p)
		if len(label) > a.W && every%100 == 0 {
			label = strings.TrimSuffix(label, ".00")
		}
		if len(label) <= a.W {
			a.right(a.W, a.H-1-w.rowOf(p, stretch), label, faint)
		}
	}
}

// rowOf returns the row of a price, from the bottom, when each cell takes so many half rows.
func (w Window) rowOf(price int64, stretch int) int {
	return (w.cellOf(price)*stretch + stretch/2) >> 1
}

var sideInk = [2]ink{sim.Bids: bidInk, sim.Asks: askInk}
