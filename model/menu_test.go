package model

import (
	"slices"
	"strings"
	"testing"

	"bookscope/internal/live"
	"bookscope/sim"
	"bookscope/sim/lab"
)

func TestTheMenuFindsThings(t *testing.T) {
	for words, want := range map[string]string{
		"sparse": "Preset sparse", "numbers": "Ladder", "trading sell": "sold 8", "preset figure6": "Preset figure6", "autoc": "▸ Autocorrelation", "maslov": "model maslov",
		"raise alpha": "α 0.45", "ascii": "alpha market orders", "buy": "bought 8", "paper": "Maslov's", "delta": "δ [_]",
	} {
		s := newScreen(t, sim.Default())
		s.choose(words)
		s.shows(want)
	}
	s := newScreen(t, sim.Default())
	s.press("/ zzz enter")
	s.shows("Find: zzz")
	s.press("esc")
	s.lacks("Find")
}

func TestTheMenuHoldsEverythingAndEachEntryWorks(t *testing.T) {
	all := newScreen(t, sim.Default()).entries()
	count := func(group string) (n int) {
		return len(slices.DeleteFunc(slices.Clone(all), func(e entry) bool { return e.Group != group }))
	}
	if count("preset") != len(lab.Presets()) || count("plot") != len(live.Pages)-2 || count("look") != 6 {
		t.Errorf("%d presets, %d plots and %d looks", count("preset"), count("plot"), count("look"))
	}
	for i, e := range all {
		if len(e.About) < 10 {
			t.Errorf("%s says only %q", e.Name, e.About)
		}
		s := newScreen(t, sim.Default())
		s.press("/")
		s.press("esc")
		s.entries()[i].do()
		s.settle()
		s.sound()
	}
}

func TestTheMenuOpensOnAFewGroupsThatHoldEverything(t *testing.T) {
	s, listed := newScreen(t, sim.Default()), 0
	s.press("/")
	s.shows("1 of 9")
	for range groups {
		s.press("enter")
		listed += len(s.frame.Menu.Entries)
		s.press("esc down")
	}
	if all := len(s.entries()); listed != all {
		t.Errorf("the groups hold %d of %d entries", listed, all)
	}
}

func TestUndoAndRedo(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.press(">> A D")
	mine := momentOf(s.live.Book)
	s.press("n V")
	s.shows("model maslov")
	if s.press("uu"); momentOf(s.live.Book) != mine {
		t.Errorf("the book that a preset replaced came back as %+v, not %+v", momentOf(s.live.Book), mine)
	}
	s.press("u")
	s.shows("Undone. Back to δ 0.5.", "α 0.45", "step 200")
	s.press("uu")
	s.shows("no change to undo", "α 0.44")
	s.press("UUU")
	s.shows("rule iii")
	s.press("a U")
	s.shows("no change to redo")
}

func TestUndoInThePastTakesBackOnlyWhatHasHappened(t *testing.T) {
	for keys, want := range map[string][]string{
		">> AAA > << u":      {"no change to undo", "α 0.44", "step 100 (−200)"},
		"D >> AAA > << u":    {"Back to δ 0.5.", "α 0.44"},
		">> AAA > << b >> u": {"no change to undo", "α 0.44"},
		">> A r u":           {"Back to α 0.44."},
	} {
		s := newScreen(t, sim.Default())
		s.press(keys)
		s.shows(want...)
	}
}

func TestUndoAndResetKnowThePreset(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.press("tab n AA backspace")
	s.shows("α is back at 0.1.", "Hurst plot")
	s.press("uuuu")
	s.shows("rule iv", "Hurst exponent")
}

func TestAClickOnALaterPageOfTheMenuPicksWhatItShows(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.press("/ down down enter" + strings.Repeat(" down", 20))
	name := s.frame.Menu.Entries[20].Name
	s.tap(name)
	s.shows("Preset " + name)
}
