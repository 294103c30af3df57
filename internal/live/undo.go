package live

import (
	"bookscope/sim"
	"bookscope/sim/chart"
)

const (
	maxUndos = 200
	// keptBooks is how many of the books that presets replaced can come back as they were.
	keptBooks = 5
)

// before is how things stood before a change of parameters, or before pins were dropped.
type before struct {
	params sim.Params
	time   int64 // the step of the change

	// These matter if the change opened a new book.
	opened bool
	book   *Timeline // nil once it is too long ago
	base   sim.Params
	preset int
	page   *Page

	ofPins bool // so that they alone come back
	pins   []Pin
}

func (s *Session) present(opens bool) before {
	b := before{params: s.Book.Params, time: s.Book.Now(), opened: opens, base: s.base, preset: s.preset, page: s.Page}
	if opens {
		b.book = s.Book
	}
	return b
}

// Gesture makes the changes from now on one to undo, until it is called with false.
func (s *Session) Gesture(on bool) { s.gesturing, s.gestured = on, false }

// willChange is called before each change that can be undone.
func (s *Session) willChange(opens bool) {
	if s.gestured && !opens {
		return
	}
	s.gestured = s.gesturing
	if !opens {
		s.undos = s.pastUndos()
	}
	s.undos, s.redos = append(s.undos[max(0, len(s.undos)+1-maxUndos):], s.present(opens)), nil
	for i, books := len(s.undos)-1, 0; i >= 0; i-- {
		if s.undos[i].opened {
			if books++; books > keptBooks {
				s.undos[i].book = nil
			}
		}
	}
}

// willUnpin is called before pins are dropped.
func (s *Session) willUnpin() {
	s.willChange(false)
	b := &s.undos[len(s.undos)-1]
	b.ofPins, b.pins = true, s.Pins
}

// pastUndos leaves out the changes that stepping back has already undone.
func (s *Session) pastUndos() []before {
	n := len(s.undos)
	for n > 0 && !s.undos[n-1].opened && !s.undos[n-1].ofPins && s.undos[n-1].time > s.Book.Now() && s.Book.Record == nil {
		n--
	}
	return s.undos[:n]
}

// Undo takes back the last change of parameters, preset or model, or brings dropped pins back.
func (s *Session) Undo() {
	if past := s.pastUndos(); len(past) > 0 {
		s.undos = past
		s.travel(&s.undos, &s.redos, "Undone. Back to ")
	} else {
		s.Message = "There is no change to undo."
	}
}

// Redo makes an undone change again.
func (s *Session) Redo() {
	if len(s.redos) > 0 {
		s.travel(&s.redos, &s.undos, "Redone: ")
	} else {
		s.Message = "There is no change to redo."
	}
}

// travel goes to the last state on one list, and puts the present one on the other.
func (s *Session) travel(from, to *[]before, done string) {
	old, b := s.Book.Params, (*from)[len(*from)-1]
	now := s.present(b.opened)
	now.ofPins, now.pins = b.ofPins, s.Pins
	*from, *to = (*from)[:len(*from)-1], append(*to, now)
	if b.ofPins {
		s.Pins, s.Message = b.pins, done+"the pins as they were."
		return
	}
	switch {
	case b.book != nil:
		s.adopt(b.book)
	case b.opened:
		s.open(b.params, s.Book.Seed)
	}
	if b.opened {
		s.base, s.preset, s.Page = b.base, b.preset, b.page
	}
	if b.params != s.Book.Params {
		s.send(setParams(b.params))
	}
	s.Message = done + difference(b.params, old) + "."
}

// difference names what sets p apart from other parameters.
func difference(p, other sim.Params) string {
	if p.Model != other.Model {
		return "model " + p.Model.String()
	}
	return chart.Difference(p, other)
}
