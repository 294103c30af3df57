package fit

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"bookscope/internal/parallel"
)

// slopes returns how each residual, a column, changes with each dial, a row, near
// a place. They are fitted to a cloud of runs in mirrored pairs, which
// cancels the curvature. It returns nil if too few of the runs were sound.
func (c *contender) slopes(ctx context.Context, x []float64, pairs int, radius float64, steps int64) *mat.Dense {
	places, seeds := make([][]float64, 2*pairs), make([]uint64, pairs)
	for i := range pairs {
		places[2*i], seeds[i] = c.near(x, radius), c.random.Uint64()
		places[2*i+1] = floats.AddScaledTo(make([]float64, len(c.dials)), x, -1, difference(places[2*i], x))
	}
	cloud := make([]trial, len(places))
	parallel.Each(len(cloud), func(i int) { cloud[i] = c.try(ctx, places[i], seeds[i/2], steps) })

	var moves, changes []float64
	for pair := range slices.Chunk(cloud, 2) {
		if a, b := pair[0], pair[1]; a.sound && b.sound {
			moves, changes = append(moves, difference(a.x, b.x)...), append(changes, difference(a.residuals, b.residuals)...)
		}
	}
	n := len(moves) / len(c.dials)
	if n <= len(c.dials) {
		return nil
	}
	return ridge(mat.NewDense(n, len(c.dials), moves), mat.NewDense(n, len(changes)/n, changes), 1e-6)
}

func difference(a, b []float64) []float64 { return floats.SubTo(make([]float64, len(a)), a, b) }

// ridge returns the x that minimises |a·x − b|² + damping·|x|², or nil.
func ridge(a, b mat.Matrix, damping float64) *mat.Dense {
	var right, x mat.Dense
	right.Mul(a.T(), b)
	if x.Solve(damped(a, damping), &right) != nil {
		return nil
	}
	return &x
}

// damped returns aᵀa + damping·I.
func damped(a mat.Matrix, damping float64) *mat.Dense {
	var normal mat.Dense
	normal.Mul(a.T(), a)
	for i := range normal.RawMatrix().Rows {
		normal.Set(i, i, normal.At(i, i)+damping)
	}
	return &normal
}

// refine takes steps of Levenberg and Marquardt's method from the best place,
// for about so much work or until they stall. A run yields every residual and
// not just a rank, so near a minimum this needs far fewer runs than CMA-ES.
func (c *contender) refine(ctx context.Context, work int64, seed uint64, steps int64) {
	radius, stalled := 0.25, 0
	pairs, brief := len(c.dials)*3/2+2, max(leastRun, steps/4)
	for goal := c.work.Load() + work; stalled < 4 && ctx.Err() == nil; stalled++ {
		// A step is begun if a quarter of its cloud is paid for.
		if float64(goal-c.work.Load()) < c.best.params.Cost()*float64(brief)*float64(pairs)/2 {
			return
		}
		slopes := c.slopes(ctx, c.best.x, pairs, radius, brief)
		if slopes == nil { // at the edge of the sound books
			radius *= 0.6
			continue
		}
		lengths := [...]float64{0.15, 0.4, 1, 2.5}
		var tried [len(lengths)]trial
		parallel.Each(len(lengths), func(i int) {
			if move := dampedMove(slopes, c.best.residuals, lengths[i]); move != nil {
				tried[i] = c.try(ctx, difference(c.best.x, move), seed, steps)
			}
		})
		for _, t := range tried {
			if t.score() < c.best.score()-0.001 {
				stalled = -1
			}
			if t.score() < c.best.score() {
				c.best = t
			}
		}
	}
}

// polish goes on where the noise of a run hides what refine could gain. It takes
// every step, each shorter than the last and from fresh runs, and returns the mean
// of the later places, in which their noise cancels.
func (c *contender) polish(ctx context.Context, work, steps int64) []float64 {
	here, pairs := c.best, len(c.dials)+4
	var places [][]float64
	for goal := c.work.Load() + work; c.work.Load() < goal && ctx.Err() == nil; {
		slopes := c.slopes(ctx, here.x, pairs, 0.25, max(leastRun, steps/4))
		if slopes == nil {
			break
		}
		move := dampedMove(slopes, here.residuals, 0.5+1.5*float64(goal-c.work.Load())/float64(work))
		if move == nil {
			break
		}
		if next := c.try(ctx, difference(here.x, move), c.random.Uint64(), steps); next.sound {
			here, places = next, append(places, next.x)
		}
	}
	if places == nil {
		return c.best.x
	}
	mean, later := make([]float64, len(c.dials)), places[len(places)/2:]
	for _, x := range later {
		floats.AddScaled(mean, 1/float64(len(later)), x)
	}
	return mean
}

// dampedMove returns the move, of at most this length, that undoes most of the
// residuals if taken backwards. It may be nil.
func dampedMove(slopes *mat.Dense, residuals []float64, length float64) []float64 {
	damping := math.Pow(floats.Norm(residuals, 2)/(2*length), 2) + 1e-6
	if move := ridge(slopes.T(), mat.NewVecDense(len(residuals), residuals), damping); move != nil {
		return move.RawMatrix().Data
	}
	return nil
}
