// Package keys makes key messages mean the same on every terminal and system.
package keys

import (
	"runtime"
	"slices"
	"strings"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"
)

// Presses returns the keys that a message stands for, one to a press, in order:
// several if they came fast, and none for a modifier that was pressed alone.
// Pasted text stays one message. An alt key or ctrl+j keeps its own meaning only
// if bound reports that its Name has a use.
func Presses(msg tea.KeyMsg, bound func(name string) bool) []tea.KeyMsg {
	return presses(msg, bound, runtime.GOOS == "windows")
}

func presses(msg tea.KeyMsg, bound func(string) bool, windows bool) (keys []tea.KeyMsg) {
	if msg.Paste {
		return []tea.KeyMsg{msg}
	}
	for _, key := range split(msg) {
		if key.Alt && !bound(Name(key)) {
			// A terminal sends escape and a quick key as it sends an alt key.
			// Windows does not, but says alt of whatever is typed with AltGr.
			if key.Alt = false; !windows {
				keys = append(keys, tea.KeyMsg{Type: tea.KeyEsc})
			}
		}
		if key.Type == tea.KeyCtrlJ && !bound(Name(key)) { // the keypad's Enter, in tmux
			key.Type = tea.KeyEnter
		}
		keys = append(keys, key)
	}
	return keys
}

// split gives each rune a message. Windows sends the space bar as a rune, and
// rune 0 for Alt, Ctrl, Caps Lock and dead keys.
func split(msg tea.KeyMsg) (keys []tea.KeyMsg) {
	if msg.Type != tea.KeyRunes {
		return []tea.KeyMsg{msg}
	}
	for _, r := range msg.Runes {
		switch {
		case r == 0:
		case r == ' ':
			keys = append(keys, tea.KeyMsg{Type: tea.KeySpace, Runes: []rune{r}, Alt: msg.Alt})
		case r < ' ' || r == unicode.MaxASCII: // their types are their codes
			keys = append(keys, tea.KeyMsg{Type: tea.KeyType(r), Alt: msg.Alt})
		default:
			keys = append(keys, tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}, Alt: msg.Alt})
		}
	}
	return keys
}

// Name returns a press as a binding writes it, such as "q", "space" or "alt+up".
func Name(key tea.KeyMsg) string {
	if key.Type == tea.KeySpace {
		return strings.TrimSuffix(key.String(), " ") + "space"
	}
	return key.String()
}

// leastPaste is more different keys than fingers can queue up while the program is busy.
const leastPaste = 7

// Gather returns keys that came all at once as one pasted text, if that is what
// they must be, and otherwise as they are. Windows seldom marks a paste: it presses
// a key for each character. A few keys, however often they repeat, are not a paste.
func Gather(burst []tea.KeyMsg) []tea.KeyMsg {
	var text []rune
	for _, msg := range burst {
		for _, key := range split(msg) {
			switch key.Type {
			case tea.KeyRunes, tea.KeySpace:
				text = append(text, key.Runes...)
			case tea.KeyEnter, tea.KeyCtrlJ, tea.KeyTab, tea.KeyEsc:
				text = append(text, rune(key.Type))
			default:
				return burst
			}
		}
	}
	bare, marked := strings.CutPrefix(strings.TrimSuffix(string(text), "\x1b[201~"), "\x1b[200~")
	slices.Sort(text)
	if !marked && len(slices.Compact(text)) < leastPaste {
		return burst
	}
	return []tea.KeyMsg{{Type: tea.KeyRunes, Runes: []rune(bare), Paste: true}}
}
