package sim

// poissonStep is step for the variant in which the rates are mean counts.
func (e *Engine) poissonStep() {
	if uniform(e.source.Uint64()) < 0.5 {
		e.poissonDeposits()
		e.cancelPhase(Bids)
		e.poissonMarketOrders()
	} else {
		e.poissonMarketOrders()
		e.cancelPhase(Bids)
		e.poissonDeposits()
	}
}

// poissonDeposits draws a count at the total rate and gives each of its events a
// kind in proportion to the rates. That yields independent Poisson counts of each
// kind, in random order.
func (e *Engine) poissonDeposits() {
	r := &e.rates
	front := r.front[Bids] + r.front[Asks]
	total := front + r.back[Bids] + r.back[Asks]
	for range r.deposits.split(total * e.activity.level) {
		for left := r.deposits.part(uniform(e.source.Uint64())); left.more(); left = left.next() {
			if x := total * uniform(e.source.Uint64()); x < front {
				e.depositInFront(Side(bit(x >= r.front[Bids])))
			} else {
				e.depositBehind(Side(bit(x >= front+r.back[Bids])))
			}
		}
	}
}

func (e *Engine) poissonMarketOrders() {
	r := &e.rates
	total := r.market[Bids] + r.market[Asks]
	for range r.marketOrders.split(total * e.activity.level) {
		for left := r.marketOrders.part(uniform(e.source.Uint64())); left.more(); left = left.next() {
			e.trade(Side(bit(total*uniform(e.source.Uint64()) >= r.market[Bids])), Taken)
		}
	}
}

// poissonLaw is a Poisson count as the sum of equal parts, each with a mean so
// small that its chance of being 0 does not underflow.
type poissonLaw struct {
	total      float64
	parts      int
	mean, none float64 // of a part
}

const largestPart = 100

// split sets the law's mean, and returns the number of parts.
func (l *poissonLaw) split(total float64) int {
	if total != l.total {
		l.set(total)
	}
	return l.parts
}

func (l *poissonLaw) set(total float64) {
	l.total, l.parts = total, 1+int(total/largestPart)
	l.mean = total / float64(l.parts)
	l.none = exp(-l.mean)
}

// arrivals counts a part out by inversion: it goes on while a uniform number
// exceeds the chance of k events or fewer.
type arrivals struct{ excess, chance, k, mean float64 }

func (l *poissonLaw) part(uniform float64) arrivals {
	return arrivals{uniform - l.none, l.none, 0, l.mean}
}

func (a arrivals) more() bool { return a.excess >= 0 && a.chance > 0 }

func (a arrivals) next() arrivals {
	chance := float64(a.chance * (a.mean / (a.k + 1))) // the conversion forbids fusing, as in width
	return arrivals{a.excess - chance, chance, a.k + 1, a.mean}
}
