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

	// These matter if the change opened a new book.
	opened bool
	book   *timeline // nil once it is too long ago
	base   sim.Params
	preset int
	page   *shown.Page
}

func (m *Model) present(opens bool) before {
	b := before{params: m.book.params, opened: opens, base: m.base, preset: m.preset, page: m.page}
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
	m.undos, m.redos = append(m.undos[max(0, len(m.undos)+1-maxUndos):], m.present(opens)), nil
	for i, books := len(m.undos)-1, 0; i >= 0; i-- {
		if m.undos[i].opened {
			if books++; books > keptBooks {
				m.undos[i].book = nil
			}
		}
	}
}

func (m *Model) undo() { m.travel(&m.undos, &m.redos, "Undone", "There is no change to undo.") }
func (m *Model) redo() { m.travel(&m.redos, &m.undos, "Redone", "There is no change to redo.") }

// travel goes to the last state on one list, and puts the present one on the other.
func (m *Model) travel(from, to *[]before, done, none string) {
	if len(*from) == 0 {
		m.message = none
		return
	}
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
	if m.message = done + ": " + chart.Difference(b.params, old) + "."; b.params.Model != old.Model {
		m.message = done + ": model " + b.params.Model.String() + "."
	}
}
