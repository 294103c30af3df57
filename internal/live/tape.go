package live

import (
	"math"
	"slices"

	"bookscope/internal/data/record"
	"bookscope/sim"
	"bookscope/sim/chart"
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
	columns []chart.Column
	last    int64 // the last price before the next block
	traits  sim.Traits
	source  *record.Record // nil for a model
}

func (t *tape) reset(scale int64, m sim.Market) {
	t.scale, t.columns, t.last, t.traits = scale, t.columns[:0], m.Now().Last, m.Traits()
	t.source = record.Of(m)
}

// half is the steps in the first half of a column.
func (t *tape) half() int64 { return (t.scale + 1) / 2 }

// room returns the steps from now to the end of half a column.
func (t *tape) room(now int64) int64 {
	if now%t.scale < t.half() {
		return t.half() - now%t.scale
	}
	return t.scale - now%t.scale
}

// begin starts a column if the next step needs one. When the tape is full it
// drops the oldest, whose lists the new one takes over.
func (t *tape) begin(now int64) {
	if len(t.columns) > 0 && now%t.scale != 0 {
		return
	}
	fresh := chart.Column{Low: math.MaxInt64, High: math.MinInt64}
	if len(t.columns) == maxColumns {
		old := &t.columns[0]
		fresh.Orders, fresh.Extras.Sizes, fresh.Extras.Path = old.Orders, old.Extras.Sizes, old.Extras.Path[:0]
		t.columns = t.columns[1:]
	}
	if t.source != nil {
		fresh.Replay = &chart.Replay{Lot: t.source.Lot}
	}
	t.columns = append(t.columns, fresh)
}

// latest returns the column in hand, or one that nobody will see.
func (t *tape) latest() *chart.Column {
	if len(t.columns) == 0 {
		return new(chart.Column)
	}
	return &t.columns[len(t.columns)-1]
}

// record adds a block of steps that lie within half a column and end now.
func (t *tape) record(b *sim.Block, now int64) {
	c := t.latest()
	if c.Replay != nil {
		t.replay(c.Replay, now-int64(b.N), now)
	}
	if b.Trades > 0 {
		prices := b.Last[:b.N]
		for len(prices) > 1 && prices[0] == t.last { // still the price of an earlier trade
			prices = prices[1:]
		}
		c.Low, c.High = min(c.Low, slices.Min(prices)), max(c.High, slices.Max(prices))
	}
	t.last = b.Last[b.N-1]

	price := t.last
	if t.traits.NoTrades {
		price = (b.Bid[b.N-1] + b.Ask[b.N-1]) / 2
	}
	if (now-1)%t.scale < t.half() || len(c.Extras.Path) == 0 {
		c.Extras.Path = append(c.Extras.Path[:0], price)
	}
	if (now-1)%t.scale >= t.half() || t.scale == 1 {
		c.Extras.Path = append(c.Extras.Path[:1], price)
	}

	widest, net, moving := c.Spread, int64(0), int64(0)
	for i, trend := range b.Trend[:b.N] {
		widest, net, moving = max(widest, b.Ask[i]-b.Bid[i]-1), net+int64(trend), moving+int64(trend&1)
	}
	c.Spread, c.Up, c.Down = widest, c.Up+(moving+net)/2, c.Down+(moving-net)/2
}

// replay adds the trades and the clock of some steps of a record.
func (t *tape) replay(r *chart.Replay, from, to int64) {
	r.Step = to
	r.Time, r.Clocked = t.source.Time(to)
	for trade := range t.source.Trades(from, to) {
		sum := &r.Trades[trade.Side]
		sum.N, sum.Size = sum.N+1, sum.Size+trade.Size
		share := 1 / float64(sum.N)
		if sum.Size > 0 {
			share = trade.Size / sum.Size
		}
		sum.Price += share * (float64(trade.Price) - sum.Price)
	}
}

// capture notes the book as it stands in the latest column.
func (t *tape) capture(m *moment) {
	c := t.latest()
	for side := range c.Orders {
		c.Orders[side], c.More[side] = m.Market.Nearest(c.Orders[side][:0], sim.Side(side), keptOrders)
		if c.Extras.Sizes[side] = c.Extras.Sizes[side][:0]; t.traits.Stacks {
			for _, price := range c.Orders[side] {
				c.Extras.Sizes[side] = append(c.Extras.Sizes[side], m.Market.Count(sim.Side(side), price, price))
			}
		}
	}
	c.Extras.Wall = t.traits.Length == 0 && sim.Lookup("wall").Active(m.Params)
	c.Extras.Orders = m.Account.Resting()
}

// mark notes a change that the user made in the latest column.
func (t *tape) mark(change string) { t.latest().Change = change }

func (t *tape) markTrade(price int64) {
	c := t.latest()
	c.Low, c.High, c.Extras.Traded, c.Extras.Paid = min(c.Low, price), max(c.High, price), true, price
}
