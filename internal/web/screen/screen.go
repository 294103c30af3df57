// Package screen drives the live screen's model for the web page, as Bubble Tea does for a
// terminal. It knows nothing of JavaScript, so it is tested like any other package.
package screen

import (
	"reflect"
	"sync/atomic"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"bookscope/internal/parallel"
	"bookscope/internal/terminal/cells"
	"bookscope/keymap"
	"bookscope/model"
)

// frameTime is the least time between two frames, unless the second answers the user.
const frameTime = 25 * time.Millisecond

type screen struct {
	report func(Report)
	device Device
	data   []string    // the flags that name the open market data
	keys   *keymap.Map // of the last settings file

	model   *model.Model
	results chan tea.Msg  // of this model's commands
	closed  chan struct{} // once it has been replaced

	automatic string // the theme, while it follows the device
	grid      cells.Grid
	painter   painter
	words     Words
	stale     bool // the model has had a message since the last frame
	awaited   bool // and it came from the user
	painting  bool // the page has the last frame in hand
	drawn     time.Time
}

// Run answers events until there are no more. The first must be a Device, and the second a Link.
// It sets answering whenever it is not waiting.
func Run(events <-chan Event, answering *atomic.Bool, report func(Report)) {
	s := &screen{report: report, closed: make(chan struct{})}
	defer func() { close(s.closed) }()
	for more := true; more; {
		results, due := s.results, s.draw()
		if s.device.Hidden { // with no results taken, no more work is asked for
			results = nil
		}
		var e Event
		var msg tea.Msg
		answering.Store(false)
		select {
		case e, more = <-events:
		case msg = <-results:
		case <-due:
		}
		answering.Store(true)
		if e != (Event{}) {
			s.answer(e)
		}
		s.update(msg)
	}
}

func (s *screen) answer(e Event) {
	s.awaited = s.awaited || !e.Painted
	switch {
	case e.Painted:
		s.painting = false
	case e.Device != nil:
		s.adapt(*e.Device)
	case e.Link != nil:
		s.report(Report{Opened: s.openLink(*e.Link)})
	case e.Files != nil:
		s.report(Report{Opened: s.openFiles(*e.Files)})
	case e.Button != "":
		s.update(e.Button)
	default:
		s.update(input(e))
	}
}

func (s *screen) update(msg tea.Msg) {
	switch msg := msg.(type) {
	case nil:
	case tea.QuitMsg:
		s.report(Report{Quit: true})
	default:
		_, cmd := s.model.Update(msg)
		s.stale = true
		s.start(cmd)
	}
}

// start runs a command beside the screen.
func (s *screen) start(cmd tea.Cmd) {
	if cmd != nil {
		go run(cmd, s.results, s.closed)
	}
}

func run(cmd tea.Cmd, results chan<- tea.Msg, closed <-chan struct{}) {
	msg := cmd()
	if batch, ok := msg.(tea.BatchMsg); ok {
		for _, cmd := range batch {
			go run(cmd, results, closed)
		}
		return
	}
	parallel.Breathe() // or a clock that is always due would keep out the keys and the other work
	select {
	case results <- msg:
	case <-closed:
	}
}

// draw reports what has changed, or returns the time at which it should.
func (s *screen) draw() <-chan time.Time {
	if !s.stale || s.painting || s.device.Hidden {
		return nil
	}
	if wait := frameTime - time.Since(s.drawn); wait > 0 && !s.awaited {
		return time.After(wait)
	}
	scheme := s.scheme()
	s.stale, s.awaited, s.drawn = false, false, time.Now()
	s.model.Draw(s.grid.Set)
	r := Report{Frame: s.painter.frame(s.grid, s.device, scheme)}
	if words := s.read(); !reflect.DeepEqual(words, s.words) {
		s.words, r.Words = words, &words
	}
	s.painting = r.Frame != nil
	if r.Frame != nil || r.Words != nil {
		s.report(r)
	}
	return nil
}
