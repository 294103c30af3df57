package fit

import (
	"math"
	"sort"

	"bookscope/internal/text"
	"bookscope/sim"
	"bookscope/sim/stats"
)

// book is a kind of book. No small step leads from one kind to another, so each
// is searched on its own.
type book int

const (
	dense      book = iota // c₀ = c₁ = η = 0
	endless                // with gaps, but η = 0
	cancelling             // η > 0
)

// variant is the one variant of the model that a family may have.
type variant int

const (
	plain variant = iota
	poisson
	fleeting
)

// family is a part of the parameter space: a rule in a kind of book, perhaps with a variant.
type family struct {
	base    sim.Params
	book    book
	variant variant
	dials   []dial
}

// dial is a coordinate of a family. One unit of it changes a small value by a
// factor of e, so all are on one scale.
type dial struct {
	param         *sim.Param
	lo, start, hi float64
	value         func(p sim.Params, x float64) float64 // given the dials before it
}

func logistic(x float64) float64 { return 1 / (1 + math.Exp(-x)) }

// mostEvents bounds a Poisson rate, and with it the cost of a step.
const mostEvents = 30

func mostRate(p sim.Params) float64 {
	if p.Poisson {
		return mostEvents
	}
	return 1
}

// families lists the parts to search, with starts that suit the record.
func families(record stats.Report) []*family {
	var all []*family
	for _, b := range []book{dense, endless, cancelling} {
		for rule := sim.RuleConst; rule <= sim.RuleV; rule++ {
			all = append(all, newFamily(record, rule, b, plain))
			general := rule == sim.RuleConst || rule == sim.RuleIII // which comes near the others
			if general || rule == sim.RuleIV && b == dense {
				all = append(all, newFamily(record, rule, b, poisson))
			}
			if general || rule == sim.RuleIV && b != cancelling {
				all = append(all, newFamily(record, rule, b, fleeting))
			}
		}
	}
	return all
}

func newFamily(record stats.Report, rule sim.Rule, b book, v variant) *family {
	f := &family{base: sim.Default(), book: b, variant: v}
	f.base.Rule, f.base.Poisson = rule, v == poisson
	add := func(name string, lo, start, hi float64, value func(sim.Params, float64) float64) {
		if q := sim.Lookup(name); q.Used(f.base) {
			f.dials = append(f.dials, dial{q, lo, max(lo, min(start, hi)), hi, value})
		}
	}
	rate := func(p sim.Params, x float64) float64 { return mostRate(p) * logistic(x) }
	swing := func(p sim.Params, about, x float64) float64 { return min(about, mostRate(p)-about) * logistic(x) }
	chance := func(_ sim.Params, x float64) float64 { return logistic(x) }
	exp := func(_ sim.Params, x float64) float64 { return math.Exp(x) }

	pace := 0.3
	if trades := record.Values[stats.Trades].Value; trades > 0 {
		pace = trades
	}
	pace = math.Log(pace / mostRate(f.base))
	add("delta", -12, pace+0.5, 7, rate)
	if v == fleeting { // from a tenth, or it would only crowd out its plain twin
		add("fleeting", -2.2, 0, 4, chance)
	}
	if b == dense { // where the spread runs away unless lasting deposits outpace α
		add("alpha", -8, 1, 6, func(p sim.Params, x float64) float64 { return p.Delta * (1 - p.Fleeting) * logistic(x) })
	} else {
		add("alpha", -12, pace-1, 7, rate)
	}
	add("alpha1", -5, 0, 6, func(p sim.Params, x float64) float64 { return swing(p, p.Alpha, x) })
	add("delta1", -5, 0, 6, func(p sim.Params, x float64) float64 { return swing(p, p.Delta, x) })
	add("p", -10, -4, 5, chance)
	if b != dense {
		add("bulk", -10, 0.5-math.Log(mostRate(f.base)), 7, rate)
		add("c0", -3, math.Log(0.5+record.Values[stats.SpreadMean].Value/2), 9, exp)
		add("c1", -6, -1.5, 2, exp)
	}
	if b == cancelling { // a smaller η would outlast the search's warm-ups
		add("eta", -8.5, -5.5, -0.5, exp)
	}
	return f
}

func (f *family) constant() bool { return f.base.Rule == sim.RuleConst }

func (f *family) cheap() bool { return f.book == dense && f.variant == plain }

// start returns the place about which the search begins.
func (f *family) start() []float64 {
	x := make([]float64, len(f.dials))
	for i, d := range f.dials {
		x[i] = d.start
	}
	return x
}

// within returns the nearest place inside the dials' ranges.
func (f *family) within(x []float64) []float64 {
	inside := make([]float64, len(x))
	for i, d := range f.dials {
		inside[i] = max(d.lo, min(x[i], d.hi))
	}
	return inside
}

// params returns the valid parameters at a place. They have four digits, so that
// what is printed is what was run.
func (f *family) params(x []float64) sim.Params {
	p := f.base
	for i, x := range f.within(x) {
		d := f.dials[i]
		p = d.param.With(p, text.Round(d.value(p, x), 4))
	}
	return p
}

// place returns the place that comes nearest to parameters of another family, with
// the same mean rates.
func (f *family) place(like sim.Params) []float64 {
	scale := meanShare(like.Rule) / meanShare(f.base.Rule)
	like.Alpha, like.Delta = scale*like.Alpha, scale*like.Delta
	switch like.Rule {
	case sim.RuleConst:
		like.Alpha1, like.Delta1 = 0, 0
	case sim.RuleI, sim.RuleII:
		like.Alpha1, like.Delta1 = like.Alpha/2, like.Delta/2
	case sim.RuleIV, sim.RuleV:
		like.Alpha1, like.Delta1 = like.Alpha, like.Delta
	}
	x := f.start()
	for i, d := range f.dials {
		const notches = 1000
		p, at := f.params(x), func(notch int) float64 { return d.lo + (d.hi-d.lo)*float64(notch)/notches }
		x[i] = at(sort.Search(notches, func(notch int) bool { return d.value(p, at(notch)) >= d.param.Get(like) }))
	}
	return x
}

// meanShare returns a side's mean rate as a share of α or δ.
func meanShare(r sim.Rule) float64 {
	if r == sim.RuleConst || r == sim.RuleIII {
		return 1
	}
	return 0.5
}

// intricacy ranks families, for the choice between those that fit equally well.
func (f *family) intricacy() int {
	if f.variant != plain {
		return len(f.dials) + 3
	}
	return len(f.dials)
}
