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
	tap    bool       // on the chosen parameter, and not moved: the value is then typed
}

func (m *Model) startDragging(slot views.Slot, c click) {
	d := &dragging{param: slot.Param, x: c.x, tap: m.chosen == slot.Param}
	m.chosen = slot.Param
	m.live.Gesture(true)
	m.push(d)
	if m.onSlider(slot, c) {
		d.slider = slot.Slider
		d.to(m, c.x)
	}
}

// onSlider gives a thumb the row beneath a slider too.
func (m *Model) onSlider(slot views.Slot, c click) bool {
	return slot.Slider.Contains(c.x, c.y) || m.options.Touch && slot.Slider.Contains(c.x, c.y-1)
}

func (d *dragging) release(m *Model) {
	m.pop(d)
	if d.tap {
		m.askValue()
	}
}

func (d *dragging) to(m *Model, x int) {
	d.tap = d.tap && x == d.x && d.slider.W == 0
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

func (d *dragging) key(m *Model, k key) bool {
	m.pop(d)
	return m.guard(k, "dragging")
}

func (d *dragging) over(m *Model) bool { return m.chosen != d.param }
func (d *dragging) left(m *Model)      { m.live.Gesture(false) }
