package sim

import (
	"encoding/binary"
	"math"
	"math/rand/v2"
)

// generator is a market's random numbers.
type generator struct {
	source pcg
	random *rand.Rand // draws from source
}

func (g *generator) seed(seed, stream uint64) {
	// Nearby seeds would start PCG in nearby states, so they are hashed first.
	var key [32]byte
	binary.LittleEndian.PutUint64(key[:], seed)
	binary.LittleEndian.PutUint64(key[8:], stream)
	hash := rand.NewChaCha8(key)
	g.source = pcg{hash.Uint64(), hash.Uint64()}
	g.rebind()
}

// rebind must follow a copy, which would otherwise draw from the original.
func (g *generator) rebind() { g.random = rand.New(&g.source) }

// never is a wait that no run outlasts, small enough to add to a time.
const never = 1 << 61

// countdown draws the number of failures before a success of some chance.
// It holds −1/ln(1 − chance), the scale of the matching exponential.
type countdown float64

func newCountdown(chance float64) countdown { return countdown(math.Abs(1 / math.Log1p(-chance))) }

func (c countdown) draw(r *rand.Rand) int64 { return c.after(r.ExpFloat64()) }

// after is draw, given an exponential of mean 1.
func (c countdown) after(exponential float64) int64 {
	if n := exponential * float64(c); n < never {
		return int64(n)
	}
	return never
}

// stock holds random numbers of one law that were drawn ahead, so that an event
// need not wait for its own.
type stock struct {
	values [stockSize]float64
	left   uint
}

const stockSize = 64

func (s *stock) take(e *Engine, refill func(*Engine, *[stockSize]float64)) float64 {
	if s.left == 0 {
		refill(e, &s.values)
		s.left = stockSize
	}
	s.left--
	return s.values[s.left%stockSize]
}

// uniform turns a random word into a number from 0 up to 1.
func uniform(word uint64) float64 { return float64(int64(word>>11)) / (1 << 53) }

func (e *Engine) exponential() float64 { return e.exponentials.take(e, drawExponentials) }

func drawExponentials(e *Engine, values *[stockSize]float64) { exponentials.fill(&e.generator, values) }

// drawSpans draws values of |g|, by the law of placement.
func drawSpans(e *Engine, values *[stockSize]float64) {
	if e.params.Placement != Flat {
		normals.fill(&e.generator, values)
		return
	}
	for i := range values {
		values[i] = math.Sqrt(3) * e.random.Float64()
	}
}

func drawPowers(e *Engine, values *[stockSize]float64) {
	drawExponentials(e, values)
	for i, exponential := range values {
		values[i] = pareto(exponential, powerExponent) - 1
	}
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
	if w == 0 {
		return 1
	}
	return 1 + int64(w*e.spans.take(e, drawSpans))
}

// powerDistance draws Δ for an order behind the best under power placement:
// P(Δ > x) = (1 + x/max(w, 1))^−0.6, capped at MaxWidth.
func (e *Engine) powerDistance() int64 {
	x := max(e.width(), 1) * e.powers.take(e, drawPowers)
	return 1 + int64(min(x, MaxWidth-1))
}

// pareto turns an exponential of mean 1 into an X ≥ 1 with P(X > x) = x^−exponent.
func pareto(exponential, exponent float64) float64 { return exp(exponential / exponent) }
