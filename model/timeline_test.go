package model

import (
	"fmt"
	"testing"

	"bookscope/internal/live"
	"bookscope/sim"
)

// standing is all of a timeline's present that can be compared at a glance.
type standing struct {
	bid, ask, last, position int64
	account                  string
	trend                    int
	params                   sim.Params
}

func momentOf(t *live.Timeline) standing {
	now := t.Market.Now()
	return standing{now.Bid, now.Ask, now.Last, t.Account.Position, fmt.Sprint(t.Summary()), now.Trend, t.Params}
}

func TestAChangeInThePastBranches(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.press(">> A >> <<<")
	s.shows("step 100 (−300)", "α 0.44", "At this step")
	s.press("d >>>")
	s.shows("step 400 ", "α 0.44", "δ 0.49")

	straight := newScreen(t, sim.Default())
	straight.press("> d >>>")
	if momentOf(s.live.Book) != momentOf(straight.live.Book) {
		t.Error("the branch is not the run that the same change would have given")
	}
	s.press("<<<<<")
	s.shows("step 0", "as far back")
}
