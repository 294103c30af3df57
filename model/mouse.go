package model

import (
	tea "github.com/charmbracelet/bubbletea"

	"bookscope/internal/shown"
	"bookscope/keymap"
	"bookscope/views"
)

// drag is a press on a parameter that has not been released.
type drag struct {
	slider views.Rect // that the value follows, if the press was on one
	x      int        // otherwise each column from here is a key press

	changed bool // so that one undo takes back the whole drag
}

// mouseMode asks the terminal for the mouse, or gives it back, if that has changed.
func (m *Model) mouseMode() tea.Cmd {
	if m.mouseAsked == m.options.Mouse {
		return nil
	}
	if m.mouseAsked = m.options.Mouse; m.mouseAsked {
		return tea.EnableMouseCellMotion
	}
	return tea.DisableMouse
}

func (m *Model) toggleMouse() {
	m.options.Mouse, m.drag, m.message = !m.options.Mouse, nil, "The mouse is on."
	if !m.options.Mouse {
		m.message = "The mouse is off, so text can be selected. " + m.keyFor(keymap.Mouse) + " turns it on."
	}
}

func (m *Model) mouse(msg tea.MouseMsg) {
	wheel := map[tea.MouseButton]int{tea.MouseButtonWheelUp: 1, tea.MouseButtonWheelDown: -1}[msg.Button]
	switch {
	case !m.options.Mouse || m.prompt != nil:
	case msg.Action == tea.MouseActionRelease:
		m.drag = nil
	case msg.Action == tea.MouseActionMotion:
		m.dragTo(msg.X)
	case m.helpPage > 0:
		m.helpPage = 0
	case wheel != 0 && m.menu != nil:
		m.menu.move(-wheel)
	case wheel != 0 || msg.Button == tea.MouseButtonLeft && !m.click(m.frame.Hit(msg.X, msg.Y)):
		m.message, m.drag = "", nil
		m.press(msg, wheel)
	}
}

// click answers a click on the menu, the lattice or the map, and reports whether it was one.
func (m *Model) click(hit shown.Hit) bool {
	m.message, m.walk = "", nil
	switch {
	case hit.Target == shown.MenuEntry:
		m.pick(hit.Row)
	case m.menu != nil:
		m.menu = nil
	case hit.Target == shown.Tick && m.book.record == nil:
		m.clickTick(hit.Column)
	case hit.Target == shown.MapCell:
		m.goTo(hit.Column, hit.Row)
	default:
		return false
	}
	return true
}

// press answers a click or a turn of the wheel on a parameter or a panel.
func (m *Model) press(msg tea.MouseMsg, wheel int) {
	layout := views.Arrange(&m.frame)
	for _, slot := range layout.Slots {
		if !slot.Rect.Contains(msg.X, msg.Y) {
			continue
		}
		if m.chosen = slot.Param; wheel != 0 {
			m.nudge(slot.Param, wheel)
			return
		}
		if m.drag = (&drag{x: msg.X}); slot.Slider.Contains(msg.X, msg.Y) {
			m.drag.slider = slot.Slider
		}
		return
	}
	for i, r := range layout.Panels {
		switch panel := views.Panel(i); {
		case !r.Contains(msg.X, msg.Y):
		case wheel == 0:
			m.focus = panel
		case panel == plotPanel && !m.zoomed:
			m.changePlot(-wheel)
		case panel == plotPanel || panel == views.ParamsPanel:
			m.sideways(wheel)
		default:
			m.changeSpeed(wheel)
		}
	}
}

func (m *Model) dragTo(x int) {
	d, q := m.drag, m.chosen
	switch {
	case d == nil:
	case d.slider.W > 0:
		p := m.book.params
		m.set(q, q.With(p, q.At(p, float64(x-d.slider.X)/float64(d.slider.W-1))))
	default:
		for d.x != x {
			dir := max(-1, min(1, x-d.x))
			m.nudge(q, dir)
			d.x += dir
		}
	}
}
