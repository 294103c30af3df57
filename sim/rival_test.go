package sim

import (
	"maps"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

// anyRival draws valid parameters of a cited model, often at the ends of their ranges.
func anyRival(t *rapid.T, m Model) Params {
	p := Default()
	p.Model = m
	for _, q := range models[m].params {
		stops := slices.DeleteFunc(slices.Clone(q.stops), func(v float64) bool { return v > 100 })
		v := rapid.SampledFrom(stops).Draw(t, q.Name)
		if q.Whole && rapid.Bool().Draw(t, "between stops") {
			v++
		}
		p = q.With(p, v)
	}
	if err := p.Validate(); err != nil {
		t.Fatal(err)
	}
	return p
}

func anyModel(t *rapid.T) Model { return rapid.SampledFrom(Models()[1:]).Draw(t, "model") }

func TestRivalsRunTheSameAtAnyBatchSizeAndInACopy(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		model, seed := anyModel(t), rapid.Uint64().Draw(t, "seed")
		p := anyRival(t, model)
		traced, batched := Open(p, seed, 0), Open(p, seed, 0)
		for range 3 {
			copied := traced.Copy()
			want, wantCounts := history(traced, 300, 0)
			for _, m := range []Market{batched, copied} {
				got, counts := history(m, 300, rapid.IntRange(1, 300).Draw(t, "batch"))
				if !slices.Equal(got, want) || counts != wantCounts {
					t.Fatalf("the runs differ: %+v and %+v", counts, wantCounts)
				}
			}
			if i := slices.IndexFunc(want, func(s state) bool { return s.bid >= s.ask }); i >= 0 {
				t.Fatalf("crossed: %+v", want[i])
			}
			p = anyRival(t, model)
			traced.Set(p)
			batched.Set(p)
		}
	})
}

// resting lists a side's orders by price, through the Market interface.
func resting(t *rapid.T, m Market, s Side) map[int64]int64 {
	orders := map[int64]int64{}
	prices, more := m.Nearest(nil, s, 1e6)
	for _, price := range prices {
		orders[price] = m.Count(s, price, price)
	}
	if best := [2]int64{m.Now().Bid, m.Now().Ask}[s]; more || len(prices) > 0 && prices[0] != best {
		t.Fatalf("the best is %d, and the orders %v", best, prices)
	}
	return orders
}

func TestMaslovsBookFollowsItsEventsWhenTradedIn(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, b := Open(anyRival(t, Maslov), rapid.Uint64().Draw(t, "seed"), 0).Copy().(Tradable), new(Block)
		want := [2]map[int64]int64{{}, {}}
		for range 200 {
			s, price := Side(rapid.IntRange(0, 1).Draw(t, "side")), m.Now().Last+rapid.Int64Range(-3, 3).Draw(t, "tick")
			act := []func() []Event{
				func() []Event { return m.Trace(b) }, func() []Event { return m.Place(s, price) },
				func() []Event { return m.Cancel(s, price) }, func() []Event { return m.Take(s) },
			}[rapid.IntRange(0, 5).Draw(t, "action")%4]
			for _, ev := range act() {
				if want[ev.Side][ev.Price] += 2*int64(bit(ev.Kind == Placed)) - 1; want[ev.Side][ev.Price] == 0 {
					delete(want[ev.Side], ev.Price)
				}
			}
			if now := m.Now(); now.Bid >= now.Ask || !maps.Equal(resting(t, m, Bids), want[Bids]) || !maps.Equal(resting(t, m, Asks), want[Asks]) {
				t.Fatalf("%+v, and the events give %v", now, want)
			}
		}
	})
}

func TestOnlyAnOpenBookIsTradable(t *testing.T) {
	for model, want := range map[Model]bool{Exclusion: true, Maslov: true, Bak: false, Willmann: false} {
		if _, got := Open(Params{Model: model}, 1, 0).(Tradable); got != want {
			t.Errorf("%s: %v", model, got)
		}
	}
}

func TestBakKeepsItsTraders(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := anyRival(t, Bak)
		m, n := Open(p, 1, 0), int64(traders.Get(p))
		history(m, 200, 200)
		if bids, asks := m.Count(Bids, -1000, 1000), m.Count(Asks, -1000, 1000); bids != n/2 || bids+asks != n {
			t.Fatalf("%d bids and %d asks", bids, asks)
		}
		resting(t, m, Bids)
		resting(t, m, Asks)
	})
}

func TestMaslovForgetsItsOldestOrders(t *testing.T) {
	m := Open(Params{Model: Maslov, Lifetime: None, Limit: 1}, 1, 0)
	for b := new(Block); m.Now().Time < maxOrders+5000; b.Reset() {
		m.Run(b, BlockSize)
	}
	if stored := m.Now().Stored; stored > maxOrders+1 {
		t.Errorf("%d orders stored", stored)
	}
}
