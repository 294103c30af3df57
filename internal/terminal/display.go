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

// frame is what a model drew, and the stage that it was made for.
type frame struct {
	cells.Grid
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
	var err error
	if changes := d.changes(); len(changes) > 0 {
		_, err = d.File.Write(changes)
	}
	return len(p), err
}

func (d *display) changes() []byte {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if d.frame.Grid == nil {
		return nil
	}
	if d.painter == nil || d.frame.stage != d.painted {
		d.painter, d.painted = cells.NewPainter(d.frame.width, d.frame.height), d.frame.stage
	}
	return d.painter.Paint(d.frame.Grid)
}

// Model is a Bubble Tea model that can hand over its view as cells. Its Update returns itself.
type Model interface {
	tea.Model
	Draw(set func(x, y int, glyph rune, ink, paper, look uint32))
}

// displayed hands a model's frames to a display.
type displayed struct {
	Model
	display *display
	stage
	spare  frame // to draw the next in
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
	_, cmd := m.Model.Update(msg)
	return m, cmd
}

// View numbers the token, since Bubble Tea writes only a view that has changed.
func (m *displayed) View() string {
	if m.width == 0 {
		return token
	}
	if m.spare.stage != m.stage {
		m.spare = frame{cells.NewGrid(m.width, m.height), m.stage}
	}
	m.Draw(m.spare.Set)
	m.display.mutex.Lock()
	defer m.display.mutex.Unlock()
	if shown := m.display.frame; shown.stage != m.stage || !shown.Equal(m.spare.Grid) {
		m.display.frame, m.spare = m.spare, shown
		m.frames++
	}
	return token + strconv.Itoa(m.frames)
}
