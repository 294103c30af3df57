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
	Touch         bool // targets are spaced for a thumb, and the Hints are left to the front end

	Status  Status
	Market  Market
	Book    Book
	Marks   []chart.Event // oldest first
	Trading Trading
	History History

	// The plot panel shows the first of Map, Table and Curves that is set, or else Plot of the Sources.
	Map      *chart.Map
	Table    *chart.Table
	Curves   *chart.Plot
	Sources  *chart.Sources // also gives the parameters
	Plot     chart.Kind
	Progress string  // of the run behind the plot
	Cursor   float64 // the x that a zoomed plot reads off

	Rows   []*sim.Param // the parameters on show
	Chosen *sim.Param
	Typing *Typing

	Notice  string // a line that stays, such as the misfit to a record
	Alarms  []string
	Message string          // the answer to the latest key, in place of Tip
	Tip     string          // in place of the chosen parameter's meaning
	Named   []keymap.Action // whose keys Message, Notice or a table names
	Hints   []Hint

	Lesson   *Lesson
	Prompt   *Prompt
	Menu     *Menu
	HelpPage int // from 1, or 0 while help is closed

	// These are other ways to set some of the above, kept for the programs that use them.
	Scene  *Scene
	Extras extras
}

// Market says what kind of book is on screen. Its zero value is the model of the frame's parameters.
type Market struct {
	sim.Traits
	Cancels   bool    // an order that goes without a trade was cancelled
	Imbalance float64 // shown if the parameters feed it back

	// These are set for a record.
	Name, Clock string
	Price       func(ticks float64) string
	Alone       bool // the model beside it has not been fitted or tuned, and takes little room
}

// Trading is the user's part in the book.
type Trading struct {
	Orders  []chart.Order
	Summary []string // of the account, the weightiest first; none before the first order
	Size    int64    // of a market order, if it is to be shown
	Aiming  bool     // the tick of a limit order is being chosen
	Aim     int64
}

// Follow moves the windows of the book and the history, and returns the number
// of cells that Book.Cells must then have.
func (f *Frame) Follow() (cells int) {
	whole, panels := f.whole(), Arrange(f).Panels
	if r := panels[HistoryPanel]; r.H > 0 {
		f.History.follow(r, whole.hasTrend(), whole.hasSpread())
	}
	if r := panels[BookPanel]; r.H > 0 {
		f.Book.Window, cells = followBook(whole, r)
	}
	return cells
}

// traits are those of the market on screen.
func (f *Frame) traits() sim.Traits {
	if f.Market.Name == "" {
		return f.Sources.Params.Traits()
	}
	return f.Market.Traits
}

// Render draws a frame as text. It is never wider or taller than asked.
func Render(f *Frame) string { return draw(f).String() }

// Draw gives set every cell of a frame. The second cell of a wide character has
// glyph 0. A colour's top byte is 0 for the terminal's own, 1 or 2 for one of 16
// or 256 by number, and 3 for red, green and blue. Bit n of look is SGR attribute n.
func Draw(f *Frame, set func(x, y int, glyph rune, ink, paper, look uint32)) {
	screen := draw(f)
	screen.hand(set)
	spare.Put(screen.canvas)
}

func draw(f *Frame) area {
	f = f.whole()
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
	if plot := screen.at(l.Panels[PlotPanel]); plot.H > 0 {
		plot.button(1, plot.titleEnd(), 0, keymap.NextPlot)
	}
	drawParams(screen, f, l)
	drawAlarms(screen.at(l.alarms), f)
	notice := screen.at(l.notice.inset(1, 0))
	notice.lines(notice.within(f.Notice, notice.H), realInk)
	for y := range notice.H {
		notice.link(y, f)
	}
	if !drawMessage(screen.at(l.message), f, l.footer) {
		drawHints(screen.at(l.footer.inset(1, 0)), f.Hints)
	}
	if f.Lesson != nil {
		drawScene(box{area: screen.at(l.scene)}, f)
	}
	if f.HelpPage > 0 {
		drawHelp(screen, f)
	}
	if f.Menu != nil {
		drawMenu(screen, f)
	}
	return screen
}

func (f *Frame) look(p Panel, l Layout) look {
	switch scene := f.Lesson; {
	case l.Single:
	case scene != nil && scene.Point == partNames[p]:
		return pointedAt
	case scene == nil && f.Focus == p:
		return focused
	}
	return ordinary
}
