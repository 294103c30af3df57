package anomaly

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"bookscope/internal/text"
)

// Series is what the checks on moves need to know.
type Series struct {
	Len   int
	Move  func(i int) float64 // from row i − 1 to row i, as it is measured
	Ratio func(i int) float64 // of the price on row i to the one before; NaN if that means nothing
	Price func(i int) float64 // to describe a move that has no ratio; may be nil
	Line  func(i int) int32
	Gaps  []int // the rows that follow a gap in time, in order

	Simulated bool // so a heavy tail is no sign of a fault
}

// Jumps are a few moves that outweigh the others.
type Jumps struct {
	Rows    []int // that they lead to, in order
	Share   float64
	Culprit string // the largest of them, each with its line and what may have caused it
}

// Warning says what is wrong, but not how to mend it.
func (j Jumps) Warning() string {
	verb := "carry"
	if len(j.Rows) == 1 {
		verb = "carries"
	}
	return fmt.Sprintf("%s %s %.0f%% of the squared movement, so H may mislead: %s",
		text.Count(len(j.Rows), "move"), verb, math.Floor(100*j.Share), j.Culprit)
}

const (
	far       = 7  // the least size of a jump, in upper quartiles of the moves: 8 standard deviations of a Gaussian
	lone      = 12 // and of one that is reported only because it stands alone and carries a tenth of the squared movement
	explained = 3  // how many jumps a message gives the cause of
)

// FindJumps looks first for the moves that have the shape of a fault, and carry a twentieth of the
// squared movement. It then looks for any that carry most of the rest.
func FindJumps(s Series) (Jumps, bool) {
	const fewestMoves = 10
	sizes := sample(s.Len-1, func(i int) float64 { return math.Abs(s.Move(i + 1)) })
	if len(sizes) < fewestMoves {
		return Jumps{}, false
	}
	usual := quantile(sizes, 0.75)
	jumps, total := s.jumps(usual)
	var faults, others []jump
	for _, j := range jumps {
		if s.isFault(j) || !s.Simulated && j.weight > max(total/10, lone*lone) && s.isAlone(j.row) {
			faults = append(faults, j)
		} else {
			others = append(others, j)
		}
	}
	if weigh(faults) < total/20 {
		faults, others = nil, jumps
	}
	// Many large moves are a heavy tail, which is the series' nature, unless they are far out and alone.
	if few := max(12, s.Len/200); s.Simulated {
		others = others[:min(len(others), explained)]
	} else if len(others) > few {
		tail := slices.DeleteFunc(others[few:], func(j jump) bool { return j.weight < 9*far*far || !s.isAlone(j.row) })
		others = others[:few+len(tail)]
	}
	if weigh(others) > (total-weigh(faults))/2 {
		faults = append(faults, others...)
	}
	found := Jumps{Share: weigh(faults) / total}
	if !(found.Share > 0) {
		return Jumps{}, false
	}
	for _, j := range faults {
		if found.Rows = append(found.Rows, j.row); j.back > 0 {
			found.Rows = append(found.Rows, j.back)
		}
	}
	slices.Sort(found.Rows)
	slices.SortStableFunc(faults, heavierFirst)
	found.Culprit = s.list(faults)
	return found, true
}

// jump is a large move, or a spike: a pair that leaves and comes back.
type jump struct {
	row, back int     // that they lead to; back is 0 unless it is a spike
	weight    float64 // their squares, in units of the usual move
}

func heavierFirst(a, b jump) int { return cmp.Compare(b.weight, a.weight) }

func weigh(jumps []jump) (sum float64) {
	for _, j := range jumps {
		sum += j.weight
	}
	return sum
}

// jumps returns them the heaviest first, and the weight of all moves.
func (s Series) jumps(usual float64) (jumps []jump, total float64) {
	const longestSpike = 5
	var open float64 // the last jump's move, while it may yet come back
	for i := 1; i < s.Len; i++ {
		move, last := s.Move(i)/usual, len(jumps)-1
		switch total += move * move; {
		case math.Abs(open+move) < math.Abs(open)/3 && i-jumps[last].row <= longestSpike:
			jumps[last].back, jumps[last].weight, open = i, jumps[last].weight+move*move, 0
		case math.Abs(move) > far:
			jumps, open = append(jumps, jump{row: i, weight: move * move}), move
		}
	}
	slices.SortStableFunc(jumps, heavierFirst)
	return jumps, total
}

