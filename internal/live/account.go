package live

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"bookscope/internal/text"
	"bookscope/sim"
	"bookscope/sim/chart"
)

// Account is the user's part in the book. Prices are in ticks from the start.
type Account struct {
	acts     int // orders that have changed the book, and cancellations
	Position int64
	cash     int64
	orders   []restingOrder // oldest first
	deal     deal           // the latest
}

type restingOrder struct {
	chart.Order
	ahead int64 // orders on its tick that go before it
}

// deal is the trades of one order.
type deal struct {
	size  int64 // below 0 for a sale
	total int64 // of the prices
	quote int64 // the best price on offer before it
}

func (a Account) clone() Account {
	a.orders = slices.Clone(a.orders)
	return a
}

func isTrade(ev sim.Event) bool { return ev.Kind == sim.Taken || ev.Kind == sim.Crossed }

// direction is what a user's order on a side adds to the position when it trades.
func direction(s sim.Side) int64 { return [2]int64{sim.Bids: 1, sim.Asks: -1}[s] }

func opposite(s sim.Side) sim.Side { return [2]sim.Side{sim.Bids: sim.Asks, sim.Asks: sim.Bids}[s] }

func (a *Account) book(dir, price int64) {
	a.Position, a.cash = a.Position+dir, a.cash-dir*price
}

// took enters a trade that the user's own order made with a resting one.
func (a *Account) took(ev sim.Event, first bool) {
	if first {
		a.deal = deal{quote: ev.Price}
	}
	dir := -direction(ev.Side)
	a.book(dir, ev.Price)
	a.deal.size, a.deal.total = a.deal.size+dir, a.deal.total+ev.Price
}

// notice follows an event, and reports whether it ended one of the user's orders.
func (a *Account) notice(ev sim.Event) bool {
	if !isTrade(ev) && ev.Kind != sim.Cancelled {
		return false
	}
	ended := -1
	for i := range a.orders {
		if o := &a.orders[i]; o.Side == ev.Side && o.Price == ev.Price {
			if o.ahead--; o.ahead < 0 {
				ended = i
			}
		}
	}
	if ended < 0 {
		return false
	}
	if a.orders = slices.Delete(a.orders, ended, ended+1); isTrade(ev) {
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

// money writes ticks in the currency, with fewer decimals for a large sum.
func money(ticks float64) string {
	if math.Abs(ticks) >= 1e4 {
		return fmt.Sprintf("%.0f", ticks/100)
	}
	return fmt.Sprintf("%.3f", ticks/100+0)
}

// summary tells the latest deal and the account, with the position valued at a price.
func (a *Account) summary(value float64) []string {
	if a.acts == 0 {
		return nil
	}
	var parts []string
	if size := float64(max(a.deal.size, -a.deal.size)); size > 0 {
		verb, average := "bought", float64(a.deal.total)/size
		if a.deal.size < 0 {
			verb = "sold"
		}
		slippage := max(average-float64(a.deal.quote), float64(a.deal.quote)-average)
		parts = append(parts, fmt.Sprintf("%s %.0f, avg %s", verb, size, text.Price(average, 3)), "slippage "+money(slippage))
	}
	profit := money(float64(a.cash) + float64(a.Position)*value)
	if profit != money(0) && profit[0] != '-' {
		profit = "+" + profit
	}
	parts = append(parts, strings.Replace(fmt.Sprintf("position %+d", a.Position), "+0", "0", 1), "profit "+profit)
	if len(a.orders) > 0 {
		parts = append(parts, fmt.Sprintf("%d resting", len(a.orders)))
	}
	return parts
}
