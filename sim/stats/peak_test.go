package stats_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"bookscope/sim/stats"
)

func hurstCurve(err float64, h ...float64) (c stats.Curve) {
	for i, y := range h {
		c = append(c, stats.Point{X: math.Exp2(float64(i)), Y: y, Err: err})
	}
	return c
}

func TestShapeOfAKnownCurve(t *testing.T) {
	c := hurstCurve(0.002, 0.3, 0.5, 0.8, 0.7, 0.6, 0.5, 0.5, 0.82)
	c[7].Err = 0.1 // higher than the peak, and noise
	got := stats.Shape(c)
	if got[stats.HurstPeak].Value != 0.8 || got[stats.HurstPeakLag].Value != 4 || math.Abs(got[stats.Crossover].Value-16*math.Sqrt2) > 1e-9 {
		t.Error(got)
	}
	if _, ok := stats.Shape(hurstCurve(0.002, 0.3, 0.4, 0.5))[stats.Crossover]; ok {
		t.Error("a curve that ends while it passes ½ has a crossover")
	}
}

func TestRandomWalksHaveNoPeak(t *testing.T) {
	for seed := range uint64(400) {
		random, walk := rand.New(rand.NewPCG(seed, 1)), make([]float64, 200<<(seed%8))
		for i := 1; i < len(walk); i++ {
			walk[i] = walk[i-1] + random.NormFloat64()
		}
		if peak, ok := stats.Shape(stats.OfSeries(walk).Curves[stats.Hurst])[stats.HurstPeak]; ok {
			t.Errorf("seed %d: %v", seed, peak)
		}
	}
}

func TestAPeakIsFoundBeyondNoisyLagsButNotInThem(t *testing.T) {
	c := hurstCurve(0.005, 0.45, 0.5, 0.7, 0.9, 0.95, 0.9, 0.6, 0.99)
	c[1].Err, c[2].Err, c[6].Err = 0.09, 0.09, 0.09
	if peak := stats.Shape(c)[stats.HurstPeak]; peak.Value != 0.95 {
		t.Errorf("the peak is %v", peak)
	}
}
