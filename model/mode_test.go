package model

import (
	"testing"

	"bookscope/sim"
)

func TestEscLeavesTheLatestModeAndNoHiddenOne(t *testing.T) {
	s := replaying(t, 40_000)
	s.press("F t esc")
	if s.visit() != nil || find[*fitting](s.modes) == nil {
		t.Fatalf("esc left %T", s.modes[len(s.modes)-1])
	}
	s.shows("Fitting: ")
	s.press("z ? esc")
	s.lacks("History")
	s.press("esc")
	s.shows("History", "Fitting: ")
	s.press("esc")
	s.complete(s.live.Fitting)
	s.lacks("Fitting: ")
}

func TestALessonPutsTheUsersModesAside(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.press("z t z L esc")
	if len(s.modes) != 3 {
		t.Errorf("%d modes, and not watching, the lesson and its zoom", len(s.modes))
	}
	s.press("esc esc")
	s.shows("z back")
}
