package record

import (
	"context"
	"os"

	"bookscope/internal/data/table"
)

// readingShare is the part of the whole work that reading takes.
const readingShare = 0.9

// reader is a Read in progress.
type reader struct {
	ctx      context.Context
	options  Options
	progress func(float64)
	record   *Record
	files    []*os.File
	done     []float64 // the fraction of each table that has been read
}

// input is a table and where it came from.
type input struct {
	*table.Table
	path string
}

func (r *reader) read(path string) error {
	in, err := r.open(path, bookWord)
	switch {
	case err != nil:
		return err
	case isLobster(in):
		return r.readLobster(in)
	}
	return blame(path, r.record.readQuotes(in.Table))
}

// open starts to read a table. member says which to take from a zip archive of several.
func (r *reader) open(path, member string) (input, error) {
	source := r.options.Stdin
	if path != "-" || source == nil {
		f, err := os.Open(path)
		if err != nil {
			return input{}, blame(path, err)
		}
		source, r.files = f, append(r.files, f)
	}
	index := len(r.done)
	r.done = append(r.done, 0)
	t, err := table.Open(source, table.Options{
		Decimal: r.options.Decimal, Dates: r.options.Dates, Columns: 2, Member: member,
		Watch: func(fraction float64) error { return r.advance(index, fraction) },
	})
	return input{t, path}, blame(path, err)
}

func (r *reader) advance(index int, fraction float64) error {
	r.done[index] = fraction
	var sum float64
	for _, done := range r.done {
		sum += done
	}
	r.progress(readingShare * sum / float64(len(r.done)))
	return r.ctx.Err()
}

func (r *reader) close() {
	for _, f := range r.files {
		_ = f.Close() // it was only read
	}
}
