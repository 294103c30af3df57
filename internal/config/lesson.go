package config

import (
	"embed"
	"fmt"
	"slices"
	"strings"

	"bookscope/internal/files"
	"bookscope/internal/live"
	"bookscope/internal/text"
	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/sim/chart"
)

// Lesson is a list of scenes.
type Lesson struct {
	Title  string
	Scenes []Scene
	Notes  []string // on what may have been misread, for the user
}

// Reseed gives every scene a seed, and with it the pins that share their scene's.
func (l *Lesson) Reseed(seed uint64) {
	for i, s := range l.Scenes {
		for j, pin := range s.Pins {
			if pin.Seed == s.Seed {
				s.Pins[j].Seed = seed
			}
		}
		l.Scenes[i].Seed = seed
	}
}

// Scene is one stop of a lesson. Its texts are safe to show.
type Scene struct {
	Title, Text string

	Params sim.Params
	Seed   uint64
	Speed  int64 // steps a second; 0 is flat out
	Paused bool
	Size   int64 // of the user's market orders
	Bought int64 // by the user at market, as the scene opens

	Page   *live.Page
	Pins   []live.Run            // whose curves are drawn beside its own
	Hidden [chart.Paper + 1]bool // the curves, by role
	Show   []string              // parts and parameters; nil shows all
	Point  string

	Try      keymap.Action
	Prompt   string // completes "Press [key] "
	Question string
	Goal     *Goal
	Answer   string
}

// BlankScene returns a scene with nothing set.
func BlankScene() Scene {
	s := Scene{Params: sim.Default(), Seed: 1, Speed: live.DefaultSpeed, Size: live.DefaultSize, Page: live.Pages[0]}
	s.Hidden = s.usuallyHidden()
	return s
}

// usuallyHidden is what a scene hides unless it lists its curves: theory, and this book's
// curve too where the scene picks what to show.
func (s *Scene) usuallyHidden() [chart.Paper + 1]bool {
	return [...]bool{chart.Book: s.Show != nil, chart.Exact: true, chart.Paper: true}
}

// Task is what the scene asks of its reader.
func (s *Scene) Task(keys *keymap.Map) string {
	switch key := keys.Label(s.Try); {
	case s.Try == "":
		return s.Question
	case key == "":
		return strings.TrimSpace(fmt.Sprintf("%s Choose %s in the menu %s", s.Question, s.Try, s.Prompt))
	default:
		return strings.TrimSpace(fmt.Sprintf("%s Press [%s] %s", s.Question, key, s.Prompt))
	}
}

//go:embed lessons/*.toml
var builtin embed.FS

// Lessons lists the built-in lessons, the tour first.
func Lessons() []string { return []string{"tour", "paper", "real"} }

// LessonSource returns a built-in lesson as it is written, or "" if there is none of that name.
func LessonSource(name string) string {
	s, _ := builtin.ReadFile("lessons/" + name + ".toml")
	return text.Decode(s)
}

// BuiltinLesson returns the lesson of one of the Lessons. The tests see that each is sound.
func BuiltinLesson(name string) *Lesson {
	l, _ := ParseLesson(name, LessonSource(name))
	return l
}

// LoadLesson returns the built-in lesson of that name, or else reads the file.
func LoadLesson(path string) (*Lesson, error) {
	if slices.Contains(Lessons(), path) {
		return BuiltinLesson(path), nil
	}
	data, err := readFile(path, maxBytes+1)
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w; give a lesson's file, or one of %s",
			text.Safe(path), files.Cause(err), strings.Join(Lessons(), ", "))
	}
	return ReadLesson(path, data)
}
