package model

import (
	"fmt"
	"image/color"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"bookscope/sim"
	"bookscope/views"
)

func TestAsksLieAboveThePriceAndBidsBelow(t *testing.T) {
	s := inColour(t, "trend")
	s.press(">>>>>>> ooz")
	rows := s.spots(views.HistoryPanel)
	for x := 10; x < 78; x++ {
		var order []int
		for _, row := range rows[1:15] {
			if isBraille(row[x]) {
				order = append(order, 0)
			} else if w := warmth(row[x].bg); w != 0 {
				order = append(order, w)
			}
		}
		if !regexp.MustCompile(`^\[(1 )*0( 0)*( -1)*\]$`).MatchString(fmt.Sprint(order)) || len(order) < 8 {
			t.Fatalf("down column %d, with asks 1, the price 0 and bids −1: %v\n%s", x, order, s.View())
		}
	}
}

func TestTheLineEndsAtTheLastPrice(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.press("ooz")
	for range 10 {
		s.press(">>>")
		var labelled, prices []float64
		line := 0.0
		for y, row := range s.spots(views.HistoryPanel) {
			if price, err := strconv.ParseFloat(strings.Trim(glyphs(row[1:8]), " "), 64); err == nil && strings.Contains(glyphs(row[1:8]), ".") {
				labelled, prices = append(labelled, float64(y)), append(prices, price)
			}
			if isBraille(row[77]) {
				line = float64(y)
			}
		}
		n := len(prices) - 1
		perRow := (prices[n] - prices[0]) / (labelled[n] - labelled[0])
		read, want := prices[0]+(line-labelled[0])*perRow, 100+float64(s.live.Book.Market.Now().Last)/100
		if perRow >= 0 || math.Abs(read-want) > -1.5*perRow { // the label's row and the line's are each rounded
			t.Fatalf("the line ends at %.2f, not %.2f:\n%s", read, want, s.text())
		}
	}
}

func TestTheTrendsGlyphFollowsItsSign(t *testing.T) {
	p := sim.Default()
	p.P = 0
	s := newScreen(t, p)
	for _, glyph := range []string{"▲", "▼"} {
		before := s.live.Book.Market.Now().Last
		s.press(">>")
		if rose := s.live.Book.Market.Now().Last > before; rose != (glyph == "▲") {
			t.Fatalf("the price rose: %v", rose)
		}
		s.shows("σ "+glyph, "σ "+strings.Repeat(glyph, 20))
		s.press("f")
	}
}

func TestTheLineStandsOutFromTheHeatInEveryTheme(t *testing.T) {
	for _, name := range []string{"auto", "dark", "light"} {
		for _, profile := range []termenv.Profile{termenv.TrueColor, termenv.ANSI256} {
			s := newScreen(t, preset("sparse"))
			s.options.Theme = themeFor(profile).With(views.Look{Theme: name})
			s.press(">>>>>>>")
			line := slices.DeleteFunc(slices.Concat(s.spots(views.HistoryPanel)...), func(c spot) bool { return !isBraille(c) })
			if len(line) < 27 || slices.ContainsFunc(line, func(c spot) bool { return math.Abs(brightness(c.fg)-brightness(c.bg)) < 128 }) {
				t.Errorf("%s, %s: %v", name, profile.Name(), line)
			}
		}
	}
}

func TestTheSpreadsBarsRiseAsItRunsAway(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.press("enter 0.9 enter >> ooz")
	rows := s.spots(views.HistoryPanel)
	height := func(x int) (eighths int) {
		for _, row := range rows[len(rows)-4 : len(rows)-1] {
			eighths += max(0, int([]rune(row[x].glyph)[0]-'▀'))
		}
		return eighths
	}
	if early, late := height(50), height(77); early == 0 || late < 2*early {
		t.Errorf("%d eighths, and later %d:\n%s", early, late, s.text())
	}
}

func TestAmong256ColoursBidsStayBlueAndAsksOrange(t *testing.T) {
	for _, name := range []string{"auto", "dark", "light"} {
		var heat [2][]color.Color
		for i, profile := range []termenv.Profile{termenv.TrueColor, termenv.ANSI256} {
			s := newScreen(t, preset("sparse"))
			s.options.Theme = themeFor(profile).With(views.Look{Theme: name})
			s.press(">>>>>>> ooz")
			for _, c := range slices.Concat(s.spots(views.HistoryPanel)...) {
				if c.bg != nil && (c.glyph == "▀" || c.glyph == "▄") {
					heat[i] = append(heat[i], c.fg, c.bg)
				} else if c.bg != nil {
					heat[i] = append(heat[i], c.bg)
				}
			}
		}
		shades := map[color.Color]bool{}
		for i, c := range heat[0] {
			if hueOf(heat[1][i]) != hueOf(c) || hueOf(c) == "another" {
				t.Fatalf("%s: %s %v becomes %s %v", name, hueOf(c), c, hueOf(heat[1][i]), heat[1][i])
			}
			shades[c] = true
		}
		if len(shades) != 9 { // with the ground
			t.Errorf("%s: only %d shades were seen", name, len(shades))
		}
	}
}

// hueOf names a colour. Maroon and olive, the nearest to a dim orange among 256 colours, are not orange.
func hueOf(c color.Color) string {
	switch r, g, b, _ := c.RGBA(); {
	case max(r, g, b)-min(r, g, b) < 0x1000:
		return "grey"
	case b > g && g >= r:
		return "blue"
	case r > g && g > b:
		return "orange"
	}
	return "another"
}
