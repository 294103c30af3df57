package table

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"bookscope/internal/data/anomaly"
	"bookscope/internal/text"
)

// The sides, in the order of Quotes.Levels.
const (
	bidSide = iota
	askSide
)

// Level is the columns of a price and its size, which may be None.
type Level struct{ Price, Size int }

// sideColumn is a column whose name has a side.
type sideColumn struct {
	column int
	size   bool
	level  int    // the number in its name, or 0
	family string // what is left of its name: "best" for Best_Bid_Price, and "" for bid_px_01
}

var (
	levelNumber = regexp.MustCompile(`\d+|[一二三四五六七八九十]+`)
	// chineseQuote matches 卖价, 申买量 and the like, once their number is gone.
	chineseQuote = regexp.MustCompile(`^[申委]?(?:([买買])|[卖賣])[盘盤]?(?:[价價]格?|([数數]?量))?$`)
	shortSizes   = [...][]string{bidSide: {"bv", "bq", "bs", "bsize"}, askSide: {"av", "aq", "as", "asize"}}
	unitWords    = []string{"price", "prices", "px", "prc", "p", "level", "lvl", "l"}
)

// levelOf reads the number in a header such as asks[2].price or 卖价三.
func levelOf(header []byte) (level int) {
	digits := levelNumber.Find(header)
	if isWhole(digits) {
		return atoi(digits)
	}
	for _, r := range string(digits) {
		level += 1 + slices.Index([]rune("一二三四五六七八九十"), r)
	}
	return level
}

// sideColumns finds the columns that are named for one side, given each side's words.
func (t *Table) sideColumns(words [2][]string, side int) (found []sideColumn) {
	for i, c := range t.Columns {
		n, bare := c.Name, nameOf(levelNumber.ReplaceAll([]byte(strings.Join(c.Name, " ")), nil))
		s := sideColumn{column: i, level: levelOf(t.header.At(i)), size: n.Has(sizeWords...)}
		switch chinese := chineseQuote.FindStringSubmatch(strings.Join(bare, "")); {
		case c.Kind != Number && c.Kind != Missing && (c.Kind != Text || !c.All(func(cell []byte) bool { return countDigits(cell) > 0 })):
			continue
		case chinese != nil && (chinese[1] != "") == (side == bidSide):
			s.size = chinese[2] != ""
		case bare.Is(shortSizes[side]...):
			s.size = true
		case !n.Has(words[side]...) || n.Has(words[1-side]...) || n.IsTime() || n.Has("exchange", "ex", "count", "ct", "orders", "id"),
			!s.size && (n.Has(otherWords...) || n.IsNeverPrice()):
			continue
		default:
			known := slices.Concat(words[side], sizeWords, unitWords)
			s.family = strings.Join(slices.DeleteFunc(bare, func(word string) bool { return Name{word}.Has(known...) }), " ")
		}
		found = append(found, s)
	}
	return found
}

// pair is a bid and an ask whose names match.
type pair struct {
	sideColumn // the bid's
	levels     [2]Level
}

// pairs matches the bids with the asks, and each with its size. Those left over pair off in order.
func (t *Table) pairs(words [2][]string) (pairs []pair) {
	var prices, sizes [2][]sideColumn
	for side := range words {
		for _, c := range t.sideColumns(words, side) {
			if c.size {
				sizes[side] = append(sizes[side], c)
			} else {
				prices[side] = append(prices[side], c)
			}
		}
	}
	level := func(side int, price sideColumn) Level {
		l := Level{price.column, None}
		for _, size := range slices.Backward(sizes[side]) {
			free := !slices.ContainsFunc(prices[side], func(c sideColumn) bool { return c.family == size.family })
			if size.level == price.level && (size.family == price.family || free && l.Size == None) {
				l.Size = size.column
			}
		}
		return l
	}
	asks := slices.Clone(prices[askSide])
	var unmatched []sideColumn
	for _, bid := range prices[bidSide] {
		i := slices.IndexFunc(asks, func(ask sideColumn) bool { return ask.family == bid.family && ask.level == bid.level })
		if i < 0 {
			unmatched = append(unmatched, bid)
			continue
		}
		pairs = append(pairs, pair{bid, [2]Level{level(bidSide, bid), level(askSide, asks[i])}})
		asks = slices.Delete(asks, i, i+1)
	}
	for i, bid := range unmatched[:min(len(unmatched), len(asks))] {
		pairs = append(pairs, pair{bid, [2]Level{level(bidSide, bid), level(askSide, asks[i])}})
	}
	return pairs
}

// comparer judges columns of prices by their first rows.
type comparer struct {
	*Table
	samples map[int][]float64
}

