package model

import (
	"context"
	"time"

	"bookscope/internal/config"
	"bookscope/internal/parallel"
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
	lesson := o.Lesson
	o.Lesson = nil // until the session is repeatable
	m := New(o)
	m.live.Repeatable, m.frame.Width, m.frame.Height = true, width, height
	m.startLesson(lesson, "", 0)
	f := filmer{Model: m, visit: find[*visit](m.modes), ctx: ctx, shoot: shoot}
	for i := 0; i < len(lesson.Scenes) && f.err == nil; i++ {
		m.say("")
		f.visit.open(m, i)
		f.play(f.visit.scene())
	}
	return f.err
}

type filmer struct {
	*Model
	visit *visit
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
	for presses := 0; s.Try != "" && (presses == 0 || s.Goal != nil && !f.visit.answered && presses < patience); presses++ {
		f.begin()
		f.try(s.Try)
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
		f.finishWork()
		f.err = f.ctx.Err()
		if f.err != nil {
			return
		}
		f.err = f.shoot(f.Model, filmFrame, float64(f.visit.index)/float64(len(f.visit.lesson.Scenes)))
		if f.running() {
			f.step()
		}
		f.live.Walk = f.live.Walk.Next()
	}
}

// step takes the steps of one frame, and carries a fraction of one over to the next.
func (f *filmer) step() {
	f.owed += filmFrame * time.Duration(f.live.Speed)
	steps := min(int64(f.owed/time.Second), f.live.Quick())
	f.owed %= time.Second
	if f.live.Speed == FlatOut {
		steps = f.live.Quick()
	}
	f.live.Book.Advance(steps)
	f.live.Remeasure()
}

// finishWork does all the work that the frame needs, and renews the frame.
func (f *filmer) finishWork() {
	for f.refresh(); f.ctx.Err() == nil; f.refresh() {
		jobs := f.live.Jobs()
		if len(jobs) == 0 {
			return
		}
		results := make([]func(), len(jobs))
		parallel.Each(len(jobs), func(i int) { results[i] = jobs[i]() })
		for _, deliver := range results {
			deliver()
		}
	}
}
