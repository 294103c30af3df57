// Package shown describes what the screen shows beyond the exported parts of a
// views.Frame. The model fills it in, and the views draw it.
package shown

import (
	"bookscope/internal/study/parammap"
	"bookscope/sim"
	"bookscope/sim/chart"
)

// Extras goes with one frame. Its zero value is the exclusion model and no more.
type Extras struct {
	Market  Market
	Marks   []Mark
	Trading Trading

	// At most one of these takes the place of the frame's kind of plot.
	Plot  *chart.Plot
	Map   *Map
	Table *Table

	Notice string // a line that stays, such as the misfit to a record
	Menu   *Menu
	Prompt *Prompt
	Scene  *Scene
}

// Look is a choice of colours and glyphs.
type Look struct {
	Theme   string
	ASCII   bool
	Console bool // only the glyphs of the Linux console
	Lines   bool // curves are drawn in box lines and not in Braille
}

// Market says what kind of book is on screen.
type Market struct {
	sim.Traits
	Cancels   bool    // an order that goes without a trade was cancelled
	Imbalance float64 // shown if the parameters feed it back

	// These are set for a record.
	Name, Clock string
	Price       func(ticks float64) string
}

// Mark is a recent event on the lattice.
type Mark struct {
	sim.Event
	Age  int // from 0, and under Ages
	Mine bool
}

// Ages is the number of stages in which a mark fades.
const Ages = 3

// Order is one of the user's resting orders.
type Order struct {
	Side  sim.Side
	Price int64
}

// Trading is the user's part in the book.
type Trading struct {
	Orders  []Order
	Summary []string // of the account, the weightiest first; none before the first order
	Aiming  bool     // the tick of a limit order is being chosen
	Aim     int64
}

// Column is what the history knows of a column besides its orders.
type Column struct {
	Path   []int64    // the price after each half of its steps
	Sizes  [2][]int64 // of each side's orders, where a tick may hold many
	Wall   bool
	Orders []Order // the user's
	Paid   int64   // the price of the user's last trade
	Traded bool
}

// Map is a map of two parameters, with a cursor if Aiming.
type Map struct {
	*parammap.Map
	Aiming      bool
	Column, Row int
}

// Table is a page of numbers. Its first row is the heading.
type Table struct {
	Title   string
	Reading chart.Reading
	Rows    [][]string
	Notes   []string
	More    string // how to see what does not fit
}

// Entry is a line of the menu.
type Entry struct{ Group, Name, Keys, About string }

// Menu is the entries that match what has been typed.
type Menu struct {
	Prompt
	Entries []Entry
	Chosen  int
}

// Prompt is a line that is being typed.
type Prompt struct {
	Label, Text string
	Cursor      int // in runes
}

// Hit is what lies under the mouse.
type Hit struct {
	Target      Target
	Column, Row int // of the lattice, the map or the menu
}

// Target is a kind of thing that can be clicked.
type Target int

// The targets.
const (
	Nothing Target = iota
	Tick
	MapCell
	MenuEntry
)
