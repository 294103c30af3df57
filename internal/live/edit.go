package live

import (
	"fmt"
	"slices"

	"bookscope/internal/text"
	"bookscope/sim"
	"bookscope/sim/chart"
)

// edit is something that the user does to the book between two steps. It is kept,
// so that going back undoes it and going on repeats it.
type edit interface{ apply(t *Timeline) }

type (
	setParams   sim.Params
	reverse     struct{}
	limitOrder  chart.Order
	cancelOrder chart.Order
	marketOrder struct {
		against sim.Side
		size    int64
	}
)

func (p setParams) apply(t *Timeline) {
	t.tape.mark(chart.Difference(sim.Params(p), t.Params))
	if t.Params = sim.Params(p); t.Record == nil {
		t.Market.(sim.Tunable).Set(t.Params)
	}
}

// reversible is a market whose trend can be turned round by hand.
type reversible interface{ Reverse() }

func (reverse) apply(t *Timeline) {
	t.Market.(reversible).Reverse()
	t.tape.mark("reversed")
}

func (o marketOrder) apply(t *Timeline) {
	traded, resting := int64(0), len(t.Account.orders)
	for range o.size {
		for _, ev := range t.Market.(sim.Tradable).Take(o.against) {
			t.own(ev, traded == 0)
			if isTrade(ev) {
				traded++
			}
		}
	}
	switch side, own := sideNames[o.against], resting-len(t.Account.orders); {
	case traded == 0:
		t.news = fmt.Sprintf("Nothing traded: there is no %s to take.", side)
	case traded < o.size:
		t.news = fmt.Sprintf("Only %d of %d traded: no %s is left.", traded, o.size, side)
	case own > 0:
		t.news = fmt.Sprintf("You traded with yourself: you took %d of your own %ss.", own, side)
	}
}

func (o limitOrder) apply(t *Timeline) {
	ahead, at := t.Market.Count(o.Side, o.Price, o.Price), sideNames[o.Side]+" at "+price(o.Price)
	for _, ev := range t.Market.(sim.Tradable).Place(o.Side, o.Price) {
		switch t.own(ev, true); {
		case ev.Kind == sim.Placed:
			t.Account.orders = append(t.Account.orders, restingOrder{chart.Order(o), ahead})
			t.news = "Your " + at + " rests in the book."
		case ev.Kind == sim.Crossed:
			t.news = "Your " + at + " reached the other side, and traded at " + price(ev.Price) + "."
		case ev.Kind == sim.Blocked && t.Params.Wall && o.Side == sim.Asks:
			t.news = "Blocked: the asks are a fixed wall, and none can be added."
		case ev.Kind == sim.Blocked && t.Params.Dense():
			t.news = "Blocked: " + price(o.Price) + " is taken. This book is full, so only the spread has empty ticks; the preset sparse has gaps."
		case ev.Kind == sim.Blocked:
			t.news = "Blocked: " + price(o.Price) + " is taken, and a tick holds one order. Choose an empty one."
		}
	}
}

func (o cancelOrder) apply(t *Timeline) {
	for _, ev := range t.Market.(sim.Tradable).Cancel(o.Side, o.Price) {
		t.own(ev, false)
	}
	for i, order := range slices.Backward(t.Account.orders) {
		if order.Order == chart.Order(o) {
			t.Account.orders = slices.Delete(t.Account.orders, i, i+1)
			break
		}
	}
	t.news = "Your " + sideNames[o.Side] + " at " + price(o.Price) + " is cancelled."
}

var sideNames = [2]string{sim.Bids: "bid", sim.Asks: "ask"}

func price(ticks int64) string { return text.Price(float64(ticks), 2) }

// own follows an event of the user's own order.
func (t *Timeline) own(ev sim.Event, first bool) {
	if ev.Kind != sim.Blocked {
		t.Account.acts++
	}
	if t.remember(ev, ev.Kind != sim.Refilled); isTrade(ev) {
		t.Account.notice(ev)
		t.Account.took(ev, first, t.Now())
		t.tape.markTrade(ev.Price)
	}
}

// witness follows an event of the market's.
func (t *Timeline) witness(ev sim.Event) {
	mine := t.Account.notice(ev)
	switch t.remember(ev, mine); {
	case mine && isTrade(ev):
		t.Account.begin(deal{size: direction(ev.Side), total: ev.Price, quote: ev.Price, time: t.Now(), rested: true})
		t.tape.markTrade(ev.Price)
		t.news = "Your " + sideNames[ev.Side] + " at " + price(ev.Price) + " has traded."
	case mine:
		t.news = "Your " + sideNames[ev.Side] + " at " + price(ev.Price) + " was cancelled by the model, as any order may be."
	}
}
