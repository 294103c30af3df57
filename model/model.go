// Package model is the live screen as a Bubble Tea model: its state, its
// messages and Update. It draws through views and touches no file itself.
package model

import (
	"slices"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"bookscope/internal/config"
	"bookscope/internal/data/record"
	"bookscope/internal/shown"
	"bookscope/internal/study/parammap"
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

	Lesson *config.Lesson // to start with
	Record *record.Record // to replay, with the model tuned beside it
	Doubt  string         // why the curve of Real may mislead

	// ExportMap writes a new file, and AddScene adds TOML to one. Each returns its name.
	ExportMap func(*parammap.Map) (string, error)
	AddScene  func(scene string) (string, error)
}

// setup is what the user has set up. A lesson puts it aside and brings it back.
type setup struct {
	book         *timeline
	base         sim.Params // what a reset goes back to
	preset       int
	undos, redos []before
	speed        int64
	paused       bool
	size         int64 // of a market order

	page      *shown.Page
	mapChoice mapChoice
	hidden    [chart.Paper + 1]bool
	pins      []chart.Pin
	focus     views.Panel
	zoomed    bool
	chosen    *sim.Param
	variants  bool // are listed even while off
}

// theoryHidden leaves theory off the first screen. The plot says whether it agrees.
var theoryHidden = [chart.Paper + 1]bool{chart.Exact: true, chart.Paper: true}

// Model is the state of the live screen.
type Model struct {
	setup
	options Options
	clock   clock
	visit   *visit
	filming bool

	background *background
	experiment *experiment
	survey     *survey
	fitting    *fitting

	bookReport stats.Report
	reported   time.Time
	stale      bool // bookReport needs renewing

	width, height int
	frame         views.Frame
	holding       holding
	helpPage      int
	cursor        float64
	notesOnly     bool // of a zoomed table
	message       string

	menu   *menu
	prompt *prompt
	aim    *int64 // the tick of a limit order, while it is being chosen
	walk   *walk
	drag   *drag

	request    tea.Cmd // to quit or suspend
	mouseAsked bool    // the mode that the terminal was last asked for
}

// New returns the screen's model. The parameters must be valid.
func New(o Options) *Model {
	m := &Model{options: o, cursor: 32, message: o.Greeting}
	m.setup = setup{speed: o.Speed, paused: o.Paused, size: config.BlankScene().Size, page: shown.Pages[0], hidden: theoryHidden}
	for i, preset := range lab.Presets() {
		if preset.Name != o.Preset {
			continue
		}
		if m.preset = i; o.RealLabel == "" && o.Record == nil { // which go on the Hurst plot
			m.page = shown.PageOf(preset.Plot)
		}
	}
	if o.Record != nil && o.Record.Traits().NoTrades { // and so no last price
		m.page = shown.PageOf(chart.MidPrice)
	}
	m.open(o.Params, o.Seed)
	switch {
	case o.Lesson != nil:
		m.startLesson(o.Lesson)
	case o.Tour:
		m.toggleTour()
	}
	return m
}

// open starts a new book, or a new model beside the record. A running one gets a
// head start, so that the history is not empty in the first frame.
func (m *Model) open(p sim.Params, seed uint64) {
	if m.base = p; m.book != nil && m.book.record != nil {
		m.send(setParams(p))
		return
	}
	m.restart(p, seed)
	start := min(110*m.book.tape.scale, 2500, m.book.quick())
	if r := m.book.record; r != nil {
		start = min(start, r.Rows()/4)
	}
	if !m.paused {
		m.book.advance(start)
	}
}

// restart starts a new book at step 0.
func (m *Model) restart(p sim.Params, seed uint64) {
	if r := m.options.Record; r != nil && m.visit == nil {
		m.adopt(replayOf(r, p, seed, columnScale(m.speed)))
	} else {
		m.adopt(newTimeline(p, seed, columnScale(m.speed)))
	}
}

// adopt puts a book on screen.
func (m *Model) adopt(book *timeline) {
	m.book, m.stale, m.aim, m.walk = book, true, nil, nil
	m.frame.Book.Window, m.frame.History.Window = views.Window{}, views.Window{}
	m.tidy()
}

// Settings returns the user's parameters and seed, even during a lesson.
func (m *Model) Settings() (sim.Params, uint64) {
	book := m.book
	if m.visit != nil {
		book = m.visit.saved.book
	}
	return book.params, book.seed
}

// Init starts the two clocks.
func (m *Model) Init() tea.Cmd { return m.settle() }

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
		m.keys(msg)
	case tea.MouseMsg:
		m.mouse(msg)
	case tea.ResumeMsg:
		m.mouseAsked = false
	case tickMsg:
		cmd = m.tick(msg)
	case walkMsg:
		if msg.walk == m.walk {
			m.walk = m.walk.step()
		}
	case resultMsg:
		msg()
	}
	return m, tea.Batch(cmd, m.settle())
}

// running reports whether the book is to take steps by itself.
func (m *Model) running() bool { return !m.paused && m.aim == nil && m.walk == nil }

// settle brings the clocks, the terminal and the frame into line with the state,
// whatever changed it.
func (m *Model) settle() tea.Cmd {
	cmds := append(m.refresh(), m.clock.set(m.running(), m.speed), m.walk.next(), m.mouseMode(), m.request)
	m.request = nil
	return tea.Batch(cmds...)
}

// refresh renews the frame, and returns the next slices of the work that it needs.
func (m *Model) refresh() []tea.Cmd {
	m.adoptFit()
	m.tidy()
	if b := m.background; b == nil || b.params != m.book.params || b.seed != m.book.seed {
		b.stop()
		m.background, m.stale = newBackground(m.book.params, m.book.seed, m.filming), true
	}
	if m.page.Source == shown.Atlas {
		m.renewSurvey()
	}
	if scale := columnScale(m.speed); !m.paused && scale != m.book.tape.scale {
		m.book.rescale(scale)
	}
	if m.book.ended() && !m.paused {
		m.paused, m.message = true, "The record has ended. "+m.keyFor(keymap.Restart)+" starts it again."
	}
	if m.book.news != "" {
		m.message, m.book.news = m.book.news, ""
	}
	m.judge()
	m.snapshot()
	return m.work()
}

// work returns the next slice of each task whose results are wanted now.
func (m *Model) work() []tea.Cmd {
	cmds := []tea.Cmd{m.background.long.next(), m.background.theory.next()}
	switch page := m.page; {
	case page.Source == shown.Atlas:
		cmds = append(cmds, m.survey.next())
	case page.Source == shown.Impact || page.Source == shown.Aftermath:
		cmds = append(cmds, m.experiment.next())
	case page.Kind == chart.C1AgainstP && m.book.params.Traits().Trend != "":
		cmds = append(cmds, m.background.scan.next())
	}
	if m.fitting != nil {
		cmds = append(cmds, m.fitting.next())
	}
	if m.visit != nil {
		for _, run := range m.visit.beside {
			cmds = append(cmds, run.next())
		}
	}
	return slices.DeleteFunc(cmds, func(cmd tea.Cmd) bool { return cmd == nil })
}

// View draws the latest snapshot.
func (m *Model) View() string {
	if m.width == 0 {
		return ""
	}
	return views.Render(&m.frame)
}

// Draw gives set the cells that View would write as text. See views.Draw.
func (m *Model) Draw(set func(x, y int, glyph rune, ink, paper, look uint32)) {
	if m.width > 0 {
		views.Draw(&m.frame, set)
	}
}
