package config

import (
	"math"
	"slices"
	"testing"

	"bookscope/internal/study/trend"
	"bookscope/sim"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
)

// trial measures a scene's market. Each bound is what the scene's words promise,
// and lies many errors from the value where the claim is true.
type trial struct {
	*testing.T
	Scene
}

func (t trial) between(what string, got, lo, hi float64) {
	t.Helper()
	if !(lo <= got && got <= hi) {
		t.Errorf("%s is %g, not from %g to %g", what, got, lo, hi)
	}
}

func (t trial) with(name string, value float64) trial {
	t.Params = sim.Lookup(name).With(t.Params, value)
	return t
}

func (t trial) beside(i int) trial {
	t.Params = t.Pins[i].Params
	return t
}

func (t trial) run() stats.Report {
	report, err := lab.Measure(t.Context(), lab.NewJob(t.Params, t.Seed, int64(min(2e6, 4e7/t.Params.Cost()))), nil)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func (t trial) impact() stats.Report {
	advance, err := lab.ImpactJob{Params: t.Params, Seed: t.Seed, Order: t.Size, Steps: 1e6}.Start()
	if err != nil {
		t.Fatal(err)
	}
	for {
		if result, final := advance(t.Context()); final {
			return result.Measured
		}
	}
}

// at returns a curve's first point from x on, or 0 beyond its end.
func at(r stats.Report, name stats.Name, x float64) float64 {
	for _, p := range r.Curves[name] {
		if p.X >= x {
			return p.Y
		}
	}
	return 0
}

// slope is that of a curve on log-log axes.
func slope(r stats.Report, name stats.Name, from, to float64) float64 {
	return math.Log(at(r, name, to)/at(r, name, from)) / math.Log(to/from)
}

// h checks H at some lags.
func (t trial) h(lo, hi float64, lags ...float64) {
	t.Helper()
	t.curve(stats.Hurst, lo, hi, lags...)
}

func (t trial) curve(name stats.Name, lo, hi float64, lags ...float64) {
	t.Helper()
	r := t.run()
	for _, lag := range lags {
		t.between(string(name), at(r, name, lag), lo, hi)
	}
}

// What "bookscope book" measures of Amazon on 21 June 2012, in the public sample of
// LOBSTER (lobsterdata.com): H of the mid price, on the whole day and from 10:00 to 15:30.
var (
	wholeDay = octaves([]float64{0.220, 0.299, 0.418, 0.489, 0.540, 0.558, 0.538, 0.498, 0.464, 0.484, 0.480},
		[]float64{0.052, 0.042, 0.030, 0.028, 0.025, 0.021, 0.020, 0.034, 0.060, 0.062, 0.052})
	calmHours = octaves([]float64{0.303, 0.367, 0.463, 0.524, 0.569, 0.584, 0.563, 0.518, 0.504, 0.533, 0.505},
		[]float64{0.015, 0.012, 0.011, 0.010, 0.010, 0.013, 0.019, 0.040, 0.059, 0.063, 0.058})
)

// And the whole day's mean spread, msd_mid(1), and H of the last price at τ = 64.
const daySpread, dayMove, dayLastH = 12.59, 2.526, 0.490

func octaves(values, errors []float64) (c stats.Curve) {
	for k, v := range values {
		c = append(c, stats.Point{X: math.Exp2(float64(k)), Y: v, Err: errors[k]})
	}
	return c
}

func verdictOn(midH stats.Curve) trend.Answer {
	r := stats.NewReport()
	r.PutHurstMid(midH)
	return trend.Judge(r).Answer
}

// peak is the highest H, or ½ if there is no hill.
func (t trial) peak() float64 {
	return max(0.5, stats.Shape(t.run().Curves[stats.Hurst])[stats.HurstPeak].Value)
}

// buy returns the rise of the best ask and of the mid price.
func (t trial) buy() (ask, mid float64) {
	market := sim.Open(t.Params, t.Seed, 0)
	before := market.Now()
	for range t.Size {
		market.(sim.Tradable).Take(sim.Asks)
	}
	now := market.Now()
	return float64(now.Ask - before.Ask), float64(now.Ask+now.Bid-before.Ask-before.Bid) / 2
}

func eachShareCostsATickMore(t trial) {
	ask, mid := t.buy()
	t.between("the ask's rise", ask, float64(t.Size), float64(t.Size))
	t.between("the mid price's rise", mid, ask/2, ask/2)
}

func constantRatesHaveNoHill(t trial) {
	t.between("the peak", t.peak(), 0.7, 1)
	t.between("the peak with constant rates", t.with("rule", 0).peak(), 0.5, 0.5)
}

// claims holds the check of each scene, by title. A nil one claims nothing.
var claims = map[string]func(trial){
	"A market is a row of offers": eachShareCostsATickMore,
	"A big order pays more":       eachShareCostsATickMore,
	"The spread": func(t trial) {
		now := sim.Open(t.Params, t.Seed, 0).Now()
		t.between("the spread at first", float64(now.Ask-now.Bid-1), 0, 0)
	},
	"Other traders": func(t trial) { t.between("trades a step", t.run().Values[stats.Trades].Value, 0.2, 0.8) },
	"The history":   func(t trial) { t.h(0.45, 0.55, 512, 1024) },
	"Two rates": func(t trial) {
		for alpha, want := range map[float64]bool{t.Params.Alpha: false, t.Params.Delta: true} {
			if other := t.with("alpha", alpha); lab.RunsAway(other.Params, other.run()) != want {
				t.Errorf("at α = %g the spread runs away: %v", alpha, !want)
			}
		}
	},
	"Trends": func(t trial) { t.between("a trend's steps", 1/t.run().Values[stats.Flips].Value, 90, 110) },
	"How far does the price get?": func(t trial) {
		r := t.run()
		t.between("the ratio", math.Sqrt(at(r, stats.MSDLast, 64)/at(r, stats.MSDLast, 4)), 3.5, 4.5)
	},
	"With trends it gets farther": func(t trial) { t.between("the power", slope(t.run(), stats.MSDLast, 4, 64)/2, 0.8, 1) },
	"One number for the shape: H": func(t trial) { t.h(0.85, 1, 16); t.h(0.45, 0.58, 1024) },
	"How long trends last: p": func(t trial) {
		shorter := t.with("p", 0.1)
		t.between("the lower hill", shorter.peak(), 0.5, t.peak()-0.1)
		shorter.h(0.45, 0.56, 128)
		t.h(0.65, 1, 128)
	},
	"The Hurst plot":  constantRatesHaveNoHill,
	"Name your price": nil,
	"Close your position": func(t trial) {
		market := sim.Open(t.Params, t.Seed, 0)
		market.Run(new(sim.Block), 200)
		t.between("the best bid after 200 steps", float64(market.Now().Bid), 20, math.Inf(1))
	},
	"Over to you": nil,

	"The question": func(t trial) {
		t.between("the peak", t.peak(), 0.5, 0.5)
		t.h(0.2, 0.3, 4, 16, 64)
		t.h(0.35, 0.55, 2048)
		t.with("lifetime", 0).h(0.15, 0.33, 2048)
	},
	"Bak, Paczuski and Shubik":        func(t trial) { t.h(0.35, 0.55, 2); t.h(-0.05, 0.15, 1024) },
	"Willmann, Schütz and Challet":    func(t trial) { t.h(0.58, 0.72, 8, 64, 256) },
	"Figure 2: rates drawn at random": constantRatesHaveNoHill,
	"Figure 4: one-sided trends":      func(t trial) { t.h(0.55, 1, 1, 2, 4, 64) },
	"Figure 5: the sign of the correlation": func(t trial) {
		t.between("C(1)", at(t.with("p", 0.01).run(), stats.Autocorrelation, 1), 0.1, 1)
		t.between("C(1) with frequent reversals", at(t.with("p", 0.5).run(), stats.Autocorrelation, 1), -1, -0.1)
	},
	"Figure 1: the spread has a critical point": func(t trial) {
		near := t.beside(0).run()
		t.between("the chance of a long wait", at(t.run(), stats.Excursion, 200), 0, 1e-7)
		t.between("the slope near the critical point", slope(near, stats.Excursion, 8, 128), -1.7, -1.3)
		t.between("the chance of 2000 steps", at(near, stats.Excursion, 2000), 1e-7, 1)
	},
	"Figure 3: three regimes": func(t trial) {
		t.h(0, 0.4, 1, 2)
		t.h(0.8, 1, 128)
		t.h(0.4, 0.65, 8192)
		t.between("the peak at the goal", t.with("p", 0.2).peak(), 0.5, 0.5)
		t.with("p", 0.2).h(0, 0.45, 2)
	},
	"Figure 6: a deep book": func(t trial) { t.between("the slope", t.run().Values[stats.DepthSlope].Value, -1.3, -0.7) },
	"All four": func(t trial) {
		t.between("the peak", t.peak(), 0.85, 1)
		t.with("p", 0.001).h(0.7, 1, 1024)
		t.h(0.45, 0.58, 1024)
		for i := range t.Pins {
			t.between("a rival's peak", t.beside(i).peak(), 0.5, 0.72)
		}
	},

	"One real day": func(t trial) {
		r := t.run()
		t.between("the spread", r.Values[stats.SpreadMean].Value, 0.95*daySpread, 1.05*daySpread)
		t.between("the mid price's move", at(r, stats.MSDMid, 1), 0.9*dayMove, 1.1*dayMove)
		for _, p := range wholeDay[:7] {
			t.between("H of the mid price", at(r, stats.HurstMid, p.X), p.Y-0.035, p.Y+0.035)
		}
	},
	"First, quotes flicker": func(t trial) {
		t.curve(stats.HurstMid, 0.2, 0.25, 1)
		t.beside(0).curve(stats.HurstMid, 0.5, 0.65, 1, 2, 4)
	},
	"Then a weak trend": func(t trial) {
		r := t.run()
		t.between("the peak", r.Values[stats.HurstMidPeak].Value, 0.54, 0.6)
		t.between("its lag", r.Values[stats.HurstMidPeakLag].Value, 32, 32)
		t.between("the peak with constant rates", t.with("rule", 0).run().Values[stats.HurstMidPeak].Value, 0, 0)
		if verdictOn(calmHours) != trend.Yes || verdictOn(wholeDay) != trend.CannotTell {
			t.Error("the real day gets other verdicts")
		}
	},
	"Then a random walk": func(t trial) {
		t.between("a trend's steps", 1/t.run().Values[stats.Flips].Value, 40, 50)
		t.curve(stats.HurstMid, 0.45, 0.55, 256, 512, 1024)
		for _, p := range slices.Concat(wholeDay[8:], calmHours[8:]) {
			t.between("the real H", p.Y, 0.5-p.Err, 0.5+p.Err)
		}
		t.Params = lab.Presets()[0].Params
		t.curve(stats.HurstMid, 0.8, 1, 32)
	},
	"The last price is not matched": func(t trial) { t.h(0.3, min(0.34, dayLastH-0.1), 64) },

	"Your own impact":           eachShareCostsATickMore,
	"A full book is too stiff":  func(t trial) { t.between("the slope", slope(t.impact(), "impact", 1, 16), 0.999, 1.001) },
	"A deep book is not enough": func(t trial) { t.between("the slope", t.impact().Values["impact_exponent"].Value, 0.6, 1) },
	"Does the price come back?": func(t trial) { t.between("what is left", at(t.impact(), "aftermath", 1024), 3.9, 4.1) },
	"Thin tails":                func(t trial) { t.between("the chance of 12 ticks", at(t.run(), stats.ReturnsMid, 12), 0, 1e-6) },
	"Fat tails": func(t trial) {
		wild, mild := t.run(), t.with("activity-tail", 5).run()
		t.between("the tail's exponent", wild.Values[stats.ReturnTail].Value, 3, 4.5)
		t.between("the milder tail's share", at(mild, stats.ReturnsMid, 16)/at(wild, stats.ReturnsMid, 16), 0, 0.5)
	},
	"Busy spells last":   func(t trial) { t.between("the memory's decay", t.run().Values[stats.ActivityFall].Value, 0.35, 0.7) },
	"Judge for yourself": nil,
}

func TestEachClaimOfTheLessonsIsTrue(t *testing.T) {
	for _, name := range Lessons() {
		for _, scene := range BuiltinLesson(name).Scenes {
			t.Run(scene.Title, func(t *testing.T) {
				t.Parallel()
				if check, listed := claims[scene.Title]; !listed {
					t.Error("no check of this scene's claims")
				} else if check != nil {
					check(trial{t, scene})
				}
			})
		}
	}
}
