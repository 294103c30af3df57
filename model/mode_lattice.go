package model

import (
	"slices"

	"bookscope/keymap"
	"bookscope/views"
)

// scaling zooms the lattice by hand. The zoom stays when the mode ends.
type scaling struct{ passive }

// latticeZooms are the steps of that zoom, from the closest.
var latticeZooms = []latticeZoom{
	{columns: 5}, {columns: 3}, {ticks: 1}, {ticks: 2}, {ticks: 5}, {ticks: 10}, {ticks: 20}, {ticks: 50}, {ticks: 100}, {ticks: 1000}, {ticks: 10_000},
}

// latticeZoom is as in views.Book. Its zero value follows the spread.
type latticeZoom struct{ ticks, columns int64 }

func (m *Model) startScaling() {
	m.push(new(scaling))
	m.reveal(views.BookPanel)
}

func (s *scaling) key(m *Model, k key) bool {
	switch move, isArrow := moves[k.action]; {
	case isArrow:
		m.zoomLattice(move[0] + move[1])
	case k.action == keymap.Faster || k.action == keymap.Slower: // which are + and −
		m.zoomLattice(map[bool]int{true: 1, false: -1}[k.action == keymap.Faster])
	case k.action == keymap.Reset:
		m.lattice = latticeZoom{}
	case k.action == keymap.Type || k.action == keymap.ZoomLattice:
		m.pop(s)
	default:
		return m.guard(k, "the lattice is being zoomed")
	}
	return true
}

func (s *scaling) click(m *Model, c click) bool {
	m.zoomLattice(c.wheel)
	return c.wheel != 0
}

// zoomLattice goes in, for 1, or out.
func (m *Model) zoomLattice(dir int) {
	i := slices.Index(latticeZooms, m.lattice)
	if i < 0 {
		i = slices.IndexFunc(latticeZooms, func(z latticeZoom) bool { return z.ticks >= min(max(1, m.frame.Book.Window.Scale), 10_000) })
	}
	if dir != 0 {
		m.lattice = latticeZooms[max(0, min(i-dir, len(latticeZooms)-1))]
	}
}

func (s *scaling) hints(m *Model) []views.Hint {
	return []views.Hint{m.hint("in", 0, keymap.Raise), m.hint("out", 0, keymap.Lower), m.hint("automatic", 2, keymap.Reset), m.hint("done", 1, keymap.Close)}
}
