package views

import "slices"

// Layout says where each part of a frame goes. A part with no rows is not shown.
type Layout struct {
	TooSmall bool
	Single   bool // one panel at a time
	Panels   [Panels]Rect
	Slots    []Slot

	status, notice, alarms, strip, message, footer, scene Rect
}

// Arrange lays a frame out. It reads no results, only sizes, modes and parameters.
func Arrange(f *Frame) Layout {
	if f.Width < 40 || f.Height < 10 {
		return Layout{TooSmall: true}
	}
	f = f.whole()
	scene := f.Lesson
	small, large := f.Width < 80 || f.Height < 24, f.Width >= 120 && f.Height >= 38 && (scene == nil || scene.Show == nil)
	l, rest := Layout{Single: small || f.Zoomed}, Rect{0, 0, f.Width, f.Height}
	l.status = rest.cutTop(1)
	if scene != nil {
		l.scene = rest.cutBottom(min(sceneHeight(f), rest.H-5))
	} else {
		l.footer = rest.cutBottom(1)
	}
	l.message = rest.cutBottom(1)

	boxed := l.Single && f.Focus == ParamsPanel || !l.Single && large
	if !boxed && len(f.Rows) > 0 && (!f.Zoomed || f.Focus != PlotPanel) {
		l.strip = rest.cutBottom(min(stripRows(f), 1+count(f.Height >= 32 && !small)))
	}
	l.alarms = rest.cutBottom(min(len(alarmLines(f)), rest.H-4))
	l.notice = rest.cutBottom(min(count(f.Notice != ""), rest.H-4))

	if l.Single {
		l.Panels[f.Focus] = rest
	} else {
		l.dashboard(rest, f, large)
	}
	if boxed {
		l.Slots = listSlots(f, l.Panels[ParamsPanel].inside())
	} else {
		l.Slots = stripSlots(f, l.strip)
	}
	return l
}

// dashboard puts the book across the top, and the history beside the plot.
func (l *Layout) dashboard(rest Rect, f *Frame, large bool) {
	shows := func(p Panel) bool { return f.Lesson.Shows(partNames[p]) }
	if !slices.ContainsFunc([]Panel{HistoryPanel, PlotPanel}, shows) {
		l.Panels[BookPanel] = rest
		return
	}
	if shows(BookPanel) {
		rows := 5
		if f.Height >= 34 {
			rows = min(12, f.Height/5+1)
		}
		l.Panels[BookPanel] = rest.cutTop(rows + count(f.Trading.Summary != nil && rows == 5))
	}
	switch {
	case !shows(PlotPanel):
		l.Panels[HistoryPanel] = rest
	case !shows(HistoryPanel):
		l.Panels[PlotPanel] = rest
	default:
		left := rest.cutLeft(rest.W * 19 / 40)
		if large {
			l.Panels[ParamsPanel] = left.cutBottom(2 + min(len(f.Rows), left.H/3))
		}
		l.Panels[HistoryPanel], l.Panels[PlotPanel] = left, rest
	}
}
