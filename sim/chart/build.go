package chart

import (
	"cmp"
	"slices"
	"strings"

	"bookscope/internal/text"
	"bookscope/sim"
	"bookscope/sim/stats"
	"bookscope/sim/theory"
)

// Pin is a long run that is kept for comparison.
type Pin struct {
	Params sim.Params
	Report stats.Report
	Origin string // such as its seed, for a file of numbers
	Number int    // from 1; 0 is its place among the pins
}

// ThisBook is the usual label of the book on screen.
const ThisBook = "this book"

// Sources is everything known about one set of parameters. Any part may be empty.
type Sources struct {
	Params     sim.Params
	Book, Long stats.Report
	LongLabel  string
	Theory     theory.Result
	Pins       []Pin
	Real       stats.Report
	RealLabel  string
	Hidden     [Paper + 1]bool // by role
	Roomy      bool            // for a figure, which has room for long lags and deep troughs

	Live        bool    // the long run is still growing, so the axes leave room for it
	BookLabel   string  // in place of ThisBook
	RunsAway    bool    // the spread has no stationary state
	RealInTicks bool    // Real is a recorded book, which goes on every plot as it is
	Settling    bool    // Book has not yet forgotten its start, so its errors would not be honest
	RealTrend   Reading // whether Real trends, in place of what its curve would say
}

// Plot builds one kind of plot.
func (s *Sources) Plot(k Kind) Plot {
	row := &kinds[k]
	p, settings, trim := row.frame, Describe(s.Params), row.trim
	if trim == nil {
		trim = (*Sources).withinHorizon
	}
	if row.axes != nil {
		row.axes(s, &p)
	}
	for _, series := range s.series(k) {
		if series.Role <= Paper {
			series.Settings = settings
		}
		if s.shows(series.Role) {
			series.Points = trim(s, series)
			p.Add(withHonestErrors(series))
		}
	}
	AddGuide(&p, k, s.best(k))
	p.Note, p.Reading = s.note(k), s.reading(k)
	if row.mark != nil && s.Params.Traits().Trend != "" && s.Params.P > 0 {
		p.Mark = row.mark(s)
	}
	if row.finish != nil {
		row.finish(s, &p)
	}
	return p
}

// series returns each source's curve of a kind, whole.
func (s *Sources) series(k Kind) []Series {
	row := &kinds[k]
	all := []Series{
		{Label: cmp.Or(s.BookLabel, ThisBook), Role: Book, Points: k.of(s.Book), Settling: s.Settling},
		{Label: s.LongLabel, Role: Long, Points: k.of(s.Long)},
		{Label: "exact", Role: Exact, Points: k.of(s.Theory.Exact)},
		{Label: "paper", Role: Paper, Points: k.of(s.Theory.Paper)},
	}
	if row.theory != nil {
		all = append(all[:Exact], row.theory(s, all[Exact], all[Paper])...)
	}
	for i, pin := range s.Pins {
		settings := strings.TrimSuffix(Describe(pin.Params)+", "+pin.Origin, ", ")
		all = append(all, Series{Label: pinLabel(pin.Params, s.Params), Role: Pinned, Case: s.pinCase(i), Points: k.of(pin.Report), Settings: settings})
	}
	data := Series{Label: s.RealLabel, Points: k.of(s.realFor(k))}
	if !s.RealInTicks && row.prices != nil {
		data = row.prices(s)
	}
	data.Role = Real
	return append(all, data)
}

func (s *Sources) pinCase(i int) int { return cmp.Or(s.Pins[i].Number, i+1) - 1 }

func withHonestErrors(series Series) Series {
	if series.Settling {
		series.Points, series.Settings = slices.Clone(series.Points), series.Settings+", still settling"
		for i := range series.Points {
			series.Points[i].Err = 0
		}
	}
	return series
}

// formula returns a second formula of the paper's for one plot.
func (s *Sources) formula(label string, name stats.Name) Series {
	return Series{Label: label, Role: Paper, Form: 1, Points: s.Theory.Paper.Curves[name]}
}

// realFor returns what may be shown of the real data on a plot. Prices have no
// ticks, so only the shape of their Hurst curve compares with the model's.
func (s *Sources) realFor(k Kind) stats.Report {
	if !s.RealInTicks && kinds[k].prices == nil {
		return stats.Report{}
	}
	return s.Real
}

func (s *Sources) shows(role Role) bool { return role > Paper || !s.Hidden[role] }

func (s *Sources) realName() string {
	return text.Cut(strings.ReplaceAll(s.RealLabel, ";", ","), 20)
}

// best returns the most trustworthy version of a curve that there is yet.
func (s *Sources) best(k Kind) stats.Curve {
	for _, r := range []stats.Report{s.Theory.Exact, s.Long, s.Book} {
		if c := k.of(r); c != nil {
			return c
		}
	}
	return nil
}

// AddGuide adds the kind's reference line: a random walk that starts where the
// curve does, or zero correlation.
func AddGuide(p *Plot, k Kind, curve stats.Curve) {
	if guide := kinds[k].guide; guide != nil {
		series := guide(curve)
		series.Role = Guide
		p.Add(series)
	}
}

// A guide runs from one of these to the other, beyond any axis.
const nearest, furthest = 1e-9, 1e12

func line(label string, from, to float64) Series {
	return Series{Label: label, Points: stats.Curve{{X: nearest, Y: from}, {X: furthest, Y: to}}}
}
