package sim

import "cmp"

// rates is the part of the state that the rules change. Pairs are indexed by Side.
type rates struct {
	sigma  int8
	shares [4]float64 // rules i and ii: α_b, α_a, δ_b, δ_a as shares of their maxima

	clock      countdown
	due        [4]int64 // when each share is redrawn; all but rule ii use the first alone
	nextChange int64    // the earliest of those and of the activity's

	market, front, back             [2]float64
	marketOdds, frontOdds, backOdds odds
	trend                           int8
}

// Trend returns σ; under rules i and ii the sign of the drift; under const, 0.
func (e *Engine) Trend() int { return int(e.rates.trend) }

// Reverse turns the trend round by hand. Under const it changes nothing.
func (e *Engine) Reverse() {
	s := &e.rates.shares
	s[0], s[1], s[2], s[3] = s[1], s[0], s[3], s[2]
	e.rates.sigma = -e.rates.sigma
	e.deriveRates()
}

// resetRates follows a change of parameters. Waits have no memory, so drawing
// them afresh changes no law.
func (e *Engine) resetRates(old Params) {
	r, rule := &e.rates, e.params.Rule
	if rule.Redraws() && !old.Rule.Redraws() {
		e.redrawAll()
	}
	r.clock = newCountdown(e.params.P)
	for i := range r.due {
		r.due[i] = never
		if rule == RuleII || rule != RuleConst && i == 0 {
			r.due[i] = e.nextDue()
		}
	}
	e.resetActivity(old)
	e.deriveRates()
}

func (e *Engine) nextDue() int64 { return e.time + 1 + e.rates.clock.draw(e.random) }

func (e *Engine) redrawAll() {
	for i := range e.rates.shares {
		e.rates.shares[i] = e.random.Float64()
	}
}

// changeRates applies the rule at the end of a step in which a change is due.
func (e *Engine) changeRates() {
	r := &e.rates
	for i := range r.due {
		if r.due[i] != e.time {
			continue
		}
		r.due[i] = e.nextDue()
		switch e.params.Rule {
		case RuleI:
			e.redrawAll()
		case RuleII:
			r.shares[i] = e.random.Float64()
		case RuleIII, RuleIV:
			r.sigma = -r.sigma
		case RuleV:
			if e.Spread() == 0 {
				r.sigma = -r.sigma
			}
		}
	}
	if e.activity.due == e.time {
		e.redrawActivity()
	}
	e.deriveRates()
}

// deriveRates works out the rates from the parameters and the rule's state.
func (e *Engine) deriveRates() {
	r, p := &e.rates, &e.params
	sigma := float64(r.sigma)
	r.trend = r.sigma
	switch p.Rule {
	case RuleConst:
		r.market, r.front, r.trend = [2]float64{p.Alpha, p.Alpha}, [2]float64{p.Delta, p.Delta}, 0
	case RuleI, RuleII:
		r.market = [2]float64{p.Alpha * r.shares[0], p.Alpha * r.shares[1]}
		r.front = [2]float64{p.Delta * r.shares[2], p.Delta * r.shares[3]}
		r.trend = int8(cmp.Compare(r.market[Asks]+r.front[Bids], r.market[Bids]+r.front[Asks]))
	case RuleIII:
		alpha1, delta1 := p.Swings()
		r.market = [2]float64{p.Alpha - alpha1*sigma, p.Alpha + alpha1*sigma}
		r.front = [2]float64{p.Delta + delta1*sigma, p.Delta - delta1*sigma}
	case RuleIV, RuleV:
		up := (1 + sigma) / 2
		r.market = [2]float64{p.Alpha * (1 - up), p.Alpha * up}
		r.front = [2]float64{p.Delta * up, p.Delta * (1 - up)}
	}
	r.back = [2]float64{p.Bulk, p.Bulk}
	if p.Wall {
		r.front[Asks], r.back[Asks] = 0, 0
	}
	r.marketOdds, r.frontOdds, r.backOdds = oddsOf(r.market), oddsOf(r.front), oddsOf(r.back)
	r.nextChange = min(r.due[0], r.due[1], r.due[2], r.due[3], e.activity.due)
}
