package model

import (
	"slices"
	"testing"

	"bookscope/sim"
)

// standing is all of a timeline's present that can be compared at a glance.
type standing struct {
	bid, ask, last, position, cash int64
	trend                          int
	params                         sim.Params
}

func momentOf(t *timeline) standing {
	now := t.market.Now()
	return standing{now.Bid, now.Ask, now.Last, t.account.position, t.account.cash, now.Trend, t.params}
}

func TestGoingBackAndOnRepeatsTheRunWithItsEdits(t *testing.T) {
	for _, name := range []string{"trend", "sparse", "fat-tails"} {
		book := newTimeline(preset(name), 1, 4)
		book.advance(50_000)
		start, past := book.now(), []standing{momentOf(book)}
		for step := range reach {
			book.advance(1)
			if p := book.params; step%1024 == 0 {
				p.Eta = 0.02 - p.Eta
				book.change(setParams(p))
			} else if step%1700 == 0 {
				book.change(reverse{})
			} else if step%300 == 0 {
				book.change(marketOrder{sim.Asks, 5})
				book.change(limitOrder{Side: sim.Bids, Price: book.market.Now().Bid + 1})
			}
			past = append(past, momentOf(book))
		}
		events, measured := slices.Clone(book.events), book.report().Steps

		for back := reach; back >= 0; back -= 500 {
			if book.seek(start+int64(back), 1); momentOf(book) != past[back] {
				t.Fatalf("%s: step %d is not as it was", name, back)
			}
		}
		if book.report().Steps != 0 {
			t.Errorf("%s: statistics of later steps are shown", name)
		}
		for _, want := range past[1:] {
			if book.advance(1); momentOf(book) != want {
				t.Fatalf("%s: step %d went another way", name, book.now()-start)
			}
		}
		if !slices.Equal(book.events, events) || book.report().Steps != measured {
			t.Errorf("%s: the events or the statistics differ on return", name)
		}
	}
}

func TestAChangeInThePastBranches(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.press(">> A >> <<<")
	s.shows("step 100 (−300)", "α 0.44", "At this step")
	s.press("d >>>")
	s.shows("step 400 ", "α 0.44", "δ 0.49")

	straight := newScreen(t, sim.Default())
	straight.press("> d >>>")
	if momentOf(s.book) != momentOf(straight.book) {
		t.Error("the branch is not the run that the same change would have given")
	}
	s.press("<<<<<")
	s.shows("step 0", "as far back")
}

func TestThePastTakesBoundedMemory(t *testing.T) {
	book := newTimeline(sim.Default(), 1, 100)
	for range 1000 {
		book.advance(1000)
		book.change(reverse{})
	}
	if len(book.checkpoints) > 16 || len(book.edits) > 16 || len(book.tape.columns) > maxColumns || book.now()-book.earliest() < reach {
		t.Errorf("%d checkpoints from step %d, %d edits, %d columns", len(book.checkpoints), book.earliest(), len(book.edits), len(book.tape.columns))
	}
}
