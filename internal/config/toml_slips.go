package config

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"bookscope/internal/text"
	"bookscope/sim"
)

// This file knows the slips of people who write in word processors, in LaTeX and on other keyboards.

var (
	decimalComma = regexp.MustCompile(`=\s*-?\d*,\d`)
	unquoted     = regexp.MustCompile(`^\s*[\w-]+\s*=\s*(?:(\.\d+)|([A-Za-z][\w-]*))\s*(?:#|$)`)
	escapeWord   = regexp.MustCompile(`^\\.?\w*`)
	bareWord     = regexp.MustCompile(`^[^\s=,\]}]*`)

	// swallowed matches a doubled backslash, to pass it over, or else a word whose start TOML takes for a
	// control character. A tab or a new line may well come before a word, so these need LaTeX's or a path's.
	swallowed = regexp.MustCompile(`\\\\|\b[A-Z]:\\[tn]\w*|\\[bfre][A-Za-z]+|` +
		`\\(?:t(?:au|heta|imes|ext\w*|ilde|o|op|anh?|frac|riangle\w*|herefore)|n(?:u|eq?|eg|abla|ot|otin|ewline|oindent))(?:\b|_)`)
)

// doubt notes what in a quoted text, as it is written, may not be what was meant. The mend comes
// first, since the screen has one line for it.
func (d *document) doubt(offset int, written string) {
	if at := strings.IndexFunc(written, beyondASCII); at >= 0 && d.guessed {
		d.guessed = false
		word := strings.Fields(written[strings.LastIndexAny(written[:at], " \t\n\"'")+1:] + " ?")[0]
		d.note(offset+at, "save the file as UTF-8; its encoding was guessed to be Windows-1252, which gives %s",
			text.Quote(strings.TrimRight(word, `"',.:`)))
	}
	for _, at := range swallowed.FindAllStringIndex(written, -1) {
		if word := written[at[0]:at[1]]; word != `\\` && written[0] == '"' {
			slash := strings.IndexByte(word, '\\')
			d.note(offset+at[0], "write %s, or %s is read as a control character",
				text.Cut(word[:slash]+`\`+word[slash:], 24), word[slash:slash+2])
			return
		}
	}
}

func (d *document) note(offset int, format string, args ...any) {
	const most = 10
	switch where := fmt.Sprintf("%s:%d: ", d.name, d.lineAt(offset)); {
	case len(d.notes) < most:
		d.notes = append(d.notes, where+fmt.Sprintf(format, args...))
	case len(d.notes) == most:
		d.notes = append(d.notes, where+"there are more such slips from here on")
	}
}

func lineOf(rest string) string {
	line, _, _ := strings.Cut(rest, "\n")
	return line
}

func beyondASCII(r rune) bool { return r > unicode.MaxASCII }

// explain rewords the parser's message about a place in the source, of which it knows only a byte.
func (d *document) explain(at int, message string) error {
	before, after := d.source[:at], d.source[at:]
	says := func(part string) bool { return strings.Contains(message, part) }
	mend := text.Safe(message) + `; write lines like alpha = 0.4 or rule = "iv"`
	line := before[strings.LastIndexByte(before, '\n')+1:] + lineOf(after)
	value := unquoted.FindStringSubmatch(line)
	switch curly := strings.LastIndexFunc(before, isCurly); {
	case says("terminated") || says("new lines"):
		if curly > strings.LastIndexByte(before, '"') { // it was meant to end the text
			at, mend = curly, retype(d.source[curly:])
		}
	case says("escape"):
		word := escapeWord.FindString(d.source[strings.LastIndexByte(d.source[:at+1], '\\'):])
		mend = fmt.Sprintf("%s cannot stand in double quotes; double the backslash, or use 'single quotes'", text.Cut(word, 24))
	case strings.HasPrefix(after, "```"):
		mend = "``` fences the text off in a message, and is no part of the file; remove each such line"
	case after != "" && beyondASCII(rune(after[0])):
		mend = retype(after)
	case decimalComma.MatchString(line):
		mend = "a number takes a decimal point and no comma, as in p = 0.01"
	case value != nil && value[1] != "":
		mend = "a number starts with a digit; write 0" + text.Cut(value[1], 24)
	case value != nil && (strings.EqualFold(value[2], "true") || strings.EqualFold(value[2], "false")):
		mend = "write " + strings.ToLower(value[2]) + " in small letters"
	case value != nil:
		mend = "a word needs quotes; write " + text.Quote(value[2])
	}
	return &fault{d.lineAt(at), mend}
}

const curlyDouble, curlySingle = "“”„‟«»″〝〞「」『』＂", "‘’‚‛‹›′´＇"

func isCurly(r rune) bool { return strings.ContainsRune(curlyDouble+curlySingle, r) }

// retype names the character that starts a stretch of the source, and what to type in its place.
func retype(rest string) string {
	r, _ := utf8.DecodeRuneInString(rest)
	typed := bareWord.FindString(rest)
	if !unicode.IsGraphic(r) {
		return fmt.Sprintf("there is an invisible character here, %U; retype the line", r)
	}
	for _, q := range sim.Table {
		if q.Symbol == typed {
			return fmt.Sprintf("%s must be spelled out; type %s", typed, q.Name)
		}
	}
	if mend := lookalike(r); mend != "" {
		return mend
	}
	return text.Cut(typed, 24) + ` can only stand in a text, between straight quotes, as in title = "Trends"`
}

// lookalike says how to retype a character that passes for one of ASCII, and is otherwise empty.
func lookalike(r rune) string {
	switch narrow := norm.NFKC.String(string(r)); {
	case !beyondASCII(r):
	case strings.ContainsRune(curlyDouble, r):
		return fmt.Sprintf(`%c is not a straight quote; type " in its place`, r)
	case isCurly(r):
		return fmt.Sprintf(`%c is not a straight quote; type ' in its place`, r)
	case r == '−' || unicode.Is(unicode.Pd, r):
		return fmt.Sprintf("%c is a typeset dash; type the keyboard's - in its place", r)
	case strings.ContainsRune("·。٫", r):
		return fmt.Sprintf("%c is not a decimal point; type . in its place", r)
	case strings.ContainsRune("×⁰¹²³⁴⁵⁶⁷⁸⁹⁻½¼¾", r):
		return fmt.Sprintf("%c cannot stand in a number; type one like 0.5 or 2e-3", r)
	case !strings.ContainsFunc(narrow, beyondASCII):
		return fmt.Sprintf("%c is not the plain %s; type that in its place", r, narrow)
	}
	return ""
}

// refuse blames an entry for its value. If that holds a lookalike, it is the likely cause.
func (e entry) refuse(err error) error {
	for _, r := range strings.Join(e.words(), "") {
		if mend := lookalike(r); mend != "" {
			return e.fault("%s", mend)
		}
	}
	return e.fault("%v", err)
}
