package chart

import (
	"bookscope/sim"
	"bookscope/sim/stats"
)

// trendMark points at the time that a trend lasts.
func (s *Sources) trendMark() Mark {
	switch flips := s.Long.Values[stats.Flips].Value; {
	case s.Params.Rule != sim.RuleV:
		return Mark{1 / s.Params.P, "1/p"}
	case flips > 0:
		return Mark{1 / flips, "mean trend"}
	}
	return Mark{}
}

func (s *Sources) note(k Kind) string {
	switch row := &kinds[k]; {
	case s.Params.Model != sim.Exclusion:
		return ""
	case row.ofTrend && s.Params.Rule == sim.RuleConst:
		return "constant rates have no trend"
	case row.note != nil:
		return row.note(s)
	}
	return s.theoryNote(k.curve())
}

// theoryNote says why an exact curve is missing or cut short, if it is.
func (s *Sources) theoryNote(curve stats.Name) string {
	if s.Theory.Exact.Curves[curve] != nil {
		return s.Theory.CutShort[curve]
	}
	return s.Theory.Limit
}
