package sim

import "slices"

// Fleeting orders are bookscope's variant, not the paper's: a deposit that rests
// inside the spread is, with chance f, withdrawn when the next step begins.
//
// Each side keeps the ranks of this step's fleeting orders, ascending. A mark can
// outlive its order, so it is dropped before another order can take that tick: by
// a deposit in front, a refill, an order from outside or a change of parameters.

// markIfFleeting is called just before a deposit improves a side to rank.
func (e *Engine) markIfFleeting(s Side, rank int64) {
	marks := e.fleeting[s]
	for len(marks) > 0 && marks[len(marks)-1] > e.sides[s].best { // it has traded
		marks = marks[:len(marks)-1]
	}
	if uniform(e.source.Uint64()) < e.params.Fleeting {
		marks = append(marks, rank)
	}
	e.fleeting[s] = marks
}

func (e *Engine) anyFleeting() bool { return len(e.fleeting[Bids])|len(e.fleeting[Asks]) != 0 }

// withdrawFleeting cancels the fleeting orders that are still there, best first.
func (e *Engine) withdrawFleeting() {
	for s := Bids; s <= Asks; s++ {
		for n := len(e.fleeting[s]); n > 0; n = len(e.fleeting[s]) {
			rank := e.fleeting[s][n-1]
			e.fleeting[s] = e.fleeting[s][:n-1]
			e.withdraw(s, rank)
		}
	}
}

// dropStaleMarks forgets the fleeting orders that have gone.
func (e *Engine) dropStaleMarks() {
	for s := range e.fleeting {
		e.fleeting[s] = slices.DeleteFunc(e.fleeting[s], func(rank int64) bool { return !e.sides[s].holds(rank) })
	}
}
