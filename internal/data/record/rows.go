package record

import "bookscope/internal/data/table"

// rows are a file's columns. What it lacks is nil.
type rows struct {
	times     *table.Times
	quotes    [2][]float64 // by side; NaN where it is empty. In ticks, once the tick is known
	sizes     [2][]float32
	prices    []float64 // of each row's event or last trade; in ticks likewise
	volumes   []float32 // of each row's trade
	messages  []message
	trades    []int32 // the rows that hold one
	uncounted bool    // only the trades that changed the price are known
	seams     []int   // the rows that follow some that were not asked for
	depth     *depth
}

// swap exchanges two rows, but for their times and lines.
func (r *rows) swap(i, j int) {
	for side := range r.quotes {
		table.Swap(r.quotes[side], i, j)
		table.Swap(r.sizes[side], i, j)
	}
	table.Swap(r.prices, i, j)
	table.Swap(r.volumes, i, j)
	table.Swap(r.messages, i, j)
	if r.depth != nil {
		r.depth.swap(i, j)
	}
}

// truncate keeps the first n rows.
func (r *rows) truncate(n int) {
	for side := range r.quotes {
		r.quotes[side], r.sizes[side] = head(r.quotes[side], n), head(r.sizes[side], n)
	}
	r.prices, r.volumes, r.messages = head(r.prices, n), head(r.volumes, n), head(r.messages, n)
	r.times.Keys, r.times.Lines = head(r.times.Keys, n), head(r.times.Lines, n)
}

func head[T any](column []T, n int) []T { return column[:min(n, len(column))] }
