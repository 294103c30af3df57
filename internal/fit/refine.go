package fit

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"bookscope/internal/cores"
)

// slopes returns how each residual, a column, changes with each dial, a row, near
// the best place. They are fitted to a cloud of runs in mirrored pairs, which
// cancels the curvature. It returns nil if too few of the runs were sound.
func (c *contender) slopes(ctx context.Context, pairs int, radius float64, steps int64) *mat.Dense {
	places, seeds := make([][]float64, 2*pairs), make([]uint64, pairs)
	for i := range pairs {
		places[2*i], seeds[i] = c.near(c.best.x, radius), c.random.Uint64()
		places[2*i+1] = floats.AddScaledTo(make([]float64, len(c.dials)), c.best.x, -1, difference(places[2*i], c.best.x))
	}
	cloud := make([]trial, len(places))
	cores.Each(len(cloud), func(i int) { cloud[i] = c.try(ctx, places[i], seeds[i/2], steps) })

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
		slopes := c.slopes(ctx, pairs, radius, brief)
		if slopes == nil { // at the edge of the sound books
			radius *= 0.6
			continue
		}
		// Dampings are scaled to the misfit: each allows a move of a certain length.
		lengths := [...]float64{0.15, 0.4, 1, 2.5}
		var tried [len(lengths)]trial
		residuals := mat.NewVecDense(len(c.best.residuals), c.best.residuals)
		cores.Each(len(lengths), func(i int) {
			if move := ridge(slopes.T(), residuals, math.Pow(mat.Norm(residuals, 2)/(2*lengths[i]), 2)+1e-6); move != nil {
				tried[i] = c.try(ctx, difference(c.best.x, move.RawMatrix().Data), seed, steps)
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
