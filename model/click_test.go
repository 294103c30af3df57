package model

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"bookscope/internal/config"
	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/views"
)

func TestWhateverNamesAKeyCanBeClicked(t *testing.T) {
	for _, c := range []struct{ keys, tap, want string }{
		{"", "space pause", "▶ 30/s"}, {"", "pause  ", "▶ 30/s"}, {"", "‖ paused", "▶ 30/s"},
		{"", "→ tune", "α 0.45"}, {"", "←→", "α 0.43"}, {"", "↓←", "▸δ"},
		{"", "tab plots", "Hurst exponent"}, {"", "Hurst plot", "Hurst exponent"}, {"", "History", "z back"},
		{"", "n presets", "Preset sparse"}, {"", "t tour", "1 of 15"}, {"", "/ menu", "Find: "}, {"", "? help", "Help"},
		{"> space", "slow down with", "▶ 10/s"}, {"", "step 0", "Go to step"},
		{"t", "Press [b]", "✓ A buy takes"}, {"t b", "n next", "2 of 15"}, {"t b n", "N back", "1 of 15"}, {"t", "esc leave", "lesson has ended"},
		{"?", "buy, sell", "bought 8"}, {"?", "B  ", "sold 8"}, {"?", "esc closes", "Hurst plot"},
		{"/", "Trading", "Menu: Trading"}, {"/ down enter", "Sell", "sold 8"}, {"/", "esc close", "Hurst plot"}, {"/", "enter open", "Menu: Lessons"},
		{"enter 0.3", "enter set", "α 0.3 "}, {"enter 0.3", "esc cancel", "α 0.44"}, {"", "α market", "[_]"},
		{"c", "L places", "enter place"}, {"b L", "enter place", "rests in the book"}, {"b L", "0-9 type", "Price of 1 share"},
		{"]", "size 16", "Size of a market order"}, {"ooo z", "v more", "wall"},
	} {
		s := newScreen(t, sim.Default())
		s.press(c.keys)
		s.tap(c.tap)
		if !strings.Contains(s.text()+brief(s.text()), c.want) {
			t.Errorf("after %q, a click on %q gives no %q:\n%s", c.keys, c.tap, c.want, s.text())
		}
	}
}

func TestAnOverlayHidesTheButtonsBeneathIt(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.resize(160, 48)
	x, y := s.find("n presets")
	s.press("?")
	s.click(x, y)
	s.shows("rule iv")
}

func phone(t *testing.T) screen {
	s := newScreen(t, sim.Default(), func(o *Options) { o.Touch = true })
	s.resize(44, 34)
	return s
}

func TestATallNarrowScreenStacksTheBookOverThePlot(t *testing.T) {
	s := phone(t)
	s.press(">>>>>>>")
	s.compute(1e5)
	_, book := s.find("Book")
	if _, plot := s.find("Hurst plot"); book >= plot {
		t.Errorf("the book is at row %d and the plot at %d", book, plot)
	}
	s.matches("phone")
	s.resize(44, 48)
	s.shows("Book", "History", "Hurst plot")
}

func TestASliderFollowsAFingerAndIsUndoneAtOnce(t *testing.T) {
	s := phone(t)
	_, y := s.find("━┃─")
	s.Update(tea.MouseMsg{X: 12, Y: y, Button: tea.MouseButtonLeft, Action: tea.MouseActionPress})
	s.shows("α 0.26")
	s.Update(tea.MouseMsg{X: 2, Y: y + 5, Button: tea.MouseButtonLeft, Action: tea.MouseActionMotion})
	s.Update(tea.MouseMsg{X: 2, Y: y + 5, Button: tea.MouseButtonLeft, Action: tea.MouseActionRelease})
	s.shows("α 0 ")
	s.press("u")
	s.shows("α 0.44")
}

func TestTheTourCanBeFinishedByButtonsAlone(t *testing.T) {
	s := phone(t)
	s.Update(keymap.Tour)
	for presses := 0; s.visit() != nil && presses < 100; presses++ {
		s.lacks("Enlarge the window")
		if shown := views.Arrange(&s.frame).Panels[views.PlotPanel].H > 0; shown != s.visit().scene().Shows(config.Plot) {
			t.Errorf("the plot is shown: %v\n%s", shown, s.text())
		}
		switch v := s.visit(); {
		case find[*aiming](s.modes) != nil:
			s.Update(keymap.Type)
		case v.scene().Goal != nil && !v.reached:
			s.Update(s.frame.Hints[1].Actions[0])
			s.compute(1e5)
		default:
			s.Update(keymap.NextPreset)
		}
	}
	s.shows("The lesson has ended")
}

func TestTheWheelTurnsThePlotsDownwards(t *testing.T) {
	s := newScreen(t, sim.Default())
	x, y := s.find("Too little")
	s.Update(tea.MouseMsg{X: x, Y: y, Button: tea.MouseButtonWheelDown})
	s.shows("Hurst exponent")
}