// prices is a column's sample, with NaN where it is empty.
func (c comparer) prices(column int) []float64 {
	if c.samples[column] == nil {
		c.samples[column] = c.Sample(column)
		for i, v := range c.samples[column] {
			if anomaly.IsStandIn(v) || isLargest(v) {
				c.samples[column][i] = math.NaN()
			}
		}
	}
	return c.samples[column]
}

// beats is the share of the rows with both on which a is the better price for a side.
func (c comparer) beats(side int, a, b Level) float64 {
	both, better, others := 0.0, 0.0, c.prices(b.Price)
	for i, v := range c.prices(a.Price) {
		if !math.IsNaN(v + others[i]) {
			both++
		}
		if isBetter(side, v, others[i]) {
			better++
		}
	}
	return better / max(1, both)
}

func isBetter(side int, a, b float64) bool {
	return side == bidSide && a > b || side == askSide && a < b
}

// ladder is the levels of one family of columns, by side and best first.
type ladder [2][]Level

// outbids is the larger of the two sides' shares of rows on which a has the better quote.
func (c comparer) outbids(a, b ladder) float64 {
	return max(c.beats(bidSide, a[bidSide][0], b[bidSide][0]), c.beats(askSide, a[askSide][0], b[askSide][0]))
}

// families groups the pairs that belong to the same book as the first: neither side crosses it.
// Within a family the values decide which level is the best, and the numbers only where they cannot.
func (c comparer) families(pairs []pair) (ladders []ladder) {
	const oftenCrossed = 0.25
	var names []string
	for i, p := range pairs {
		first := pairs[0].levels
		crossed := max(c.beats(bidSide, p.levels[bidSide], first[askSide]), c.beats(askSide, p.levels[askSide], first[bidSide]))
		if i > 0 && crossed > oftenCrossed {
			continue
		}
		k := slices.Index(names, p.family)
		if k < 0 || slices.ContainsFunc(pairs[:i], func(q pair) bool { return q.family == p.family && q.level == p.level }) {
			k, names, ladders = len(names), append(names, p.family), append(ladders, ladder{})
		}
		for side, l := range p.levels {
			at := slices.IndexFunc(ladders[k][side], func(m Level) bool { return c.beats(side, l, m) > 0.5 })
			if at < 0 {
				at = len(ladders[k][side])
			}
			ladders[k][side] = slices.Insert(ladders[k][side], at, l)
		}
	}
	return ladders
}

// chooseQuotes takes the family with the highest bids and the lowest asks. If they take turns, as
// exchanges do, and none has a plain name, the best of them all is taken on each row.
func (t *Table) chooseQuotes(pairs []pair) (q Quotes, ok bool) {
	const seldom, mostPairs = 0.1, 200
	c := comparer{t, map[int][]float64{}}
	isPlain := func(p pair) bool { return p.family == "" || p.family == "best" }
	order := func(p pair) []int {
		blank := t.Columns[p.levels[bidSide].Price].Kind == Missing || t.Columns[p.levels[askSide].Price].Kind == Missing
		return []int{count(blank), count(!isPlain(p)), p.level}
	}
	slices.SortStableFunc(pairs, func(a, b pair) int { return slices.Compare(order(a), order(b)) })
	if len(pairs) == 0 || order(pairs[0])[0] > 0 {
		return q, false
	}
	pairs = pairs[:min(len(pairs), mostPairs)]
	ladders := c.families(pairs)
	best := ladders[0]
	for _, l := range ladders[1:] {
		gain, loss := c.outbids(l, best), c.outbids(best, l)
		quoted := slices.ContainsFunc(c.prices(l[bidSide][0].Price), func(v float64) bool { return !math.IsNaN(v) })
		if quoted && loss <= seldom && cmp.Or(cmp.Compare(gain, loss), len(l[bidSide])-len(best[bidSide])) > 0 {
			best = l
		}
	}
	q = Quotes{Bid: best[bidSide][0].Price, Ask: best[askSide][0].Price, Levels: best, Deep: len(best[bidSide]) > 1}
	if len(pairs) > 1 {
		q.Taken = t.Title(q.Bid) + " and " + t.Title(q.Ask)
	}
	if !q.Deep && !isPlain(pairs[0]) && slices.ContainsFunc(ladders, func(l ladder) bool { return c.outbids(l, best) > seldom }) {
		var names []string
		q.Levels = ladder{}
		for _, l := range ladders {
			q.Levels = ladder{append(q.Levels[bidSide], l[bidSide][0]), append(q.Levels[askSide], l[askSide][0])}
			names = append(names, t.Title(l[bidSide][0].Price))
		}
		q.Taken = fmt.Sprintf("each row's best of %s, and of their asks", text.Cut(text.List(names), 200))
	}
	q.Rivals = len(pairs) > len(best[bidSide])
	return q, true
}

func count(b bool) int {
	if b {
		return 1
	}
	return 0
}
