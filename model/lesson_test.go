package model

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/charmbracelet/x/ansi"

	"bookscope/internal/config"
	"bookscope/internal/live"
	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/sim/chart"
)

// inScene opens a scene of a lesson, paused, with its curves drawn.
func inScene(t *testing.T, l *config.Lesson, index int) screen {
	s := newScreen(t, sim.Default(), func(o *Options) { o.Lesson = l })
	s.visit().open(s.Model, index)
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
				if !strings.Contains(s.prose(), strings.TrimSpace(scene.Text+" "+scene.Task(s.options.Keys))) || s.visit().answered {
					t.Errorf("the text is cut, or the goal is met already:\n%s", s.text())
				}
				pointers := map[string]string{
					config.Book: "┏ ▸ Book", config.History: "┏ ▸ History", config.Plot: "┏ ▸ ", config.Trend: "▸ σ", config.Spread: "▸ spread",
				}
				if q := sim.Lookup(scene.Point); q != nil {
					pointers[q.Name] = "▸" + q.Symbol + " "
				}
				s.shows(pointers[scene.Point])

				for presses := 0; scene.Answer != "" && !s.visit().answered && presses < 20; presses++ {
					if scene.Try == "" {
						s.press("n")
					} else if s.press(s.options.Keys.Keys(scene.Try)[0]); scene.Try == keymap.Limit {
						s.press("enter")
					} else if scene.Goal != nil {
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
	mine, page := momentOf(s.live.Book), s.live.Page
	s.press("t b nnnnnn AA")
	if p, seed := s.Settings(); p != mine.params || seed != 7 {
		t.Errorf("quitting now would print %+v, seed %d", p, seed)
	}
	if s.press("esc"); momentOf(s.live.Book) != mine || s.live.Page != page || len(s.live.Pins) != 1 {
		t.Errorf("%+v on %s with %d pins, not %+v", momentOf(s.live.Book), s.live.Page.Name, len(s.live.Pins), mine)
	}
}

func TestAnAddedScenePlaysBackAsTheScreenWas(t *testing.T) {
	for _, keys := range []string{"AA tab +", "n v right", "V ]", "VV ooz", "n g"} {
		file := config.LessonHeader
		s := newScreen(t, sim.Default(), func(o *Options) {
			o.AddScene = func(scene string) (string, error) { file += scene; return "mine.toml", nil }
		})
		s.press(keys + " W enter")
		s.shows("Added to mine.toml")
		l, err := config.ParseLesson("mine.toml", file)
		if err != nil {
			t.Fatalf("%v\n%s", err, file)
		}
		if got := l.Scenes[0]; got.Params != s.live.Book.Params || got.Page != s.live.Page || got.Speed != s.live.Speed || got.Size != s.live.Size || got.Seed != 7 {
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

func lessonOf(t *testing.T, scenes string) *config.Lesson {
	l, err := config.ParseLesson("test", "format = 1\n[[scene]]\n"+scenes)
	if err != nil {
		t.Fatal(err)
	}
	return l
}

// The book opens with a spread of 0, and each share bought widens it by 1.
func TestASpreadGoalIsMetAtTheSpreadOnScreen(t *testing.T) {
	s := inScene(t, lessonOf(t, "text = 'Widen it.'\npaused = true\nsize = 1\ntry = 'buy'\ngoal = 'spread > 2'"), 0)
	for spread := 1; spread <= 3; spread++ {
		s.press("b")
		s.shows(fmt.Sprint("spread ", spread))
		if s.visit().answered != (spread > 2) {
			t.Fatalf("at a spread of %d the goal is met: %v", spread, s.visit().answered)
		}
	}
}

func TestAFilmKeepsItsPaceBetweenWholeSteps(t *testing.T) {
	for _, speed := range []int64{2, 5, 15} { // a frame has 0.2, 0.5 and 1.5 steps
		l := lessonOf(t, fmt.Sprintf("text = 'Watch the book go by for a while, at its own pace.'\nspeed = %d", speed))
		var steps []int64
		err := Play(t.Context(), newScreen(t, sim.Default(), func(o *Options) { o.Lesson = l }).options, 80, 24, func(m *Model, _ time.Duration, _ float64) error {
			steps = append(steps, m.frame.Status.Step)
			return nil
		})
		if got := steps[20] - steps[0]; err != nil || got != 2*speed {
			t.Errorf("two seconds at %d a second took %d steps: %v", speed, got, err)
		}
	}
}

func TestNextDoesAnUnfinishedTaskAndShowsItsConclusion(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.press("t n")
	s.shows("1 of ", "A buy takes the cheapest ask", "✕")
	s.lacks("✓")
	s.press("enter enter n n")
	s.shows("3 of ", "Three empty ticks", "spread 3")
	s.press("nn nn nn")
	s.shows("With no position", "Position 0")
}

func TestALecturerWritesASceneAndPlaysItWithoutARestart(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "mine.toml")
	s := newScreen(t, sim.Default(), func(o *Options) {
		o.Folder, o.AddScene = folder, func(scene string) (string, error) { return path, config.AddScene(path, scene) }
	})
	s.resize(160, 48)
	s.compute(1e4)
	s.press(`m P 8 W See space "this". enter`)
	s.choose("mine.toml")
	s.complete(s.live.Background.Theory)
	s.shows(`See "this".`)
	if s.live.Hidden[chart.Exact] || !s.live.Hidden[chart.Paper] {
		t.Errorf("the scene hides %v", s.live.Hidden)
	}
	if pins := s.live.Pinned(); len(pins) != 1 || pins[0] != (live.Run{Params: sim.Default(), Seed: 7}) {
		t.Errorf("the scene's pins are %+v", pins)
	}
	written, err := os.ReadFile(path)
	if err := cmp.Or(err, os.WriteFile(path, bytes.Replace(written, []byte("See"), []byte("Look at"), 1), 0o600)); err != nil {
		t.Fatal(err)
	}
	s.choose("read it again")
	s.shows(`Look at "this".`)
}
