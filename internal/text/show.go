package text

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"
	"github.com/mattn/go-runewidth"
)

// Widths counts ambiguous characters as one cell in every locale, as Bubble
// Tea does. Otherwise a CJK locale would double Greek letters and box lines.
var Widths = &runewidth.Condition{StrictEmojiNeutral: true}

// Safe returns text as one line of valid UTF-8 that a terminal shows rather than obeys, and that XML
// allows. Control characters, marks that reorder text and bytes that are not UTF-8 are spelled out,
// as in \x1b. Safe text passes unchanged.
func Safe(text string) string {
	var safe strings.Builder
	for len(text) > 0 {
		r, size := utf8.DecodeRuneInString(text)
		switch {
		case r == utf8.RuneError && size == 1:
			fmt.Fprintf(&safe, `\x%02x`, text[0])
		case unicode.In(r, unicode.Cc, unicode.Zl, unicode.Zp, unicode.Bidi_Control, unicode.Noncharacter_Code_Point):
			safe.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		default:
			safe.WriteString(text[:size])
		}
		text = text[size:]
	}
	return safe.String()
}

// Cut returns Safe text of at most width terminal cells. It ends in … if anything was cut.
func Cut(text string, width int) string {
	if width < 1 {
		return ""
	}
	return ansi.Truncate(Safe(text), width, "…")
}

// Quote returns text in quotes, safe and short enough for a one-line message.
func Quote[T string | []byte](text T) string {
	const most = 32
	if runes := []rune(string(text)); len(runes) > most {
		return strconv.Quote(string(runes[:most]) + "…")
	}
	return strconv.Quote(string(text))
}

// Cell returns Safe text that a spreadsheet will not take for a formula. It is for labels, not
// numbers, and leaves the quoting to encoding/csv.
func Cell(text string) string {
	text = Safe(text)
	// A spreadsheet that splits at semicolons starts a new cell after each.
	parts := strings.Split(text, ";")
	for i, part := range parts {
		if first, _ := utf8.DecodeRuneInString(strings.TrimLeft(part, ` "`)); strings.ContainsRune("=+-@＝＋－＠", first) {
			parts[i] = "'" + part
		}
	}
	return strings.Join(parts, ";")
}

// Count writes "1 row" or "2,000 rows".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return Grouped(int64(n)) + " " + noun + "s"
}

// List writes "a", "a and b" or "a, b and c".
func List[T ~string](items []T) string {
	var text strings.Builder
	for i, item := range items {
		switch {
		case i > 0 && i == len(items)-1:
			text.WriteString(" and ")
		case i > 0:
			text.WriteString(", ")
		}
		text.WriteString(string(item))
	}
	return text.String()
}

// Wrap breaks text into lines of at most width cells: between words, or within
// one that is longer than a line, as in scripts that have no spaces.
func Wrap(s string, width int) []string {
	var lines []string
	used := 0
	for _, word := range strings.Fields(s) {
		w := Widths.StringWidth(word)
		if last := len(lines) - 1; last >= 0 && used+1+w <= width {
			lines[last] += " " + word
			used += 1 + w
			continue
		}
		lines = append(lines, strings.Split(Widths.Wrap(word, max(width, 2)), "\n")...)
		used = Widths.StringWidth(lines[len(lines)-1])
	}
	return lines
}

// Sentence gives a text a capital and a full stop. A symbol keeps its case.
func Sentence(text string) string {
	first, _, _ := strings.Cut(text, " ")
	if (len(first) > 2 || first == "a" || first == "an" || first == "no") && text[0] <= unicode.MaxASCII && !strings.HasSuffix(first, ":") {
		text = strings.ToUpper(text[:1]) + text[1:]
	}
	if strings.HasSuffix(text, "?") {
		return text
	}
	return strings.TrimSuffix(text, ".") + "."
}
