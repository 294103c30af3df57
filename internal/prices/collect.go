package prices

import (
	"bytes"
	"fmt"
	"slices"
)

const (
	// manyRows is where memory starts to matter.
	manyRows = 1 << 19
	// maxFooterLines keeps the unreadable half of a file from passing for a footer.
	maxFooterLines = 50
)

// row is a price with what is needed to place it, in 24 bytes.
type row struct {
	price          float64
	key            int64 // orders the rows; an open date is read with the day first
	line           int32
	monthFirstDays int16       // how far the date moves if the month comes first
	open           decimalMark // as in number
}

func (r row) monthFirstKey() int64 { return r.key + int64(r.monthFirstDays)*dayMicros }

// footer is the lines since the last data row that are not data. If data follows, they were not a
// footer after all, and err says what is wrong with the first.
type footer struct {
	first witness
	lines int
	err   error
}

// collector gathers the rows below the header.
type collector struct {
	layout   layout
	decimals decimalJudge
	times    timeline
	rows     []row
	skipped  int
	footer   footer
	ticker   []byte // on the first row that has one
	cells    record // reused for each line
}

func newCollector(l layout, o Options) *collector {
	return &collector{
		layout:   l,
		decimals: decimalJudge{mark: decimalOptions[o.Decimal]},
		times:    timeline{style: l.times.style, order: dateOptions[o.Dates]},
	}
}

func (c *collector) add(ln line) error {
	if ln.isComment() {
		return nil
	}
	l := &c.layout
	c.cells = l.sep.split(c.cells[:0], ln.text)
	if c.cells.filled() == 0 {
		return nil
	}
	r := row{line: int32(ln.number)}
	priceCell, dateCell := c.cells.cell(l.price), c.cells.cell(l.times.date)
	price, hasPrice := parseNumber(priceCell)
	var d date
	var isData bool
	if l.times.style == noTimes {
		isData = (hasPrice || isMissing(priceCell)) && !l.isLabelled(c.cells)
	} else {
		d, r.key, isData = c.times.parse(dateCell, c.cells.cell(l.times.clock))
	}
	if !isData {
		return c.addOther(ln, hasPrice)
	}
	if err := c.checkRow(ln); err != nil {
		return err
	}
	if !hasPrice {
		if !isMissing(priceCell) {
			return c.notAPrice(ln)
		}
		c.skipped++
		return c.times.observeOrder(d.needs, ln.number, dateCell)
	}
	if err := c.decimals.observe(price, ln.number, priceCell); err != nil {
		return err
	}
	if l.times.style == writtenDates {
		if err := c.times.place(&r, d, dateCell); err != nil {
			return err
		}
	}
	r.price, r.open = price.value, price.open
	if len(c.rows) == cap(c.rows) && len(c.rows) >= manyRows {
		// Growing by steps would hold two copies at once, while pages not yet written take no memory.
		c.rows = append(make([]row, 0, maxRows), c.rows...)
	}
	c.rows = append(c.rows, r)
	return nil
}

// checkRow checks that a data row belongs to the same table and series as the rows above it.
func (c *collector) checkRow(ln line) error {
	if c.footer.err != nil {
		return c.footer.err
	}
	if len(c.rows)+c.skipped >= maxRows {
		return fmt.Errorf("the file has more than %d million rows; keep a part of it", maxRows/1_000_000)
	}
	switch ticker := c.cells.cell(c.layout.ticker); {
	case len(c.ticker) == 0:
		c.ticker = append(c.ticker, ticker...)
	case len(ticker) > 0 && !bytes.EqualFold(ticker, c.ticker):
		return fmt.Errorf("line %d: the ticker changes from %s to %s; keep the rows of one, or pass --dates none if they are one series",
			ln.number, quote(c.ticker), quote(ticker))
	}
	return c.layout.checkWidth(c.cells, ln.number)
}

// addOther takes a line that is not a data row: the header again, a footer or a mistake.
func (c *collector) addOther(ln line, hasPrice bool) error {
	l := &c.layout
	if slices.ContainsFunc(l.headerLines, func(h line) bool { return bytes.Equal(h.text, ln.text) }) {
		return nil
	}
	if c.footer.lines++; c.footer.err == nil {
		c.footer.first.keepFirst(ln.number, ln.text)
		c.footer.err = c.whyNotData(ln, hasPrice)
	}
	brokenDate := hasPrice && countDigits(c.cells.cell(l.times.date)) > 0
	if brokenDate || c.footer.lines > maxFooterLines {
		return c.footer.err
	}
	return nil
}

func (c *collector) whyNotData(ln line, hasPrice bool) error {
	l := &c.layout
	if err := l.checkWidth(c.cells, ln.number); err != nil && hasPrice {
		return err
	}
	if l.times.style == noTimes {
		if l.isLabelled(c.cells) {
			return fmt.Errorf("line %d: %s is not a row of prices; mend or remove it", ln.number, quote(ln.text))
		}
		return c.notAPrice(ln)
	}
	stamp := slices.Concat(c.cells.cell(l.times.date), []byte(" "), c.cells.cell(l.times.clock))
	return fmt.Errorf("line %d: %s is not a date; mend or remove the line, or %s", ln.number, quote(trim(stamp)), keepOrderHint)
}

func (c *collector) notAPrice(ln line) error {
	return fmt.Errorf("line %d: %s in %s is not a price; mend it, or choose another column with --column",
		ln.number, quote(c.cells.cell(c.layout.price)), c.layout.describe(c.layout.price))
}

// series settles what the rows left open.
func (c *collector) series() (Series, error) {
	l := c.layout
	if len(c.rows) == 0 {
		if c.footer.err != nil && c.skipped == 0 {
			return Series{}, c.footer.err
		}
		return Series{}, fmt.Errorf("%s holds no prices; choose another with --column", l.describe(l.price))
	}
	decimalNote, err := c.decimals.settle(c.rows, l)
	if err != nil {
		return Series{}, err
	}
	notes := append(slices.Clone(l.notes), decimalNote)
	rows := c.rows
	if l.times.style != noTimes {
		orderNote, err := c.times.arrange(rows)
		if err != nil {
			return Series{}, err
		}
		if rows, err = dropRepeats(rows); err != nil {
			return Series{}, err
		}
		notes = append(notes, orderNote)
	}
	if repeats := len(c.rows) - len(rows); repeats > 0 {
		notes = append(notes, fmt.Sprintf("left out %s with the same date and price as another", count(repeats, "row")))
	}
	if f := c.footer; f.lines > 0 {
		notes = append(notes, fmt.Sprintf("left out %s below the data, from %s on line %d", count(f.lines, "line"), f.first.quoted, f.first.line))
	}
	s := Series{Prices: make([]float64, len(rows)), Column: l.title(l.price), Skipped: c.skipped}
	for i, r := range rows {
		s.Prices[i] = r.price
	}
	for _, note := range notes {
		if note != "" {
			s.Notes = append(s.Notes, note)
		}
	}
	return s, nil
}
