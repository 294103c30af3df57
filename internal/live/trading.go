package live

import (
	"errors"
	"fmt"
	"math"
	"math/bits"
	"slices"
	"strconv"
	"strings"
	"sync"

	"bookscope/internal/text"
	"bookscope/sim"
	"bookscope/sim/chart"
)

// The size of a user's market order at first, and at most.
const (
	DefaultSize = 8
	MaxSize     = 1024
)

// Trade sends a market order to buy, for Bids, or to sell.
func (s *Session) Trade(side sim.Side) {
	if s.Tradable() {
		before := len(s.Book.recent)
		s.send(marketOrder{opposite(side), s.Size})
		s.Walk = newWalk(s.Book.recent[before:])
	}
}

// Place offers a limit order to a book that is Tradable, and reports whether it was taken.
func (s *Session) Place(order chart.Order) bool {
	before := len(s.Book.recent)
	s.send(limitOrder(order))
	return !slices.ContainsFunc(s.Book.recent[before:], func(ev stamped) bool { return ev.Kind == sim.Blocked })
}

// Cancel withdraws the user's latest order, or says that there is none and reports false.
func (s *Session) Cancel() bool {
	found := s.CancelWithin(math.MinInt64, math.MaxInt64)
	if !found {
		s.Message = "You have no order in the book. " + Key("limit-order") + " places one."
	}
	return found
}

// Tradable reports whether the book takes the user's orders, and says why not.
func (s *Session) Tradable() bool {
	_, ok := s.Book.Market.(sim.Tradable)
	switch {
	case s.Book.Record != nil:
		s.Message = "A record is the past, and takes no orders."
	case !ok:
		s.Message = fmt.Sprintf("The model %s has a fixed number of orders, and takes none by hand.", s.Book.Params.Model)
	}
	return ok
}

// OrderAt returns the order that would rest at a price: a bid below the middle, or an ask.
func (s *Session) OrderAt(price int64) chart.Order {
	if state := s.Book.Market.Now(); 2*price > state.Bid+state.Ask {
		return chart.Order{Side: sim.Asks, Price: price}
	}
	return chart.Order{Side: sim.Bids, Price: price}
}

// CancelWithin withdraws the latest of the user's orders between two prices, and reports whether there was one.
func (s *Session) CancelWithin(lo, hi int64) bool {
	for _, order := range slices.Backward(s.Book.Account.orders) {
		if lo <= order.Price && order.Price <= hi {
			s.send(cancelOrder(order.Order))
			return true
		}
	}
	return false
}

// Resize moves the size of a market order to the next power of two.
func (s *Session) Resize(dir int) {
	size := int64(1) << bits.Len64(uint64(s.Size))
	if dir < 0 {
		size = int64(1) << bits.Len64(uint64(s.Size-1)) / 2
	}
	s.SetSize(max(1, min(size, MaxSize)))
}

// SetSize sets the size of a market order, from 1 to MaxSize.
func (s *Session) SetSize(size int64) {
	s.Size = size
	s.Message = fmt.Sprintf("A market order is now for %d. %s buys and %s sells.", size, Key("buy"), Key("sell"))
}

// ClosePosition trades the whole position away at market. It first withdraws the user's orders that this would take.
func (s *Session) ClosePosition() {
	a := &s.Book.Account
	if a.Position == 0 {
		s.Message = "You have no position to close."
		return
	}
	side, size, before := a.closing(), max(a.Position, -a.Position), len(s.Book.recent)
	for _, order := range a.Resting() {
		if order.Side == side {
			s.send(cancelOrder(order))
		}
	}
	s.Book.news = ""
	s.send(marketOrder{side, size})
	s.Walk = newWalk(s.Book.recent[before:])
	if a.Position == 0 {
		s.Message = "Your position is closed, with a profit of " + gain(a.realised()) + " in all."
	}
}

// farthestOrder keeps a limit order within the reach of the model's own, in ticks from the mid price.
const farthestOrder = 1_000_000

// ParsePrice reads a price as the screen writes it, and returns it in ticks from the start.
func (s *Session) ParsePrice(typed string) (int64, error) {
	now := s.Book.Market.Now()
	v, err := strconv.ParseFloat(strings.ReplaceAll(strings.TrimSpace(typed), ",", "."), 64)
	ticks := 100*v - text.StartPrice
	switch {
	case err != nil || !(math.Abs(ticks-float64(now.Bid)) <= farthestOrder):
		return 0, fmt.Errorf("type a price such as %s", price(now.Bid))
	case math.Abs(ticks-math.Round(ticks)) > 1e-4:
		return 0, errors.New("a price goes in steps of 0.01")
	}
	return int64(math.Round(ticks)), nil
}

// TakesOrders reports whether a model takes orders by hand. It opens the usual market, since the one in question may be huge.
func TakesOrders(model sim.Model) bool { return tradableModels()[model] }

var tradableModels = sync.OnceValue(func() map[sim.Model]bool {
	takes, p := map[sim.Model]bool{}, sim.Default()
	for _, p.Model = range sim.Models() {
		_, takes[p.Model] = sim.Open(p, 1, 0).(sim.Tradable)
	}
	return takes
})
