package lab

import (
	"math"
	"slices"
	"testing"

	"bookscope/sim"
	"bookscope/sim/stats"
	"bookscope/sim/theory"
)

// statistical marks a test that needs tens of millions of steps.
func statistical(t *testing.T) {
	t.Helper()
	if testing.Short() {
		t.Skip("needs a large sample")
	}
}

func measure(t *testing.T, p sim.Params, seed uint64, steps int64, runs int) stats.Report {
	t.Helper()
	job := NewJob(p, seed, steps)
	job.Runs = runs
	r, err := Measure(t.Context(), job, nil)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// The references come from a separate simulator and exact solver. A measurement
// must lie within 4 standard errors, those of a simulated reference included.
func TestMeasurementsMatchTheReferenceTables(t *testing.T) {
	statistical(t)
	dense := []reading{
		value(stats.P0), value(stats.SpreadMean), point(stats.MSDLast, 1), point(stats.MSDLast, 32), point(stats.MSDLast, 1024),
		point(stats.Autocorrelation, 1), point(stats.Excursion, 32), point(stats.MSDMid, 32),
	}
	redrawn := []reading{point(stats.MSDMid, 1), point(stats.MSDMid, 32), point(stats.MSDMid, 1024)}
	gaps := []reading{
		value(stats.P0), value(stats.SpreadMean), value(stats.Trades), value(stats.Crosses),
		point(stats.MSDLast, 1), point(stats.MSDLast, 32), value(stats.Orders),
	}
	fed := []reading{value(stats.Flips), value(stats.Orders), value(stats.SpreadMean), point(stats.MSDLast, 32), point(stats.MSDLast, 1024)}
	rival := []reading{value(stats.Trades), point(stats.MSDLast, 1), point(stats.MSDLast, 32), point(stats.MSDLast, 1024)}
	withH := func(lags ...float64) []reading {
		readings := slices.Clone(rival)
		for _, lag := range lags {
			readings = append(readings, point(stats.Hurst, lag))
		}
		return readings
	}
	renewed := cited(sim.Willmann)
	renewed.Renewal = 0.05
	wide := rates(sim.RuleIV, 0.3, 0.5, 0.01)
	wide.C0 = 4
	flickering := []reading{
		value(stats.P0), value(stats.SpreadMean), value(stats.Trades),
		point(stats.MSDMid, 1), point(stats.MSDMid, 32), point(stats.MSDLast, 1), point(stats.MSDLast, 32),
	}
	for name, c := range map[string]struct {
		p        sim.Params
		readings []reading
		accuracy float64
		want     []float64
	}{
		"iv slow": {rates(sim.RuleIV, 0.44, 0.5, 0.001), dense, 0, []float64{0.07692308, 4.448718, 0.5231873, 229.0520, 130082.1, 0.2104028, 0.00303009, 225.4234}},
		"iv fast": {rates(sim.RuleIV, 0.4, 0.8, 0.1), dense, 0, []float64{0.3125, 0.95, 0.7372651, 93.18665, 3406.455, 0.2049800, 2.101793e-5, 92.49141}},
		"iii":     {swinging(0.01), dense, 0, []float64{0.07462687, 5.240299, 11.35746, 93.76906, 7212.771, -2.119383, 0.002772217, 65.61270}},
		"v":       {rates(sim.RuleV, 0.44, 0.5, 0.5), dense, 0, []float64{0.07692308, 4.448718, 0.4507692, 167.8593, 29494.29, 0.1942769, 0.00303009}},
		"const":   {rates(sim.RuleConst, 0.2, 0.25, 0), dense, 0, []float64{0.1072640, 3.653724, 5.248841, 19.52845, 191.8885, -0.9144767, 0.003346046, 5.56}},
		"i":       {rates(sim.RuleI, 0.1, 1, 0.001), redrawn, 0, []float64{0.14875, 46.05088, 32353.52}},
		"ii":      {rates(sim.RuleII, 0.1, 1, 0.001), redrawn, 0, []float64{0.14875, 46.05088, 32353.52}},
		"sparse":  {sparse(), gaps, 0.003, []float64{0.0336, 7.522, 0.4481, 0.2483, 7.60, 287.1, 55.42}},
		"wide":    {wide, gaps, 0.003, []float64{0.0881, 3.054, 0.5385, 0.2386, 1.057, 322.0}},

		"f, sparse": {halfFleeting(sparse()), flickering, 0.005, []float64{0.0223, 9.914, 0.4152, 3.935, 236.3, 11.37, 277.7}},
		"f, dense": {
			halfFleeting(rates(sim.RuleIV, 0.2, 0.8, 0.01)), flickering, 0.005, []float64{0.3407, 1.045, 0.3334, 0.2501, 96.27, 0.3836, 97.42},
		},

		"g = 1":    {leaning(1), fed, 0.005, []float64{0.00569, 59.29, 7.585, 321.6, 9.85e4}},
		"g = −1":   {leaning(-1), fed, 0.005, []float64{0.01204, 53.23, 7.492, 269.0, 1.256e4}},
		"ν = 0.5":  {decaying(0.5), fed, 0.005, []float64{0.01, 187.3, 6.984, 219.5, 2.14e4}},
		"maslov":   {cited(sim.Maslov), withH(32, 16384), 0.005, []float64{0.4869, 11.36, 65.0, 417, 0.238, 0.48}},
		"bak":      {cited(sim.Bak), withH(4, 64), 0.005, []float64{0.0579, 0.400, 9.05, 22.6, 0.487, 0.176}},
		"willmann": {cited(sim.Willmann), withH(64), 0.005, []float64{0.5010, 0.6023, 44.7, 3860, 0.651}},
		"renewal":  {renewed, withH(8, 512), 0.005, []float64{0.5895, 0.756, 65.1, 2770, 0.662, 0.52}},
	} {
		t.Run(name, func(t *testing.T) {
			r := measure(t, c.p, 1, int64(min(4e6, 32e6/c.p.Cost())), 2)
			for i, want := range c.want {
				got, ok := c.readings[i](r)
				if !ok || math.Abs(got.Value-want) > 4*math.Hypot(got.Err, c.accuracy*want) || got.Err > 0.25*math.Abs(want) {
					t.Errorf("column %d: %v, want %g", i, got, want)
				}
			}
		})
	}
}

// Of 100 intervals of two errors, 95 ± 2.2 should hold the exact value. The
// bounds are three of those deviations; the scatter of (measured − exact)/error,
// which should be 1 ± 0.07, guards against errors that are too large.
func TestErrorBarsAreHonest(t *testing.T) {
	statistical(t)
	p := sim.Default()
	solved, err := theory.Solve(t.Context(), p)
	if err != nil {
		t.Fatal(err)
	}
	reports := make([]stats.Report, 100)
	for i := range reports {
		reports[i] = measure(t, p, uint64(i+1), 1e6, 1)
	}
	for name, read := range map[string]reading{
		"⟨s⟩": value(stats.SpreadMean), "msd_last(128)": point(stats.MSDLast, 128), "H(128)": point(stats.Hurst, 128),
	} {
		var held int
		var squares float64
		for _, r := range reports {
			got, _ := read(r)
			z := (got.Value - *read.of(solved.Exact)) / got.Err
			if squares += z * z; math.Abs(z) <= 2 {
				held++
			}
		}
		scatter := math.Sqrt(squares / 100)
		t.Logf("%s: %d of 100 intervals hold the exact value; scatter %.2f", name, held, scatter)
		if held < 89 || math.Abs(scatter-1) > 0.21 {
			t.Fail()
		}
	}
}
