package screen

import (
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"
)

var gestures = map[string]tea.MouseMsg{
	"press":      {Action: tea.MouseActionPress, Button: tea.MouseButtonLeft},
	"drag":       {Action: tea.MouseActionMotion, Button: tea.MouseButtonLeft},
	"release":    {Action: tea.MouseActionRelease, Button: tea.MouseButtonLeft},
	"wheel-up":   {Action: tea.MouseActionPress, Button: tea.MouseButtonWheelUp},
	"wheel-down": {Action: tea.MouseActionPress, Button: tea.MouseButtonWheelDown},
}

// input returns the message that a terminal would have sent, or nil.
func input(e Event) tea.Msg {
	switch {
	case e.Pointer != nil:
		msg := gestures[e.Pointer.Did]
		msg.X, msg.Y = e.Pointer.X, e.Pointer.Y
		return msg
	case e.Paste != "":
		return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(e.Paste), Paste: true}
	case utf8.RuneCountInString(e.Key) == 1:
		return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(e.Key)}
	}
	for key := tea.KeyF20; key <= tea.KeyBackspace && e.Key != ""; key++ {
		if key.String() == e.Key {
			return tea.KeyMsg{Type: key}
		}
	}
	return nil
}
