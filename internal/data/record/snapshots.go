package record

import (
	"math"
	"slices"

	"bookscope/internal/data/table"
	"bookscope/sim"
)

// snapshots turns rows of levels into a record's depth. That keeps whole numbers, and the tick is
// not yet known, so the first rows are held back until they have shown which units will do.
type snapshots struct {
	*Record
	held [][2][]table.Offer
	now  book
}

func (s *snapshots) add(bids, asks []table.Offer) {
	if s.depth == nil {
		s.held = append(s.held, [2][]table.Offer{slices.Clone(bids), slices.Clone(asks)})
		if len(s.held) == sampleRows {
			s.flush()
		}
		return
	}
	for side, offers := range [...][]table.Offer{bids, asks} {
		levels := s.now[side][:0]
		for _, o := range offers {
			l := level{int64(math.Round(max(-maxTicks, min(o.Price/s.depth.unit, maxTicks)))), s.lots(o.Size)}
			if n := len(levels); n > 0 && levels[n-1].price == l.price {
				levels[n-1].size += l.size
			} else {
				levels = append(levels, l)
			}
		}
		s.now[side], s.Levels = levels, max(s.Levels, len(levels))
	}
	s.depth.add(&s.now)
}

// flush chooses the units, and adds any rows that were held back.
func (s *snapshots) flush() {
	const parts = 50 // of the least step between prices, so that most such steps take one byte
	if s.held == nil {
		return
	}
	var prices, sizes []float64
	for _, row := range s.held {
		for _, o := range slices.Concat(row[:]...) {
			prices, sizes = append(prices, o.Price), append(sizes, o.Size)
		}
	}
	slices.Sort(prices)
	least := math.Inf(1)
	for i := 1; i < len(prices); i++ {
		if step := prices[i] - prices[i-1]; step > 1e-9*math.Abs(prices[i]) {
			least = min(least, step)
		}
	}
	if math.IsInf(least, 0) {
		least = 1e-6
	}
	s.depth, s.Lot = &depth{unit: least / parts}, lotOf(sizes)
	for _, row := range s.held {
		s.add(row[sim.Bids], row[sim.Asks])
	}
	s.held = nil
}
