package theory

import (
	"context"
	"math"

	"gonum.org/v1/gonum/floats"

	"bookscope/internal/parallel"
	"bookscope/sim/stats"
)

// walk yields the autocorrelation C(τ) of a price's returns, one τ at a time.
//
// Let g be the last price less the mid price. A step without a trade returns 0;
// one that trades at t from the old mid price returns t − g. Both the return and
// the new g are linear in g, so it is enough to carry two functions of the
// spread: a(s) = ⟨r₀; s⟩ and b(s) = ⟨r₀·g; s⟩, where r₀ is the return τ steps
// ago. A reversal of σ mirrors r₀ and g alike: it negates a and leaves b.
type walk struct {
	square       float64 // C(0)
	a, b         padded
	aToA         band
	aToB, bToB   band      // nil for the mid price, which does not depend on g
	readA, readB []float64 // C(τ) = readA·a + readB·b
	steps        int       // that it can afford
}

func (c *chain) newWalk() *walk {
	n := len(c.law)
	return &walk{
		a: newPadded(n), b: newPadded(n), readA: make([]float64, n), readB: make([]float64, n),
		aToA:  c.band(func(_, to int, _ outcome) float64 { return c.mirror(to) }),
		steps: c.affordableSteps(),
	}
}

func (c *chain) midPriceWalk() *walk {
	w := c.newWalk()
	c.each(func(s, to int, o outcome) {
		move := o.midMove()
		w.square += o.chance * c.law[s] * move * move
		w.a.values()[to] += o.chance * c.law[s] * move * c.mirror(to)
		w.readA[s] += o.chance * move
	})
	return w
}

// keepsG is the weight of the old g in the new: 1 without a trade, else 0.
func keepsG(_, _ int, o outcome) float64 { return float64(1 - o.side*o.side) }

// shiftsG is the rest of the new g.
func shiftsG(from, _ int, o outcome) float64 {
	if o.side == 0 {
		return -o.midMove()
	}
	return o.tradeAt(from) - o.midMove()
}

// gapMoments returns the stationary ⟨g; s⟩ and ⟨g²; s⟩.
func (c *chain) gapMoments() (g1, g2 []float64) {
	source := make([]float64, len(c.law))
	c.each(func(s, to int, o outcome) {
		source[to] += o.chance * c.mirror(to) * shiftsG(s, to, o) * c.law[s]
	})
	g1 = c.band(func(s, to int, o outcome) float64 { return c.mirror(to) * keepsG(s, to, o) }).fixedPoint(source)

	clear(source)
	c.each(func(s, to int, o outcome) {
		shift := shiftsG(s, to, o)
		source[to] += o.chance * shift * (shift*c.law[s] + 2*keepsG(s, to, o)*g1[s])
	})
	return g1, c.band(keepsG).fixedPoint(source)
}

func (c *chain) lastPriceWalk() *walk {
	w := c.newWalk()
	w.aToB, w.bToB = c.band(shiftsG), c.band(keepsG)
	g1, g2 := c.gapMoments()
	c.each(func(s, to int, o outcome) {
		if o.side == 0 {
			return
		}
		t := o.tradeAt(s)
		w.square += o.chance * (t*t*c.law[s] - 2*t*g1[s] + g2[s])
		r := o.chance * (t*c.law[s] - g1[s])
		w.a.values()[to] += r * c.mirror(to)
		w.b.values()[to] += r * shiftsG(s, to, o)
		w.readA[s] += o.chance * t
		w.readB[s] -= o.chance
	})
	return w
}

func (w *walk) correlation() float64 {
	return floats.Dot(w.readA, w.a.values()) + floats.Dot(w.readB, w.b.values())
}

// advance moves on by one τ. The old state is left in a and b.
func (w *walk) advance(a, b padded) (oldA, oldB padded) {
	clear(a)
	w.aToA.addTo(a, w.a)
	if w.bToB != nil {
		clear(b)
		w.aToB.addTo(b, w.a)
		w.bToB.addTo(b, w.b)
	}
	oldA, oldB, w.a, w.b = w.a, w.b, a, b
	return oldA, oldB
}

// decay reports whether the last advance only multiplied the state by some
// 1 − q, to within tolerance. From there on, C(τ) is geometric.
func (w *walk) decay(oldA, oldB padded, tolerance float64) (q float64, settled bool) {
	var norm, lost, residual float64
	pairs := [2][2]padded{{oldA, w.a}, {oldB, w.b}}
	for _, pair := range pairs {
		for s, old := range pair[0] {
			norm += old * old
			lost += old * (old - pair[1][s])
		}
	}
	if norm <= tolerance*tolerance {
		return 1, true
	}
	q = min(2, max(0, lost/norm))
	for _, pair := range pairs {
		for s, old := range pair[0] {
			residual += math.Abs(old - pair[1][s] - q*old)
		}
	}
	return q, residual <= tolerance
}

// follow returns C(τ) and msd(τ) = τ·C(0) + 2·Σ(τ − k)·C(k). They are whole if
// C(τ) turned geometric within the budget, and otherwise end where that ran out.
func (w *walk) follow(ctx context.Context) (msd, correlation stats.Curve, whole bool) {
	a, b := newPadded(len(w.readA)), newPadded(len(w.readA))
	tolerance := 1e-11 * (floats.Norm(w.a, 1) + floats.Norm(w.b, 1))
	lags, nextMSD := stats.CorrelationLags(), 1
	var sum, moment float64 // ΣC(k) and Σk·C(k) for k ≤ τ
	upTo := func(tau int) float64 { return float64(tau)*(w.square+2*sum) - 2*moment }

	for tau := 1; tau <= w.steps; tau++ {
		c := w.correlation()
		sum, moment = sum+c, moment+float64(tau)*c
		if tau == nextMSD {
			msd, nextMSD = append(msd, stats.Point{X: float64(tau), Y: upTo(tau)}), 2*tau
		}
		if len(lags) > 0 && tau == lags[0] {
			correlation, lags = append(correlation, stats.Point{X: float64(tau), Y: c}), lags[1:]
		}
		a, b = w.advance(a, b)
		if timeToBreathe(tau, len(a)) && parallel.Stopped(ctx) {
			break
		}
		if tau%64 != 0 {
			continue
		}
		if q, settled := w.decay(a, b, tolerance); settled {
			for ; nextMSD <= maxLag; nextMSD *= 2 {
				y := upTo(nextMSD) + 2*c*persistence(q, float64(nextMSD-tau))
				msd = append(msd, stats.Point{X: float64(nextMSD), Y: y})
			}
			for _, lag := range lags {
				correlation = append(correlation, stats.Point{X: float64(lag), Y: c * math.Pow(1-q, float64(lag-tau))})
			}
			return msd, correlation, true
		}
	}
	return msd, correlation, false
}
