package prices

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// layout is how the rows of a file are to be read.
type layout struct {
	table
	price  int
	ticker int
	times  timeColumns
	mark   decimalMark // as the numbers of the whole sample show it, if they agree
	notes  []string
}

func findLayout(s sample, o Options) (layout, error) {
	t, err := findTable(s, o)
	if err != nil {
		return layout{}, err
	}
	if len(t.columns) == 0 {
		last := s.lines[min(1, len(s.lines)-1)]
		return layout{}, fmt.Errorf("found no prices (line %d is %s); the file needs one price to a line, or a CSV table", last.number, quote(last.text))
	}
	l := layout{table: t, price: noColumn, mark: t.agreedMark()}
	// A first row that is too wide would make nonsense of any message about the columns.
	if first := t.records[t.start]; len(first) > len(t.columns) {
		if err := l.checkWidth(first, s.lines[t.start].number); err != nil {
			return layout{}, err
		}
	}
	if o.Column != "" {
		if l.price, err = t.findColumn(o); err != nil {
			return layout{}, err
		}
	}
	l.times = t.chooseTimes(l.price)
	if o.Column == "" {
		if l.price, err = t.withoutRowNumbers().choosePrice(l.times); err != nil {
			return layout{}, err
		}
	}
	l.ticker = slices.IndexFunc(t.columns, func(c column) bool { return c.name.isTicker() && c.kind != dateKind })
	l.notes = t.notesOnTop()
	switch {
	case o.ignoresDates():
		l.times, l.ticker = noTimeColumns, noColumn
	case l.times.style == noTimes:
		l.notes = append(l.notes, "no dates were found, so the first row is taken as the oldest")
	}
	return l, nil
}

// notesOnTop owns up to the lines above the data that could have been meant as prices.
func (t table) notesOnTop() []string {
	var notes []string
	if n := t.start - len(t.headerLines); n > 0 {
		first := t.sample.lines[0]
		notes = append(notes, fmt.Sprintf("left out %s above the data, from %s on line %d", count(n, "line"), quote(first.text), first.number))
	}
	if len(t.columns) == 1 && len(t.headerLines) > 0 && t.header.knownNames() == 0 {
		header := t.headerLines[0]
		notes = append(notes, fmt.Sprintf("%s on line %d is taken as the header", quote(header.text), header.number))
	}
	return notes
}

func (t table) agreedMark() decimalMark {
	mark := anyMark
	for _, c := range t.columns {
		for _, cell := range c.cells {
			n, ok := parseNumber(cell)
			if !ok || n.needs == anyMark {
				continue
			}
			if mark != anyMark && mark != n.needs {
				return anyMark
			}
			mark = n.needs
		}
	}
	return mark
}

// checkWidth refuses a row whose cells may have shifted into other columns.
func (l *layout) checkWidth(r record, line int) error {
	width := len(l.columns)
	switch {
	case len(r) == width:
		return nil
	case len(r) < width:
		// Between spaces, an empty cell leaves no trace of which one it was.
		if !l.sep.isSpaces() || !r.has(numberKind) {
			return nil
		}
	case r[width:].filled() == 0 && (l.sep != ',' || len(r) == len(l.header) || !r.hasCutNumber()):
		return nil // trailing separators
	}
	reference, mend := "the header", "separate the fields with commas or tabs"
	if l.header == nil {
		reference = "the first row"
	}
	if !l.sep.isSpaces() {
		mend = fmt.Sprintf("put cells that hold a %q in quotes", rune(l.sep))
	}
	return fmt.Errorf("line %d has %s, but %s has %d; %s", line, count(len(r), "field"), reference, width, mend)
}

// hasCutNumber reports whether two cells look like the halves of 1,234.5.
func (r record) hasCutNumber() bool {
	for i, cell := range r[1:] {
		if left := r[i]; isWhole(left) && len(left) <= 3 && leadingDigits(cell) == 3 {
			return true
		}
	}
	return false
}

// isLabelled reports whether a row starts with a word, such as "Total", where others have a value.
func (l *layout) isLabelled(r record) bool {
	if l.price == 0 || countDigits(r[0]) > 0 && len(r) > 1 || isMissing(r[0]) {
		return false
	}
	return l.columns[0].kind != textKind && kindOf(r[0]) == textKind
}

// title is the header of a column, safe to print, or "column 5".
func (l *layout) title(column int) string {
	const most = 60
	runes := []rune(string(l.header.cell(column)))
	if len(runes) == 0 {
		return fmt.Sprintf("column %d", column+1)
	}
	return strings.Map(func(r rune) rune {
		if !unicode.IsGraphic(r) {
			return ' '
		}
		return r
	}, string(runes[:min(len(runes), most)]))
}

// describe names a column within a message.
func (l *layout) describe(column int) string {
	if cell := l.header.cell(column); len(cell) > 0 {
		return "column " + quote(cell)
	}
	return l.title(column)
}
