package sim

import (
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestOrdersByHand(t *testing.T) {
	var e Tradable = New(Default(), 1, 0)
	expect := func(got []Event, bid, ask int64, want ...Event) {
		t.Helper()
		if now := e.Now(); !slices.Equal(got, want) || now.Bid != bid || now.Ask != ask {
			t.Errorf("got %v and %+v, want %v, bid %d, ask %d", got, now, want, bid, ask)
		}
	}
	expect(e.Take(Asks), 0, 2, Event{Taken, Asks, 1})
	expect(e.Cancel(Asks, 2), 0, 3, Event{Cancelled, Asks, 2})
	expect(e.Place(Bids, 2), 2, 3, Event{Placed, Bids, 2})
	expect(e.Place(Bids, 2), 2, 3, Event{Blocked, Bids, 2})
	expect(e.Place(Bids, -7), 2, 3, Event{Blocked, Bids, -7})
	expect(e.Cancel(Bids, -7), 2, 3, Event{Cancelled, Bids, -7})
	expect(e.Cancel(Bids, -7), 2, 3)
	expect(e.Place(Bids, -7), 2, 3, Event{Placed, Bids, -7})
	expect(e.Place(Asks, -50), 0, 3, Event{Crossed, Bids, 2})

	e = New(Params{Wall: true}, 1, 0)
	expect(e.Take(Bids), -1, 1, Event{Taken, Bids, 0})
	expect(e.Take(Asks), -1, 1, Event{Taken, Asks, 1})
	expect(e.Place(Asks, 0), -1, 1, Event{Blocked, Asks, 0})
	expect(e.Cancel(Asks, 1), -1, 1)
}

func TestBookStaysSoundWhenTradedIn(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := anyParams(t)
		p.Wall = false
		e, b := New(p, rapid.Uint64().Draw(t, "seed"), 0), new(Block)
		ledgers := [2]*ledger{newLedger(&e.sides[Bids]), newLedger(&e.sides[Asks])}
		for range 200 {
			s, price := Side(rapid.IntRange(0, 1).Draw(t, "side")), e.Bid()+rapid.Int64Range(-12, 12).Draw(t, "tick")
			act := []func() []Event{
				func() []Event { return e.Take(s) }, func() []Event { return e.Place(s, price) },
				func() []Event { return e.Cancel(s, price) }, func() []Event { return e.Trace(b) },
			}[rapid.IntRange(0, 3).Draw(t, "action")]
			for _, ev := range act() {
				ledgers[ev.Side].apply(t, ev)
			}
			if e.Bid() >= e.Ask() {
				t.Fatalf("crossed: bid %d, ask %d", e.Bid(), e.Ask())
			}
			ledgers[Bids].check(t, &e.sides[Bids])
			ledgers[Asks].check(t, &e.sides[Asks])
		}
	})
}
