package model

import (
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"bookscope/internal/live"
	"bookscope/internal/study/parammap"
	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/lab"
	"bookscope/views"
)

func TestDashboardHasEveryPartAt80By24(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.press(">>>")
	s.compute(1e5)
	s.shows("step 300", "●●●", "◼◼◼", "spread", "σ ", "History", "Hurst plot", "H peaks at 0.8", "matches exact ✓", "1/p",
		"α market orders 0.44", "δ new best quotes 0.5", "p trend reversals 0.01", "long run", "/ menu", "? help")
	s.lacks("paper")
	s.lacks("α₁")
	s.lacks("wall")
}

func TestParameterKeys(t *testing.T) {
	for keys, want := range map[string]string{
		"AAa":                             "α 0.45",
		"down right right":                "δ 0.52",
		"jjh":                             "p 0.005",
		"EE":                              "η 2e-6",
		"3":                               "α₁ 0.1",
		"0 P":                             "p has no effect",
		"1":                               "drift",
		"jj enter 1/300 enter right left": "p 0.003333",
		"/ seed enter 42 enter":           "The seed is now 42.",
		"enter 0,25 enter":                "α 0.25",
		"up up up enter 1,000 enter":      "c₀ must be a number",
		"t down":                          "no parameter to choose",
		"enter 7 enter":                   "α must be a number from 0 to 1, not 7.",
		"enter nan enter":                 "α must be a number from 0 to 1.",
		"enter 7 enter esc":               "α 0.44",
		"up enter V enter":                "rule v",
		"AAA backspace":                   "α is back at 0.44",
		"e":                               "η stops at 0: it must be 0, or a number from 1e-6 to 1.",
		"AAAAAA":                          "running away",
		"f":                               "σ ▼ down",
		"0f":                              "no trend to reverse",
		"n":                               "Preset sparse",
		"N":                               "Preset " + lab.Presets()[len(lab.Presets())-1].Name,
		"v right":                         "wall on",
		"v down right down right":         "γ 2.25",
		"nnnnn up up left":                "events stops at poisson: α 2 would not fit",
		"naaa":                            "α stops at 0.08: α₁ 0.08 would not fit. Change α₁ first.",
		"n4aaaaa3":                        "α₁ 0.05",
		"w":                               "--config saved.toml",
		">>x":                             "Not exported: short write",
		"ctrl+z":                          "Not suspended",
		"space +++++++":                   "flat out",
		"space -----":                     "slowest",
		">>> tab tab tab tab tab tab tab": "Trend duration",
		"shift+tab":                       "raise η",
	} {
		s := newScreen(t, sim.Default())
		s.press(keys)
		s.shows(want)
	}
}

func TestEveryActionIsHandled(t *testing.T) {
	for _, key := range keymap.Default().Actions() {
		if actionOf(key).Action != key {
			t.Errorf("%s does nothing", key)
		}
	}
}

func TestPasteTriggersNothingButCanBeTyped(t *testing.T) {
	s, paste := newScreen(t, sim.Default()), tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("0.3"), Paste: true}
	before := s.View()
	if s.Update(paste); s.View() != before {
		t.Error("a paste changed the screen")
	}
	s.press("enter")
	s.Update(paste)
	s.press("enter")
	s.shows("α 0.3 ")
}

func TestOldResultsAreNeverShownAsNew(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.press(">>>")
	s.compute(1e4)
	old, bid := s.live.Background, s.live.Book.Market.Now().Bid
	s.press("a")
	s.Update(resultMsg(func() { old.Long.Deliver(old.Long.Value, false) }))
	if plot := s.frame.Sources.Plot(chart.HurstPlot); len(plot.Series) > 0 {
		t.Errorf("%d series outlived their parameters", len(plot.Series))
	}
	if s.live.Book.Market.Now().Bid != bid || s.live.Book.Now() != 300 {
		t.Error("the book did not survive the change")
	}
	s.press("am")
	s.shows("no curve yet")
}

// This runs the commands on goroutines, as Bubble Tea does, for the race detector.
func TestBackgroundWorkUnderTheRealProgram(t *testing.T) {
	s, keys := newScreen(t, sim.Default()), []string{"a", "P", "3", "d"}
	s.press("space tab tab tab tab")
	s.live.Background, s.clock = nil, clock{} // their first commands were dropped
	filter := func(_ tea.Model, msg tea.Msg) tea.Msg {
		switch _, tick := msg.(tickMsg); {
		case !tick || s.live.Background.Long.Value.Steps == 0:
		case len(keys) > 0:
			s.Model.press(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(keys[0])})
			keys = keys[1:]
		case s.live.Background.Scan.Begun && s.live.Background.Theory.Done:
			return tea.Quit()
		}
		return msg
	}
	if _, err := tea.NewProgram(s.Model, tea.WithInput(nil), tea.WithOutput(io.Discard), tea.WithFilter(filter)).Run(); err != nil {
		t.Fatal(err)
	}
	s.shows("C(1) against p", "rule iii", "long run", "exact")
}

