package sim

// In a packed book a step depends only on its six decisions and on whether the
// spread is 0, 1 or more, since two deposits cannot cross a spread of 2. So
// runDense looks each step up in a table and never branches. The table is
// filled by the plain step, and both paths draw the same random words: they
// give the same run, bit for bit.

// outcome is the effect of one step. The masks are 0 or −1, and pick what the
// new last price is an offset from: the old last price, bid or ask.
type outcome struct {
	bid, ask                   int8
	lastMask, bidMask, askMask int8
	offset                     int8
	trades, crosses            int8
}

// outcomes is indexed by decisions<<2 | min(spread, 2).
var outcomes = tabulate()

func tabulate() (table [256]outcome) {
	for d := range depositBack {
		for spread := range int64(3) {
			e := &Engine{tracer: tracer{tracing: true}}
			e.fill(0, spread+1)
			e.step(d)
			o := outcome{
				bid: int8(e.Bid()), ask: int8(e.Ask() - spread - 1), lastMask: -1,
				trades: int8(e.counts.Trades), crosses: int8(e.counts.Crosses),
			}
			for _, ev := range e.events {
				switch {
				case ev.isTrade() && ev.Side == Bids:
					o.lastMask, o.bidMask, o.askMask, o.offset = 0, -1, 0, int8(ev.Price)
				case ev.isTrade():
					o.lastMask, o.bidMask, o.askMask, o.offset = 0, 0, -1, int8(ev.Price-spread-1)
				}
			}
			table[int64(d)<<2|spread] = o
		}
	}
	return table
}

func (e *Engine) runDense(b *Block, from, to int) {
	// Two short loops keep their variables in registers; one long loop does not.
	// The decisions wait in the trend's place, which is filled afterwards.
	choices := b.Trend[from:to]
	source, r := e.source, &e.rates
	for i := range choices {
		choices[i] = int8(r.decideFront(source.Uint64(), source.Uint64()))
	}
	e.source = source

	last, bid, ask := e.last, e.Bid(), e.Ask()
	var trades, crosses int64
	for i := from; i < to; i++ {
		at := i & (BlockSize - 1) // spares the bounds checks
		spread := ask - bid - 1
		o := &outcomes[uint8(b.Trend[at])<<2|uint8(bit(spread > 0)+bit(spread > 1))]
		last = last&int64(o.lastMask) + bid&int64(o.bidMask) + ask&int64(o.askMask) + int64(o.offset)
		bid += int64(o.bid)
		ask += int64(o.ask)
		trades += int64(o.trades)
		crosses += int64(o.crosses)
		b.Last[at], b.Bid[at], b.Ask[at] = last, bid, ask
	}
	e.last = last
	e.fill(bid, ask)
	e.counts.Trades += trades
	e.counts.Crosses += crosses
}
