package table

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
)

// isLevel reports whether the column is one more price: each of its many values is near the price beside it.
func (s *split) isLevel(q rowPrices) bool {
	near := 0
	for i, value := range s.values {
		if n, ok := parseNumber([]byte(value)); ok && math.Abs(n.with(n.open)/q[0][s.streams[i+1].last]-1) < 0.05 {
			near++
		}
	}
	return near > 4 && 2*near > len(s.values)
}

// sidePairs are what a column of sides holds, perhaps beside a third value for neither.
var sidePairs = [][2]string{
	{"b", "s"}, {"buy", "sell"}, {"buyer", "seller"}, {"true", "false"}, {"t", "f"}, {"1", "-1"}, {"买", "卖"}, {"买盘", "卖盘"},
}

// isSide reports a trade's side. The values alone cannot: its prices are a spread apart, as two markets' might be.
func (s *split) isSide(c Column) bool {
	holds := func(word string) bool {
		return slices.ContainsFunc(s.values, func(value string) bool { return strings.EqualFold(value, word) })
	}
	return c.Name.Has("side", "direction", "dir", "sign", "aggressor", "maker", "taker", "buy", "buyer", "sell", "bs", "方向") ||
		len(s.values) <= 3 && !c.Name.IsTicker() &&
			slices.ContainsFunc(sidePairs, func(p [2]string) bool { return holds(p[0]) && holds(p[1]) })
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
func (t *Times) judge(s *split, q rowPrices, all movement) finding {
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
	leaps := 2*s.leaps > s.switches && q.relative(q.distance(from, to), to) > bounce &&
		(s.leapWeight > all.squares/20 || s.spreadLeaps > 0 || q.distance(from, to) > 100*all.usual())
	found := func(gravity int, seen string) finding {
		return finding{gravity, max(0, s.gain), seen + "; keep one with " + flag}
	}
	switch {
	case s.isLevel(q):
	case gap > bounce && (len(q) > 1 || gap > wideBounce) || isTicker && (s.returns > 0 || leaps):
		return found(refusal, "the rows are of several series, as "+holds)
	case gap > bounce:
		return found(doubt, fmt.Sprintf("%s, whose prices stay %.2g%% apart, as those of several series do", holds, 100*gap))
	case s.spreadsDiffer():
		return found(doubt, holds+", whose spreads differ, as those of several books do")
	case leaps:
		return found(doubt, fmt.Sprintf("%s, and the price or spread leaps with it on line %d, as between two series", holds, t.Lines[to]))
	case isTicker:
		return finding{remark, 0, holds + " in turn, which are read as one series; if they are not, keep one with " + flag}
	}
	return finding{}
}

// compareStreams judges every column in the rows' present order, and keeps the gravest finding so far.
// With --dates none the rows are taken as they come, so a refusal is only a doubt.
func (t *Times) compareStreams(q rowPrices) error {
	if len(q) == 0 || !slices.ContainsFunc(t.labels, (*labels).splits) {
		return nil
	}
	all := q.movement()
	for _, l := range t.labels {
		if !l.splits() {
			continue
		}
		f := t.judge(t.follow(l, q, all), q, all)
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
