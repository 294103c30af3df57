package model

import (
	"context"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"bookscope/internal/config"
)

// A film's frames last this long, and it presses a key this often.
const filmFrame, filmKey = 100 * time.Millisecond, 400 * time.Millisecond

// Film is Play for a program that takes each frame as text.
func Film(ctx context.Context, o Options, width, height int, shoot func(view string, lasts time.Duration, done float64) error) error {
	return Play(ctx, o, width, height, func(m *Model, lasts time.Duration, done float64) error { return shoot(m.View(), lasts, done) })
}

// Play plays the lesson of the options at a size, with no terminal and no clock,
// so that it is the same every time. It calls shoot for each frame, with the share
// of the lesson that has been played.
func Play(ctx context.Context, o Options, width, height int, shoot func(m *Model, lasts time.Duration, done float64) error) error {
	m := New(o)
	m.filming, m.width, m.height = true, width, height
	f := filmer{Model: m, ctx: ctx, shoot: shoot}
	for i := 0; i < len(o.Lesson.Scenes) && f.err == nil; i++ {
		m.menu, m.prompt, m.helpPage, m.message = nil, nil, 0, ""
		m.showScene(i)
		f.play(m.visit.scene())
	}
	return f.err
}

type filmer struct {
	*Model
	ctx   context.Context
	shoot func(*Model, time.Duration, float64) error
	owed  time.Duration // steps, times a second
	err   error
}

// play shows a scene for as long as it takes to read, tries its key, and shows the answer.
func (f *filmer) play(s *config.Scene) {
	f.pass(reading(s.Text + s.Task(f.options.Keys)))
	if s.Try == "" && s.Answer == "" {
		return
	}
	const patience = 30 // keys, for a goal that this key does not reach
	for presses := 0; s.Try != "" && (presses == 0 || s.Goal != nil && !f.visit.answered && presses < patience); presses++ {
		f.message, f.walk = "", nil
		f.act(s.Try)
		f.pass(filmKey)
	}
	f.visit.answered = f.visit.answered || s.Answer != "" && s.Goal == nil
	f.pass(reading(s.Answer) + time.Second)
}

// reading is the time that a quick reader needs for a text.
func reading(text string) time.Duration { return time.Second + time.Duration(len(text))*time.Second/30 }

// pass lets time go by, frame by frame.
func (f *filmer) pass(d time.Duration) {
	for ; d > 0 && f.err == nil; d -= filmFrame {
		for cmds := f.refresh(); len(cmds) > 0 && f.ctx.Err() == nil; cmds = f.refresh() {
			finish(cmds)
		}
		if f.err = f.ctx.Err(); f.err != nil {
			return
		}
		f.err = f.shoot(f.Model, filmFrame, float64(f.visit.index)/float64(len(f.visit.lesson.Scenes)))
		if f.running() {
			f.owed += filmFrame * time.Duration(f.speed)
			steps := int64(f.owed / time.Second)
			if f.owed %= time.Second; f.speed == FlatOut || steps > f.book.quick() {
				steps = f.book.quick()
			}
			f.book.advance(steps)
			f.stale = true
		}
		f.walk = f.walk.step()
	}
}

// finish runs slices of background work side by side, and delivers their results.
func finish(cmds []tea.Cmd) {
	results := make(chan tea.Msg)
	for _, cmd := range cmds {
		go func() { results <- cmd() }()
	}
	for range cmds {
		if deliver, ok := (<-results).(resultMsg); ok {
			deliver()
		}
	}
}
