package keys

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"
)

func runes(text string) tea.KeyMsg { return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text)} }

func alt(key tea.KeyMsg) tea.KeyMsg {
	key.Alt = true
	return key
}

func names(keys []tea.KeyMsg) string {
	var all []string
	for _, key := range keys {
		all = append(all, Name(key))
	}
	return strings.Join(all, " ")
}

// The Windows messages are those that Bubble Tea's key_windows.go builds.
func TestPresses(t *testing.T) {
	for _, c := range []struct {
		what        string
		msg         tea.KeyMsg
		windows     bool
		bound, want string
	}{
		{"a burst", runes("+ +"), false, "", "+ space +"},
		{"escape and a quick key", alt(runes("q")), false, "", "esc q"},
		{"a bound alt key", alt(runes("q")), false, "alt+q", "alt+q"},
		{"the keypad's Enter", tea.KeyMsg{Type: tea.KeyCtrlJ}, false, "", "enter"},
		{"a bound ctrl+j", tea.KeyMsg{Type: tea.KeyCtrlJ}, false, "ctrl+j", "ctrl+j"},
		{"a paste", tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("q 3"), Paste: true}, false, "", "[q 3]"},
		{"space", runes(" "), true, "", "space"},
		{"a bound alt+space", alt(runes(" ")), true, "alt+space", "alt+space"},
		{"Alt alone", alt(runes("\x00")), true, "", ""},
		{"Alt alone, wherever it comes from", alt(runes("\x00")), false, "", ""},
		{"Ctrl or Caps Lock alone", runes("\x00"), true, "", ""},
		{"AltGr", alt(runes("[")), true, "", "["},
		{"a control character with no key code", runes("\r"), true, "", "enter"},
	} {
		got := presses(c.msg, func(name string) bool { return name == c.bound }, c.windows)
		if names(got) != c.want {
			t.Errorf("%s: got %q, want %q", c.what, names(got), c.want)
		}
	}
}

func TestGather(t *testing.T) {
	typed := func(text string) (burst []tea.KeyMsg) {
		for _, r := range text {
			if r == '\r' {
				burst = append(burst, tea.KeyMsg{Type: tea.KeyEnter})
			} else {
				burst = append(burst, runes(string(r)))
			}
		}
		return burst
	}
	for text, want := range map[string]string{
		"quit 3\rx": "[quit 3\rx]", "\x1b[200~q\x1b[201~": "[q]", "a\x00b\x00cdefg": "[abcdefg]",
		"......": ". . . . . .", "ab": "a b", "A3.q": "A 3 . q", "++++++++-q": "+ + + + + + + + - q",
	} {
		if got := names(Gather(typed(text))); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
	if got := Gather(append(typed("abcdefg"), tea.KeyMsg{Type: tea.KeyCtrlC})); !slices.ContainsFunc(got, func(k tea.KeyMsg) bool { return k.Type == tea.KeyCtrlC }) {
		t.Errorf("ctrl+c was lost in %q", names(got))
	}
}

func TestForeign(t *testing.T) {
	for _, layout := range layouts {
		if utf8.RuneCountInString(layout) != len(qwerty) {
			t.Errorf("%q does not fill the keyboard", layout)
		}
	}
	for r, want := range map[rune]rune{'й': 'q', 'Ф': 'A', 'ю': '.', 'Ю': '>', 'і': 's', 'ў': 'o', 'π': 'p', 'ש': 'a', 'ض': 'q', 'ㅂ': 'q', 'ｑ': 'q', 'ๆ': 0, '中': 0} {
		if got, foreign := Foreign(r); !foreign || got != want {
			t.Errorf("%c: got %q, %v; want %q", r, got, foreign, want)
		}
	}
	for _, r := range "qQ1 ?éßñµº€→" {
		if _, foreign := Foreign(r); foreign {
			t.Errorf("%c is on Latin keyboards", r)
		}
	}
}
