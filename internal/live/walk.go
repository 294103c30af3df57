package live

import (
	"slices"

	"bookscope/sim"
)

// Walk shows a market order going through the book. The order was done in no
// time; the book waits while its trades are revealed one after another.
type Walk struct {
	left   []stamped // the trades that are not yet shown
	stride int
}

func newWalk(events []stamped) *Walk {
	trades := slices.DeleteFunc(slices.Clone(events), func(s stamped) bool { return !isTrade(s.Event) })
	if len(trades) < 2 || trades[0].Price == trades[len(trades)-1].Price {
		return nil
	}
	return &Walk{left: trades[1:], stride: (len(trades) + 9) / 10}
}

// Next returns the walk a frame later, or nil at its end.
func (w *Walk) Next() *Walk {
	if w == nil || len(w.left) <= w.stride {
		return nil
	}
	return &Walk{left: w.left[w.stride:], stride: w.stride}
}

func (w *Walk) hides(s stamped) bool { return w != nil && slices.Contains(w.left, s) }

// Count returns each side's orders between two prices, with those that a walk has yet to reach.
func (s *Session) Count(lo, hi int64) [2]int64 {
	orders := [2]int64{s.Book.Market.Count(sim.Bids, lo, hi), s.Book.Market.Count(sim.Asks, lo, hi)}
	if s.Walk != nil {
		for _, trade := range s.Walk.left {
			if lo <= trade.Price && trade.Price <= hi {
				orders[trade.Side]++
			}
		}
	}
	return orders
}

// Quotes returns the best bid and ask, as far as a walk has come.
func (s *Session) Quotes() (bid, ask int64) {
	now := s.Book.Market.Now()
	quotes := [2]int64{sim.Bids: now.Bid, sim.Asks: now.Ask}
	if s.Walk != nil {
		next := s.Walk.left[0]
		quotes[next.Side] = next.Price
	}
	return quotes[sim.Bids], quotes[sim.Asks]
}
