package sim

import "cmp"

// Rule says how the rates change. The numerals are the paper's.
type Rule int

// The six rules.
const (
	RuleConst Rule = iota // the rates never change
	RuleI                 // all four are redrawn together
	RuleII                // each is redrawn on its own
	RuleIII               // they swing with the trend σ
	RuleIV                // market orders on one side, deposition on the other
	RuleV                 // as iv, but σ reverses only at zero spread
)

// What a trend may be the sign of.
const (
	bySigma = "σ"
	byDrift = "drift"
)

// rule is one row of the table of rules.
type rule struct {
	name, title, meaning string

	trend  string
	rates  func(*rates, *Params)      // sets the market and front rates, and the trend
	clocks int                        // each rings with chance p a step
	change func(e *Engine, clock int) // when one does
}

var rules = [...]rule{
	RuleConst: {
		"const", "constant rates", "the rates never change, so there are no trends.",
		"", (*rates).constant, 0, nil,
	},
	RuleI: {
		"i", "rates redrawn together", "with chance p a step, all four rates are redrawn at random.",
		byDrift, (*rates).drawn, 1, func(e *Engine, _ int) { e.redrawAll() },
	},
	RuleII: {
		"ii", "rates redrawn singly", "each rate is redrawn at random on its own, with chance p a step.",
		byDrift, (*rates).drawn, 4, func(e *Engine, i int) { e.rates.shares[i] = e.random.Float64() },
	},
	RuleIII: {
		"iii", "two-sided trends", "the rates lean with the trend σ, which reverses with chance p.",
		bySigma, (*rates).swinging, 1, func(e *Engine, _ int) { e.flip() },
	},
	RuleIV: {
		"iv", "one-sided trends", "only buyers act, then only sellers. σ reverses with chance p.",
		bySigma, (*rates).oneSided, 1, func(e *Engine, _ int) { e.flip() },
	},
	RuleV: {
		"v", "locked trends", "as rule iv, but σ can reverse only when the spread is 0.",
		bySigma, (*rates).oneSided, 1, func(e *Engine, _ int) { e.flipIfClosed() },
	},
}

// row returns the rule's row, or an empty one if there is no such rule.
func (r Rule) row() *rule {
	if r < 0 || int(r) >= len(rules) {
		return new(rule)
	}
	return &rules[r]
}

func (r Rule) String() string { return r.row().name }

// Title describes the rule in a few words.
func (r Rule) Title() string { return r.row().title }

// Meaning describes the rule in a plain sentence.
func (r Rule) Meaning() string { return r.row().meaning }

// HasSigma reports whether the rule has a trend sign σ.
func (r Rule) HasSigma() bool { return r.row().trend == bySigma }

// Redraws reports whether the rule draws its rates at random.
func (r Rule) Redraws() bool { return r.row().trend == byDrift }

func (r *rates) constant(p *Params) {
	r.market, r.front, r.trend = [2]float64{p.Alpha, p.Alpha}, [2]float64{p.Delta, p.Delta}, 0
}

func (r *rates) drawn(p *Params) {
	r.market = [2]float64{p.Alpha * r.shares[0], p.Alpha * r.shares[1]}
	r.front = [2]float64{p.Delta * r.shares[2], p.Delta * r.shares[3]}
	r.trend = int8(cmp.Compare(r.market[Asks]+r.front[Bids], r.market[Bids]+r.front[Asks]))
}

func (r *rates) swinging(p *Params) {
	sigma := float64(r.sigma)
	alpha1, delta1 := p.Swings()
	r.market = [2]float64{p.Alpha - alpha1*sigma, p.Alpha + alpha1*sigma}
	r.front = [2]float64{p.Delta + delta1*sigma, p.Delta - delta1*sigma}
	r.trend = r.sigma
}

func (r *rates) oneSided(p *Params) {
	up := (1 + float64(r.sigma)) / 2
	r.market = [2]float64{p.Alpha * (1 - up), p.Alpha * up}
	r.front = [2]float64{p.Delta * up, p.Delta * (1 - up)}
	r.trend = r.sigma
}

func (e *Engine) redrawAll() {
	for i := range e.rates.shares {
		e.rates.shares[i] = e.random.Float64()
	}
}

func (e *Engine) flipIfClosed() {
	if e.Spread() == 0 {
		e.flip()
	}
}
