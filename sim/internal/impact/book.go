package impact

import (
	"math/bits"
	"slices"

	"bookscope/internal/parallel"
	"bookscope/sim"
)

// Most buys are followed briefly, and one in longEvery for long: that gives the
// short lags, where the curve has its shape, half of the steps.
const (
	shortFollow = 64
	longFollow  = 1024
	longEvery   = longFollow / shortFollow
)

// sum is a total over some trials.
type sum struct{ total, trials float64 }

func (s *sum) add(v float64) { s.total, s.trials = s.total+v, s.trials+1 }

// book is one market. Buys are made in copies of it, so that it stays untouched
// and serves as their twin.
type book struct {
	market sim.Tradable
	order  int64
	block  *sim.Block

	burn, done, quota int64 // steps; done and quota include the warm-up
	spacing           int64 // the least steps between two trials
	trials            int

	impact, refilled, aftermath []sum // by log₂ of the size, or of the lag
}

func newBook(m sim.Tradable, s Spec, steps int64) book {
	return book{
		market: m, order: s.Order, block: new(sim.Block), burn: s.Burn, quota: s.Burn + steps,
		impact: make([]sum, s.sizes()), refilled: make([]sum, s.sizes()), aftermath: make([]sum, bits.Len(longFollow)),
	}
}

// advance does a block of the warm-up, or one trial and the wait for the next.
func (b *book) advance() {
	if b.done < b.burn {
		b.step(min(b.burn-b.done, sim.BlockSize))
		return
	}
	if b.spacing == 0 {
		// Copying a large book, or a large buy, must not outweigh the steps. The
		// spacing is fixed once, or the trials would favour small books.
		b.spacing = max(shortFollow, int64(b.market.Now().Stored)/16, b.order/16)
	}
	follow := int64(shortFollow)
	if b.trials%longEvery == 0 {
		follow = longFollow
	}
	b.trials++
	next := min(b.done+max(follow, b.spacing), b.quota)
	b.buyEverySize()
	b.followBuy(min(follow, next-b.done))
	b.step(next - b.done)
}

func (b *book) step(n int64) {
	b.run(b.market, n)
	b.done += n
}

func (b *book) run(m sim.Market, n int64) {
	for ; n > 0; n -= shortFollow {
		parallel.Breathe()
		b.block.Reset()
		m.Run(b.block, int(min(n, shortFollow)))
	}
}

// lead returns how far the mid price of a copy is above the book's own.
func (b *book) lead(bought sim.Market) float64 {
	with, without := bought.Now(), b.market.Now()
	return float64(with.Bid+with.Ask-without.Bid-without.Ask) / 2
}

// buy sends n market orders, and reports whether one of them emptied the asks.
func buy(m sim.Tradable, n int64) (refilled bool) {
	for i := range n {
		if i%1024 == 1023 {
			parallel.Breathe()
		}
		refilled = slices.ContainsFunc(m.Take(sim.Asks), func(e sim.Event) bool { return e.Kind == sim.Refilled }) || refilled
	}
	return refilled
}

// buyEverySize measures the immediate impact. A buy begins with every smaller one.
func (b *book) buyEverySize() {
	bought, refilled := b.market.Copy().(sim.Tradable), 0.0
	for k := range b.impact {
		if buy(bought, 1<<k-1<<k/2) {
			refilled = 1
		}
		b.impact[k].add(b.lead(bought))
		b.refilled[k].add(refilled)
	}
}

// followBuy measures the aftermath for at most n steps. The copy and the book
// begin with the same random numbers, which cancels much of the noise.
func (b *book) followBuy(n int64) {
	bought := b.market.Copy().(sim.Tradable)
	buy(bought, b.order)
	for k := 0; 1<<k <= n; k++ {
		more := int64(1<<k - 1<<k/2)
		b.run(bought, more)
		b.step(more)
		b.aftermath[k].add(b.lead(bought))
	}
}
