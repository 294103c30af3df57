package views

import (
	"math"
	"slices"

	"bookscope/sim"
	"bookscope/sim/chart"
)

// tradeCell returns the mark of a column's trades against a side, in one of three sizes.
func (t *Theme) tradeCell(side sim.Side, size int) cell {
	glyphs := [2][]rune{sim.Bids: {'▾', '▼', '▼'}, sim.Asks: {'▴', '▲', '▲'}}
	if !t.rich() {
		glyphs = [2][]rune{sim.Bids: {'s', 'S', 'S'}, sim.Asks: {'b', 'B', 'B'}}
	}
	return cell{glyph: glyphs[side][size], fg: [2]ink{sellMark, buyMark}[side], reverse: size == 2 && t.styled()}
}

// drawTrades marks each column's purchases and its sales at their mean price, and returns
// the key. Where the file gives no sizes, a mark grows with the number of trades.
func drawTrades(a area, h *History, shown []Column, lines [2][]int) []legendItem {
	type mark struct {
		x, row int
		side   sim.Side
		amount float64
	}
	sized := slices.ContainsFunc(shown, func(c Column) bool { return c.Replay.Trades[0].Size+c.Replay.Trades[1].Size > 0 })
	var marks []mark
	for i := range shown {
		for side, trades := range shown[i].Replay.Trades {
			if trades.N == 0 {
				continue
			}
			m := mark{a.W - len(shown) + i, h.Window.rowOf(int64(math.Round(trades.Price)), h.stretch), sim.Side(side), trades.Size}
			if m.row == h.Window.rowOf(shown[i].Orders[side][0], h.stretch) {
				m.row = lines[side][i]
			}
			if !sized {
				m.amount = float64(trades.N)
			}
			marks = append(marks, m)
		}
	}
	if len(marks) == 0 {
		return nil
	}

	// The largest are drawn last, and so stay in sight.
	slices.SortStableFunc(marks, func(m, n mark) int { return count(m.amount > n.amount) - count(m.amount < n.amount) })
	unit, large := "+ trades", chart.RoundUp(1.01*max(marks[len(marks)/2].amount, marks[len(marks)-1].amount/1000))
	if sized {
		unit = "+"
	}
	huge := chart.RoundUp(2 * large)
	for _, m := range marks {
		a.overHeat(m.x, a.H-1-m.row, a.tradeCell(m.side, count(m.amount >= large)+count(m.amount >= huge)))
	}
	key := []legendItem{
		{a.tradeCell(sim.Asks, 0), "buy"}, {a.tradeCell(sim.Bids, 0), "sell"},
		{a.tradeCell(sim.Asks, 1), sizeText(large) + unit}, {a.tradeCell(sim.Asks, 2), sizeText(huge) + "+"},
	}
	for i := range key { // the border is not on the heat's ground
		if a.paints() {
			key[i].glyph.bg = ground
		}
	}
	return key[:3+count(a.styled())]
}
