package live

import (
	"fmt"
	"slices"

	"bookscope/sim/chart"
)

// MaxPins is the most that a user, or a scene, may have.
const MaxPins = 3

// Pin is a long run that the user has kept.
type Pin struct {
	chart.Pin
	Seed uint64
	run  *Task[LongRun] // that is still to give its report, if it came from a flag
}

// Pin keeps the long run. It takes the place and number of a pin of the same
// parameters or, if all are taken, of the oldest.
func (s *Session) Pin() {
	pin := chart.Pin{Params: s.Book.Params, Report: s.background().report(), Number: 1}
	if pin.Report.Steps == 0 {
		s.Message = "The long run has no curve yet. Try again in a moment."
		return
	}
	for slices.ContainsFunc(s.Pins, func(p Pin) bool { return p.Number == pin.Number }) {
		pin.Number++
	}
	pins, advice := slices.Clone(s.Pins), "Change a parameter or the model to compare; "+Key("unpin")+" unpins."
	i := slices.IndexFunc(pins, func(p Pin) bool { return p.Params == pin.Params })
	if i < 0 && len(pins) == MaxPins {
		s.willUnpin()
		i, advice = 0, fmt.Sprintf("It drops the oldest, with %s; %s brings that back.", difference(pins[0].Params, pin.Params), Key("undo"))
	}
	if i >= 0 {
		pin.Number = pins[i].Number
		pins = slices.Delete(pins, i, i+1)
	}
	pins = append(pins, Pin{Pin: pin, Seed: s.Book.Seed})
	s.Pins = pins
	s.Message = fmt.Sprintf("Pinned as %d of %d. %s", len(s.beside)+pin.Number, len(s.beside)+MaxPins, advice)
}

// Unpin removes the user's pins.
func (s *Session) Unpin() {
	s.Message = "No curve is pinned now."
	if len(s.Pins) > 0 {
		s.willUnpin()
		s.Pins, s.Message = nil, s.Message+" "+Key("undo")+" brings them back."
	}
}

// Pinned returns the runs of a lesson's pins and of the user's, in the order of their numbers.
func (s *Session) Pinned() (runs []Run) {
	for _, other := range s.beside {
		runs = append(runs, other.Run)
	}
	return append(runs, s.ownPins()...)
}

func (s *Setup) ownPins() (runs []Run) {
	for _, pin := range slices.SortedFunc(slices.Values(s.Pins), func(a, b Pin) int { return a.Number - b.Number }) {
		runs = append(runs, Run{pin.Params, pin.Seed})
	}
	return runs
}

// PinRun pins a long run that has yet to be made, if there is room.
func (s *Session) PinRun(run Run) {
	if len(s.Pins) < MaxPins {
		s.Pins = append(s.Pins, Pin{chart.Pin{Params: run.Params, Number: len(s.Pins) + 1}, run.Seed, newLongRun(run.Params, run.Seed, s.Repeatable)})
	}
}

// allPins returns a lesson's pins, and then the user's.
func (s *Session) allPins() []chart.Pin {
	var pins []chart.Pin
	for _, run := range s.beside {
		pins = append(pins, chart.Pin{Params: run.Params, Report: run.Value.Report})
	}
	for _, pin := range s.Pins {
		if pin.run != nil {
			pin.Report = pin.run.Value.Report
		}
		pin.Number, pin.Origin = pin.Number+len(s.beside), fmt.Sprintf("%d steps, seed %d", pin.Report.Steps, pin.Seed)
		pins = append(pins, pin.Pin)
	}
	return pins
}

// Toggle shows or hides the curves of a role, up to chart.Paper.
func (s *Session) Toggle(role chart.Role) {
	whose := [...]string{chart.Book: "This book's", chart.Long: "The long run's", chart.Exact: "The exact", chart.Paper: "The paper's"}[role]
	s.Hidden[role] = !s.Hidden[role]
	switch plot := s.Result().Plot; {
	case s.Hidden[role]:
		s.Message = whose + " curve is hidden. The same key shows it again."
	case plot == nil || !slices.ContainsFunc(plot.Series, func(c chart.Series) bool { return c.Role == role }):
		s.Message = whose + " curve is on, but this plot has none for these parameters."
	}
}
