package sim

// poissonStep is step for the variant in which the rates are mean counts.
func (e *Engine) poissonStep() {
	if decisions(e.source.Uint64())&marketFirst == 0 {
		e.poissonDeposits()
		e.cancelPhase(Bids)
		e.poissonMarketOrders()
	} else {
		e.poissonMarketOrders()
		e.cancelPhase(Bids)
		e.poissonDeposits()
	}
}

// poissonDeposits runs one Poisson process at the total rate and gives each of
// its events a kind in proportion to the rates. That yields independent Poisson
// counts of each kind, in random order.
func (e *Engine) poissonDeposits() {
	r := &e.rates
	front := r.front[Bids] + r.front[Asks]
	total := front + r.back[Bids] + r.back[Asks]
	for left := total * e.activity.level; e.arrives(&left); {
		if x := total * e.random.Float64(); x < front {
			e.depositInFront(Side(bit(x >= r.front[Bids])))
		} else {
			e.depositBehind(Side(bit(x >= front+r.back[Bids])))
		}
	}
}

func (e *Engine) poissonMarketOrders() {
	r := &e.rates
	total := r.market[Bids] + r.market[Asks]
	for left := total * e.activity.level; e.arrives(&left); {
		e.trade(Side(bit(total*e.random.Float64() >= r.market[Bids])), Taken)
	}
}

// arrives reports whether a unit-rate Poisson process has another event in the
// time left, and moves on to it.
func (e *Engine) arrives(left *float64) bool {
	*left -= e.random.ExpFloat64()
	return *left > 0
}
