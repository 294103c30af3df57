package table

import (
	"bytes"
	"unicode"
	"unicode/utf8"
)

// stripSignAndCurrency accepts -$5, $-5, ($5), 5-, 5% and 5 EUR. If anything else surrounds the digits,
// the body is empty.
func stripSignAndCurrency(cell []byte) (body []byte, negative bool) {
	start, end := 0, len(cell)
	for start < end && !isDigit(cell[start]) {
		start++
	}
	for end > start && !isDigit(cell[end-1]) {
		end--
	}
	if start > 0 && (cell[start-1] == '.' || cell[start-1] == ',') {
		start-- // .5
	} else if end < len(cell) && cell[end] == '.' {
		end++ // 5.
	}
	if start == 0 && end == len(cell) {
		return cell, false
	}
	before, okBefore := parseAffix(cell[:start], '(')
	after, okAfter := parseAffix(cell[end:], ')')
	minuses := before.minuses + after.minuses + before.brackets
	if !okBefore || !okAfter || before.brackets != after.brackets || minuses > 1 {
		return nil, false
	}
	return cell[start:end], minuses == 1
}

// affix is the signs on one side of the digits.
type affix struct{ minuses, brackets int }

func parseAffix(text []byte, bracket rune) (affix, bool) {
	var a affix
	for len(text) > 0 {
		r, size := utf8.DecodeRune(text)
		switch {
		case r == '-' || r == '−' || r == '–':
			a.minuses++
		case r == bracket:
			a.brackets++
		case unicode.IsLetter(r):
			size = len(text) - len(bytes.TrimLeftFunc(text, unicode.IsLetter))
			dollar := size <= 2 && bytes.HasPrefix(text[size:], []byte("$")) // US$, R$
			if !dollar && !isOneOf(text[:size], currencies) {
				return affix{}, false
			}
		case r != '+' && r != '%' && !unicode.IsSpace(r) && !unicode.Is(unicode.Sc, r):
			return affix{}, false
		}
		text = text[size:]
	}
	return a, true
}

// currencies is a closed list, since any three letters would make a number of the header DAX40.
var currencies = []string{
	"USD", "EUR", "GBP", "JPY", "CHF", "CAD", "AUD", "NZD", "CNY", "HKD", "SGD", "INR", "KRW", "SEK",
	"NOK", "DKK", "PLN", "CZK", "HUF", "RUB", "TRY", "BRL", "MXN", "ZAR", "USDT", "BTC",
	"kr", "zł", "Kč", "Ft", "Rs", "円", "元",
}
