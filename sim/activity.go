package sim

import "math"

const maxActivity = 1e4

// activity is the factor A by which the heavy-tailed variant multiplies α, δ and δ′.
type activity struct {
	level float64
	least float64   // the lower end of its law
	clock countdown // of its redraws, unless it has memory
	due   int64     // when it is redrawn
}

func (e *Engine) resetActivity(old Params) {
	p := e.params
	e.activity.clock = newCountdown(p.P)
	switch {
	case p.ActivityTail == 0:
		e.activity = activity{level: 1, due: never}
	case p.ActivityTail != old.ActivityTail || p.ActivityMemory != old.ActivityMemory:
		e.activity.least = leastActivity(p.ActivityTail)
		e.redrawActivity()
	case p.ActivityMemory == 0:
		e.activity.due = e.nextDue(e.activity.clock)
	}
}

// redrawActivity draws A with density ∝ A^−γ. It holds until a chance p ends
// it or, with memory κ, for a time with P(T > t) = t^−(1+κ).
func (e *Engine) redrawActivity() {
	a, p := &e.activity, &e.params
	a.level = min(a.least*pareto(e.random.ExpFloat64(), p.ActivityTail-1), maxActivity)
	if p.ActivityMemory == 0 {
		a.due = e.nextDue(a.clock)
		return
	}
	a.due = e.time + int64(math.Ceil(min(pareto(e.random.ExpFloat64(), 1+p.ActivityMemory), never)))
}

// MedianActivity returns the median of A, if ActivityTail is on.
func (p Params) MedianActivity() float64 {
	return leastActivity(p.ActivityTail) * math.Exp2(1/(p.ActivityTail-1))
}

// leastActivity returns the lower end A₀ that gives the capped law a mean of 1.
// That mean is A₀·[1 + (1 − (A₀/cap)^(γ−2))/(γ−2)], whose bracket varies so
// slowly with A₀ that iterating converges.
func leastActivity(gamma float64) float64 {
	least := 1.0
	for range 30 {
		least = 1 / (1 - math.Expm1((gamma-2)*math.Log(least/maxActivity))/(gamma-2))
	}
	return least
}
