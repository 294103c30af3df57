package lab

import (
	"math"
	"testing"

	"bookscope/sim"
	"bookscope/sim/stats"
	"bookscope/sim/theory"
)

func TestFewEventsAreWarnedOf(t *testing.T) {
	statistical(t)
	for name, want := range map[string]bool{"figure6": true, "wall": true, "fat-tails": true, "trend": false, "sparse": false, "poisson": false} {
		preset, _ := FindPreset(name)
		for seed := range uint64(5) {
			if got := FewEvents(preset.Params, measure(t, preset.Params, seed, 2e5, 1)); (got != "") != want {
				t.Errorf("%s, seed %d: %q", name, seed, got)
			}
		}
	}
}

// Many short runs make the errors small beside the bend of the curve.
func TestHurstAtTheLastLagIsLikeTheExactOne(t *testing.T) {
	statistical(t)
	p := rates(sim.RuleIV, 0.44, 0.5, 0.004)
	solved, err := theory.Solve(t.Context(), p)
	if err != nil {
		t.Fatal(err)
	}
	r := measure(t, p, 1, 3e4, 600)
	last := r.Curves[stats.Hurst][len(r.Curves[stats.Hurst])-1]
	if exact, _ := solved.Exact.Curves[stats.Hurst].At(1024); last.X != 1024 || last.Err > 0.004 || math.Abs(last.Y-exact.Value) > 4*last.Err {
		t.Errorf("%v, exact %g", last, exact.Value)
	}
	for _, name := range []stats.Name{stats.HurstPeak, stats.HurstPeakLag} {
		if got, exact := r.Values[name], solved.Exact.Values[name].Value; exact == 0 || math.Abs(got.Value-exact) > 4*got.Err {
			t.Errorf("%s is %v, exact %g", name, got, exact)
		}
	}
}

func TestBooksWithoutTrendsHaveNoPeak(t *testing.T) {
	statistical(t)
	for _, p := range []sim.Params{rates(sim.RuleConst, 0.2, 0.25, 0), rates(sim.RuleConst, 0.05, 0.5, 0), cited(sim.Maslov)} {
		for seed := range uint64(60) {
			if peak, ok := measure(t, p, seed, 1000<<(seed%9), 1).Values[stats.HurstPeak]; ok {
				t.Errorf("%+v, seed %d: %v", p, seed, peak)
			}
		}
	}
}
