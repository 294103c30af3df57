package prices

import (
	"slices"
	"strconv"
)

// table is the sample split at one separator, with its header and its first data row found.
type table struct {
	sample      sample
	sep         separator
	records     []record
	header      record // nil if there is none
	headerLines []line // the header, and the lines of tickers or units below it
	start       int    // the index of the first data row; len(records) if there is none
	columns     []column
}

func newTable(s sample, sep separator) table {
	t := table{sample: s, sep: sep, records: s.split(sep)}
	shape := usualKinds(t.records)
	t.start = slices.IndexFunc(t.records, func(r record) bool { return looksLikeData(r, shape) })
	if t.start < 0 {
		t.start = len(t.records)
		return t
	}
	if t.start+1 < len(t.records) && isPandasHeader(t.records[t.start]) {
		t.start++
	}
	t.findHeader(shape)
	t.columns = make([]column, t.width())
	for i := range t.columns {
		t.columns[i] = newColumn(t.header.cell(i), t.records[t.start:], i)
	}
	return t
}

// usualKinds finds the commonest kind of each column, over the lines that hold a number or a date.
func usualKinds(records []record) []kind {
	var tallies []tally
	for _, r := range records {
		if !r.has(numberKind) && !r.has(dateKind) {
			continue
		}
		for i, cell := range r {
			if i == len(tallies) {
				tallies = append(tallies, tally{})
			}
			tallies[i][kindOf(cell)]++
		}
	}
	shape := make([]kind, len(tallies))
	for i, t := range tallies {
		shape[i] = t.usual()
	}
	return shape
}

func (r record) has(k kind) bool {
	return slices.ContainsFunc(r, func(cell []byte) bool { return kindOf(cell) == k })
}

// looksLikeData is generous, so that a faulty first row is reported rather than taken for a title.
// A word in the first column of dates or numbers marks a title or header, as in "Rows,250".
func looksLikeData(r record, shape []kind) bool {
	if len(shape) == 1 && len(r.cell(0)) > 0 && isMissing(r[0]) {
		return true
	}
	first := slices.IndexFunc(shape, func(k kind) bool { return k == dateKind || k == numberKind })
	if cell := r.cell(first); kindOf(cell) == textKind && countDigits(cell) == 0 {
		return false
	}
	for i, cell := range r[:min(len(r), len(shape))] {
		if k := kindOf(cell); k == shape[i] && (k == numberKind || k == dateKind && len(r) > 1) {
			return true
		}
	}
	return false
}

// isPandasHeader recognises ",0,1", which pandas writes for columns without names.
func isPandasHeader(r record) bool {
	for i, cell := range r[1:] {
		if string(cell) != strconv.Itoa(i) {
			return false
		}
	}
	return len(r) > 1 && len(r[0]) == 0
}

// findHeader takes the line above the data that has the most known names, then the most cells.
func (t *table) findHeader(shape []kind) {
	width := len(t.records[t.start])
	at, best := -1, []int{0, 1}
	for i, r := range t.records[:t.start] {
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
		if r := t.records[i]; r.has(numberKind) && !nameOf(r[0]).isTicker() {
			t.start = i
		}
	}
	t.header, t.headerLines = t.records[at], t.sample.lines[at:t.start]
	// R and pandas may leave out the cell above the dates.
	if first := t.records[t.start]; len(t.header) == len(first)-1 && kindOf(first[0]) == dateKind &&
		kindOf(first[len(first)-1]) == numberKind && t.header.namesPriceFirst() {
		t.header = slices.Insert(t.header, 0, nil)
	}
}

// width is the number of columns, not counting the empty ones that trailing separators make.
func (t table) width() int {
	first := t.records[t.start]
	if t.header == nil {
		return len(first)
	}
	n := len(t.header)
	for n > 1 && len(t.header[n-1]) == 0 && len(first.cell(n-1)) == 0 {
		n--
	}
	return n
}

func (t table) headerFits() bool {
	return t.header != nil && len(t.header) == len(t.records[t.start])
}
