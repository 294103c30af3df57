package live

import "context"

// Job is a slice of background work, which may run on any goroutine. It returns a
// function that hands its result over, to be called where the session is used.
type Job func() (deliver func())

// Task is work that goes on behind the screen, a slice at a time, with its latest
// result. A result goes to its own task, and so never to the one that replaced it.
type Task[T any] struct {
	Value T
	Begun bool // Value is a result
	Done  bool

	slice  func(context.Context) (_ T, final bool)
	ctx    context.Context
	cancel context.CancelFunc
	busy   bool
}

// NewTask returns a task that calls slice until its result is final.
func NewTask[T any](slice func(context.Context) (_ T, final bool)) *Task[T] {
	t := &Task[T]{slice: slice}
	t.ctx, t.cancel = context.WithCancel(context.Background())
	return t
}

// next returns the next slice, unless one is running or there are no more.
func (t *Task[T]) next() Job {
	if t.busy || t.Done {
		return nil
	}
	t.busy = true
	slice := t.slice
	return func() func() {
		if t.ctx.Err() != nil {
			return func() {}
		}
		value, final := slice(t.ctx)
		return func() {
			if t.ctx.Err() == nil {
				t.Deliver(value, final)
			}
		}
	}
}

// Deliver gives the task a result.
func (t *Task[T]) Deliver(value T, final bool) {
	t.Value, t.Begun, t.Done, t.busy = value, true, final, false
	if final {
		t.slice = nil // and with it the run's memory
	}
}

// Advance does one slice here and now.
func (t *Task[T]) Advance() { t.Deliver(t.slice(t.ctx)) }

// Work is a task of any type.
type Work interface {
	Advance()
	Final() bool
	next() Job
}

// Final reports whether the task has its last result.
func (t *Task[T]) Final() bool { return t.Done }
