// Package prices turns a table of market data into one series: it chooses the column, puts the rows
// in order, and warns of what would mislead.
package prices

import (
	"io"
	"runtime/debug"

	"bookscope/internal/data/table"
)

// manyRows is where memory starts to matter.
const manyRows = 1 << 19

// Series is one column of a price file, ready to be measured.
type Series struct {
	Values  []float64 // oldest first
	Log     bool      // they are the logarithms of the prices
	Column  string    // the column used: its header, or "column 5"
	Skipped int       // data rows left out because they held no price
	Doubts  []string  // why a measurement of it may mislead, the gravest first
	Notes   []string  // short remarks on how the file was read
}

// Read returns the series in r. It reads r once, so r may be a pipe.
// Where the file can be read in two ways with different results, the error names the option to set.
func Read(r io.Reader, o Options) (Series, error) {
	d, err := read(r, o)
	if err != nil {
		return Series{}, err
	}
	series, err := d.examine(o)
	if len(series.Values) > manyRows {
		// The times and lines took twice the room of the prices. Left to the collector's own pace,
		// they would still be resident while the caller allocates.
		debug.FreeOSMemory()
	}
	return series, err
}

// draft is a series whose values are still as the file has them, each with its time and line.
type draft struct {
	Series
	times *table.Times
	own   bool // written by this program, so in whole ticks by nature

	namedReturns bool // by its header
}

func read(r io.Reader, o Options) (*draft, error) {
	if err := o.Validate(); err != nil {
		return nil, err
	}
	t, err := table.Open(r, o.table())
	if err != nil {
		return nil, err
	}
	s, err := choose(t, o)
	if err != nil {
		return nil, err
	}
	return collect(t, s, o)
}

// keep leaves only the rows that pass a test, which sees each in turn.
func (d *draft) keep(test func(i int) bool) {
	t, n := d.times, 0
	for i := range d.Values {
		if !test(i) {
			continue
		}
		d.Values[n], t.Lines[n] = d.Values[i], t.Lines[i]
		if t.Exist() {
			t.Keys[n] = t.Keys[i]
		}
		n++
	}
	d.Values, t.Lines, t.Keys = d.Values[:n], t.Lines[:n], t.Keys[:min(n, len(t.Keys))]
}
