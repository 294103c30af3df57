// Package theory holds the exact results for the dense book and the formulas
// of the paper, as printed. It shares no dynamics with the engine, so that each
// can check the other.
package theory

import (
	"context"
	"fmt"
	"math"
	"slices"

	"bookscope/sim"
	"bookscope/sim/stats"
)

// maxLag is the longest τ of the Hurst curves.
const maxLag = 1 << 24

// Result is what theory says about one set of parameters.
type Result struct {
	Exact, Paper stats.Report

	// Limit says why exact results are missing altogether or in part, if they are.
	Limit string
	// CutShort says, by curve, where a costly one stops. Its points are still exact.
	CutShort map[stats.Name]string
}

// Notes returns Limit and every CutShort remark.
func (r Result) Notes() []string {
	var notes []string
	for name, note := range r.CutShort {
		notes = append(notes, fmt.Sprintf("%s: %s", name, note))
	}
	slices.Sort(notes)
	if r.Limit != "" {
		notes = slices.Insert(notes, 0, r.Limit)
	}
	return notes
}

// Solve works out everything that theory gives for p. Its only error is the
// context's.
func Solve(ctx context.Context, p sim.Params) (Result, error) {
	r, c := begin(p)
	if c != nil {
		r.addCorrelations(ctx, c)
		r.addLaws(ctx, c)
	}
	r.finish(p)
	return r, ctx.Err()
}

// Stationary is Solve without the curves that need iterating, apart from C(1).
// It takes a few milliseconds.
func Stationary(p sim.Params) Result {
	r, c := begin(p)
	if c != nil {
		w := c.lastPriceWalk()
		r.Exact.Put(stats.Autocorrelation, stats.Curve{{X: 1, Y: w.correlation()}})
	}
	r.finish(p)
	return r
}

// begin gives the closed forms and the stationary values, and the chain if
// there is one.
func begin(p sim.Params) (Result, *chain) {
	r := Result{Exact: stats.NewReport(), CutShort: map[stats.Name]string{}}
	if !p.Dense() {
		r.Limit = "no exact theory unless η = c₀ = c₁ = 0"
		switch {
		case p.Model != sim.Exclusion:
			r.Limit = "no exact theory for this model"
		case p.Wall || p.Poisson || p.Fleeting > 0:
			r.Limit = "no exact theory for this variant"
		}
		return r, nil
	}
	r.Exact.Put(stats.ReturnsMid, midReturns(p))
	if p.Rule != sim.RuleV {
		r.Exact.Put(stats.MSDMid, overLags(func(tau float64) float64 { return midMSD(p, tau) }))
	}
	if p.Alpha >= p.Delta {
		r.Limit = "no stationary theory unless α < δ"
		return r, nil
	}
	if p.Rule.Redraws() {
		r.Limit = "exact theory for the mid price alone"
		return r, nil
	}
	c := newChain(p)
	if c == nil {
		r.Limit = "α is too close to δ to solve exactly"
		return r, nil
	}
	c.putValues(r.Exact)
	r.Exact.Put(stats.Spread, stats.Binned(c.law[:c.trusted()]))
	return r, c
}

func (r *Result) finish(p sim.Params) {
	r.Paper = Paper(p, r.Exact)
	keepFinite(r.Exact)
}

func (r *Result) addCorrelations(ctx context.Context, c *chain) {
	msd, correlation, whole := c.lastPriceWalk().follow(ctx)
	r.Exact.Put(stats.MSDLast, msd)
	r.Exact.Put(stats.Autocorrelation, correlation)
	hurst := stats.HurstOf(msd)
	r.Exact.PutHurst(hurst)
	if !whole {
		r.cut(stats.MSDLast, msd)
		r.cut(stats.Hurst, hurst)
		// A curve that is cut off may yet rise, or leave ½ again.
		if n := len(hurst); n < 2 || hurst[n-1].Y >= hurst[n-2].Y {
			for name := range stats.Shape(hurst) {
				delete(r.Exact.Values, name)
			}
		}
		if len(correlation) < len(stats.CorrelationLags()) {
			r.cut(stats.Autocorrelation, correlation)
		}
	}
	if c.p.Rule == sim.RuleV {
		msd, _, whole = c.midPriceWalk().follow(ctx)
		r.Exact.Put(stats.MSDMid, msd)
		if !whole {
			r.cut(stats.MSDMid, msd)
		}
	}
}

func (r *Result) addLaws(ctx context.Context, c *chain) {
	put := func(name stats.Name, law []float64, whole bool) {
		curve := stats.Binned(law)
		r.Exact.Put(name, curve)
		if !whole {
			r.cut(name, curve)
		}
	}
	law, whole := c.excursionLaw(ctx)
	put(stats.Excursion, law, whole)
	switch {
	case c.p.P == 0 || !c.p.Rule.HasSigma():
	case c.p.Rule == sim.RuleV:
		law, whole = c.lockedTrendLaw(ctx)
		put(stats.Trend, law, whole)
	default:
		r.Exact.Put(stats.Trend, geometricLaw(c.p.P))
	}
}

func (r *Result) cut(name stats.Name, curve stats.Curve) {
	if len(curve) > 0 {
		r.CutShort[name] = fmt.Sprintf("exact is too costly beyond %.0f", curve[len(curve)-1].X)
	}
}

// overLags evaluates f at τ = 1, 2, 4, … maxLag.
func overLags(f func(tau float64) float64) stats.Curve {
	var c stats.Curve
	for tau := 1.0; tau <= maxLag; tau *= 2 {
		c = append(c, stats.Point{X: tau, Y: f(tau)})
	}
	return c
}

func finite(v float64) bool { return !math.IsNaN(v) && !math.IsInf(v, 0) }

// keepFinite drops what a formula leaves undefined at the edge of its range.
func keepFinite(r stats.Report) {
	for name, v := range r.Values {
		if !finite(v.Value) {
			delete(r.Values, name)
		}
	}
	for name, c := range r.Curves {
		delete(r.Curves, name)
		r.Put(name, slices.DeleteFunc(c, func(p stats.Point) bool { return !finite(p.Y) }))
	}
}
