package model

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"
)

// task is work that goes on behind the screen, a slice at a time, with its latest
// result. Each slice is a command, so Bubble Tea restores the terminal if one
// panics. A result goes to its own task, and so never to the one that replaced it.
type task[T any] struct {
	value T
	begun bool // value is a result
	done  bool

	slice  func(context.Context) (_ T, final bool)
	ctx    context.Context
	cancel context.CancelFunc
	busy   bool
}

// resultMsg hands a slice's result to its task.
type resultMsg func()

func newTask[T any](slice func(context.Context) (T, bool)) *task[T] {
	t := &task[T]{slice: slice}
	t.ctx, t.cancel = context.WithCancel(context.Background())
	return t
}

// next returns the next slice, unless one is running or there are no more.
func (t *task[T]) next() tea.Cmd {
	if t == nil || t.busy || t.done {
		return nil
	}
	t.busy = true
	slice := t.slice
	return func() tea.Msg {
		if t.ctx.Err() != nil {
			return nil
		}
		value, final := slice(t.ctx)
		if t.ctx.Err() != nil {
			return nil
		}
		return resultMsg(func() { t.deliver(value, final) })
	}
}

func (t *task[T]) deliver(value T, final bool) {
	if t.value, t.begun, t.done, t.busy = value, true, final, false; final {
		t.slice = nil // and with it the run's memory
	}
}

func (t *task[T]) stop() {
	if t != nil {
		t.cancel()
	}
}
