package terminal

import (
	"os"
	"strings"
	"sync"
	"testing"
	"time"

	"bookscope/internal/terminal/termtest"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/vt"
)

// glass is an emulated terminal that counts the bytes it is sent.
type glass struct {
	*os.File // of no terminal
	sync.Mutex
	emulator *vt.Emulator
	bytes    int
}

func (g *glass) Write(p []byte) (int, error) {
	g.Lock()
	defer g.Unlock()
	g.bytes += len(p)
	return g.emulator.Write(p)
}

// await returns the count of bytes once the screen shows just this text.
func (g *glass) await(t *testing.T, want string) int {
	t.Helper()
	for deadline := time.Now().Add(30 * time.Second); ; time.Sleep(time.Millisecond) {
		g.Lock()
		got, bytes := strings.TrimRight(g.emulator.String(), " \n"), g.bytes
		g.Unlock()
		if got == want {
			return bytes
		} else if time.Now().After(deadline) {
			t.Fatalf("the screen shows %q, not %q", got, want)
		}
	}
}

// poster shows the last text that it was sent.
type poster struct{ text string }

func (p *poster) Init() tea.Cmd { return nil }
func (p *poster) View() string  { return p.text }

func (p *poster) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	if text, ok := msg.(string); ok {
		p.text = text
	}
	return p, nil
}

func (p *poster) Draw(set func(x, y int, glyph rune, ink, paper, look uint32)) {
	for y, row := range termtest.Grid(p.text, 60, 4) {
		for x, c := range row {
			set(x, y, c.Rune, 0, 0, 0)
		}
	}
}

func TestBubbleTeaPaintsByCellsAndRepaintsWhenItMust(t *testing.T) {
	g := &glass{emulator: vt.NewEmulator(60, 4)}
	screen := &display{File: g}
	program := tea.NewProgram(&displayed{Model: new(poster), display: screen}, tea.WithContext(t.Context()),
		tea.WithoutSignalHandler(), tea.WithAltScreen(), tea.WithFPS(120), tea.WithInput(nil), tea.WithOutput(screen))
	go func() { _, _ = program.Run() }() // until the test ends
	size := tea.WindowSizeMsg{Width: 60, Height: 4}
	program.Send(size)

	long := strings.Repeat("ab", 25)
	program.Send(long + "1\n中文 e\nend")
	before := g.await(t, long+"1\n中文 e\nend")
	view := long + "2\n中文 e\nend"
	program.Send(view)
	if sent := g.await(t, view) - before; sent > 10 {
		t.Errorf("one cell took %d bytes", sent)
	}
	for name, msg := range map[string]tea.Msg{"resize": size, "ctrl+l": tea.KeyMsg{Type: tea.KeyCtrlL}, "erase": tea.ClearScreen()} {
		t.Run(name, func(t *testing.T) {
			_, _ = g.Write([]byte("\x1b[Hnoise\r\n\n\nnoise"))
			program.Send(msg)
			g.await(t, view)
		})
	}
	program.Send(tea.WindowSizeMsg{Width: 1, Height: 1})
	g.await(t, "a")
	program.Send(tea.WindowSizeMsg{})
	g.await(t, view)
}
