package live

import (
	"slices"
	"strings"
	"testing"

	"bookscope/sim"
	"bookscope/sim/chart"
)

func open(p sim.Params) *Session {
	return New(Start{Params: p, Seed: 7, Speed: DefaultSpeed, Paused: true})
}

// work runs the session's jobs until there are none.
func work(s *Session) {
	for jobs := s.Jobs(); len(jobs) > 0; jobs = s.Jobs() {
		for _, job := range jobs {
			job()()
		}
	}
}

func TestASessionNeedsNoScreen(t *testing.T) {
	s := open(sim.Default())
	s.Repeatable = true
	s.StepBy(500)
	s.Trade(sim.Bids)
	work(s)
	s.Pin()
	s.Nudge(sim.Lookup("p"), 1)
	work(s)
	plot := s.Result().Plot
	pinned := slices.ContainsFunc(plot.Series, func(c chart.Series) bool { return c.Label == "with p 0.01" })
	if !strings.HasPrefix(plot.Reading.Headline, "H peaks at 0.7") || !pinned || s.Book.Account.Position != DefaultSize {
		t.Errorf("%q, pinned %v, position %d", plot.Reading, pinned, s.Book.Account.Position)
	}
	s.Undo()
	if s.Book.Params != sim.Default() || s.Book.Now() != 500 {
		t.Errorf("undoing left %+v at step %d", s.Book.Params, s.Book.Now())
	}
}

func TestAResultOfOldParametersIsDropped(t *testing.T) {
	s := open(sim.Default())
	deliver, old := s.Jobs()[0](), s.Background
	s.Nudge(sim.Lookup("alpha"), -1)
	s.Result()
	deliver()
	if old.Long.Begun || s.Background.Long.Begun || old.Long.ctx.Err() == nil {
		t.Error("the old run delivered, or goes on")
	}
}

// In Maslov's model a tick holds a queue, which trades oldest first.
func TestAUsersOrderWaitsItsTurnOnATick(t *testing.T) {
	s := open(preset("maslov"))
	s.StepBy(300)
	bid := s.Book.Market.Now().Bid
	for s.Book.Market.Count(sim.Bids, bid, bid) < 2 {
		s.StepBy(1)
		bid = s.Book.Market.Now().Bid
	}
	ahead := s.Book.Market.Count(sim.Bids, bid, bid)
	s.Place(chart.Order{Side: sim.Bids, Price: bid})
	s.SetSize(1)
	for sold := int64(1); sold <= ahead+1; sold++ {
		s.Trade(sim.Asks)
		if rests := len(s.Book.Account.Resting()) == 1; rests != (sold <= ahead) {
			t.Fatalf("behind %d orders and after %d trades, the order rests: %v", ahead, sold, rests)
		}
	}
}
