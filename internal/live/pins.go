package live

import (
	"fmt"
	"slices"

	"bookscope/sim/chart"
)

const maxPins = 3

// Pin keeps the long run. It replaces a pin of the same parameters, or else the oldest.
func (s *Session) Pin() {
	p, long := s.Book.Params, s.background().report()
	if long.Steps == 0 {
		s.Message = "The long run has no curve yet. Try again in a moment."
		return
	}
	pins := slices.DeleteFunc(slices.Clone(s.Pins), func(pin chart.Pin) bool { return pin.Params == p })
	pins = append(pins, chart.Pin{Params: p, Report: long, Origin: fmt.Sprintf("seed %d", s.Book.Seed)})
	s.Pins = pins[max(0, len(pins)-maxPins):]
	s.Message = fmt.Sprintf("Pinned as %d of %d. Change a parameter or the model to compare; %s unpins.", len(s.Pins), maxPins, Key("unpin"))
}

// Unpin removes the user's pins.
func (s *Session) Unpin() { s.Pins, s.Message = nil, "No curve is pinned now." }

// allPins returns a lesson's pins, and then the user's.
func (s *Session) allPins() []chart.Pin {
	var pins []chart.Pin
	for _, run := range s.beside {
		pins = append(pins, chart.Pin{Params: run.Params, Report: run.Value.Report})
	}
	return append(pins, s.Pins...)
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
