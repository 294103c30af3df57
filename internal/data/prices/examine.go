package prices

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"bookscope/internal/data/anomaly"
	"bookscope/internal/text"
)

// examine runs the checks, mends what the options ask for, and takes logarithms.
func (d *draft) examine(o Options) (Series, error) {
	nature := anomaly.Prices
	if !o.KeepPlaceholders && !d.own {
		d.skipPlaceholders()
	}
	switch {
	case o.Returns:
		d.sumReturns()
	case d.namedReturns && slices.Min(d.Values) < 0:
		nature = anomaly.Returns
	case !d.own:
		nature = anomaly.NatureOf(d.Values)
	}
	if nature != anomaly.Prices {
		d.Doubts = append(d.Doubts, natureWarnings[nature])
	}
	grain := d.grainWarning()
	if !o.Returns {
		d.takeLogarithms(o.Plain)
	}
	gaps := d.findGaps()
	if o.DropGaps && len(gaps.Rows) > 0 {
		d.Notes = append(d.Notes, fmt.Sprintf("left out %s, for %s", text.Count(len(gaps.Rows), "move"), gaps.Describe(d.line)))
		d.dropMoves(gaps.Rows)
		gaps = anomaly.Gaps{}
	}
	var later []string // than the jumps, whose removal would renumber the rows
	if len(gaps.Rows) > 0 {
		later = append(later, fmt.Sprintf("the rows have %s, and a move across a gap counts as one step; --drop-gaps leaves such moves out", gaps.Describe(d.line)))
	}
	if nature == anomaly.Prices {
		d.checkJumps(gaps.Rows, o.DropJumps)
		if grain != "" && !o.Returns {
			later = append(later, grain)
		}
	}
	d.Doubts = append(d.Doubts, later...)
	if slices.ContainsFunc(d.Values, func(v float64) bool { return math.IsInf(v, 0) || math.IsNaN(v) }) {
		return Series{}, errors.New("the values are too large to add up; rescale them")
	}
	return d.Series, nil
}

var natureWarnings = map[anomaly.Nature]string{
	anomaly.Returns: "the values look like returns, not prices: they scatter about 0, so H is far too low; pass --returns to sum them",
	anomaly.Ratios:  "the values look like ratios of prices, or gross returns: they scatter about 1 or 100, so H is far too low; pass --returns to compound them",
	anomaly.Noise:   "the values do not look like prices, as each is no nearer to the one before than to any other; they may be volumes, returns, or several series in turn, so check the file and --column",
}

func (d *draft) line(i int) int32 { return d.times.Lines[i] }

// sumReturns turns returns into a level that starts at 0, and ratios into its logarithm.
func (d *draft) sumReturns() {
	x := d.Values
	if len(x) >= 100 && anomaly.NatureOf(x) == anomaly.Prices {
		d.Doubts = append(d.Doubts, "the values look like prices, as each is near the one before, so their sum has H near 1; leave out --returns")
	}
	centre, base := anomaly.Centre(x), 1.0
	if centre > 10 {
		base = 100
	}
	d.Log = math.Abs(centre/base-1) < 0.1 && slices.Min(x) > 0
	var sum float64
	for i, v := range x {
		if d.Log {
			v = math.Log(v / base)
		}
		sum += v
		x[i] = sum
	}
}

func (d *draft) skipPlaceholders() {
	for _, value := range anomaly.Placeholders(d.Values) {
		var skipped anomaly.Tally
		d.keep(func(i int) bool {
			if d.Values[i] == value {
				skipped.Add(d.line(i))
			}
			return d.Values[i] != value
		})
		d.Skipped += skipped.N
		d.Doubts = append(d.Doubts, fmt.Sprintf("skipped %s, where %.10g looks like a placeholder for a missing price; if it is a price, pass --keep-placeholders",
			skipped.Lines(), value))
	}
}

// grainWarning is "" if the prices move finely enough.
func (d *draft) grainWarning() string {
	keys := d.times.Keys
	switch g := anomaly.GrainOf(d.Values, func(i int) bool { return len(keys) == 0 || keys[i] != keys[i-1] }); {
	case d.own:
	case g.IsCoarse():
		return fmt.Sprintf("%.0f%% of the moves are zero or one unit of %.4g, so rounding may lower H at short lags; trust the longer lags, or use prices with more digits", 100*g.Small, g.Unit)
	case g.Zero > 0.2 && g.Zero > 2*(g.Small-g.Zero) && d.isDaily():
		return fmt.Sprintf("%.0f%% of the rows repeat the price before, as if days without trading were filled in, which pulls H towards ½ at short lags; remove those rows", 100*g.Zero)
	}
	return ""
}

func (d *draft) takeLogarithms(plain bool) {
	switch lowest := slices.Min(d.Values); {
	case plain:
	case lowest <= 0:
		d.Notes = append(d.Notes, fmt.Sprintf("a price of %g has no logarithm, so plain differences are used", lowest))
	default:
		d.Log = true
		for i, v := range d.Values {
			d.Values[i] = math.Log(v)
		}
	}
}

func (d *draft) findGaps() anomaly.Gaps {
	if !d.times.HasClock() {
		return anomaly.Gaps{}
	}
	return anomaly.FindGaps(len(d.Values), func(i int) int64 { return d.times.Keys[i] })
}

func (d *draft) checkJumps(gaps []int, drop bool) {
	x := d.Values
	move := func(i int) float64 { return x[i] - x[i-1] }
	ratio := func(i int) float64 { return math.Exp(move(i)) }
	switch {
	case d.Log:
	case slices.Min(x) > 0 && !d.own:
		ratio = func(i int) float64 { return x[i] / x[i-1] }
	default:
		ratio = func(int) float64 { return math.NaN() }
	}
	jumps, found := anomaly.FindJumps(anomaly.Series{
		Len: len(x), Move: move, Ratio: ratio, Price: func(i int) float64 { return x[i] }, Line: d.line, Gaps: gaps, Simulated: d.own,
	})
	switch {
	case found && drop:
		d.Notes = append(d.Notes, fmt.Sprintf("left out %s: %s", text.Count(len(jumps.Rows), "move"), jumps.Culprit))
		d.dropMoves(jumps.Rows)
	case found:
		d.Doubts = append(d.Doubts, jumps.Warning()+"; if the prices are wrong, mend the file, or pass --drop-jumps to leave such moves out")
	}
}

// dropMoves leaves out the moves to these rows, and joins the ends.
func (d *draft) dropMoves(rows []int) {
	var offset, previous float64
	d.keep(func(i int) bool {
		v, dropped := d.Values[i], len(rows) > 0 && rows[0] == i
		if dropped {
			offset, rows = offset+v-previous, rows[1:]
		}
		d.Values[i], previous = v-offset, v
		return !dropped
	})
}
