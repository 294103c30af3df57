package model

import (
	"cmp"
	"context"
	"slices"

	"bookscope/internal/shown"
	"bookscope/sim/chart"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
	"bookscope/views"
)

// experiment is the measurement of impact for one set of parameters and size of order.
type experiment struct {
	*task[lab.Impact]
	job lab.ImpactJob
}

func (m *Model) renewExperiment() {
	job := lab.ImpactJob{Params: m.book.params, Seed: m.book.seed, Order: m.size, Steps: 4e6}
	if e := m.experiment; e != nil && e.job == job {
		return
	} else if e != nil {
		e.stop()
	}
	var advance func(context.Context) (lab.Impact, bool)
	m.experiment = &experiment{job: job, task: newTask(func(ctx context.Context) (_ lab.Impact, final bool) {
		if advance == nil {
			var err error
			if advance, err = job.Start(); err != nil { // which lacks rules out
				return job.Blank(), true
			}
		}
		return advance(ctx)
	})}
	m.experiment.value = job.Blank()
}

// lacks says why a page cannot be shown, if it cannot.
func (m *Model) lacks(page *shown.Page) string {
	if page.Source == shown.Misfit && m.book.record == nil {
		return "There is no record to compare with. Start with --book FILE."
	}
	return page.Lacks(m.book.params)
}

// sources gathers what is known about the parameters in force.
func (m *Model) sources() *chart.Sources {
	if m.stale {
		m.bookReport, m.stale = m.book.report(), false
	}
	s := &chart.Sources{Params: m.book.params, Book: m.bookReport, LongLabel: "long run", Pins: m.allPins(), Hidden: m.hidden}
	if m.book.traded {
		s.BookLabel = chart.ThisBook + ", traded in"
	}
	switch r := m.book.record; {
	case r != nil:
		s.Real, s.RealLabel, s.RealInTicks, s.LongLabel = r.Report(), "record", true, "model"
	case m.visit == nil:
		s.Real, s.RealLabel = m.options.Real, m.options.RealLabel
	case slices.ContainsFunc(m.visit.scene().Beside, func(other lab.Preset) bool { return other.Params.Model != s.Params.Model }):
		s.LongLabel = m.book.params.Model.String()
	}
	// Within a burst of keys, the background may still be the last parameters'.
	if b := m.background; b != nil && b.params == s.Params && b.seed == m.book.seed {
		s.Long, s.Theory = b.report(), b.theory.value
	}
	s.RunsAway = lab.RunsAway(s.Params, s.Long)
	return s
}

// plot returns the present page as a plot, if it is one.
func (m *Model) plot(s *chart.Sources) *chart.Plot {
	switch m.page.Source {
	case shown.Curves:
		plot := s.Plot(m.page.Kind)
		if lab.FewEvents(s.Params, s.Long) != "" && m.page.Kind <= chart.Autocorrelation {
			plot.Note = "rare jumps: errors may be too small"
		}
		if !m.frame.Extras.Scene.Shows("p") {
			plot.Mark = chart.Mark{}
		}
		return &plot
	case shown.Impact:
		m.renewExperiment()
		return new(m.experiment.value.AtOnce)
	case shown.Aftermath:
		m.renewExperiment()
		return new(m.experiment.value.Aftermath)
	}
	return nil
}

// holding is the axes of a plot, and what they were made for.
type holding struct {
	chart.Hold
	page   *shown.Page
	run    *background
	size   int64
	pins   int
	hidden [chart.Paper + 1]bool
}

// hold keeps a plot's axes still. New parameters get new axes only once they
// have a curve, so that the plot does not jump twice.
func (m *Model) hold(plot *chart.Plot) {
	h := &m.holding
	wanted := holding{h.Hold, m.page, m.background, m.size, len(m.allPins()), m.hidden}
	if m.background.long.value.Steps == 0 && m.page.Source == shown.Curves {
		wanted.run = h.run
	}
	if wanted != *h {
		wanted.Hold = chart.Hold{}
		*h = wanted
	}
	h.Apply(plot)
}

// averages sets this book's averages beside the long run's and theory's.
func averages(s *chart.Sources) *shown.Table {
	table := &shown.Table{Title: "Averages", Rows: [][]string{{""}}, Reading: chart.Reading{Headline: "Too little data yet"}}
	reports := []stats.Report{s.Long, s.Theory.Exact, s.Book, s.Theory.Paper, s.Real}
	headings := []string{s.LongLabel, "exact", cmp.Or(s.BookLabel, chart.ThisBook), "paper", "record"}
	if !s.RealInTicks {
		reports[4] = stats.Report{}
	}
	for i, r := range reports {
		if len(r.Values) > 0 {
			table.Rows[0] = append(table.Rows[0], headings[i])
		}
	}
	for _, name := range append([]stats.Name{stats.HurstPeak, stats.Crossover}, stats.Values()...) {
		row, known := []string{views.ValueLabel(name)}, false
		for _, r := range reports {
			if v, ok := r.Values[name]; ok {
				row, known = append(row, views.Number(v.Value, 3)), known || v.Value != 0
			} else if len(r.Values) > 0 {
				row = append(row, "–")
			}
		}
		if known {
			table.Rows = append(table.Rows, row)
		}
	}
	if spread, ok := s.Long.Values[stats.SpreadMean]; s.RunsAway {
		table.Reading.Headline = "No steady result: the spread runs away"
	} else if ok {
		table.Reading.Headline = "The mean spread is " + views.WithError(spread)
	} else if trades, ok := s.Long.Values[stats.Trades]; ok {
		table.Reading.Headline = views.WithError(trades) + " trades a step"
	}
	return table
}