func TestPinsAreLabelledByTheirDifferenceAndKeepTheirNumbers(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.resize(160, 48)
	for _, keys := range []string{"mP", "mP", "mP", "m"} {
		s.compute(1e4)
		s.press(keys)
	}
	s.shows("It drops the oldest, with p 0.01; u brings", "1 pinned", "2 with p 0.02", "3 with p 0.03")
	s.press("u")
	s.shows("1 with p 0.01", "2 with p 0.02", "3 with p 0.03", "Back to the pins")
	s.press("a")
	s.shows("1 with α 0.44, p 0.01")
	s.press("0")
	s.shows("1 with rule iv, α 0.44, p 0.01", "2 with rule iv, α 0.44, p 0.02")
	s.press("M")
	s.lacks("with rule")
	s.press("u")
	s.shows("with rule")
}

func TestAPinIsToldByItsNumberWithoutColour(t *testing.T) {
	s := newScreen(t, sim.Default())
	for range 3 {
		s.compute(1e5)
		s.press("mPPP")
	}
	s.press("z")
	for _, number := range "123" {
		if !regexp.MustCompile("[⠁-⣿]" + string(number)).MatchString(s.text()) {
			t.Errorf("no curve bears %c:\n%s", number, s.text())
		}
	}
}

func TestASettlingBookGetsNoError(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.press("J 3000 enter z")
	s.compute(1e4)
	if !regexp.MustCompile(`this book: [\d.]+ \(still settling\)`).MatchString(s.text()) {
		t.Errorf("a young book is not said to be settling:\n%s", s.text())
	}
	if book := s.frame.Curves.Series[0]; book.Role != chart.Book || book.Points[0].Err != 0 {
		t.Errorf("its curve has errors: %+v", book)
	}
	s.press("J 200000 enter")
	if !regexp.MustCompile(`this book: [\d.]+ ± `).MatchString(s.text()) {
		t.Errorf("a settled book has no error:\n%s", s.text())
	}
}

func TestAnExportSaysWhatItRestsOn(t *testing.T) {
	var got chart.Origin
	s := newScreen(t, sim.Default(), func(o *Options) {
		o.Export = func(p chart.Plot, _ sim.Params, _ uint64) (string, error) { got = p.Origin; return "", nil }
		o.ExportTable = func(_ string, t chart.Table) (string, error) { got = t.Origin; return "", nil }
	})
	s.press("n A tab")
	s.live.Background.Long.Advance()
	s.press("x")
	if want := "bookscope --preset=sparse --alpha=0.11 --seed=7 --plot=exponent --paused"; got.Command != want || !got.Unfinished || got.Steps == 0 {
		t.Errorf("%+v, and not the unfinished run of %s", got, want)
	}
	s.compute(1e4)
	s.choose("averages")
	if s.press("x"); got.Steps != 1e4 || got.Unfinished || !strings.Contains(got.Command, "--plot=averages") {
		t.Errorf("the table rests on %+v", got)
	}
	s.options.ExportMap = func(m *parammap.Map) (string, error) { got = m.Origin; return "", nil }
	if s.press("g x"); !got.Unfinished || !strings.Contains(got.Command, "--plot=map") {
		t.Errorf("an empty map rests on %+v", got)
	}
}

func TestWordsOnThePlotFitWhatItShows(t *testing.T) {
	s := newScreen(t, preset("balanced"))
	s.compute(1e6)
	s.press("tab z")
	s.shows("below ½")
	s.lacks("above ½")

	s = newScreen(t, preset("figure6"))
	s.compute(1e6)
	s.showPage(live.PageNamed("depth"))
	if s.press("z"); strings.Count(s.text(), "slope") != 1 {
		t.Errorf("the slope is not stated once:\n%s", s.text())
	}

	s = newScreen(t, sim.Default())
	s.compute(1e5)
	for width := 40; width < 130; width++ {
		s.resize(width, 30)
		if regexp.MustCompile(`(τ|=|≈) *│\n`).MatchString(s.text()) {
			t.Fatalf("a relation is broken:\n%s", s.text())
		}
	}
}

func TestNeighbouringPilesAreSeparateNumbers(t *testing.T) {
	s := newScreen(t, preset("maslov"))
	for range 20 {
		s.press(">")
		if lattice := glyphs(s.spots(views.BookPanel)[1]); regexp.MustCompile(`[\d+]{2}`).MatchString(lattice) {
			t.Fatal(lattice)
		}
	}
}

