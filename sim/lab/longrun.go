package lab

import (
	"context"
	"runtime"
	"slices"
	"time"

	"bookscope/internal/parallel"
	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/stats"
)

// Status says how far a background run has come.
type Status int

// The statuses.
const (
	Running   Status = iota
	Converged        // every plotted Hurst point is known to 1.5%
	Spent            // it stopped at its budget
)

// paperSample is the paper's usual number of steps, and the first milestone
// unless steps are very costly.
const paperSample = 1_000_000

// LongRun measures one set of parameters a slice at a time, so that a screen
// can show the results as they sharpen. Where it stops depends on the seed and
// the parameters alone.
type LongRun struct {
	params    sim.Params
	pair      [2]*runner // the second may be nil; an array keeps a LongRun comparable, as released
	milestone int64      // the next number of steps, in each runner, at which it may stop
}

// NewLongRun returns a run that is independent of the same seed's first. Where
// steps are costly and the book soon settles, it pools two, for two cores to share.
func NewLongRun(p sim.Params, seed uint64) *LongRun {
	steps := int64(min(paperSample, budget(p)))
	job := NewJob(p, seed, steps/2)
	if job.Runs = 2; p.Dense() || job.Short() {
		job = NewJob(p, seed, steps)
	}
	job.firstStream = 1
	l := &LongRun{params: p, milestone: job.Steps}
	for run := range job.Runs {
		l.pair[run] = job.start(run)
		if job.Runs > 1 {
			l.pair[run].recorder.Expect(job.Steps)
		}
	}
	return l
}

// Advance runs to the next milestone, or for about the given time if that is
// sooner, or until ctx ends.
func (l *LongRun) Advance(ctx context.Context, slice time.Duration) (stats.Report, Status) {
	if parallel.Count() < len(l.runners()) { // they take turns
		slice /= 2
	}
	behind := func(r *runner) bool { return r.recorder.Steps() < l.milestone }
	parallel.Each(len(l.runners()), func(i int) {
		r, start := l.runners()[i], time.Now()
		for late := false; behind(r) && !late && !parallel.Stopped(ctx); late = time.Since(start) > slice {
			r.advance(l.milestone)
			if len(l.runners()) > 1 {
				runtime.Gosched() // a key may be waiting for a core
			}
		}
	})
	if slices.ContainsFunc(l.runners(), behind) {
		if ctx.Err() != nil {
			return stats.Report{}, Running
		}
		return l.report(), Running
	}
	report := l.report()
	l.milestone *= 2
	switch {
	case converged(l.params, report):
		return report, Converged
	case RunsAway(l.params, report) && report.Steps >= 4*paperSample, float64(2*report.Steps) > budget(l.params):
		return report, Spent
	}
	return report, Running
}

func (l *LongRun) runners() []*runner {
	if l.pair[1] == nil {
		return l.pair[:1]
	}
	return l.pair[:]
}

func (l *LongRun) report() stats.Report {
	if len(l.runners()) == 1 {
		return l.runners()[0].recorder.Report()
	}
	var pool stats.Pool
	for _, r := range l.runners() {
		pool.Add(r.recorder)
	}
	return pool.Report()
}

func converged(p sim.Params, r stats.Report) bool {
	msd, horizon := r.Curves[stats.MSDLast], chart.Horizon(p)
	if _, reached := msd.At(horizon); !reached || r.Widening {
		return false
	}
	for _, point := range msd {
		if point.X <= horizon && point.Err > 0.015*point.Y {
			return false
		}
	}
	return true
}

// budget is the most steps of a long run: a few seconds' work.
func budget(p sim.Params) float64 { return 256 * paperSample / p.Cost() }
