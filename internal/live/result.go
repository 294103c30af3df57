package live

import (
	"slices"

	"bookscope/sim/chart"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
	"bookscope/sim/theory"
)

// Result is what the present page shows: a plot, a map or a table.
type Result struct {
	Plot     *chart.Plot
	Map      *chart.Map
	Table    *chart.Table
	Progress string // of the work behind it

	Sources    *chart.Sources
	Steps      int64 // that it rests on
	Unfinished bool
	OfBook     bool // it shows the book on screen, as it stands after so many Steps
}

// Result returns the present page, as far as its work has come.
func (s *Session) Result() Result { return s.result(false) }

func (s *Session) result(growing bool) Result {
	s.PageWork() // which may find that the page cannot be shown
	sources := s.sources()
	sources.Live = growing
	r := s.Page.result(s, sources)
	r.Sources = sources
	return r
}

// sources gathers what is known about the parameters in force.
func (s *Session) sources() *chart.Sources {
	b, p := s.background(), s.Book.Params
	if s.stale {
		s.bookReport, s.stale = s.Book.report(), false
	}
	known := &chart.Sources{
		Params: p, Book: s.bookReport, Long: b.report(), LongLabel: "long run", Theory: b.Theory.Value, Pins: s.allPins(), Hidden: s.Hidden,
	}
	known.Settling = s.bookReport.Steps > 0 && lab.Settling(p, s.bookReport)
	if s.Book.traded {
		known.BookLabel = chart.ThisBook + ", traded in"
	}
	switch r := s.Book.Record; {
	case r != nil:
		known.Real, known.RealLabel, known.RealInTicks, known.LongLabel = r.Report(), "record", true, "model"
	case s.own == nil:
		known.Real, known.RealLabel = s.real.Prices, s.real.Label
	case slices.ContainsFunc(s.beside, func(other besideRun) bool { return other.Params.Model != p.Model }):
		known.LongLabel = p.Model.String()
	}
	if known.RealLabel != "" {
		known.RealTrend = chart.Reading{Headline: s.verdict.Headline(), Detail: "; " + s.verdict.Reason}
	}
	if s.Alone() {
		known.Long, known.LongLabel, known.Theory = stats.Report{}, "", theory.Result{}
	}
	known.RunsAway = lab.RunsAway(p, known.Long)
	return known
}

// holding is the axes of a plot, and what they were made for.
type holding struct {
	chart.Hold
	page   *Page
	run    *Background
	size   int64
	pins   int
	hidden [chart.Paper + 1]bool
}

// Watch is Result for a screen, whose axes leave room for a growing run and hold
// still. New parameters get new axes only once they have a curve, so that the
// plot does not jump twice.
func (s *Session) Watch() Result {
	r := s.result(true)
	if r.Plot == nil {
		return r
	}
	h := &s.holding
	wanted := holding{h.Hold, s.Page, s.Background, s.Size, len(r.Sources.Pins), s.Hidden}
	if r.Sources.Long.Steps == 0 && s.Page.work == nil {
		wanted.run = h.run
	}
	if wanted != *h {
		wanted.Hold = chart.Hold{}
		*h = wanted
	}
	h.Apply(r.Plot)
	return r
}

// Alarms says what is wrong with the book, or with the real data beside it.
func (s *Session) Alarms() []string {
	var alarms []string
	if !s.Alone() {
		evidence := s.background().report()
		evidence.Widening = evidence.Widening || s.bookReport.Widening && !s.Book.traded
		alarms = lab.Alarms(s.Book.Params, evidence)
	}
	if s.own == nil && s.real.Doubt != "" {
		alarms = append(alarms, s.real.Doubt)
	}
	return alarms
}

// ofLongRun returns a result that rests on the long run, or on the record alone.
func (s *Session) ofLongRun() Result {
	if s.Alone() {
		return Result{Steps: s.Book.Record.Rows()}
	}
	b := s.background()
	return Result{Progress: b.progress(), Steps: b.Long.Value.Steps, Unfinished: !b.Long.Done}
}