func TestEverySeriesIsNamedOnThePlot(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.resize(160, 48)
	for _, keys := range []string{"mPP", "mPP", "89"} {
		s.compute(1e5)
		s.press(keys)
	}
	s.shows("long run", "exact", "paper", "1 with p 0.01", "2 with p 0.03", "random walk")
}

func TestZoomedPlotHasACursorAndSeriesHide(t *testing.T) {
	s := newScreen(t, preset("figure4b"))
	s.compute(1e4)
	s.press("8z")
	s.shows("At τ = 32:", "exact: 229.052")
	s.lacks("History")
	s.press("right right right right right")
	s.shows("At τ = 1024:", "exact: 1.30082e5", "α 0.44")
	s.press("8")
	s.lacks("exact: ")
	s.press("oo")
	s.shows("History")
	s.press("esc")
	s.shows("Book", "Hurst plot")
}

func TestMouse(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.resize(160, 48)
	layout := views.Arrange(&s.frame)
	delta, book := layout.Slots[2], layout.Panels[views.BookPanel]
	mouse := func(x, y int, button tea.MouseButton, action tea.MouseAction) {
		s.Update(tea.MouseMsg{X: x, Y: y, Button: button, Action: action})
	}
	expect := func(want float64) {
		t.Helper()
		if got := s.live.Book.Params.Delta; got != want {
			t.Errorf("δ = %g, want %g", got, want)
		}
	}
	mouse(delta.Rect.X, delta.Rect.Y, tea.MouseButtonWheelUp, tea.MouseActionPress)
	expect(0.51)
	mouse(delta.Rect.X, delta.Rect.Y, tea.MouseButtonLeft, tea.MouseActionPress)
	mouse(delta.Rect.X+3, 0, tea.MouseButtonLeft, tea.MouseActionMotion)
	expect(0.54)
	mouse(delta.Slider.X, delta.Slider.Y, tea.MouseButtonLeft, tea.MouseActionPress)
	mouse(159, 0, tea.MouseButtonLeft, tea.MouseActionMotion)
	mouse(159, 0, tea.MouseButtonLeft, tea.MouseActionRelease)
	mouse(0, 0, tea.MouseButtonNone, tea.MouseActionMotion)
	expect(1)
	mouse(book.X+5, book.Y+2, tea.MouseButtonLeft, tea.MouseActionPress)
	s.shows("▸ Book")
	s.press("s")
	mouse(delta.Rect.X, delta.Rect.Y, tea.MouseButtonWheelDown, tea.MouseActionPress)
	expect(1)
}

func TestHelpFollowsRemappedKeys(t *testing.T) {
	s := newScreen(t, sim.Default())
	keys, err := keymap.New(map[keymap.Action][]string{keymap.Pause: {"b"}})
	if err != nil {
		t.Fatal(err)
	}
	s.options.Keys = keys
	s.press("space")
	s.shows("paused", "b pause")
	s.press("b?")
	s.shows("30/s", "b          pause", "quit")
}

func TestClockKeepsItsPaceAndMakesNothingUp(t *testing.T) {
	var c clock
	c.set(true, 100)
	start, steps := c.last, int64(0)
	for i := range time.Duration(300) {
		steps += c.due(start.Add((i + 1) * frameTime))
	}
	if after := c.due(start.Add(time.Hour)); steps != 1000 || after > 10 {
		t.Errorf("%d steps in ten seconds, and %d after an hour's suspension", steps, after)
	}
}

// The run on screen is the one that the run command measures with no warm-up.
func TestSpeedDoesNotChangeTheRun(t *testing.T) {
	for _, name := range []string{"trend", "sparse"} {
		s := newScreen(t, preset(name))
		s.press("space")
		for _, keys := range []string{"", "+", "++", "----", "++++++", ",,, space", "--"} {
			s.press(keys)
			s.Update(tickMsg{s.clock.tag, s.clock.last.Add(frameTime)})
		}
		job, last := lab.Job{Params: preset(name), Seed: 7, Steps: s.live.Book.Now(), Runs: 1}, [2]int64{}
		job.Watch = func(b *sim.Block) error { last = [2]int64{b.Bid[b.N-1], b.Last[b.N-1]}; return nil }
		if _, err := lab.Measure(t.Context(), job, nil); err != nil || last != [2]int64{s.live.Book.Market.Now().Bid, s.live.Book.Market.Now().Last} {
			t.Errorf("%s differs after %d steps: %v", name, job.Steps, err)
		}
	}
}

