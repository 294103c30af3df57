package lab

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"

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

// finishedRun is a run's recorder, or why it has none.
type finishedRun struct {
	recorder *stats.Recorder
	err      error
}

// measureEach does n jobs on all cores and emits their reports in order. Each
// run has its own random stream and runs are pooled in order, so no result
// depends on the number of cores. No run is still going when it returns.
func measureEach(ctx context.Context, n int, job func(int) Job, progress *Progress, emit func(int, stats.Report) error) error {
	var total float64
	for i := range n {
		j := job(i)
		total += float64(j.Runs) * float64(j.Steps+j.Burn)
	}
	progress.expect(total)

	var group sync.WaitGroup
	defer group.Wait()
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()

	// The queue holds each run's mailbox in order, and bounds how far ahead of
	// a slow run the others may get.
	cores := make(chan struct{}, runtime.GOMAXPROCS(0))
	queue := make(chan chan finishedRun, 4*cap(cores))
	group.Go(func() {
		defer close(queue)
		for i := range n {
			j := job(i)
			for run := range j.Runs {
				mailbox := make(chan finishedRun, 1)
				select {
				case queue <- mailbox:
				case <-ctx.Done():
					return
				}
				cores <- struct{}{}
				group.Go(func() {
					recorder, err := j.run(ctx, run, progress)
					mailbox <- finishedRun{recorder, err}
					<-cores
				})
			}
		}
	})

	for i := range n {
		var pool stats.Pool
		for range job(i).Runs {
			mailbox, open := <-queue
			if !open {
				return ctx.Err()
			}
			run := <-mailbox
			if run.err != nil {
				return run.err
			}
			pool.Add(run.recorder)
		}
		if err := emit(i, pool.Report()); err != nil {
			return err
		}
	}
	return nil
}

func (j Job) start(run int) *runner {
	stream := j.firstStream + uint64(run)
	market := sim.Open(j.Params, j.Seed, stream)
	r := &runner{source: market, recorder: stats.RecorderFor(market, j.Only...), burn: j.Burn}
	r.stride = int64(min(max(1, 32*sim.BlockSize/j.Params.Cost()), sim.BlockSize))
	if j.engine != nil {
		r.source = j.engine(j.Params, j.Seed, stream)
	}
	return r
}

func (j Job) run(ctx context.Context, run int, progress *Progress) (*stats.Recorder, error) {
	r := j.start(run)
	r.recorder.Expect(j.Steps)
	for r.recorder.Steps() < j.Steps {
		if err := ctx.Err(); err != nil {
			return nil, err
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
	stride   int64 // the most steps in a block: under a millisecond's work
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
