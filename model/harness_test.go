package model

import (
	"io"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"bookscope/internal/live"
	"bookscope/internal/study/parammap"
	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/lab"
	"bookscope/views"
)

func themeFor(profile termenv.Profile) *views.Theme {
	r := lipgloss.NewRenderer(io.Discard)
	r.SetColorProfile(profile)
	return views.NewTheme("auto", false, r)
}

// screen is a model under test. Its commands are dropped, so nothing happens in
// it but what the test does.
type screen struct {
	*Model
	t testing.TB
}

func newScreen(t testing.TB, p sim.Params, changes ...func(*Options)) screen {
	o := Options{
		Params: p, Seed: 7, Speed: DefaultSpeed, Paused: true, Mouse: true, Theme: themeFor(termenv.ANSI256), Keys: keymap.Default(),
		Save:   func(sim.Params, uint64) (string, error) { return "saved.toml", nil },
		Export: func(chart.Plot, sim.Params, uint64) (string, error) { return "", io.ErrShortWrite },
	}
	for _, change := range changes {
		change(&o)
	}
	m := New(o)
	m.Init()
	s := screen{m, t}
	s.resize(80, 24)
	return s
}

func (s screen) resize(w, h int) { s.Update(tea.WindowSizeMsg{Width: w, Height: h}) }

var namedKeys = map[string]tea.KeyType{
	"up": tea.KeyUp, "down": tea.KeyDown, "left": tea.KeyLeft, "right": tea.KeyRight, "enter": tea.KeyEnter, "esc": tea.KeyEsc,
	"tab": tea.KeyTab, "shift+tab": tea.KeyShiftTab, "backspace": tea.KeyBackspace, "space": tea.KeySpace, "ctrl+z": tea.KeyCtrlZ,
}

// press sends each word as a named key, or else as a burst of runes.
func (s screen) press(words string) {
	for _, word := range strings.Fields(words) {
		if key, ok := namedKeys[word]; ok {
			s.Update(tea.KeyMsg{Type: key, Runes: map[string][]rune{"space": {' '}}[word]})
		} else {
			s.Update(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(word)})
		}
	}
}

// compute delivers a short long run and the theory, as the background would.
func (s screen) compute(steps int64) {
	b, book := s.live.Background, s.live.Book
	report, err := lab.Measure(s.t.Context(), lab.NewJob(book.Params, book.Seed, steps), nil)
	if err != nil {
		s.t.Fatal(err)
	}
	solved, err := lab.Solve(s.t.Context(), book.Params)
	if err != nil {
		s.t.Fatal(err)
	}
	b.Long.Deliver(live.LongRun{Report: report, Status: lab.Converged}, true)
	b.Theory.Deliver(solved, true)
	s.settle()
}

// complete takes a task to its end.
func (s screen) complete(task live.Work) {
	for task != nil && !task.Final() {
		task.Advance()
	}
	s.settle()
}

// completePage does the work that the present page needs beyond the long run. A map gets few cells.
func (s screen) completePage() {
	if survey, ok := s.live.PageWork().(*live.Survey); ok {
		usual := survey.Value.Spec
		spec, err := parammap.NewSpec(usual.Base, usual.Seed, usual.X.Param, usual.Y.Param, 6, 4, usual.Result)
		if err != nil {
			s.t.Fatal(err)
		}
		survey.Task = live.NewTask(parammap.NewSurvey(spec).Advance)
		survey.Column, survey.Row, _ = spec.Locate(usual.Base)
		survey.Advance()
	}
	s.complete(s.live.PageWork())
}

func (s screen) visit() *visit { return find[*visit](s.modes) }

// click presses and releases the left button.
func (s screen) click(x, y int) {
	for _, action := range []tea.MouseAction{tea.MouseActionPress, tea.MouseActionRelease} {
		s.Update(tea.MouseMsg{X: x, Y: y, Button: tea.MouseButtonLeft, Action: action})
	}
}

// find returns the cell at which a text starts.
func (s screen) find(text string) (x, y int) {
	s.t.Helper()
	for y, line := range strings.Split(s.text(), "\n") {
		if before, _, found := strings.Cut(line, text); found {
			return ansi.StringWidth(before), y
		}
	}
	s.t.Fatalf("no %q on the screen:\n%s", text, s.text())
	return 0, 0
}

// tap clicks on a text.
func (s screen) tap(text string) {
	s.t.Helper()
	x, y := s.find(text)
	s.click(x, y)
}

// choose picks from the menu what is first for some words.
func (s screen) choose(words string) {
	s.press(s.options.Keys.Keys(keymap.Menu)[0] + " " + strings.ReplaceAll(words, " ", " space ") + " enter")
}

func (s screen) text() string { return ansi.Strip(s.View()) }

// brief takes out the words between each parameter's symbol and its value.
func brief(text string) string {
	for _, q := range sim.Table {
		text = strings.ReplaceAll(text, q.Symbol+" "+q.Words+" ", q.Symbol+" ")
	}
	return text
}

func (s screen) shows(wanted ...string) {
	s.t.Helper()
	for _, want := range wanted {
		if text := s.text(); !strings.Contains(text+brief(text), want) {
			s.t.Errorf("no %q on the screen:\n%s", want, text)
		}
	}
}

func (s screen) lacks(unwanted string) {
	s.t.Helper()
	if text := s.text(); strings.Contains(text, unwanted) {
		s.t.Errorf("%q is on the screen:\n%s", unwanted, text)
	}
}

// sound checks what must hold of every frame.
func (s screen) sound() {
	s.t.Helper()
	text := s.text()
	lines := strings.Split(text, "\n")
	if len(lines) > s.frame.Height || strings.Contains(text, "NaN") || strings.Contains(text, "Inf") || strings.Contains(text, "%!") {
		s.t.Fatalf("a bad frame at %d×%d:\n%s", s.frame.Width, s.frame.Height, text)
	}
	for _, line := range lines {
		if ansi.StringWidth(line) > s.frame.Width {
			s.t.Fatalf("too wide at %d×%d: %q", s.frame.Width, s.frame.Height, line)
		}
	}
}

func preset(name string) sim.Params {
	found, _ := lab.FindPreset(name)
	return found.Params
}
