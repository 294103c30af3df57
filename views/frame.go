// Package views draws the screen: pure functions from a snapshot to text, with
// a file to each panel.
package views

import (
	"bookscope/internal/shown"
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

// partNames are the panels' names in a lesson.
var partNames = [Panels]string{shown.Plot, shown.Book, shown.History, "parameters"}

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
	Scene   *Scene // a stop of a tour, with every panel on show

	Extras shown.Extras
}

// Follow moves the windows of the book and the history, and returns the number
// of cells that Book.Cells must then have.
func (f *Frame) Follow() (cells int) {
	panels := Arrange(f).Panels
	if r := panels[HistoryPanel]; r.H > 0 {
		f.History.follow(r, f.hasTrend(), f.hasSpread())
	}
	if r := panels[BookPanel]; r.H > 0 {
		cells = followBook(f, r)
	}
	return cells
}

// Hit returns what lies at a cell of the screen, apart from panels and parameters.
func (f *Frame) Hit(x, y int) shown.Hit {
	panels := Arrange(f).Panels
	switch book := shapeBook(f, panels[BookPanel]); {
	case f.Extras.Menu != nil:
		return menuHit(f, x, y)
	case book.lattice.Contains(x, y):
		return shown.Hit{Target: shown.Tick, Column: (x - book.lattice.X) / book.pitch}
	case f.Extras.Map != nil:
		return mapHit(f, panels[PlotPanel], x, y)
	}
	return shown.Hit{}
}

// traits are those of the market on screen.
func (f *Frame) traits() sim.Traits {
	if f.Extras.Market.Name == "" {
		return f.Sources.Params.Traits()
	}
	return f.Extras.Market.Traits
}

// Render draws a frame as text. It is never wider or taller than asked.
func Render(f *Frame) string { return draw(f).String() }

// Draw gives set every cell of a frame. The second cell of a wide character has
// glyph 0. A colour's top byte is 0 for the terminal's own, 1 or 2 for one of 16
// or 256 by number, and 3 for red, green and blue. Bit n of look is SGR attribute n.
func Draw(f *Frame, set func(x, y int, glyph rune, ink, paper, look uint32)) { draw(f).hand(set) }

func draw(f *Frame) area {
	f = f.withScene()
	screen, l := newCanvas(f.Theme, f.Width, f.Height), Arrange(f)
	if l.TooSmall {
		screen.paragraph(0, "bookscope needs 40×10. Enlarge the window, or quit with "+f.Keys.Label(keymap.Quit)+".", plain)
		return screen
	}
	drawStatus(screen.at(l.status), f)
	for panel, r := range l.Panels {
		if r.H > 0 {
			[Panels]func(box, *Frame){drawPlotPanel, drawBook, drawHistory, drawParamsPanel}[panel](box{screen.at(r), f.look(Panel(panel), l)}, f)
		}
	}
	drawParams(screen, f, l)
	drawAlarms(screen.at(l.alarms), f)
	screen.at(l.notice).line(1, 0, f.Extras.Notice, realInk)
	if rest := drawMessage(screen.at(l.message), f, l.footer.H > 0); rest != "" {
		screen.at(l.footer).line(1, 0, rest, strong)
	} else {
		drawFooter(screen.at(l.footer), f, l)
	}
	if f.Extras.Scene != nil {
		drawScene(box{area: screen.at(l.scene)}, f)
	}
	if f.HelpPage > 0 {
		drawHelp(screen, f)
	}
	if f.Extras.Menu != nil {
		drawMenu(screen, f)
	}
	return screen
}

func (f *Frame) look(p Panel, l Layout) look {
	switch scene := f.Extras.Scene; {
	case l.Single:
	case scene != nil && scene.Point == partNames[p]:
		return pointedAt
	case scene == nil && f.Focus == p:
		return focused
	}
	return ordinary
}
