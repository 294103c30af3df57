package model

import (
	"math"
	"slices"

	"bookscope/sim"
	"bookscope/views"
)

const (
	maxColumns = 512
	// keptOrders a side are more than any panel has pixels, so where a column's
	// list ends, drawing the rest as solid is close to the truth.
	keptOrders = 256
)

// tape records the columns of the history panel.
type tape struct {
	scale   int64 // steps to a column
	columns []views.Column
	last    int64 // the last price before the next block
}

func (t *tape) reset(scale int64) { t.scale, t.columns = scale, t.columns[:0] }

// room returns the steps from now to the end of a column.
func (t *tape) room(now int64) int64 { return t.scale - now%t.scale }

// record adds a block of steps that lie within one column and end at the engine's state.
func (t *tape) record(e *sim.Engine, b *sim.Block) {
	if len(t.columns) == 0 || (e.Time()-int64(b.N))%t.scale == 0 {
		t.open()
	}
	c := &t.columns[len(t.columns)-1]
	if b.Trades > 0 {
		prices := b.Last[:b.N]
		for len(prices) > 1 && prices[0] == t.last { // still the price of an earlier trade
			prices = prices[1:]
		}
		c.Low, c.High = min(c.Low, slices.Min(prices)), max(c.High, slices.Max(prices))
	}
	t.last = e.Last()

	widest, net, moving := c.Spread, int64(0), int64(0)
	for i, trend := range b.Trend[:b.N] {
		widest, net, moving = max(widest, b.Ask[i]-b.Bid[i]-1), net+int64(trend), moving+int64(trend&1)
	}
	c.Spread, c.Up, c.Down = widest, c.Up+(moving+net)/2, c.Down+(moving-net)/2
	for side := range c.Orders {
		c.Orders[side], c.More[side] = e.Nearest(c.Orders[side][:0], sim.Side(side), keptOrders)
	}
}

// open starts a column. When the tape is full it drops the oldest, whose lists
// the new one takes over.
func (t *tape) open() {
	fresh := views.Column{Low: math.MaxInt64, High: math.MinInt64}
	if len(t.columns) == maxColumns {
		fresh.Orders, t.columns = t.columns[0].Orders, t.columns[1:]
	}
	t.columns = append(t.columns, fresh)
}

// mark notes a change that the user made in the latest column.
func (t *tape) mark(change string) {
	if len(t.columns) > 0 {
		t.columns[len(t.columns)-1].Change = change
	}
}
