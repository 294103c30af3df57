package views

import (
	"strings"

	"bookscope/sim"
	"bookscope/sim/chart"
)

// History is the recent past, a column for every Scale steps.
type History struct {
	Window  Window // of prices, two cells to a row
	Scale   int64
	Columns []Column // oldest first
}

// Column sums up some consecutive steps, and holds the book as they left it.
type Column struct {
	Orders    [2][]int64 // the nearest of each side, best first
	More      [2]bool    // the side goes on beyond them
	Low, High int64      // of the trades; Low > High if there were none
	Spread    int64      // the widest
	Up, Down  int64      // steps in each direction of the trend
	Change    string     // what the user changed
}

// gutter is the width of the price labels.
func (h *History) gutter() int {
	width := 4
	if n := len(h.Columns); n > 0 {
		latest := h.Columns[n-1].Orders[sim.Bids][0]
		width = max(width, len(price(2*latest))+1) // with room for its neighbours
	}
	return width
}

// parts splits a history panel's inside into its three strips, less the gutter.
func (h *History) parts(inside Rect) (prices, trend, spread Rect, shown []Column) {
	inside.cutLeft(h.gutter())
	spread = inside.cutBottom(max(1, min(inside.H/5, 6)))
	trend = inside.cutBottom(1)
	return inside, trend, spread, h.Columns[max(0, len(h.Columns)-inside.W):]
}

// Follow moves the window to hold every column in view.
func (h *History) Follow(panel Rect) {
	prices, _, _, shown := h.parts(panel.inside())
	if len(shown) == 0 {
		return
	}
	lo, hi := shown[0].Orders[sim.Bids][0], shown[0].Orders[sim.Asks][0]
	for _, c := range shown {
		lo, hi = min(lo, c.Orders[sim.Bids][0], c.Low), max(hi, c.Orders[sim.Asks][0], c.High)
	}
	h.Window = h.Window.follow(lo, hi, 2*prices.H, 2*prices.H-2, 1)
}

func drawHistory(b box, f *Frame) {
	h, remark := &f.History, "a column is a step"
	if h.Scale > 1 {
		remark = Number(float64(h.Scale), 3) + " steps a column"
	}
	a := b.draw("History", remark, "")
	prices, trend, spread, shown := h.parts(a.Rect)
	if len(shown) == 0 {
		a.paragraph(0, "Prices will appear here as time passes.", faint)
		return
	}
	top := 5.0
	for i := range shown {
		top = max(top, float64(shown[i].Spread))
	}
	top = chart.RoundUp(top)
	pixels, left := make([]pixel, 2*prices.H), prices.W-len(shown)
	for i := range shown {
		c := &shown[i]
		c.rasterise(pixels, h.Window)
		for y := range prices.H {
			a.at(prices).paint(left+i, prices.H-1-y, a.blend(pixels[2*y+1], pixels[2*y]))
		}
		a.at(trend).paint(left+i, 0, c.trendCell())
		a.at(spread).bar(left+i, float64(c.Spread)/top*float64(spread.H), faint)
	}
	drawChanges(a.at(prices), shown, left)

	gutter := h.gutter() - 1
	drawPriceLabels(a.at(Rect{a.X, a.Y, gutter, prices.H}), h.Window)
	name := trendName(f.Sources.Params.Rule)
	a.text(max(0, gutter-a.width(name)), prices.H, name+" ", plain)
	a.right(gutter, a.H-1, "s", plain)
	drawHistoryLegend(b.at(Rect{b.X + 1, b.Y + b.H - 1, b.W - 2, 1}), top)
}

func drawHistoryLegend(a area, widest float64) {
	x, scale := 0, " s: spread, 0–"+Number(widest, 2)+" "
	if a.W < 48 {
		scale = " s ≤ " + Number(widest, 2) + " "
	}
	for _, entry := range []struct {
		p    pixel
		name string
	}{{asks, " ask"}, {trade, " trade"}, {bids, " bid"}} {
		a.set(x, 0, ' ', plain)
		if a.paint(x+1, 0, a.blend(entry.p, entry.p)); a.colour && !a.ascii {
			a.set(x+1, 0, '■', pixelInk[entry.p])
		}
		x = a.text(x+2, 0, entry.name, faint)
	}
	a.line(a.text(x, 0, " ", faint), 0, scale, faint)
}

func (c *Column) trendCell() cell {
	switch {
	case c.Up+c.Down == 0:
		return cell{'·', faint, plain}
	case c.Up >= 3*c.Down:
		return cell{'▲', bidInk, plain}
	case c.Down >= 3*c.Up:
		return cell{'▼', askInk, plain}
	}
	return cell{'~', faint, plain} // both, within the column
}

// pixel is half a cell of the price strip. Where two meet, the later one wins.
type pixel uint8

const (
	gap pixel = iota
	bids
	asks
	trade
)

// rasterise fills a column's pixels, the lowest price first.
func (c *Column) rasterise(pixels []pixel, w Window) {
	clear(pixels)
	fill := func(from, to int, p pixel) {
		for i := max(from, 0); i <= min(to, len(pixels)-1); i++ {
			pixels[i] = p
		}
	}
	for side, orders := range c.Orders {
		p, at := bids+pixel(side), 0
		for _, order := range orders {
			if at = w.cellOf(order); at < 0 && p == bids || at >= len(pixels) && p == asks {
				break
			}
			fill(at, at, p)
		}
		if c.More[side] && p == bids {
			fill(0, at, p)
		} else if c.More[side] {
			fill(at, len(pixels), p)
		}
	}
	if c.Low <= c.High {
		fill(w.cellOf(c.Low), w.cellOf(c.High), trade)
	}
}

var pixelInk = [...]ink{gap: plain, bids: bidFill, asks: askFill, trade: strong}

// blend returns the cell that shows two pixels, one above the other.
func (t *Theme) blend(upper, lower pixel) cell {
	switch {
	case upper == gap && lower == gap:
		return cell{}
	case !t.colour || t.ascii:
		p := max(upper, lower)
		return cell{[]rune(" ▒░•")[p], pixelInk[p], plain}
	case upper == asks && lower == asks:
		return cell{'░', askFill, askFill} // looks solid, and still differs from bids when copied as text
	case upper == lower:
		return cell{'█', pixelInk[upper], plain}
	case upper > lower:
		return cell{'▀', pixelInk[upper], pixelInk[lower]}
	}
	return cell{'▄', pixelInk[lower], pixelInk[upper]}
}

// drawChanges marks where the user changed something, and names the latest.
func drawChanges(a area, shown []Column, left int) {
	latest := -1
	for i := range shown {
		if shown[i].Change == "" {
			continue
		}
		latest = i
		for y := range a.H {
			if c := a.cell(left+i, y); c.glyph == '█' && c.fg == bidFill {
				*c = cell{'┊', strong, bidFill}
			} else {
				*c = cell{'┊', strong, c.bg}
			}
		}
	}
	if latest >= 0 {
		name, _, _ := strings.Cut(shown[latest].Change, ",")
		a.text(max(0, left+latest-a.width(name)), 0, name, strong)
	}
}

// drawPriceLabels labels the rows that hold round prices.
func drawPriceLabels(a area, w Window) {
	every := int64(chart.RoundUp(float64(w.Scale) * 2 * float64(max(2, a.H/6))))
	first, _ := w.Span(0)
	last, _ := w.Span(2 * a.H)
	for p := (floorDiv(first-1, every) + 1) * every; p < last; p += every {
		if label := price(p); len(label) <= a.W {
			a.right(a.W, a.H-1-w.cellOf(p)/2, label, faint)
		}
	}
}
