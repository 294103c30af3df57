package model

import (
	tea "github.com/charmbracelet/bubbletea"

	"bookscope/internal/live"
	"bookscope/internal/terminal/keys"
	"bookscope/keymap"
	"bookscope/views"
)

// key is a key, and its action if it has one.
type key struct {
	tea.KeyMsg
	action  keymap.Action
	clicked bool // or chosen from the menu, and so no slip of a finger
}

// keys answers a key message, which holds several keys if they came fast.
func (m *Model) keys(msg tea.KeyMsg) {
	for _, press := range keys.Presses(msg, func(name string) bool { return m.options.Keys.Action(name) != "" }) {
		if press.Paste { // which is text for a mode that takes any, and never a key
			m.offer(key{KeyMsg: press})
		} else {
			m.press(press)
		}
	}
}

func (m *Model) press(msg tea.KeyMsg) {
	name := keys.Name(msg)
	k := key{KeyMsg: msg, action: m.options.Keys.Action(name)}
	m.begin()
	switch {
	case name == keymap.Interrupt:
		m.request = tea.Quit
	case k.action == keymap.Suspend && msg.Type != tea.KeyRunes:
		m.suspend()
	default:
		m.offer(k)
	}
}

// begin clears what the last key or click left on screen.
func (m *Model) begin() {
	m.live.Message, m.live.Walk = "", nil
	m.tidy()
}

func (m *Model) suspend() {
	if m.options.CanSuspend {
		m.request = tea.Suspend
	} else {
		m.say("Not suspended: there is no shell here to resume from.")
	}
}

// keyFor names an action's key in a message.
func keyFor(action keymap.Action) string { return live.Key(string(action)) }

// click is a press of the left button, or a turn of the wheel.
type click struct {
	x, y  int
	wheel int // 1 up, −1 down
	views.Hit
}

func (m *Model) mouse(msg tea.MouseMsg) {
	wheel := map[tea.MouseButton]int{tea.MouseButtonWheelUp: 1, tea.MouseButtonWheelDown: -1}[msg.Button]
	held := find[*dragging](m.modes)
	switch {
	case !m.options.Mouse:
	case msg.Action == tea.MouseActionMotion:
		if held != nil {
			held.to(m, msg.X)
		}
	case msg.Action == tea.MouseActionRelease:
		if held != nil {
			held.release(m)
		}
	case wheel != 0 || msg.Button == tea.MouseButtonLeft:
		m.pop(held)
		c := click{msg.X, msg.Y, wheel, m.frame.Hit(msg.X, msg.Y)}
		m.begin()
		if c.Target == views.OnKey && wheel == 0 {
			m.act(c.Action)
			return
		}
		for _, each := range m.modes.downwards() {
			if each.click(m, c) {
				return
			}
		}
	}
}

// mouseMode asks the terminal for the mouse, or gives it back, if that has changed.
func (m *Model) mouseMode() tea.Cmd {
	if m.mouseAsked == m.options.Mouse {
		return nil
	}
	m.mouseAsked = m.options.Mouse
	if m.mouseAsked {
		return tea.EnableMouseCellMotion
	}
	return tea.DisableMouse
}

func (m *Model) toggleMouse() {
	m.options.Mouse = !m.options.Mouse
	m.say("The mouse is on.")
	if !m.options.Mouse {
		m.say("The mouse is off, so text can be selected. " + keyFor(keymap.Mouse) + " turns it on.")
	}
}
