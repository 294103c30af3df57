package model

import (
	"cmp"

	"bookscope/sim"
	"bookscope/views"
)

// dragging is a press on a parameter that has not been released. One undo takes it all back.
type dragging struct {
	passive
	param  *sim.Param
	slider views.Rect // that the value follows, if the press was on one
	x      int        // otherwise each column from here is a key press
}

func (m *Model) startDragging(slot views.Slot, c click) {
	d := &dragging{param: slot.Param, x: c.x}
	if slot.Slider.Contains(c.x, c.y) {
		d.slider = slot.Slider
	}
	m.chosen = slot.Param
	m.live.Gesture(true)
	m.push(d)
}

func (d *dragging) to(m *Model, x int) {
	if q, p := d.param, m.live.Book.Params; d.slider.W > 0 {
		m.live.Set(q, q.With(p, q.At(p, float64(x-d.slider.X)/float64(d.slider.W-1))))
		return
	}
	for d.x != x {
		dir := cmp.Compare(x, d.x)
		m.live.Nudge(d.param, dir)
		d.x += dir
	}
}

func (d *dragging) key(m *Model, _ key) bool {
	m.pop(d)
	return false
}

func (d *dragging) over(m *Model) bool { return m.chosen != d.param }
func (d *dragging) left(m *Model)      { m.live.Gesture(false) }
