package live

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bookscope/internal/text"
	"bookscope/sim/chart"
)

// FlatOut is the speed at which the book runs as fast as it can.
const FlatOut = 0

// DefaultSpeed is a pace at which the book can be watched, in steps a second.
const DefaultSpeed = 30

var speeds = []int64{1, 2, 5, 10, 30, 100, 300, 1000, 10_000, 100_000, 1_000_000}

// columnScale returns the steps to a column of the history at a speed: enough
// that it scrolls by at most ten columns a second.
func columnScale(speed int64) int64 {
	switch {
	case speed == FlatOut:
		return 1_000_000
	case speed <= 10:
		return 1
	}
	return speed / 5
}

// ChangeSpeed moves one place along the speeds.
func (s *Session) ChangeSpeed(dir int) {
	i, found := slices.BinarySearch(speeds, s.Speed)
	switch {
	case s.Speed == FlatOut && dir > 0:
		s.Message = "The book is running flat out already."
		return
	case s.Speed == FlatOut:
		i = len(speeds) - 1
	case dir < 0:
		i--
	case found:
		i++
	}
	switch {
	case i < 0:
		s.Message = "One step a second is the slowest. Pause to go step by step."
	case i == len(speeds):
		s.Speed = FlatOut
	default:
		s.Speed = speeds[i]
	}
	if s.Paused && s.Message == "" {
		s.Message = "It will resume at " + text.Grouped(s.Speed) + "/s."
		if s.Speed == FlatOut {
			s.Message = "It will resume flat out."
		}
	}
}

// StepBy pauses and moves by hand, forwards or back.
func (s *Session) StepBy(steps int64) {
	s.Paused, s.stale = true, true
	scale := min(s.Book.tape.scale, columnScale(DefaultSpeed)) // single steps must be visible
	target := max(s.Book.Now()+steps, s.Book.earliest())
	switch {
	case steps > 0 && s.Book.ended():
		s.Message = "The record has ended."
		return
	case target == s.Book.Now():
		s.Message = "This is as far back as the book remembers."
		return
	}
	before := s.Book.Params
	if steps < 0 || scale != s.Book.tape.scale {
		s.Book.seek(min(target, s.Book.Now()), scale)
	}
	s.Book.Advance(target - s.Book.Now())
	if after := s.Book.Params; after != before {
		s.Message = "At this step the parameters were: " + chart.Difference(after, before) + "."
	}
}

// Jump goes to a step, or to a time of a record, and reports whether there is one.
func (s *Session) Jump(typed string) bool {
	t := s.Book
	if t.Record != nil {
		row, err := t.Record.Find(typed)
		if err != nil {
			s.Message = text.Sentence(err.Error())
			return false
		}
		t.seek(row, t.tape.scale)
		return true
	}
	step, err := strconv.ParseFloat(strings.NewReplacer(",", "", " ", "").Replace(typed), 64)
	first, last := t.earliest(), t.Now()+t.quick()
	if err != nil || !(step >= float64(first) && step <= float64(last)) {
		s.Message = fmt.Sprintf("Type a step from %s to %s.", text.Grouped(first), text.Grouped(last))
		return false
	}
	if int64(step) != t.Now() {
		s.StepBy(int64(step) - t.Now())
	}
	return true
}

// Pause stops the book, or lets it go on.
func (s *Session) Pause() { s.Paused, s.stale = !s.Paused, true }

// Running reports whether the book is to take steps by itself.
func (s *Session) Running() bool { return !s.Paused && s.Walk == nil }

// Remeasure has the next View show this book's statistics as they are now.
func (s *Session) Remeasure() { s.stale = true }

// Quick returns the steps that can be taken without keeping a key waiting.
func (s *Session) Quick() int64 { return s.Book.quick() }
