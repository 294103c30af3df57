package theory

import (
	"math"

	"bookscope/sim"
	"bookscope/sim/stats"
)

// Curves of the paper that have no measured twin of the same name.
const (
	// ScaledMSD is the rule i formula times U. The paper leaves that factor open.
	ScaledMSD stats.Name = "msd_last_scaled"
	// BareC1 is C₀(1), which neglects crossing.
	BareC1 stats.Name = "autocorrelation_c0"
	// PowerC is rule v's C(τ) ∼ τ^−½, with a factor of 1.
	PowerC stats.Name = "autocorrelation_power"
)

// Paper evaluates those formulas of the paper that speak of p, as printed.
// C(1) is fed with the P(0), ⟨s⟩ and ⟨s²⟩ of spread, exact or measured.
func Paper(p sim.Params, spread stats.Report) stats.Report {
	r := stats.NewReport()
	if p.Model != sim.Exclusion || p.CancelDecay > 0 || p.Fleeting > 0 {
		return r
	}
	if p.Eta > 0 && p.C1 > 0 {
		r.Values[stats.DepthSlope] = stats.Estimate{Value: -1}
	}
	uncancelled := p
	uncancelled.Eta = 0
	if !uncancelled.Dense() || p.Alpha >= p.Delta {
		return r
	}
	if !p.Rule.Redraws() {
		spreadWalkOf(p).putLaws(r)
	}
	if p.Eta == 0 {
		putPriceFormulas(r, p, spread)
	}
	keepFinite(r)
	return r
}

func putPriceFormulas(r stats.Report, p sim.Params, spread stats.Report) {
	switch p.Rule {
	case sim.RuleI, sim.RuleII:
		r.Put(stats.MSDLast, overLags(func(tau float64) float64 { return redrawMSD(p.P, tau) }))
		r.Put(ScaledMSD, overLags(func(tau float64) float64 { return meanSquareDrift(p) * redrawMSD(p.P, tau) }))
	case sim.RuleIV, sim.RuleV:
		r.Put(stats.MSDLast, overLags(func(tau float64) float64 { return isingMSD(p.Alpha, p.P, tau) }))
	}
	r.Put(stats.Hurst, stats.HurstOf(r.Curves[stats.MSDLast]))

	if p0, known := spread.Values[stats.P0]; known && p.Rule == sim.RuleIV {
		bare := bareC1(p, spread.Values[stats.SpreadMean].Value, spread.Values[stats.SpreadSquare].Value)
		r.Put(BareC1, stats.Curve{{X: 1, Y: bare}})
		r.Put(stats.Autocorrelation, stats.Curve{{X: 1, Y: fullC1(p, p0.Value, bare)}})
	}
	if p.Rule == sim.RuleV {
		spreadWalkOf(p).putLockedCorrelation(r)
	}
}

// redrawMSD is the formula for rule i: τ + 2(1 − p)/p²·[pτ − 1 + (1 − p)^τ].
func redrawMSD(p, tau float64) float64 { return tau + 2*persistence(p, tau) }

// isingMSD is the formula for rule iv, which the paper also claims for rule v:
// α²·[τ + τ(1 − p)/p·tanh(τp/(1 − p))].
func isingMSD(alpha, p, tau float64) float64 {
	if p == 0 {
		return alpha * alpha * (tau + tau*tau)
	}
	return alpha * alpha * (tau + tau*(1-p)/p*math.Tanh(tau*p/(1-p)))
}

// bareC1 is C₀(1), from the mean and the mean square of the spread.
func bareC1(params sim.Params, mean, square float64) float64 {
	a, d, p := params.Alpha, params.Delta, params.P
	return a * a * ((1-p)*(1-p) - p*(1-p)*(1-d) - p*p*(square+mean*(1-d)))
}

// fullC1 is C(1): C₀(1) corrected for crossing at zero spread.
func fullC1(params sim.Params, p0, bare float64) float64 {
	a, d, p := params.Alpha, params.Delta, params.P
	return (1-p0)*bare + p0*((1-p)*(1-p)*a*(a+d*(1-a/2)*(1+d/2))+
		p*(1-p)*(a*a*d/2-a*(a+d+a*d*d/4))-
		p*p*a*d*d)
}

// spreadWalk is the paper's picture of the spread: a random walk with drift
// v < 0 and diffusion constant d.
type spreadWalk struct{ v, d float64 }

// spreadWalkOf includes the paper's correction for cancellation, v → v − 2η.
// The paper prints D for rule iv; the other rules add their two further rates.
func spreadWalkOf(p sim.Params) spreadWalk {
	r := ratesOf(p)
	return spreadWalk{r.alphaAsk + r.alphaBid - r.deltaAsk - r.deltaBid - 2*p.Eta, r.variance() / 2}
}

// firstPassage is F(t) from s₀ = 1.
func (w spreadWalk) firstPassage(t float64) float64 {
	return math.Exp(-(1+w.v*t)*(1+w.v*t)/(4*w.d*t)) / math.Sqrt(4*math.Pi*w.d*t*t*t)
}

func (w spreadWalk) putLaws(r stats.Report) {
	if w.d == 0 {
		return
	}
	mean := w.d / -w.v
	r.Values[stats.SpreadMean] = stats.Estimate{Value: mean}
	var spread, excursion stats.Curve
	for _, s := range stats.BinCentres(20 * mean) {
		spread = append(spread, stats.Point{X: s, Y: math.Exp(-s/mean) / mean})
	}
	for _, t := range stats.BinCentres(64 + 60*mean/-w.v)[1:] {
		excursion = append(excursion, stats.Point{X: t, Y: w.firstPassage(t)})
	}
	r.Put(stats.Spread, spread)
	r.Put(stats.Excursion, excursion)
}

// putLockedCorrelation gives rule v's erf[(vτ + s₀)/√(2Dτ)], for s₀ = 1 and
// while vτ + s₀ > 0, and its τ^−½.
func (w spreadWalk) putLockedCorrelation(r stats.Report) {
	var erf, power stats.Curve
	for _, lag := range stats.CorrelationLags() {
		tau := float64(lag)
		power = append(power, stats.Point{X: tau, Y: 1 / math.Sqrt(tau)})
		if w.v*tau+1 > 0 {
			erf = append(erf, stats.Point{X: tau, Y: math.Erf((w.v*tau + 1) / math.Sqrt(2*w.d*tau))})
		}
	}
	r.Put(stats.Autocorrelation, erf)
	r.Put(PowerC, power)
}
