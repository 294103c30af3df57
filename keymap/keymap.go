package keymap

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
)

// Interrupt always quits, and cannot be bound.
const Interrupt = "ctrl+c"

// Map says which keys do what.
type Map struct {
	keys    map[Action][]string
	actions map[string]Action
	yields  map[Action]bool
}

// BindingError says what is wrong with the keys given for an action.
type BindingError struct {
	Action Action
	Reason string
}

func (e *BindingError) Error() string { return fmt.Sprintf("keys.%s: %s", e.Action, e.Reason) }

// keyName matches what Bubble Tea calls a key, with "space" for its " ". The
// control keys left out are those that terminals send as tab and enter.
var keyName = regexp.MustCompile(`^(alt\+)?([^\s\pC]|space|enter|esc|backspace|delete|insert|(shift\+)?tab|` +
	`(ctrl\+)?(shift\+)?(up|down|left|right|home|end)|(ctrl\+)?pg(up|down)|f([1-9]|1[0-9]|20)|ctrl\+[a-hj-ln-z])$`)

// Default returns the standard bindings.
func Default() *Map {
	m := &Map{map[Action][]string{}, map[string]Action{}, map[Action]bool{}}
	for _, section := range sections {
		for _, r := range section.rows {
			for _, b := range r.bindings {
				m.keys[b.action], m.yields[b.action] = slices.Clone(b.keys), b.yields
				for _, key := range b.keys {
					m.actions[key] = b.action
				}
			}
		}
	}
	return m
}

// New returns the standard bindings with the keys of some actions replaced. A
// key that is given wins over the standard key of a later action. Its error is a *BindingError.
func New(changes map[Action][]string) (*Map, error) {
	m, changed := Default(), slices.Sorted(maps.Keys(changes))
	for _, action := range changed {
		if _, known := m.keys[action]; !known {
			return nil, &BindingError{action, "no such action; a saved settings file lists them all"}
		}
		for _, key := range m.keys[action] {
			delete(m.actions, key)
		}
	}
	for _, action := range changed {
		if m.keys[action] = changes[action]; len(changes[action]) == 0 && !m.yields[action] {
			return nil, &BindingError{action, "give it at least one key"}
		}
		for _, key := range changes[action] {
			switch other, taken := m.actions[key]; {
			case key == Interrupt:
				return nil, &BindingError{action, "ctrl+c always quits; choose another key"}
			case !keyName.MatchString(key):
				return nil, &BindingError{action, fmt.Sprintf(`%q is not a key; write one like "b", "space", "f5" or "ctrl+b"`, key)}
			case taken && m.yields[other] && !slices.Contains(changed, other):
				m.keys[other] = slices.DeleteFunc(m.keys[other], func(k string) bool { return k == key })
			case taken && other != action:
				return nil, &BindingError{action, fmt.Sprintf("%q clashes with %s; give one of them another key", key, other)}
			}
			m.actions[key] = action
		}
	}
	return m, nil
}

// Action returns what a key does, or "".
func (m *Map) Action(key string) Action { return m.actions[key] }

// Actions returns every action in alphabetical order.
func (m *Map) Actions() []Action { return slices.Sorted(maps.Keys(m.keys)) }

// Keys returns the keys of an action.
func (m *Map) Keys(action Action) []string { return slices.Clone(m.keys[action]) }

var arrows = map[string]string{"up": "↑", "down": "↓", "left": "←", "right": "→"}

// Label writes the first key of each action that has one, for the screen.
func (m *Map) Label(actions ...Action) string {
	var labels []string
	for _, action := range actions {
		if keys := m.keys[action]; len(keys) > 0 {
			labels = append(labels, cmp.Or(arrows[keys[0]], keys[0]))
		}
	}
	return shorthand.Replace(strings.Join(labels, " "))
}

var shorthand = strings.NewReplacer("0 1 2 3 4 5", "0-5", "↑ ↓", "↑↓", "← →", "←→")

// Line is one line of help.
type Line struct{ Keys, Text string }

// Section is a titled part of the help.
type Section struct {
	Title string
	Lines []Line
}

// Help returns the help for the keys as they are bound.
func (m *Map) Help() []Section {
	var all []Section
	for _, section := range sections {
		s := Section{Title: section.title}
		for _, r := range section.rows {
			line := Line{Text: r.text}
			line.Keys = cmp.Or(m.Label(line.Actions()...), "menu")
			s.Lines = append(s.Lines, line)
		}
		all = append(all, s)
	}
	return all
}

// Actions returns those that a line of Help is about.
func (l Line) Actions() (actions []Action) {
	for _, section := range sections {
		if i := slices.IndexFunc(section.rows, func(r row) bool { return r.text == l.Text }); i >= 0 {
			for _, b := range section.rows[i].bindings {
				actions = append(actions, b.action)
			}
		}
	}
	return actions
}
