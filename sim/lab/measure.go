package lab

import (
	"context"
	"sort"
	"sync/atomic"

	"bookscope/internal/parallel"
	"bookscope/sim"
	"bookscope/sim/stats"
)

// Job is a measurement: some runs of the same parameters.
type Job struct {
	Params sim.Params
	Seed   uint64
	Steps  int64 // measured in each run
	Burn   int64 // discarded before them
	Runs   int

	// Only, if set, names the results that are wanted, as for stats.RecorderFor.
	Only []stats.Name

	// Watch, if set, sees every measured block of the first run, in order.
	Watch func(*sim.Block) error

	firstStream uint64
	engine      func(p sim.Params, seed, stream uint64) stats.Source // nil for the real one
}

// NewJob returns one run with the usual warm-up.
func NewJob(p sim.Params, seed uint64, steps int64) Job {
	return Job{Params: p, Seed: seed, Steps: steps, Burn: warmUp(p, steps), Runs: 1}
}

// warmUp returns the steps to discard before measuring this many: twenty
// relaxation times, at least 1000, and at most the larger of steps and 10⁴.
func warmUp(p sim.Params, steps int64) int64 {
	return int64(min(max(20*p.Relaxation(), 1000), float64(max(steps, 1e4))))
}

// Progress counts runs' steps. Another goroutine may read it; nil counts nothing.
type Progress struct {
	done  atomic.Int64
	total atomic.Int64 // in units of progressUnit, which keeps a huge sweep in range
}

const progressUnit = 64

// Fraction returns the share of the work that is done.
func (p *Progress) Fraction() float64 {
	return min(1, float64(p.done.Load())/progressUnit/float64(max(1, p.total.Load())))
}

func (p *Progress) expect(steps float64) {
	if p != nil {
		p.total.Store(int64(min(steps/progressUnit, 1<<62)))
	}
}

func (p *Progress) advance(steps int) {
	if p != nil {
		p.done.Add(int64(steps))
	}
}

// Measure does one job on all cores.
func Measure(ctx context.Context, job Job, progress *Progress) (stats.Report, error) {
	reports, err := measureAll(ctx, []Job{job}, progress)
	return reports[0], err
}

func measureAll(ctx context.Context, jobs []Job, progress *Progress) ([]stats.Report, error) {
	reports := make([]stats.Report, len(jobs))
	return reports, measureEach(ctx, len(jobs), func(i int) Job { return jobs[i] }, progress,
		func(i int, r stats.Report) error { reports[i] = r; return nil })
}

// measureEach does n jobs on all cores and emits their reports in order. Each
// run has its own random stream and runs are pooled in order, so no result
// depends on the number of cores. No run is still going when it returns.
func measureEach(ctx context.Context, n int, job func(int) Job, progress *Progress, emit func(int, stats.Report) error) error {
	var total float64
	before := make([]int, n+1) // the runs of all earlier jobs
	for i := range n {
		j := job(i)
		total += float64(j.Runs) * float64(j.Steps+j.Burn)
		before[i+1] = before[i] + j.Runs
	}
	progress.expect(total)

	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	pool := new(stats.Pool)
	return parallel.InOrder(before[n], func(k int) func() error {
		i := sort.SearchInts(before, k+1) - 1
		recorder, err := job(i).run(ctx, k-before[i], progress)
		return func() error {
			if err == nil {
				pool.Add(recorder)
			}
			if err == nil && k+1 == before[i+1] {
				err = emit(i, pool.Report())
				*pool = stats.Pool{}
			}
			if err != nil {
				cancel()
			}
			return err
		}
	})
}

func (j Job) start(run int) *runner {
	stream := j.firstStream + uint64(run)
	market := sim.Open(j.Params, j.Seed, stream)
	r := &runner{source: market, recorder: stats.RecorderFor(market, j.Only...), burn: j.Burn}
	r.stride = int64(min(max(1, 12*sim.BlockSize/j.Params.Cost()), sim.BlockSize))
	if j.engine != nil {
		r.source = j.engine(j.Params, j.Seed, stream)
	}
	return r
}

func (j Job) run(ctx context.Context, run int, progress *Progress) (*stats.Recorder, error) {
	r := j.start(run)
	r.recorder.Expect(j.Steps)
	for r.recorder.Steps() < j.Steps {
		if parallel.Stopped(ctx) {
			return nil, ctx.Err()
		}
		measured := r.advance(j.Steps)
		progress.advance(r.block.N)
		if measured && run == 0 && j.Watch != nil {
			if err := j.Watch(&r.block); err != nil {
				return nil, err
			}
		}
	}
	return r.recorder, nil
}

// runner is one run in progress.
type runner struct {
	source   stats.Source
	recorder *stats.Recorder
	burn     int64 // steps still to discard
	stride   int64 // the most steps in a block: under half a millisecond's work
	block    sim.Block
}

// advance runs one block towards that many measured steps, and reports whether
// the warm-up was already over.
func (r *runner) advance(steps int64) bool {
	if r.burn == 0 {
		r.recorder.Advance(r.source, &r.block, min(steps-r.recorder.Steps(), r.stride))
		return true
	}
	r.block.Reset()
	r.source.Run(&r.block, int(min(r.burn, r.stride)))
	r.burn -= int64(r.block.N)
	return false
}
