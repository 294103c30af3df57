// Package views draws the screen: pure functions from a snapshot to text, with
// a file to each panel.
package views

import (
	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/sim/chart"
)

// Panel is one of the parts of the screen that can have the focus.
type Panel int

// The panels, in the order in which the focus goes round.
const (
	PlotPanel Panel = iota
	BookPanel
	HistoryPanel
	ParamsPanel
	Panels // their number
)

// Frame is a snapshot of everything on screen.
type Frame struct {
	Width, Height int
	Theme         *Theme
	Keys          *keymap.Map
	Focus         Panel
	Zoomed        bool
	HelpPage      int // from 1, or 0 while help is closed

	Status  Status
	Book    Book
	History History

	Sources  *chart.Sources // also gives the parameters
	Plot     chart.Kind
	Progress string  // of the run behind the plot
	Cursor   float64 // the x that a zoomed plot reads off

	Rows   []*sim.Param // the parameters on show
	Chosen *sim.Param
	Typing *Typing

	Message string // the answer to the latest key, in place of the chosen parameter's meaning
	Alarms  []string
	Scene   *Scene // during the tour
}

// Render draws a frame. It is never wider or taller than asked.
func Render(f *Frame) string {
	screen, l := newCanvas(f.Theme, f.Width, f.Height), Arrange(f)
	if l.TooSmall {
		screen.paragraph(0, "bookscope needs 40×10. Enlarge the window, or quit with "+f.Keys.Label(keymap.Quit)+".", plain)
		return screen.String()
	}
	drawStatus(screen.at(l.status), f)
	plot := f.Sources.Plot(f.Plot)
	for panel, r := range l.Panels {
		if r.H == 0 {
			continue
		}
		b := box{area: screen.at(r), look: f.look(Panel(panel), l)}
		switch Panel(panel) {
		case PlotPanel:
			drawPlotPanel(b, f, &plot, l.caption.H == 0)
		case BookPanel:
			drawBook(b, f)
		case HistoryPanel:
			drawHistory(b, f)
		case ParamsPanel:
			b.draw("Parameters", f.Keys.Label(keymap.Variants)+" variants", "")
		}
	}
	drawParams(screen, f, l)
	drawNumbers(box{area: screen.at(l.numbers)}, f)
	screen.at(l.caption).line(1, 0, plot.Caption, faint)
	drawAlarms(screen.at(l.alarms), f)
	drawMessage(screen.at(l.message), f)
	drawFooter(screen.at(l.footer), f, l)
	if f.Scene != nil {
		drawScene(box{area: screen.at(l.scene), look: focused}, f)
	}
	if f.HelpPage > 0 {
		drawHelp(screen, f)
	}
	return screen.String()
}

func (f *Frame) look(p Panel, l Layout) look {
	switch {
	case l.Single:
		return ordinary
	case f.Scene != nil && f.Scene.Panel == p:
		return pointedAt
	case f.Scene == nil && f.Focus == p:
		return focused
	}
	return ordinary
}
