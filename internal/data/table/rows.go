package table

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"

	"bookscope/internal/text"
)

// maxFooterLines keeps the unreadable half of a file from passing for a footer.
const maxFooterLines = 50

// Row is a row of data. It points into a buffer that the next row overwrites.
type Row struct {
	Cells
	Text []byte
	Line int
}

// footer is the lines since the last data row that are not data. If data follows, they were not a
// footer after all, and err says what is wrong with the first.
type footer struct {
	first witness
	lines int
	err   error
}

// pass is one reading of the rows below the header.
type pass struct {
	*Table
	times  *Times
	value  int
	take   func(*Row) error
	row    Row
	count  int
	footer footer
}

// Each reads the rest of the file, and calls take with each row of data: one that has a time or, in
// a table without times, a value in the given column. Comments, a repeated header, a footer and the
// rows that --where does not ask for are left out.
func (t *Table) Each(times *Times, value int, take func(*Row) error) error {
	p := pass{Table: t, times: times, value: value, take: take}
	times.labels = times.findLabels()
	times.followed = slices.Clone(times.labels)
	for _, ln := range t.sample.lines[t.start:] {
		if err := p.add(ln); err != nil {
			return err
		}
	}
	for {
		ln, err := t.rest.next()
		if errors.Is(err, io.EOF) {
			return p.end()
		}
		if err != nil {
			return err
		}
		if err := p.add(ln); err != nil {
			return err
		}
	}
}

func (p *pass) add(ln line) error {
	if ln.isComment() {
		return nil
	}
	r := &p.row
	r.Cells, r.Text, r.Line = p.sep.split(r.Cells[:0], ln.text), ln.text, ln.number
	if r.filled() == 0 {
		return nil
	}
	if !p.isData() {
		return p.addOther()
	}
	if err := p.checkRow(); err != nil {
		return err
	}
	if !p.isWanted(r) {
		return nil
	}
	p.count++
	if p.count > MaxRows {
		return fmt.Errorf("the file has more than %d million rows; keep a part of it", MaxRows/1_000_000)
	}
	return p.take(r)
}

func (p *pass) isData() bool {
	if p.times.style != noTimes {
		return p.times.parse(&p.row)
	}
	return (p.hasValue() || IsMissing(p.row.At(p.value))) && !p.isLabelled()
}

func (p *pass) hasValue() bool {
	_, ok := parseNumber(p.row.At(p.value))
	return ok
}

// isLabelled reports whether the row starts with a word, such as "Total", where others have a value.
func (p *pass) isLabelled() bool {
	r := p.row.Cells
	if p.value == 0 || countDigits(r[0]) > 0 && len(r) > 1 || IsMissing(r[0]) {
		return false
	}
	return p.Columns[0].Kind != Text && kindOf(r[0]) == Text
}

// checkRow checks that a data row belongs to the same table as the rows above it.
func (p *pass) checkRow() error {
	if p.footer.err != nil {
		return p.footer.err
	}
	if err := p.checkWidth(&p.row); err != nil {
		return err
	}
	return p.times.observeOrder(&p.row)
}

// addOther takes a line that is not a data row: the header again, a footer or a mistake.
func (p *pass) addOther() error {
	r := &p.row
	if slices.ContainsFunc(p.headerLines, func(h line) bool { return bytes.Equal(h.text, r.Text) }) {
		return nil
	}
	if p.footer.lines++; p.footer.err == nil {
		p.footer.first.keepFirst(r.Line, r.Text)
		p.footer.err = p.whyNotData()
	}
	brokenDate := p.hasValue() && countDigits(r.At(p.times.date)) > 0
	if brokenDate || p.footer.lines > maxFooterLines {
		return p.footer.err
	}
	return nil
}

func (p *pass) whyNotData() error {
	r := &p.row
	switch err := p.checkWidth(r); {
	case err != nil && p.hasValue():
		return err
	case p.times.style == seconds:
		return fmt.Errorf("line %d: %s is not a time in seconds; mend the line", r.Line, text.Quote(p.times.written(r)))
	case p.times.style != noTimes:
		return fmt.Errorf("line %d: %s is not a date; mend or remove the line, or %s", r.Line, text.Quote(p.times.written(r)), keepOrderHint)
	case p.isLabelled():
		return fmt.Errorf("line %d: %s is not a row of prices; mend or remove it", r.Line, text.Quote(r.Text))
	}
	return p.notANumber(r, p.value)
}

func (p *pass) end() error {
	f := p.footer
	if p.count == 0 && f.err != nil {
		return f.err
	}
	if f.lines > 0 {
		p.notef("left out %s below the data, from %s on line %d", text.Count(f.lines, "line"), f.first.quoted, f.first.line)
	}
	return p.checkConditions(p.count)
}

// checkWidth refuses a row whose cells may have shifted into other columns.
func (t *Table) checkWidth(row *Row) error {
	r, width := row.Cells, len(t.columns)
	switch {
	case len(r) == width:
		return nil
	case len(r) < width:
		// Between spaces, an empty cell leaves no trace of which one it was.
		if !t.sep.isSpaces() || !r.has(Number) {
			return nil
		}
	case r[width:].filled() == 0 && (t.sep != ',' || len(r) == len(t.header) || !r.hasCutNumber()):
		return nil // trailing separators
	}
	reference, mend := "the header", "separate the fields with commas or tabs"
	if t.header == nil {
		reference = "the first row"
	}
	if !t.sep.isSpaces() {
		mend = fmt.Sprintf("put cells that hold a %q in quotes", rune(t.sep))
	}
	return fmt.Errorf("line %d has %s, but %s has %d; %s", row.Line, text.Count(len(r), "field"), reference, width, mend)
}

// hasCutNumber reports whether two cells look like the halves of 1,234.5.
func (r Cells) hasCutNumber() bool {
	for i, cell := range r[1:] {
		if left := r[i]; isWhole(left) && len(left) <= 3 && leadingDigits(cell) == 3 {
			return true
		}
	}
	return false
}
