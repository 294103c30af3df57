package chart

import (
	"strconv"
	"strings"

	"bookscope/sim"
	"bookscope/sim/stats"
)

// Describe lists the parameters in force, as in "rule iv, α 0.44, δ 0.5".
func Describe(p sim.Params) string {
	return list(p, func(q *sim.Param) bool { return q.Active(p) })
}

// Difference lists those parameters of p that differ from other's.
func Difference(p, other sim.Params) string {
	text := list(p, func(q *sim.Param) bool { return q.Used(p) && q.Get(p) != q.Get(other) })
	if text == "" {
		return "same parameters"
	}
	return text
}

// pinLabel names a pin beside the curve of other parameters.
func pinLabel(pin, other sim.Params) string {
	switch {
	case pin == other:
		return "pinned"
	case pin.Model == other.Model:
		return "with " + Difference(pin, other)
	}
	return pin.Model.String()
}

// Value writes a parameter's value for reading, with switches as on and off.
func Value(q *sim.Param, p sim.Params) string {
	switch text := q.Text(p); {
	case text == "true":
		return "on"
	case text == "false" || q.Variant && text == "0":
		return "off"
	case len(text) > len("0.000123456") && strings.Contains(text, "."): // as a typed 1/300 is
		return strconv.FormatFloat(q.Get(p), 'g', 6, 64)
	default:
		return text
	}
}

func list(p sim.Params, wanted func(*sim.Param) bool) string {
	var parts []string
	for _, q := range sim.Table {
		if wanted(q) {
			parts = append(parts, q.Symbol+" "+Value(q, p))
		}
	}
	return strings.Join(parts, ", ")
}

// ValueLabel names a measured value in words.
func ValueLabel(name stats.Name) string {
	return map[stats.Name]string{
		stats.P0: "P(spread = 0)", stats.SpreadMean: "mean spread", stats.SpreadSquare: "mean square spread",
		stats.Orders: "resting orders", stats.Trades: "trades a step", stats.Crosses: "crosses a step",
		stats.Refills: "refills a step", stats.Flips: "reversals a step", stats.DepthSlope: "depth slope",
		stats.ReturnTail: "return exponent", stats.ActivityFall: "activity exponent",
		stats.HurstPeak: "peak of H", stats.HurstPeakLag: "lag of the peak", stats.Crossover: "crossover",
	}[name]
}
