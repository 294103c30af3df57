package lab

import (
	"context"
	"time"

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
	runner    *runner
	milestone int64 // the next number of steps at which it may stop
}

// NewLongRun returns a run that is independent of the same seed's first.
func NewLongRun(p sim.Params, seed uint64) *LongRun {
	job := NewJob(p, seed, int64(min(paperSample, budget(p))))
	job.firstStream = 1
	return &LongRun{params: p, runner: job.start(0), milestone: job.Steps}
}

// Advance runs to the next milestone, or for about the given time if that is
// sooner, or until ctx ends.
func (l *LongRun) Advance(ctx context.Context, slice time.Duration) (stats.Report, Status) {
	recorder := l.runner.recorder
	for deadline := time.Now().Add(slice); recorder.Steps() < l.milestone; {
		if ctx.Err() != nil {
			return stats.Report{}, Running
		}
		if l.runner.advance(l.milestone); time.Now().After(deadline) && recorder.Steps() < l.milestone {
			return recorder.Report(), Running
		}
	}
	report := recorder.Report()
	l.milestone *= 2
	switch {
	case converged(l.params, report):
		return report, Converged
	case RunsAway(l.params, report) && report.Steps >= 4*paperSample, float64(l.milestone) > budget(l.params):
		return report, Spent
	}
	return report, Running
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
