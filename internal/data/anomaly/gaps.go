package anomaly

import (
	"fmt"
	"time"

	"bookscope/internal/text"
)

const (
	minute = float64(time.Minute / time.Microsecond)
	day    = 24 * 60 * minute
)

// Gaps are the steps in time that are far longer than the others.
type Gaps struct {
	Rows    []int // that follow them, in order
	Largest int   // the row that follows the largest
	Length  int64 // of that one
}

// FindGaps takes the times of n rows in microseconds, in order. In daily rows, weekends and
// holidays are no gaps.
func FindGaps(n int, at func(i int) int64) (g Gaps) {
	bar := longestUsualStep(n, at)
	for i := 1; i < n && bar > 0; i++ {
		if step := at(i) - at(i-1); float64(step) > bar {
			if g.Rows = append(g.Rows, i); step > g.Length {
				g.Largest, g.Length = i, step
			}
		}
	}
	return g
}

// longestUsualStep is 0 if the time stands still.
func longestUsualStep(n int, at func(i int) int64) float64 {
	const (
		daily          = 0.8 * day // allows for a change of the clocks
		longestHoliday = 12 * day  // the Chinese New Year and its weekends
	)
	steps := func(from, to int) []float64 {
		return sample(to-from-1, func(i int) float64 { return float64(at(from+i+1) - at(from+i)) })
	}
	all, early, late := steps(0, n), steps(0, n/10), steps(n-n/10, n)
	if len(all) == 0 {
		return 0
	}
	if len(early) > 0 && len(late) > 0 {
		// Where monthly rows give way to daily ones, every month is a gap. So it is with bars of
		// minutes, but not with ticks, whose pace changes through a day.
		even := func(steps []float64) bool { return quantile(steps, 0.2) == quantile(steps, 0.8) }
		a, b := quantile(early, 0.5), quantile(late, 0.5)
		if slow, fast := max(a, b), min(a, b); slow >= 2.5*fast && (slow >= daily || slow >= minute && even(early) && even(late)) {
			return max(0.65*slow, min(4.5*fast, 0.9*slow))
		}
	}
	usual := quantile(all, 0.75)
	if usual >= daily {
		return max(longestHoliday, 2.5*usual)
	}
	// Ticks come in bursts, so a lull must also be long by the clock.
	mean := float64(at(n-1)-at(0)) / float64(n-1)
	return max(8*usual, min(max(100*mean, 5*minute), 30*minute))
}

// Describe counts the gaps and names the largest.
func (g Gaps) Describe(line func(i int) int32) string {
	where := fmt.Sprintf("%s between lines %d and %d", span(float64(g.Length)), line(g.Largest-1), line(g.Largest))
	if len(g.Rows) == 1 {
		return "a gap in time of " + where
	}
	return fmt.Sprintf("%s in time, the largest of %s", text.Count(len(g.Rows), "gap"), where)
}

func span(length float64) string {
	switch {
	case length >= 2*day:
		return fmt.Sprintf("%.0f days", length/day)
	case length >= 120*minute:
		return fmt.Sprintf("%.3g hours", length/60/minute)
	}
	return fmt.Sprintf("%.3g minutes", length/minute)
}
