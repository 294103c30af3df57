package lab

import (
	"context"

	"bookscope/internal/parallel"
	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/stats"
	"bookscope/sim/theory"
)

// scanChances are the values of p at which C(1) is plotted.
var scanChances = []float64{0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.7, 1}

const scanRounds = 8

// Scan measures C(1) against p in rounds, each of which sharpens every point.
type Scan struct {
	runners []*runner
	rounds  int
	chunk   int64 // steps for each point in a round
}

// NewScan returns a scan over p with the other parameters as given.
func NewScan(p sim.Params, seed uint64) *Scan {
	s := &Scan{chunk: int64(paperSample / 4 / p.Cost())}
	for i, chance := range scanChances {
		p.P = chance
		job := NewJob(p, seed, s.chunk)
		job.firstStream = 2
		s.runners = append(s.runners, job.start(i))
	}
	return s
}

// Advance runs a round, unless ctx ends first. It returns the curve so far and
// whether that is final.
func (s *Scan) Advance(ctx context.Context) (stats.Curve, bool) {
	s.rounds++
	var curve stats.Curve
	for i, r := range s.runners {
		for steps := int64(s.rounds) * s.chunk; r.recorder.Steps() < steps; r.advance(steps) {
			if parallel.Stopped(ctx) {
				return nil, true
			}
		}
		curve = appendC1(curve, scanChances[i], r.recorder.Report(), stats.Autocorrelation)
	}
	return curve, s.rounds == scanRounds
}

// appendC1 adds a report's value at τ = 1, if it has one, as the point at p.
func appendC1(c stats.Curve, p float64, r stats.Report, name stats.Name) stats.Curve {
	if e, ok := r.Curves[name].At(1); ok {
		return append(c, stats.Point{X: p, Y: e.Value, Err: e.Err})
	}
	return c
}

// Solve is theory.Solve with the curves of C(1) against p added.
func Solve(ctx context.Context, p sim.Params) (theory.Result, error) {
	result, err := theory.Solve(ctx, p)
	if !p.Dense() || !p.Rule.HasSigma() {
		return result, err
	}
	var exact, paper, bare stats.Curve
	for _, p.P = range scanChances {
		if parallel.Stopped(ctx) {
			return result, ctx.Err()
		}
		r := theory.Stationary(p)
		if r.Limit != "" {
			break
		}
		exact = appendC1(exact, p.P, r.Exact, stats.Autocorrelation)
		paper = appendC1(paper, p.P, r.Paper, stats.Autocorrelation)
		bare = appendC1(bare, p.P, r.Paper, theory.BareC1)
	}
	result.Exact.Put(chart.C1, exact)
	result.Paper.Put(chart.C1, paper)
	result.Paper.Put(chart.BareC1, bare)
	return result, nil
}
