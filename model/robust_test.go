package model

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"bookscope/internal/live"
	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/sim/chart"
)

var everySize = flag.Bool("every-size", false, "draw every view at every size up to 400×120, which takes many minutes")

func TestEveryViewFitsEverySize(t *testing.T) {
	// By default: the ends, and each side of every threshold of the layout.
	widths := []int{1, 2, 39, 40, 41, 47, 79, 80, 113, 114, 119, 120, 400}
	heights := []int{1, 9, 10, 11, 13, 23, 24, 25, 37, 38, 48, 120}
	if *everySize {
		widths, heights = upTo(400), upTo(120)
	}
	for _, keys := range []string{
		"", "?", "z", "oz", "ooz", "ooozv", "o", "oo", "ooov", "3v enter 0.123456789012345", "t", "tnnnnnz", "/", "/ enter", "b L 100.0", "b / ladder enter", "b / your space account enter", "AAAAAAAAAA",
		"tab tab tab", "tab tab tab tab tab z", "N",
	} {
		t.Run(keys, func(t *testing.T) {
			t.Parallel()
			s := newScreen(t, sim.Default())
			s.compute(1e4)
			s.options.Real, s.options.RealLabel = s.live.Background.Long.Value.Report, "日経平均の終値.csv"
			s.press("m P >>>>> " + keys)
			s.compute(1e4)
			for _, w := range widths {
				for _, h := range heights {
					s.resize(w, h)
					s.sound()
				}
			}
		})
	}
}

func upTo(n int) []int {
	all := make([]int, n)
	for i := range all {
		all[i] = i + 1
	}
	return all
}

func TestMonkey(t *testing.T) {
	monkey(newScreen(t, sim.Default()), 6000)
	monkey(phone(t), 2000)
	monkey(replaying(t, 3000), 2000) // too short to be fitted
}

func monkey(s screen, moves int) {
	t, random, keys := s.t, rand.New(rand.NewPCG(uint64(moves), 2)), keymap.Default()
	words := []string{"0.5", "1e-6", "-3", "100", "é"}
	for _, action := range keys.Actions() {
		if keys.Label(action) != "" {
			words = append(words, keys.Keys(action)[0])
		}
	}
	s.live.Repeatable = true // so that a new seed is the next one
	for i := range moves {
		switch roll := random.IntN(100); {
		case roll < 3:
			s.resize(1+random.IntN(200), 1+random.IntN(60))
		case roll < 13:
			s.Update(tea.MouseMsg{
				X: random.IntN(s.frame.Width), Y: random.IntN(s.frame.Height),
				Button: tea.MouseButton(random.IntN(6)), Action: tea.MouseAction(random.IntN(3)),
			})
		case roll < 17:
			s.Update(keys.Actions()[random.IntN(len(keys.Actions()))])
		case roll < 19:
			s.showPage(live.Pages[random.IntN(len(live.Pages))])
			s.settle()
		case roll < 25:
			s.live.Book.Advance(random.Int64N(300))
			s.settle()
		default:
			s.press(words[random.IntN(len(words))])
		}
		if i%150 == 0 {
			s.compute(3000)
		}
		if err := s.live.Book.Params.Validate(); err != nil {
			t.Fatal(err)
		}
		if f := &s.frame; strings.Contains(fmt.Sprint(f.Menu, f.Prompt, f.Typing), "NaN") { // it has typed that itself
			s.press("esc")
		}
		s.sound()
	}
}

func TestEveryPlotAtTheCornersOfTheRanges(t *testing.T) {
	for i := range 6 * 8 * 4 {
		p := sim.Default()
		p.Rule, p.Alpha, p.Delta, p.P = sim.Rule(i%6), float64(i/6&1), float64(i/12&1), float64(i/24&1)
		switch i / 48 {
		case 1:
			p.Eta, p.Bulk = 1, 0
		case 2:
			p.Eta, p.Bulk, p.C0, p.C1 = 1e-6, 1, 1e4, 20
		case 3:
			p.Poisson, p.Wall, p.ActivityTail, p.Placement = true, true, 2.001, sim.Power
		}
		s := newScreen(t, p)
		s.press(">>>")
		s.compute(1000)
		for range chart.Kinds(p) {
			s.press("tab")
			s.sound()
		}
	}
}
