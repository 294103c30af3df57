package live

import (
	"slices"

	"bookscope/sim"
	"bookscope/sim/chart"
)

// Account is the user's part in the book. Prices are in ticks from the start.
type Account struct {
	Position int64

	acts   int // orders that have changed the book, and cancellations
	cash   int64
	cost   float64        // the average price at which the position was opened
	orders []restingOrder // oldest first
	deals  []deal         // the latest, oldest first
}

// keptDeals is more than any screen has rows.
const keptDeals = 200

type restingOrder struct {
	chart.Order
	ahead int64 // orders on its tick that go before it
}

// deal is the trades of one order.
type deal struct {
	size   int64 // below 0 for a sale
	total  int64 // of the prices
	quote  int64 // the best price on offer before it
	time   int64
	rested bool // it was a limit order that others took
}

func (a Account) clone() Account {
	a.orders, a.deals = slices.Clone(a.orders), slices.Clone(a.deals)
	return a
}

func isTrade(ev sim.Event) bool { return ev.Kind == sim.Taken || ev.Kind == sim.Crossed }

// direction is what a user's order on a side adds to the position when it trades.
func direction(s sim.Side) int64 { return [2]int64{sim.Bids: 1, sim.Asks: -1}[s] }

func opposite(s sim.Side) sim.Side { return [2]sim.Side{sim.Bids: sim.Asks, sim.Asks: sim.Bids}[s] }

// book enters one share, bought for dir 1 or sold for −1.
func (a *Account) book(dir, price int64) {
	switch held := float64(a.Position * dir); {
	case held >= 0:
		a.cost = (a.cost*held + float64(price)) / (held + 1)
	case held == -1:
		a.cost = 0
	}
	a.Position, a.cash = a.Position+dir, a.cash-dir*price
}

func (a *Account) begin(d deal) { a.deals = append(a.deals[max(0, len(a.deals)+1-keptDeals):], d) }

// Traded reports whether the user has bought or sold.
func (a *Account) Traded() bool { return len(a.deals) > 0 }

// realised is the profit on the shares that have been bought and sold again, at average cost.
func (a *Account) realised() float64 { return float64(a.cash) + float64(a.Position)*a.cost }

// restingAt counts the user's orders of a side at a price.
func (a *Account) restingAt(side sim.Side, price int64) (n int64) {
	for _, o := range a.orders {
		if o.Side == side && o.Price == price {
			n++
		}
	}
	return n
}

// took enters a trade that the user's own order made with a resting one.
func (a *Account) took(ev sim.Event, first bool, time int64) {
	if first {
		a.begin(deal{quote: ev.Price, time: time})
	}
	dir, d := -direction(ev.Side), &a.deals[len(a.deals)-1]
	a.book(dir, ev.Price)
	d.size, d.total = d.size+dir, d.total+ev.Price
}

// notice follows an event, and reports whether it ended one of the user's orders.
func (a *Account) notice(ev sim.Event) bool {
	if !isTrade(ev) && ev.Kind != sim.Cancelled {
		return false
	}
	ended := -1
	for i := range a.orders {
		if o := &a.orders[i]; o.Side == ev.Side && o.Price == ev.Price {
			o.ahead--
			if o.ahead < 0 {
				ended = i
			}
		}
	}
	if ended < 0 {
		return false
	}
	a.orders = slices.Delete(a.orders, ended, ended+1)
	if isTrade(ev) {
		a.book(direction(ev.Side), ev.Price)
	}
	return true
}

// Resting returns the user's orders in the book, oldest first.
func (a *Account) Resting() []chart.Order {
	var orders []chart.Order
	for _, o := range a.orders {
		orders = append(orders, o.Order)
	}
	return orders
}