func TestASCIIScreenHasNoHighByteAndNoUnknownGlyph(t *testing.T) {
	s := newScreen(t, sim.Default())
	unicode := s.options.Theme
	ascii := unicode.With(views.Look{Theme: "auto", ASCII: true})
	check := func(keys string) {
		s.press(keys)
		s.frame.Theme = unicode
		questions := strings.Count(s.text(), "?")
		s.frame.Theme = ascii
		if text := s.text(); strings.ContainsFunc(text, func(r rune) bool { return r > 127 }) || strings.Count(text, "?") > questions {
			t.Fatalf("after %q:\n%s", keys, text)
		}
	}
	for _, width := range []int{80, 160} {
		s.resize(width, width*3/10)
		for range 10 {
			s.press("n>>>>>A>")
			s.compute(2e4)
			for range 12 {
				check("tab down")
			}
		}
		for check("t"); s.visit() != nil; {
			check("n")
		}
	}
}

func TestTheMouseEndsUpOnAfterTwoTogglesInABurst(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.keys(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("ss")})
	if s.mouseMode() != nil || !s.mouseAsked {
		t.Error("the terminal is asked to change its mode")
	}
}

func TestAKeyOfAnotherLayoutGetsAHint(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.press("й")
	s.shows("Latin layout", "й becomes q")
}

func TestPresetsGoOnFromTheOneGivenBesideRealPrices(t *testing.T) {
	s := newScreen(t, preset("figure3a"), func(o *Options) { o.Preset, o.RealLabel, o.Doubt = "figure3a", "oil.csv", "line 9 is a spike" })
	s.press("n")
	s.shows("Preset figure3b", "! line 9 is a spike")
}

func TestAnExportedPinHasItsOwnSeed(t *testing.T) {
	var exported chart.Plot
	s := newScreen(t, sim.Default(), func(o *Options) {
		o.Export = func(p chart.Plot, _ sim.Params, _ uint64) (string, error) { exported = p; return "", nil }
	})
	s.compute(1e4)
	s.press("m")
	s.live.Rerun(8)
	s.press("A")
	s.compute(1e4)
	s.press("x")
	exported.AddSeed(8)
	for role, want := range map[chart.Role]string{chart.Pinned: "seed 7", chart.Long: "seed 8"} {
		if !slices.ContainsFunc(exported.Series, func(c chart.Series) bool { return c.Role == role && strings.HasSuffix(c.Settings, want) }) {
			t.Errorf("no series of role %d has %s", role, want)
		}
	}
}

func TestPricesGoOnBelowZeroAndSaySo(t *testing.T) {
	p := sim.Default()
	p.P = 0
	s := newScreen(t, p)
	s.press("f J 30000 enter")
	s.shows("bid -", "no floor")
}

func TestEveryModelHasTheWholeScreen(t *testing.T) {
	s := newScreen(t, sim.Default())
	for _, name := range []string{"maslov", "bak", "willmann", "exclusion"} {
		s.compute(1e4)
		s.press("m V >>>")
		s.compute(1e4)
		before := momentOf(s.live.Book)
		if s.press("<< >>"); momentOf(s.live.Book) != before || s.live.Book.Params.Model.String() != name {
			t.Errorf("%s: going back and on gave %+v, not %+v", name, momentOf(s.live.Book), before)
		}
		s.shows("Book", "History", "Hurst plot")
	}
	s.resize(160, 48)
	s.shows("1 willmann", "2 maslov", "3 bak")
}

func TestTheFlagsBringPinsBack(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.press("3 P")
	s.compute(1e4)
	s.press("m 4 R")
	const pin = "rule=iii,p=0.02,seed=7"
	if flags := s.Flags(); !slices.Contains(flags, "--pin="+pin) {
		t.Fatalf("the flags are %q", flags)
	}
	again := newScreen(t, sim.Default(), func(o *Options) { o.Pins = []string{pin} })
	if got := again.live.Pinned(); !slices.Equal(got, s.live.Pinned()) {
		t.Errorf("%+v is pinned", got)
	}
}

func TestTheFlagsHoldWhatHasChanged(t *testing.T) {
	for keys, want := range map[string]string{
		"space":                       "--seed=7",
		"space + ] tab":               "--seed=7 --plot=exponent --order=16 --speed=100",
		"+++++++ v right":             "--wall --seed=7 --speed=max --paused",
		"n V":                         "--model=maslov --seed=7 --paused",
		"A t A":                       "--alpha=0.45 --seed=7 --paused --lesson=tour",
		"/ across: space delta enter": "--seed=7 --plot=map --map=delta,p,hurst_peak --paused",
	} {
		s := newScreen(t, sim.Default())
		s.press(keys)
		if got := strings.Join(s.Flags(), " "); got != want {
			t.Errorf("after %q: %s, want %s", keys, got, want)
		}
	}
}
