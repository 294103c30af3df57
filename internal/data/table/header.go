package table

import (
	"bytes"
	"slices"
	"strconv"
)

// layout is the sample split at one separator, with its header and its first data row found.
type layout struct {
	sample      sample
	sep         separator
	rows        []Cells
	header      Cells  // nil if there is none
	lower       Cells  // the header without the rest of a heading of several lines
	headerLines []line // the heading, and the lines of tickers or units below it
	start       int    // the index of the first data row; len(rows) if there is none
	columns     []Column
}

func newLayout(s sample, sep separator) layout {
	t := layout{sample: s, sep: sep, rows: s.split(sep)}
	shape := usualKinds(t.rows)
	t.start = slices.IndexFunc(t.rows, func(r Cells) bool { return looksLikeData(r, shape) })
	if t.start < 0 {
		t.start = len(t.rows)
		return t
	}
	if t.start+1 < len(t.rows) && isPandasHeader(t.rows[t.start]) {
		t.start++
	}
	t.findHeader(shape)
	t.columns = make([]Column, t.width())
	for i := range t.columns {
		t.columns[i] = newColumn(t.header.At(i), t.rows[t.start:], i)
	}
	return t
}

// usualKinds finds the commonest kind of each column, over the lines that hold a number or a date.
func usualKinds(rows []Cells) []Kind {
	var tallies []tally
	for _, r := range rows {
		if !r.has(Number) && !r.has(Date) {
			continue
		}
		for i, cell := range r {
			if i == len(tallies) {
				tallies = append(tallies, tally{})
			}
			tallies[i][kindOf(cell)]++
		}
	}
	shape := make([]Kind, len(tallies))
	for i, t := range tallies {
		shape[i] = t.usual()
	}
	return shape
}

func (r Cells) has(k Kind) bool {
	return slices.ContainsFunc(r, func(cell []byte) bool { return kindOf(cell) == k })
}

// looksLikeData is generous, so that a faulty first row is reported rather than taken for a title.
// A word in the first column of dates or numbers marks a title or header, as in "Rows,250".
func looksLikeData(r Cells, shape []Kind) bool {
	if len(shape) == 1 && len(r.At(0)) > 0 && IsMissing(r[0]) {
		return true
	}
	first := slices.IndexFunc(shape, func(k Kind) bool { return k == Date || k == Number })
	if cell := r.At(first); kindOf(cell) == Text && countDigits(cell) == 0 {
		return false
	}
	for i, cell := range r[:min(len(r), len(shape))] {
		if k := kindOf(cell); k == shape[i] && (k == Number || k == Date && len(r) > 1) {
			return true
		}
	}
	return false
}

// isPandasHeader recognises ",0,1", which pandas writes for columns without names.
func isPandasHeader(r Cells) bool {
	for i, cell := range r[1:] {
		if string(cell) != strconv.Itoa(i) {
			return false
		}
	}
	return len(r) > 1 && len(r[0]) == 0
}

// findHeader takes the line above the data that has the most known names, then the most cells.
func (t *layout) findHeader(shape []Kind) {
	width := len(t.rows[t.start])
	at, best := -1, []int{0, 1}
	for i, r := range t.rows[:t.start] {
		score := []int{r.knownNames(), min(r.filled(), width)}
		isTitle := r.filled() == 1 && len(r[0]) > 0 && len(shape) > 1 && score[0] == 0
		if !isTitle && slices.Compare(score, best) >= 0 {
			at, best = i, score
		}
	}
	if at < 0 {
		// NumPy and gnuplot write the header as a comment.
		if r := t.sep.split(nil, t.sample.comment); len(r) == width && r.knownNames() > 0 {
			t.header = r
		}
		return
	}
	// Tickers and units may come between the header and the data, but prices may not.
	for i := t.start - 1; i > at; i-- {
		if r := t.rows[i]; r.has(Number) && !nameOf(r[0]).IsTicker() {
			t.start = i
		}
	}
	t.joinHeading(at)
	// R and pandas may leave out the cell above the dates.
	if first := t.rows[t.start]; len(t.header) == len(first)-1 && kindOf(first[0]) == Date &&
		kindOf(first[len(first)-1]) == Number && t.header.namesPriceFirst() {
		t.header, t.lower = slices.Insert(t.header, 0, nil), slices.Concat(Cells{nil}, t.lower)
	}
}

// joinHeading reads the header on line at as one with the other parts of its names, as in "Real" over
// "Price". A line below that is no fuller is joined only to names that would otherwise be alike.
func (t *layout) joinHeading(at int) {
	for at+1 < t.start && len(t.rows[at][0]) == 0 && t.rows[at+1].filled() > t.rows[at].filled() {
		at++
	}
	t.lower, t.header = t.rows[at], slices.Clone(t.rows[at])
	join := func(upper, lower []byte) []byte { return trim(slices.Concat(upper, []byte(" "), lower)) }
	top := at
	for top > 0 && t.isUpperPart(top-1, at-top) {
		top--
	}
	for i := range t.header {
		// A name ends at an empty cell, above which a title may stand.
		for row := at - 1; row >= top && (len(t.rows[row].At(i)) > 0 || len(t.header[i]) == 0); row-- {
			t.header[i] = join(t.rows[row].At(i), t.header[i])
		}
	}
	if at+1 < t.start {
		alone := slices.Clone(t.header)
		for i := range alone {
			if len(alone.matching(string(alone[i]))) > 1 {
				t.header[i] = join(alone[i], t.rows[at+1].At(i))
			}
		}
	}
	t.headerLines = t.sample.lines[top:t.start]
}

// isUpperPart tells a line of names, which stand over their columns, from a title. Some such lines may be below it.
func (t layout) isUpperPart(i, below int) bool {
	r := t.rows[i]
	if len(r) > len(t.lower) || t.sample.lines[i].number+1 != t.sample.lines[i+1].number || r.has(Number) || r.has(Date) {
		return false
	}
	if len(r[0]) == 0 || below > 1 {
		return r[1:].filled() > 0
	}
	return len(r) == len(t.lower) && r.filled() > 2 && !nameOf(r[0]).IsTicker()
}

// matching returns the columns that hold text, in any letter case.
func (r Cells) matching(text string) (columns []int) {
	for i, cell := range r {
		if bytes.EqualFold(cell, []byte(text)) {
			columns = append(columns, i)
		}
	}
	return columns
}

// width is the number of columns, not counting the empty ones that trailing separators make.
func (t layout) width() int {
	first := t.rows[t.start]
	if t.header == nil {
		return len(first)
	}
	n := len(t.header)
	for n > 1 && len(t.header[n-1]) == 0 && len(first.At(n-1)) == 0 {
		n--
	}
	return n
}

func (t layout) headerFits() bool {
	return t.header != nil && len(t.header) == len(t.rows[t.start])
}
