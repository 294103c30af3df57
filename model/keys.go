package model

import (
	"math/rand/v2"

	tea "github.com/charmbracelet/bubbletea"

	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/views"
)

// keys answers a key message. Keys that come fast arrive as one: several runes
// together, or escape and the next key as an alt key.
func (m *Model) keys(msg tea.KeyMsg) tea.Cmd {
	if msg.Paste {
		if m.typing != nil {
			m.typeKey(msg)
		}
		return nil
	}
	var cmds []tea.Cmd
	if msg.Alt && m.options.Keys.Action(msg.String()) == "" {
		msg.Alt, cmds = false, append(cmds, m.key(tea.KeyMsg{Type: tea.KeyEsc}))
	}
	if msg.Type != tea.KeyRunes {
		return tea.Batch(append(cmds, m.key(msg))...)
	}
	for _, r := range msg.Runes {
		cmds = append(cmds, m.key(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}, Alt: msg.Alt}))
	}
	return tea.Batch(cmds...)
}

func (m *Model) key(msg tea.KeyMsg) tea.Cmd {
	name := msg.String()
	if msg.Type == tea.KeySpace {
		name = name[:len(name)-1] + "space"
	}
	m.message = ""
	m.tidy()
	action := m.options.Keys.Action(name)
	switch {
	case name == keymap.Interrupt:
		return tea.Quit
	case m.typing != nil && (action != keymap.Suspend || msg.Type == tea.KeyRunes):
		m.typeKey(msg)
		return nil
	case action == keymap.Quit:
		return tea.Quit
	case action == keymap.Suspend && m.options.CanSuspend:
		return tea.Suspend
	case action == keymap.Mouse:
		return m.toggleMouse()
	case action != keymap.Help && m.helpPage > 0:
		// Any key closes the help, and one that it lists also acts.
		if m.helpPage = 0; action == keymap.Close {
			return nil
		}
	}
	if act := actions[action]; act != nil {
		act(m)
	}
	return nil
}

// farStep is the coarse stride through time.
const farStep = 100

var actions = map[keymap.Action]func(*Model){
	keymap.Pause:   func(m *Model) { m.paused, m.stale = !m.paused, true },
	keymap.Step:    func(m *Model) { m.stepBy(1) },
	keymap.Back:    func(m *Model) { m.stepBy(-1) },
	keymap.StepFar: func(m *Model) { m.stepBy(farStep) },
	keymap.BackFar: func(m *Model) { m.stepBy(-farStep) },
	keymap.Faster:  func(m *Model) { m.changeSpeed(1) },
	keymap.Slower:  func(m *Model) { m.changeSpeed(-1) },
	keymap.Restart: func(m *Model) { m.restart(m.book.params(), m.book.seed) },
	keymap.NewSeed: func(m *Model) { m.restart(m.book.params(), RandomSeed()) },

	keymap.Previous: func(m *Model) { m.choose(-1) },
	keymap.Next:     func(m *Model) { m.choose(1) },
	keymap.Lower:    func(m *Model) { m.sideways(-1) },
	keymap.Raise:    func(m *Model) { m.sideways(1) },
	keymap.Type:     (*Model).startTyping,
	keymap.Reset:    (*Model).reset,
	keymap.Variants: (*Model).toggleVariants,
	keymap.Reverse:  (*Model).reverse,

	keymap.LowerAlpha: direct("alpha", -1), keymap.RaiseAlpha: direct("alpha", 1),
	keymap.LowerDelta: direct("delta", -1), keymap.RaiseDelta: direct("delta", 1),
	keymap.LowerP: direct("p", -1), keymap.RaiseP: direct("p", 1),
	keymap.LowerEta: direct("eta", -1), keymap.RaiseEta: direct("eta", 1),

	keymap.RuleConst: rule(sim.RuleConst), keymap.RuleI: rule(sim.RuleI), keymap.RuleII: rule(sim.RuleII),
	keymap.RuleIII: rule(sim.RuleIII), keymap.RuleIV: rule(sim.RuleIV), keymap.RuleV: rule(sim.RuleV),

	keymap.NextPreset:     func(m *Model) { m.turnPage(1) },
	keymap.PreviousPreset: func(m *Model) { m.turnPage(-1) },
	keymap.NextPlot:       func(m *Model) { m.changePlot(1) },
	keymap.PreviousPlot:   func(m *Model) { m.changePlot(-1) },
	keymap.NextPanel:      (*Model).nextPanel,
	keymap.Zoom:           func(m *Model) { m.zoomed = !m.zoomed },
	keymap.Pin:            (*Model).pin,
	keymap.Unpin:          func(m *Model) { m.pins, m.message = nil, "No curve is pinned now." },
	keymap.ToggleBook:     toggle(chart.Book, "This book's"),
	keymap.ToggleLong:     toggle(chart.Long, "The long run's"),
	keymap.ToggleExact:    toggle(chart.Exact, "The exact"),
	keymap.TogglePaper:    toggle(chart.Paper, "The paper's"),

	keymap.Tour:    (*Model).toggleTour,
	keymap.Save:    (*Model).save,
	keymap.Export:  (*Model).export,
	keymap.Help:    func(m *Model) { m.helpPage = (m.helpPage + 1) % (views.HelpPages(&m.frame) + 1) },
	keymap.Close:   (*Model).leave,
	keymap.Suspend: func(m *Model) { m.message = "Not suspended: there is no shell here to resume from." },
}

// RandomSeed picks a seed that is short enough to note down.
func RandomSeed() uint64 { return 1 + rand.Uint64N(9999) }

// leave backs out of the innermost mode.
func (m *Model) leave() {
	switch {
	case m.zoomed:
		m.zoomed = false
	case m.tour != nil:
		m.endTour()
	}
}

// around returns the index dir places on from i, in a ring of n.
func around(i, dir, n int) int { return (i + dir + n) % n }
