package parammap

import (
	"cmp"
	"context"
	"math/bits"
	"slices"
	"time"

	"bookscope/internal/parallel"
)

// slice is how long a call of Advance goes on starting cells.
const slice = 90 * time.Millisecond

// Survey fills a map in passes, each with longer runs than the last. A pass
// leaves out the cells that are settled, and begins when the one before has
// ended, so the final map depends on neither the clock nor the number of cores.
type Survey struct {
	spec    Spec
	cells   []Cell
	settled []bool
	pass    int
	queue   []int // the cells that this pass has still to do
	total   int   // and how many it began with
}

// NewSurvey returns a survey that has measured nothing yet.
func NewSurvey(spec Spec) *Survey {
	n := len(spec.X.Values) * len(spec.Y.Values)
	s := &Survey{spec: spec, cells: make([]Cell, n), settled: make([]bool, n)}
	s.plan()
	return s
}

// plan queues the unsettled cells: every eighth, say, then every fourth, and so on.
func (s *Survey) plan() {
	for i, settled := range s.settled {
		if !settled {
			s.queue = append(s.queue, i)
		}
	}
	columns := len(s.spec.X.Values)
	coarseness := func(i int) int { return bits.TrailingZeros(uint(i%columns | i/columns)) }
	slices.SortStableFunc(s.queue, func(a, b int) int { return cmp.Compare(coarseness(b), coarseness(a)) })
	s.total = len(s.queue)
}

// Advance works on all cores for a tenth of a second or so, or until ctx ends,
// and returns the map so far and whether that is final. After a cancelled call
// the survey can go on. Calls must not overlap.
func (s *Survey) Advance(ctx context.Context) (_ *Map, final bool) {
	deadline := time.Now().Add(slice)
	for len(s.queue) > 0 && ctx.Err() == nil && time.Now().Before(deadline) {
		if s.work(ctx, deadline); len(s.queue) == 0 && s.pass < passes-1 {
			s.pass++
			s.plan()
		}
	}
	return s.Map(), len(s.queue) == 0
}

// work does cells of the queue, and leaves in it those that it has not finished.
func (s *Survey) work(ctx context.Context, deadline time.Time) {
	const finished = -1
	columns := len(s.spec.X.Values)
	parallel.Each(len(s.queue), func(k int) {
		if i := s.queue[k]; ctx.Err() == nil && time.Now().Before(deadline) {
			if cell, settled := s.spec.measure(ctx, s.spec.Params(i%columns, i/columns), s.pass, s.cells[i]); ctx.Err() == nil {
				s.cells[i], s.settled[i], s.queue[k] = cell, settled, finished
			}
		}
	})
	s.queue = slices.DeleteFunc(s.queue, func(i int) bool { return i == finished })
}

// Map returns the map so far. A cell whose turn has not come borrows from the
// corner of the smallest square about it that has one.
func (s *Survey) Map() *Map {
	m := &Map{Spec: s.spec, Cells: slices.Clone(s.cells), Progress: 1}
	columns := len(s.spec.X.Values)
	for i := range m.Cells {
		m.Steps += s.cells[i].Steps
		for mask := 1; m.Cells[i].State == Pending && mask < 2*len(m.Cells); mask = 2*mask + 1 {
			m.Cells[i] = s.cells[(i/columns&^mask)*columns+i%columns&^mask]
			m.Cells[i].Borrowed = m.Cells[i].State != Pending
		}
	}
	if len(s.queue) > 0 {
		// Each pass is counted as twice the last: longer runs, but fewer cells.
		share := 1 - float64(len(s.queue))/float64(s.total)
		m.Progress = (float64(int(1)<<s.pass)*(1+share) - 1) / (1<<passes - 1)
	}
	return m
}
