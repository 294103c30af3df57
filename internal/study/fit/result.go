package fit

import (
	"context"
	"math"
	"slices"

	"bookscope/internal/parallel"
	"bookscope/internal/study/trend"
	"bookscope/sim"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
)

// Fit is some parameters, and a fresh run of them beside the record. The run is
// Job, which played no part in the search.
type Fit struct {
	Params sim.Params
	Job    lab.Job
	Report stats.Report
	Comparison

	score float64
}

// Result is the end of a search. It never changes.
type Result struct {
	Fit
	// Constant and Changing are the best with each sort of rates. One of them is
	// Fit. The other may be nil if the search was Stopped.
	Constant, Changing *Fit
	// Trends is measured on the record, and owes nothing to the search.
	Trends trend.Verdict
	// Loose lists the parameters that the record does not pin down.
	Loose []*sim.Param
	// Stopped says that the search was cut short, so that neither changing rates
	// nor loose parameters were judged.
	Stopped bool

	spec Spec
}

// The lengths of the fresh run: in steps at most, and in work.
const (
	freshSteps = 4e6
	freshWork  = 32e6
	hastyWork  = 2e6
)

// conclude gives the best of each sort a fresh run. It returns nil if no book
// was sound.
func (s *Search) conclude(ctx context.Context) *Result {
	r := s.judge(ctx, max(s.spec.Effort*freshWork, hastyWork))
	if ctx.Err() == nil {
		return r
	}
	if r = s.judge(context.WithoutCancel(ctx), 0); r != nil {
		r.Stopped = true
	}
	return r
}

// judge draws the conclusions, or with no work to spend only the hasty ones.
func (s *Search) judge(ctx context.Context, work float64) *Result {
	var fits [2]*Fit
	var winners [2]*contender
	parallel.Each(2, func(i int) {
		for _, c := range slices.Concat(leaders(s.field, i == 0), leaders(s.contenders, i == 0)) {
			if !c.best.sound || ctx.Err() != nil {
				continue
			}
			p := c.best.params
			job := lab.NewJob(p, s.spec.Seed, int64(max(leastRun, min(freshSteps*max(1, s.spec.Effort), max(work, hastyWork)/p.Cost()))))
			if t := s.spec.run(ctx, job); t.sound {
				fits[i], winners[i] = &Fit{p, job, t.report, t.Comparison, t.score()}, c
				return
			}
		}
	})
	i := 0 // constant rates, unless changing ones do distinctly better
	if fits[0] == nil || fits[1] != nil && math.Hypot(fits[1].score, leastLeeway) < fits[0].score {
		i = 1
	}
	if fits[i] == nil {
		return nil
	}
	r := &Result{Fit: *fits[i], Constant: fits[0], Changing: fits[1], Trends: trend.Judge(s.spec.Record), spec: s.spec}
	if work > 0 {
		r.Loose = s.loose(ctx, winners[i], r.Comparison)
	}
	return r
}
