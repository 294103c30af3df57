package sim

// rates is the part of the state that the rules change. Pairs are indexed by Side.
type rates struct {
	sigma  int8
	shares [4]float64 // rules i and ii: α_b, α_a, δ_b, δ_a as shares of their maxima

	clock      countdown // of the rule's changes
	due        [4]int64  // when each share is redrawn; all but rule ii use the first alone
	nextChange int64     // the earliest of those and of the activity's

	market, front, back    [2]float64
	odds                   odds
	deposits, marketOrders poissonLaw
	trend                  int8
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
	r.clock = newCountdown(e.params.ringChance())
	for i := range r.due {
		r.due[i] = never
		if i < rule.row().clocks {
			r.due[i] = e.nextDue(r.clock)
		}
	}
	e.resetActivity(old)
	e.deriveRates()
	e.schedule()
}

func (e *Engine) nextDue(clock countdown) int64 { return e.time + 1 + clock.draw(e.random) }

// changeRates applies the rule at the end of a step in which a change is due.
func (e *Engine) changeRates() {
	r, sigma := &e.rates, e.rates.sigma
	for i := range r.due {
		if r.due[i] == e.time {
			r.due[i] = e.nextDue(r.clock)
			rules[e.params.Rule].change(e, i)
		}
	}
	if e.activity.due == e.time {
		e.redrawActivity()
	}
	if r.sigma != sigma || e.params.Rule.Redraws() {
		e.deriveRates()
	}
	e.schedule()
}

func (e *Engine) schedule() {
	due := &e.rates.due
	e.rates.nextChange = min(due[0], due[1], due[2], due[3], e.activity.due)
}

// deriveRates works out the rates from the parameters and the rule's state.
func (e *Engine) deriveRates() {
	r, p := &e.rates, &e.params
	rules[p.Rule].rates(r, p)
	r.back = [2]float64{p.Bulk, p.Bulk}
	if p.Wall {
		r.front[Asks], r.back[Asks] = 0, 0
	}
	if !p.Poisson {
		r.odds.set(&[...]float64{r.front[Bids], r.front[Asks], r.market[Bids], r.market[Asks], r.back[Bids], r.back[Asks]})
	}
}
