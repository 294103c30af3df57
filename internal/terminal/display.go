package terminal

import (
	"bytes"
	"strconv"
	"sync"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/term"

	"bookscope/internal/terminal/cells"
)

// Bubble Tea sends every line in which a cell has changed, and takes no other
// renderer. So it is given a token for a view, and when it writes one, the cells
// that differ are sent instead. It still keeps the frame rate and the terminal's
// modes, and draws nothing while the program is suspended.
const token = "\x00"

// display is the terminal that Bubble Tea writes to.
type display struct {
	term.File

	mutex sync.Mutex
	frame frame // the latest

	// Only Write uses these, and Bubble Tea paints and erases under a lock of its own.
	painter *cells.Painter // nil if what the terminal shows is not known
	painted stage
}

// frame is a view, and the stage that it was made for.
type frame struct {
	view string
	stage
}

// stage is the terminal's size, and a count of the times that it may have been disturbed.
type stage struct{ width, height, upsets int }

func (d *display) Write(p []byte) (int, error) {
	if !bytes.Contains(p, []byte(token)) {
		if bytes.Contains(p, []byte(ansi.EraseEntireScreen)) {
			d.painter = nil
		}
		return d.File.Write(p)
	}
	d.mutex.Lock()
	now := d.frame
	d.mutex.Unlock()
	if d.painter == nil || now.stage != d.painted {
		d.painter, d.painted = cells.NewPainter(now.width, now.height), now.stage
	}
	var err error
	if changes := d.painter.Paint(now.view); len(changes) > 0 {
		_, err = d.File.Write(changes)
	}
	return len(p), err
}

// displayed hands a model's views to a display.
type displayed struct {
	tea.Model
	display *display
	stage
	frames int
}

func (m *displayed) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		if m.stage = (stage{msg.Width, msg.Height, m.upsets + 1}); m.width == 0 || m.height == 0 {
			m.width, m.height = 80, 24 // for a terminal that does not know its size
		}
	case tea.KeyMsg:
		if msg.Type == tea.KeyCtrlL { // another program has written here
			m.upsets++
		}
	}
	var cmd tea.Cmd
	m.Model, cmd = m.Model.Update(msg)
	return m, cmd
}

// View numbers the token, since Bubble Tea writes only a view that has changed.
func (m *displayed) View() string {
	next := frame{m.Model.View(), m.stage}
	m.display.mutex.Lock()
	defer m.display.mutex.Unlock()
	if next != m.display.frame {
		m.display.frame = next
		m.frames++
	}
	return token + strconv.Itoa(m.frames)
}
