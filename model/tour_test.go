package model

import (
	"math"
	"slices"
	"strings"
	"testing"

	"bookscope/sim"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
	"bookscope/views"
)

// visit is a scene on screen, with the means to test what it says.
type visit struct{ screen }

func (v visit) measure() stats.Report {
	r, err := lab.Measure(v.t.Context(), lab.NewJob(v.book.params(), 1, 2e6), nil)
	if err != nil {
		v.t.Fatal(err)
	}
	return r
}

// try presses the key that the scene offers.
func (v visit) try(times int) {
	v.press(strings.Repeat(v.options.Keys.Keys(v.tour.scene().Try)[0]+" ", times))
}

func (v visit) within(what string, got, lo, hi float64) {
	v.t.Helper()
	if !(lo <= got && got <= hi) {
		v.t.Errorf("%s = %g, not in %g to %g", what, got, lo, hi)
	}
}

// sees steps by the scene's key, and checks that the phrases all come up.
func (v visit) sees(steps int, phrases ...string) {
	for range steps {
		v.try(1)
		text := v.text()
		phrases = slices.DeleteFunc(phrases, func(p string) bool { return strings.Contains(text, p) })
	}
	if len(phrases) > 0 {
		v.t.Errorf("never saw %q", phrases)
	}
}

func at(r stats.Report, name stats.Name, x float64) float64 {
	if e, ok := r.Curves[name].At(x); ok {
		return e.Value
	}
	return math.NaN()
}

// Each range is the scene's words put in numbers, with room for several errors.
var claims = []func(visit){
	func(v visit) {
		v.try(1)
		line := strings.Split(v.text(), "\n")[2]
		if gap := strings.Count(line, "·") + strings.Count(line, "✕"); int64(gap) != v.book.engine.Spread() || !v.paused {
			v.t.Errorf("the spread is %d, and the screen has %s", v.book.engine.Spread(), line)
		}
	},
	func(v visit) {
		for range 200 {
			spread := v.book.engine.Spread()
			v.try(1)
			for _, ev := range v.book.events {
				spread += map[sim.EventKind]int64{sim.Taken: 1, sim.Crossed: 1, sim.Placed: -1}[ev.Kind]
			}
			v.within("spread", float64(v.book.engine.Spread()), float64(spread), float64(spread))
		}
		v.sees(50, "market buy took", "bid placed")
	},
	func(v visit) { v.sees(30, "blocked", "crossed") },
	func(v visit) {
		r := v.measure()
		v.within("H(1024)", at(r, stats.Hurst, 1024), 0.42, 0.55)
		v.within("the mid price's growth", at(r, stats.MSDMid, 256)/at(r, stats.MSDMid, 1)/256, 0.9, 1.1)
	},
	func(v visit) {
		v.within("mean trend", 1/v.measure().Values[stats.Flips].Value, 95, 105)
		var along float64
		for range 2000 {
			trend, mid := v.book.engine.Trend(), v.book.engine.Bid()+v.book.engine.Ask()
			v.book.advance(1)
			along += float64(trend) * float64(v.book.engine.Bid()+v.book.engine.Ask()-mid) / 2
		}
		v.within("speed along σ", along/2000, 0.43, 0.51)
		before := v.book.engine.Trend()
		v.try(1)
		v.within("σ after × before", float64(before*v.book.engine.Trend()), -1, -1)
	},
	func(v visit) {
		r := v.measure()
		v.within("H(16)", at(r, stats.Hurst, 16), 0.85, 1)
		v.within("H(2048)", at(r, stats.Hurst, 2048), 0.44, 0.56)
		v.try(1)
		v.within("H(16) under const", at(v.measure(), stats.Hurst, 16), 0, 0.52)
	},
	func(v visit) {
		r := v.measure()
		v.within("H(128)", at(r, stats.Hurst, 128), 0.9, 1)
		v.within("H(8192)", at(r, stats.Hurst, 8192), 0.42, 0.62)
		v.try(4)
		v.within("H(128) at p = 0.02", at(v.measure(), stats.Hurst, 128), 0.5, 0.7)
	},
	func(v visit) {
		v.within("C(1)", at(v.measure(), stats.Autocorrelation, 1), -2, -0.5)
		v.try(1)
		v.within("C(1) under iv", at(v.measure(), stats.Autocorrelation, 1), 0.02, 1)
	},
	func(v visit) {
		for range 5000 {
			before := v.book.engine.Trend()
			if v.book.advance(1); v.book.engine.Trend() != before && v.book.engine.Spread() != 0 {
				v.t.Fatal("σ reversed at an open spread")
			}
		}
		r, brief := v.measure(), 0.0
		for t := 1.0; t <= 10; t++ {
			brief += at(r, stats.Trend, t)
		}
		v.within("share of brief trends", brief, 0.5, 1)
		v.within("longest trend", r.Curves[stats.Trend][len(r.Curves[stats.Trend])-1].X, 3000, 1e6)
		v.try(3)
		after := v.measure()
		v.within("reversals, after/before", after.Values[stats.Flips].Value/r.Values[stats.Flips].Value, 1.5, 4)
		v.within("spread, after/before", after.Values[stats.SpreadMean].Value/r.Values[stats.SpreadMean].Value, 0, 0.6)
	},
	func(v visit) {
		r := v.measure()
		v.within("P(|r| = 10)", at(r, stats.Returns, 10), 1e-3, 1)
		v.try(1)
		after := v.measure()
		v.within("orders, after/before", after.Values[stats.Orders].Value/r.Values[stats.Orders].Value, 0, 0.9)
		v.within("spread, after/before", after.Values[stats.SpreadMean].Value/r.Values[stats.SpreadMean].Value, 1.03, 10)
	},
	func(v visit) {
		before := v.measure().Values[stats.ReturnTail].Value
		v.within("tail exponent", before, 3.1, 4)
		v.try(5)
		v.within("tail exponent at γ = 4.75", v.measure().Values[stats.ReturnTail].Value, before+0.7, 7)
	},
}

func TestEachSceneFitsAndItsClaimHolds(t *testing.T) {
	if len(claims) != len(scenes) {
		t.Fatalf("%d claims for %d scenes", len(claims), len(scenes))
	}
	for i, scene := range scenes {
		t.Run(scene.Title, func(t *testing.T) {
			t.Parallel()
			s := newScreen(t, sim.Default())
			s.press("t" + strings.Repeat("n", i))
			words := strings.Fields(scene.Text)
			s.shows(scene.Title, words[len(words)-1], scene.TryText, "Book", "History", "rule", "┏")
			if r := views.Arrange(&s.frame).Panels[views.PlotPanel]; r.H < 12 {
				t.Errorf("the text leaves the plot %d rows", r.H)
			}
			if !testing.Short() {
				claims[i](visit{s})
			}
		})
	}
}

func TestLeavingTheTourRestoresEverything(t *testing.T) {
	for _, leave := range []string{"esc", "t", strings.Repeat("n", len(scenes)-2)} {
		s := newScreen(t, sim.Default())
		s.press("3aa >> + tab 8")
		before := s.setup
		s.press("t nn AAA 5 + 9")
		s.shows("rule v")
		if p, _ := s.Settings(); p != before.book.params() {
			t.Error("quitting now would print the tour's settings")
		}
		s.press(leave)
		s.shows("step 200", "paused", "rule iii", "α 0.42", "Hurst exponent")
		if s.speed != before.speed || s.hidden != before.hidden || s.book != before.book {
			t.Errorf("%s: %+v", leave, s.setup)
		}
	}
}
