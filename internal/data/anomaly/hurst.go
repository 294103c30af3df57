package anomaly

import (
	"fmt"

	"bookscope/internal/text"
	"bookscope/sim/stats"
)

// ImpossibleH is the last guard against a file that was misread. It explains the first H that lies
// outside 0 to 1 by three errors, and is "" if there is none.
func ImpossibleH(curve stats.Curve) string {
	const errors, rounding = 3, 0.005
	for _, p := range curve {
		if outside := max(-p.Y, p.Y-1); outside > errors*p.Err+rounding {
			return fmt.Sprintf("H(%s) is %.2f, and no real price has an H outside 0 to 1, so trust none of the results: "+
				"the rows may be several series in turn (see --where), out of order, or not prices", text.Grouped(int64(p.X)), p.Y)
		}
	}
	return ""
}
