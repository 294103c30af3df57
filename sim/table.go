package sim

import "slices"

var exclusionParams = []*Param{
	choice(Param{
		Name: "rule", Symbol: "rule", Words: "how rates change", Choices: namesOf(rules[:], func(r rule) string { return r.name }),
		Meaning: "how the rates change over time. Changing rates are what make trends.",
		raw:     func(p Params) float64 { return float64(p.Rule) },
		put:     func(p *Params, v float64) { p.Rule = Rule(v) },
	}),
	{
		Name: "alpha", Symbol: "α", Words: "market orders", limits: rateLimits, stops: rateStops,
		Meaning: "how often a market order takes the best quote. Near δ the spread grows.",
		raw:     func(p Params) float64 { return p.Alpha },
		put:     func(p *Params, v float64) { p.Alpha = v },
	},
	{
		Name: "alpha1", Symbol: "α₁", Words: "market swing", stops: rateStops, auto: true, used: underRuleIII,
		Meaning: "how far the market-order rate swings with the trend.",
		limits:  func(p Params) limits { return swingLimits(p, "alpha", p.Alpha) },
		raw:     func(p Params) float64 { return p.Alpha1 },
		put:     func(p *Params, v float64) { p.Alpha1 = v },
	},
	{
		Name: "delta", Symbol: "δ", Words: "new best quotes", limits: rateLimits, stops: rateStops,
		Meaning: "how often a new order improves on the best quote. It narrows the spread.",
		raw:     func(p Params) float64 { return p.Delta },
		put:     func(p *Params, v float64) { p.Delta = v },
	},
	{
		Name: "delta1", Symbol: "δ₁", Words: "new quote swing", stops: rateStops, auto: true, used: underRuleIII,
		Meaning: "how far the rate of new orders swings with the trend.",
		limits:  func(p Params) limits { return swingLimits(p, "delta", p.Delta) },
		raw:     func(p Params) float64 { return p.Delta1 },
		put:     func(p *Params, v float64) { p.Delta1 = v },
	},
	{
		Name: "p", Symbol: "p", Words: "trend reversals", limits: upTo(1), stops: oneTwoFive(1e-6, 1),
		Meaning: "the chance that the rates change in a step. They last about 1/p steps.",
		used:    func(p Params) bool { return p.Rule != RuleConst || p.ActivityTail > 0 && p.ActivityMemory == 0 },
		raw:     func(p Params) float64 { return p.P },
		put:     func(p *Params, v float64) { p.P = v },
	},
	{
		Name: "bulk", Symbol: "δ′", Words: "orders behind", limits: rateLimits, stops: rateStops,
		Meaning: "how often a new order lands behind the best quote, if that tick is free.",
		raw:     func(p Params) float64 { return p.Bulk },
		put:     func(p *Params, v float64) { p.Bulk = v },
	},
	{
		Name: "eta", Symbol: "η", Words: "cancellation", stops: oneTwoFive(1e-6, 1),
		Meaning: "the chance that an order is cancelled in a step. It thins the book.",
		limits:  func(Params) limits { return limits{1e-6, 1, true, "0, or a number from 1e-6 to 1"} },
		raw:     func(p Params) float64 { return p.Eta },
		put:     func(p *Params, v float64) { p.Eta = v },
	},
	{
		Name: "c0", Symbol: "c₀", Words: "placement width", limits: upTo(1e4),
		stops:   slices.Concat(evenly(0, 10, 1), oneTwoFive(20, 1e4)[1:]),
		Meaning: "how many ticks from the best quote new orders land. At 0, the next tick.",
		raw:     func(p Params) float64 { return p.C0 },
		put:     func(p *Params, v float64) { p.C0 = v },
	},
	{
		Name: "c1", Symbol: "c₁", Words: "spread feedback", limits: upTo(20),
		stops:   slices.Concat(evenly(0, 1, 0.1), evenly(1.5, 5, 0.5), evenly(6, 20, 1)),
		Meaning: "how much farther away new orders land when the spread is wide.",
		raw:     func(p Params) float64 { return p.C1 },
		put:     func(p *Params, v float64) { p.C1 = v },
	},
	choice(Param{
		Name: "wall", Symbol: "wall", Words: "fixed asks", Variant: true, Choices: []string{"false", "true"},
		Meaning: "the asks are a fixed wall that trades but never moves.",
		raw:     func(p Params) float64 { return float64(bit(p.Wall)) },
		put:     func(p *Params, v float64) { p.Wall = v != 0 },
	}),
	choice(Param{
		Name: "events", Symbol: "events", Words: "events a step", Variant: true, Choices: []string{"single", "poisson"},
		Meaning: "with poisson, α, δ and δ′ are mean counts a step, up to 100.",
		raw:     func(p Params) float64 { return float64(bit(p.Poisson)) },
		put:     func(p *Params, v float64) { p.Poisson = v != 0 },
	}),
	{
		Name: "activity-tail", Symbol: "γ", Words: "activity bursts", Variant: true, limits: tailLimits,
		stops:   slices.Concat([]float64{0}, evenly(2.25, 5, 0.25), evenly(6, 10, 1)),
		Meaning: "the exponent of bursts of activity. Smaller is wilder; markets show 3.5.",
		used:    func(p Params) bool { return p.Poisson },
		raw:     func(p Params) float64 { return p.ActivityTail },
		put:     func(p *Params, v float64) { p.ActivityTail = v },
	},
	{
		Name: "activity-memory", Symbol: "κ", Words: "activity memory", Variant: true, limits: memoryLimits, stops: evenly(0, 0.9, 0.1),
		Meaning: "how fast activity forgets its past. The smaller, the longer the memory.",
		used:    func(p Params) bool { return p.ActivityTail > 0 },
		raw:     func(p Params) float64 { return p.ActivityMemory },
		put:     func(p *Params, v float64) { p.ActivityMemory = v },
	},
	choice(Param{
		Name: "placement", Symbol: "placement", Words: "placement law", Variant: true, Choices: []string{"gaussian", "flat", "power"},
		Meaning: "the law of the distance at which new orders land.",
		raw:     func(p Params) float64 { return float64(p.Placement) },
		put:     func(p *Params, v float64) { p.Placement = Placement(v) },
	}),
	{
		Name: "cancel-decay", Symbol: "ν", Words: "cancel decay", Variant: true, limits: decayLimits, stops: evenly(0, 3, 0.25),
		Meaning: "how much more rarely deep orders are cancelled. Markets show about 2.",
		used:    func(p Params) bool { return p.Eta > 0 },
		raw:     func(p Params) float64 { return p.CancelDecay },
		put:     func(p *Params, v float64) { p.CancelDecay = v },
	},
	{
		Name: "imbalance", Symbol: "g", Words: "book feedback", Variant: true, limits: imbalanceLimits, stops: evenly(-1, 1, 0.1),
		Meaning: "how much a trend feeds on a surplus of orders on its own side.",
		used:    feelsImbalance,
		raw:     func(p Params) float64 { return p.Imbalance },
		put:     func(p *Params, v float64) { p.Imbalance = v },
	},
}
