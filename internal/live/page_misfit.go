package live

import (
	"fmt"
	"strings"

	"bookscope/internal/study/fit"
	"bookscope/internal/text"
	"bookscope/sim/chart"
	"bookscope/sim/stats"
)

func misfitPage() *Page {
	return &Page{
		Name: "misfit", Title: "Record and model", About: "What the model matches of a recorded book, and what it misses.", OfRecord: true,
		result: func(s *Session, known *chart.Sources) Result { return Result{Table: s.misfitTable(known.Long)} },
	}
}

// misfitTable sets the record beside the model, with what a search concluded of these parameters.
func (s *Session) misfitTable(long stats.Report) *chart.Table {
	record := s.Book.Record
	c := s.comparison(long)
	table := &chart.Table{Title: "Record and model", Reading: chart.Reading{Headline: "Too little data yet"}, Rows: [][]string{{"", "record", "model", "ratio"}}}
	if len(c.Quantities) > 0 {
		table.Reading = chart.Reading{Headline: fmt.Sprintf("The misfit is %.2f", c.Misfit), Detail: "; 0 is a perfect match"}
	}
	for _, q := range c.Quantities {
		table.Rows = append(table.Rows, []string{shortLabel(q), text.Number(q.Record.Value, 3), text.Number(q.Model.Value, 3), fmt.Sprintf("%.2f", q.Ratio())})
	}
	if result := s.fitted(); result != nil {
		table.Notes = result.Findings()
	}
	for _, warning := range record.Warnings {
		table.Notes = append(table.Notes, "! "+text.Sentence(warning))
	}
	return table
}

// shortLabel names a quantity for a narrow panel. A move is the root mean square.
func shortLabel(q fit.Quantity) string {
	return strings.NewReplacer("rms move of the ", "", " price, τ =", " move, τ", "standard deviation", "s.d.").Replace(q.Label())
}

// comparison sets the record beside the long run, or beside the run that a search's words are about.
func (s *Session) comparison(long stats.Report) fit.Comparison {
	if result := s.fitted(); result != nil {
		return result.Comparison
	}
	return fit.Misfit(s.Book.Record.Report(), long)
}

// MisfitLine says how far the model is from the record.
func (s *Session) MisfitLine() string {
	if s.Fitting.Running() {
		return fmt.Sprintf("Fitting: %.0f%%. %s stops, and keeps the best so far.", 100*s.Fitting.Value.Progress, Key("fit"))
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
