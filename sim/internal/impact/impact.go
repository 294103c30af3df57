// Package impact measures how far a buy moves the mid price: at once, against
// its size, and afterwards, against time.
package impact

import (
	"context"
	"errors"
	"fmt"
	"math/bits"
	"time"

	"bookscope/internal/parallel"
	"bookscope/sim"
)

// The limits of an experiment.
const (
	MaxOrder   = 1 << 16
	LeastSteps = 1000
)

// Books is the number of independent books that share the steps. Errors come
// from their scatter, so they hold however slowly a book changes.
const Books = 32

// ErrNotTradable is the error for a market that takes no orders from outside.
var ErrNotTradable = errors.New("this market takes no orders by hand or has no mid price, so it has no impact to measure; choose the exclusion model")

// Spec describes an experiment. The parameters must be valid.
type Spec struct {
	Params sim.Params
	Seed   uint64
	Order  int64 // the size of the buy whose aftermath is followed
	Steps  int64 // of all the books together
	Burn   int64 // discarded first by each book
}

// sizes returns how many sizes of buy are tried: 1, 2, 4, … up to 64, or to Order.
func (s Spec) sizes() int { return bits.Len64(uint64(max(64, s.Order))) }

// Experiment is a measurement that sharpens in rounds. Its final result depends
// on neither the rounds nor the number of cores.
type Experiment struct {
	spec         Spec
	books        [Books]book
	goal, stride int64 // the steps of a book after this round, and in a round
}

// New returns an experiment that has measured nothing yet.
func New(s Spec) (*Experiment, error) {
	switch {
	case s.Order < 1 || s.Order > MaxOrder:
		return nil, fmt.Errorf("the order must be from 1 to %d, not %d", MaxOrder, s.Order)
	case s.Steps < LeastSteps:
		return nil, fmt.Errorf("the steps must be at least %d, not %d", LeastSteps, s.Steps)
	}
	e := &Experiment{spec: s, stride: longFollow}
	for i := range e.books {
		market, ok := sim.Open(s.Params, s.Seed, uint64(i)).(sim.Tradable)
		if !ok || market.Traits().NoQuotes {
			return nil, ErrNotTradable
		}
		e.books[i] = newBook(market, s, (s.Steps+int64(i))/Books)
	}
	return e, nil
}

// Advance runs a round of a tenth of a second or so on all cores, unless ctx ends
// first. It returns the result so far and whether that is final. Calls must not overlap.
func (e *Experiment) Advance(ctx context.Context) (_ Result, final bool) {
	start := time.Now()
	e.goal += e.stride
	parallel.Each(Books, func(i int) {
		for b := &e.books[i]; b.done < min(e.goal, b.quota) && !parallel.Stopped(ctx); {
			b.advance()
		}
	})
	switch took := time.Since(start); {
	case ctx.Err() != nil:
		e.goal -= e.stride
	case took < 70*time.Millisecond:
		e.stride = min(2*e.stride, e.spec.Burn+e.spec.Steps)
	case took > 200*time.Millisecond:
		e.stride = max(e.stride/2, shortFollow)
	}
	r := e.result()
	return r, r.Progress == 1
}

// Measure does a whole experiment. If progress is not nil it is told the share
// that is done.
func Measure(ctx context.Context, s Spec, progress func(float64)) (Result, error) {
	e, err := New(s)
	if err != nil {
		return Result{}, err
	}
	for {
		r, final := e.Advance(ctx)
		if progress != nil {
			progress(r.Progress)
		}
		if final {
			return r, nil
		}
		if err := ctx.Err(); err != nil {
			return r, err
		}
	}
}
