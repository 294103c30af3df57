package model

import (
	"strings"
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
	s.lacks("Book")
	s.press("esc")
	s.shows("Book", "Fitting: ")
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

func TestNoModeLetsAStrayKeyChangeTheMarket(t *testing.T) {
	for _, mode := range []string{"L", "?", "/", "enter", "J", "g", "W", "/ zoom space the space lattice enter"} {
		for _, stray := range strings.Split("0135aAdDpPeEfnNVrR.,><", "") {
			s := newScreen(t, sim.Default(), func(o *Options) { o.AddScene = func(string) (string, error) { return "", nil } })
			s.press("> b y " + mode)
			before, seed := momentOf(s.live.Book), s.live.Book.Seed
			if s.press(stray); momentOf(s.live.Book) != before || s.live.Book.Now() != 100 || s.live.Book.Seed != seed {
				t.Errorf("after %q, %s changed the market", mode, stray)
			}
		}
	}
}

func TestTheLatticeIsZoomedByHand(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.choose("zoom the lattice")
	s.press("right")
	s.shows("●  ●  ◼  ◼", "zoom set by hand")
	s.press("left left left esc >")
	s.shows("a cell is 5 ticks")
	s.choose("zoom the lattice")
	s.press("backspace")
	s.lacks("by hand")
}

func TestTheHelpLeavesNothingOfTheScreenBesideIt(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.press(">>> ?")
	for _, width := range []int{80, 100, 160} {
		s.resize(width, 48)
		s.lacks("●")
		s.lacks("quit  ")
	}
}
