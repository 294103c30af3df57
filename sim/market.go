package sim

// Market is an order book that can be stepped, watched and copied: a model, or
// a record. The timeline, long runs, statistics and views use nothing else.
type Market interface {
	// Run takes n steps and appends them to b, which must have room. The run
	// does not depend on how its steps are split between calls.
	Run(b *Block, n int)
	// Trace takes one step as Run does, and returns its events in order. They
	// are valid until the market next changes.
	Trace(b *Block) []Event

	Now() State
	// Count returns the number of a side's orders at prices from lo to hi.
	Count(s Side, lo, hi int64) int64
	// Nearest appends at most limit of a side's occupied ticks, best first, and
	// reports whether the side goes on beyond them.
	Nearest(prices []int64, s Side, limit int) (_ []int64, more bool)
	// CountBids adds the bids to o.
	CountBids(o *Octaves)

	// Copy returns a market that will run as this one would.
	Copy() Market
	Traits() Traits
}

// State is a market between two steps. Always Bid < Ask: an empty side, which
// Count tells, has a stand-in.
type State struct {
	Time           int64
	Bid, Ask, Last int64
	Trend          int // the sign of Traits.Trend, or 0
	Stored         int // orders in memory, which is what a Copy costs

	// Imbalance is (bids − asks)/(bids + asks), in an exclusion book with η > 0.
	Imbalance float64
}

// Traits say what a market has and what it lacks.
type Traits struct {
	Trend  string // what its trend is the sign of: "σ", "drift", or "" for none
	Stacks bool   // a tick may hold many orders
	Length int64  // the steps that it has, or 0 for no end

	NoTrades bool // so Last means nothing
	NoQuotes bool // a side may be empty, so Bid and Ask are not to be measured
	NoDepth  bool // only the best quotes are known
}

// Tunable is a market that has parameters.
type Tunable interface {
	Market
	Params() Params
	// Set changes the parameters between two steps, and keeps what it can of the
	// book. They must be valid, and of the same model.
	Set(p Params)
}

// Now returns the engine's state.
func (e *Engine) Now() State {
	return State{Time: e.time, Bid: e.Bid(), Ask: e.Ask(), Last: e.last, Trend: e.Trend(), Stored: e.Stored(), Imbalance: e.imbalance()}
}

// Copy is Clone, as a Market.
func (e *Engine) Copy() Market { return e.Clone() }

// Traits returns the traits of the parameters in force.
func (e *Engine) Traits() Traits { return e.params.Traits() }
