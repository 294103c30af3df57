package live

import (
	"slices"
	"strings"
	"testing"

	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/lab"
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

func TestOwnOrdersDoNotMoveTheValueOfAPosition(t *testing.T) {
	for _, name := range []string{"trend", "sparse", "maslov", "wall"} {
		for _, side := range []sim.Side{sim.Bids, sim.Asks} {
			s := open(preset(name))
			s.StepBy(2000)
			s.SetSize(4)
			s.Trade(side)
			want, now := s.Book.profit(), s.Book.Market.Now()
			same := func(after string) {
				if got := s.Book.profit(); got != want {
					t.Errorf("%s, side %d: %s moved the profit from %g to %g", name, side, after, want, got)
				}
			}
			if now.Ask-now.Bid > 1 {
				s.Place(chart.Order{Side: side, Price: [2]int64{now.Bid + 1, now.Ask - 1}[side]})
				same("a better quote")
				s.Cancel()
			}
			s.SetSize(1)
			s.Trade(opposite(side))
			same("closing part")
			s.ClosePosition()
			if same("closing it all"); s.Book.Account.Position != 0 || s.Book.Account.realised() != want {
				t.Errorf("%s: %d are left, and %g is realised", name, s.Book.Account.Position, s.Book.Account.realised())
			}
		}
	}
}

func TestAKeyAndItsOppositeComeBackToTheSameValue(t *testing.T) {
	for _, found := range lab.Presets() {
		for _, q := range sim.Table {
			for _, typed := range []string{q.Text(found.Params), "1/300", "0.4321", "3.3"} {
				p, err := q.Parse(found.Params, typed)
				if err != nil || p.Validate() != nil || !q.Used(p) || q.Choices != nil || p.Model > sim.Maslov {
					continue
				}
				for _, dir := range []int{1, -1} {
					s := open(p)
					if s.Nudge(q, dir); s.Book.Params == p {
						continue
					}
					if s.Nudge(q, -dir); q.Get(s.Book.Params) != q.Get(p) {
						t.Errorf("%s: %s came back from %g as %g", found.Name, q.Name, q.Get(p), q.Get(s.Book.Params))
					}
				}
			}
		}
	}
}

func TestAPinFromAFlagGetsItsCurve(t *testing.T) {
	s := open(sim.Default())
	s.Repeatable = true
	run, err := ParseRun("p=0.1, seed=3")
	s.PinRun(run)
	work(s)
	if err != nil || !slices.ContainsFunc(s.Result().Plot.Series, func(c chart.Series) bool { return c.Label == "with p 0.1" && strings.HasSuffix(c.Settings, "seed 3") }) {
		t.Errorf("no such curve: %v", err)
	}
	for _, bad := range []string{"", "q=1", "p", "p=7", "seed=-1"} {
		if _, err := ParseRun(bad); err == nil {
			t.Errorf("%q is accepted", bad)
		}
	}
}

func TestALessonsPinsGoWithIt(t *testing.T) {
	s := open(sim.Default())
	s.Stage(Stage{Params: sim.Default(), Page: Pages[0], Size: 1, Paused: true, Beside: []Run{{preset("sparse"), 1}}})
	during := len(s.Result().Sources.Pins)
	s.Unstage()
	if after := len(s.Result().Sources.Pins); during != 1 || after != 0 {
		t.Errorf("%d pins in the lesson, and %d after it", during, after)
	}
}

// Only buyers act, so an ask in the spread is soon taken.
func TestARestingOrderIsBookedAtItsPrice(t *testing.T) {
	p := sim.Default()
	p.P = 0
	s := open(p)
	s.SetSize(4)
	s.Trade(sim.Bids) // at 1, 2, 3 and 4
	s.Place(chart.Order{Side: sim.Asks, Price: 4})
	s.StepBy(100)
	if a := &s.Book.Account; a.Position != 3 || a.realised() != 4-2.5 {
		t.Errorf("a position of %d, with %g realised", a.Position, a.realised())
	}
}

func TestEveryPriceIsReadAsItIsWritten(t *testing.T) {
	s := open(sim.Default())
	for ticks := int64(-12_000); ticks < 3000; ticks++ {
		if got, err := s.ParsePrice(price(ticks)); got != ticks || err != nil {
			t.Fatalf("%s is read as %d ticks: %v", price(ticks), got, err)
		}
	}
}

func TestSlippageIsMeasuredFromTheFirstPrice(t *testing.T) {
	s := open(sim.Default())
	s.SetSize(4)
	s.Trade(sim.Bids)
	s.Place(chart.Order{Side: sim.Asks, Price: 1})
	s.SetSize(3)
	s.Trade(sim.Bids) // at 1, 5 and 6
	if got := s.Book.Summary()[:2]; !slices.Equal(got, []string{"bought 3, avg 100.040", "slippage 0.030"}) {
		t.Errorf("%q", got)
	}
}
