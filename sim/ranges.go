package sim

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
)

var rateStops = slices.Concat(evenly(0, 1, 0.01), evenly(1.25, 5, 0.25), evenly(6, 10, 1), evenly(15, 100, 5))

func underRuleIII(p Params) bool { return p.Rule == RuleIII }

func namesOf[Row rule | model](rows []Row, name func(Row) string) []string {
	names := make([]string, len(rows))
	for i, row := range rows {
		names[i] = name(row)
	}
	return names
}

func choice(q Param) *Param {
	last := len(q.Choices) - 1
	text := strings.Join(q.Choices[:last], ", ") + " or " + q.Choices[last]
	q.limits = func(Params) limits { return limits{hi: float64(last), text: text} }
	q.stops = evenly(0, float64(last), 1)
	return &q
}

// stored completes a row whose field is 0 for the usual value, and None for 0.
func stored(usual float64, field func(*Params) *float64, q Param) *Param {
	q.raw = func(p Params) float64 {
		if v := *field(&p); v != None {
			return cmp.Or(v, usual)
		}
		return 0
	}
	q.put = func(p *Params, v float64) {
		if *field(p) = cmp.Or(v, None); v == usual {
			*field(p) = 0
		}
	}
	return &q
}

func upTo(hi float64) func(Params) limits {
	l := limits{hi: hi, text: fmt.Sprintf("a number from 0 to %g", hi)}
	return func(Params) limits { return l }
}

var chanceLimits, countLimits = upTo(1), upTo(100)

func rateLimits(p Params) limits {
	if p.Poisson {
		return countLimits(p)
	}
	return chanceLimits(p)
}

func swingLimits(p Params, name string, rate float64) limits {
	if p.Rule != RuleIII {
		return rateLimits(p)
	}
	hi := p.widestSwing(rate)
	return limits{hi: hi, text: fmt.Sprintf("from 0 to %g, so that %s ± %[2]s1 is a rate", hi, name)}
}

func tailLimits(p Params) limits {
	if !p.Poisson {
		return limits{text: "0 (off) unless events is poisson, and then above 2"}
	}
	return limits{math.Nextafter(2, 3), 100, true, "0 (off), or above 2 and at most 100"}
}

func memoryLimits(p Params) limits {
	if p.ActivityTail == 0 {
		return limits{text: "0 (off) unless activity-tail is on, and then below 1"}
	}
	return limits{hi: math.Nextafter(1, 0), text: "0 (off), or above 0 and below 1"}
}

func decayLimits(p Params) limits {
	if p.Eta == 0 {
		return limits{text: "0 (off) unless eta is above 0, and then at most 3"}
	}
	return limits{hi: 3, text: "a number from 0 (off) to 3"}
}

func feelsImbalance(p Params) bool { return p.Eta > 0 && p.Rule.HasSigma() && !p.Wall }

func imbalanceLimits(p Params) limits {
	if !feelsImbalance(p) {
		return limits{text: "0 (off) unless eta is above 0, the rule is iii, iv or v, and there is no wall"}
	}
	return eitherWay(p)
}

func eitherWay(Params) limits { return limits{lo: -1, hi: 1, text: "a number from -1 to 1"} }

func wholeNumbers(lo, hi float64) func(Params) limits {
	l := limits{lo: lo, hi: hi, text: fmt.Sprintf("a whole number from %.0f to %.0f", lo, hi)}
	return func(Params) limits { return l }
}

// evenly returns lo, lo+step, … hi.
func evenly(lo, hi, step float64) []float64 {
	stops := make([]float64, int(math.Round((hi-lo)/step))+1)
	for i := range stops {
		stops[i] = tidy(lo + float64(i)*step)
	}
	return stops
}

// roundStops returns 0 and then the numbers 1, 2, 3, 5, 10, … from lo to hi.
func roundStops(lo, hi float64) []float64 {
	stops := []float64{0}
	for exponent := -6; exponent <= 6; exponent++ {
		for _, digit := range []float64{1, 2, 3, 5} {
			if v := tidy(digit * math.Pow10(exponent)); lo <= v && v <= hi {
				stops = append(stops, v)
			}
		}
	}
	return stops
}

// bit is 1 for true. The compiler turns it into a flag read, without a branch.
func bit(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}
