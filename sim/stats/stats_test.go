package stats_test

import (
	"math"
	"math/rand/v2"
	"reflect"
	"testing"

	"bookscope/sim"
	"bookscope/sim/internal/textbook"
	"bookscope/sim/stats"
)

func measure(src stats.Source, p sim.Params, burn, steps int64) stats.Report {
	b, r := new(sim.Block), stats.NewRecorder(p)
	record(src, stats.NewRecorder(p), b, burn)
	record(src, r, b, steps)
	return r.Report()
}

func square(v float64) float64 { return v * v }

func TestEstimatorsEqualTheirDefinitions(t *testing.T) {
	const n = 40000 // past the point where the correlator's window slides
	p := with(func(p *sim.Params) { p.Rule, p.C0 = sim.RuleIII, 3 })
	var last, mid, spread []float64
	e, r, b := sim.New(p, 1, 0), stats.NewRecorder(p), new(sim.Block)
	for r.Steps() < n {
		r.Advance(e, b, min(n-r.Steps(), 1+r.Steps()%777))
		for i := range b.N {
			last, mid = append(last, float64(b.Last[i])), append(mid, float64(b.Bid[i]+b.Ask[i])/2)
			spread = append(spread, float64(b.Ask[i]-b.Bid[i]-1))
		}
	}
	mean := func(from, stride int, term func(i int) float64) float64 {
		var sum, count float64
		for i := from; i < n; i += stride {
			sum, count = sum+term(i), count+1
		}
		return sum / count
	}
	report := r.Report()
	expect := func(name stats.Name, x int, want float64) {
		if got, _ := report.Curves[name].At(float64(x)); math.Abs(got.Value-want) > 1e-9*math.Abs(want) {
			t.Errorf("%s(%d) = %g, want %g", name, x, got.Value, want)
		}
	}
	for lag := 1; lag <= 2048; lag *= 2 {
		stride := max(1, lag/4)
		expect(stats.MSDLast, lag, mean(lag, stride, func(i int) float64 { return square(last[i] - last[i-lag]) }))
		expect(stats.MSDMid, lag, mean(lag, stride, func(i int) float64 { return square(mid[i] - mid[i-lag]) }))
		expect(stats.Autocorrelation, lag, mean(lag+1, 1, func(i int) float64 {
			return (last[i] - last[i-1]) * (last[i-lag] - last[i-lag-1])
		}))
	}
	is := func(a, b float64) float64 { return 1 - min(1, 2*math.Abs(a-b)) }
	expect(stats.Spread, 3, mean(0, 1, func(i int) float64 { return is(spread[i], 3) }))
	expect(stats.Returns, 2, mean(1, 1, func(i int) float64 { return is(math.Abs(last[i]-last[i-1]), 2) }))
	expect(stats.ReturnsMid, 1, mean(1, 1, func(i int) float64 { return is(math.Abs(mid[i]-mid[i-1]), 1) }))

	if whole := measure(sim.New(p, 1, 0), p, 0, n); !reflect.DeepEqual(whole, report) {
		t.Error("the report depends on the batch size")
	}
}

// Every fast path against the textbook engine, within 4.5 combined errors.
func TestEngineMatchesTheTextbookInDistribution(t *testing.T) {
	gaps := func(p *sim.Params) { p.Alpha, p.Delta, p.Bulk, p.Eta, p.C0, p.C1 = 0.1, 0.3, 0.9, 0.02, 8, 0.3 }
	for name, p := range map[string]sim.Params{
		"const":   with(func(p *sim.Params) { p.Rule, p.Alpha = sim.RuleConst, 0.3 }),
		"i":       with(func(p *sim.Params) { p.Rule, p.Alpha, p.P = sim.RuleI, 0.2, 0.1 }),
		"ii":      with(func(p *sim.Params) { p.Rule, p.Alpha, p.P = sim.RuleII, 0.2, 0.1 }),
		"iii":     with(func(p *sim.Params) { p.Rule, p.Alpha, p.P = sim.RuleIII, 0.3, 0.1 }),
		"iv":      with(func(p *sim.Params) { p.Alpha, p.P = 0.3, 0.1 }),
		"v":       with(func(p *sim.Params) { p.Rule, p.Alpha, p.P = sim.RuleV, 0.3, 0.5 }),
		"endless": with(func(p *sim.Params) { p.Alpha, p.C0 = 0.3, 4 }),
		"gaps":    with(func(p *sim.Params) { gaps(p); p.Rule = sim.RuleIII }),
		"starved": with(func(p *sim.Params) { gaps(p); p.Eta, p.Delta, p.P = 0.2, 0.9, 0.5 }),
		"wall":    with(func(p *sim.Params) { gaps(p); p.Rule, p.Wall = sim.RuleConst, true }),
		"flat":    with(func(p *sim.Params) { gaps(p); p.Rule, p.Placement = sim.RuleConst, sim.Flat }),
		"power":   with(func(p *sim.Params) { gaps(p); p.Rule, p.Placement = sim.RuleConst, sim.Power }),
		"decay":   with(func(p *sim.Params) { gaps(p); p.Rule, p.Eta, p.CancelDecay = sim.RuleIII, 0.3, 0.75 }),
		"feeding": with(func(p *sim.Params) { gaps(p); p.Eta, p.P, p.Imbalance = 0.1, 0.7, 1 }),
		"fading":  with(func(p *sim.Params) { gaps(p); p.Rule, p.P, p.Imbalance = sim.RuleV, 0.2, -0.8 }),

		"fleeting":         with(func(p *sim.Params) { gaps(p); p.Rule, p.Fleeting = sim.RuleIII, 0.5 }),
		"fleeting dense":   with(func(p *sim.Params) { p.Rule, p.Alpha, p.Fleeting = sim.RuleConst, 0.2, 0.4 }),
		"fleeting endless": with(func(p *sim.Params) { p.Rule, p.Alpha, p.C0, p.Fleeting = sim.RuleII, 0.1, 4, 0.7 }),
		"fleeting starved": with(func(p *sim.Params) { gaps(p); p.Eta, p.Delta, p.P, p.Fleeting = 0.2, 0.9, 0.5, 0.3 }),
		"fleeting poisson": with(func(p *sim.Params) { gaps(p); p.Rule, p.Poisson, p.Delta, p.Fleeting = sim.RuleConst, true, 2, 0.8 }),

		"maslov":       cited(sim.Maslov, "lifetime=100"),
		"maslov brief": cited(sim.Maslov, "lifetime=3", "limit=0.7", "reach=2"),
		"maslov ever":  cited(sim.Maslov, "lifetime=0", "limit=0.4", "reach=9"),
		"bak":          cited(sim.Bak, "traders=20", "ticks=21"),
		"bak cramped":  cited(sim.Bak, "traders=5", "ticks=4", "drift=0.3"),
		"bak shy":      cited(sim.Bak, "traders=10", "ticks=9", "drift=-0.2"),
		"willmann":     cited(sim.Willmann, "ticks=21"),
		"renewal":      cited(sim.Willmann, "ticks=8", "renewal=0.3"),

		"poisson": with(func(p *sim.Params) { gaps(p); p.Rule, p.Poisson, p.Alpha, p.Bulk = sim.RuleIII, true, 0.3, 2 }),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			fast := measure(sim.Open(p, 1, 0), p, 5000, 500000)
			plain := measure(textbook.Open(p, 1), p, 5000, 500000)
			agree := func(what stats.Name, a, b stats.Estimate) {
				if math.Abs(a.Value-b.Value) > 4.5*math.Hypot(a.Err, b.Err) {
					t.Errorf("%s: %v, textbook %v", what, a, b)
				}
			}
			for _, name := range stats.Values() {
				agree(name, fast.Values[name], plain.Values[name])
			}
			for name, curve := range plain.Curves {
				for _, x := range []float64{1, 4} {
					want, _ := curve.At(x)
					got, _ := fast.Curves[name].At(x)
					agree(name, got, want)
				}
			}
		})
	}
}

