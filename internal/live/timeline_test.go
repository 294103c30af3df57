package live

import (
	"slices"
	"testing"

	"bookscope/sim"
	"bookscope/sim/lab"
)

// standing is all of a timeline's present that can be compared at a glance.
type standing struct {
	bid, ask, last, position, cash int64
	trend                          int
	params                         sim.Params
}

func momentOf(t *Timeline) standing {
	now := t.Market.Now()
	return standing{now.Bid, now.Ask, now.Last, t.Account.Position, t.Account.cash, now.Trend, t.Params}
}

func preset(name string) sim.Params {
	found, _ := lab.FindPreset(name)
	return found.Params
}

func TestGoingBackAndOnRepeatsTheRunWithItsEdits(t *testing.T) {
	for _, name := range []string{"trend", "sparse", "fat-tails"} {
		book := newTimeline(preset(name), 1, 4)
		book.Advance(50_000)
		start, past := book.Now(), []standing{momentOf(book)}
		for step := range reach {
			book.Advance(1)
			if p := book.Params; step%1024 == 0 {
				p.Eta = 0.02 - p.Eta
				book.change(setParams(p))
			} else if step%1700 == 0 {
				book.change(reverse{})
			} else if step%300 == 0 {
				book.change(marketOrder{sim.Asks, 5})
				book.change(limitOrder{Side: sim.Bids, Price: book.Market.Now().Bid + 1})
			}
			past = append(past, momentOf(book))
		}
		events, measured := slices.Clone(book.Events), book.report().Steps

		for back := reach; back >= 0; back -= 500 {
			if book.seek(start+int64(back), 1); momentOf(book) != past[back] {
				t.Fatalf("%s: step %d is not as it was", name, back)
			}
		}
		if book.report().Steps != 0 {
			t.Errorf("%s: statistics of later steps are shown", name)
		}
		for _, want := range past[1:] {
			if book.Advance(1); momentOf(book) != want {
				t.Fatalf("%s: step %d went another way", name, book.Now()-start)
			}
		}
		if !slices.Equal(book.Events, events) || book.report().Steps != measured {
			t.Errorf("%s: the events or the statistics differ on return", name)
		}
	}
}

func TestThePastTakesBoundedMemory(t *testing.T) {
	book := newTimeline(sim.Default(), 1, 100)
	for range 1000 {
		book.Advance(1000)
		book.change(reverse{})
	}
	if len(book.checkpoints) > 16 || len(book.edits) > 16 || len(book.tape.columns) > maxColumns || book.Now()-book.earliest() < reach {
		t.Errorf("%d checkpoints from step %d, %d edits, %d columns", len(book.checkpoints), book.earliest(), len(book.edits), len(book.tape.columns))
	}
}
