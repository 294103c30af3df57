package model

import (
	"bookscope/internal/shown"
	"bookscope/sim"
	"bookscope/sim/chart"
)

const (
	maxUndos = 200
	// keptBooks is how many of the books that presets replaced can come back as they were.
	keptBooks = 5
)

// before is how things stood before a change of parameters.
type before struct {
	params sim.Params
	time   int64 // the step of the change

	// These matter if the change opened a new book.
	opened bool
	book   *timeline // nil once it is too long ago
	base   sim.Params
	preset int
	page   *shown.Page
}

func (m *Model) present(opens bool) before {
	b := before{params: m.book.params, time: m.book.now(), opened: opens, base: m.base, preset: m.preset, page: m.page}
	if opens {
		b.book = m.book
	}
	return b
}

// willChange is called before each change that can be undone. A drag is one change.
func (m *Model) willChange(opens bool) {
	if m.drag != nil && m.drag.changed && !opens {
		return
	}
	if m.drag != nil {
		m.drag.changed = true
	}
	if !opens {
		m.undos = m.pastUndos()
	}
	m.undos, m.redos = append(m.undos[max(0, len(m.undos)+1-maxUndos):], m.present(opens)), nil
	for i, books := len(m.undos)-1, 0; i >= 0; i-- {
		if m.undos[i].opened {
			if books++; books > keptBooks {
				m.undos[i].book = nil
			}
		}
	}
}

// pastUndos leaves out the changes that stepping back has already undone.
func (m *Model) pastUndos() []before {
	n := len(m.undos)
	for n > 0 && !m.undos[n-1].opened && m.undos[n-1].time > m.book.now() && m.book.record == nil {
		n--
	}
	return m.undos[:n]
}

func (m *Model) undo() {
	if past := m.pastUndos(); len(past) > 0 {
		m.undos = past
		m.travel(&m.undos, &m.redos, "Undone. Back to ")
	} else {
		m.message = "There is no change to undo."
	}
}

func (m *Model) redo() {
	if len(m.redos) > 0 {
		m.travel(&m.redos, &m.undos, "Redone: ")
	} else {
		m.message = "There is no change to redo."
	}
}

// travel goes to the last state on one list, and puts the present one on the other.
func (m *Model) travel(from, to *[]before, done string) {
	old, b := m.book.params, (*from)[len(*from)-1]
	*from, *to = (*from)[:len(*from)-1], append(*to, m.present(b.opened))
	switch {
	case b.book != nil:
		m.adopt(b.book)
	case b.opened:
		m.open(b.params, m.book.seed)
	}
	if b.opened {
		m.base, m.preset, m.page = b.base, b.preset, b.page
	}
	if b.params != m.book.params {
		m.send(setParams(b.params))
	}
	if m.message = done + chart.Difference(b.params, old) + "."; b.params.Model != old.Model {
		m.message = done + "model " + b.params.Model.String() + "."
	}
}
