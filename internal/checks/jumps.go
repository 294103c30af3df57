package checks

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"bookscope/internal/usertext"
)

// Series is what the checks on moves need to know.
type Series struct {
	Len   int
	Move  func(i int) float64 // from row i − 1 to row i, as it is measured
	Ratio func(i int) float64 // of the price on row i to the one before; NaN if that means nothing
	Line  func(i int) int32
	Gaps  []int // the rows that follow a gap in time, in order
}

// Jumps are a few moves that outweigh the others.
type Jumps struct {
	Rows    []int // that they lead to, in order
	Share   float64
	Culprit string // the largest of them, each with its line and its likely cause
}

// Warning says what is wrong, but not how to mend it.
func (j Jumps) Warning() string {
	verb := "carry"
	if len(j.Rows) == 1 {
		verb = "carries"
	}
	return fmt.Sprintf("%s %s %.0f%% of the squared movement, so H may mislead: %s",
		usertext.Count(len(j.Rows), "move"), verb, math.Floor(100*j.Share), j.Culprit)
}

// FindJumps looks for a few moves that carry most of the squared movement, or a tenth of it if the
// largest is by the round factor of a split or a misplaced decimal mark.
func FindJumps(s Series) (Jumps, bool) {
	const fewestMoves, far = 10, 10 // far is about 8 standard deviations of a Gaussian
	sizes := sample(s.Len-1, func(i int) float64 { return math.Abs(s.Move(i + 1)) })
	if len(sizes) < fewestMoves {
		return Jumps{}, false
	}
	usual := rms(sizes[:len(sizes)*9/10])
	var rows []int
	var total, carried float64
	for i := 1; i < s.Len; i++ {
		move := s.Move(i) / usual
		if total += move * move; math.Abs(move) > far {
			rows = append(rows, i)
		}
	}
	// Many large moves are a heavy tail, which is the series' nature. Any that stand out from those still count.
	for bar := 2 * far * usual; len(rows) > max(12, s.Len/200); bar *= 2 {
		rows = slices.DeleteFunc(rows, func(i int) bool { return math.Abs(s.Move(i)) <= bar })
	}
	for _, i := range rows {
		carried += math.Pow(s.Move(i)/usual, 2)
	}
	share := carried / total
	if len(rows) == 0 || math.IsNaN(share) || share < 0.1 {
		return Jumps{}, false
	}
	causes := s.causes(rows)
	if share <= 0.5 && !causes[0].round {
		return Jumps{}, false
	}
	return Jumps{rows, share, s.list(causes)}, true
}

func rms(values []float64) (root float64) {
	for _, v := range values {
		root = math.Hypot(root, v)
	}
	return root / math.Sqrt(float64(len(values)))
}

// cause is a jump, or a pair that leaves and comes back.
type cause struct {
	row   int
	text  string
	round bool // its factor is too round to be chance
}

// causes explains the jumps, the largest first.
func (s Series) causes(rows []int) (causes []cause) {
	const longestSpike = 5
	for k := 0; k < len(rows); k++ {
		i := rows[k]
		returns := k+1 < len(rows) && rows[k+1]-i <= longestSpike && math.Abs(s.Move(i)+s.Move(rows[k+1])) < math.Abs(s.Move(i))/3
		if returns {
			k++
		}
		causes = append(causes, s.explain(i, returns))
	}
	slices.SortStableFunc(causes, func(a, b cause) int { return cmp.Compare(math.Abs(s.Move(b.row)), math.Abs(s.Move(a.row))) })
	return causes
}

func (s Series) explain(i int, returns bool) cause {
	ratio := s.Ratio(i)
	factor := max(ratio, 1/ratio)
	near := func(round float64) bool { return math.Abs(factor/round-1) < 0.03 }
	decimal := factor > 5 && near(math.Pow(10, math.Round(math.Log10(factor))))
	split := factor > 1.9 && near(math.Round(factor))
	var text string
	switch _, gap := slices.BinarySearch(s.Gaps, i); {
	case returns && decimal:
		text = "a spike, likely a misplaced decimal mark"
	case returns:
		text, split = "a spike, likely a wrong price", false
	case i == 1 || i == s.Len-1:
		text = "likely a wrong price at an end of the series"
	case split && ratio < 1:
		text = fmt.Sprintf("likely a %.0f:1 split or a change of unit", factor)
	case split:
		text = fmt.Sprintf("likely a 1:%.0f reverse split or a change of unit", factor)
	case gap:
		text = "across a gap in time"
	default:
		text = "a real crash or leap, a split, or two series joined"
	}
	if ratio > 0 {
		text = fmt.Sprintf("× %.3g, %s", ratio, text)
	}
	return cause{i, text, decimal || split}
}

func (s Series) list(causes []cause) string {
	const explained = 3
	var parts []string
	var others []int32
	for k, c := range causes {
		switch line := s.Line(c.row); {
		case k >= explained:
			others = append(others, line)
		case c.row == 1: // either of the first two rows may be at fault
			parts = append(parts, fmt.Sprintf("lines %d and %d (%s)", s.Line(0), line, c.text))
		default:
			parts = append(parts, fmt.Sprintf("line %d (%s)", line, c.text))
		}
	}
	if len(others) > 0 {
		parts = append(parts, "also "+Lines(others, len(others)))
	}
	return strings.Join(parts, ", ")
}
