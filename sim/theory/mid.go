package theory

import (
	"math"

	"bookscope/sim"
	"bookscope/sim/stats"
)

// rates are the chances of the four events while σ = +1; under rules i and ii,
// their means. The first two push the price up, the others down.
type rates struct{ alphaAsk, deltaBid, alphaBid, deltaAsk float64 }

func ratesOf(p sim.Params) rates {
	a, d := p.Alpha, p.Delta
	switch p.Rule {
	case sim.RuleConst:
		return rates{a, d, a, d}
	case sim.RuleI, sim.RuleII:
		return rates{a / 2, d / 2, a / 2, d / 2}
	case sim.RuleIII:
		a1, d1 := p.Swings()
		return rates{a + a1, d + d1, a - a1, d - d1}
	}
	return rates{a, d, 0, 0}
}

func (r rates) all() [4]float64 { return [4]float64{r.alphaAsk, r.deltaBid, r.alphaBid, r.deltaAsk} }

// drift is u, the mean move of the mid price in a step.
func (r rates) drift() float64 { return (r.alphaAsk + r.deltaBid - r.alphaBid - r.deltaAsk) / 2 }

// variance is Σρ(1 − ρ) over the four rates.
func (r rates) variance() float64 {
	var sum float64
	for _, rho := range r.all() {
		sum += rho * (1 - rho)
	}
	return sum
}

// meanSquareDrift is U = ⟨u²⟩.
func meanSquareDrift(p sim.Params) float64 {
	if p.Rule.Redraws() {
		return (p.Alpha*p.Alpha + p.Delta*p.Delta) / 24
	}
	u := ratesOf(p).drift()
	return u * u
}

// midMSD is the mean square displacement of the mid price, for const and i–iv:
//
//	m₂·τ + 2U·λ·[(1 − λ)τ − 1 + λ^τ]/(1 − λ)²
//
// Each event moves the mid price by ½, crossing or not, and the drift is
// correlated as λ^τ. The mean square move m₂ is that of independent events at
// their mean rates.
func midMSD(p sim.Params, tau float64) float64 {
	r := ratesOf(p)
	m2, q := r.drift()*r.drift()+r.variance()/4, 2*p.P
	if p.Rule.Redraws() {
		q = p.P
	}
	return m2*tau + 2*meanSquareDrift(p)*persistence(q, tau)
}

// persistence is Σ (τ − k)·λ^k over 0 < k < τ, with λ = 1 − q and 0 ≤ q ≤ 2.
// The closed form cancels for small qτ, where its series takes over.
func persistence(q, tau float64) float64 {
	if math.Abs(q)*tau < 1e-4 {
		return (1 - q) * tau * (tau - 1) / 2 * (1 - q*(tau-2)/3*(1-q*(tau-3)/4))
	}
	if q < 1 {
		return (1 - q) * (q*tau + math.Expm1(tau*math.Log1p(-q))) / (q * q)
	}
	return (1 - q) * (q*tau - 1 + math.Pow(1-q, tau)) / (q * q)
}

// midReturns is the law of the size of the mid price's move in a step.
func midReturns(p sim.Params) stats.Curve {
	var law [3]float64 // by half ticks
	for events := range 16 {
		chance, move := 1.0, 0
		for i, rho := range ratesOf(p).all() {
			if events>>i&1 == 0 {
				chance *= 1 - rho
				continue
			}
			chance *= rho
			move += 1 - i&2
		}
		law[max(move, -move)] += chance
	}
	c := stats.Binned(law[:])
	for i := range c {
		c[i].X /= 2
	}
	return c
}
