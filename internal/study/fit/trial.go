package fit

import (
	"context"
	"math"
	"math/rand/v2"
	"sync/atomic"

	"gonum.org/v1/gonum/floats"

	"bookscope/sim"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
)

// leastRun is the shortest run that reports the longest of the lags.
const leastRun = 1 << 14

// trial is one run of the search.
type trial struct {
	x      []float64
	params sim.Params
	report stats.Report
	Comparison

	aims      []Quantity // the misfit's terms, and the H that the model is held to
	residuals []float64  // of the aims, and last of starvation
	sound     bool       // it was finished, and neither starves nor runs away
}

// score is what the search lowers: the misfit, with the misses in H and a bar on unsound books.
func (t trial) score() float64 {
	if t.residuals == nil {
		return math.Inf(1)
	}
	score := floats.Norm(t.residuals, 2) / math.Sqrt(float64(len(t.Quantities)))
	if !t.sound {
		score++
	}
	return score
}

// safeRefills is the rate of refills at which a book begins to count against
// itself: well under a starved one's, so that another seed does not starve it.
const safeRefills = 4e-4

// exponentWeights say how much a miss in H counts beside one in the misfit's
// terms. The model cannot follow both prices of a real book, so with both the
// search would pay dearly in the misfit for little H.
var exponentWeights = [...]float64{All: 0.5, Mid: 3}

// run measures parameters against the record, for what the comparison needs alone.
func (spec *Spec) run(ctx context.Context, job lab.Job) trial {
	job.Only = []stats.Name{stats.MSDLast, stats.MSDMid, stats.SpreadMean}
	report, err := lab.Measure(ctx, job, nil)
	if err != nil { // the context's, which the caller sees
		return trial{}
	}
	t := trial{params: job.Params, report: report, Comparison: spec.Match.compare(spec.Record, report)}
	t.sound = !lab.Starves(report) && !lab.RunsAway(job.Params, report)
	for _, q := range t.Rows() {
		if q.measure.part == aside || !spec.Match.holds(q.measure) {
			continue
		}
		weight := 1.0
		if q.measure.part == exponent {
			weight = exponentWeights[spec.Match]
		}
		t.aims, t.residuals = append(t.aims, q), append(t.residuals, weight*q.residual())
	}
	t.residuals = append(t.residuals, 0.3*math.Log(max(1, report.Values[stats.Refills].Value/safeRefills)))
	return t
}

// contender is a family and the best that is known of it.
type contender struct {
	*family
	spec   *Spec
	random *rand.Rand
	best   trial
	work   atomic.Int64 // in steps of the dense book
}

// try runs the family at a place.
func (c *contender) try(ctx context.Context, x []float64, seed uint64, steps int64) trial {
	job := lab.NewJob(c.params(x), seed, steps)
	job.Burn = min(job.Burn, steps/4)
	c.work.Add(int64(job.Params.Cost() * float64(job.Burn+steps)))
	t := c.spec.run(ctx, job)
	t.x = c.within(x)
	return t
}

// near returns a random place about x.
func (c *contender) near(x []float64, radius float64) []float64 {
	near := make([]float64, len(x))
	for i := range x {
		near[i] = x[i] + radius*c.random.NormFloat64()
	}
	return near
}
