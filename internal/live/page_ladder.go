package live

import (
	"slices"

	"bookscope/internal/text"
	"bookscope/sim"
	"bookscope/sim/chart"
)

// rungs is the most prices that the ladder lists on each side.
const rungs = 60

func ladderPage() *Page {
	return &Page{
		Name: "ladder", Topic: "trade", Title: "Ladder", About: "The book in numbers: each price, its size and the running total.",
		result: func(s *Session, _ *chart.Sources) Result {
			return Result{Table: s.Book.ladder(), Steps: s.Book.Now(), OfBook: true}
		},
	}
}

func (t *Timeline) ladder() *chart.Table {
	asks, bids := t.rungs(sim.Asks), t.rungs(sim.Bids)
	slices.Reverse(asks)
	table := &chart.Table{Title: "Ladder", Spread: 1 + len(asks), Reading: chart.Reading{Headline: "A side of the book is empty"}}
	middle := []string{"", "", "", ""}
	if now := t.Market.Now(); len(asks) > 0 && len(bids) > 0 {
		empty := text.Count(int(now.Ask-now.Bid-1), "empty tick")
		table.Reading = chart.Reading{Headline: "Spread: " + empty, Detail: "; the quotes are " + text.Count(int(now.Ask-now.Bid), "tick") + " apart"}
		middle[0], middle[1] = "spread", text.Grouped(now.Ask-now.Bid-1)+" empty"
	}
	table.Rows = slices.Concat([][]string{{"", "price", "size", "total"}}, asks, [][]string{middle}, bids)
	return table
}

// rungs returns a side's rows, from its best price outwards.
func (t *Timeline) rungs(side sim.Side) (rows [][]string) {
	prices, more := t.Market.Nearest(nil, side, rungs)
	for more && len(prices) < rungs && len(prices) > 0 { // an endless book goes on tick by tick
		next := prices[len(prices)-1] - direction(side)
		if t.Market.Count(side, next, next) == 0 {
			break
		}
		prices = append(prices, next)
	}
	var total int64
	for _, at := range prices {
		size, name, written := t.Market.Count(side, at, at), sideNames[side], price(at)
		total += size
		if t.Record != nil {
			written = t.Record.Price(float64(at))
		}
		if t.Account.restingAt(side, at) > 0 {
			name = "your " + name + " ★"
		}
		rows = append(rows, []string{name, written, text.Grouped(size), text.Grouped(total)})
	}
	return rows
}
