package chart

import "bookscope/sim"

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

	Extras struct {
		Path   []int64    // the price after each half of its steps
		Sizes  [2][]int64 // of each side's orders, where a tick may hold many
		Wall   bool
		Orders []Order // the user's
		Paid   int64   // the price of the user's last trade
		Traded bool
	}
}
