package table

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"

	"bookscope/internal/text"
)

const (
	headBytes  = 4096 // from which the format and the encoding are judged
	tarMagicAt = 257
)

var errBinary = errors.New("the file is binary, not text; save the prices as CSV")

const (
	isNested = "an archive within an archive; unpack it"
	isDBN    = "in Databento's binary format, DBN; convert it with dbn FILE --csv, from a schema of snapshots such as mbp-1 or mbp-10"
)

// signatures are the first bytes of files that people mistake for CSV.
var signatures = []struct{ magic, problem string }{
	{"PK\x03\x04", isNested},
	{"\x1f\x8b", isNested},
	{zstdMagic, isNested},
	{xzMagic, isNested},
	{"7z\xbc\xaf", "a 7-Zip archive; unpack it"},
	{"Rar!\x1a", "a RAR archive; unpack it"},
	{"\xd0\xcf\x11\xe0", "an Excel workbook; save the sheet as CSV"},
	{"PAR1\x15", "in Parquet format; export the prices as CSV"},
	{"DBN\x01", isDBN},
	{"DBN\x02", isDBN},
	{"DBN\x03", isDBN},
	{"%PDF-", "a PDF document; download the prices as CSV"},
	{"{\\rtf", "rich text; save it as plain text"},
}

// Neither may match a header such as <DATE>,<CLOSE> or [Date],[Close].
var (
	jsonStart   = regexp.MustCompile(`^\s*(\{|\[\s*([\[{"\]]|-?[\d.]+\s*[,\]]))`)
	markupStart = regexp.MustCompile(`(?i)^\s*<([!?]|(html|head|body|table|div|meta|script|pre|h1)\b)`)
)

// decode refuses the known formats that are not tables, and turns other encodings into UTF-8. Windows-1252
// is left to the line reader, since the first byte that reveals it may come on any line.
func decode(r io.Reader) (io.Reader, error) {
	buffered := bufio.NewReaderSize(r, maxLineBytes)
	head, err := buffered.Peek(headBytes)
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
	if bytes.HasPrefix(head[min(len(head), tarMagicAt):], []byte("ustar")) {
		return nil, errors.New("the file is a tar archive; unpack it")
	}
	if e := cmp.Or(text.Wide(head), codePage(head)); e != nil {
		return e.NewDecoder().Reader(buffered), nil
	}
	return buffered, nil
}

var (
	codePages = []encoding.Encoding{simplifiedchinese.GBK, japanese.ShiftJIS, traditionalchinese.Big5, korean.EUCKR, japanese.EUCJP, charmap.Windows1251, charmap.KOI8R}
	// foreignWords are what the right code page reveals: the names of columns, and dates.
	foreignWords = regexp.MustCompile(`(?i)\d[年년] ?\d|` + strings.Join(nonLatinWords(), "|"))
)

// codePage returns the encoding in which the start of a file has the most known words. It is nil
// for UTF-8, and where no encoding has any: bytes alone do not tell the code pages apart.
func codePage(head []byte) (best encoding.Encoding) {
	if utf8.Valid(head[:bytes.LastIndexAny(head, "\r\n")+1]) {
		return nil
	}
	most := len(foreignWords.FindAll(head, -1))
	for _, e := range codePages {
		text, _ := e.NewDecoder().Bytes(head) // it replaces what it cannot read
		if n := len(foreignWords.FindAll(text, -1)); n > most {
			best, most = e, n
		}
	}
	return best
}

// appendWindows1252 appends text to dst as UTF-8.
func appendWindows1252(dst, text []byte) []byte {
	for _, b := range text {
		dst = utf8.AppendRune(dst, charmap.Windows1252.DecodeByte(b))
	}
	return dst
}
