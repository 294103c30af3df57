package fit

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/optimize"

	"bookscope/internal/parallel"
)

// explore looks over the whole family with short runs: at random, and then with
// CMA-ES from the best of those. It returns the best place that it found.
func (c *contender) explore(ctx context.Context, work int64) []float64 {
	goal, seed := c.work.Load()+work, c.random.Uint64()
	score := func(x []float64) float64 {
		return c.try(ctx, x, seed, leastRun).steadyScore() + 0.05*floats.Distance(x, c.within(x), 2)
	}
	var places [][]float64
	for n, planned := 4*len(c.dials), 0.0; len(places) < n && planned <= float64(work); {
		places = append(places, c.near(c.start(), 1.5*float64(len(places))/float64(n)))
		planned += leastRun * c.params(places[len(places)-1]).Cost()
	}
	scores := make([]float64, len(places))
	parallel.Each(len(places), func(i int) { scores[i] = score(places[i]) })
	from := places[floats.MinIdx(scores)]
	if c.work.Load() >= goal {
		return from
	}

	// The search ends between generations, and draws its samples in order, so
	// the number of cores does not change it.
	found, _ := optimize.Minimize(optimize.Problem{Func: score}, slices.Clone(from), //nolint:misspell // gonum's name
		&optimize.Settings{
			Concurrent: parallel.Count(),
			Converger:  until(func() bool { return c.work.Load() >= goal || ctx.Err() != nil }),
		},
		&optimize.CmaEsChol{InitStepSize: 1, Population: 12, Src: c.random})
	if found == nil || !(found.F < floats.Min(scores)) { // also if it failed
		return from
	}
	return found.X
}

// steadyScore is the score with less weight on the lags of which a run has seen
// few, so that the search does not chase their noise.
func (t trial) steadyScore() float64 {
	t.residuals = slices.Clone(t.residuals)
	for i, q := range t.aims {
		t.residuals[i] /= math.Sqrt(1 + 64*q.Lag/float64(t.report.Steps))
	}
	return t.score()
}

// until ends an optimiser's search on a condition of our own.
type until func() bool

func (until) Init(int) {}

func (done until) Converged(*optimize.Location) optimize.Status {
	if done() {
		return optimize.FunctionEvaluationLimit
	}
	return optimize.NotTerminated
}
