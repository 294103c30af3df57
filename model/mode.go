package model

import (
	"iter"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bookscope/keymap"
	"bookscope/views"
)

// mode is a way of taking input. Modes are a stack: the top one gets each key and
// click, what it leaves goes to the one beneath, and Esc pops it.
type mode interface {
	key(*Model, key) (taken bool)
	click(*Model, click) (taken bool)
	// hints names the few keys that matter, or none to leave that to the mode beneath.
	hints(*Model) []views.Hint
	// show adds the mode's part to the frame.
	show(*Model, *views.Frame)
	// over reports that the mode has nothing left to act on.
	over(*Model) bool
	// left is called when it has come off the stack.
	left(*Model)
}

// passive is a mode that does nothing, for others to embed.
type passive struct{}

func (passive) key(*Model, key) bool      { return false }
func (passive) click(*Model, click) bool  { return false }
func (passive) hints(*Model) []views.Hint { return nil }
func (passive) show(*Model, *views.Frame) {}
func (passive) over(*Model) bool          { return false }
func (passive) left(*Model)               {}

// stack holds the modes in the order in which they were entered. The first is watching.
type stack []mode

// downwards goes through the modes as they are now, from the top.
func (s stack) downwards() iter.Seq2[int, mode] { return slices.Backward(slices.Clone(s)) }

// find returns the mode of a type, or nil if it is not on the stack.
func find[T mode](s stack) (found T) {
	for _, each := range s {
		if same, ok := each.(T); ok {
			found = same
		}
	}
	return found
}

func (m *Model) push(entered mode) { m.modes = append(m.modes, entered) }

// pop takes a mode off the stack, if it is there.
func (m *Model) pop(ended mode) {
	if i := slices.Index(m.modes, ended); i > 0 {
		m.modes = slices.Delete(m.modes, i, i+1)
		ended.left(m)
	}
}

// offer gives a key to the modes.
func (m *Model) offer(k key) {
	for _, each := range m.modes.downwards() {
		if each.key(m, k) {
			return
		}
		if k.action == keymap.Close {
			m.pop(each)
			return
		}
	}
}

// act does what an action means in the present mode. To one that takes text, it is its standard key.
func (m *Model) act(action keymap.Action) {
	standard := map[keymap.Action]tea.KeyType{keymap.Type: tea.KeyEnter, keymap.Close: tea.KeyEsc, keymap.Previous: tea.KeyUp, keymap.Next: tea.KeyDown}
	m.offer(key{tea.KeyMsg{Type: standard[action]}, action, true})
}

// guard keeps a stray key from the market while a mode is open, and reports whether it did.
func (m *Model) guard(k key, mode string) bool {
	stray := !k.clicked && k.action != keymap.Pause && slices.Contains([]string{"trade", "time", "tune", "rule"}, actionOf(k.action).group)
	if stray {
		m.say("That key does nothing while " + mode + ". " + keyFor(keymap.Close) + " leaves.")
	}
	return stray
}

// tidy ends the modes that are over, and moves the choice off a parameter that no longer applies.
func (m *Model) tidy() {
	if p := m.live.Book.Params; m.chosen == nil || !m.chosen.Used(p) {
		m.chosen = firstParam(p)
	}
	for _, each := range m.modes.downwards() {
		if each.over(m) {
			m.pop(each)
		}
	}
}

func (m *Model) hint(text string, rank int, actions ...keymap.Action) views.Hint {
	keys := strings.Replace(m.options.Keys.Label(actions...), "↑↓ ←→", "↑↓←→", 1)
	return views.Hint{Keys: keys, Text: text, Rank: rank, Actions: actions}
}

// fixedHint is a hint for a mode that takes text, whose keys cannot be remapped.
func fixedHint(keys, text string, rank int, actions ...keymap.Action) views.Hint {
	return views.Hint{Keys: keys, Text: text, Rank: rank, Actions: actions}
}
