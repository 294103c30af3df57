package prices

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

var errBinary = errors.New("the file is binary, not text; save the prices as CSV")

// signatures are the first bytes of files that people mistake for CSV.
var signatures = []struct{ magic, problem string }{
	{"PK\x03\x04", "an Excel workbook or a zip archive; save the sheet as CSV, or unzip it"},
	{"\xd0\xcf\x11\xe0", "an Excel workbook; save the sheet as CSV"},
	{"\x1f\x8b", "compressed with gzip; unpack it with gunzip"},
	{"\xfd7zXZ", "compressed with xz; unpack it with unxz"},
	{"\x28\xb5\x2f\xfd", "compressed with zstd; unpack it with unzstd"},
	{"BZh9", "compressed with bzip2; unpack it with bunzip2"},
	{"PAR1\x15", "in Parquet format; export the prices as CSV"},
	{"%PDF-", "a PDF document; download the prices as CSV"},
	{"{\\rtf", "rich text; save it as plain text"},
	{"\xff\xfe\x00\x00", "in UTF-32; save it as UTF-8"},
	{"\x00\x00\xfe\xff", "in UTF-32; save it as UTF-8"},
}

// Neither may match a header such as <DATE>,<CLOSE> or [Date],[Close].
var (
	jsonStart   = regexp.MustCompile(`^\s*(\{|\[\s*([\[{"\]]|-?[\d.]+\s*[,\]]))`)
	markupStart = regexp.MustCompile(`(?i)^\s*<([!?]|(html|head|body|table|div|meta|script|pre|h1)\b)`)
)

// decode refuses the known formats that are not tables, and turns UTF-16 into UTF-8. Windows-1252 is
// left to the line reader, since the first byte that reveals it may come on any line.
func decode(r io.Reader) (io.Reader, error) {
	buffered := bufio.NewReaderSize(&cappedReader{r: r, left: maxBytes}, maxLineBytes)
	head, err := buffered.Peek(512)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	for _, s := range signatures {
		if bytes.HasPrefix(head, []byte(s.magic)) {
			return nil, errors.New("the file is " + s.problem)
		}
	}
	// Without its byte-order mark (invalid UTF-8, so U+FFFD) and its zeros, UTF-16 matches too.
	switch start := bytes.ReplaceAll(bytes.TrimLeft(head, "\ufeff\ufffd"), []byte{0}, nil); {
	case jsonStart.Match(start):
		return nil, errors.New("the file is JSON; download or export the prices as CSV")
	case markupStart.Match(start):
		return nil, errors.New("the file is HTML or XML, perhaps an error page; download the prices as CSV")
	}
	if order, ok := utf16Order(head); ok {
		return unicode.UTF16(order, unicode.UseBOM).NewDecoder().Reader(buffered), nil
	}
	return buffered, nil
}

// utf16Order recognises UTF-16 by its byte-order mark, or by the zero half of its ASCII characters.
func utf16Order(head []byte) (unicode.Endianness, bool) {
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch most := len(head) / 4; {
	case bytes.HasPrefix(head, []byte("\xff\xfe")), zeros[1]-zeros[0] > most:
		return unicode.LittleEndian, true
	case bytes.HasPrefix(head, []byte("\xfe\xff")), zeros[0]-zeros[1] > most:
		return unicode.BigEndian, true
	}
	return unicode.LittleEndian, false
}

// appendWindows1252 appends text to dst as UTF-8.
func appendWindows1252(dst, text []byte) []byte {
	for _, b := range text {
		dst = utf8.AppendRune(dst, charmap.Windows1252.DecodeByte(b))
	}
	return dst
}

// cappedReader fails at its limit, where io.LimitReader would pass a cut file off as a whole one.
type cappedReader struct {
	r    io.Reader
	left int64
}

func (c *cappedReader) Read(p []byte) (int, error) {
	n, err := c.r.Read(p)
	if c.left -= int64(n); c.left < 0 {
		return 0, fmt.Errorf("the file is larger than %d GiB; keep fewer rows or columns", maxBytes>>30)
	}
	return n, err
}
