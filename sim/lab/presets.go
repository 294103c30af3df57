// Package lab runs experiments on the model: long and parallel runs, presets,
// the paper's figures, sweeps and verification.
package lab

import (
	"math"
	"strings"

	"bookscope/sim"
	"bookscope/sim/chart"
)

// Preset is a named set of parameters.
type Preset struct {
	Name   string
	About  string
	Plot   chart.Kind // the plot that shows its point
	Params sim.Params
}

// Presets returns all presets. The first is the start-up one.
func Presets() []Preset {
	return []Preset{
		{"trend", "one-sided trends that reverse every 100 steps or so", chart.HurstPlot, sim.Default()},
		{"sparse", "cancellation and wide placement leave gaps in the book", chart.HurstPlot, sparse()},
		{"balanced", "constant rates, as in older models: no trends", chart.HurstPlot, rates(sim.RuleConst, 0.2, 0.25, 0.01)},
		{"locked", "the trend reverses only when the spread closes", chart.Autocorrelation, rates(sim.RuleV, 0.48, 0.5, 0.5)},

		{"wall", "bids against a fixed wall of asks keep a power-law tail", chart.DepthProfile, wall()},
		{"poisson", "several events a step, yet the tails stay thin", chart.MidReturnLaw, poisson(0, 0)},
		{"fat-tails", "bursts of activity give returns a power-law tail", chart.MidReturnLaw, poisson(3.5, 0)},
		{"memory", "busy spells of every length: activity has long memory", chart.ActivityMemory, poisson(3.5, 0.5)},
		{"flat", "flat placement within the spread's width, as in Farmer's model", chart.DepthProfile, flat()},
		{"power", "power-law placement gives a deep tail without feedback", chart.DepthProfile, power()},
		{"cancel-decay", "deep orders are cancelled more rarely, so the book deepens", chart.DepthProfile, decaying(0.5)},
		{"imbalance", "a trend feeds on the book that it builds, and lasts longer", chart.HurstPlot, leaning(1)},

		{"maslov", "Maslov's model: H is about ¼ until orders expire", chart.HurstPlot, cited(sim.Maslov)},
		{"bak", "Bak's wandering orders: H falls, with no plateau at ¼", chart.HurstPlot, cited(sim.Bak)},
		{"willmann", "Willmann's ring: H is near ⅔ over a wide range of lags", chart.HurstPlot, cited(sim.Willmann)},

		{"figure1a", "excursions far from the critical point", chart.ExcursionLaw, rates(sim.RuleIV, 0.2, 0.5, 0.01)},
		{"figure1b", "excursions near it follow a power law", chart.ExcursionLaw, rates(sim.RuleIV, 0.48, 0.5, 0.01)},
		{"figure2a", "rates redrawn at random make trends too", chart.HurstPlot, rates(sim.RuleI, 0.1, 1, 0.001)},
		{"figure2b", "with less deposition, bouncing shows at short times", chart.HurstPlot, rates(sim.RuleI, 0.1, 0.5, 0.001)},
		{"figure3a", "bouncing, then long trends, then a random walk", chart.HurstPlot, swinging(0.001)},
		{"figure3b", "shorter trends bring the crossover forward", chart.HurstPlot, swinging(0.01)},
		{"figure3c", "trends too short to outgrow the bouncing", chart.HurstPlot, swinging(0.1)},
		{"figure4a", "one-sided trends at the highest rates", chart.HurstPlot, rates(sim.RuleIV, 0.9, 1, 0.001)},
		{"figure4b", "one-sided trends at middling rates", chart.HurstPlot, rates(sim.RuleIV, 0.44, 0.5, 0.001)},
		{"figure4c", "one-sided trends at low rates", chart.HurstPlot, rates(sim.RuleIV, 0.22, 0.25, 0.001)},
		{"figure4d", "one-sided trends at the lowest rates", chart.HurstPlot, rates(sim.RuleIV, 0.08, 0.1, 0.001)},
		{"figure5a", "C(1) against p with a wide spread", chart.C1AgainstP, rates(sim.RuleIV, 0.4, 0.5, 0.01)},
		{"figure5b", "C(1) against p with a narrow spread", chart.C1AgainstP, rates(sim.RuleIV, 0.4, 0.8, 0.01)},
		{"figure6", "spread feedback gives the depth a power-law tail", chart.DepthProfile, feedback(0, 0.68)},

		{"amazon", "fitted to the mid price of a real day (data: LOBSTER)", chart.MidPrice, amazon()},
	}
}

// FindPreset returns the preset of that name, in any case.
func FindPreset(name string) (Preset, bool) {
	for _, preset := range Presets() {
		if strings.EqualFold(preset.Name, name) {
			return preset, true
		}
	}
	return Preset{}, false
}

func rates(rule sim.Rule, alpha, delta, chance float64) sim.Params {
	p := sim.Default()
	p.Rule, p.Alpha, p.Delta, p.P = rule, alpha, delta, chance
	return p
}

func swinging(chance float64) sim.Params {
	p := rates(sim.RuleIII, 0.22, 0.25, chance)
	p.Alpha1, p.Delta1 = 0.02, 0.25
	return p
}

func sparse() sim.Params {
	p := rates(sim.RuleIII, 0.1, 0.2, 0.01)
	p.Alpha1, p.Delta1, p.Bulk, p.Eta, p.C0, p.C1 = 0.08, 0.15, 0.9, 0.01, 10, 0.5
	return p
}

// amazon is a rounded fit to the mid price of Amazon on NASDAQ on 21 June 2012: the
// public sample of LOBSTER (lobsterdata.com), at one level, with a row as a step.
// Quite other values fit that day as well, and none found matches its last price too.
func amazon() sim.Params {
	p := rates(sim.RuleIII, 0.042, 0.074, 0.022)
	p.Alpha1, p.Delta1, p.Bulk, p.C0, p.Fleeting = 0.034, 0.072, 0.3, 17.5, 0.6
	return p
}

func cited(m sim.Model) sim.Params {
	p := sim.Default()
	p.Model = m
	return p
}

func decaying(exponent float64) sim.Params {
	p := sparse()
	p.CancelDecay = exponent
	return p
}

func leaning(feedback float64) sim.Params {
	p := sparse()
	p.Imbalance = feedback
	return p
}

func feedback(alpha, bulk float64) sim.Params {
	p := rates(sim.RuleConst, alpha, 0.5, 0.01)
	p.Bulk, p.Eta, p.C0, p.C1 = bulk, 0.01, 2, 3
	return p
}

func wall() sim.Params {
	p := feedback(0.3, 0.5)
	p.Wall = true
	return p
}

func flat() sim.Params {
	p := feedback(0.3, 0.9)
	p.Placement, p.Eta, p.C0, p.C1 = sim.Flat, 0.001, 0, math.Sqrt2/2
	return p
}

func power() sim.Params {
	p := feedback(0.1, 0.9)
	p.Placement, p.C1 = sim.Power, 0
	return p
}

func poisson(tail, memory float64) sim.Params {
	p := rates(sim.RuleIV, 2, 3, 0.1)
	p.Poisson, p.ActivityTail, p.ActivityMemory = true, tail, memory
	return p
}
