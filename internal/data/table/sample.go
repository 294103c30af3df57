package table

import (
	"bytes"
	"errors"
	"io"
	"regexp"
)

// The layout is judged from this much of the file. The bytes are bounded too, because the sample is
// split in every way and very wide rows would make that slow.
const (
	sampleLines = 200
	sampleBytes = 4 * maxLineBytes
)

var separatorHint = regexp.MustCompile(`(?i)^"?sep=([,;|\t])"?[,;\s]*$`)

// sample is the start of the file.
type sample struct {
	lines   []line    // without the comments
	comment []byte    // the last comment above them, which may be the header
	hint    separator // from Excel's sep= line
	whole   bool      // the file ends within the sample
}

func readSample(r *lineReader) (sample, error) {
	var s sample
	for size := 0; len(s.lines) < sampleLines && size < sampleBytes && !s.whole; {
		ln, err := r.next()
		switch {
		case errors.Is(err, io.EOF):
			s.whole = true
		case err != nil:
			return sample{}, err
		case ln.isComment():
			if len(s.lines) == 0 {
				s.comment = append(s.comment[:0], bytes.TrimLeft(ln.text, "#/ ")...)
			}
		case len(s.lines) == 0 && separatorHint.Match(ln.text):
			s.hint = separator(separatorHint.FindSubmatch(ln.text)[1][0])
		default:
			s.lines = append(s.lines, line{bytes.Clone(ln.text), ln.number})
			size += len(ln.text)
		}
	}
	if len(s.lines) == 0 {
		return sample{}, errors.New("the file is empty; it needs one price to a line, or a CSV table")
	}
	return s, nil
}

// split returns the cells of each line.
func (s sample) split(sep separator) []Cells {
	rows := make([]Cells, len(s.lines))
	for i, ln := range s.lines {
		rows[i] = sep.split(nil, ln.text)
	}
	return rows
}
