package prices

import (
	"fmt"
	"strconv"
	"strings"

	"bookscope/internal/data/table"
	"bookscope/internal/text"
)

// Options settle what a file leaves open, and say what to mend. The zero value detects everything.
type Options struct {
	Column  string   // --column: a header name (any case) or a 1-based number; "" chooses
	Decimal string   // --decimal, as in table.Options
	Dates   string   // --dates, likewise
	Where   []string // --where, likewise

	Plain            bool // --plain: take no logarithms
	Returns          bool // --returns: the column holds returns or ratios, to be summed
	DropJumps        bool // --drop-jumps: leave out the few moves that outweigh the others
	DropGaps         bool // --drop-gaps: leave out the moves across gaps in time
	KeepPlaceholders bool // --keep-placeholders: take a lone 0 or -999 for a price
}

// Validate reports the first option that Read would not accept.
func (o Options) Validate() error {
	n, numbered := o.columnNumber()
	if numbered && n < 1 || o.Column != "" && strings.TrimSpace(o.Column) == "" {
		return fmt.Errorf("--column takes a header name or a number from 1, not %s", text.Quote(o.Column))
	}
	return o.table().Validate()
}

func (o Options) columnNumber() (int, bool) {
	n, err := strconv.Atoi(strings.TrimSpace(o.Column))
	return n, err == nil
}

func (o Options) table() table.Options {
	columns, _ := o.columnNumber()
	if o.Column != "" {
		columns = max(columns, 1)
	}
	return table.Options{Decimal: o.Decimal, Dates: o.Dates, Where: o.Where, Columns: columns}
}
