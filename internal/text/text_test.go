package text

import (
	"encoding/xml"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func TestDecodeHoweverItWasSaved(t *testing.T) {
	for i, e := range []encoding.Encoding{
		utf16.UTF8, utf16.UTF8BOM, charmap.Windows1252,
		utf16.UTF16(utf16.LittleEndian, utf16.UseBOM), utf16.UTF16(utf16.BigEndian, utf16.UseBOM),
		utf16.UTF16(utf16.LittleEndian, utf16.IgnoreBOM), utf16.UTF16(utf16.BigEndian, utf16.IgnoreBOM),
		utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
	} {
		saved, err := e.NewEncoder().Bytes([]byte("é\u00a0= 1\r\n€\rb\n\x1a"))
		if got := Decode(saved); err != nil || got != "é = 1\n€\nb\n" {
			t.Errorf("encoding %d: got %q, %v", i, got, err)
		}
	}
}

func TestShownText(t *testing.T) {
	for _, c := range [][2]string{
		{Safe("Preço 终値 a▀b"), "Preço 终値 a▀b"},
		{Safe("a\x1b[2J\n\u009b\u202e\xff\uffff"), `a\x1b[2J\n\u009b\u202e\xff\uffff`},
		{Cut("prices.csv", 10), "prices.csv"},
		{Cut("prices.csv", 7), "prices…"},
		{Cut("收盘价格", 6), "收盘…"},
		{Cut("a", 0), ""},
		{Quote("a\x1b" + strings.Repeat("b", 40)), `"a\x1b` + strings.Repeat("b", 30) + `…"`},
		{Cell("=1+1"), "'=1+1"},
		{Cell(" @a;-b"), "' @a;'-b"},
		{Cell("\t=1"), `\t=1`},
		{Cell("a=1"), "a=1"},
		{Cell(""), ""},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

func FuzzSafe(f *testing.F) {
	f.Add("a\x1b]0;title\a\xff\ufffe收", 5)
	f.Fuzz(func(t *testing.T, text string, width int) {
		safe := Safe(text)
		if !utf8.ValidString(safe) || strings.ContainsFunc(safe, unicode.IsControl) || Safe(safe) != safe {
			t.Errorf("%q is not safe", safe)
		}
		var back string
		if data, _ := xml.Marshal(safe); xml.Unmarshal(data, &back) != nil || back != safe {
			t.Errorf("XML turns %q into %q", safe, back)
		}
		if cut := Cut(text, width); ansi.StringWidth(cut) > max(width, 0) {
			t.Errorf("%q is wider than %d", cut, width)
		}
	})
}
