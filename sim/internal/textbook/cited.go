package textbook

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"bookscope/sim"
)

// Market is the plain version of any model.
type Market interface {
	Step()
	Run(b *sim.Block, n int)
	CountBids(o *sim.Octaves)
}

// Open returns the plain version of the model that p describes.
func Open(p sim.Params, seed uint64) Market {
	get := func(name string) float64 { return sim.Lookup(name).Get(p) }
	c := &cited{random: rand.New(rand.NewPCG(seed, 0))}
	switch p.Model {
	case sim.Maslov:
		c.step = c.maslov(int64(get("lifetime")), get("limit"), int64(get("reach")))
	case sim.Bak:
		c.step = c.bak(int(get("traders")), int64(get("ticks")), get("drift"))
	case sim.Willmann:
		c.step = c.willmann(int(get("ticks")), get("renewal"))
	default:
		return New(p, seed, 0, None)
	}
	return c
}

// cited is one of the models that the paper cites.
type cited struct {
	random             *rand.Rand
	step               func()
	orders             []order // oldest first
	time, last, trades int64
}

type order struct {
	side        sim.Side
	price, born int64
}

// inward is the direction from a side towards the other.
func inward(s sim.Side) int64 { return int64(1 - 2*s) }

func (c *cited) Step() {
	c.time++
	c.step()
}

func (c *cited) trade(price int64) {
	c.last = price
	c.trades++
}

// best returns the index of a side's best order, the oldest of equals, or −1.
func (c *cited) best(s sim.Side) int {
	best := -1
	for i, o := range c.orders {
		if o.side == s && (best < 0 || (o.price-c.orders[best].price)*inward(s) > 0) {
			best = i
		}
	}
	return best
}

func (c *cited) maslov(lifetime int64, limit float64, reach int64) func() {
	return func() {
		for lifetime > 0 && len(c.orders) > 0 && c.time-c.orders[0].born > lifetime {
			c.orders = c.orders[1:]
		}
		s := sim.Side(c.random.IntN(2))
		if c.random.Float64() < limit {
			c.orders = append(c.orders, order{s, c.last - inward(s)*(1+c.random.Int64N(reach)), c.time})
		} else if i := c.best(s); i >= 0 {
			c.trade(c.orders[i].price)
			c.orders = slices.Delete(c.orders, i, i+1)
		}
	}
}

func (c *cited) bak(traders int, ticks int64, drift float64) func() {
	counts := [2][]int{make([]int, ticks), make([]int, ticks)}
	deal := func(o *order, price int64) {
		if o.price = c.random.Int64N(price); o.side == sim.Asks {
			o.price = price + 1 + c.random.Int64N(ticks-1-price)
		}
		counts[o.side][o.price]++
	}
	c.orders, c.last = make([]order, traders), ticks/2
	for i := range c.orders {
		if i >= traders/2 {
			c.orders[i].side = sim.Asks
		}
		deal(&c.orders[i], c.last)
	}
	return func() {
		for range traders {
			o := &c.orders[c.random.IntN(traders)]
			to := o.price - inward(o.side)
			if c.random.Float64() < (1+drift)/2 {
				to = o.price + inward(o.side)
			}
			switch {
			case to < 0 || to >= ticks:
			case counts[1-o.side][to] == 0:
				counts[o.side][o.price]--
				counts[o.side][to]++
				o.price = to
			case to > 0 && to < ticks-1:
				met := &c.orders[slices.Index(c.orders, order{side: 1 - o.side, price: to})]
				for _, o := range [...]*order{o, met} {
					counts[o.side][o.price]--
					deal(o, to)
				}
				c.trade(to)
			}
		}
	}
}

func (c *cited) willmann(ticks int, renewal float64) func() {
	ring := []byte{'P'}
	for i := range ticks - 1 {
		ring = append(ring, "01"[i%2])
	}
	return func() {
		for range ticks {
			i := c.random.IntN(ticks)
			j := (i + 1) % ticks
			switch [2]byte{ring[i], ring[j]} {
			case [2]byte{'1', '0'}:
			case [2]byte{'1', 'P'}:
				c.trade(c.last - 1)
			case [2]byte{'P', '0'}:
				c.trade(c.last + 1)
			default:
				continue
			}
			ring[i], ring[j] = ring[j], ring[i]
		}
		for i := 0; i < ticks && renewal > 0; i++ {
			if ring[i] != 'P' && c.random.Float64() < renewal {
				ring[i] = "01"[c.random.IntN(2)]
			}
		}
	}
}

// quote returns a side's best price, or the tick next to the last price.
func (c *cited) quote(s sim.Side) int64 {
	if i := c.best(s); i >= 0 {
		return c.orders[i].price
	}
	return c.last - inward(s)
}

func (c *cited) Run(b *sim.Block, n int) {
	c.trades = b.Trades
	for range n {
		c.Step()
		b.Last[b.N], b.Bid[b.N], b.Ask[b.N] = c.last, c.quote(sim.Bids), c.quote(sim.Asks)
		b.Orders += int64(len(c.orders))
		b.N++
	}
	b.Trades = c.trades
}

func (c *cited) CountBids(o *sim.Octaves) {
	best := c.quote(sim.Bids)
	for _, order := range c.orders {
		if order.side == sim.Bids {
			o[bits.Len64(uint64(best-order.price))]++
		}
	}
}
