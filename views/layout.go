package views

// Layout says where each part of a frame goes. A part with no rows is not shown.
type Layout struct {
	TooSmall bool
	Single   bool // one panel at a time
	Panels   [Panels]Rect
	Slots    []Slot

	status, numbers, caption, alarms, strip, message, footer, scene Rect
}

// Arrange lays a frame out. It reads no results, only sizes, modes and parameters.
func Arrange(f *Frame) Layout {
	if f.Width < 40 || f.Height < 10 {
		return Layout{TooSmall: true}
	}
	small, large := f.Width < 80 || f.Height < 24, f.Width >= 120 && f.Height >= 38
	l, rest := Layout{Single: small || f.Zoomed}, Rect{0, 0, f.Width, f.Height}
	l.status = rest.cutTop(1)
	if f.Scene != nil {
		l.scene = rest.cutBottom(min(f.Scene.height(f), rest.H-4))
	} else {
		l.footer, l.message = rest.cutBottom(1), rest.cutBottom(1)
	}

	boxed := l.Single && f.Focus == ParamsPanel || !l.Single && large
	switch {
	case boxed || f.Zoomed && f.Focus == PlotPanel:
	case small:
		l.strip = rest.cutBottom(1)
	default:
		l.strip = rest.cutBottom(stripRows(f))
	}
	if l.alarms = rest.cutBottom(min(len(f.Alarms), rest.H-4)); l.alarms.H == 0 && !l.Single && !large && f.Scene == nil {
		l.caption = rest.cutBottom(1)
	}

	if l.Single {
		l.Panels[f.Focus] = rest
	} else {
		l.dashboard(rest, f, large)
	}
	if boxed {
		l.Slots = gridSlots(f, l.Panels[ParamsPanel].inside())
	} else {
		l.Slots = stripSlots(f, l.strip)
	}
	return l
}

func (l *Layout) dashboard(rest Rect, f *Frame, large bool) {
	l.Panels[BookPanel] = rest.cutTop(max(5, min(14, (f.Height-4)/4)))
	left := rest.cutLeft(rest.W * 9 / 20)
	if large {
		l.Panels[ParamsPanel] = left.cutBottom(2 + max(numberRows-2, (len(f.Rows)+1)/2))
		if left.H >= 22 {
			l.numbers = left.cutBottom(2 + numberRows)
		}
	}
	l.Panels[HistoryPanel], l.Panels[PlotPanel] = left, rest
}
