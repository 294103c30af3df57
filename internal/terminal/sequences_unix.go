//go:build unix

package terminal

import (
	"bytes"
	"regexp"
	"strings"
	"time"
	"unicode/utf8"
)

const (
	escape    = 0x1b
	interrupt = 0x03 // ctrl+c, which no sequence or paste may swallow

	longestPause = 500 * time.Millisecond // within a sequence or a paste
)

var (
	// sequence matches an escape sequence, with the escape before it that may mean
	// alt: an old mouse report, a function key of the Linux console, a shifted key
	// of rxvt, any other CSI, an SS3, or a string such as a terminal's late reply.
	sequence = regexp.MustCompile(`^\x1b?(\x1b(?:\[M(?s:...)|\[\[[A-Z]|\[[0-9]+\$|\[[0-?]*[ -/]*[@-~]|O[0-9;]*[ -/:<-~]|` +
		`[\]P_^][^\x00-\x1f]*(?:\x07|\x1b\\)))`)
	// unfinished matches input that is no more than the start of a sequence.
	unfinished = regexp.MustCompile(`^\x1b?\x1b(?:\[M(?s:.?.?)|\[\[|\[[0-?]*[ -/]*|O[0-9;]*|[\]P_^][^\x00-\x1f]*\x1b?)?$`)
	// harmless matches the sequences that Bubble Tea either knows or skips whole.
	harmless = regexp.MustCompile(`^\x1b(?:\[M(?s:...)|\[\[[A-E]|\[[78]\$|\[[0-?]*[ -/]*[@-~]|O[A-DP-S])$`)
	// altArrow matches the only ones that it knows after a second escape, too.
	altArrow = regexp.MustCompile(`^\x1b\x1b[\[O][A-D]$`)
)

// A keypad in application mode sends SS3 and a letter for each of these keys.
const (
	keypadLetters = "pqrstuvwxyjklmnoXMI "
	keypadKeys    = "0123456789*+,-./=\r\t "
)

// translate rewrites a terminal's input so that Bubble Tea reads it rightly. It
// returns apart a sequence or a character that has not yet come whole.
func translate(input []byte) (whole, rest []byte) {
	for len(input) > 0 {
		if input[0] == escape && unfinished.Match(input) || !utf8.FullRune(input) {
			break
		}
		if match := sequence.FindSubmatch(input); match != nil {
			whole, input = append(whole, meaning(match[0], match[1])...), input[len(match[0]):]
			continue
		}
		_, size := utf8.DecodeRune(input)
		whole = append(whole, input[:size]...)
		if bytes.HasPrefix(input, []byte("\r\n")) { // one Enter, though either alone is one too
			size++
		}
		input = input[size:]
	}
	return whole, input
}

// meaning returns what to pass on for a sequence, given with and without an
// escape before it. An unknown one means nothing.
func meaning(full, bare []byte) []byte {
	last := bare[len(bare)-1]
	switch key := strings.IndexByte(keypadLetters, last); {
	case altArrow.Match(full):
		return full
	case harmless.Match(bare):
		return bare
	case bare[1] == 'O' && key >= 0:
		return []byte{keypadKeys[key]}
	case bare[1] == 'O' && (last == 'H' || last == 'F'): // home and end
		return []byte{escape, '[', last}
	}
	return nil
}

// patience returns how long to wait for more of an unfinished sequence. A slow
// link can split one anywhere, but escape alone is also a key, and must feel quick.
func patience(rest []byte) time.Duration {
	if len(bytes.TrimLeft(rest, "\x1b")) == 0 {
		return 60 * time.Millisecond
	}
	return longestPause
}

// shorten keeps the two ends of an unfinished sequence, so that an endless one costs little.
// None that is so long means anything.
func shorten(rest []byte) []byte {
	const end = 24
	if len(rest) > 2*end {
		return append(rest[:end], rest[len(rest)-end:]...)
	}
	return rest
}

// abandon returns the keys in a sequence that never ended: escape, and one more
// that was pressed with alt or just after it. Anything longer was cut short.
func abandon(rest []byte) []byte {
	if len(bytes.TrimLeft(rest, "\x1b")) > 1 {
		return nil
	}
	return rest
}

var pasteStart, pasteEnd = []byte("\x1b[200~"), []byte("\x1b[201~")

// paste follows the marks that a terminal puts around pasted text.
type paste struct {
	open   bool
	length int
}

// pass notes the marks in some whole input, and returns it. Of a paste it drops what comes after
// the first 4 kB, since Bubble Tea copies all that it has of one at every read.
func (p *paste) pass(input []byte) (kept []byte) {
	for len(input) > 0 {
		if !p.open {
			_, after, found := bytes.Cut(input, pasteStart)
			kept = append(kept, input[:len(input)-len(after)]...)
			input, p.open, p.length = after, found, 0
			continue
		}
		text, after, found := bytes.Cut(input, pasteEnd)
		if p.length < 4<<10 {
			kept = append(kept, text...)
		}
		kept = append(kept, input[len(text):len(input)-len(after)]...)
		input, p.open, p.length = after, !found, p.length+len(text)
	}
	return kept
}
