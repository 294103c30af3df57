package live

import (
	"context"
	"fmt"

	"bookscope/internal/study/fit"
	"bookscope/internal/text"
)

// Fitting is a search for the parameters that match the record.
type Fitting struct {
	*Task[fit.Snapshot]
	Conclude context.CancelFunc // with the best so far
	adopted  bool
}

// Running reports whether there is a search that has not ended.
func (f *Fitting) Running() bool { return f != nil && !f.Done }

// Fit starts a search, or says why it cannot and reports false.
func (s *Session) Fit() bool {
	if s.Book.Record == nil {
		s.Message = "There is no record to fit. Start with --book FILE."
		return false
	}
	if s.Fitting.Running() { // it has been told to stop, and is about to
		return false
	}
	ctx, conclude := context.WithCancel(context.Background())
	search, err := fit.Start(ctx, fit.Spec{Record: s.Book.Record.Report(), Seed: s.Book.Seed})
	if err != nil {
		conclude()
		s.Message = text.Sentence(err.Error())
		return false
	}
	s.Fitting = &Fitting{Task: NewTask(func(context.Context) (fit.Snapshot, bool) { return search.Next() }), Conclude: conclude}
	return true
}

// AdoptFit puts the parameters of a search in force once it has ended, and reports whether it did so now.
func (s *Session) AdoptFit() bool {
	f := s.Fitting
	if f == nil || !f.Done || f.adopted || s.Book.Record == nil {
		return false
	}
	f.Conclude()
	f.adopted = true
	if f.Value.Result == nil {
		s.Message = "The search ended before it found a sound book."
		return false
	}
	s.willChange(true)
	s.open(f.Value.Result.Params, s.Book.Seed)
	s.Show(PageNamed("misfit"))
	s.Message = fmt.Sprintf("The fit is in force. %s undoes it, and %s saves it.", Key("undo"), Key("save"))
	return true
}

// fitted returns what a search concluded, if that was of the parameters in force.
func (s *Session) fitted() *fit.Result {
	if f := s.Fitting; f != nil && f.Value.Result != nil && f.Value.Result.Params == s.Book.Params {
		return f.Value.Result
	}
	return nil
}
