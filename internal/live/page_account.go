package live

import (
	"slices"

	"bookscope/internal/text"
	"bookscope/sim"
	"bookscope/sim/chart"
)

func accountPage() *Page {
	return &Page{
		Name: "account", Topic: "trade", Title: "Your account", About: "Your open orders, fills and profit. Close your position there.", lacks: takesNoOrders,
		result: func(s *Session, _ *chart.Sources) Result {
			return Result{Table: s.Book.statement(), Steps: s.Book.Now(), OfBook: true}
		},
	}
}

func takesNoOrders(p sim.Params) string {
	if TakesOrders(p.Model) {
		return ""
	}
	return "The model " + p.Model.String() + " takes no orders by hand."
}

func (t *Timeline) statement() *chart.Table {
	a := &t.Account
	table := &chart.Table{Title: "Your account", Reading: chart.Reading{Headline: "No orders yet"}}
	switch {
	case t.Record != nil:
		table.Notes = []string{"A record is the past, and takes no orders."}
		return table
	case a.acts == 0:
		table.Notes = []string{"Buy, sell or place a limit order: the menu has them all, under Trading."}
		return table
	}
	table.Reading = chart.Reading{
		Headline: "Position " + signed(a.Position) + ", profit " + gain(t.profit()),
		Detail:   ": " + gain(a.realised()) + " realised and " + gain(t.profit()-a.realised()) + " unrealised",
	}
	table.Rows = [][]string{{"", "size", "price", "step"}}
	for _, o := range slices.Backward(a.orders) {
		table.Rows = append(table.Rows, []string{"open " + sideNames[o.Side] + " ★", "1", price(o.Price), ""})
	}
	for _, d := range slices.Backward(a.deals) {
		how := map[bool]string{true: ", resting", false: " at once"}[d.rested]
		table.Rows = append(table.Rows, []string{d.verb() + how, text.Grouped(d.shares()), text.Price(d.average(), 3), text.Grouped(d.time)})
	}
	table.Notes = []string{"Realised profit is on shares that you have both bought and sold. Unrealised is what closing the rest now would add, by trading with the orders of others."}
	if a.Position != 0 {
		table.Offer, table.Action = "close position", "close-position"
	}
	return table
}
