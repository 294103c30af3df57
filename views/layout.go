package views

import "slices"

// Layout says where each part of a frame goes. A part with no rows is not shown.
type Layout struct {
	TooSmall bool
	Single   bool // one panel at a time
	Panels   [Panels]Rect
	Slots    []Slot

	status, notice, alarms, strip, slider, message, footer, scene Rect
}

// Arrange lays a frame out. It reads no results, only sizes, modes and parameters.
func Arrange(f *Frame) Layout {
	if f.Width < 40 || f.Height < 10 {
		return Layout{TooSmall: true}
	}
	f = f.whole()
	scene := f.Lesson
	narrow, low := f.Width < 80, f.Height < 24
	large := f.Width >= 120 && f.Height >= 38 && (scene == nil || scene.Show == nil) && !f.Market.Alone
	l, rest := Layout{Single: low || f.Zoomed}, Rect{0, 0, f.Width, f.Height}
	l.status = rest.cutTop(1 + count(narrow && !low))
	if scene != nil {
		l.scene = rest.cutBottom(min(sceneHeight(f), rest.H-5))
	} else if !f.Touch {
		l.footer = rest.cutBottom(1)
	}
	lines := 1 + count(narrow && f.Height >= 30 || f.Touch && scene == nil) // of a text
	l.message = rest.cutBottom(lines)

	boxed := (l.Single || narrow) && f.Focus == ParamsPanel || !l.Single && large
	if !boxed && len(f.Rows) > 0 && (!f.Zoomed || f.Focus != PlotPanel) {
		l.slider = rest.cutBottom(2 * count(f.Touch && !low && slices.Contains(f.Rows, f.Chosen)))
		l.strip = rest.cutBottom(min(stripRows(f), 1+count(f.Height >= 32 && !f.Market.Alone)))
	}
	l.alarms = rest.cutBottom(min(len(alarmLines(f)), rest.H-4))
	l.notice = rest.cutBottom(min(len(f.Theme.wrap(f.Notice, f.Width-2)), 1+count(narrow && !low), rest.H-4))

	switch {
	case l.Single:
		l.Panels[f.Focus] = rest
	case narrow:
		l.stack(rest, f)
	default:
		l.dashboard(rest, f, large)
	}
	if boxed {
		l.Slots = listSlots(f, l.Panels[ParamsPanel].inside())
	} else {
		l.Slots = stripSlots(f, l.strip, l.slider)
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
	case !shows(PlotPanel), f.Market.Alone && f.Focus != PlotPanel && f.Width < 120:
		l.Panels[HistoryPanel] = rest
	case !shows(HistoryPanel):
		l.Panels[PlotPanel] = rest
	default:
		share := 19 // of 40
		if f.Market.Alone && f.Focus != PlotPanel {
			share = 27
		}
		left := rest.cutLeft(rest.W * share / 40)
		if large {
			l.Panels[ParamsPanel] = left.cutBottom(2 + min(len(f.Rows), left.H/3))
		}
		l.Panels[HistoryPanel], l.Panels[PlotPanel] = left, rest
	}
}

// stack puts the book over the plot, or over the panel that has the focus. The
// history goes between them if a lesson asks for it, or if there is room.
func (l *Layout) stack(rest Rect, f *Frame) {
	shows := func(p Panel) bool { return f.Lesson.Shows(partNames[p]) }
	last, asked := f.Focus, f.Lesson != nil && f.Lesson.Show != nil
	if last == BookPanel || !shows(last) || asked {
		last = []Panel{BookPanel, HistoryPanel, PlotPanel, PlotPanel}[count(shows(HistoryPanel))+2*count(shows(PlotPanel))]
	}
	if last != BookPanel && shows(BookPanel) && rest.H >= 11 {
		l.Panels[BookPanel] = rest.cutTop(5 + f.accountRows())
	}
	if last == PlotPanel && shows(HistoryPanel) && (rest.H >= 25 || asked && rest.H >= 18) {
		l.Panels[HistoryPanel] = rest.cutTop(rest.H * 3 / 8)
	}
	l.Panels[last] = rest
}
