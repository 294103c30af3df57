// Package model is the live screen as a Bubble Tea model: its state, its
// messages and Update. It draws through views and touches no file itself.
package model

import (
	"time"

	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
	"bookscope/views"
)

// DefaultSpeed is a pace at which the book can be watched, in steps a second.
const DefaultSpeed = 30

// Options say how the screen starts and how it reaches the world outside.
type Options struct {
	Params sim.Params
	Seed   uint64
	Preset string // the name of the one that Params started from
	Speed  int64  // steps a second, or FlatOut
	Paused bool
	Tour   bool
	Mouse  bool
	// CanSuspend says that a shell is there to resume the program.
	CanSuspend bool

	Theme *views.Theme
	Keys  *keymap.Map

	Real      stats.Report // of real prices, to plot beside the model
	RealLabel string
	Greeting  string // shown until the first key

	// Save and Export write a new file and return its name.
	Save   func(p sim.Params, seed uint64) (string, error)
	Export func(plot chart.Plot, p sim.Params, seed uint64) (string, error)
}

// setup is what the user has set up. The tour puts it aside and brings it back.
type setup struct {
	book   *timeline
	base   sim.Params // what a reset goes back to
	preset int
	speed  int64
	paused bool

	plot     chart.Kind
	hidden   [chart.Paper + 1]bool
	pins     []chart.Pin
	focus    views.Panel
	zoomed   bool
	chosen   *sim.Param
	variants bool // are listed even while off
}

// Model is the state of the live screen.
type Model struct {
	setup
	options    Options
	clock      clock
	background *background
	tour       *tour

	bookReport stats.Report
	reported   time.Time
	stale      bool // bookReport needs renewing

	width, height int
	frame         views.Frame
	helpPage      int
	cursor        float64
	typing        *textinput.Model
	drag          *drag
	message       string
}

// New returns the screen's model. The parameters must be valid.
func New(o Options) *Model {
	m := &Model{options: o, cursor: 32, message: o.Greeting}
	m.speed, m.paused, m.chosen = o.Speed, o.Paused, sim.Lookup("alpha")
	for i, preset := range lab.Presets() {
		if preset.Name == o.Preset && o.RealLabel == "" {
			m.preset, m.plot = i, preset.Plot
		}
	}
	m.open(o.Params, o.Seed)
	if o.Tour {
		m.startTour()
	}
	return m
}

// open starts a new book. A running one gets a head start of a few seconds at
// most, so that the history is not empty in the first frame.
func (m *Model) open(p sim.Params, seed uint64) {
	m.base = p
	m.restart(p, seed)
	if !m.paused {
		m.book.advance(min(100*m.book.tape.scale, 400))
	}
}

// restart starts a new book at step 0.
func (m *Model) restart(p sim.Params, seed uint64) {
	m.book, m.stale = newTimeline(p, seed, columnScale(m.speed)), true
	m.frame.Book.Window, m.frame.History.Window = views.Window{}, views.Window{}
}

// Settings returns the user's parameters and seed, even during the tour.
func (m *Model) Settings() (sim.Params, uint64) {
	book := m.book
	if m.tour != nil {
		book = m.tour.saved.book
	}
	return book.params(), book.seed
}

// Init starts the two clocks.
func (m *Model) Init() tea.Cmd { return tea.Batch(m.settle(), m.mouseMode()) }

// Update answers a message.
func (m *Model) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	var cmd tea.Cmd
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		m.width, m.height = msg.Width, msg.Height
		if m.width == 0 || m.height == 0 { // a terminal that does not know its size
			m.width, m.height = 80, 24
		}
	case tea.KeyMsg:
		cmd = m.keys(msg)
	case tea.MouseMsg:
		m.mouse(msg)
	case tea.ResumeMsg:
		cmd = m.mouseMode()
	case tickMsg:
		cmd = m.tick(msg)
	default:
		cmd = m.background.receive(msg)
	}
	return m, tea.Batch(cmd, m.settle())
}

// settle brings the clocks and the frame into line with the state, whatever
// changed it.
func (m *Model) settle() tea.Cmd {
	var restart, scan tea.Cmd
	if b := m.background; b == nil || b.params != m.book.params() || b.seed != m.book.seed {
		if b != nil {
			b.stop()
		}
		m.background, restart = startBackground(m.book.params(), m.book.seed)
		m.stale = true
	}
	if m.plot == chart.C1AgainstP {
		scan = m.background.advanceScan()
	}
	if scale := columnScale(m.speed); !m.paused && scale != m.book.tape.scale {
		m.book.rescale(scale)
	}
	m.snapshot()
	return tea.Batch(restart, scan, m.clock.set(!m.paused, m.speed))
}

// View draws the latest snapshot.
func (m *Model) View() string {
	if m.width == 0 {
		return ""
	}
	return views.Render(&m.frame)
}
