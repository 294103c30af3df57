package views

import (
	"fmt"
	"slices"

	"bookscope/keymap"
	"bookscope/sim"
)

// Status is what the top line tells.
type Status struct {
	Step   int64
	Behind int64 // steps gone back
	Speed  int64 // steps a second; 0 is flat out
	Paused bool
	Trend  int
	Seed   uint64
}

// item is a piece of a line that gives way to those of lower rank.
type item struct {
	text string
	fg   ink
	rank int
}

// fit drops the highest ranks until the items fit, with a gap between each two.
func (a area) fit(items []item, gap int) []item {
	for {
		total, worst := -gap, 0
		for i, it := range items {
			if total += a.width(it.text) + gap; it.rank >= items[worst].rank {
				worst = i
			}
		}
		if total <= a.W || len(items) <= 1 {
			return items
		}
		items = slices.Delete(items, worst, worst+1)
	}
}

func drawStatus(a area, f *Frame) {
	s, rule := f.Status, f.Sources.Params.Rule
	pace := item{"▶ " + Grouped(s.Speed) + "/s", plain, 1}
	switch {
	case s.Paused:
		pace = item{"‖ paused", accent, 1}
	case s.Speed == 0:
		pace.text = "▶ flat out"
	}
	step := fmt.Sprintf("step %-5s", Grouped(s.Step))
	if s.Behind > 0 {
		step = fmt.Sprintf("step %s (−%s)", Grouped(s.Step), Grouped(s.Behind))
	}
	// The numbers are padded so that the line holds still while they change.
	a = a.at(a.inset(1, 0))
	items := a.fit([]item{
		{"bookscope", accent, 6}, {"rule " + rule.String(), strong, 4}, {rule.Title(), faint, 7},
		{step, plain, 0}, pace, trendItem(rule, s.Trend),
		{fmt.Sprintf("spread %-2s", Number(float64(f.Book.Ask-f.Book.Bid-1), 5)), plain, 3},
		{fmt.Sprintf("seed %d", s.Seed), faint, 5},
	}, 2)

	split := slices.IndexFunc(items, func(it item) bool { return it.rank == 0 })
	x := 0
	for _, it := range items[:split] {
		x = a.text(x, 0, it.text, it.fg) + 2
	}
	x = a.W
	for _, it := range slices.Backward(items[split:]) {
		a.right(x, 0, it.text, it.fg)
		x -= a.width(it.text) + 2
	}
}

func trendName(rule sim.Rule) string {
	if rule.Redraws() {
		return "drift"
	}
	return "σ"
}

func trendItem(rule sim.Rule, trend int) item {
	switch {
	case trend > 0:
		return item{trendName(rule) + " ▲ up  ", bidInk, 2}
	case trend < 0:
		return item{trendName(rule) + " ▼ down", askInk, 2}
	}
	return item{"no trend", faint, 2}
}

func drawAlarms(a area, f *Frame) {
	for y, alarm := range f.Alarms {
		a.line(1, y, "! "+alarm, alarmInk)
	}
}

func drawMessage(a area, f *Frame) {
	switch {
	case f.Message != "":
		a.line(1, 0, f.Message, strong)
	case f.Typing != nil:
		a.line(1, 0, "Type "+f.Chosen.Accepts(f.Sources.Params)+".", plain)
	case f.Zoomed && f.Focus == PlotPanel:
		a.line(1, 0, describe(f), plain)
	default:
		a.line(a.text(1, 0, f.Chosen.Symbol+": ", accent), 0, f.Chosen.Meaning, plain)
	}
}

// hint is a key and what it does, for the footer.
type hint struct {
	keys, text string
	rank       int
}

func drawFooter(a area, f *Frame, l Layout) {
	keys := f.Keys.Label
	choose, change := hint{keys(keymap.Previous, keymap.Next), "choose", 2}, hint{keys(keymap.Lower, keymap.Raise), "change", 2}
	panel, zoom := hint{keys(keymap.NextPanel), "panel", 10}, hint{keys(keymap.Zoom), "zoom", 10}
	if l.Single {
		panel.rank = 0
	}
	if f.Zoomed {
		zoom.text, zoom.rank = "back", 0
	}
	if f.Zoomed && f.Focus == PlotPanel {
		change.text, choose.rank = "cursor", 12
	}
	hints := []hint{
		{keys(keymap.Pause), "pause", 3}, choose, change,
		{keys(keymap.RuleConst, keymap.RuleI, keymap.RuleII, keymap.RuleIII, keymap.RuleIV, keymap.RuleV), "rule", 6},
		{keys(keymap.Faster, keymap.Slower), "speed", 7}, {keys(keymap.NextPlot), "plots", 4},
		{keys(keymap.Step, keymap.Back), "step", 9}, {keys(keymap.NextPreset), "presets", 8},
		panel, zoom, {keys(keymap.Pin), "pin", 11},
		{keys(keymap.Tour), "tour", 1}, {keys(keymap.Help), "help", 0}, {keys(keymap.Quit), "quit", 5},
	}
	if f.Typing != nil {
		hints = []hint{{"enter", "set", 0}, {"esc", "cancel", 0}}
	}
	drawHints(a.at(a.inset(1, 0)), hints)
}

func drawHints(a area, hints []hint) {
	items := make([]item, len(hints))
	for i, h := range hints {
		items[i] = item{h.keys + " " + h.text, faint, h.rank}
	}
	x := 0
	for _, it := range a.fit(items, 2) {
		h := hints[slices.IndexFunc(hints, func(h hint) bool { return h.keys+" "+h.text == it.text })]
		x = a.text(a.text(x, 0, h.keys, accent), 0, " "+h.text+"  ", faint)
	}
}
