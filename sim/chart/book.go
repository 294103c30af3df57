package chart

import (
	"time"

	"bookscope/sim"
)

// Order is one of a user's resting orders.
type Order struct {
	Side  sim.Side
	Price int64
}

// Event is something that has just happened in the book, and is still marked there.
type Event struct {
	sim.Event
	Age  int // from 0, and under Ages
	Mine bool
}

// Ages is the number of stages in which the mark of an event fades.
const Ages = 3

// Column sums up some consecutive steps, and holds the book as they left it.
type Column struct {
	Orders    [2][]int64 // the nearest of each side, best first
	More      [2]bool    // the side goes on beyond them
	Low, High int64      // of the trades; Low > High if there were none
	Spread    int64      // the widest
	Up, Down  int64      // steps in each direction of the trend
	Change    string     // what the user changed
	Replay    *Replay    // nil in a model

	Extras struct {
		Path   []int64    // the price after each half of its steps
		Sizes  [2][]int64 // of each side's orders, where a tick may hold many
		Wall   bool
		Orders []Order // the user's
		Paid   int64   // the price of the user's last trade
		Traded bool
	}
}

// Replay is what a record adds to a column.
type Replay struct {
	Step    int64     // the last
	Time    time.Time // of that step, from the year 1 if the record has no dates
	Clocked bool      // the record has times
	Lot     float64   // the file's size for each 1 in Sizes

	// Trades are summed up by the side that was taken, so purchases are under Asks.
	Trades [2]struct {
		N     int64
		Size  float64 // in all; 0 if the file does not say
		Price float64 // their mean, by size if that is known
	}
}
