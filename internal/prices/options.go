package prices

import (
	"fmt"
	"strconv"
	"strings"
)

// Options settle what a file leaves open. The zero value detects everything.
type Options struct {
	Column  string // --column: a header name (any case) or a 1-based number; "" chooses
	Decimal string // --decimal: "point", "comma" or "" to detect
	Dates   string // --dates: "dmy", "mdy", "none" (keep the file's order) or "" to detect
}

var (
	decimalOptions = map[string]decimalMark{"": anyMark, "point": pointMark, "comma": commaMark}
	dateOptions    = map[string]dayOrder{"": anyOrder, "none": anyOrder, "dmy": dayFirst, "mdy": monthFirst}
)

// Validate reports the first option that Read would not accept.
func (o Options) Validate() error {
	n, numbered := o.columnNumber()
	if numbered && n < 1 || o.Column != "" && strings.TrimSpace(o.Column) == "" {
		return fmt.Errorf("--column takes a header name or a number from 1, not %s", quote(o.Column))
	}
	if _, ok := decimalOptions[o.Decimal]; !ok {
		return fmt.Errorf("--decimal takes point or comma, not %s", quote(o.Decimal))
	}
	if _, ok := dateOptions[o.Dates]; !ok {
		return fmt.Errorf("--dates takes dmy, mdy or none, not %s", quote(o.Dates))
	}
	return nil
}

func (o Options) columnNumber() (int, bool) {
	n, err := strconv.Atoi(strings.TrimSpace(o.Column))
	return n, err == nil
}

func (o Options) ignoresDates() bool { return o.Dates == "none" }
