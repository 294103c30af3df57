package chart

import (
	"fmt"

	"bookscope/sim"
	"bookscope/sim/stats"
)

func (s *Sources) mark(k Kind) Mark {
	p := s.Params
	switch {
	case p.Traits().Trend == "" || p.P == 0:
	case k == C1AgainstP:
		return Mark{p.P, "now"}
	case k > Autocorrelation && k != TrendLaw:
	case p.Rule != sim.RuleV:
		return Mark{1 / p.P, "1/p"}
	case s.Long.Values[stats.Flips].Value > 0:
		return Mark{1 / s.Long.Values[stats.Flips].Value, "mean trend"}
	}
	return Mark{}
}

func (s *Sources) note(k Kind) string {
	fitted := func(name stats.Name, label, beside, otherwise string) string {
		if v, ok := s.Long.Values[name]; ok {
			return fmt.Sprintf("%s %.3f ± %.3f; %s", label, v.Value, v.Err, beside)
		}
		return otherwise
	}
	p := s.Params
	switch {
	case p.Model != sim.Exclusion && k <= Exponent:
		return fmt.Sprintf("its authors give H = %.2f", p.Model.Exponent())
	case p.Model != sim.Exclusion || k == Distance:
		return ""
	case k == DepthProfile && p.Eta == 0:
		return "at η = 0 the book has no end: raise η"
	case k == DepthProfile:
		return fitted(stats.DepthSlope, "slope", "no exact theory", "no tail out to Δ = 8192 to fit")
	case k == ActivityMemory:
		return fitted(stats.ActivityFall, "fitted decay", fmt.Sprintf("κ is %g", p.ActivityMemory), "no algebraic decay to fit")
	case k == MidReturnLaw && p.ActivityTail > 0:
		return fitted(stats.ReturnTail, "fitted tail", fmt.Sprintf("nears γ = %g", p.ActivityTail), "")
	case (k == TrendLaw || k == C1AgainstP) && p.Rule == sim.RuleConst:
		return "constant rates have no trend"
	case k == TrendLaw && p.P == 0:
		return "at p = 0 the trend never ends"
	case s.Theory.Exact.Curves[k.curve()] != nil:
		return s.Theory.CutShort[k.curve()]
	case k == ReturnLaw && s.Theory.Limit == "":
		return "no exact law; the tail is the spread's"
	}
	return s.Theory.Limit
}
