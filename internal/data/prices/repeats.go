package prices

import (
	"fmt"
	"math"
	"slices"

	"bookscope/internal/data/anomaly"
	"bookscope/internal/data/table"
)

// markRepeats sets to NaN each row that repeats another whole: the row just before it, or one of
// the same time elsewhere in the file, as where two downloads overlap. A price that leaves and
// comes back within one tick of the clock is no repeat.
func markRepeats(d *draft, sums []uint32) (repeats int) {
	const adjacent = 2 // lines, since an empty one may follow each row
	keys, lines := d.times.Keys, d.times.Lines
	elsewhere := map[uint32]bool{}
	stretch := 0 // where the adjacent rows of this time began
	for i := 1; i < len(keys); i++ {
		switch {
		case keys[i] != keys[i-1]:
			if stretch = i; len(elsewhere) > 0 {
				elsewhere = map[uint32]bool{}
			}
			continue
		case max(lines[i]-lines[i-1], lines[i-1]-lines[i]) > adjacent:
			for _, sum := range sums[stretch:i] {
				elsewhere[sum] = true
			}
			stretch = i
		}
		if !math.IsNaN(d.Values[i]) && (sums[i] == sums[i-1] || elsewhere[sums[i]]) {
			d.Values[i] = math.NaN()
			repeats++
		}
	}
	return repeats
}

// isDaily reports whether the rows have dates and no time of day.
func (d *draft) isDaily() bool {
	return d.times.HasDates() && !slices.ContainsFunc(d.times.Keys, func(key int64) bool { return (key+d.times.Zone)%table.Day != 0 })
}

// checkDaily looks at daily rows that share a date. Two prices for one date are an error, since
// they are most often two series.
func (d *draft) checkDaily() error {
	keys, lines := d.times.Keys, d.times.Lines
	if !d.isDaily() {
		return nil
	}
	var shared anomaly.Tally
	for i := 1; i < len(keys); i++ {
		switch {
		case keys[i] != keys[i-1]:
		case d.Values[i] == d.Values[i-1]:
			shared.Add(lines[i])
		default:
			return fmt.Errorf("lines %d and %d give two prices for one date; keep one series with --where, or pass --dates none to keep the file's order",
				min(lines[i-1], lines[i]), max(lines[i-1], lines[i]))
		}
	}
	if shared.N > 0 {
		d.Notes = append(d.Notes, fmt.Sprintf("kept %s, with the date and price of another row but other cells that differ", shared.Lines()))
	}
	return nil
}
