// Package table reads a table of market data as people download or save it: packed or not, in any
// usual encoding, with any separator, decimal mark and spelling of dates.
//
// The first lines settle the layout: separator, header and the kind of each column. The rest is read
// in one pass. What only a later row can settle, the decimal mark and the order of day and month,
// stays open until the end. The pass allocates nothing per row, since garbage would let the heap
// grow to twice the size of the rows.
package table

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"bookscope/internal/text"
)

// The limits bound the memory that a file can take, and make an endless stream end.
const (
	MaxRows      = 12_000_000
	maxLines     = 25_000_000 // room for an empty line after each row
	maxLineBytes = 64 << 10
	maxBytes     = 2 << 30 // unpacked
)

// manyRows is where memory starts to matter.
const manyRows = 1 << 18

// None is the index of a column that the table does not have.
const None = -1

// Options settle what a file leaves open. The zero value detects everything.
type Options struct {
	Decimal string   // --decimal: "point", "comma" or "" to detect
	Dates   string   // --dates: "dmy", "mdy", "none" (keep the file's order) or "" to detect
	Where   []string // --where: each is COLUMN=VALUE, which a row must have; of the values for one column, any
	Columns int      // the least number of columns, if the caller knows: it says whether 1,5 is one or two
	Member  string   // a lower-case part of the name of the file to prefer in a zip archive

	// Watch, if set, is told how much of a file has been read. Its error ends the reading.
	Watch func(fraction float64) error
}

var (
	decimalOptions = map[string]decimalMark{"": anyMark, "point": pointMark, "comma": commaMark}
	dateOptions    = map[string]dayOrder{"": anyOrder, "none": anyOrder, "dmy": dayFirst, "mdy": monthFirst}
)

// Validate reports the first option that Open would not accept.
func (o Options) Validate() error {
	if _, ok := decimalOptions[o.Decimal]; !ok {
		return fmt.Errorf("--decimal takes point or comma, not %s", text.Quote(o.Decimal))
	}
	if _, ok := dateOptions[o.Dates]; !ok {
		return fmt.Errorf("--dates takes dmy, mdy or none, not %s", text.Quote(o.Dates))
	}
	for _, where := range o.Where {
		if _, _, err := splitWhere(where); err != nil {
			return err
		}
	}
	return nil
}

// Table is a file whose layout is known, and whose rows are yet to be read.
type Table struct {
	Columns []Column
	Member  string   // the file's name within a zip archive
	Notes   []string // short remarks on how it was read
	Doubts  []string // why its rows may mislead, the gravest first

	layout
	options    Options
	mark       decimalMark // as the numbers of the whole sample show it, if they agree
	rest       *lineReader
	conditions []*condition
	measured   []int // the columns that are read as numbers
}

// Open reads the start of r. The whole is read only once, so r may be a pipe. Here and later, where
// the file can be read in two ways with different results, the error names the option to set.
func Open(r io.Reader, o Options) (*Table, error) {
	if err := o.Validate(); err != nil {
		return nil, err
	}
	data, member, err := unpack(r, o)
	if err != nil {
		return nil, err
	}
	s, err := decode(data)
	if err != nil {
		return nil, err
	}
	t := &Table{Member: member, options: o, rest: newLineReader(s)}
	head, err := readSample(t.rest)
	if err != nil {
		return nil, err
	}
	if t.layout, err = findLayout(head, o); err != nil {
		return nil, err
	}
	if len(t.columns) == 0 {
		last := head.lines[min(1, len(head.lines)-1)]
		return nil, fmt.Errorf("found no prices (line %d is %s); the file needs one price to a line, or a CSV table", last.number, text.Quote(last.text))
	}
	t.Columns, t.mark = t.columns, t.agreedMark()
	// A first row that is too wide would make nonsense of any message about the columns.
	if first := t.First(); len(first.Cells) > len(t.columns) {
		if err := t.checkWidth(&first); err != nil {
			return nil, err
		}
	}
	t.noteTop()
	return t, t.findConditions()
}

