package sim

import (
	"encoding/binary"
	"math"
	"math/rand/v2"
)

// generator is a market's random numbers.
type generator struct {
	source rand.PCG
	random *rand.Rand // draws from source
}

func (g *generator) seed(seed, stream uint64) {
	// Nearby seeds would start PCG in nearby states, so they are hashed first.
	var key [32]byte
	binary.LittleEndian.PutUint64(key[:], seed)
	binary.LittleEndian.PutUint64(key[8:], stream)
	hash := rand.NewChaCha8(key)
	g.source.Seed(hash.Uint64(), hash.Uint64())
	g.rebind()
}

// rebind must follow a copy, which would otherwise draw from the original.
func (g *generator) rebind() { g.random = rand.New(&g.source) }

// odds holds an event's chance on each side, in units of 2⁻³¹, so that one
// random word decides both sides and has two bits left for the coins.
type odds [2]uint64

const oddsUnit = 1 << 31

func oddsOf(rate [2]float64) odds {
	return odds{uint64(rate[Bids]*oddsUnit + 0.5), uint64(rate[Asks]*oddsUnit + 0.5)}
}

// toss returns the bids' outcome in bit 0 and the asks' in bit 1. It leaves the
// word's two low bits unused.
func (o *odds) toss(word uint64) decisions {
	return decisions((word>>33-o[Bids])>>63 | (word>>2&(oddsUnit-1)-o[Asks])>>63<<1)
}

// decideFront makes every decision that matters in a dense book.
func (r *rates) decideFront(word1, word2 uint64) decisions {
	return decisions(word1&3) | r.frontOdds.toss(word1)*depositFront | r.marketOdds.toss(word2)*marketOrder
}

// decide makes the decisions of one step.
func (e *Engine) decide() decisions {
	d := e.rates.decideFront(e.source.Uint64(), e.source.Uint64())
	if !e.packed() { // a packed book has no free tick behind the best
		d |= e.rates.backOdds.toss(e.source.Uint64()) * depositBack
	}
	return d
}

// never is a wait that no run outlasts, small enough to add to a time.
const never = 1 << 61

// countdown draws the number of failures before a success of some chance.
// It holds −1/ln(1 − chance), the scale of the matching exponential.
type countdown float64

func newCountdown(chance float64) countdown { return countdown(math.Abs(1 / math.Log1p(-chance))) }

func (c countdown) draw(r *rand.Rand) int64 {
	if n := r.ExpFloat64() * float64(c); n < never {
		return int64(n)
	}
	return never
}

const (
	// MaxWidth caps the deposition width w = c₀ + c₁·s.
	MaxWidth = 1e6

	powerExponent = 0.6
)

func (e *Engine) width() float64 {
	// The conversion rounds the product, so that no processor fuses it with the sum.
	if w := e.params.C0 + float64(e.params.C1*float64(e.Spread())); w < MaxWidth {
		return w
	}
	return MaxWidth
}

// distance draws Δ = 1 + ⌊w·|g|⌋, where g has rms 1.
func (e *Engine) distance() int64 {
	w := e.width()
	switch {
	case w == 0:
		return 1
	case e.params.Placement == Flat:
		return 1 + int64(w*math.Sqrt(3)*e.random.Float64())
	}
	return 1 + int64(w*math.Abs(e.random.NormFloat64()))
}

// distanceBehind draws Δ for an order behind the best. Under power placement,
// P(Δ > x) = (1 + x/max(w, 1))^−0.6, capped at MaxWidth.
func (e *Engine) distanceBehind() int64 {
	if e.params.Placement != Power {
		return e.distance()
	}
	x := max(e.width(), 1) * (pareto(e.random, powerExponent) - 1)
	return 1 + int64(min(x, MaxWidth-1))
}

// pareto draws X ≥ 1 with P(X > x) = x^−exponent.
func pareto(r *rand.Rand, exponent float64) float64 { return math.Exp(r.ExpFloat64() / exponent) }
