package sim

import "math"

// cancelDecaying removes each order of a side with chance η·(1 + Δ)^−ν. That
// falls with depth, so it skips slots at the chance of the last one that it
// looked at, and keeps the share of those picks that is due.
func (e *Engine) cancelDecaying(s Side) (deepest int64) {
	q, bound := &e.sides[s], e.params.Eta
	for i := int64(len(q.slots)) - 1 - e.cancel.draw(e.random); i >= 0; i -= 1 + newCountdown(bound).draw(e.random) {
		chance := e.params.Eta * math.Exp(-e.params.CancelDecay*math.Log(float64(1+q.best-q.slots[i].rank())))
		if !q.slots[i].dead() && bound*e.random.Float64() < chance {
			deepest = q.kill(int(i))
			e.trace(Cancelled, s, deepest)
		}
		bound = chance
	}
	return deepest
}

// imbalance returns I = (bids − asks)/(bids + asks) over all resting orders, or
// 0 if a side has no end.
func (e *Engine) imbalance() float64 {
	bids, asks := &e.sides[Bids], &e.sides[Asks]
	if bids.endless || asks.endless {
		return 0
	}
	return float64(bids.live-asks.live) / float64(bids.live+asks.live)
}

// ringChance is the chance that the rule's clock rings in a step: p, or the
// most that the imbalance can make of it.
func (p *Params) ringChance() float64 { return min(1, p.P*(1+math.Abs(p.Imbalance))) }

// flip reverses σ when its clock rings. With feedback from the imbalance it lets
// some rings pass, so that the chance in a step is p·(1 − g·σ·I).
func (e *Engine) flip() {
	p, r := &e.params, &e.rates
	if p.Imbalance == 0 || p.ringChance()*e.random.Float64() < p.P*(1-p.Imbalance*float64(r.sigma)*e.imbalance()) {
		r.sigma = -r.sigma
	}
}
