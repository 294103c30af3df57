package sim

import (
	"maps"
	"math"
	"testing"

	"pgregory.net/rapid"
)

// watcher follows a book from its events alone.
type watcher struct {
	resting  [2]map[int64]bool // by rank
	fleeting map[Event]bool    // as the events that would cancel them
}

func (w watcher) see(ev Event, byHand bool) {
	rank, withdrawal := ev.Side.price(ev.Price), Event{Cancelled, ev.Side, ev.Price}
	switch ev.Kind {
	case Blocked:
	case Placed, Refilled:
		best := int64(math.MinInt64)
		for other := range w.resting[ev.Side] {
			best = max(best, other)
		}
		if ev.Kind == Placed && rank > best && !byHand {
			w.fleeting[withdrawal] = true
		}
		w.resting[ev.Side][rank] = true
	default:
		delete(w.resting[ev.Side], rank)
		delete(w.fleeting, withdrawal)
	}
}

// At f = 1 every order that a step places ahead of the best is fleeting. The next step
// must first withdraw those that are left, and no other, whatever happened in between.
func TestAStepBeginsByWithdrawingExactlyTheFleetingOrders(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := anyParams(t)
		p.Fleeting, p.Wall, p.Eta, p.C0, p.C1 = 1, false, max(p.Eta, 0.1), min(p.C0, 2), 0
		e := New(p, rapid.Uint64().Draw(t, "seed"), 0)
		w := watcher{[2]map[int64]bool{{}, {}}, map[Event]bool{}}
		for depth := range int64(startOrders) {
			w.resting[Bids][-depth], w.resting[Asks][-1-depth] = true, true
		}
		idle := Params{Rule: RuleConst} // in which a step does nothing else
		for range 100 {
			for _, ev := range e.Trace(new(Block)) {
				w.see(ev, false)
			}
			for range rapid.IntRange(0, 3).Draw(t, "orders by hand") {
				s, act := Side(rapid.IntRange(0, 1).Draw(t, "side")), e.Place
				if rapid.Bool().Draw(t, "cancel") {
					act = e.Cancel
				}
				for _, ev := range act(s, s.price(e.sides[s].best+rapid.Int64Range(-2, 2).Draw(t, "tick"))) {
					w.see(ev, true)
				}
			}
			copied, withdrawn := e.Clone(), map[Event]bool{}
			copied.Set(idle)
			for _, ev := range copied.Trace(new(Block)) {
				withdrawn[ev] = true
			}
			if !maps.Equal(withdrawn, w.fleeting) {
				t.Fatalf("withdrew %v, not %v", withdrawn, w.fleeting)
			}
		}
	})
}

func TestAFleetingOrdersMarkStaysWithThatOrderAndThatCopy(t *testing.T) {
	e := New(Params{Fleeting: 1}, 1, 0)
	e.Take(Asks)
	e.Take(Asks)
	e.depositInFront(Bids)
	copied := e.Clone()

	e.trade(Bids, Taken)
	e.params.Fleeting = math.SmallestNonzeroFloat64
	e.depositInFront(Bids) // on the same tick, and it lasts
	e.params.Fleeting = 1
	e.depositInFront(Bids)

	e.withdrawFleeting()
	copied.withdrawFleeting()
	if e.Bid() != 1 || copied.Bid() != 0 {
		t.Errorf("the best bid is %d, and %d in the copy", e.Bid(), copied.Bid())
	}
}
