package views

import (
	"fmt"
	"slices"

	"bookscope/internal/text"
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

	short  string        // serves before anything but a trifle is dropped
	action keymap.Action // of a click
}

// trifle is the least rank of the items that are hardly missed.
const trifle = 7

// fit drops the highest ranks until the items fit, with a gap between each two.
func (a area) fit(items []item, gap int) []item {
	for {
		total, worst := -gap, 0
		for i, it := range items {
			total += a.width(it.text) + gap
			if it.rank >= items[worst].rank {
				worst = i
			}
		}
		if total <= a.W || len(items) <= 1 {
			return items
		}
		if i := slices.IndexFunc(items, func(it item) bool { return it.short != "" }); i >= 0 && items[worst].rank < trifle {
			items[i].text, items[i].short = items[i].short, ""
		} else {
			items = slices.Delete(items, worst, worst+1)
		}
	}
}

// subject names what is on screen: a record, a model or a rule.
func subject(f *Frame) (name, words string) {
	switch p := f.Sources.Params; {
	case f.Market.Name != "":
		return text.Cut(f.Market.Name, max(12, f.Width/4)), "a recorded book"
	case p.Model != sim.Exclusion:
		return "model " + p.Model.String(), p.Model.Title()
	case f.Lesson.Shows("rule"):
		return "rule " + p.Rule.String(), p.Rule.Title()
	}
	return "", ""
}

// drawStatus writes what is watched and how far it has come. With two rows, the market's state gets the second.
func drawStatus(a area, f *Frame) {
	a = a.at(a.inset(1, 0))
	name, words := subject(f)
	title := []item{{text: "bookscope", fg: accent, rank: 6}, {text: name, fg: strong, rank: 4}, {text: words, fg: faint, rank: 7}}
	if a.H == 1 {
		drawItems(a, title, append(timeItems(f), marketItems(f)...))
		return
	}
	drawItems(a, title, timeItems(f))
	drawItems(a.at(Rect{a.X, a.Y + 1, a.W, 1}), marketItems(f), nil)
}

// drawItems writes those that fit, from the two ends of a row.
func drawItems(a area, left, right []item) {
	items := slices.DeleteFunc(slices.Concat(left, right), func(it item) bool { return it.text == "" })
	items = a.fit(items, 2)
	x, rest := 0, -2
	for _, it := range items {
		rest += a.width(it.text) + 2
	}
	for _, it := range items {
		if len(right) > 0 && it == right[0] {
			x = a.W - rest
		}
		end := a.text(x, 0, it.text, it.fg)
		a.button(x, end, 0, it.action)
		x, rest = end+2, rest-(end+2-x)
	}
}

// timeItems pads its numbers, so that the line holds still while they change.
func timeItems(f *Frame) []item {
	s := f.Status
	step := item{text: fmt.Sprintf("step %-5s", Grouped(s.Step)), action: keymap.Jump}
	if s.Behind > 0 {
		step.text = fmt.Sprintf("step %s (−%s)", Grouped(s.Step), Grouped(s.Behind))
	}
	pace := item{text: "▶ " + Grouped(s.Speed) + "/s", rank: 1, action: keymap.Pause}
	switch {
	case s.Paused:
		pace.text, pace.fg = "‖ paused", accent
	case s.Speed == 0:
		pace.text = "▶ flat out"
	}
	return []item{step, {text: f.Market.Clock, fg: strong, rank: 1, action: keymap.Jump}, pace}
}

func marketItems(f *Frame) (items []item) {
	if f.hasTrend() {
		items = append(items, f.pointing(trendPart, trendItem(f.traits().Trend, f.Status.Trend)))
	}
	if f.Market.Name == "" && sim.Lookup("imbalance").Active(f.Sources.Params) {
		items = append(items, item{text: fmt.Sprintf("imbalance %+.2f", f.Market.Imbalance), rank: 2})
	}
	if f.hasSpread() { // which is a tick less than ask − bid, so its unit is named
		s := Number(float64(f.Book.Ask-f.Book.Bid-1), 5)
		unit := []string{" empty ticks", " empty tick "}[count(s == "1")]
		items = append(items, f.pointing(spreadPart, item{text: fmt.Sprintf("%-21s", "spread "+s+unit), short: fmt.Sprintf("%-15s", "spread "+s+" empty"), rank: 3}))
	}
	if size := f.Trading.Size; size > 0 {
		items = append(items, item{text: fmt.Sprintf("order size %d", size), short: fmt.Sprintf("size %d", size), fg: mineInk, action: keymap.OrderSize})
	}
	if f.Market.Name == "" && f.Lesson == nil {
		items = append(items, item{text: fmt.Sprintf("seed %d", f.Status.Seed), fg: faint, rank: 8, action: keymap.TypeSeed})
	}
	return items
}

// pointing puts a pointer before an item, if a lesson points at it.
func (f *Frame) pointing(part string, it item) item {
	if scene := f.Lesson; scene != nil && scene.Point == part {
		it.text, it.short, it.rank = "▸ "+it.text, "", 1
	}
	return it
}

func trendItem(name string, trend int) item {
	switch {
	case trend > 0:
		return item{text: name + " ▲ up  ", fg: bidInk, rank: 2}
	case trend < 0:
		return item{text: name + " ▼ down", fg: askInk, rank: 2}
	}
	return item{text: "no trend", fg: faint, rank: 2}
}
