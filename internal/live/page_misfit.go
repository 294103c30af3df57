package live

import (
	"fmt"

	"bookscope/internal/study/fit"
	"bookscope/internal/text"
	"bookscope/sim/chart"
	"bookscope/sim/stats"
)

func misfitPage() *Page {
	return &Page{
		Name: "misfit", Title: "Record and model", About: "What the model matches of a recorded book, and what it misses.", OfRecord: true,
		result: func(s *Session, _ *chart.Sources) Result {
			long := s.background().Long
			return Result{Table: s.misfitTable(long.Value.Report), Steps: long.Value.Steps, Unfinished: !long.Done && s.fitted() == nil}
		},
	}
}

// misfitTable sets the record beside the model, with what a search concluded of these parameters.
func (s *Session) misfitTable(long stats.Report) *chart.Table {
	record := s.Book.Record
	c := s.comparison(long)
	table := &chart.Table{Title: "Record and model", Reading: chart.Reading{Headline: "Measuring the model…"}, Rows: [][]string{{"", "record", "model", "off by"}}}
	if len(c.Quantities) > 0 {
		table.Reading = chart.Reading{Headline: fmt.Sprintf("The misfit is %.2f", c.Misfit), Detail: "; 0 is a perfect match"}
	}
	for _, q := range c.Rows() {
		table.Rows = append(table.Rows, []string{q.ShortLabel(), text.Number(q.Record.Value, 3), text.Number(q.Model.Value, 3), q.Gap()})
	}
	table.Notes = []string{s.verdict.String()}
	if result := s.fitted(); result != nil {
		table.Notes = result.Findings()
	}
	for _, warning := range record.Warnings {
		table.Notes = append(table.Notes, "! "+text.Sentence(warning))
	}
	return table
}

// comparison sets the record beside the long run, or beside the run that a search's words are about.
func (s *Session) comparison(long stats.Report) fit.Comparison {
	if result := s.fitted(); result != nil {
		return result.Comparison
	}
	return fit.Misfit(s.Book.Record.Report(), long)
}

// MisfitLine says how far the model is from the record or, until it has been tuned, whether the record trends.
func (s *Session) MisfitLine() string {
	if s.Fitting.Running() {
		return fmt.Sprintf("Fitting: %.0f%%. %s stops, and keeps the best so far.", 100*s.Fitting.Value.Progress, Key("fit"))
	}
	if s.Alone() {
		return s.verdict.Headline() + ". " + Key("fit") + " fits the model to it."
	}
	c := s.comparison(s.background().report())
	switch {
	case len(c.Quantities) == 0:
		return "Misfit to the record: measuring…"
	case c.Partial:
		return fmt.Sprintf("Misfit %.2f, so far: %s.", c.Misfit, c.Worst())
	}
	return fmt.Sprintf("Misfit %.2f: %s.", c.Misfit, c.Worst())
}
