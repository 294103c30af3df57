// Package lesson reads and writes lessons: TOML files that set the screen up,
// scene by scene, and say what to see there. A lesson is data alone.
package lesson

import (
	"embed"
	"errors"
	"fmt"
	"slices"
	"strings"

	"bookscope/internal/files"
	"bookscope/internal/shown"
	"bookscope/internal/usertext"
	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/sim/lab"
)

// Lesson is a list of scenes.
type Lesson struct {
	Title  string
	Scenes []Scene
}

// Scene is one stop of a lesson. Its texts are safe to show.
type Scene struct {
	Title, Text string

	Params sim.Params
	Seed   uint64
	Speed  int64 // steps a second; 0 is flat out
	Paused bool
	Size   int64 // of the user's market orders

	Page   *shown.Page
	Beside []lab.Preset // whose curves are pinned
	Show   []string     // parts and parameters; nil shows all
	Point  string

	Try      keymap.Action
	Prompt   string // completes "Press [key] "
	Question string
	Goal     *Goal
	Answer   string
}

// MaxSize is the largest market order that a user may send.
const MaxSize = 1024

// Blank returns a scene with nothing set.
func Blank() Scene {
	return Scene{Params: sim.Default(), Seed: 1, Speed: 30, Size: 8, Page: shown.Pages[0]}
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

//go:embed builtin/*.toml
var builtin embed.FS

// Names lists the built-in lessons, the tour first.
func Names() []string { return []string{"tour", "paper", "real"} }

// Source returns a built-in lesson as it is written, or "" if there is none of that name.
func Source(name string) string {
	text, _ := builtin.ReadFile("builtin/" + name + ".toml")
	return usertext.Decode(text)
}

// Builtin returns the lesson of one of the Names. The tests see that each is sound.
func Builtin(name string) *Lesson {
	l, _ := Parse(name, Source(name))
	return l
}

// Load returns the built-in lesson of that name, or else reads the file.
func Load(path string) (*Lesson, error) {
	if slices.Contains(Names(), path) {
		return Builtin(path), nil
	}
	text, err := usertext.ReadProse(path)
	if errors.Is(err, usertext.ErrNotUTF8) {
		return nil, fmt.Errorf("%s: %w", usertext.Safe(path), err)
	} else if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w; give a lesson's file, or one of %s", usertext.Safe(path), files.Cause(err), strings.Join(Names(), ", "))
	}
	return Parse(usertext.Safe(path), text)
}
