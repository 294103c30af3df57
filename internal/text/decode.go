// Package text takes in text as people save it, makes it safe to show, and writes numbers.
package text

import (
	"bytes"
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Guessed reports whether Decode must guess a file's encoding, since it is not Unicode.
func Guessed(data []byte) bool { return Wide(data) == nil && !utf8.Valid(data) }

// Garbled returns the first line that is not UTF-8, in a file that by the look of it is not
// Windows-1252 either. Otherwise it returns 0.
func Garbled(data []byte) (line int) {
	if !Guessed(data) {
		return 0
	}
	// Western words have their accents among ASCII letters; other scripts have runs of high bytes.
	foreign := false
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
	if !foreign {
		return 0
	}
	return line
}

// Append returns a file's bytes and then more lines, with the file's own line ends and form of
// Unicode. If its encoding is Guessed, the lines should be ASCII.
func Append(data []byte, lines string) []byte {
	form := cmp.Or(Wide(data), encoding.Nop)
	old, _ := form.NewDecoder().Bytes(data) // these replace what they cannot convert, and so never fail
	if last := Decode(data); last != "" && !strings.HasSuffix(last, "\n") {
		lines = "\n" + lines
	}
	if end := lineEnd.Find(old); end != nil {
		lines = strings.ReplaceAll(lines, "\n", string(end))
	}
	// The encoder starts with a byte-order mark, which the space takes away with it.
	start, _ := form.NewEncoder().String(" ")
	more, _ := form.NewEncoder().String(" " + lines)
	return append(slices.Clip(data), more[len(start):]...)
}

var lineEnd = regexp.MustCompile("\r\n?|\n")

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
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\ufeff' || r == '\u200b' || r == '\x1a': // Ctrl-Z ends a DOS file
			return -1
		case unicode.Is(unicode.Zs, r):
			return ' '
		}
		return r
	}, lineEnds.Replace(string(data)))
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
	case starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.UseBOM)
	case starts("\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case starts("\xff\xfe"), zeros[1]-zeros[0] > most:
		return utf16.UTF16(utf16.LittleEndian, utf16.UseBOM)
	case starts("\xfe\xff"), zeros[0]-zeros[1] > most:
		return utf16.UTF16(utf16.BigEndian, utf16.UseBOM)
	}
	return nil
}
