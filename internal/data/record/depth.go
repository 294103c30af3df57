package record

import (
	"encoding/binary"
	"slices"

	"bookscope/internal/data/table"
	"bookscope/sim"
)

// level is a price in a depth's unit, and the lots that rest there.
type level struct{ price, size int64 }

// book is each side's levels, best first.
type book [2][]level

// rank orders a side's prices from the best, and turns a rank back into a price.
func rank(s sim.Side, price int64) int64 {
	if s == sim.Bids {
		return -price
	}
	return price
}

const pageRows = 256

// maxDepthBytes is a variable so that a test can reach it.
var maxDepthBytes = 256 << 20

// depth holds every row's levels as its changes from the row before, which are few. Each page
// starts from an empty book, so that any row is quick to find.
type depth struct {
	unit  float64 // of its prices
	pages [][]byte
	page  []byte // the one being written, which is the last
	rows  int
	kept  int // the first of the rows, until they fill maxDepthBytes
	bytes int
	last  book
	order []int32 // which of the rows added is in each place; nil until one moves
}

func (d *depth) swap(i, j int) {
	if d.order == nil && i != j {
		d.order = make([]int32, d.rows)
		for row := range d.order {
			d.order[row] = int32(row)
		}
	}
	table.Swap(d.order, i, j)
}

// add appends a row. For each side it writes the levels that changed, as a size plus 1 and the
// distance from the change before, and then a 0.
func (d *depth) add(now *book) {
	if d.kept%pageRows == 0 && d.kept > len(d.pages)*pageRows {
		d.pages, d.bytes = append(d.pages, slices.Clone(d.page)), d.bytes+len(d.page)
		d.page, d.last = d.page[:0], book{d.last[0][:0], d.last[1][:0]}
	}
	d.rows++
	if d.bytes > maxDepthBytes {
		return
	}
	d.kept++
	for i := range now {
		side, old, levels := sim.Side(i), d.last[i], now[i]
		from := origin(old)
		put := func(price, size int64) {
			d.page = binary.AppendVarint(binary.AppendUvarint(d.page, uint64(size)+1), price-from)
			from = price
		}
		if slices.Equal(old, levels) {
			d.page = append(d.page, 0)
			continue
		}
		for len(old)+len(levels) > 0 {
			switch {
			case len(levels) == 0 || len(old) > 0 && rank(side, old[0].price) < rank(side, levels[0].price):
				put(old[0].price, 0)
				old = old[1:]
			case len(old) == 0 || old[0].price != levels[0].price:
				put(levels[0].price, levels[0].size)
				levels = levels[1:]
			default:
				if old[0].size != levels[0].size {
					put(levels[0].price, levels[0].size)
				}
				old, levels = old[1:], levels[1:]
			}
		}
		d.page, d.last[i] = append(d.page, 0), append(d.last[i][:0], now[i]...)
	}
}

// origin is the price from which a side's first change is counted.
func origin(levels []level) int64 {
	if len(levels) == 0 {
		return 0
	}
	return levels[0].price
}

// cursor is a place in a depth. The zero value is before the first row.
type cursor struct {
	book book
	next int    // the row that rest starts with
	rest []byte // of its page
}

// seek returns a row's levels, which are valid until the next call.
func (c *cursor) seek(d *depth, row int) *book {
	if d.order != nil {
		row = int(d.order[row])
	}
	if row >= d.kept {
		return new(book)
	}
	if page := row / pageRows; row < c.next-1 || c.next == 0 || page != (c.next-1)/pageRows {
		c.book, c.next, c.rest = book{c.book[0][:0], c.book[1][:0]}, page*pageRows, d.page
		if page < len(d.pages) {
			c.rest = d.pages[page]
		}
	}
	for ; c.next <= row; c.next++ {
		c.apply(sim.Bids)
		c.apply(sim.Asks)
	}
	return &c.book
}

func (c *cursor) apply(side sim.Side) {
	levels := c.book[side]
	for price, i := origin(levels), 0; ; {
		code, n := binary.Uvarint(c.rest)
		c.rest = c.rest[n:]
		if code == 0 {
			c.book[side] = levels
			return
		}
		distance, n := binary.Varint(c.rest)
		price, c.rest = price+distance, c.rest[n:]
		for i < len(levels) && rank(side, levels[i].price) < rank(side, price) {
			i++
		}
		switch size := int64(code - 1); {
		case size == 0:
			levels = slices.Delete(levels, i, i+1)
		case i < len(levels) && levels[i].price == price:
			levels[i].size = size
		default:
			levels = slices.Insert(levels, i, level{price, size})
		}
	}
}
