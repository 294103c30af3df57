package sim

// In a packed book a step depends only on its six decisions and on whether the
// spread is 0, 1 or more, since two deposits cannot cross a spread of 2. So
// runDense looks each step up in a table and never branches. The table is
// filled by the plain step, and both paths draw the same random words: they
// give the same run, bit for bit.

// outcome is the effect of one step, packed into a word so that choosing among
// three takes no branch.
type outcome uint64

func (o outcome) widening() int64 { return int64(int8(o)) }
func (o outcome) bidMove() int64  { return int64(int8(o >> 8)) }

// tradeAt returns the price of the step's last trade, given the book before it.
func (o outcome) tradeAt(bid, spread int64) int64 {
	return bid + int64(int8(o>>16)) + spread&int64(int8(o>>24))
}

// counts returns trades + crosses<<16, which can be summed over a block.
func (o outcome) counts() int64 { return int64(o >> 32) }

// outcomeOf takes the plain step from a bid of 0.
func outcomeOf(d decisions, spread int64) outcome {
	e := &Engine{tracer: tracer{tracing: true}}
	e.fill(0, spread+1)
	e.step(d)
	var overSpread int64 // −1, as a mask, if the last trade was at an ask
	for _, ev := range e.events {
		if ev.isTrade() {
			overSpread = -int64(ev.Side)
		}
	}
	o := outcome(e.counts.Trades+e.counts.Crosses<<16) << 32
	for i, part := range [...]int64{e.Spread() - spread, e.Bid(), e.last - spread&overSpread, overSpread} {
		o |= outcome(uint8(part)) << (8 * i)
	}
	return o
}

// outcomes is indexed by min(spread, 2) and the decisions.
var outcomes = tabulate()

func tabulate() (table [3][256]outcome) {
	for spread := range table {
		row := &table[spread]
		for d := range depositBack {
			row[d] = outcomeOf(d, int64(spread))
		}
		for d := int(depositBack); d < len(row); d++ { // no tick is free behind the best
			row[d] = row[d-int(depositBack)]
		}
	}
	return table
}

func (e *Engine) runDense(b *Block, from, to int) {
	// Two short loops keep their variables in registers; one long loop does not.
	// The decisions wait in the trend's place, which is filled afterwards.
	e.decideAll(b.Trend[from:to])

	last, bid, spread, counts := e.last, e.Bid(), e.Spread(), int64(0)
	for i := uint(from); i < uint(to); i++ {
		d := uint8(b.Trend[i%BlockSize])
		closed, narrow, o := outcomes[0][d], outcomes[1][d], outcomes[2][d]
		if spread == 1 {
			o = narrow
		}
		if spread == 0 {
			o = closed
		}
		if price := o.tradeAt(bid, spread); o.counts() != 0 {
			last = price
		}
		bid, spread, counts = bid+o.bidMove(), spread+o.widening(), counts+o.counts()
		b.Last[i%BlockSize], b.Bid[i%BlockSize], b.Ask[i%BlockSize] = last, bid, bid+spread+1
	}
	e.last = last
	e.fill(bid, bid+spread+1)
	e.counts.Trades += counts & 0xffff
	e.counts.Crosses += counts >> 16
}
