// Package live holds what is being watched: the book with its past, the user's
// trades, pins and undo, and the work behind each page. It reads no keys, has no
// clock and draws nothing. A front end calls a Session's methods, runs its Jobs
// and shows its View.
package live

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"bookscope/internal/data/record"
	"bookscope/internal/study/trend"
	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
)

// Real is data to set beside the model.
type Real struct {
	Record *record.Record // to replay
	Prices stats.Report
	Label  string // of Prices
	Doubt  string // why the data may mislead
}

// Setup is what the user has set up. A lesson puts it aside and brings it back.
type Setup struct {
	Book   *Timeline
	Speed  int64 // steps a second, or FlatOut
	Paused bool
	Size   int64 // of a market order
	Page   *Page
	Hidden [chart.Paper + 1]bool // curves, by role
	Pins   []Pin                 // oldest first

	base         sim.Params // what a reset goes back to
	preset       int
	undos, redos []before
	mapChoice    mapChoice
	between      map[*sim.Param]float64 // values that lie between the keys' stops, to come back to
	tuned        bool                   // the model has had other parameters than the defaults
}

// theoryHidden leaves theory off the first screen. The plot says whether it agrees.
var theoryHidden = [chart.Paper + 1]bool{chart.Exact: true, chart.Paper: true}

// Session is one sitting. It belongs to one goroutine.
type Session struct {
	Setup
	Message    string // the answer to the latest call, for the user
	Repeatable bool   // nothing depends on the clock or on chance, as a film needs
	Walk       *Walk

	Background *Background
	Survey     *Survey
	Fitting    *Fitting
	experiment *experiment

	real    Real
	verdict trend.Verdict // on it
	own     *Setup        // the user's, during a lesson
	beside  []besideRun

	bookReport stats.Report
	stale      bool // bookReport needs renewing
	holding    holding

	gesturing, gestured bool
}

// Start says how a session begins. The parameters must be valid.
type Start struct {
	Params sim.Params
	Seed   uint64
	Preset string // the name of the one that Params came from
	Speed  int64
	Paused bool
	Real   Real
}

// New opens a session.
func New(o Start) *Session {
	s := &Session{real: o.Real, Setup: Setup{Speed: o.Speed, Paused: o.Paused, Size: DefaultSize, Page: Pages[0], Hidden: theoryHidden}}
	if i := slices.IndexFunc(lab.Presets(), func(p lab.Preset) bool { return p.Name == o.Preset }); i >= 0 {
		s.preset = i
		if o.Real.Label == "" && o.Real.Record == nil { // which go on the Hurst plot
			s.Page = PageOf(lab.Presets()[i].Plot)
		}
	}
	if o.Real.Record != nil { // which has a mid price, but perhaps no last one
		s.Page = PageOf(chart.MidExponent)
	}
	data := o.Real.Prices
	if o.Real.Record != nil {
		data, s.real.Doubt = o.Real.Record.Report(), o.Real.Record.Doubt()
	}
	s.verdict = trend.Judge(data)
	s.tuned = o.Params != sim.Default()
	s.open(o.Params, o.Seed)
	return s
}

// open starts a new book, or a new model beside the record. A running one gets a
// head start, so that the history is not empty in the first frame.
func (s *Session) open(p sim.Params, seed uint64) {
	s.base = p
	if s.Book != nil && s.Book.Record != nil {
		s.send(setParams(p))
		return
	}
	s.restart(p, seed)
	start := min(110*s.Book.tape.scale, 2500, s.Book.quick())
	if r := s.Book.Record; r != nil {
		start = min(start, r.Rows()/4)
	}
	if !s.Paused {
		s.Book.Advance(start)
	}
}

// restart starts a new book at step 0.
func (s *Session) restart(p sim.Params, seed uint64) {
	if r := s.real.Record; r != nil && s.own == nil {
		s.adopt(replayOf(r, p, seed, columnScale(s.Speed)))
	} else {
		s.adopt(newTimeline(p, seed, columnScale(s.Speed)))
	}
}

// adopt puts a book on screen.
func (s *Session) adopt(book *Timeline) {
	s.Book, s.stale, s.Walk = book, true, nil
	s.leaveLackingPage()
}

// send makes an edit to the book.
func (s *Session) send(e edit) {
	s.undos = s.pastUndos() // the others are on the branch that this leaves
	s.Book.change(e)
	s.tuned = true
	s.stale = true
	s.leaveLackingPage()
}

// Rerun goes to step 0 with the parameters in force, so every change so far lies before it.
func (s *Session) Rerun(seed uint64) {
	s.restart(s.Book.Params, seed)
	for i := range s.undos {
		s.undos[i].time = 0
	}
}

// RandomSeed picks a seed that is short enough to note down.
func RandomSeed() uint64 { return 1 + rand.Uint64N(9999) }

// Reseed starts another run with the same parameters.
func (s *Session) Reseed() {
	seed := RandomSeed()
	if s.Repeatable {
		seed = s.Book.Seed + 1
	}
	s.SetSeed(seed)
}

// SetSeed starts the run of a seed.
func (s *Session) SetSeed(seed uint64) {
	s.Rerun(seed)
	s.Message = fmt.Sprintf("The seed is now %d.", seed)
}

// Alone reports whether a record is on screen with a model that has been neither fitted nor tuned.
func (s *Session) Alone() bool { return s.Book.Record != nil && !s.tuned }

// Settle draws the consequences of the calls since the last time.
func (s *Session) Settle() {
	s.leaveLackingPage()
	if scale := columnScale(s.Speed); !s.Paused && scale != s.Book.tape.scale {
		s.Book.rescale(scale)
	}
	if s.Book.ended() && !s.Paused {
		s.Paused, s.Message = true, "The record has ended. "+Key("restart")+" starts it again."
	}
	if s.Book.news != "" {
		s.Message, s.Book.news = s.Book.news, ""
	}
}

// Key stands for an action's key in a message, by the action's name in a settings
// file. The front end knows the keys, and fills them in with NameKeys.
func Key(action string) string { return keyMark + action + keyMark }

// keyMark cannot come from a user's text, whose control characters are spelled out.
const keyMark = "\x00"

// NameKeys replaces each Key in a message.
func NameKeys(message string, name func(action string) string) string {
	parts := strings.Split(message, keyMark)
	for i := 1; i < len(parts); i += 2 {
		parts[i] = name(parts[i])
	}
	return strings.Join(parts, "")
}

// Around returns the index dir places on from i, in a ring of n.
func Around(i, dir, n int) int { return (i + dir + n) % n }