// noteTop owns up to the lines above the data that could have been meant as prices.
func (t *Table) noteTop() {
	if n := t.start - len(t.headerLines); n > 0 {
		first := t.sample.lines[0]
		t.notef("left out %s above the data, from %s on line %d", text.Count(n, "line"), text.Quote(first.text), first.number)
	}
	if len(t.columns) == 1 && len(t.headerLines) > 0 && t.header.knownNames() == 0 {
		header := t.headerLines[0]
		t.notef("%s on line %d is taken as the header", text.Quote(header.text), header.number)
	}
}

func (t *Table) note(text string) {
	if text != "" && !slices.Contains(t.Notes, text) {
		t.Notes = append(t.Notes, text)
	}
}

func (t *Table) notef(format string, args ...any) { t.note(fmt.Sprintf(format, args...)) }

func (t *Table) doubtf(format string, args ...any) {
	t.Doubts = append(t.Doubts, fmt.Sprintf(format, args...))
}

// HasHeader reports whether the columns have names.
func (t *Table) HasHeader() bool { return t.header != nil }

// IsShort reports whether the columns describe the whole file, not just its start.
func (t *Table) IsShort() bool { return t.sample.whole }

// First returns the first row of data.
func (t *Table) First() Row {
	ln := t.sample.lines[t.start]
	return Row{t.rows[t.start], ln.text, ln.number}
}

// TopLine is the line of the header, or else of the first row.
func (t *Table) TopLine() int {
	if len(t.headerLines) > 0 {
		return t.headerLines[0].number
	}
	return t.First().Line
}

// Index returns the first column that passes a test, or None.
func (t *Table) Index(test func(Column) bool) int { return slices.IndexFunc(t.Columns, test) }

// Named returns the columns with this header, in any letter case. Failing that, the main line of a
// heading will do.
func (t *Table) Named(header string) []int {
	columns := t.header.matching(header)
	if len(columns) == 0 {
		columns = t.lower.matching(header)
	}
	return slices.DeleteFunc(columns, func(i int) bool { return i >= len(t.Columns) })
}

// Title is the header of a column, safe to print, or "column 5".
func (t *Table) Title(column int) string {
	const widest = 60
	if cell := t.header.At(column); len(cell) > 0 {
		return text.Cut(strings.Join(strings.Fields(string(cell)), " "), widest)
	}
	return fmt.Sprintf("column %d", column+1)
}

// Describe names a column within a message.
func (t *Table) Describe(column int) string {
	if cell := t.header.At(column); len(cell) > 0 {
		return "column " + text.Quote(cell)
	}
	return t.Title(column)
}

// List gives the number, name and first value of some columns, or of all if none are given.
func (t *Table) List(columns ...int) string {
	const room = 800 // enough for the ECB's forty currencies
	if len(columns) == 0 {
		for i := range t.Columns {
			columns = append(columns, i)
		}
	}
	var labels []string
	for done, i := range columns {
		if listed := strings.Join(labels, ", "); len(listed) > room {
			return fmt.Sprintf("%s and %d more", listed, len(columns)-done)
		}
		label := strconv.Itoa(i + 1)
		if cell := t.header.At(i); len(cell) > 0 {
			label += " " + text.Quote(cell)
		}
		if cells := t.Columns[i].cells; len(cells) > 0 && len(cells[0]) > 0 {
			label += " (" + text.Cut(string(cells[0]), 24) + ")"
		}
		labels = append(labels, label)
	}
	return strings.Join(labels, ", ")
}

// Append is append for a column of a long file. Growing by steps would hold two copies at once,
// while pages not yet written take no memory.
func Append[T any](column []T, v T) []T {
	if len(column) == cap(column) && len(column) >= manyRows && len(column) < MaxRows {
		column = append(make([]T, 0, MaxRows), column...)
	}
	return append(column, v)
}
