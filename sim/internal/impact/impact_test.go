package impact

import (
	"context"
	"math"
	"reflect"
	"runtime"
	"strings"
	"testing"

	"bookscope/sim"
	"bookscope/sim/stats"
)

func sparse() sim.Params {
	p := sim.Default()
	p.Rule, p.Alpha, p.Alpha1, p.Delta, p.Delta1 = sim.RuleIII, 0.1, 0.08, 0.2, 0.15
	p.Bulk, p.Eta, p.C0, p.C1 = 0.9, 0.01, 10, 0.5
	return p
}

func measured(t *testing.T, p sim.Params, order, steps int64) Result {
	t.Helper()
	r, err := Measure(t.Context(), Spec{Params: p, Seed: 1, Order: order, Steps: steps, Burn: 2000}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestTheDenseBookGivesHalfTheOrderForEver(t *testing.T) {
	r := measured(t, sim.Default(), 6, 50_000)
	if len(r.Measured.Curves[Impact]) != 7 || len(r.Measured.Curves[Aftermath]) != 11 || r.Measured.Steps != 50_000 {
		t.Fatalf("got %+v", r.Measured)
	}
	for _, p := range r.Measured.Curves[Impact] {
		if p.Y != p.X/2 || p.Err != 0 {
			t.Errorf("impact %v", p)
		}
	}
	for _, p := range r.Measured.Curves[Aftermath] {
		if p.Y != 3 {
			t.Errorf("aftermath %v", p)
		}
	}
	if got := r.ImpactPlot().Reading; got.Headline != "Impact grows as Q^1.00" || got.Theory != "agrees with the exact Q/2" {
		t.Errorf("reads %+v", got)
	}
	if got := r.AftermathPlot().Reading.String(); got != "A rise of 3 ticks lasts to τ = 1024" || r.Warnings() != nil {
		t.Errorf("reads %q, and warns %q", got, r.Warnings())
	}
}

// clock is a market whose mid price, once it has been bought in, rises by a tick in each step.
type clock struct {
	sim.Tradable
	bought bool
	mid    int64
}

func (c *clock) Copy() sim.Market          { copied := *c; return &copied }
func (c *clock) Now() sim.State            { return sim.State{Bid: c.mid - 1, Ask: c.mid + 1} }
func (c *clock) Take(sim.Side) []sim.Event { c.bought = true; return nil }

func (c *clock) Run(_ *sim.Block, n int) {
	if c.bought {
		c.mid += int64(n)
	}
}

func TestTheAftermathIsReadAtTheLagThatItIsPlottedAt(t *testing.T) {
	e, _ := New(Spec{Params: sparse(), Order: 1, Steps: Books * longFollow})
	for i := range e.books {
		e.books[i].market = new(clock)
	}
	r, _ := e.Advance(t.Context())
	aftermath := r.Measured.Curves[Aftermath]
	for _, p := range aftermath {
		if p.Y != p.X {
			t.Errorf("%g steps had passed at τ = %g", p.Y, p.X)
		}
	}
	if len(aftermath) != 11 {
		t.Errorf("got %v, not the lags from 1 to 1024", aftermath)
	}
}

// The reference values are from a separate simulator, and good to 0.5%. The
// tolerance is that, and four standard errors.
func TestTheSparseBookMatchesItsReferenceAndMarksRefills(t *testing.T) {
	r := measured(t, sparse(), 8, 1_000_000)
	for k, want := range []float64{1.036, 1.947, 3.632, 7.133} {
		if p := r.Measured.Curves[Impact][k]; math.Abs(p.Y-want) > 4*p.Err+0.005*want || p.Err > 0.02*want {
			t.Errorf("impact %v, not %g", p, want)
		}
	}
	// A side holds 28 orders on average.
	from := r.Measured.Values[RefillSize].Value
	if mark := r.ImpactPlot().Mark; from < 8 || from > 32 || mark.X != from || !strings.Contains(r.Warnings()[0], "refills") {
		t.Errorf("refills from %g, marked %v, with warnings %q", from, mark, r.Warnings())
	}
	if !strings.Contains(r.ImpactPlot().Reading.Detail, "a deviation from the paper's ½") {
		t.Errorf("reads %q", r.ImpactPlot().Reading)
	}
}

func TestABookThatNoBuyMovesOrAnyBuyEmptiesHasNoExponent(t *testing.T) {
	wall, thin := sparse(), sparse()
	wall.Wall, thin.Eta = true, 1
	for want, p := range map[string]sim.Params{"A buy moves nothing": wall, "Too thin a book to tell": thin} {
		r := measured(t, p, 1, 20_000)
		if _, fitted := r.Measured.Values[Exponent]; fitted || r.ImpactPlot().Reading.Headline != want {
			t.Errorf("reads %q, not %q; fitted: %v", r.ImpactPlot().Reading, want, fitted)
		}
	}
}

func TestErrorsMatchTheScatterBetweenSeeds(t *testing.T) {
	const seeds = 16
	for _, name := range []stats.Name{Impact, Aftermath} {
		var sum, squares, errors float64
		for seed := range uint64(seeds) {
			r, _ := Measure(t.Context(), Spec{Params: sparse(), Seed: seed, Order: 4, Steps: 40_000, Burn: 500}, nil)
			v, _ := r.Measured.Curves[name].At(4)
			sum, squares, errors = sum+v.Value, squares+v.Value*v.Value, errors+v.Err/seeds
		}
		// The scatter of 16 values is itself known to 18%.
		if ratio := math.Sqrt((squares-sum*sum/seeds)/(seeds-1)) / errors; ratio < 0.5 || ratio > 1.6 {
			t.Errorf("%s scatters by %.2f of its error", name, ratio)
		}
	}
}

func TestTheResultIgnoresCoresRoundsAndCancelledCalls(t *testing.T) {
	want := measured(t, sparse(), 4, 100_000)
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	e, _ := New(want.Spec)
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	var got Result
	for final := false; !final; {
		if early, final := e.Advance(ended); final || early.AftermathPlot().Reading.Headline == "" {
			t.Fatalf("a cancelled call gave %+v", early)
		}
		e.stride = 700
		got, final = e.Advance(t.Context())
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v\nnot %+v", got, want)
	}
}

func TestSizesPastTheLimitsAreRefused(t *testing.T) {
	for _, s := range []Spec{{Order: 0, Steps: 1e4}, {Order: MaxOrder + 1, Steps: 1e4}, {Order: 1, Steps: LeastSteps - 1}} {
		s.Params = sim.Default()
		if _, err := New(s); err == nil {
			t.Errorf("took %+v", s)
		}
	}
}