// isAlone reports whether a move is far beyond its neighbours too. A real crash comes amid other
// large moves.
func (s Series) isAlone(row int) bool {
	const reach = 10
	bar, large := math.Abs(s.Move(row))/far, 0
	for i := max(1, row-reach); i <= min(s.Len-1, row+reach); i++ {
		if i != row && math.Abs(s.Move(i)) > bar {
			large++
		}
	}
	return large < reach/2
}

// isFault reports a lone jump by a round factor, or a lone spike that is too large to be a flicker of the quotes.
func (s Series) isFault(j jump) bool {
	const flicker = 1.02
	factor := s.factor(j)
	return (j.back > 0 && factor > flicker || roundFactor(factor) > 0) && s.isAlone(j.row)
}

func (s Series) factor(j jump) float64 { return max(s.Ratio(j.row), 1/s.Ratio(j.row)) }

// roundFactor returns the factor of a split or a change of unit that is within a day's move of this one, or 0.
func roundFactor(factor float64) float64 {
	round := math.Round(factor)
	switch {
	case factor < 1.29:
		round = 5.0 / 4
	case factor < 1.4:
		round = 4.0 / 3
	case factor < 1.75:
		round = 1.5
	case factor > 13:
		unit := 5 * math.Pow(10, math.Floor(math.Log10(factor/7)))
		round = unit * math.Round(factor/unit)
	}
	if math.Abs(factor/round-1) < min(0.02*round, 0.06) {
		return round
	}
	return 0
}

func (s Series) explain(j jump) string {
	ratio, round := s.Ratio(j.row), roundFactor(s.factor(j))
	decimal := round > 0 && round == math.Pow(10, math.Round(math.Log10(round)))
	more, fewer := round, 1
	if round > 0 && round < 2 {
		fewer = int(math.Round(1 / (round - 1)))
		more = float64(fewer + 1)
	}
	var text string
	switch _, gap := slices.BinarySearch(s.Gaps, j.row); {
	case j.back > 0 && decimal:
		text = "a spike, as from a misplaced decimal mark"
	case j.back > 0:
		text = "a spike that is soon undone: a real one, or a wrong price"
	case j.row == 1 || j.row == s.Len-1:
		text = "at an end of the series: a real move, or a wrong price"
	case round >= 100:
		text = "as in a change of unit"
	case round > 0 && round < 2 && ratio < 1:
		text = fmt.Sprintf("a real fall, or a %g:%d split", more, fewer)
	case round > 0 && ratio < 1:
		text = fmt.Sprintf("as in a %g:%d split or a change of unit", more, fewer)
	case round >= 1.5:
		text = fmt.Sprintf("as in a %d:%g reverse split or a change of unit", fewer, more)
	case gap:
		text = "across a gap in time"
	default:
		text = "a real crash or leap, a split, or two series joined"
	}
	if ratio > 0 {
		text = fmt.Sprintf("× %.3g, %s", ratio, text)
	} else if s.Price != nil {
		text = fmt.Sprintf("from %.6g to %.6g, %s", s.Price(j.row-1), s.Price(j.row), text)
	}
	return text
}

func (s Series) list(jumps []jump) string {
	var parts []string
	var others []int32
	for k, j := range jumps {
		switch line := s.Line(j.row); {
		case k >= explained:
			others = append(others, line)
		case j.row == 1 && j.back == 0: // either of the first two rows may be at fault
			parts = append(parts, fmt.Sprintf("lines %d and %d (%s)", s.Line(0), line, s.explain(j)))
		default:
			parts = append(parts, fmt.Sprintf("line %d (%s)", line, s.explain(j)))
		}
	}
	if len(others) > 0 {
		slices.Sort(others)
		parts = append(parts, "also "+Lines(others, len(others)))
	}
	return strings.Join(parts, ", ")
}
