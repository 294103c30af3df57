package table

import (
	"bytes"
	"slices"
)

// Kind is what a cell looks like.
type Kind uint8

// The kinds of cell.
const (
	Missing Kind = iota
	Number
	Date
	Clock
	Text
	kinds
)

func kindOf(cell []byte) Kind {
	if _, ok := parseNumber(cell); ok {
		return Number
	}
	if _, ok := parseDate(cell); ok {
		return Date
	}
	if _, ok := parseClock(cell); ok {
		return Clock
	}
	if IsMissing(cell) {
		return Missing
	}
	return Text
}

// missingMarks are what data vendors, statistics packages and spreadsheets write for no value.
var missingMarks = []string{
	"", ".", "..", "...", "-", "--", "---", "–", "—", "?", ":", `\N`,
	"null", "nil", "none", "missing", "na", "n/a", "n.a.", "nd", "nan", "-nan", "<na>",
	"#n/a", "#n/a n/a", "#na", "#nv", "#div/0!", "#value!", "#ref!", "#num!", "#name?", "#null!",
}

// IsMissing reports whether a cell says that it has no value.
func IsMissing(cell []byte) bool {
	return (len(cell) == 0 || !isDigit(cell[0])) && isOneOf(cell, missingMarks)
}

// isOneOf reports whether a word is in a list, whatever the case of its ASCII letters.
func isOneOf(word []byte, list []string) bool {
	return slices.ContainsFunc(list, func(entry string) bool {
		return len(entry) == len(word) && bytes.EqualFold(word, []byte(entry))
	})
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }

func countDigits(text []byte) int {
	n := 0
	for _, b := range text {
		if isDigit(b) {
			n++
		}
	}
	return n
}

// leadingDigits is the length of the run of digits that starts text.
func leadingDigits(text []byte) int {
	n := 0
	for n < len(text) && isDigit(text[n]) {
		n++
	}
	return n
}

func isWhole(cell []byte) bool { return len(cell) > 0 && leadingDigits(cell) == len(cell) }

// atoi takes a few digits and nothing else.
func atoi(digits []byte) int {
	n := 0
	for _, b := range digits {
		n = n*10 + int(b-'0')
	}
	return n
}
