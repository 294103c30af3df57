package live

import (
	"fmt"
	"math"

	"bookscope/internal/text"
	"bookscope/sim"
)

// closing returns the side whose orders a market order would take to close the position.
func (a *Account) closing() sim.Side {
	if a.Position > 0 {
		return sim.Bids
	}
	return sim.Asks
}

// worth returns what closing the position now would bring in, or cost if below 0, by
// trading with the orders of others. No order of the user's own can change that: a
// resting one is left out, and one that trades gets the price that it was valued at.
func (m *moment) worth() (total int64) {
	side := m.Account.closing()
	dir := direction(side)
	left := m.Account.Position * dir
	if left == 0 {
		return 0
	}
	prices, _ := m.Market.Nearest(nil, side, int(left)+len(m.Account.orders))
	last := m.Market.Now().Last
	for _, price := range prices {
		n := min(left, m.Market.Count(side, price, price)-m.Account.restingAt(side, price))
		total, left, last = total+n*price, left-n, price
	}
	// Beyond those, an exclusion book has an order on every tick, or is refilled so.
	total += left * last
	if wall := side == sim.Asks && sim.Lookup("wall").Active(m.Params); !wall && !m.Market.Traits().Stacks {
		total -= dir * left * (left + 1) / 2
	}
	return dir * total
}

// profit is what the user would have gained if they closed the position now.
func (m *moment) profit() float64 { return float64(m.Account.cash + m.worth()) }

// money writes ticks in the currency, with fewer decimals for a large sum.
func money(ticks float64) string {
	if math.Abs(ticks) >= 1e4 {
		return fmt.Sprintf("%.0f", ticks/100)
	}
	return fmt.Sprintf("%.3f", math.Round(10*ticks)/1000+0)
}

// gain is money with its sign.
func gain(ticks float64) string {
	if ticks >= 0.05 {
		return "+" + money(ticks)
	}
	return money(ticks)
}

func signed(n int64) string {
	if n == 0 {
		return "0"
	}
	return fmt.Sprintf("%+d", n)
}

func (d deal) shares() int64    { return max(d.size, -d.size) }
func (d deal) average() float64 { return float64(d.total) / float64(d.shares()) }

func (d deal) verb() string {
	if d.size < 0 {
		return "sold"
	}
	return "bought"
}

// Summary tells the user's latest deal and account, the weightiest first. It is nil before the first order.
func (t *Timeline) Summary() (parts []string) {
	a := &t.Account
	if a.acts == 0 {
		return nil
	}
	if a.Traded() {
		d := a.deals[len(a.deals)-1]
		parts = []string{
			fmt.Sprintf("%s %d, avg %s", d.verb(), d.shares(), text.Price(d.average(), 3)),
			"slippage " + money(math.Abs(d.average()-float64(d.quote))),
		}
	}
	parts = append(parts, "position "+signed(a.Position), "profit "+gain(t.profit()))
	if len(a.orders) > 0 {
		parts = append(parts, fmt.Sprintf("%d resting", len(a.orders)))
	}
	return parts
}
