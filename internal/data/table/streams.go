package table

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"bookscope/internal/data/anomaly"
)

// One file may hold several series, which some column tells apart. The rows that share a value of
// that column are a stream. In one series the best guess of a price is the row before, whatever its
// stream. So streams disagree if a row is nearer to the last row of its own stream than to the row
// before, or if the price leaps where one stream gives way to the next.

// quotes are the one price of each row, or its bid and its ask.
type quotes [][]float64

// distance is from row i to row j.
func (q quotes) distance(i, j int) (sum float64) {
	for _, side := range q {
		sum += math.Abs(side[i] - side[j])
	}
	return sum
}

// isPriced is false where a price is missing, or marked as missing.
func (q quotes) isPriced(i int) bool {
	for _, side := range q {
		if math.IsNaN(side[i]) || anomaly.IsStandIn(side[i]) {
			return false
		}
	}
	return true
}

// allMoved is false for an event in one book, which moves only one side.
func (q quotes) allMoved(i, j int) bool {
	return !slices.ContainsFunc(q, func(side []float64) bool { return side[i] == side[j] })
}

// relative is a distance as a share of the price on row i.
func (q quotes) relative(distance float64, i int) float64 {
	return distance / float64(len(q)) / math.Abs(q[0][i])
}

// votes counts the returns to a stream that land near its own last row, and those nearer to the row before.
type votes struct {
	own, before int
	gap, share  float64 // summed over the first kind: the distance to the row before, and that as a share of the price
}

// areClear asks for two to one, and for a lead of 4½ standard deviations of a fair coin's.
func (v votes) areClear() bool {
	return v.own > 2*v.before && float64(v.own-v.before) > 4.5*math.Sqrt(float64(v.own+v.before))
}

// stream is what the rows of one label have shown.
type stream struct {
	rows, last        int // last is the latest of them
	entering, leaving votes
}

// split is what the prices show of one column's streams.
type split struct {
	*labels
	streams           [mostLabels + 1]stream
	switches, returns int     // from one stream to another, and to one that came before
	tick              float64 // the least move within a stream
	across, within    float64 // the summed distances at the returns: to the row before, and to the stream's own last

	leaps      int
	leapWeight float64 // their summed squares
	leap       [2]int  // the rows on either side of the first
}

// movement sums the moves from row to row.
type movement struct {
	n                     int // that are not zero
	sum, squares, largest float64
}

// usual is the mean move, but for the largest.
func (m movement) usual() float64 { return (m.sum - m.largest) / float64(max(1, m.n-1)) }

func (q quotes) movement() (m movement) {
	for i, before := 0, -1; i < len(q[0]); i++ {
		if !q.isPriced(i) {
			continue
		}
		if d := q.distance(i, max(0, before)); before >= 0 && d > 0 {
			m = movement{m.n + 1, m.sum + d, m.squares + d*d, max(m.largest, d)}
		}
		before = i
	}
	return m
}

// follow walks through the rows in their present order. A move beyond leap may be one.
func (t *Times) follow(l *labels, q quotes, leap float64) *split {
	margin := 2.0
	if len(q) > 1 {
		margin = 1.5 // quotes do not bounce as trades do
	}
	s := &split{labels: l, tick: math.Inf(1)}
	before, left := -1, &s.streams[unlabelled]
	for i, line := range t.Lines {
		label := l.at(line)
		now := &s.streams[label]
		if label == unlabelled && left == now || !q.isPriced(i) {
			continue
		}
		own := q.distance(i, now.last)
		if now.rows > 0 && own > 0 && own < s.tick {
			s.tick = own
		}
		if now != left && label != unlabelled && left != &s.streams[unlabelled] {
			across := q.distance(i, before)
			s.switches++
			if across > leap && !t.isPause(before, i, q.relative(across, i)) {
				if s.leaps == 0 {
					s.leap = [2]int{before, i}
				}
				s.leaps, s.leapWeight = s.leaps+1, s.leapWeight+across*across
			}
			if now.rows > 0 {
				s.returns, s.across, s.within = s.returns+1, s.across+across, s.within+own
				for _, v := range [...]*votes{&now.entering, &left.leaving} {
					if across > margin*own && q.allMoved(i, before) {
						v.own, v.gap, v.share = v.own+1, v.gap+across, v.share+q.relative(across, i)
					} else if own > across {
						v.before++
					}
				}
			}
		}
		now.rows, now.last, before, left = now.rows+1, i, i, now
	}
	return s
}

// isPause reports whether time passes between two rows, as overnight, for a move by this share of the price.
func (t *Times) isPause(i, j int, share float64) bool {
	const lull, largest = 15 * minute, 0.2
	if !t.HasDates() || share > largest {
		return false
	}
	step := t.Keys[j] - t.Keys[i]
	return step > lull && (i == 0 || step > 5*(t.Keys[i]-t.Keys[i-1]))
}

// The shares of the price by which trades bounce between bid and ask: as a rule, and in a cheap share.
const wideBounce, widestBounce = 0.02, 0.1

