package model

import (
	"bookscope/sim"
	"bookscope/views"
)

// tour is a visit to the scenes, and the user's setup to come back to.
type tour struct {
	index int
	saved setup
}

// scene returns what to show, or nil outside the tour.
func (t *tour) scene() *views.Scene {
	if t == nil {
		return nil
	}
	s := scenes[t.index].Scene
	s.Number, s.Of = t.index+1, len(scenes)
	return &s
}

func (m *Model) toggleTour() {
	if m.tour == nil {
		m.startTour()
	} else {
		m.endTour()
	}
}

func (m *Model) startTour() {
	m.tour = &tour{saved: m.setup}
	m.showScene(0)
}

// showScene sets a scene up from scratch. Going past the last ends the tour.
func (m *Model) showScene(index int) {
	if index == len(scenes) {
		m.endTour()
		return
	}
	m.tour.index = max(index, 0)
	s := scenes[m.tour.index]
	m.setup = setup{speed: s.speed, plot: s.plot, focus: s.Panel, chosen: sim.Lookup(s.chosen)}
	m.open(s.params, m.tour.saved.book.seed)
}

func (m *Model) endTour() {
	m.setup, m.tour, m.stale = m.tour.saved, nil, true
	m.message = "The tour has ended, and your own settings are back."
}
