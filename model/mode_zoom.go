package model

import (
	"bookscope/keymap"
	"bookscope/sim/chart"
	"bookscope/views"
)

// zoom gives the chosen panel the whole screen. The arrows then move a cursor over
// a plot or a map, or turn a table to its words.
type zoom struct {
	passive
	notesOnly bool
}

func (m *Model) setZoom(on bool) {
	if z := find[*zoom](m.modes); !on {
		m.pop(z)
	} else if z == nil {
		m.push(new(zoom))
	}
}

// zoomedPlot returns the zoom if it is of the plot panel.
func (m *Model) zoomedPlot() *zoom {
	if m.focus != views.PlotPanel {
		return nil
	}
	return find[*zoom](m.modes)
}

// exploreMap opens the map large, or leaves it.
func (m *Model) exploreMap() {
	if m.zoomedPlot() != nil && m.live.Result().Map != nil {
		m.setZoom(false)
	} else if m.live.ShowMap() {
		m.focus = views.PlotPanel
		m.setZoom(true)
	}
}

// moves are the ways of the arrows: to the right, and up.
var moves = map[keymap.Action][2]int{keymap.Lower: {-1, 0}, keymap.Raise: {1, 0}, keymap.Next: {0, -1}, keymap.Previous: {0, 1}}

func (z *zoom) key(m *Model, k key) bool {
	move, isArrow := moves[k.action]
	if m.focus != views.PlotPanel {
		return false
	}
	switch r := m.live.Result(); {
	case !isArrow && k.action != keymap.Type:
		return r.Map != nil && k.action != keymap.Undo && k.action != keymap.Redo && find[*visit](m.modes) == nil && m.guard(k, "the map has the cursor")
	case !isArrow && r.Table != nil && r.Table.Action != "":
		m.act(keymap.Action(r.Table.Action))
	case r.Map != nil && isArrow:
		m.live.Survey.Move(move[0], move[1])
	case r.Map != nil:
		m.live.GoTo(r.Map.Column, r.Map.Row)
	case move[0] == 0:
		return false
	default:
		z.sideways(m, r.Plot, move[0])
	}
	return true
}

func (z *zoom) sideways(m *Model, plot *chart.Plot, dir int) {
	if plot == nil {
		z.notesOnly = dir > 0
	} else if x, ok := plot.Stop(m.cursor, dir); ok {
		m.cursor = x
	}
}

func (z *zoom) click(m *Model, c click) bool {
	if c.wheel == 0 || m.focus != views.PlotPanel {
		return false
	}
	z.sideways(m, m.frame.Curves, c.wheel)
	return true
}

func (z *zoom) hints(m *Model) []views.Hint {
	back := m.hint("back", 0, keymap.Zoom)
	switch f := &m.frame; {
	case f.Lesson != nil:
		return []views.Hint{m.hint("back to the scene", 0, keymap.Close)}
	case m.focus == views.PlotPanel && f.Table != nil && f.Table.Offer != "":
		return m.andAlways(m.hint(f.Table.Offer, 0, keymap.Type), m.pauseHint(), back)
	case m.focus != views.PlotPanel || f.Table != nil:
		return m.usualHints(back)
	case f.Map != nil:
		return m.andAlways(m.hint("cursor", 0, arrows...), m.hint("go there", 0, keymap.Type), back)
	}
	return m.andAlways(m.hint("cursor", 2, keymap.Lower, keymap.Raise), m.hint("plots", 5, keymap.NextPlot), m.hint("pin", 6, keymap.Pin), back)
}

func (z *zoom) show(m *Model, f *views.Frame) {
	f.Zoomed = true
	if m.focus != views.PlotPanel {
		return
	}
	f.Tip = chart.Describe(f.Sources.Params)
	if f.Map != nil {
		f.Map.Aiming, f.Tip = true, "This cell has "+m.live.Survey.Value.Describe(f.Map.Column, f.Map.Row)
	}
	switch t := f.Table; {
	case t == nil:
	case t.Notes == nil:
		t.More = "enlarge the window for the rest"
	case z.notesOnly:
		t.Rows, t.More = nil, "enlarge the window for the rest"
	default:
		t.More = keyFor(keymap.Raise) + " shows all the words, and " + keyFor(keymap.Lower) + " comes back"
	}
}
