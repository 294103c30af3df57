package model

import (
	"slices"

	"bookscope/internal/shown"
	"bookscope/sim"
)

// The steps for which an event may stay marked on the lattice.
const (
	markSteps    = 6
	ownMarkSteps = 60
)

// stamped is an event, with the step at or after which it happened.
type stamped struct {
	sim.Event
	time int64
	mine bool
}

func (t *timeline) remember(ev sim.Event, mine bool) {
	if ev.Kind != sim.Moved {
		t.recent = append(t.recent, stamped{ev, t.now(), mine})
	}
}

func (t *timeline) forget() {
	now := t.now()
	t.recent = slices.DeleteFunc(t.recent, func(s stamped) bool {
		return now-s.time >= markSteps && !s.mine || now-s.time >= ownMarkSteps
	})
}

// marks returns the events that are still fading, oldest first. The market's own
// are marked only at a pace at which they can be followed.
func (m *Model) marks() (marks []shown.Mark) {
	life, ownLife := int64(0), int64(ownMarkSteps)
	switch {
	case m.paused || m.speed != FlatOut && m.speed <= 5:
		life, ownLife = shown.Ages, 4*shown.Ages
	case m.speed != FlatOut && m.speed <= 10:
		life, ownLife = markSteps, ownMarkSteps/2
	}
	for i, s := range m.book.recent {
		if s.mine && s.Kind == sim.Blocked && slices.ContainsFunc(m.book.recent[i+1:], func(later stamped) bool { return later.mine }) {
			continue // the user has gone on to another order
		}
		span := life
		if s.mine {
			span = ownLife
		}
		if age := m.book.now() - s.time; age < span && !m.walk.hides(s) {
			marks = append(marks, shown.Mark{Event: s.Event, Age: int(age * shown.Ages / span), Mine: s.mine})
		}
	}
	return marks
}
