package model

import (
	"fmt"
	"image/color"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/x/vt"
	"github.com/muesli/termenv"

	"bookscope/internal/live"
	"bookscope/sim"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
	"bookscope/views"
)

// These tests read the screen as a viewer would, and compare it with the market.

// spot is a cell as a terminal shows it.
type spot struct {
	glyph  string
	fg, bg color.Color
}

// spots returns the cells of a panel, by row.
func (s screen) spots(panel views.Panel) [][]spot {
	terminal := vt.NewEmulator(s.frame.Width, s.frame.Height)
	if _, err := terminal.WriteString(strings.ReplaceAll(s.View(), "\n", "\r\n")); err != nil {
		s.t.Fatal(err)
	}
	r := views.Arrange(&s.frame).Panels[panel]
	rows := make([][]spot, r.H)
	for y := range rows {
		for x := range r.W {
			c := terminal.CellAt(r.X+x, r.Y+y)
			rows[y] = append(rows[y], spot{c.Content, c.Style.Fg, c.Style.Bg})
		}
	}
	return rows
}

func glyphs(row []spot) string {
	var text strings.Builder
	for _, c := range row {
		text.WriteString(c.glyph)
	}
	return text.String()
}

// warmth is 1 for orange, −1 for blue and 0 for grey.
func warmth(c color.Color) int {
	if c == nil {
		return 0
	}
	r, _, b, _ := c.RGBA()
	return max(-1, min(1, (int(r)-int(b))/0x1800))
}

func isBraille(c spot) bool { return c.glyph > "⠀" && c.glyph <= "⣿" }

func inColour(t *testing.T, name string) screen {
	s := newScreen(t, preset(name))
	s.options.Theme = themeFor(termenv.TrueColor)
	return s
}

func TestTheLatticeIsTheBook(t *testing.T) {
	s := inColour(t, "sparse")
	for range 30 {
		s.press("> space space")
		s.live.Paused = false // so that no event is marked
		s.settle()
		now, rows := s.live.Book.Market.Now(), s.spots(views.BookPanel)
		if s.frame.Book.Window.Scale != 1 {
			continue
		}
		// The corner under the best bid ties the columns to prices.
		corner := len([]rune(strings.Split(glyphs(rows[2]), "┘")[0]))
		for x := 2; x < 78; x++ {
			price, c := now.Bid+int64(x-corner), rows[1][x]
			bid, ask := s.live.Book.Market.Count(sim.Bids, price, price) > 0, s.live.Book.Market.Count(sim.Asks, price, price) > 0
			if bid != (c.glyph == "●" && warmth(c.fg) < 0) || ask != (c.glyph == "◼" && warmth(c.fg) > 0) {
				t.Fatalf("tick %d has a bid %v and an ask %v, but column %d shows %v:\n%s", price, bid, ask, x, c, s.View())
			}
		}
		s.shows(fmt.Sprintf("bid %.2f ┘", 100+float64(now.Bid)/100), fmt.Sprintf("spread %d", now.Ask-now.Bid-1))
	}
}

func TestTheStatedPeakIsTheExactOne(t *testing.T) {
	for _, name := range []string{"trend", "figure3a", "figure4b"} {
		s := newScreen(t, preset(name))
		s.compute(4e6)
		var stated, lag float64
		_, reading, _ := strings.Cut(s.text(), "H peaks at ")
		if _, err := fmt.Sscanf(reading, "%f near τ = %f", &stated, &lag); err != nil {
			t.Fatalf("%v:\n%s", err, s.text())
		}
		exact, top := s.live.Background.Theory.Value.Exact.Curves[stats.Hurst], 0.0
		for _, point := range exact {
			top = max(top, point.Y)
		}
		// Two decimals, and errors of about 0.003.
		if there, _ := exact.At(lag); math.Abs(stated-top) > 0.015 || top-there.Value > 0.015 {
			t.Errorf("%s: the screen says %g near %g; exactly, it is %g there and %g at most", name, stated, lag, there.Value, top)
		}
		s.shows("matches exact ✓")
	}
}

