package config

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"bookscope/internal/live"
	"bookscope/internal/text"
	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/sim/lab"
)

// field is one key of a scene. Every parameter is a key too.
type field struct {
	name string
	list bool // it takes a list of words
	set  func(s *Scene, words []string) error
}

// The preset comes first, since parameters change it.
var fields = []field{
	one("preset", func(s *Scene, name string) error {
		preset, err := findPreset(name)
		s.Params, s.Page = preset.Params, live.PageOf(preset.Plot)
		return err
	}),
	prose("title", func(s *Scene) *string { return &s.Title }),
	prose("text", func(s *Scene) *string { return &s.Text }),
	prose("prompt", func(s *Scene) *string { return &s.Prompt }),
	prose("question", func(s *Scene) *string { return &s.Question }),
	prose("answer", func(s *Scene) *string { return &s.Answer }),
	one("seed", func(s *Scene, text string) (err error) {
		if s.Seed, err = strconv.ParseUint(text, 10, 63); err != nil {
			return errors.New("must be a whole number from 0 to 2^63 - 1")
		}
		return nil
	}),
	one("speed", func(s *Scene, text string) (err error) {
		if s.Speed = 0; text != "max" {
			s.Speed, err = whole(text, 1e9, `"max", or `)
		}
		return err
	}),
	one("size", func(s *Scene, text string) (err error) {
		s.Size, err = whole(text, live.MaxSize, "")
		return err
	}),
	one("paused", func(s *Scene, text string) error {
		s.Paused = text == "true"
		return among(text, []string{"true", "false"})
	}),
	one("plot", func(s *Scene, name string) error {
		s.Page = live.PageNamed(name)
		var names []string
		for _, page := range live.Pages {
			if !page.OfRecord {
				names = append(names, page.Name)
			}
		}
		return among(name, names)
	}),
	{"beside", true, func(s *Scene, names []string) error {
		if len(names) > 3 {
			return errors.New("takes three presets at most")
		}
		for _, name := range names {
			preset, err := findPreset(name)
			if s.Beside = append(s.Beside, preset); err != nil {
				return err
			}
		}
		return nil
	}},
	{"show", true, func(s *Scene, names []string) error {
		s.Show = names
		for _, name := range names {
			if err := among(name, showable()); err != nil {
				return err
			}
		}
		if !slices.ContainsFunc(names, func(name string) bool { return slices.Contains(Parts[:3], name) }) {
			return errors.New(`needs one of "book", "history" and "plot"`)
		}
		return nil
	}},
	one("point", func(s *Scene, name string) error {
		s.Point = name
		return among(name, slices.DeleteFunc(showable(), func(name string) bool { return name == Theory || name == Account }))
	}),
	one("try", func(s *Scene, name string) error {
		s.Try = keymap.Action(name)
		if slices.Contains(untriable, s.Try) {
			return fmt.Errorf("cannot be %q: a lesson writes no file and does not leave its scene; choose another action", name)
		}
		if !slices.Contains(keymap.Default().Actions(), s.Try) {
			return fmt.Errorf(`must be an action as settings files name them, such as "pause" or "raise-alpha", not %s`, text.Quote(name))
		}
		return nil
	}),
	one("goal", func(s *Scene, text string) (err error) {
		s.Goal, err = parseGoal(text)
		return err
	}),
}

// A film presses the key that a scene offers, so these are kept out.
var untriable = []keymap.Action{
	keymap.Save, keymap.Export, keymap.AddScene, keymap.Quit, keymap.Suspend,
	keymap.Tour, keymap.Close, keymap.NextPreset, keymap.PreviousPreset,
}

func showable() []string { return slices.Concat(Parts, sim.Names()) }

func one(name string, set func(*Scene, string) error) field {
	return field{name, false, func(s *Scene, words []string) error { return set(s, words[0]) }}
}

func prose(name string, text func(*Scene) *string) field {
	return one(name, func(s *Scene, written string) error {
		*text(s) = tidy(written)
		return nil
	})
}

// tidy joins a text's lines and its accents, and spells out whatever a terminal would obey.
func tidy(s string) string {
	return text.Safe(norm.NFC.String(strings.Join(strings.Fields(s), " ")))
}

func among(word string, choices []string) error {
	if slices.Contains(choices, word) {
		return nil
	}
	return fmt.Errorf("must be one of %s, not %s", strings.Join(choices, ", "), text.Quote(word))
}

func whole(s string, most float64, or string) (int64, error) {
	v, err := strconv.ParseFloat(s, 64)
	if err != nil || v != math.Floor(v) || v < 1 || v > most {
		return 0, fmt.Errorf("must be %sa whole number from 1 to %.0f, not %s", or, most, text.Quote(s))
	}
	return int64(v), nil
}

func findPreset(name string) (lab.Preset, error) {
	preset, ok := lab.FindPreset(name)
	if !ok {
		return preset, fmt.Errorf("must name a preset, not %s; bookscope presets lists them", text.Quote(name))
	}
	return preset, nil
}
