package shown

import (
	"slices"

	"bookscope/sim"
	"bookscope/sim/chart"
)

// Page is something that the plot panel can show.
type Page struct {
	Name   string // in a lesson
	Source Source
	Kind   chart.Kind // of Curves

	title, about string // where the kind does not give them
}

// Source is the work behind a page.
type Source int

// The sources.
const (
	Curves Source = iota // of the book, the long run and theory
	Impact
	Aftermath
	Atlas
	Averages
	Misfit
)

// Pages lists them all. The first is the start-up one.
var Pages = []*Page{
	{Name: "hurst", Kind: chart.HurstPlot},
	{Name: "exponent", Kind: chart.Exponent},
	{Name: "mid", Kind: chart.MidPrice},
	{Name: "autocorrelation", Kind: chart.Autocorrelation},
	{Name: "c1", Kind: chart.C1AgainstP},
	{Name: "spread", Kind: chart.SpreadLaw},
	{Name: "excursions", Kind: chart.ExcursionLaw},
	{Name: "trends", Kind: chart.TrendLaw},
	{Name: "returns", Kind: chart.ReturnLaw},
	{Name: "mid-returns", Kind: chart.MidReturnLaw},
	{Name: "depth", Kind: chart.DepthProfile},
	{Name: "activity", Kind: chart.ActivityMemory},
	{Name: "distance", Kind: chart.Distance},
	{Name: "impact", Source: Impact, title: "Market impact", about: "How far a buy lifts the price at once, against its size."},
	{Name: "aftermath", Source: Aftermath, title: "Aftermath of a buy", about: "What is left of a buy's impact as time passes."},
	{Name: "map", Source: Atlas, title: "Map", about: "One result over two parameters. Pick a point to go there."},
	{Name: "averages", Source: Averages, title: "Averages", about: "The spread, trades and reversals, measured and in theory."},
	{Name: "misfit", Source: Misfit, title: "Record and model", about: "What the model matches of a recorded book, and what it misses."},
}

// PageNamed returns the page of that name, or nil.
func PageNamed(name string) *Page {
	if i := slices.IndexFunc(Pages, func(p *Page) bool { return p.Name == name }); i >= 0 {
		return Pages[i]
	}
	return nil
}

// PageOf returns the page of a kind of plot.
func PageOf(kind chart.Kind) *Page {
	return Pages[max(0, slices.IndexFunc(Pages, func(p *Page) bool { return p.Kind == kind }))]
}

// Describe returns the page's title, and a line on what it shows.
func (p *Page) Describe() (title, about string) {
	if frame := p.Kind.Frame(); p.Source == Curves {
		return frame.Title, frame.Caption
	}
	return p.title, p.about
}

// Lacks says why a model with these parameters has no such page, if it has none.
func (p *Page) Lacks(params sim.Params) string {
	switch {
	case (p.Source == Impact || p.Source == Aftermath) && params.Model != sim.Exclusion:
		return "Impact is measured in the paper's model alone."
	case p.Source != Curves || p.Kind == chart.Distance || slices.Contains(chart.Kinds(params), p.Kind):
		return ""
	case p.Kind == chart.ActivityMemory:
		return "This plot needs bursts of activity. Try the preset memory."
	}
	return "The model " + params.Model.String() + " has no such plot."
}
