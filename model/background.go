package model

import (
	"context"
	"maps"
	"time"

	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
	"bookscope/sim/theory"
	"bookscope/views"
)

// background is the long run, the theory and the scan over p for one set of parameters.
type background struct {
	params sim.Params
	seed   uint64

	long   *task[longRun]
	theory *task[theory.Result]
	scan   *task[stats.Curve]
}

type longRun struct {
	stats.Report
	status lab.Status
}

// The first slice is short, so that a curve stands at once on any book.
const firstSlice, laterSlice = 60 * time.Millisecond, 250 * time.Millisecond

func newBackground(p sim.Params, seed uint64, brief bool) *background {
	var scan *lab.Scan
	return &background{
		params: p, seed: seed, long: newLongRun(p, seed, brief),
		theory: newTask(func(ctx context.Context) (theory.Result, bool) {
			result, _ := lab.Solve(ctx, p) // its only error is the context's
			return result, true
		}),
		scan: newTask(func(ctx context.Context) (stats.Curve, bool) {
			if scan == nil {
				scan = lab.NewScan(p, seed)
			}
			return scan.Advance(ctx)
		}),
	}
}

// newLongRun returns a long run as a task. A brief one goes from milestone to
// milestone, whatever the clock says, and ends at the third.
func newLongRun(p sim.Params, seed uint64, brief bool) *task[longRun] {
	var run *lab.LongRun
	slices := 0
	return newTask(func(ctx context.Context) (longRun, bool) {
		slice := laterSlice
		if slices++; run == nil {
			run, slice = lab.NewLongRun(p, seed), firstSlice
		}
		if brief {
			slice = time.Hour
		}
		report, status := run.Advance(ctx, slice)
		if brief && slices == 3 && status == lab.Running {
			status = lab.Spent
		}
		return longRun{report, status}, status != lab.Running
	})
}

func (b *background) stop() {
	if b != nil {
		b.long.stop()
		b.theory.stop()
		b.scan.stop()
	}
}

// report returns the long run's results with the scan's curve among them.
func (b *background) report() stats.Report {
	r := b.long.value.Report
	if r.Curves != nil && b.scan.begun {
		r.Curves = maps.Clone(r.Curves)
		r.Put(chart.C1, b.scan.value)
	}
	return r
}

// progress says how far the run behind a plot has come.
func (b *background) progress(plot chart.Kind) string {
	long := b.long.value
	steps := views.Number(float64(long.Steps), 2) + " steps"
	switch {
	case plot == chart.C1AgainstP && b.scan.busy:
		return "a run for each p …"
	case plot == chart.C1AgainstP:
		return ""
	case long.Steps == 0:
		return "warming up"
	case long.status == lab.Running:
		return steps + " …"
	}
	return steps
}
