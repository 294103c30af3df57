package config

import (
	"math"
	"testing"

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
	r := t.run()
	for _, lag := range lags {
		t.between("H", at(r, stats.Hurst, lag), lo, hi)
	}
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
	"The Hurst plot": constantRatesHaveNoHill,
	"Over to you":    nil,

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
