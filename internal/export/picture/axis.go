package picture

import (
	"fmt"
	"image/color"
	"math"
	"strings"

	"gonum.org/v1/plot"

	"bookscope/internal/text"
	"bookscope/sim/chart"
)

// bounds returns the ends of an axis, with a little air.
func bounds(a chart.Axis, r chart.Range) (lo, hi float64) {
	air := 0.03 * (r.Hi - r.Lo)
	if a.Log {
		return math.Pow(10, r.Lo-air), math.Pow(10, r.Hi+air)
	}
	return r.Lo - air, r.Hi + air
}

func setAxis(g *plot.Axis, a chart.Axis, r chart.Range) {
	g.Min, g.Max = bounds(a, r)
	g.Padding = 0
	label, ticks := style(16, color.Black), style(13, color.Black)
	g.Label.Text, g.Label.TextStyle.Font, g.Tick.Label.Font = text.Safe(a.Label), label.Font, ticks.Font
	g.Label.Padding = 6
	g.Tick.Marker = plot.TickerFunc(roundValues)
	if a.Log {
		g.Scale, g.Tick.Marker = plot.LogScale{}, plot.TickerFunc(decades)
	}
}

// roundValues labels about six values of a linear axis.
func roundValues(lo, hi float64) []plot.Tick {
	var ticks []plot.Tick
	step := chart.RoundUp((hi - lo) / 8)
	for i := math.Ceil(lo / step); i*step <= hi; i++ {
		ticks = append(ticks, plot.Tick{Value: i * step, Label: text.Number(i*step, 6)})
	}
	return ticks
}

var superscript = strings.NewReplacer(
	"-", "⁻", "0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹").Replace

// decades labels powers of ten, thinning them out on a long axis.
func decades(lo, hi float64) []plot.Tick {
	from, to := int(math.Floor(math.Log10(lo))), int(math.Ceil(math.Log10(hi)))
	var ticks []plot.Tick
	for power := from; power <= to; power++ {
		for digit := 1.0; digit < 10 && (digit == 1 || to-from < 9); digit++ {
			tick := plot.Tick{Value: digit * math.Pow10(power)}
			switch {
			case tick.Value < lo || tick.Value > hi:
				continue
			case to-from <= 2 && (digit == 1 || digit == 2 || digit == 5), digit == 1 && power >= 0 && power <= 1:
				tick.Label = fmt.Sprintf("%.3g", tick.Value)
			case digit == 1 && power%(1+(to-from)/13) == 0:
				tick.Label = "10" + superscript(fmt.Sprint(power))
			}
			ticks = append(ticks, tick)
		}
	}
	return ticks
}