func TestARunOfOtherParametersDoesNotMatchExactTheory(t *testing.T) {
	s, other := newScreen(t, sim.Default()), sim.Default()
	s.compute(1e4)
	other.Alpha -= 0.02
	report, err := lab.Measure(t.Context(), lab.NewJob(other, 1, 1e6), nil)
	if err != nil {
		t.Fatal(err)
	}
	s.Update(resultMsg(func() { s.live.Background.Long.Deliver(live.LongRun{Report: report}, true) }))
	s.shows("errors off")
	s.lacks("✓")
}

func TestARunawayBookStatesNoResult(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.press("enter 0.6 enter")
	s.compute(1e4)
	for _, name := range []string{"hurst", "autocorrelation", "spread", "returns", "averages"} {
		s.showPage(live.PageNamed(name))
		s.settle()
		s.shows("No steady result", "running away")
	}
}

func TestAveragesStandUnderTheirHeadings(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.press(">>>>>>>>>>")
	s.compute(1e4)
	s.showPage(live.PageNamed("averages"))
	s.press("z")
	row := "mean spread"
	for _, r := range []stats.Report{s.live.Background.Long.Value.Report, s.live.Background.Theory.Value.Exact, s.frame.Sources.Book} {
		row += " +" + regexp.QuoteMeta(views.Number(r.Values[stats.SpreadMean].Value, 3))
	}
	if !regexp.MustCompile(`long run +exact +this book(?s:.*)` + row).MatchString(s.text()) {
		t.Errorf("no %q under the headings:\n%s", row, s.text())
	}
}

func TestAxesHoldStillWhileARunConverges(t *testing.T) {
	s := newScreen(t, sim.Default())
	axes := func() (labels string) {
		rows := s.spots(views.PlotPanel)
		for _, row := range rows[2:] {
			labels += glyphs(row[:6]) + "\n"
		}
		return labels + glyphs(rows[len(rows)-2])
	}
	s.compute(1e5)
	first := axes()
	for _, steps := range []int64{3e5, 1e6, 4e6} {
		if s.compute(steps); axes() != first {
			t.Fatalf("after %d steps:\n%s\nat first:\n%s", steps, axes(), first)
		}
	}
}

func TestAnEventIsMarkedAndFades(t *testing.T) {
	s := newScreen(t, preset("sparse"))
	seen := map[string]bool{}
	for range 300 {
		s.press(".")
		for _, ev := range s.live.Book.Events {
			alone := !slices.ContainsFunc(s.live.Book.Events, func(other sim.Event) bool { return other != ev && other.Price == ev.Price })
			want := map[sim.EventKind]string{sim.Placed: "◉▣", sim.Cancelled: "○□", sim.Taken: "✕✕"}[ev.Kind]
			w := s.frame.Book.Window
			first, _ := w.Span(0)
			if x := ev.Price - first; want != "" && alone && w.Scale == 1 && x >= 0 && x < 76 {
				glyph := string([]rune(want)[ev.Side])
				if seen[glyph] = true; s.spots(views.BookPanel)[1][2+x].glyph != glyph {
					t.Fatalf("%+v is not marked:\n%s", ev, s.text())
				}
			}
		}
	}
	if len(seen) != 5 {
		t.Errorf("only %v were seen", seen)
	}
	still := preset("sparse")
	still.Rule, still.Alpha, still.Delta, still.Bulk, still.Eta = 0, 0, 0, 0, 0
	s.live.Set(sim.Lookup("rule"), still)
	s.press("...")
	if lattice := glyphs(s.spots(views.BookPanel)[1]); strings.ContainsAny(lattice, "◉▣○□") {
		t.Errorf("a mark stays in a book where nothing happens: %s", lattice)
	}
}

func brightness(c color.Color) float64 { return float64(color.GrayModel.Convert(c).(color.Gray).Y) }
