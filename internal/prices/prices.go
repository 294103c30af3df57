// Package prices reads a file of market prices as people download or save it.
//
// The first lines settle the layout: separator, header, date and price columns. The rest is read in
// one pass. What only a later row can settle, the decimal mark and the order of day and month, stays
// open in each row until the end. The pass allocates nothing per row, since garbage would let the
// heap grow to twice the size of the rows.
package prices

import (
	"errors"
	"fmt"
	"io"
	"runtime/debug"
)

// The limits bound the memory that a file can take, and make an endless stream end.
const (
	maxRows      = 12_000_000
	maxLines     = 25_000_000 // room for an empty line after each row
	maxLineBytes = 64 << 10
	maxBytes     = 2 << 30
)

// Series is one column of a price file.
type Series struct {
	Prices  []float64 // oldest first, all finite
	Column  string    // the column used: its header, or "column 5"
	Skipped int       // data rows left out because they held no price
	Notes   []string  // short remarks on how the file was read
}

// Read returns the prices in r, oldest first. It reads r once, so r may be a pipe.
// Where the file can be read in two ways with different results, the error names the option to set.
func Read(r io.Reader, o Options) (Series, error) {
	if err := o.Validate(); err != nil {
		return Series{}, err
	}
	series, err := read(r, o)
	if len(series.Prices) > manyRows {
		// The rows took three times the room of the prices. Left to the collector's own pace, they
		// would still be resident while the caller allocates.
		debug.FreeOSMemory()
	}
	return series, err
}

func read(r io.Reader, o Options) (Series, error) {
	text, err := decode(r)
	if err != nil {
		return Series{}, err
	}
	lines := newLineReader(text)
	head, err := readSample(lines)
	if err != nil {
		return Series{}, err
	}
	l, err := findLayout(head, o)
	if err != nil {
		return Series{}, err
	}
	c := newCollector(l, o)
	for _, ln := range head.lines[l.start:] {
		if err := c.add(ln); err != nil {
			return Series{}, err
		}
	}
	for {
		ln, err := lines.next()
		if errors.Is(err, io.EOF) {
			return c.series()
		}
		if err != nil {
			return Series{}, err
		}
		if err := c.add(ln); err != nil {
			return Series{}, err
		}
	}
}

// quote makes content from the file safe and short enough for a one-line message.
func quote[T string | []byte](content T) string {
	const most = 32
	runes := []rune(string(content))
	if len(runes) > most {
		runes = append(runes[:most], '…')
	}
	return fmt.Sprintf("%q", string(runes))
}

// count writes "1 row" or "2 rows".
func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
