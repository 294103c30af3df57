package prices

import (
	"bytes"
	"slices"
)

// kind is what a cell looks like.
type kind uint8

const (
	missingKind kind = iota
	numberKind
	dateKind
	clockKind
	textKind
	kinds
)

func kindOf(cell []byte) kind {
	if _, ok := parseNumber(cell); ok {
		return numberKind
	}
	if _, ok := parseDate(cell); ok {
		return dateKind
	}
	if _, ok := parseClock(cell); ok {
		return clockKind
	}
	if isMissing(cell) {
		return missingKind
	}
	return textKind
}

// missingMarks are what data vendors, statistics packages and spreadsheets write for no value.
var missingMarks = []string{
	"", ".", "..", "...", "-", "--", "---", "–", "—", "?", ":", `\N`,
	"null", "nil", "none", "missing", "na", "n/a", "n.a.", "nd", "nan", "-nan", "<na>",
	"#n/a", "#n/a n/a", "#na", "#nv", "#div/0!", "#value!", "#ref!", "#num!", "#name?", "#null!",
}

func isMissing(cell []byte) bool { return isOneOf(cell, missingMarks) }

// isOneOf ignores the case of ASCII letters.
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
