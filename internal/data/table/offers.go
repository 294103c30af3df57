package table

import (
	"bytes"
	"cmp"
	"math"
	"slices"

	"bookscope/internal/data/anomaly"
)

// Offer is a price and the size there, which is NaN if the file does not say.
type Offer struct{ Price, Size float64 }

// Offers reads one side's levels row by row, and gathers the best of each row, whichever column has it.
type Offers struct {
	Prices *Numbers[float64]
	Sizes  *Numbers[float32] // gathers nothing if the caller takes the sizes from Row
	Row    []Offer           // the latest row's, best first, less the empty ones; set only if there are several levels

	side   int
	signed bool // prices may be 0 or less
	levels []Level
	cells  [][2]remembered // of each level's price and size
}

// remembered is a column's latest cell and its value: most levels do not change from row to row.
type remembered struct {
	cell  []byte
	value float64
}

// Offers starts to read the bids and the asks.
func (t *Table) Offers(q Quotes) (sides [2]*Offers) {
	for side, levels := range q.Levels {
		o := t.NewOffers(levels...)
		o.side, o.signed = side, t.Mostly(q.Bid, func(v float64) bool { return v < 0 })
		if q.Deep || q.Levels[1-side][0].Size == None {
			o.Sizes.column = None
		}
		sides[side] = o
	}
	return sides
}

// NewOffers starts to read prices with their sizes, of which there must be at least one.
func (t *Table) NewOffers(levels ...Level) *Offers {
	o := &Offers{levels: levels, cells: make([][2]remembered, len(levels))}
	for i, l := range slices.Backward(levels) {
		o.Prices, o.Sizes = NewNumbers[float64](t, l.Price), NewNumbers[float32](t, l.Size)
		o.cells[i] = [2]remembered{{value: math.NaN()}, {value: math.NaN()}}
	}
	return o
}

// Add reads a row.
func (o *Offers) Add(r *Row) error {
	if len(o.levels) > 1 {
		if err := o.readLevels(r); err != nil {
			return err
		}
	}
	if isInfinite(r.At(o.Prices.column)) {
		r.Cells[o.Prices.column] = nil
	}
	if err := o.Prices.Add(r); err != nil {
		return err
	}
	return o.Sizes.Add(r)
}

// readLevels sets Row, and points Prices and Sizes at the best level.
func (o *Offers) readLevels(r *Row) error {
	best := o.levels[0]
	o.Row = o.Row[:0]
	for i, l := range o.levels {
		cells := &o.cells[i]
		if cell := r.At(l.Price); string(cell) != string(cells[0].cell) && !o.read(&cells[0], cell) {
			return o.Prices.table.notANumber(r, l.Price)
		}
		if cell := r.At(l.Size); string(cell) != string(cells[1].cell) && !o.read(&cells[1], cell) {
			return o.Prices.table.notANumber(r, l.Size)
		}
		price, size := cells[0].value, cells[1].value
		if math.IsNaN(price) || price <= 0 && !o.signed && !(size > 0) || i > 0 && size <= 0 || o.standsIn(price) {
			continue
		}
		at := len(o.Row)
		for at > 0 && isBetter(o.side, price, o.Row[at-1].Price) {
			at--
		}
		if at == 0 {
			best = l
		}
		o.Row = append(o.Row, Offer{})
		if at < len(o.Row)-1 {
			copy(o.Row[at+1:], o.Row[at:])
		}
		o.Row[at] = Offer{price, size}
	}
	o.Prices.column = best.Price
	if o.Sizes.column != None && best.Size != None {
		o.Sizes.column = best.Size
	}
	return nil
}

// standsIn reports a placeholder such as 999999, far from the row's levels so far.
func (o *Offers) standsIn(price float64) bool {
	const near = 10 // prices that pass through 0 and −1 may be this close to them
	return len(o.Row) > 0 && math.Abs(price-o.Row[0].Price) > max(near, math.Abs(o.Row[0].Price)/2) && anomaly.IsStandIn(price)
}

// read remembers a cell, with NaN for an empty level. Until a number shows the decimal mark, that in 1.234 is taken for it.
func (o *Offers) read(last *remembered, cell []byte) bool {
	n, ok := parseNumber(cell)
	value := n.with(cmp.Or(o.Prices.judge.mark, o.Prices.table.mark, n.open))
	if !ok || isLargest(value) {
		value, ok = math.NaN(), ok || IsMissing(cell) || isInfinite(cell)
	}
	last.cell, last.value = append(last.cell[:0], cell...), value
	return ok
}

// isInfinite accepts inf, and the largest float once rounding has pushed it out of range.
func isInfinite(cell []byte) bool {
	if n := len(cell); n < len("inf") || isDigit(cell[n-1]) && (cell[n-1] != '8' || n < len("1e308")) {
		return false
	}
	cell = bytes.TrimLeft(cell, "+-")
	return isOneOf(cell, []string{"inf", "infinity"}) || bytes.HasSuffix(cell, []byte("308")) && bytes.ContainsAny(cell, "eE")
}

// isLargest reports the largest number of a type or a field, by which feeds mark that there is no price.
func isLargest(v float64) bool {
	const billionths = math.MaxInt64 / 1e9
	v = math.Abs(v)
	if v < math.MaxInt32 { // a 32-bit one may count hundredths, thousandths or ten-thousandths
		return v > 2e5 && slices.Contains([]float64{21474836.47, 2147483.647, 214748.3647, 42949672.95, 4294967.295, 429496.7295}, v)
	}
	return v >= 1e18 || math.Abs(v-billionths) < 1 || v <= -math.MinInt32 || v == math.MaxUint32 || v == 9_999_999_999
}

// BlankLargest makes NaN of the marks for no price.
func BlankLargest(prices []float64) {
	for i, v := range prices {
		if isLargest(v) {
			prices[i] = math.NaN()
		}
	}
}

// AssumeOneSeries spares a layout that has no labels the search for several series.
func (t *Table) AssumeOneSeries() {
	for column := range t.Columns {
		t.measured = append(t.measured, column)
	}
}
