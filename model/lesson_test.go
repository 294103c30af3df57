package model

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/charmbracelet/x/ansi"

	"bookscope/internal/config"
	"bookscope/internal/shown"
	"bookscope/sim"
)

// inScene opens a scene of a lesson, paused, with its curves drawn.
func inScene(t *testing.T, l *config.Lesson, index int) screen {
	s := newScreen(t, sim.Default(), func(o *Options) { o.Lesson = l })
	s.showScene(index)
	s.settle()
	s.compute(1e5)
	return s
}

// prose returns the words on the screen, without borders and line ends.
func (s screen) prose() string {
	return strings.Join(strings.Fields(strings.ReplaceAll(s.text(), "│", " ")), " ")
}

func TestEverySceneCanBeReadAndDoneAt80By24(t *testing.T) {
	for _, name := range config.Lessons() {
		l := config.BuiltinLesson(name)
		for i, scene := range l.Scenes {
			t.Run(name+"/"+scene.Title, func(t *testing.T) {
				t.Parallel()
				s := inScene(t, l, i)
				s.sound()
				if !strings.Contains(s.prose(), strings.TrimSpace(scene.Text+" "+scene.Task(s.options.Keys))) || s.visit.answered {
					t.Errorf("the text is cut, or the goal is met already:\n%s", s.text())
				}
				pointers := map[string]string{
					shown.Book: "┏ ▸ Book", shown.History: "┏ ▸ History", shown.Plot: "┏ ▸ ", shown.Trend: "▸ σ", shown.Spread: "▸ spread",
				}
				if q := sim.Lookup(scene.Point); q != nil {
					pointers[q.Name] = "▸" + q.Symbol + " "
				}
				s.shows(pointers[scene.Point])

				for presses := 0; scene.Answer != "" && !s.visit.answered && presses < 20; presses++ {
					if scene.Try == "" {
						s.press("n")
					} else if s.press(s.options.Keys.Keys(scene.Try)[0]); scene.Goal != nil {
						s.compute(1e5)
					}
				}
				if !strings.Contains(s.prose(), scene.Answer) {
					t.Errorf("the key to try does not lead to the answer:\n%s", s.text())
				}
			})
		}
	}
}

func TestTheTourShowsNothingBeforeItExplainsIt(t *testing.T) {
	tour, told := config.BuiltinLesson("tour"), ""
	for i, scene := range tour.Scenes[:len(tour.Scenes)-1] {
		told += strings.ToLower(scene.Title + scene.Text + scene.Question + scene.Prompt + scene.Answer)
		text := strings.ToLower(strings.ReplaceAll(inScene(t, tour, i).text(), tour.Title, ""))
		for _, word := range []string{"spread", "history", "α", "δ", "σ", "τ", "1/p", "hurst", "slippage", "rule", "exact", "long run", "random walk", "tick"} {
			if strings.Contains(text, word) && !strings.Contains(told, word) {
				t.Errorf("scene %d shows %q:\n%s", i+1, word, text)
			}
		}
	}
}

func TestALessonGivesTheUsersSetupBack(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.press(">> A b tab")
	s.compute(1e4)
	s.press("m")
	mine, page := momentOf(s.book), s.page
	s.press("t b nnnnnn AA")
	if p, seed := s.Settings(); p != mine.params || seed != 7 {
		t.Errorf("quitting now would print %+v, seed %d", p, seed)
	}
	if s.press("esc"); momentOf(s.book) != mine || s.page != page || len(s.pins) != 1 {
		t.Errorf("%+v on %s with %d pins, not %+v", momentOf(s.book), s.page.Name, len(s.pins), mine)
	}
}

func TestAnAddedScenePlaysBackAsTheScreenWas(t *testing.T) {
	for _, keys := range []string{"AA tab +", "n v right", "V ]", "VV ooz", "N g"} {
		file := config.LessonHeader
		s := newScreen(t, sim.Default(), func(o *Options) {
			o.AddScene = func(scene string) (string, error) { file += scene; return "mine.toml", nil }
		})
		s.press(keys + " W")
		s.shows("Added to mine.toml")
		l, err := config.ParseLesson("mine.toml", file)
		if err != nil {
			t.Fatalf("%v\n%s", err, file)
		}
		if got := l.Scenes[0]; got.Params != s.book.params || got.Page != s.page || got.Speed != s.speed || got.Size != s.size || got.Seed != 7 {
			t.Errorf("after %q: %+v", keys, got)
		}
	}
}

func TestAFilmIsTheSameEveryTimeAndPressesTheKeys(t *testing.T) {
	l, err := config.ParseLesson("short", `format = 1
[[scene]]
text = "Trade."
try = "buy"
goal = "position > 10"
answer = "Two orders."
[[scene]]
text = "Again."
speed = "max"
try = "new-seed"
`)
	if err != nil {
		t.Fatal(err)
	}
	options := newScreen(t, sim.Default(), func(o *Options) { o.Lesson = l }).options
	shoot := func(ctx context.Context) (frames []string, err error) {
		err = Film(ctx, options, 80, 24, func(view string, lasts time.Duration, _ float64) error {
			frames = append(frames, fmt.Sprint(lasts, view))
			return nil
		})
		return frames, err
	}
	first, err := shoot(t.Context())
	second, _ := shoot(t.Context())
	if text := ansi.Strip(strings.Join(first, "")); err != nil || !slices.Equal(first, second) ||
		!strings.Contains(text, "position +16") || !strings.Contains(text, "✓ Two orders.") || !strings.Contains(text, "H peaks at") {
		t.Errorf("%v; %d frames, then %d", err, len(first), len(second))
	}
	stopped, stop := context.WithCancel(t.Context())
	stop()
	if _, err := shoot(stopped); !errors.Is(err, context.Canceled) {
		t.Errorf("a stopped film ended with %v", err)
	}
}
