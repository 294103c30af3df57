package model

import (
	"strings"
	"testing"

	"bookscope/sim"
	"bookscope/views"
)

// The book opens with a bid at 100.00 and below, and an ask at 100.01 and above.
func TestTheAccountAddsUp(t *testing.T) {
	for keys, want := range map[string]string{
		"b":                          "bought 8, avg 100.045 · slippage 0.035 · position +8 · profit -0.640",
		"[[B":                        "sold 2, avg 99.995 · slippage 0.005 · position -2 · profit -0.040",
		"bB":                         "sold 8, avg 99.965 · slippage 0.035 · position 0 · profit -0.640",
		"]b":                         "bought 16, avg 100.085",
		"b L enter":                  "Your bid at 100.01 rests",
		"L enter":                    "Blocked: 100.00 is taken",
		"b L right right enter c":    "Your bid at 100.03 is cancelled",
		"b L right right enter [[[B": "sold 1, avg 100.030",
		"b L right right B":          "Your ask at 100.03 rests",
		"L right right b":            "traded at 100.01",
		"b L right right right B b":  "you took 1 of your own asks",
		"V >> ]]]]] b":               " of 256 traded: no ask is left",
		"n > ]]]]]]] b >":            "position +1024 · profit ",
		"v right b":                  "bought 8, avg 100.010",
		"c":                          "You have no order",
		"VV b":                       "takes none by hand",
		"v right b L right B":        "the asks are a fixed wall",
	} {
		s := newScreen(t, sim.Default())
		s.press(keys)
		s.shows(want)
	}
}

func TestNothingOfTradingShowsUntilAnOrderIsTaken(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.press(">>> L left left left enter esc")
	for _, word := range []string{"position", "yours", "traded in"} {
		s.lacks(word)
	}
	s.compute(1e4)
	long := s.live.Background
	s.press("b >")
	s.shows("position +8", "★ yours", "this book, traded in")
	if s.live.Background != long {
		t.Error("a trade restarted the long run")
	}
}

func TestABigOrderWalksThroughTheBookAndLeavesAHole(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.press("b")
	for taken := 1; taken <= 8; taken++ {
		if lattice := glyphs(s.spots(views.BookPanel)[1]); !strings.Contains(lattice, "●"+strings.Repeat("✕", taken)+"◼") {
			t.Fatalf("after %d trades: %s", taken, lattice)
		}
		s.Update(walkMsg{s.live.Walk})
	}
	s.shows("bid 100.00 ┘", "└ ask 100.09")
}

func TestSteppingBackUndoesATradeAndGoingOnRepeatsIt(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.press("> b >")
	after := momentOf(s.live.Book)
	s.press("< ,")
	s.lacks("position")
	if s.press(". >"); momentOf(s.live.Book) != after || after.position != 8 {
		t.Errorf("%+v, and before going back %+v", momentOf(s.live.Book), after)
	}
}

func TestAClickPlacesAnOrderAndAnotherCancelsIt(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.press("b y")
	x, y := s.find("●✕")
	s.click(x+2, y)
	s.shows("Your bid at 100.02 rests", "✕★✕")
	s.click(x+2, y)
	s.shows("Your bid at 100.02 is cancelled")
	s.click(x+20, y)
	s.shows("Blocked: 100.20 is taken")
}

func TestOnlyTheLatestBlockedOrderIsMarked(t *testing.T) {
	s := newScreen(t, sim.Default())
	for _, step := range []struct {
		keys  string
		marks int
	}{{"L enter", 1}, {"left enter left enter", 1}, {"esc [[[b", 0}} {
		s.press(step.keys)
		if lattice := glyphs(s.spots(views.BookPanel)[1]); strings.Count(lattice, "⊘") != step.marks {
			t.Errorf("after %q: %s", step.keys, lattice)
		}
	}
}

func TestARestingOrderTradesWhenTheMarketComes(t *testing.T) {
	p := sim.Default()
	p.P = 0
	s := newScreen(t, p)
	s.press("B L right right right right right B")
	s.shows("Your ask at 99.98 rests", "position -8")
	s.press(">") // only buyers act
	s.shows("Your ask at 99.98 has traded", "position -9")
	if lattice := glyphs(s.spots(views.BookPanel)[1]); strings.Contains(lattice, "★") {
		t.Errorf("the order is still shown: %s", lattice)
	}
}

func TestAPriceCanBeTyped(t *testing.T) {
	for keys, want := range map[string]string{
		"b L 100.03":                   "▲ 100.03",
		"b L 100.03 enter":             "Your bid at 100.03 rests",
		"b L 100,07 enter":             "Your ask at 100.07 rests",
		"b L 100.07 b":                 "Your bid at 100.07 rests",
		"b L 100.09 backspace 2 enter": "Your bid at 100.02 rests",
		"b L 100.035 enter":            "steps of 0.01",
		"b L 1.2.3 enter":              "Type a price such as 100.00",
		"b L 99999999999 enter":        "Type a price such as",
	} {
		s := newScreen(t, sim.Default())
		s.press(keys)
		s.shows(want, "rule iv")
	}
}

func TestTheAccountListsOrdersAndClosesThePosition(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.press("b [[ B L enter")
	s.choose("your account")
	s.press("z")
	// Eight bought at 100.045, two sold at 99.995, and six that would fetch 99.955.
	s.shows("Position +6, profit -0.640: -0.100 realised and -0.540 unrealised")
	for _, row := range []string{"open bid ★ 1 99.99", "sold at once 2 99.995 0", "bought at once 8 100.045 0"} {
		if !strings.Contains(s.prose(), row) {
			t.Errorf("no %q:\n%s", row, s.text())
		}
	}
	s.tap("[ close position ]")
	s.shows("Position 0, profit -0.640: -0.640 realised and 0.000 unrealised")
	s.lacks("open bid")
}

func TestTheLadderIsTheBookInNumbers(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.press("[ b L right enter")
	s.choose("ladder")
	want := "ask 100.06 1 2 ask 100.05 1 1 spread 2 empty your bid ★ 100.02 1 1 bid 100.00 1 2 bid 99.99 1 3"
	if s.press("z"); !strings.Contains(s.prose(), want) {
		t.Errorf("no %q:\n%s", want, s.text())
	}
	s.shows("the quotes are 3 ticks apart")
}

func TestTheSizeIsInSightBeforeAnOrderIsSent(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.lacks("size")
	s.press("?")
	s.shows("buy, sell 8 at market")
	s.press("esc / buy")
	s.shows("Buy 8 at market")
	s.press("esc ] tab")
	for _, size := range [][2]int{{40, 10}, {44, 34}, {80, 24}, {160, 48}} {
		s.resize(size[0], size[1])
		s.shows("size 16")
	}
}
