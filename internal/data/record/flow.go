package record

import (
	"math"
	"slices"

	"bookscope/internal/text"
	"bookscope/sim"
	"bookscope/sim/stats"
)

// Flow is what happened to orders: the events that the model's parameters stand for.
type Flow []FlowCount

// FlowCount is one kind of event. Its estimate is per step, but for FleetingShare.
type FlowCount struct {
	Name  stats.Name
	Label string
	Count int64
	stats.Estimate
}

// FleetingShare names the one estimate that is not per step.
const FleetingShare stats.Name = "fleeting_share"

// flowKind is a row of flowKinds.
type flowKind int

const (
	flowInside flowKind = iota
	flowAtBest
	flowBehind
	flowCancelled
	flowMarket
	flowFleeting // placed inside the spread, and cancelled by the end of the next step
	flowSteps
)

var flowKinds = [flowSteps]FlowCount{
	flowInside:    {Name: "placed_inside", Label: "placed inside the spread"},
	flowAtBest:    {Name: "placed_at_best", Label: "placed at the best"},
	flowBehind:    {Name: "placed_behind", Label: "placed behind the best"},
	flowCancelled: {Name: "cancellations", Label: "cancellations"},
	flowMarket:    {Name: "market_orders", Label: "market orders"},
	flowFleeting:  {Name: FleetingShare, Label: "fleeting share of those inside"},
}

// flowCounter counts events in batches of steps, whose scatter gives the errors.
type flowCounter struct {
	batches     [16][flowSteps + 1]int64
	batch       *[flowSteps + 1]int64
	steps       int64
	fresh, last []sim.Event // the orders placed inside the spread in this step and the one before, while they rest
}

// begin starts a step, of those from 0 to steps − 1.
func (c *flowCounter) begin(step int64) {
	c.batch = &c.batches[step*int64(len(c.batches))/c.steps]
	c.batch[flowSteps]++
	c.fresh, c.last = c.last[:0], c.fresh
}

// add counts an event that met this best price on its side.
func (c *flowCounter) add(e sim.Event, best int64) {
	order := sim.Event{Side: e.Side, Price: e.Price}
	switch e.Kind {
	case sim.Placed:
		behind := rank(e.Side, e.Price) - rank(e.Side, best)
		c.batch[flowAtBest+flowKind(max(-1, min(behind, 1)))]++
		if behind < 0 {
			c.fresh = append(c.fresh, order)
		}
	case sim.Cancelled:
		c.batch[flowCancelled]++
		if c.forget(order) {
			c.batch[flowFleeting]++
		}
	case sim.Taken, sim.Crossed:
		c.batch[flowMarket]++
		c.forget(order)
	}
}

// forget reports whether an order was among the latest to be placed inside the spread.
func (c *flowCounter) forget(order sim.Event) bool {
	const reach = 64 // bounds the search in a long step of the clock
	for _, orders := range [...]*[]sim.Event{&c.fresh, &c.last} {
		from := max(0, len(*orders)-reach)
		if i := slices.Index((*orders)[from:], order); i >= 0 {
			*orders = slices.Delete(*orders, from+i, from+i+1)
			return true
		}
	}
	return false
}

// flow leaves out what a file of this many levels cannot show.
func (c *flowCounter) flow(levels int) (f Flow) {
	for kind, count := range flowKinds {
		per := flowSteps
		switch kind := flowKind(kind); {
		case kind == flowBehind && levels == 1:
			continue
		case kind == flowFleeting:
			per = flowInside
		}
		var whole, squares float64
		for _, b := range c.batches {
			count.Count += b[kind]
			whole += float64(b[per])
		}
		count.Value = float64(count.Count) / max(1, whole)
		for _, b := range c.batches {
			squares += math.Pow(float64(b[kind])-count.Value*float64(b[per]), 2)
		}
		n := float64(len(c.batches))
		count.Err = math.Sqrt(squares*n/(n-1)) / max(1, whole)
		f = append(f, count)
	}
	return f
}

// countFlow counts the messages, each against the quotes of the row before.
func (r *Record) countFlow() Flow {
	if !slices.ContainsFunc(r.messages, func(m message) bool { return m.action() == placed }) {
		return nil
	}
	c, row := flowCounter{steps: r.Rows()}, 0
	for step, shown := range r.steps {
		c.begin(int64(step))
		for ; row <= int(shown); row++ {
			e, ok := r.event(row)
			if !ok || r.continuesTrade(row) {
				continue
			}
			best := r.quotes[e.Side][max(0, row-1)]
			if math.IsNaN(best) { // any order improves on an empty side
				best = float64(e.Price + rank(e.Side, 1))
			}
			c.add(e, int64(best))
		}
	}
	return c.flow(r.Levels)
}

// continuesTrade reports a further fill of one market order: a trade at the same instant as the last, on the same side.
func (r *Record) continuesTrade(row int) bool {
	if r.messages[row].action() != traded || !r.times.HasClock() {
		return false
	}
	for before := row - 1; before >= 0 && r.times.Keys[before] == r.times.Keys[row]; before-- {
		if m := r.messages[before]; m.action() != hiddenTrade && m.action() != other {
			return m == r.messages[row]
		}
	}
	return false
}

// FlowOf runs a model, and counts what a file with this record's levels would show of it. An order
// that crosses the spread counts as a market order, as it does in a file. One that is blocked never rests, so is not counted.
func (r *Record) FlowOf(m sim.Market, steps int64) Flow {
	c, block := flowCounter{steps: steps}, new(sim.Block)
	var seen [2][]int64 // each side's levels
	for step := range steps {
		var more [2]bool
		for side := range seen {
			seen[side], more[side] = m.Nearest(seen[side][:0], sim.Side(side), r.Levels)
		}
		now := m.Now()
		best := [...]int64{sim.Bids: now.Bid, sim.Asks: now.Ask}
		c.begin(step)
		block.N = 0
		for _, e := range m.Trace(block) {
			levels := seen[e.Side]
			full := more[e.Side] || len(levels) == r.Levels
			if e.Kind == sim.Taken || e.Kind == sim.Crossed || !full || rank(e.Side, e.Price) <= rank(e.Side, levels[len(levels)-1]) {
				c.add(e, best[e.Side])
			}
		}
	}
	return c.flow(r.Levels)
}

// FlowNote says what the counts of Flow cannot include.
func (r *Record) FlowNote() string {
	if r.Levels == 1 {
		return "A file of one level shows no order that is placed or cancelled behind the best quotes."
	}
	return "The file shows no order that is placed or cancelled beyond its " + text.Count(r.Levels, "level") + "."
}
