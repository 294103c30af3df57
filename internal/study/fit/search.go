package fit

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"sync/atomic"
	"time"

	"bookscope/sim"
	"bookscope/sim/stats"
)

// LeastSteps is the length of the shortest record that can be fitted. It spans
// τ = 256 sixteen times.
const LeastSteps = 4096

// Spec describes a search.
type Spec struct {
	Record stats.Report
	Match  Match
	Seed   uint64
	// Effort scales the work, which is counted in steps and never in time. 0 stands for 1.
	Effort float64
}

// Snapshot is what a search has found so far. It never changes.
type Snapshot struct {
	Progress float64
	// Params are the best so far, if Found. They neither starved nor ran away.
	Params sim.Params
	Found  bool
	// Result is set when the search has ended, unless nothing was Found.
	Result *Result
}

// Search looks for the parameters that fit a record, in the background and on
// all cores. The seed alone decides where a whole search ends.
type Search struct {
	spec       Spec
	random     *rand.Rand
	contenders []*contender
	field      []*contender // those of the latest round
	latest     atomic.Pointer[Snapshot]
	ended      chan struct{}
}

// Start begins a search, or says why the record cannot be fitted. When ctx ends
// the search stops, and concludes from its best so far with a brief fresh run.
func Start(ctx context.Context, spec Spec) (*Search, error) {
	return start(ctx, spec, families(spec.Record))
}

func start(ctx context.Context, spec Spec, families []*family) (*Search, error) {
	if spec.Record.Steps < LeastSteps {
		return nil, fmt.Errorf("the record has %d steps, and a fit needs at least %d; give a longer one, or cut it into shorter steps",
			spec.Record.Steps, LeastSteps)
	}
	if !slices.ContainsFunc(spec.Match.compare(spec.Record, spec.Record).Quantities, func(q Quantity) bool { return q.Lag > 0 }) {
		return nil, errors.New("the record's price never moves, so there is nothing to fit; give a livelier one")
	}
	spec.Effort = cmp.Or(spec.Effort, 1)
	s := &Search{spec: spec, random: rand.New(rand.NewPCG(spec.Seed, 0xf17)), ended: make(chan struct{})}
	for _, f := range families {
		own := rand.New(rand.NewPCG(s.random.Uint64(), s.random.Uint64()))
		s.contenders = append(s.contenders, &contender{family: f, spec: &s.spec, random: own})
	}
	s.latest.Store(new(Snapshot))
	go func() {
		defer close(s.ended)
		s.compete(ctx)
		final := Snapshot{Progress: 1, Result: s.conclude(ctx)}
		if final.Found = final.Result != nil; final.Found {
			final.Params = final.Result.Params
		}
		s.latest.Store(&final)
	}()
	return s, nil
}

// Run does a whole search, and tells progress the share that is done.
func Run(ctx context.Context, spec Spec, progress func(float64)) (*Result, error) {
	s, err := Start(ctx, spec)
	if err != nil {
		return nil, err
	}
	for {
		switch known, final := s.Next(); {
		case !final:
			progress(known.Progress)
		case known.Result == nil:
			return nil, cmp.Or(ctx.Err(), errors.New("every book that was tried starved or ran away; try more effort, or another seed"))
		default:
			return known.Result, nil
		}
	}
}

// Next waits a tenth of a second at most, and returns what is known and whether
// that is final.
func (s *Search) Next() (_ Snapshot, final bool) {
	select {
	case <-s.ended:
		final = true
	case <-time.After(100 * time.Millisecond):
	}
	return *s.latest.Load(), final
}
