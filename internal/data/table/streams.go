package table

import (
	"math"
	"slices"
)

// One file may hold several series, which some column tells apart. The rows that share a value of
// that column are a stream. In one series the best guess of a price is the row before, whatever its
// stream. So streams disagree if a row is nearer to the last row of its own stream than to the row
// before, or if the price leaps where one stream gives way to the next.

// rounding is the share of a price by which two equal differences may differ as floats.
const rounding = 1e-12

// votes counts the returns to a stream that land near its own last row, and those nearer to the row before.
type votes struct {
	own, before int
	gap, share  float64 // summed over the first kind: the distance to the row before, and that as a share of the price
}

// ballot holds all votes, and those of the latest stretch, for streams that part late in the file.
type ballot struct{ all, stretch votes }

// lead is by how much the first kind of votes exceeds three times the second.
func (v votes) lead() int { return v.own - 3*v.before }

// clearLead is reached by chance less than once in 10¹⁰ stretches, even if the two kinds are equally likely.
const clearLead = 40

func (b *ballot) add(v votes) {
	sum := func(a votes) votes {
		return votes{a.own + v.own, a.before + v.before, a.gap + v.gap, a.share + v.share}
	}
	b.all = sum(b.all)
	if b.stretch.lead() < clearLead {
		b.stretch = sum(b.stretch)
	}
	if b.stretch.lead() < 0 {
		b.stretch = votes{}
	}
}

// result returns the votes that show a disagreement. In all, they must be two to one, and lead by 4½
// standard deviations of a fair coin's. A price that may flicker for a stretch must then be well apart.
func (b *ballot) result(mayFlicker bool) (votes, bool) {
	if v := b.all; v.own > 2*v.before && float64(v.own-v.before) > 4.5*math.Sqrt(float64(v.own+v.before)) {
		return v, true
	}
	const widestFlicker = 0.005
	return b.stretch, b.stretch.lead() >= clearLead && (!mayFlicker || b.stretch.share > widestFlicker*float64(b.stretch.own))
}

// stream is what the rows of one label have shown.
type stream struct {
	rows, last        int // last is the latest of them
	entering, leaving ballot
	spread            ballot // likewise for the spread alone, on entering
}

// split is what the prices show of one column's streams.
type split struct {
	*labels
	streams            [mostLabels + 1]stream
	switches, returns  int     // from one stream to another, and to one that came before
	tick               float64 // the least move within a stream
	gain               float64 // by how much the returns are nearer to their own stream than to the row before, in all
	allMoved, oneMoved int     // the returns on which both sides move, and only one
	spreadVaries       bool    // within a stream

	spreadLeaps int
	leaps       int
	leapWeight  float64 // their summed squares
	leap        [2]int  // the rows on either side of the first
}

// follow walks through the rows in their present order.
func (t *Times) follow(l *labels, q rowPrices, all movement) *split {
	// Once two streams have this many rows, a sample of the turns between them says enough.
	const many, oneIn = 1 << 14, 17
	s := &split{labels: l, tick: math.Inf(1)}
	before, left := 0, uint8(unlabelled)
	for i, line := range t.Lines {
		label := l.at(line)
		if label == unlabelled && left == unlabelled || all.priced < len(t.Lines) && !q.isPriced(i) {
			continue
		}
		now := &s.streams[label]
		if now.rows < many || s.streams[left].rows < many || now.rows%oneIn == 0 {
			if own := q.distance(i, now.last); now.rows > 0 && own > 0 {
				s.tick = min(s.tick, own)
			}
			if label != left && label != unlabelled && left != unlabelled {
				s.switches++
				t.weighLeap(s, q, before, i, all.usual())
				s.vote(q, i, now, &s.streams[left])
			}
		}
		now.rows, now.last, before, left = now.rows+1, i, i, label
	}
	return s
}

// vote takes row i, on which one stream follows another.
func (s *split) vote(q rowPrices, i int, now, left *stream) {
	if now.rows == 0 {
		return
	}
	own, across := q.distance(i, now.last), q.distance(i, left.last)
	s.returns, s.gain = s.returns+1, s.gain+across-own
	allMoved := q.allMoved(i, left.last)
	if allMoved {
		s.allMoved++
	} else if across > 0 {
		s.oneMoved++
	}
	cast := func(own, across, margin float64) (v votes) {
		if share := q.relative(across, i); across > margin*own && share > rounding && allMoved {
			v = votes{own: 1, gap: across, share: share}
		} else if q.relative(own-across, i) > rounding {
			v.before = 1
		}
		return v
	}
	v := cast(own, across, 2)
	if len(q) > 1 {
		v = cast(own, across, 1.5) // quotes do not bounce as trades do
		own, across = math.Abs(q.spread(i)-q.spread(now.last)), math.Abs(q.spread(i)-q.spread(left.last))
		now.spread.add(cast(own, across, 1.5))
		s.spreadVaries = s.spreadVaries || q.relative(own, i) > rounding
	}
	now.entering.add(v)
	left.leaving.add(v)
}

// weighLeap takes the move from the end of one stream to another.
func (t *Times) weighLeap(s *split, q rowPrices, from, to int, usual float64) {
	const least, fewSwitches = 12, 64 // the first in usual moves
	move := q.distance(from, to)
	widens := s.switches < fewSwitches && q.spreadLeaps(to)
	if move <= least*usual && !widens || t.isPause(from, to, q.relative(move, to)) {
		return
	}
	if widens {
		s.spreadLeaps++
	}
	if s.leaps == 0 {
		s.leap = [2]int{from, to}
	}
	s.leaps, s.leapWeight = s.leaps+1, s.leapWeight+move*move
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

// areEvents reports that one side moves at a time, as when orders come and go in one book.
func (s *split) areEvents() bool { return 9*s.allMoved < s.oneMoved }

// gap returns how far the streams that take turns are apart, as a share of the price, or 0 if they agree.
func (s *split) gap(q rowPrices) (share float64) {
	if s.areEvents() {
		return 0
	}
	for _, stream := range s.streams[1:] {
		for _, b := range [...]ballot{stream.entering, stream.leaving} {
			// Trades bounce by a tick or two. And a stream that never moves is the price under another name.
			if v, ok := b.result(len(q) == 1); ok && !math.IsInf(s.tick, 0) && (len(q) > 1 || v.gap/float64(v.own) > 2.5*s.tick) {
				share = max(share, v.share/float64(v.own))
			}
		}
	}
	return share
}

// spreadsDiffer reports streams that keep spreads of their own, unless the column only states the spread.
func (s *split) spreadsDiffer() bool {
	return !s.areEvents() && (s.spreadVaries || len(s.values) == 2) && slices.ContainsFunc(s.streams[1:], func(one stream) bool {
		_, ok := one.spread.result(true)
		return ok
	})
}
