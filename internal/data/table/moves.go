package table

import (
	"math"
	"slices"

	"bookscope/internal/data/anomaly"
)

// rowPrices are the one price of each row, or its bid and its ask.
type rowPrices [][]float64

// distance is from row i to row j.
func (q rowPrices) distance(i, j int) (sum float64) {
	for _, side := range q {
		sum += math.Abs(side[i] - side[j])
	}
	return sum
}

// isPriced is false where a price is missing, or marked as missing.
func (q rowPrices) isPriced(i int) bool {
	for _, side := range q {
		if math.IsNaN(side[i]) || anomaly.IsStandIn(side[i]) {
			return false
		}
	}
	return true
}

// spread is 0 for one price a row.
func (q rowPrices) spread(i int) float64 { return q[len(q)-1][i] - q[0][i] }

// spreadLeaps reports whether every spread in some rows before row i is far from every one in as many after.
func (q rowPrices) spreadLeaps(i int) bool {
	const reach, factor = 50, 1.5
	if i < reach || i+reach > len(q[0]) {
		return false
	}
	least, most := [2]float64{math.Inf(1), math.Inf(1)}, [2]float64{}
	for k := range 2 * reach {
		if row, half := i-reach+k, k/reach; q.isPriced(row) {
			least[half], most[half] = min(least[half], q.spread(row)), max(most[half], q.spread(row))
		}
	}
	return min(most[0], most[1]) > 0 && (least[0] > factor*most[1] || least[1] > factor*most[0])
}

// allMoved is false for an event in one book, which moves only one side.
func (q rowPrices) allMoved(i, j int) bool {
	return !slices.ContainsFunc(q, func(side []float64) bool { return side[i] == side[j] })
}

// relative is a distance as a share of the price on row i.
func (q rowPrices) relative(distance float64, i int) float64 {
	return distance / float64(len(q)) / math.Abs(q[0][i])
}

// movement sums the moves from row to row.
type movement struct {
	priced, moves         int // the rows with a price, and the moves that are not zero
	sum, squares, largest float64
}

// usual is the mean move, but for the largest.
func (m movement) usual() float64 { return (m.sum - m.largest) / float64(max(1, m.moves-1)) }

func (q rowPrices) movement() (m movement) {
	before := 0
	for i := range q[0] {
		if !q.isPriced(i) {
			continue
		}
		if d := q.distance(i, before); m.priced > 0 && d > 0 {
			m.moves, m.sum, m.squares, m.largest = m.moves+1, m.sum+d, m.squares+d*d, max(m.largest, d)
		}
		m.priced, before = m.priced+1, i
	}
	return m
}

// sortingCost compares the moves between the rows that sorting has made neighbours with those between the
// rows that it has parted. origin is where each row was, and before their movement then. It returns
// how many rows have a new neighbour, and the factor by which the moves grew, or 0 if chance could explain that.
func sortingCost(q rowPrices, origin []int32, before movement) (seams int, factor float64) {
	var joined float64
	previous, broken := -1, false // the last row with a price, and whether a seam has come since
	for i := range origin {
		broken = broken || i > 0 && origin[i] != origin[i-1]+1
		if !q.isPriced(i) {
			continue
		}
		if broken && previous >= 0 {
			seams, joined = seams+1, joined+q.distance(i, previous)
		}
		previous, broken = i, false
	}
	parted := max(0, before.sum-(q.movement().sum-joined))
	factor = joined / (parted + before.usual())
	if seams < 3 || !(factor > 1.2+6/float64(seams)) {
		return seams, 0
	}
	return seams, factor
}
