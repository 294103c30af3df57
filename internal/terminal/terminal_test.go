package terminal

import (
	"io"
	"runtime"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"
)

func TestColours(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the console's version decides")
	}
	for env, want := range map[string]termenv.Profile{
		"TERM=screen": termenv.ANSI256, "TERM=tmux": termenv.ANSI256, "TERM=foot": termenv.TrueColor,
		"TERM=rxvt-unicode": termenv.ANSI, "TERM=rxvt-unicode-256color": termenv.ANSI256, "TERM=linux": termenv.ANSI,
		"TERM=xterm-256color CI=true": termenv.ANSI256, "TERM=xterm COLORTERM=truecolor": termenv.TrueColor,
		"TERM=xterm": termenv.ANSI, "TERM=xterm XTERM_VERSION=XTerm(379)": termenv.ANSI256,
		"TERM=vt100": termenv.Ascii, "TERM=dumb": termenv.Ascii, "TERM=": termenv.Ascii,
		"TERM=foot NO_COLOR=please": termenv.Ascii, "TERM=tmux CLICOLOR=0": termenv.Ascii,
	} {
		for _, setting := range strings.Fields("COLORTERM= CI= NO_COLOR= CLICOLOR= CLICOLOR_FORCE= WT_SESSION= XTERM_VERSION= GOOGLE_CLOUD_SHELL= " + env) {
			name, value, _ := strings.Cut(setting, "=")
			t.Setenv(name, value)
		}
		if got := colours(io.Discard, true); got != want {
			t.Errorf("%s: got %s, want %s", env, got.Name(), want.Name())
		}
		if got := Renderer(io.Discard).ColorProfile(); got != termenv.Ascii {
			t.Errorf("%s: a file gets %s", env, got.Name())
		}
	}
}

func TestIsLinuxConsole(t *testing.T) {
	for name, want := range map[string]bool{"linux": true, "linux-16color": true, "screen.linux": true, "xterm": false, "screen": false} {
		if t.Setenv("TERM", name); IsLinuxConsole() != want {
			t.Errorf("TERM=%s: want %v", name, want)
		}
	}
}

// listener notes the keys that it is given.
type listener struct{ keys []string }

func (l *listener) Init() tea.Cmd { return nil }
func (l *listener) View() string  { return strings.Join(l.keys, " ") }

func (l *listener) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	if key, ok := msg.(tea.KeyMsg); ok {
		l.keys = append(l.keys, key.String())
	}
	return l, nil
}

func TestPastingTellsAPasteFromTyping(t *testing.T) {
	heard := new(listener)
	model := &pasting{Model: heard}
	for _, burst := range []string{"question", "q", "ab"} {
		var lulls []tea.Cmd
		for _, r := range burst {
			_, lull := model.Update(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}})
			lulls = append(lulls, lull)
		}
		for _, lull := range lulls {
			model.Update(lull())
		}
	}
	if want := []string{"[question]", "q", "a", "b"}; !slices.Equal(heard.keys, want) {
		t.Errorf("got %q, want %q", heard.keys, want)
	}
}