// gap returns how far the streams that take turns are apart, as a share of the price, or 0 if they agree.
func (s *split) gap(q quotes) (share float64) {
	for _, stream := range s.streams[1:] {
		for _, v := range [...]votes{stream.entering, stream.leaving} {
			// Trades bounce by a tick or two. And a stream that never moves is the price under another name.
			if v.areClear() && !math.IsInf(s.tick, 0) && (len(q) > 1 || v.gap/float64(v.own) > 2.5*s.tick) {
				share = max(share, v.share/float64(v.own))
			}
		}
	}
	return share
}

// isLevel reports whether the column is one more price: each of its many values is near the price beside it.
func (s *split) isLevel(q quotes) bool {
	near := 0
	for i, value := range s.values {
		if n, ok := parseNumber([]byte(value)); ok && math.Abs(n.with(n.open)/q[0][s.streams[i+1].last]-1) < 0.05 {
			near++
		}
	}
	return near > 4 && 2*near > len(s.values)
}

// sidePairs are what a column of sides holds, perhaps beside a third value for neither.
var sidePairs = [][2]string{{"b", "s"}, {"buy", "sell"}, {"buyer", "seller"}, {"true", "false"}, {"t", "f"}, {"1", "-1"}, {"买", "卖"}, {"买盘", "卖盘"}}

// isSide reports a trade's side. The values alone cannot: its prices are a spread apart, as two markets' might be.
func (s *split) isSide(c Column) bool {
	holds := func(word string) bool {
		return slices.ContainsFunc(s.values, func(value string) bool { return strings.EqualFold(value, word) })
	}
	return c.Name.Has("side", "direction", "dir", "sign", "aggressor", "maker", "taker", "buy", "buyer", "sell", "bs", "方向") ||
		len(s.values) <= 3 && !c.Name.IsTicker() && slices.ContainsFunc(sidePairs, func(p [2]string) bool { return holds(p[0]) && holds(p[1]) })
}

// finding is a column that splits the rows into several series.
type finding struct {
	gravity int
	weight  float64 // among columns of the same gravity, the one that explains most is named
	message string
}

// The gravities of a finding.
const (
	remark = iota + 1
	doubt
	refusal
)

// judge returns the zero finding if the streams agree.
func (t *Times) judge(s *split, q quotes, all movement) finding {
	c, name := t.table.Columns[s.column], t.table.Describe(s.column)
	largest := 1
	for label := range s.values {
		if s.streams[label+1].rows > s.streams[largest].rows {
			largest = label + 1
		}
	}
	holds := fmt.Sprintf("%s holds %s", name, listValues(s.values))
	flag := t.table.whereFlag(s.column, s.values[largest-1])
	isTicker := c.Name.IsTicker() && !slices.ContainsFunc(s.values, func(v string) bool { return v == "" }) &&
		slices.ContainsFunc(s.values, func(v string) bool { return !strings.EqualFold(v, s.values[0]) })
	bounce := 0.0
	if len(q) == 1 && s.isSide(c) {
		bounce = widestBounce
	}
	gap, from, to := s.gap(q), s.leap[0], s.leap[1]
	leaps := 2*s.leaps > s.switches && s.leapWeight > all.squares/20 && q.relative(q.distance(from, to), to) > bounce
	switch gain := s.across - s.within; {
	case s.isLevel(q):
	case gap > bounce && (len(q) > 1 || gap > wideBounce) || isTicker && (s.returns > 0 || leaps):
		return finding{refusal, gain, fmt.Sprintf("the rows are of several series, as %s; keep one with %s", holds, flag)}
	case gap > bounce:
		return finding{doubt, gain, fmt.Sprintf("%s, whose prices stay %.2g%% apart, so H is too low; keep one series with %s", holds, 100*gap, flag)}
	case leaps:
		return finding{doubt, 0, fmt.Sprintf("%s, and the price leaps where it changes, as on line %d; if these are several series, keep one with %s",
			holds, t.Lines[to], flag)}
	case isTicker:
		return finding{remark, 0, fmt.Sprintf("%s in turn, and the price runs on, so they are read as one series; or keep one with %s", holds, flag)}
	}
	return finding{}
}

// compareStreams judges every column in the rows' present order, and keeps the gravest finding so far.
// With --dates none the rows are taken as they come, so a refusal is only a doubt.
func (t *Times) compareStreams(q quotes) error {
	const leap = 12 // usual moves
	if len(q) == 0 || !slices.ContainsFunc(t.labels, (*labels).splits) {
		return nil
	}
	all := q.movement()
	for _, l := range t.labels {
		if !l.splits() {
			continue
		}
		f := t.judge(t.follow(l, q, leap*all.usual()), q, all)
		if f.gravity > t.found.gravity || f.gravity == t.found.gravity && f.weight > t.found.weight {
			t.found = f
		}
	}
	if t.found.gravity == refusal && t.table.options.Dates != "none" {
		return errors.New(t.found.message)
	}
	return nil
}

// reportStreams adds what was found to the table's notes or doubts.
func (t *Times) reportStreams() {
	if t.found.gravity >= doubt {
		t.table.Doubts = slices.Insert(t.table.Doubts, 0, t.found.message)
	} else {
		t.table.note(t.found.message)
	}
	t.labels, t.followed = nil, nil
}
