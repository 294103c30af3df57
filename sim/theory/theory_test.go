package theory

import (
	"context"
	"errors"
	"math"
	"testing"

	"bookscope/sim"
	"bookscope/sim/stats"
)

func params(rule sim.Rule, alpha, delta, p float64) sim.Params {
	q := sim.Default()
	q.Rule, q.Alpha, q.Delta, q.P = rule, alpha, delta, p
	return q
}

func solve(t *testing.T, p sim.Params) Result {
	t.Helper()
	r, err := Solve(t.Context(), p)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func at(t *testing.T, r stats.Report, name stats.Name, x float64) float64 {
	t.Helper()
	e, ok := r.Curves[name].At(x)
	if !ok {
		t.Fatalf("%s has no point at %g", name, x)
	}
	return e.Value
}

func near(t *testing.T, what string, got, want, relative float64) {
	t.Helper()
	if !(math.Abs(got-want) <= relative*math.Abs(want)) {
		t.Errorf("%s = %.9g, want %.9g within %g", what, got, want, relative)
	}
}

// The references come from a separate solver and have seven digits.
func TestExactReferenceValues(t *testing.T) {
	swinging := params(sim.RuleIII, 0.22, 0.25, 0.01)
	swinging.Alpha1, swinging.Delta1 = 0.02, 0.25
	for _, c := range []struct {
		p                                           sim.Params
		p0, mean, msd1, msd32, msd1024, mid, c1, ex float64
	}{
		{params(sim.RuleIV, 0.44, 0.5, 0.001), 0.07692308, 4.448718, 0.5231873, 229.0520, 130082.1, 225.4234, 0.2104028, 0.00303009},
		{params(sim.RuleIV, 0.4, 0.8, 0.1), 0.3125, 0.95, 0.7372651, 93.18665, 3406.455, 92.49141, 0.2049800, 2.101793e-5},
		{swinging, 0.07462687, 5.240299, 11.35746, 93.76906, 7212.771, 65.61270, -2.119383, 0.002772217},
		{params(sim.RuleV, 0.44, 0.5, 0.5), 0.07692308, 4.448718, 0.4507692, 167.8593, 29494.29, 0, 0.1942769, 0.00303009},
		{params(sim.RuleConst, 0.2, 0.25, 0.01), 0.1072640, 3.653724, 5.248841, 19.52845, 191.8885, 5.56, -0.9144767, 0.003346046},
	} {
		t.Run(c.p.Rule.String(), func(t *testing.T) {
			const tolerance = 1e-5
			result := solve(t, c.p)
			r := result.Exact
			near(t, "P(0)", r.Values[stats.P0].Value, c.p0, tolerance)
			near(t, "⟨s⟩", r.Values[stats.SpreadMean].Value, c.mean, tolerance)
			near(t, "msd(1)", at(t, r, stats.MSDLast, 1), c.msd1, tolerance)
			near(t, "msd(32)", at(t, r, stats.MSDLast, 32), c.msd32, tolerance)
			near(t, "msd(1024)", at(t, r, stats.MSDLast, 1024), c.msd1024, tolerance)
			near(t, "C(1)", at(t, r, stats.Autocorrelation, 1), c.c1, tolerance)
			near(t, "excursion(32)", at(t, r, stats.Excursion, 32), c.ex, tolerance)
			if c.mid != 0 {
				near(t, "mid(32)", at(t, r, stats.MSDMid, 32), c.mid, tolerance)
			}
			// Far out, the last price and the mid price must move together.
			near(t, "msd far out", at(t, r, stats.MSDLast, maxLag), at(t, r, stats.MSDMid, maxLag), 1e-4)
			if notes := result.Notes(); notes != nil {
				t.Errorf("unexpected notes %q", notes)
			}
		})
	}
	for _, rule := range []sim.Rule{sim.RuleI, sim.RuleII} {
		r := solve(t, params(rule, 0.1, 1, 0.001)).Exact
		for tau, want := range map[float64]float64{1: 0.14875, 32: 46.05088, 1024: 32353.52} {
			near(t, "mid", at(t, r, stats.MSDMid, tau), want, 1e-5)
		}
	}
}

func TestChainAgreesWithTheClosedForm(t *testing.T) {
	for _, p := range []float64{0, 1e-9, 1e-5, 0.01, 0.5, 0.9, 1} {
		q := params(sim.RuleIV, 0.3, 0.5, p)
		msd, _, whole := newChain(q).midPriceWalk().follow(t.Context())
		if !whole {
			t.Fatalf("p = %g did not settle", p)
		}
		for _, point := range msd {
			near(t, "mid", point.Y, midMSD(q, point.X), 1e-5)
		}
	}
}

func TestPersistenceIsItsSum(t *testing.T) {
	for _, q := range []float64{0, 1e-12, 9e-8, 2e-7, 0.02, 1, 1.5, 2} {
		var want float64
		for k := 1.0; k < 1000; k++ {
			want += (1000 - k) * math.Pow(1-q, k)
		}
		near(t, "persistence", persistence(q, 1000), want, 1e-10)
	}
}

// The paper's formulas against the exact results: where they hold and miss.
func TestPaperFormulas(t *testing.T) {
	r := solve(t, params(sim.RuleIV, 0.44, 0.5, 0.001))
	near(t, "tanh formula at 1", at(t, r.Paper, stats.MSDLast, 1), 0.3872, 1e-5)
	near(t, "mean spread, 7% low", r.Paper.Values[stats.SpreadMean].Value, 0.93*4.448718, 0.005)
	near(t, "C(1)", at(t, solve(t, params(sim.RuleIV, 0.4, 0.8, 0.001)).Paper, stats.Autocorrelation, 1), 0.2713, 2e-4)

	r = solve(t, params(sim.RuleIV, 0.4, 0.5, 0.5))
	near(t, "paper C(1)", at(t, r.Paper, stats.Autocorrelation, 1), -0.523, 1e-3)
	near(t, "exact C(1)", at(t, r.Exact, stats.Autocorrelation, 1), -0.599, 1e-3)

	r = solve(t, params(sim.RuleV, 0.48, 0.5, 0.5))
	near(t, "F(16)", at(t, r.Paper, stats.Excursion, 16), at(t, r.Exact, stats.Excursion, 16), 0.01)
	near(t, "erf", at(t, r.Paper, stats.Autocorrelation, 1), math.Erf(0.98/math.Sqrt(0.4996)), 1e-12)
	near(t, "rule v C(1024)", at(t, r.Exact, stats.Autocorrelation, 1024), 0.046, 0.02)
	if _, ok := r.Paper.Curves[stats.Autocorrelation].At(64); ok {
		t.Error("the erf formula is shown beyond vτ + s₀ > 0")
	}

	r = solve(t, params(sim.RuleI, 0.1, 1, 0.001))
	near(t, "rule i as printed", at(t, r.Paper, stats.MSDLast, 2), 2+2*0.999, 1e-9)
	near(t, "rule i times U", at(t, r.Paper, ScaledMSD, 16384), at(t, r.Exact, stats.MSDMid, 16384), 0.002)
}

func TestLawsSumToOne(t *testing.T) {
	for _, p := range []sim.Params{params(sim.RuleIV, 0.2, 0.5, 0.3), params(sim.RuleV, 0.1, 0.8, 0.9)} {
		r := solve(t, p).Exact
		for _, name := range []stats.Name{stats.Spread, stats.Excursion, stats.Trend, stats.ReturnsMid} {
			var sum float64
			for _, point := range r.Curves[name] {
				sum += point.Y
			}
			near(t, string(name), sum, 1, 1e-3) // wide bins hold under 10⁻³
		}
	}
}

func TestCostlyCasesSaySo(t *testing.T) {
	r := solve(t, params(sim.RuleIV, 0.499, 0.5, 1e-5))
	msd := r.Exact.Curves[stats.MSDLast]
	if r.CutShort[stats.MSDLast] == "" || len(msd) == 0 || msd[len(msd)-1].X == maxLag {
		t.Errorf("α = 0.499: %d points, notes %q", len(msd), r.Notes())
	}
	for _, alpha := range []float64{0.499999, 0.5, 0.6} {
		if r := solve(t, params(sim.RuleIV, alpha, 0.5, 0.01)); r.Limit == "" || r.Exact.Curves[stats.MSDLast] != nil {
			t.Errorf("α = %g: a last-price curve or no reason: %q", alpha, r.Limit)
		}
	}
}

func TestSolveCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Solve(ctx, sim.Default()); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkSolve(b *testing.B) {
	for name, p := range map[string]sim.Params{
		"trend": sim.Default(), "locked": params(sim.RuleV, 0.48, 0.5, 0.5),
		"figure1": params(sim.RuleIV, 0.48, 0.5, 0.01), "costly": params(sim.RuleV, 0.499, 0.5, 0.5),
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := Solve(b.Context(), p); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
