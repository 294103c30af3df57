package live

import (
	"context"
	"maps"
	"time"

	"bookscope/internal/text"
	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
	"bookscope/sim/theory"
)

// Background is the long run, the theory and the scan over p for one set of parameters.
type Background struct {
	params sim.Params
	seed   uint64

	Long   *Task[LongRun]
	Theory *Task[theory.Result]
	Scan   *Task[stats.Curve]
}

// LongRun is what a long run has measured so far.
type LongRun struct {
	stats.Report
	Status lab.Status
}

// The first slice is short, so that a curve stands at once on any book.
const firstSlice, laterSlice = 60 * time.Millisecond, 250 * time.Millisecond

func newBackground(p sim.Params, seed uint64, brief bool) *Background {
	var scan *lab.Scan
	return &Background{
		params: p, seed: seed, Long: newLongRun(p, seed, brief),
		Theory: NewTask(func(ctx context.Context) (theory.Result, bool) {
			result, _ := lab.Solve(ctx, p) // its only error is the context's
			return result, true
		}),
		Scan: NewTask(func(ctx context.Context) (stats.Curve, bool) {
			if scan == nil {
				scan = lab.NewScan(p, seed)
			}
			return scan.Advance(ctx)
		}),
	}
}

// newLongRun returns a long run as a task. A brief one goes from milestone to
// milestone, whatever the clock says, and ends at the third.
func newLongRun(p sim.Params, seed uint64, brief bool) *Task[LongRun] {
	var run *lab.LongRun
	slices := 0
	return NewTask(func(ctx context.Context) (LongRun, bool) {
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
		return LongRun{report, status}, status != lab.Running
	})
}

func (b *Background) stop() {
	if b != nil {
		b.Long.cancel()
		b.Theory.cancel()
		b.Scan.cancel()
	}
}

// report returns the long run's results with the scan's curve among them.
func (b *Background) report() stats.Report {
	r := b.Long.Value.Report
	if r.Curves != nil && b.Scan.Begun {
		r.Curves = maps.Clone(r.Curves)
		r.Put(chart.C1, b.Scan.Value)
	}
	return r
}

// progress says how far the long run has come.
func (b *Background) progress() string {
	long := b.Long.Value
	steps := text.Number(float64(long.Steps), 2) + " steps"
	switch {
	case long.Steps == 0:
		return "warming up"
	case long.Status == lab.Running:
		return steps + " …"
	}
	return steps
}

// background returns the work for the parameters in force, and starts it afresh if they have changed.
func (s *Session) background() *Background {
	if b := s.Background; b == nil || b.params != s.Book.Params || b.seed != s.Book.Seed {
		b.stop()
		s.Background, s.stale = newBackground(s.Book.Params, s.Book.Seed, s.Repeatable), true
	}
	return s.Background
}

// Jobs returns the next slice of each task whose results are wanted now.
func (s *Session) Jobs() []Job {
	tasks := []Work{s.background().Long, s.background().Theory, s.PageWork()}
	if s.Fitting != nil {
		tasks = append(tasks, s.Fitting)
	}
	for _, other := range s.beside {
		tasks = append(tasks, other)
	}
	for _, pin := range s.Pins {
		if pin.run != nil {
			tasks = append(tasks, pin.run)
		}
	}
	var jobs []Job
	for _, task := range tasks {
		if task == nil {
			continue
		}
		if job := task.next(); job != nil {
			jobs = append(jobs, job)
		}
	}
	return jobs
}
