// Package text takes in text as people save it, makes it safe to show, and writes numbers.
package text

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const maxFileBytes = 1 << 20

// ReadFile returns a small file that people edit by hand, through Decode.
func ReadFile(path string) (string, error) {
	data, err := read(path)
	return Decode(data), err
}

// ReadProse is ReadFile for a file whose words will be shown. It refuses one that
// Decode would garble: neither Unicode nor, by the look of it, Windows-1252.
func ReadProse(path string) (string, error) {
	data, err := read(path)
	if err != nil || utf8.Valid(data) || Wide(data) != nil {
		return Decode(data), err
	}
	// Western words have their accents among ASCII letters; other scripts have runs of high bytes.
	foreign, line := false, 0
	for i, text := range bytes.Split(data, []byte("\n")) {
		high := 0
		for _, b := range text {
			high = (high + 1) * int(b>>7)
			foreign = foreign || high > 3
		}
		if !utf8.Valid(text) && line == 0 {
			line = i + 1
		}
		foreign = foreign || bytes.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII && r != utf8.RuneError })
	}
	if foreign {
		return "", fmt.Errorf("line %d is %w", line, ErrNotUTF8)
	}
	return Decode(data), nil
}

// ErrNotUTF8 says that a file's code page is not known.
var ErrNotUTF8 = errors.New("not UTF-8; retype it, or save the file as UTF-8")

func read(path string) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = f.Close() }() // it was only read
	data, err := io.ReadAll(io.LimitReader(f, maxFileBytes+1))
	if len(data) > maxFileBytes {
		return nil, errors.New("it is over 1 MB, so it is not the file that was meant")
	}
	return data, err
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// Decode returns text as UTF-8 with LF line ends, whether it was saved as UTF-8, UTF-16, UTF-32 or
// Windows-1252. No-break and other unusual spaces become plain ones. Byte-order marks and
// zero-width spaces, which no editor shows, are dropped.
func Decode(data []byte) string {
	// These decoders replace what they cannot read, and so never fail.
	if wide := Wide(data); wide != nil {
		data, _ = wide.NewDecoder().Bytes(data)
	} else if data = bytes.TrimPrefix(data, []byte("\ufeff")); !utf8.Valid(data) {
		data, _ = charmap.Windows1252.NewDecoder().Bytes(data)
	}
	text := lineEnds.Replace(strings.TrimRight(string(data), "\x1a")) // Ctrl-Z ends a DOS file
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\ufeff' || r == '\u200b':
			return -1
		case unicode.Is(unicode.Zs, r):
			return ' '
		}
		return r
	}, text)
}

// Wide recognises UTF-16 and UTF-32 from the start of a file: by the byte-order mark or, for UTF-16,
// by the zero half of its ASCII characters. It returns nil for anything else.
func Wide(head []byte) encoding.Encoding {
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	starts := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	switch most := len(head) / 4; {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case starts("\xff\xfe"), zeros[1]-zeros[0] > most:
		return utf16.UTF16(utf16.LittleEndian, utf16.UseBOM)
	case starts("\xfe\xff"), zeros[0]-zeros[1] > most:
		return utf16.UTF16(utf16.BigEndian, utf16.UseBOM)
	}
	return nil
}
