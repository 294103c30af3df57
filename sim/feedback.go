package sim

import "math"

// hazard is an order's chance of being cancelled, and the countdown of that chance.
type hazard struct {
	chance float64
	countdown
}

// hazardAt returns η·(1 + Δ)^−ν.
func (p *Params) hazardAt(distance int64) hazard {
	chance := p.Eta * exp(-p.CancelDecay*math.Log(float64(1+distance)))
	return hazard{chance, newCountdown(chance)}
}

// nearHazards tabulates hazardAt near the best, if the chance decays.
func (p *Params) nearHazards() []hazard {
	hazards := make([]hazard, 512*bit(p.CancelDecay > 0))
	for distance := range hazards {
		hazards[distance] = p.hazardAt(int64(distance))
	}
	return hazards
}

// cancelDecaying removes each order of a side with its hazard. That falls with
// depth, so it skips slots at the chance of the last one that it looked at, and
// keeps the share of those picks that is due.
func (e *Engine) cancelDecaying(s Side) (deepest int64) {
	q, bound := &e.sides[s], e.hazards[0]
	for i := int64(len(q.slots)); ; {
		if i -= 1 + bound.after(e.exponential()); i < 0 {
			return deepest
		}
		var own hazard
		if distance := q.best - q.slots[i].rank(); distance < int64(len(e.hazards)) {
			own = e.hazards[distance]
		} else {
			own = e.params.hazardAt(distance)
		}
		if !q.slots[i].dead() && bound.chance*uniform(e.source.Uint64()) < own.chance {
			deepest = q.kill(int(i))
			e.trace(Cancelled, s, deepest)
		}
		bound = own
	}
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
