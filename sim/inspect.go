package sim

import "math/bits"

// Count returns the number of a side's orders at prices from lo to hi.
func (e *Engine) Count(s Side, lo, hi int64) int64 {
	if s == Asks {
		lo, hi = -hi, -lo
	}
	return e.sides[s].count(lo, hi)
}

// Stored returns the number of orders held in memory: all but the endless part.
func (e *Engine) Stored() int { return e.sides[Bids].live + e.sides[Asks].live }

// Nearest appends the prices of at most limit orders of a side, best first.
// It reports whether the side goes on beyond them. Of an endless part it gives
// the first order alone.
func (e *Engine) Nearest(prices []int64, s Side, limit int) (_ []int64, more bool) {
	q := &e.sides[s]
	for i := len(q.slots) - 1; i >= 0 && limit > 0; i-- {
		if !q.slots[i].dead() {
			prices = append(prices, s.price(q.slots[i].rank()))
			limit--
		}
	}
	if q.endless && limit > 0 {
		prices = append(prices, s.price(q.floor))
	}
	return prices, q.endless || limit == 0
}

// Octaves counts orders by their distance Δ behind the best: element k those
// with 2^(k−1) ≤ Δ < 2^k, and element 0 the best itself.
type Octaves [65]int64

// CountBids adds the stored bids to o.
func (e *Engine) CountBids(o *Octaves) {
	q := &e.sides[Bids]
	for _, s := range q.slots {
		o[bits.Len64(uint64(q.best-s.rank()))] += int64(bit(!s.dead()))
	}
}