// runaway is a source whose spread and price grow by 10¹² ticks a step.
type runaway struct{ t int64 }

func (r *runaway) Run(b *sim.Block, n int) {
	for ; n > 0; n, b.N = n-1, b.N+1 {
		r.t += 1e12
		b.Last[b.N], b.Bid[b.N], b.Ask[b.N] = r.t, -1, r.t
	}
}

func (*runaway) CountBids(*sim.Octaves) {}

func TestWideSpreadsDoNotOverflow(t *testing.T) {
	r := measure(&runaway{}, sim.Default(), 0, 1e5)
	msd, _ := r.Curves[stats.MSDLast].At(1024)
	if math.Abs(msd.Value/(1024*1024*1e24)-1) > 1e-9 || math.Abs(r.Values[stats.SpreadSquare].Value/(1e34/3)-1) > 1e-4 {
		t.Errorf("msd %g, ⟨s²⟩ %g", msd.Value, r.Values[stats.SpreadSquare].Value)
	}
	if !r.Widening {
		t.Error("the growth of the spread went unnoticed")
	}
}

func TestRandomWalkHasHurstOneHalf(t *testing.T) {
	random, walk := rand.New(rand.NewPCG(1, 2)), make([]float64, 20000)
	for i := 1; i < len(walk); i++ {
		walk[i] = walk[i-1] + random.NormFloat64()
	}
	h := stats.OfSeries(walk).Curves[stats.Hurst]
	if len(h) != 11 || h[0].Err > 0.01 {
		t.Fatalf("H has %d points, the first %v", len(h), h[0])
	}
	for _, p := range h {
		if math.Abs(p.Y-0.5) > 3*p.Err { // three standard errors
			t.Errorf("H(%g) = %.3f ± %.3f", p.X, p.Y, p.Err)
		}
	}
}

func TestBinsTileTheIntegers(t *testing.T) {
	uniform := make([]float64, 5000)
	for i := range uniform {
		uniform[i] = float64(i) // so a bin's mean is its centre
	}
	centres := stats.BinCentres(5000)
	for i, p := range stats.Binned(uniform) {
		if p.X != p.Y || p.X != centres[i+1] {
			t.Fatalf("bin at %g holds values around %g", p.X, p.Y)
		}
	}
}

func TestSteadySteppingAllocatesNothing(t *testing.T) {
	for _, p := range []sim.Params{
		sim.Default(), with(func(p *sim.Params) { p.Alpha, p.Eta, p.C0 = 0.1, 0.01, 10 }),
		with(func(p *sim.Params) { p.Alpha, p.Eta, p.C0, p.CancelDecay, p.Imbalance = 0.1, 0.1, 10, 0.5, 1 }),
		cited(sim.Maslov), cited(sim.Bak, "traders=10"), cited(sim.Willmann, "ticks=11", "renewal=0.1"),
	} {
		e, r, b := sim.Open(p, 1, 0), stats.NewRecorder(p), new(sim.Block)
		record(e, r, b, 1<<21)
		if n := testing.AllocsPerRun(100, func() { r.Advance(e, b, sim.BlockSize) }); n != 0 {
			t.Errorf("%g allocations a block", n)
		}
	}
}
