package record

import (
	"bufio"
	"bytes"
	"context"
	"fmt"
	"io"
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
	path   string
	source io.Reader // nil if it is the file at path
}

func (r *reader) read(path string) error {
	source := r.options.Source
	if source == nil && path == "-" {
		source = r.options.Stdin
	}
	source, err := holdArchive(source)
	if err != nil {
		return blame(path, err)
	}
	in, err := r.open(input{path: path, source: source}, bookWord)
	switch {
	case err != nil:
		return err
	case isLobster(in):
		return r.readLobster(in)
	}
	return blame(path, r.record.readQuotes(in.Table))
}

// holdArchive keeps a zip archive that comes through a pipe in memory, so that a second file can be taken from it.
func holdArchive(source io.Reader) (io.Reader, error) {
	const most = 128 << 20
	if source == nil || isAtStart(source) {
		return source, nil
	}
	buffered := bufio.NewReader(source)
	if magic, _ := buffered.Peek(4); string(magic) != "PK\x03\x04" { // any error comes again
		return buffered, nil
	}
	data, err := io.ReadAll(io.LimitReader(buffered, most+1))
	if len(data) > most {
		err = fmt.Errorf("a zip archive of over %d MiB cannot come through a pipe; name its file", most>>20)
	}
	return bytes.NewReader(data), err
}

// isAtStart reports whether a source can seek, and nothing has been read from it.
func isAtStart(source io.Reader) bool {
	s, ok := source.(io.Seeker)
	if !ok {
		return false
	}
	at, err := s.Seek(0, io.SeekCurrent)
	return err == nil && at == 0
}

// open starts to read a table. member says which to take from a zip archive of several.
func (r *reader) open(in input, member string) (_ input, err error) {
	source := in.source
	if s, ok := source.(io.Seeker); ok {
		_, _ = s.Seek(0, io.SeekStart) // holdArchive has seen that it can
	}
	if source == nil {
		f, err := os.Open(in.path)
		if err != nil {
			return input{}, blame(in.path, err)
		}
		source, r.files = f, append(r.files, f)
	}
	index := len(r.done)
	r.done = append(r.done, 0)
	in.Table, err = table.Open(source, table.Options{
		Decimal: r.options.Decimal, Dates: r.options.Dates, Where: r.options.Where, Columns: 2, Member: member,
		Watch: func(fraction float64) error { return r.advance(index, fraction) },
	})
	return in, blame(in.path, err)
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
