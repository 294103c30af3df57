package chart

import (
	"math"
	"strconv"
	"strings"

	"bookscope/internal/text"
	"bookscope/sim/stats"
)

var tooEarly = Reading{Headline: "Too little data yet"}

// sure is the number of errors by which a difference must stand out to be told.
const sure = 4

// reading says what the curve that leads a plot shows.
func (s *Sources) reading(k Kind) Reading {
	role, report, ok := s.leader(k)
	if !ok {
		return s.absence(k)
	}
	row, r := &kinds[k], Reading{Headline: "No steady result", Detail: ": the spread runs away"}
	if !s.RunsAway || role == Real || row.alwaysSteady {
		r = row.read(s, role, report)
	}
	switch {
	case role == Book && s.Settling:
		r.Theory = "this book is still settling"
	case role == Book || role == Long:
		r.Theory = s.agreement(k, report)
	case role == Real && r == tooEarly: // no more will come
		r = Reading{Headline: "The record is too short for this"}
	}
	if len(k.of(s.realFor(k))) == 0 {
		return r
	}
	// Beside real data, each result says whose it is.
	if role != Real && row.readsReal {
		data := strings.TrimSuffix(row.read(s, Real, s.Real).Headline, " yet")
		if !strings.HasPrefix(data, "The record") {
			data = s.realName() + ": " + lowerFirst(data)
		}
		r.Headline = data + ". Model: " + lowerFirst(r.Headline)
		r.Detail, _, _ = strings.Cut(r.Detail, ";")
	}
	if r.Theory == matches { // it would read as a match to the data
		r.Theory = ""
	}
	return r
}

// leader returns the source that a plot is read from.
func (s *Sources) leader(k Kind) (Role, stats.Report, bool) {
	for _, source := range []struct {
		role   Role
		report stats.Report
	}{{Long, s.Long}, {Book, s.Book}, {Exact, s.Theory.Exact}, {Real, s.realFor(k)}} {
		if s.shows(source.role) && len(k.of(source.report)) > 0 {
			return source.role, source.report, true
		}
	}
	return 0, stats.Report{}, false
}

// absence says why a plot has no curve to be read.
func (s *Sources) absence(k Kind) Reading {
	switch {
	case s.Hidden[Long] && len(k.of(s.Long)) > 0:
		return Reading{Headline: "The long run is hidden"}
	case kinds[k].ofTrend && s.Params.Traits().Trend == "":
		return Reading{Headline: "No trend", Detail: ": the rates never change"}
	case s.RealInTicks && s.LongLabel == "" && s.Real.Curves[stats.MSDLast] == nil:
		return Reading{Headline: "The record has no such curve", Detail: ": it has no trades"}
	case s.RealInTicks && s.LongLabel == "":
		return Reading{Headline: "The record has no such curve"}
	case s.Long.Steps > 0 && !kinds[k].comesLate:
		return Reading{Headline: "Nothing to measure here"}
	}
	return tooEarly
}

// rough writes a number to so many significant digits.
func rough(v float64, precision int) string {
	v = text.Round(v, precision)
	if size := math.Abs(v); size >= 1e-4 && size < 1e7 {
		return strconv.FormatFloat(v, 'f', -1, 64)
	}
	return strconv.FormatFloat(v, 'g', -1, 64)
}

func lowerFirst(headline string) string {
	if strings.HasPrefix(headline, "H ") || strings.HasPrefix(headline, "C(") {
		return headline
	}
	return strings.ToLower(headline[:1]) + headline[1:]
}
