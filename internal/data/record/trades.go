package record

import (
	"iter"
	"math"
	"slices"

	"bookscope/internal/data/anomaly"
	"bookscope/internal/data/table"
	"bookscope/internal/text"
	"bookscope/sim"
)

// Trade is an order that was taken from the book.
type Trade struct {
	Side  sim.Side // where it rested, so Asks for a purchase
	Price int64    // in ticks
	Size  float64  // in the file's unit; 0 if the file does not say
}

// Trades yields those that the steps after from, up to and including to, bring. Finding the first costs a binary search.
func (r *Record) Trades(from, to int64) iter.Seq[Trade] {
	return func(yield func(Trade) bool) {
		first := r.tradesBy(from)
		if r.uncounted { // the first price in a column of last prices may be from before the record
			first = max(first, 1)
		}
		for i, end := first, r.tradesBy(to); i < end; i++ {
			if !yield(r.trade(int(r.trades[i]))) {
				return
			}
		}
	}
}

// tradesBy counts the trades in this many steps.
func (r *Record) tradesBy(steps int64) int {
	if steps <= 0 {
		return 0
	}
	n, _ := slices.BinarySearch(r.trades, r.steps[r.shown(steps)]+1)
	return n
}

func (r *Record) trade(row int) Trade {
	t := Trade{Price: int64(r.prices[row])}
	if r.messages != nil {
		t.Side = r.messages[row].side()
	} else {
		t.Side = r.nearerSide(r.prices[row], max(0, row-1))
	}
	if r.volumes != nil && !r.uncounted && r.volumes[row] > 0 {
		t.Size = float64(r.volumes[row])
	}
	return t
}

// nearerSide is the side whose quote on a row is nearer to a price.
func (r *Record) nearerSide(price float64, row int) sim.Side {
	bid, ask := r.quotes[sim.Bids][row], r.quotes[sim.Asks][row]
	if 2*price > bid+ask || math.IsNaN(bid) && price >= ask || math.IsNaN(ask) && price > bid {
		return sim.Asks
	}
	return sim.Bids
}

// findTrades reads the messages, or else the column of last prices. If that has holes, each price
// in it is a trade. If every row repeats the last price, only a change shows one.
func (r *Record) findTrades() {
	if r.messages != nil {
		r.findTradeMessages()
		return
	}
	first := slices.IndexFunc(r.prices, func(v float64) bool { return !math.IsNaN(v) })
	if first < 0 {
		r.prices, r.volumes = nil, nil
		return
	}
	holes := 0
	for _, v := range r.prices[first:] {
		if math.IsNaN(v) {
			holes++
		}
	}
	r.uncounted = 20*holes < len(r.prices)-first // a few are only missing values
	previous := math.NaN()
	for i, v := range r.prices {
		if !math.IsNaN(v) && (!r.uncounted || v != previous) {
			r.trades, previous = table.Append(r.trades, int32(i)), v
		}
	}
}

// findTradeMessages also owns up to what is not taken for a trade.
func (r *Record) findTradeMessages() {
	var hidden, auctions anomaly.Tally
	for i, m := range r.messages {
		switch m.action() {
		case traded:
			r.trades = table.Append(r.trades, int32(i))
		case hiddenTrade:
			hidden.Add(r.times.Lines[i])
		case auction:
			auctions.Add(r.times.Lines[i])
		}
	}
	if hidden.N > 0 {
		r.warn("%s (%s) left the visible book alone: each is a step, but not a trade", text.Count(hidden.N, "hidden trade"), hidden.Lines())
	}
	if auctions.N > 0 {
		r.warn("%s (%s): each is a step, but not a trade", text.Count(auctions.N, "auction"), auctions.Lines())
	}
}
