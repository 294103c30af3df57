package stats_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat"

	"bookscope/sim"
	"bookscope/sim/stats"
)

func walkOf(seed uint64, n int, move func(*rand.Rand) float64) []float64 {
	random, walk := rand.New(rand.NewPCG(seed, 1)), make([]float64, n)
	for i := 1; i < n; i++ {
		walk[i] = walk[i-1] + move(random)
	}
	return walk
}

func TestSumsThatAFewEventsCarryAreNamed(t *testing.T) {
	cauchy := func(r *rand.Rand) float64 { return r.NormFloat64() / r.NormFloat64() }
	named := 0
	for seed := range uint64(100) {
		if slices.Contains(stats.OfSeries(walkOf(seed, 10000, cauchy)).Uneven, stats.MSDLast) {
			named++
		}
		if r := stats.OfSeries(walkOf(seed, 10000, (*rand.Rand).NormFloat64)); r.Uneven != nil {
			t.Errorf("seed %d: normal moves, yet %v", seed, r.Uneven)
		}
	}
	if named < 90 {
		t.Errorf("only %d of 100 walks with Cauchy moves were named", named)
	}
	if r := stats.OfSeries(walkOf(0, 10000, func(*rand.Rand) float64 { return 0.1 })); r.Uneven != nil {
		t.Errorf("a straight line, yet %v", r.Uneven)
	}
}

// The scatter of 60 seeds is itself known to about 10%.
func TestTailExponentsErrorIsItsScatter(t *testing.T) {
	if testing.Short() {
		t.Skip("needs a large sample")
	}
	p := with(func(p *sim.Params) { p.Alpha, p.Delta, p.P, p.Poisson, p.ActivityTail = 2, 3, 0.1, true, 3.5 })
	var values, variances []float64
	for seed := range uint64(60) {
		e := measure(sim.New(p, seed, 0), p, 1000, 1e5).Values[stats.ReturnTail]
		values, variances = append(values, e.Value), append(variances, e.Err*e.Err)
	}
	ratio := stat.StdDev(values, nil) / math.Sqrt(stat.Mean(variances, nil))
	if t.Logf("the scatter is %.2f errors", ratio); ratio < 0.7 || ratio > 1.3 {
		t.Fail()
	}
}

func TestHurstDoesNotDependOnWhereTheCurveEnds(t *testing.T) {
	var msd stats.Curve
	for tau := 1.0; tau <= 4096; tau *= 2 {
		msd = append(msd, stats.Point{X: tau, Y: tau * tau / (100 + tau)})
	}
	whole, short := stats.HurstOf(msd), stats.HurstOf(msd[:8])
	if len(short) != 7 || !slices.Equal(short, whole[:7]) {
		t.Errorf("%v, but in the whole curve %v", short, whole)
	}
}
