package theory

import (
	"context"
	"math"

	"gonum.org/v1/gonum/floats"

	"bookscope/internal/parallel"
	"bookscope/sim"
	"bookscope/sim/stats"
)

const (
	negligible = 1e-13   // the chance of the spreads that are cut off
	maxStates  = 1 << 15 // beyond this, α is too close to δ
	maxWork    = 2e7     // states × steps for one curve
	maxSteps   = 1 << 20
)

// chain is the Markov chain of the spread. It looks at the book from the side
// of the trend: when σ reverses, prices are mirrored and the rates stay. That
// halves the states, and makes the spread's law independent of σ.
type chain struct {
	p        sim.Params
	outcomes [3][]outcome // by min(s, 2)
	law      []float64    // the stationary P(s)
}

// newChain returns nil if the spread is too wide to solve for. It needs α < δ.
func newChain(p sim.Params) *chain {
	c := &chain{p: p}
	for s := range c.outcomes {
		c.outcomes[s] = outcomesOf(ratesOf(p), s)
	}
	for n := 16; n <= maxStates; n *= 2 {
		c.law = make([]float64, n)
		c.law = c.transitions().stationary()
		var tail float64
		for n := len(c.law); n > 8; n-- {
			if tail += c.law[n-1]; !(tail < negligible) {
				break
			}
			c.law = c.law[:n-1]
		}
		if len(c.law) < n-maxUp {
			return c
		}
	}
	return nil
}

// each visits every outcome from every spread.
func (c *chain) each(visit func(from, to int, o outcome)) {
	for s := range c.law {
		breatheAt(s)
		for _, o := range c.outcomes[min(s, 2)] {
			visit(s, min(s+o.ask-o.bid, len(c.law)-1), o)
		}
	}
}

// band sums weight(…) × chance over the outcomes between each pair of spreads.
func (c *chain) band(weight func(from, to int, o outcome) float64) band {
	b := make(band, len(c.law))
	c.each(func(from, to int, o outcome) { *b.at(from, to) += o.chance * weight(from, to, o) })
	return b
}

func (c *chain) transitions() band { return c.band(func(int, int, outcome) float64 { return 1 }) }

// flip is the chance that σ reverses after a step that ends at this spread.
func (c *chain) flip(spread int) float64 {
	if c.p.Rule == sim.RuleConst || c.p.Rule == sim.RuleV && spread > 0 {
		return 0
	}
	return c.p.P
}

// mirror is the mean factor by which that possible reversal multiplies a price.
func (c *chain) mirror(spread int) float64 { return 1 - 2*c.flip(spread) }

// trusted returns how many spreads have a law untouched by the cut.
func (c *chain) trusted() int {
	n := len(c.law)
	for n > 1 && c.law[n-1] < 1e3*negligible {
		n--
	}
	return n
}

func (c *chain) putValues(r stats.Report) {
	values := map[stats.Name]float64{stats.P0: c.law[0], stats.Refills: 0}
	for s, chance := range c.law {
		breatheAt(s)
		values[stats.SpreadMean] += chance * float64(s)
		values[stats.SpreadSquare] += chance * float64(s*s)
		values[stats.Flips] += chance * c.flip(s)
		for _, o := range c.outcomes[min(s, 2)] {
			values[stats.Trades] += chance * o.chance * float64(o.trades)
			values[stats.Crosses] += chance * o.chance * float64(o.crosses)
		}
	}
	for name, v := range values {
		r.Values[name] = stats.Estimate{Value: v}
	}
}

func (c *chain) affordableSteps() int { return min(maxWork/len(c.law), maxSteps) }

// timeToBreathe is true of one step in so many as update about 2¹⁴ states.
func timeToBreathe(step, states int) bool { return step%(1+1<<14/states) == 0 }

// excursionLaw is the law of the time that the spread takes from 1 to 0.
func (c *chain) excursionLaw(ctx context.Context) (law []float64, whole bool) {
	return c.firstPassage(ctx, 1, 1)
}

// lockedTrendLaw is the law of the time between reversals under rule v. Each
// starts at zero spread.
func (c *chain) lockedTrendLaw(ctx context.Context) (law []float64, whole bool) {
	return c.firstPassage(ctx, 0, c.p.P)
}

// firstPassage follows the spread from start. A step that ends at 0 stops it
// with the given chance, and element t of the law is the chance of stopping at
// step t. The law is whole if what it leaves out is below 10⁻⁸.
func (c *chain) firstPassage(ctx context.Context, start int, stop float64) (law []float64, whole bool) {
	step, x, next := c.transitions(), newPadded(len(c.law)), newPadded(len(c.law))
	x.values()[start] = 1
	law = []float64{0}
	for t := 1; t <= c.affordableSteps(); t++ {
		clear(next)
		step.addTo(next, x)
		x, next = next, x
		law = append(law, stop*x.values()[0])
		x.values()[0] *= 1 - stop
		if t%64 == 0 && floats.Sum(x) < 1e-8 || timeToBreathe(t, len(x)) && parallel.Stopped(ctx) {
			return law, true
		}
	}
	return law, false
}

// geometricLaw is the law of the time between events of chance p > 0 a step,
// averaged over each bin.
func geometricLaw(p float64) stats.Curve {
	var c stats.Curve
	survives := func(t float64) float64 { return math.Pow(1-p, t) }
	first := 1.0
	for _, centre := range stats.BinCentres(min(20/p, 1e12))[1:] {
		width := 2*(centre-first) + 1
		if y := (survives(first-1) - survives(first+width-1)) / width; y > 0 {
			c = append(c, stats.Point{X: centre, Y: y})
		}
		first += width
	}
	return c
}
