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
	"bookscope/sim/chart"
	"bookscope/sim/lab"
)

// field is one key of a scene. Every parameter is a key too.
type field struct {
	name string
	list bool // it takes a list of words
	set  func(s *Scene, words []string) error
}

// marketFields are those that a pin has too. The preset comes first, since parameters change it.
var marketFields = []field{
	named("preset", func(s *Scene, name string) error {
		preset, err := findPreset(name)
		s.Params, s.Page = preset.Params, live.PageOf(preset.Plot)
		return err
	}),
	one("seed", func(s *Scene, text string) (err error) {
		s.Seed, err = ParseSeed(text)
		return err
	}),
}

var fields = slices.Concat(marketFields, []field{
	prose("title", func(s *Scene) *string { return &s.Title }),
	prose("text", func(s *Scene) *string { return &s.Text }),
	prose("prompt", func(s *Scene) *string { return &s.Prompt }),
	prose("question", func(s *Scene) *string { return &s.Question }),
	prose("answer", func(s *Scene) *string { return &s.Answer }),
	named("speed", func(s *Scene, text string) (err error) {
		if s.Speed = 0; text != "max" {
			s.Speed, err = whole(text, 1e9, `"max", or `)
		}
		return err
	}),
	one("size", func(s *Scene, text string) (err error) {
		s.Size, err = whole(text, live.MaxSize, "")
		return err
	}),
	one("bought", func(s *Scene, text string) (err error) {
		if text != "0" {
			s.Bought, err = whole(text, live.MaxSize, "0, or ")
		}
		return err
	}),
	named("paused", func(s *Scene, text string) error {
		s.Paused = text == "true"
		return among(text, []string{"true", "false"})
	}),
	named("plot", func(s *Scene, name string) error {
		s.Page = live.PageNamed(name)
		var names []string
		for _, page := range live.Pages {
			if !page.OfRecord {
				names = append(names, page.Name)
			}
		}
		return among(name, names)
	}),
	{"beside", true, func(_ *Scene, pins []string) error { // readPins does the rest
		if len(pins) > live.MaxPins {
			return fmt.Errorf("takes %d pins at most", live.MaxPins)
		}
		return nil
	}},
	{"curves", true, func(s *Scene, names []string) error {
		for _, name := range foldAll(names) {
			if err := among(name, curveNames[:]); err != nil {
				return err
			}
		}
		for role, name := range curveNames {
			s.Hidden[role] = !slices.Contains(names, name)
		}
		return nil
	}},
	{"show", true, func(s *Scene, names []string) error {
		s.Show = foldAll(names)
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
	named("point", func(s *Scene, name string) error {
		s.Point = name
		return among(name, slices.DeleteFunc(showable(), func(name string) bool { return name == Theory || name == Account }))
	}),
	named("try", func(s *Scene, name string) error {
		s.Try = keymap.Action(name)
		if slices.Contains(untriable, s.Try) {
			return fmt.Errorf("cannot be %q: a lesson writes no file and does not leave its scene; choose another action", name)
		}
		if !slices.Contains(standardActions, s.Try) {
			return fmt.Errorf(`must be an action as settings files name them, such as "pause" or "raise-alpha", not %s`, text.Quote(name))
		}
		return nil
	}),
	one("goal", func(s *Scene, text string) (err error) {
		s.Goal, err = parseGoal(text)
		return err
	}),
})

var (
	standardKeys    = keymap.Default()
	standardActions = standardKeys.Actions() // with a key or without

	curveNames = [...]string{chart.Book: "book", chart.Long: "long-run", chart.Exact: "exact", chart.Paper: "paper"}
)

// trading are the actions that need a market which takes orders by hand.
var trading = []keymap.Action{keymap.Buy, keymap.Sell, keymap.Limit, "close-position"}

// A film presses the key that a scene offers, so these are kept out.
var untriable = []keymap.Action{
	keymap.Save, keymap.Export, keymap.AddScene, keymap.Quit, keymap.Suspend,
	keymap.Tour, keymap.Close, keymap.NextPreset, keymap.PreviousPreset,
}

func showable() []string { return slices.Concat(Parts, sim.Names()) }

func one(name string, set func(*Scene, string) error) field {
	return field{name, false, func(s *Scene, words []string) error { return set(s, words[0]) }}
}

// named is a field that takes a name, in any letter case.
func named(name string, set func(*Scene, string) error) field {
	return one(name, func(s *Scene, word string) error { return set(s, foldAll([]string{word})[0]) })
}

// foldAll rewrites names, in place, as the program spells them. A parameter may go by its symbol.
func foldAll(names []string) []string {
	for i, name := range names {
		names[i] = fold(strings.TrimSpace(name))
		if at := slices.IndexFunc(sim.Table, func(q *sim.Param) bool { return q.Symbol == name && beyondASCII(rune(name[0])) }); at >= 0 {
			names[i] = sim.Table[at].Name
		}
	}
	return names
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
	preset, ok := lab.FindPreset(fold(name))
	if !ok {
		return preset, fmt.Errorf("must name a preset, not %s; bookscope presets lists them", text.Quote(name))
	}
	return preset, nil
}
