package model

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"bookscope/internal/live"
	"bookscope/internal/terminal/cells"
	"bookscope/internal/terminal/glyph"
	"bookscope/internal/terminal/termtest"
	"bookscope/views"
)

var remake = flag.Bool("remake", false, "write the golden frames afresh; look at them with cat before you commit them")

// picture is a screen that a golden frame keeps, colours included.
type picture struct {
	name, preset string
	width        int // 80 unless given
	before       string
	page         string
	after        string // keys, once the long run has a curve
	look         views.Look
	profile      termenv.Profile
}

func pictures() []picture {
	all := []picture{
		{name: "first", preset: "trend"},
		{name: "first-wide", preset: "trend", width: 160},
		{name: "dark", preset: "sparse", look: views.Look{Theme: "dark"}},
		{name: "light", preset: "sparse", look: views.Look{Theme: "light"}},
		{name: "mono", preset: "sparse", look: views.Look{Theme: "mono"}},
		{name: "colours-256", preset: "sparse", profile: termenv.ANSI256},
		{name: "colours-16", preset: "sparse", profile: termenv.ANSI},
		{name: "ascii", preset: "trend", look: views.Look{ASCII: true}, profile: termenv.Ascii},
		{name: "console", preset: "trend", look: views.Look{Console: true}, profile: termenv.ANSI},
		{name: "lines", preset: "trend", look: views.Look{Lines: true}},
		{name: "book", preset: "sparse", after: "oz"},
		{name: "book-piles", preset: "maslov", after: "oz"},
		{name: "history", preset: "sparse", before: "A >", after: "ooz"},
		{name: "history-wall", preset: "trend", before: "v right v >>", after: "ooz"},
		{name: "parameters", preset: "trend", after: "ooozv"},
		{name: "theory", preset: "trend", after: "89z"},
		{name: "pins", preset: "figure3a", after: "mPP"},
		{name: "trading", preset: "trend", after: "b . L enter"},
		{name: "menu-groups", preset: "trend", after: "/"},
		{name: "menu", preset: "trend", after: "/ tail"},
		{name: "help", preset: "trend", after: "?"},
		{name: "lesson", preset: "trend", after: "tb"},
	}
	for _, page := range live.Pages {
		if !page.OfRecord { // which is among the replay's frames
			preset := map[bool]string{true: "memory", false: "trend"}[page.Name == "activity"]
			all = append(all, picture{name: "plot-" + page.Name, preset: preset, page: page.Name, before: map[bool]string{true: "b > L enter"}[page.Topic == "trade"], after: "z"})
		}
	}
	return all
}

func (p picture) draw(t *testing.T) screen {
	s := newScreen(t, preset(p.preset))
	if p.look.Theme == "" {
		p.look.Theme = "auto"
	}
	s.options.Theme = themeFor(p.profile).With(p.look)
	s.resize(max(p.width, 80), max(p.width, 80)*3/10)
	s.press(">>>>>>> " + p.before)
	s.compute(1e5)
	if p.page != "" {
		s.showPage(live.PageNamed(p.page))
		s.settle()
		s.completePage()
	}
	before := s.live.Background
	if s.press(p.after); s.live.Background != before {
		s.compute(1e5)
	}
	return s
}

func TestGoldenFrames(t *testing.T) {
	for _, p := range pictures() {
		t.Run(p.name, func(t *testing.T) {
			t.Parallel()
			p.draw(t).matches(p.name)
		})
	}
}

// matches compares the screen with a golden frame, as text and as cells, and sees that a film could draw it.
func (s screen) matches(name string) {
	s.t.Helper()
	path, got := filepath.Join("testdata", name+".ansi"), s.View()+"\n"
	if *remake {
		if err := os.WriteFile(path, []byte(got), 0o644); err != nil {
			s.t.Fatal(err)
		}
	}
	want, err := os.ReadFile(path)
	if err != nil {
		s.t.Fatal(err)
	}
	if got != string(want) {
		what := map[bool]string{true: "colours", false: "glyphs"}[ansi.Strip(got) == ansi.Strip(string(want))]
		s.t.Errorf("the %s differ from %s; if that is meant, run go test ./model -remake\ngot\n%swant\n%s", what, path, got, want)
	}
	drawn := cells.NewGrid(s.frame.Width, s.frame.Height)
	s.Draw(drawn.Set)
	if !drawn.Equal(termtest.Grid(s.View(), s.frame.Width, s.frame.Height)) {
		s.t.Error("Draw gives other cells than a terminal shows for View")
	}
	for _, r := range strings.ReplaceAll(s.text(), "\n", "") {
		if !glyph.CanDraw(r) {
			s.t.Errorf("a film cannot draw %c", r)
		}
	}
}
