package model

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"bookscope/internal/shown"
	"bookscope/internal/study/fit"
	"bookscope/keymap"
	"bookscope/sim/chart"
	"bookscope/sim/stats"
	"bookscope/views"
)

func (m *Model) askJump() {
	label := "Go to step"
	if r := m.book.record; r != nil && r.Clock(0) != "" {
		label = "Go to a time, such as 12:30, or a step"
	}
	m.ask(label, m.jump)
}

// jump goes to a step, or to a time of a record.
func (m *Model) jump(text string) bool {
	t := m.book
	if t.record != nil {
		row, err := t.record.Find(text)
		if err != nil {
			m.message = sentence(err.Error())
			return false
		}
		t.seek(row, t.tape.scale)
		return true
	}
	step, err := strconv.ParseFloat(strings.NewReplacer(",", "", " ", "").Replace(text), 64)
	first, last := t.earliest(), t.now()+t.quick()
	if err != nil || !(step >= float64(first) && step <= float64(last)) {
		m.message = fmt.Sprintf("Type a step from %s to %s.", views.Grouped(first), views.Grouped(last))
		return false
	}
	if int64(step) != t.now() {
		m.stepBy(int64(step) - t.now())
	}
	return true
}

// fitting is a search for the parameters that match the record.
type fitting struct {
	*task[fit.Snapshot]
	conclude context.CancelFunc // with the best so far
	adopted  bool
}

func (f *fitting) running() bool { return f != nil && !f.done }

// fit starts a search, or ends the one that is running.
func (m *Model) fit() {
	switch {
	case m.fitting.running():
		m.fitting.conclude()
		return
	case m.book.record == nil:
		m.message = "There is no record to fit. Start with --book FILE."
		return
	}
	ctx, conclude := context.WithCancel(context.Background())
	search, err := fit.Start(ctx, fit.Spec{Record: m.book.record.Report(), Seed: m.book.seed})
	if err != nil {
		conclude()
		m.message = sentence(err.Error())
		return
	}
	m.fitting = &fitting{task: newTask(func(context.Context) (fit.Snapshot, bool) { return search.Next() }), conclude: conclude}
}

// adoptFit puts the parameters of a search in force, once it has ended.
func (m *Model) adoptFit() {
	f := m.fitting
	if f == nil || !f.done || f.adopted || m.book.record == nil {
		return
	}
	f.conclude()
	if f.adopted = true; f.value.Result == nil {
		m.message = "The search ended before it found a sound book."
		return
	}
	m.willChange(true)
	m.open(f.value.Result.Params, m.book.seed)
	m.showPage(shown.PageNamed("misfit"))
	m.zoomed = m.zoomed || m.width < 160 // or the findings would not fit
	m.message = fmt.Sprintf("The fit is in force. %s undoes it, and %s saves it.", m.keyFor(keymap.Undo), m.keyFor(keymap.Save))
}

// fitted returns what a search concluded, if that was of the parameters in force.
func (m *Model) fitted() *fit.Result {
	if f := m.fitting; f != nil && f.value.Result != nil && f.value.Result.Params == m.book.params {
		return f.value.Result
	}
	return nil
}

// comparison sets the record beside the long run, or beside the run that a search's words are about.
func (m *Model) comparison(long stats.Report) fit.Comparison {
	if result := m.fitted(); result != nil {
		return result.Comparison
	}
	return fit.Misfit(m.book.record.Report(), long)
}

// misfitLine says how far the model is from the record.
func (m *Model) misfitLine(long stats.Report) string {
	if m.fitting.running() {
		return fmt.Sprintf("Fitting: %.0f%%. %s stops, and keeps the best so far.", 100*m.fitting.value.Progress, m.keyFor(keymap.Fit))
	}
	c := m.comparison(long)
	switch {
	case len(c.Quantities) == 0:
		return "Misfit to the record: measuring…"
	case c.Partial:
		return fmt.Sprintf("Misfit %.2f, so far: %s.", c.Misfit, c.Worst())
	}
	return fmt.Sprintf("Misfit %.2f: %s.", c.Misfit, c.Worst())
}

// shortLabel names a quantity for a narrow panel. A move is the root mean square.
func shortLabel(q fit.Quantity) string {
	return strings.NewReplacer("rms move of the ", "", " price, τ =", " move, τ", "standard deviation", "s.d.").Replace(q.Label())
}

// misfitTable sets the record beside the model, with what a search concluded of these parameters.
func (m *Model) misfitTable(long stats.Report) *shown.Table {
	record := m.book.record
	c := m.comparison(long)
	table := &shown.Table{Title: "Record and model", Reading: chart.Reading{Headline: "Too little data yet"}, Rows: [][]string{{"", "record", "model", "ratio"}}}
	if len(c.Quantities) > 0 {
		table.Reading = chart.Reading{Headline: fmt.Sprintf("The misfit is %.2f", c.Misfit), Detail: "; 0 is a perfect match"}
	}
	for _, q := range c.Quantities {
		table.Rows = append(table.Rows, []string{shortLabel(q), views.Number(q.Record.Value, 3), views.Number(q.Model.Value, 3), fmt.Sprintf("%.2f", q.Ratio())})
	}
	if result := m.fitted(); result != nil {
		table.Notes = result.Findings()
	}
	for _, warning := range record.Warnings {
		table.Notes = append(table.Notes, "! "+sentence(warning))
	}
	return table
}
