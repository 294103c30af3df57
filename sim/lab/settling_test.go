package lab

import (
	"math"
	"testing"

	"bookscope/sim"
	"bookscope/sim/stats"
)

// watch reports a book at 100, 300, 900, … steps after a change of parameters, as the screen would.
func watch(before, p sim.Params, seed uint64, see func(stats.Report)) {
	m, b := sim.Open(before, seed, 0), new(sim.Block)
	for range 4 {
		b.Reset()
		m.Run(b, sim.BlockSize)
	}
	m.Set(p)
	r := stats.RecorderFor(m, stats.SpreadMean)
	for steps := int64(100); steps < 1e5; steps *= 3 {
		for r.Steps() < steps {
			r.Advance(m, b, steps-r.Steps())
		}
		see(r.Report())
	}
}

// Of the 230 or so intervals of two errors that are shown, 95% should hold the
// long-run value. The bound of 88% is three deviations less, as a seed's are related.
func TestErrorsAreHonestOnceABookHasSettled(t *testing.T) {
	statistical(t)
	wide := sim.Default()
	wide.C0 = 10
	var shown, held, hidden, hiddenHeld float64
	for _, c := range []struct {
		before, p sim.Params
		settles   bool
	}{
		{sim.Default(), sim.Default(), true},
		{sim.Default(), sparse(), true},
		{sparse(), rates(sim.RuleConst, 0.2, 0.25, 0), true},
		{sim.Default(), amazon(), true},
		{sim.Default(), wide, false},
		{rates(sim.RuleIV, 0.7, 0.5, 0.01), sim.Default(), false},
		{sim.Default(), rates(sim.RuleIV, 0.496, 0.5, 0.01), false},
		{sim.Default(), feedback(0, 0.68), false},
		{sim.Default(), rates(sim.RuleI, 0.1, 0.5, 0.01), false},
	} {
		long, settled := measure(t, c.p, 99, 2e6, 1).Values[stats.SpreadMean], shown
		for seed := range uint64(30) {
			watch(c.before, c.p, seed, func(r stats.Report) {
				got, holds := r.Values[stats.SpreadMean], 0.0
				if math.Abs(got.Value-long.Value) <= 2*math.Hypot(got.Err, long.Err) {
					holds = 1
				}
				if Settling(c.p, r) {
					hidden, hiddenHeld = hidden+1, hiddenHeld+holds
				} else {
					shown, held = shown+1, held+holds
				}
			})
		}
		if settled = shown - settled; c.settles && settled < 30 || !c.settles && settled > 3 {
			t.Errorf("%+v had settled in %g reports", c.p, settled)
		}
	}
	t.Logf("%g of %g shown intervals hold the long-run spread, and %g of %g hidden ones", held, shown, hiddenHeld, hidden)
	if held < 0.88*shown {
		t.Fail()
	}
}
