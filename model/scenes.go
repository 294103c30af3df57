package model

import (
	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/lab"
	"bookscope/views"
)

// scene is one stop of the tour. Its text fits two lines of an 80-column screen.
type scene struct {
	views.Scene
	params sim.Params
	speed  int64
	plot   chart.Kind
	chosen string
}

// like returns a preset's parameters with some changes.
func like(name string, change func(*sim.Params)) sim.Params {
	preset, _ := lab.FindPreset(name)
	if change != nil {
		change(&preset.Params)
	}
	return preset.Params
}

var scenes = []scene{
	{
		views.Scene{
			Title: "Bids, asks and the spread", Panel: views.BookPanel,
			Text: "Each place on the line is a price, counted from 0 at the start. A bid ● offers to buy there, an ask ■ to sell. The gap between is the spread.",
			Try:  keymap.Pause, TryText: "to pause, and count the spread: the top line agrees.",
		},
		like("balanced", nil), 2, chart.HurstPlot, "alpha",
	},
	{
		views.Scene{
			Title: "One event at a time", Panel: views.BookPanel,
			Text: "A market order (chance α a step) trades with the best offer ✕ and widens the spread. A new bid or ask inside the spread (chance δ) narrows it.",
			Try:  keymap.Step, TryText: "to take one step, and read what it did under the prices.",
		},
		like("balanced", nil), 1, chart.HurstPlot, "alpha",
	},
	{
		views.Scene{
			Title: "Exclusion and crossing", Panel: views.BookPanel,
			Text: "A price holds one order at most, so one that lands on another is blocked. One that reaches the other side crosses: it trades and is gone.",
			Try:  keymap.Step, TryText: "until you have seen a block and a cross.",
		},
		like("balanced", func(p *sim.Params) { p.Alpha, p.C0, p.Bulk = 0.1, 3, 0.3 }), 1, chart.HurstPlot, "c0",
	},
	{
		views.Scene{
			Title: "Constant rates give no trends", Panel: views.HistoryPanel,
			Text: "Time runs to the right. Buyers and sellers come equally often, so the price only wanders, like a tossed coin's running score.",
			Try:  keymap.Faster, TryText: "to speed up: it still gets nowhere in particular.",
		},
		like("balanced", nil), DefaultSpeed, chart.HurstPlot, "alpha",
	},
	{
		views.Scene{
			Title: "σ makes trends", Panel: views.HistoryPanel,
			Text: "Now buyers and sellers take turns, and the sign σ says whose turn it is. At ▲ the price climbs, at ▼ it falls. σ reverses every 100 steps or so.",
			Try:  keymap.Reverse, TryText: "to reverse the trend yourself.",
		},
		like("trend", nil), DefaultSpeed, chart.HurstPlot, "p",
	},
	{
		views.Scene{
			Title: "How to read the Hurst plot", Panel: views.PlotPanel,
			Text: "It shows how far the price moves in τ steps. A random walk has the slope marked H = ½. Trends climb faster, H near 1, until τ outlasts them.",
			Try:  keymap.RuleConst, TryText: "for constant rates: the steep part goes.",
		},
		like("trend", func(p *sim.Params) { p.Alpha = 0.3 }), 100, chart.HurstPlot, "rule",
	},
	{
		views.Scene{
			Title: "p moves the crossover", Panel: views.PlotPanel,
			Text: "σ reverses with chance p a step, so a trend lasts about 1/p steps. Beyond that, ups and downs cancel, and H falls back to ½.",
			Try:  keymap.RaiseP, TryText: "a few times to raise p: the fall moves left.",
		},
		like("figure4b", nil), 100, chart.Exponent, "p",
	},
	{
		views.Scene{
			Title: "Bouncing across the spread", Panel: views.PlotPanel,
			Text: "When both sides trade, the last price jumps between bid and ask. A move is then often undone by the next, so the correlation C(1) is negative.",
			Try:  keymap.RuleIV, TryText: "for one-sided trends: C(1) turns positive.",
		},
		like("balanced", nil), 10, chart.Autocorrelation, "rule",
	},
	{
		views.Scene{
			Title: "Rule v locks the trend", Panel: views.HistoryPanel,
			Text: "Here σ may reverse only when the spread s is 0. Most trends are brief, but one that opens a wide spread is locked in, and can last very long.",
			Try:  keymap.LowerAlpha, TryText: "a few times to lower α: a narrower spread, shorter trends.",
		},
		like("locked", nil), 100, chart.TrendLaw, "alpha",
	},
	{
		views.Scene{
			Title: "Cancellation thins the book", Panel: views.BookPanel,
			Text: "Real traders withdraw orders. Here each goes with chance η a step. Gaps open, the book ends, and a trade can move the price by many ticks.",
			Try:  keymap.RaiseEta, TryText: "to cancel more: fewer orders rest, and the spread widens.",
		},
		like("sparse", nil), 10, chart.DepthProfile, "eta",
	},
	{
		views.Scene{
			Title: "Fat tails", Panel: views.PlotPanel,
			Text: "Markets have calm spells and frantic ones. Let activity come in bursts, and huge moves stop being rare: their chance falls only as a power law.",
			Try:  keymap.Raise, TryText: "a few times to raise γ: milder bursts, a steeper tail.",
		},
		like("fat-tails", nil), DefaultSpeed, chart.MidReturnLaw, "activity-tail",
	},
}
