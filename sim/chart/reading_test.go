package chart_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
)

func measured(t *testing.T, preset string, seed uint64, steps int64) chart.Sources {
	t.Helper()
	found, _ := lab.FindPreset(preset)
	s := chart.Sources{Params: found.Params, LongLabel: "long run", Live: true}
	var err error
	if s.Long, err = lab.Measure(t.Context(), lab.NewJob(s.Params, seed, steps), nil); err != nil {
		t.Fatal(err)
	}
	return s
}

func solved(t *testing.T, s chart.Sources) chart.Sources {
	t.Helper()
	var err error
	if s.Theory, err = lab.Solve(t.Context(), s.Params); err != nil {
		t.Fatal(err)
	}
	return s
}

func TestTheStatedPeakIsTheExactOne(t *testing.T) {
	for _, name := range []string{"trend", "figure4b", "figure3a"} {
		s := solved(t, measured(t, name, 1, 4e6))
		exact := slices.MaxFunc(s.Theory.Exact.Curves[stats.Hurst], func(a, b stats.Point) int { return int(1e9 * (a.Y - b.Y)) })
		reading := s.Plot(chart.HurstPlot).Reading
		var h, lag float64
		if _, err := fmt.Sscanf(reading.String(), "H peaks at %f near τ = %f", &h, &lag); err != nil {
			t.Fatalf("%s: %q", name, reading)
		}
		// H is stated to 0.01, and a flat top may move the lag by one point.
		if math.Abs(h-exact.Y) > 0.01 || lag > 2*exact.X || lag < exact.X/2 || reading.Theory != "matches exact ✓" {
			t.Errorf("%s: %q, %q; the exact peak is %+v", name, reading, reading.Theory, exact)
		}
	}
}

func TestNoiseMakesNoPeak(t *testing.T) {
	for seed := range uint64(60) {
		s := measured(t, "balanced", seed, 100<<(seed%12))
		for _, kind := range []chart.Kind{chart.HurstPlot, chart.Exponent} {
			if got := s.Plot(kind).Reading.Headline; !strings.HasPrefix(got, "No trend") && got != "Too little data yet" {
				t.Errorf("seed %d: %q", seed, got)
			}
		}
	}
}

func TestAShortRunDeniesNoTrend(t *testing.T) {
	for seed := range uint64(30) {
		s := measured(t, "figure3a", seed, 3000)
		if got := s.Plot(chart.HurstPlot).Reading.Headline; strings.HasPrefix(got, "No trend") {
			t.Errorf("seed %d: %q", seed, got)
		}
	}
}

func TestAgreementIsCheckedAgainstTheErrors(t *testing.T) {
	s := solved(t, measured(t, "trend", 1, 2e6))
	near := s
	near.Params.Alpha = 0.42
	near = solved(t, near)
	for _, kind := range []chart.Kind{chart.HurstPlot, chart.MidPrice, chart.Autocorrelation, chart.SpreadLaw} {
		if right, wrong := s.Plot(kind).Reading.Theory, near.Plot(kind).Reading.Theory; right != "matches exact ✓" || !strings.Contains(wrong, "errors off exact") {
			t.Errorf("%s: %q with its own theory, and %q with that of α = 0.42", kind.Frame().Title, right, wrong)
		}
	}
}

func TestEveryPlotHasAReading(t *testing.T) {
	for _, name := range []string{"trend", "sparse", "memory", "maslov", "bak"} {
		s := measured(t, name, 1, 1e5)
		for _, kind := range append(chart.Kinds(s.Params), chart.Distance) {
			if got := s.Plot(kind).Reading; got.Headline == "" || strings.Contains(got.String(), "NaN") {
				t.Errorf("%s, %s: %q", name, kind.Frame().Title, got)
			}
		}
	}
}

func TestLawsAreReadByTheirQuantiles(t *testing.T) {
	// Trends last t steps with chance p(1 − p)^(t − 1): the median is 69 and the last hundredth starts at 459.
	s := solved(t, chart.Sources{Params: sim.Default()})
	var half, most float64
	got := s.Plot(chart.TrendLaw).Reading.String()
	// The law is known in bins, which allows 2%.
	if _, err := fmt.Sscanf(got, "Half last %f steps or less; 1 in 100 exceeds %f", &half, &most); err != nil || math.Abs(half/69-1) > 0.02 || math.Abs(most/459-1) > 0.02 {
		t.Error(got)
	}
}

func TestAxesHoldStillWhileARunConverges(t *testing.T) {
	for _, kind := range []chart.Kind{chart.HurstPlot, chart.Exponent, chart.Autocorrelation, chart.SpreadLaw} {
		var hold chart.Hold
		var first [2]chart.Range
		for i, steps := range []int64{1e6, 2e6, 8e6} {
			s := measured(t, "trend", 1, steps)
			plot := s.Plot(kind)
			hold.Apply(&plot)
			x, y := plot.Ranges()
			if i == 0 {
				first = [2]chart.Range{x, y}
			} else if first != [2]chart.Range{x, y} {
				t.Errorf("%s: the axes went from %v to %v, %v", plot.Title, first, x, y)
			}
		}
	}
}
