// Package model is the live screen as a Bubble Tea model. It steps a session by
// the clock, turns keys and clicks into calls on it through a stack of modes, and
// draws it through views. It writes no file itself.
package model

import (
	"cmp"

	tea "github.com/charmbracelet/bubbletea"

	"bookscope/internal/config"
	"bookscope/internal/data/record"
	"bookscope/internal/live"
	"bookscope/internal/study/parammap"
	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/stats"
	"bookscope/views"
)

// DefaultSpeed is a pace at which the book can be watched, in steps a second.
const DefaultSpeed = live.DefaultSpeed

// FlatOut is the speed at which the book runs as fast as it can.
const FlatOut = live.FlatOut

// RandomSeed picks a seed that is short enough to note down.
func RandomSeed() uint64 { return live.RandomSeed() }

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

	// ExportMap and ExportTable write a new file, and AddScene adds TOML to one. Each returns its name.
	ExportMap   func(*parammap.Map) (string, error)
	ExportTable func(name string, t chart.Table) (string, error)
	AddScene    func(scene string) (string, error)

	Plot  string   // the page to start on, by its name in a lesson
	Order int64    // the size of a market order, if not the usual one
	Map   string   // the map's axes and result, as "alpha,p,hurst_peak"
	Pins  []string // long runs to pin, each as "rule=iii,p=0.1,seed=7"
	Touch bool     // see views.Frame

	Folder     string   // whose lessons the menu lists, if any
	LessonPath string   // the file or name that Lesson came from
	DataFlags  []string // the command line's words that name Real or Record
}

// Model is the state of the live screen.
type Model struct {
	options Options
	live    *live.Session
	modes   stack
	choice
	clock clock

	frame      views.Frame
	drawn      *live.Timeline // the book that the frame's windows follow
	request    tea.Cmd        // to quit or suspend
	mouseAsked bool           // the mode that the terminal was last asked for
}

// New returns the screen's model. The parameters must be valid.
func New(o Options) *Model {
	m := &Model{options: o, choice: newChoice(), modes: stack{watching{}}}
	m.live = live.New(live.Start{
		Params: o.Params, Seed: o.Seed, Preset: o.Preset, Speed: o.Speed, Paused: o.Paused,
		Real: live.Real{Record: o.Record, Prices: o.Real, Label: o.RealLabel, Doubt: o.Doubt},
	})
	if page := live.PageNamed(o.Plot); m.live.Alone() && page == nil {
		m.focus = views.HistoryPanel
	} else if page != nil {
		m.live.Show(page)
	}
	m.live.ChooseMap(o.Map)
	for _, written := range o.Pins {
		if run, err := live.ParseRun(written); err == nil {
			m.live.PinRun(run)
		}
	}
	m.live.Size = cmp.Or(o.Order, m.live.Size)
	m.say(cmp.Or(m.live.Message, o.Greeting))
	switch {
	case o.Lesson != nil:
		m.startLesson(o.Lesson, o.LessonPath, 0)
	case o.Tour:
		m.toggleTour()
	}
	return m
}

// Settings returns the user's parameters and seed, even during a lesson.
func (m *Model) Settings() (sim.Params, uint64) {
	book := m.live.Own().Book
	return book.Params, book.Seed
}

// Init starts the clock and the work behind the screen.
func (m *Model) Init() tea.Cmd { return m.settle() }

// resultMsg hands the result of a job to the session.
type resultMsg func()

// Update answers a message. Besides those of Bubble Tea, it takes a keymap.Action
// as a press of its key, and a views.Look as a change of theme.
func (m *Model) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	var cmd tea.Cmd
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		m.frame.Width, m.frame.Height = msg.Width, msg.Height
		if msg.Width == 0 || msg.Height == 0 { // a terminal that does not know its size
			m.frame.Width, m.frame.Height = 80, 24
		}
	case tea.KeyMsg:
		m.keys(msg)
	case tea.MouseMsg:
		m.mouse(msg)
	case keymap.Action:
		m.begin()
		m.act(msg)
	case views.Look:
		m.options.Theme = m.options.Theme.With(msg)
	case tea.ResumeMsg:
		m.mouseAsked = false
	case tickMsg:
		cmd = m.tick(msg)
	case walkMsg:
		if msg.walk == m.live.Walk {
			m.live.Walk = msg.walk.Next()
		}
	case resultMsg:
		msg()
	}
	return m, tea.Batch(cmd, m.settle())
}

// settle brings the frame, the clock, the terminal and the work into line with the
// state, whatever changed it. Each job is a command, so that Bubble Tea restores
// the terminal if one panics.
func (m *Model) settle() tea.Cmd {
	m.refresh()
	cmds := []tea.Cmd{m.clock.set(m.running(), m.live.Speed), m.clock.pace(m.live.Walk), m.mouseMode(), m.request}
	m.request = nil
	for _, job := range m.live.Jobs() {
		cmds = append(cmds, func() tea.Msg { return resultMsg(job()) })
	}
	return tea.Batch(cmds...)
}

func (m *Model) refresh() {
	if m.live.AdoptFit() {
		m.showFit()
	}
	m.live.Settle()
	m.tidy()
	m.snapshot()
}

// running reports whether the book is to take steps by itself.
func (m *Model) running() bool { return m.live.Running() && !m.frame.Status.Paused }

// say answers the latest key.
func (m *Model) say(message string) { m.live.Message = message }

// View draws the latest snapshot.
func (m *Model) View() string {
	if m.frame.Width == 0 {
		return ""
	}
	return views.Render(&m.frame)
}

// Draw gives set the cells that View would write as text. See views.Draw.
func (m *Model) Draw(set func(x, y int, glyph rune, ink, paper, look uint32)) {
	if m.frame.Width > 0 {
		views.Draw(&m.frame, set)
	}
}

// Frame returns the latest snapshot, for a front end that also tells it in words. It is good until the next Update.
func (m *Model) Frame() *views.Frame { return &m.frame }
