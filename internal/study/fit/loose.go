package fit

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"bookscope/sim"
)

const (
	// looseRatio is the span of values, largest over least, from which a
	// parameter is not pinned down.
	looseRatio = 2
	// farthest is how far the dials may go, together, to make up for one of them.
	farthest = 4
	// leastLeeway is an rms change in the quantities that never counts.
	leastLeeway = 0.02
)

// leeway returns the rms change in the quantities that a record cannot tell from
// none: its noise, or what would raise the misfit by a tenth.
func leeway(c Comparison) float64 { return max(leastLeeway, c.Noise(), math.Sqrt(1.1*1.1-1)*c.Misfit) }

// loose returns the parameters that could be far from the winner's while the fit
// stayed as good: by the slopes about it, or because another family shows so.
func (s *Search) loose(ctx context.Context, winner *contender, fresh Comparison) []*sim.Param {
	best := winner.best.params
	within := func(c *contender, leeways float64) bool {
		return c.best.sound && c.best.score() <= math.Hypot(winner.best.score(), leeways*leeway(fresh))
	}
	equals := winner.equals(ctx, leeway(fresh), winner.length(s.scaled(1<<16)))
	if twin := s.cancellingTwin(ctx, winner); twin != nil && within(twin, 1) {
		equals = append(equals, twin.equals(ctx, leeway(fresh), twin.length(s.scaled(1<<16)))...)
	}
	for _, c := range s.contenders {
		// The losers were searched less, so another rule or kind of events is ruled
		// out only by twice the leeway.
		if within(c, 1) || c.base != winner.base && within(c, 2) {
			equals = append(equals, c.best.params)
		}
	}
	return slices.DeleteFunc(slices.Clone(sim.Table), func(q *sim.Param) bool {
		if !q.Used(best) {
			return true
		}
		// Quotes cannot tell η = 0 from a small η, and δ′ does nothing in a dense book.
		if q.Name == "eta" && winner.book != cancelling || q.Name == "bulk" && winner.book == dense {
			return false
		}
		lo, hi := q.Get(best), q.Get(best)
		for _, p := range equals {
			// A rate means something else under another rule.
			if q.Choices != nil || p.Rule == best.Rule && p.Poisson == best.Poisson {
				lo, hi = min(lo, q.Get(p)), max(hi, q.Get(p))
			}
		}
		return lo == hi || q.Choices == nil && hi <= looseRatio*lo
	})
}

// cancellingTwin refits a winner whose book is endless with η > 0, which often
// does as well with quite other values. It returns nil for any other winner.
func (s *Search) cancellingTwin(ctx context.Context, winner *contender) *contender {
	i := slices.IndexFunc(s.contenders, func(c *contender) bool {
		return c.base == winner.base && c.variant == winner.variant && c.book == cancelling
	})
	if winner.book != endless || i < 0 {
		return nil
	}
	twin := s.contenders[i]
	seed, steps := s.random.Uint64(), winner.length(s.scaled(1<<17))
	twin.play(ctx, 0, 0, seed, steps)
	for _, eta := range []float64{-7, -5} { // its last dial
		twin.consider(ctx, append(slices.Clone(winner.best.x), eta), seed, steps)
	}
	twin.refine(ctx, twin.allowance(s.scaled(8e6)), seed, steps)
	return twin
}

// equals returns, for each parameter, the sets in which it is least and greatest
// while the quantities stay within the leeway, to first order. Without slopes,
// nothing is known to hold any of them.
func (c *contender) equals(ctx context.Context, leeway float64, steps int64) []sim.Params {
	n, x := len(c.dials), c.best.x
	var slopes *mat.Dense
	for radius := 0.3; slopes == nil && radius > 0.05 && ctx.Err() == nil; radius /= 2 {
		slopes = c.slopes(ctx, x, 6*n, radius, steps)
	}
	if slopes == nil {
		slopes = mat.NewDense(n, 1, nil)
	}
	// The moves d that are allowed fill the ellipsoid dᵀ·bound·d ≤ 1.
	slopes.Scale(1/(leeway*math.Sqrt(float64(len(c.best.Quantities)))), slopes)
	bound := damped(slopes.T(), 1.0/(farthest*farthest))

	var equals []sim.Params
	for _, d := range c.dials {
		gradient := mat.NewVecDense(n, nil)
		for i := range n {
			up, down := slices.Clone(x), slices.Clone(x)
			up[i], down[i] = x[i]+0.3, x[i]-0.3
			gradient.SetVec(i, math.Log(d.param.Get(c.params(up))/d.param.Get(c.params(down))))
		}
		var move mat.VecDense
		if move.SolveVec(bound, gradient) != nil || mat.Dot(gradient, &move) <= 0 {
			continue
		}
		for _, sign := range []float64{-1, 1} {
			scale := sign / math.Sqrt(mat.Dot(gradient, &move))
			equals = append(equals, c.params(floats.AddScaledTo(make([]float64, n), x, scale, move.RawVector().Data)))
		}
	}
	return equals
}
