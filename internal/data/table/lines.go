package table

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"
)

// line is a line of UTF-8 that is not blank, or several if a quoted cell runs across them.
type line struct {
	text   []byte
	number int
}

// isComment also accepts the code fence that comes along with text copied from a web page.
func (l line) isComment() bool {
	text := trim(l.text)
	if bytes.HasPrefix(text, []byte("#")) {
		end := bytes.IndexAny(text, ",;|\t ")
		if end < 0 {
			end = len(text)
		}
		return !IsMissing(text[:end]) // a row may start with #N/A
	}
	return bytes.HasPrefix(text, []byte("//")) || bytes.HasPrefix(text, []byte("```"))
}

type lineReader struct {
	scanner         *bufio.Scanner
	number          int
	recoded, joined []byte
}

func newLineReader(r io.Reader) *lineReader {
	scanner := bufio.NewScanner(r)
	scanner.Buffer(make([]byte, maxLineBytes+len("\r\n")), 0)
	scanner.Split(scanLine)
	return &lineReader{scanner: scanner}
}

// next returns the next line, whose text is valid until the following call, or io.EOF.
func (r *lineReader) next() (line, error) {
	for {
		text, err := r.scan()
		if err != nil {
			return line{}, err
		}
		if len(trim(text)) == 0 {
			continue
		}
		ln := line{text, r.number}
		if endsInsideQuotes(text) && !ln.isComment() {
			return r.join(ln)
		}
		return ln, nil
	}
}

// join extends ln to the end of its open quoted cell.
func (r *lineReader) join(ln line) (line, error) {
	r.joined = append(r.joined[:0], ln.text...)
	for len(r.joined) <= maxLineBytes {
		text, err := r.scan()
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			return line{}, err
		}
		r.joined = append(append(r.joined, ' '), text...)
		end := closingQuote(text)
		if end < 0 {
			continue
		}
		rest := text[end+1:]
		if len(rest) > 0 && !isCellBoundary(rest[0]) {
			break // this quote opens another cell, so joining would swallow the rows between
		}
		if !endsInsideQuotes(rest) {
			return line{r.joined, ln.number}, nil
		}
	}
	return line{}, fmt.Errorf("line %d opens a quote that is never closed; close or remove it", ln.number)
}

func (r *lineReader) scan() ([]byte, error) {
	more := r.scanner.Scan()
	// After a failed read the scanner still hands out the cut line, which is not to be trusted.
	switch err := r.scanner.Err(); {
	case errors.Is(err, bufio.ErrTooLong):
		return nil, fmt.Errorf("line %d is longer than %d KiB; save the prices as CSV, one to a line", r.number+1, maxLineBytes>>10)
	case err != nil:
		return nil, err
	case !more:
		return nil, io.EOF
	}
	if r.number++; r.number > maxLines {
		return nil, fmt.Errorf("the file has more than %d million lines; keep a part of it", maxLines/1_000_000)
	}
	// Files that were joined together have byte-order marks further down too. Ctrl-Z ends a DOS file.
	text := bytes.TrimPrefix(r.scanner.Bytes(), []byte("\ufeff"))
	text = bytes.TrimSuffix(text, []byte("\x1a"))
	if !utf8.Valid(text) {
		r.recoded = appendWindows1252(r.recoded[:0], text)
		return r.recoded, nil
	}
	return text, nil
}

// scanLine is bufio.ScanLines for lines that end in LF, CRLF or CR alone. It stops at a zero byte.
func scanLine(data []byte, atEOF bool) (advance int, text []byte, err error) {
	end := indexLineEnd(data)
	switch {
	case end < 0 && atEOF && len(data) > 0:
		return len(data), data, nil
	case end < 0:
		return 0, nil, nil
	case data[end] == 0:
		return 0, nil, errBinary
	case bytes.HasPrefix(data[end:], []byte("\r\n")):
		return end + 2, data[:end], nil
	case data[end] == '\r' && end+1 == len(data) && !atEOF:
		return 0, nil, nil // an LF may follow
	}
	return end + 1, data[:end], nil
}

// indexLineEnd is bytes.IndexAny for CR, LF and zero, but several times faster. It looks at a
// stretch at a time, so as not to search the whole buffer for a kind of end that the file lacks.
func indexLineEnd(data []byte) int {
	const stretch = 256
	for from := 0; from < len(data); from += stretch {
		part, end := data[from:min(from+stretch, len(data))], -1
		for _, b := range [...]byte{'\n', '\r', 0} {
			if i := bytes.IndexByte(part, b); i >= 0 {
				part, end = part[:i], from+i
			}
		}
		if end >= 0 {
			return end
		}
	}
	return -1
}

// endsInsideQuotes has to work before the separator is known, so it accepts any of them.
func endsInsideQuotes(text []byte) bool {
	for {
		at := bytes.IndexByte(text, '"')
		if at < 0 {
			return false
		}
		opens := at == 0 || isCellBoundary(text[at-1])
		if text = text[at+1:]; opens {
			end := closingQuote(text)
			if end < 0 {
				return true
			}
			text = text[end+1:]
		}
	}
}

func isCellBoundary(b byte) bool { return strings.IndexByte(",;|\t ", b) >= 0 }
