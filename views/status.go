package views

import (
	"fmt"
	"slices"

	"bookscope/internal/text"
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

func drawStatus(a area, f *Frame) {
	s, market := f.Status, f.Market
	pace := item{"▶ " + Grouped(s.Speed) + "/s", plain, 1}
	switch {
	case s.Paused:
		pace = item{"‖ paused", accent, 1}
	case s.Speed == 0:
		pace.text = "▶ flat out"
	}
	// The numbers are padded so that the line holds still while they change.
	step := fmt.Sprintf("step %-5s", Grouped(s.Step))
	if s.Behind > 0 {
		step = fmt.Sprintf("step %s (−%s)", Grouped(s.Step), Grouped(s.Behind))
	}
	name, words := subject(f)
	items := []item{{"bookscope", accent, 6}, {name, strong, 4}, {words, faint, 7}, {step, plain, 0}, {market.Clock, strong, 1}, pace}
	if f.hasTrend() {
		items = append(items, f.pointing(trendPart, trendItem(f.traits().Trend, s.Trend)))
	}
	if p := f.Sources.Params; market.Name == "" && sim.Lookup("imbalance").Active(p) {
		items = append(items, item{fmt.Sprintf("imbalance %+.2f", market.Imbalance), plain, 2})
	}
	if f.hasSpread() {
		items = append(items, f.pointing(spreadPart, item{fmt.Sprintf("spread %-2s", Number(float64(f.Book.Ask-f.Book.Bid-1), 5)), plain, 3}))
	}
	if market.Name == "" && f.Lesson == nil {
		items = append(items, item{fmt.Sprintf("seed %d", s.Seed), faint, 8})
	}
	a = a.at(a.inset(1, 0))
	items = a.fit(slices.DeleteFunc(items, func(it item) bool { return it.text == "" }), 2)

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

// pointing puts a pointer before an item, if a lesson points at it.
func (f *Frame) pointing(part string, it item) item {
	if scene := f.Lesson; scene != nil && scene.Point == part {
		it.text, it.rank = "▸ "+it.text, 1
	}
	return it
}

func trendItem(name string, trend int) item {
	switch {
	case trend > 0:
		return item{name + " ▲ up  ", bidInk, 2}
	case trend < 0:
		return item{name + " ▼ down", askInk, 2}
	}
	return item{"no trend", faint, 2}
}
