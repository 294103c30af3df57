package live

import (
	"slices"

	"bookscope/sim"
	"bookscope/sim/chart"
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

func (t *Timeline) remember(ev sim.Event, mine bool) {
	if ev.Kind != sim.Moved {
		t.recent = append(t.recent, stamped{ev, t.Now(), mine})
	}
}

func (t *Timeline) forget() {
	now := t.Now()
	t.recent = slices.DeleteFunc(t.recent, func(s stamped) bool {
		return now-s.time >= markSteps && !s.mine || now-s.time >= ownMarkSteps
	})
}

// Marks returns the events that are still fading, oldest first. The market'ev own
// are marked only at a pace at which they can be followed.
func (s *Session) Marks() (marks []chart.Event) {
	life, ownLife := int64(0), int64(ownMarkSteps)
	switch {
	case s.Paused || s.Speed != FlatOut && s.Speed <= 5:
		life, ownLife = chart.Ages, 4*chart.Ages
	case s.Speed != FlatOut && s.Speed <= 10:
		life, ownLife = markSteps, ownMarkSteps/2
	}
	for i, ev := range s.Book.recent {
		if ev.mine && ev.Kind == sim.Blocked && slices.ContainsFunc(s.Book.recent[i+1:], func(later stamped) bool { return later.mine }) {
			continue // the user has gone on to another order
		}
		span := life
		if ev.mine {
			span = ownLife
		}
		if age := s.Book.Now() - ev.time; age < span && !s.Walk.hides(ev) {
			marks = append(marks, chart.Event{Event: ev.Event, Age: int(age * chart.Ages / span), Mine: ev.mine})
		}
	}
	return marks
}
