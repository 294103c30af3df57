package table

import (
	"bytes"
	"math"
	"strconv"
	"unicode"
	"unicode/utf8"
)

// decimalMark is the character before a fraction.
type decimalMark byte

const (
	anyMark   decimalMark = 0
	pointMark decimalMark = '.'
	commaMark decimalMark = ','
)

func (m decimalMark) other() decimalMark {
	if m == pointMark {
		return commaMark
	}
	return pointMark
}

func (m decimalMark) String() string {
	if m == commaMark {
		return "comma"
	}
	return "point"
}

// number is a parsed cell. At most one of needs and open is set.
type number struct {
	value float64
	needs decimalMark // the only decimal mark with which the cell is a number
	open  decimalMark // the mark in 1,234 or 1.234; value is 1234 until it proves to be the decimal one
}

// maxNumberBytes is far more than the 17 digits that a float64 holds.
const maxNumberBytes = 64

// parseNumber reads a finite number with its sign, currency and thousands marks.
func parseNumber(cell []byte) (number, bool) {
	if n, ok := parsePlain(cell); ok {
		return n, true
	}
	return parseDressed(cell)
}

// parsePlain is a fast path for cells like -12.5. Digits up to 2⁵³ are an exact float64, as is the
// power of ten, so their quotient rounds just as strconv does. So does a whole number of any size.
func parsePlain(cell []byte) (number, bool) {
	body := bytes.TrimPrefix(cell, []byte("-"))
	if len(body) == 0 || len(body) > 19 {
		return number{}, false
	}
	whole, point := uint64(0), -1
	for i, b := range body {
		switch {
		case isDigit(b):
			whole = 10*whole + uint64(b-'0')
		case b == '.' && point < 0 && i > 0:
			point = i
		default:
			return number{}, false
		}
	}
	if point >= 0 && whole > 1<<53 {
		return number{}, false
	}
	digits := float64(whole)
	if len(body) < len(cell) && whole > 0 {
		digits = -digits
	}
	switch decimals := len(body) - point - 1; {
	case point < 0:
		return number{value: digits}, true
	case decimals == 3 && point <= 3 && body[0] != '0':
		return number{value: digits, open: pointMark}, true
	default:
		return number{value: digits / math.Pow10(decimals), needs: pointMark}, true
	}
}

func parseDressed(cell []byte) (number, bool) {
	if len(cell) > maxNumberBytes {
		return number{}, false
	}
	var narrow [maxNumberBytes]byte
	body, negative := stripSignAndCurrency(narrowed(narrow[:0], cell))
	mantissa, exponent := body, []byte(nil)
	for i, b := range body {
		if b == 'e' || b == 'E' {
			mantissa, exponent = body[:i], body[i+1:]
			break
		}
	}
	var buffer [2 * maxNumberBytes]byte
	asPoint, pointOK := appendPlain(buffer[:0:maxNumberBytes], mantissa, pointMark)
	asComma, commaOK := appendPlain(buffer[maxNumberBytes:maxNumberBytes], mantissa, commaMark)

	var n number
	plain := asPoint
	switch {
	case !pointOK && !commaOK:
		return number{}, false
	case !commaOK:
		n.needs = pointMark
	case !pointOK:
		n.needs, plain = commaMark, asComma
	case len(asPoint) > len(asComma):
		n.open, plain = pointMark, asComma
	case len(asPoint) < len(asComma):
		n.open = commaMark
	}
	if len(mantissa) < len(body) {
		if !isWhole(bytes.TrimLeft(exponent, "+-")) {
			return number{}, false
		}
		// Nobody groups thousands before an exponent.
		switch n.open {
		case pointMark:
			n, plain = number{needs: pointMark}, asPoint
		case commaMark:
			n, plain = number{needs: commaMark}, asComma
		}
		plain = append(append(plain, 'e'), exponent...)
	}
	value, err := strconv.ParseFloat(string(plain), 64)
	if negative && value != 0 {
		value = -value
	}
	n.value = value
	return n, err == nil
}

// narrowed returns cell with ASCII for the full-width forms that East Asian keyboards type.
// If that changes anything, the result is built in dst.
func narrowed(dst, cell []byte) []byte {
	const fullWidthLead = 0xef
	if bytes.IndexByte(cell, fullWidthLead) < 0 {
		return cell
	}
	for len(cell) > 0 {
		r, size := utf8.DecodeRune(cell)
		if '！' <= r && r <= '～' {
			r += '!' - '！'
		}
		dst, cell = utf8.AppendRune(dst, r), cell[size:]
	}
	return dst
}

// appendPlain appends text without thousands marks and with a decimal point, and reports whether
// text is a number when mark is the decimal mark.
func appendPlain(dst, text []byte, mark decimalMark) ([]byte, bool) {
	whole, fraction, hasMark := bytes.Cut(text, []byte{byte(mark)})
	if len(whole)+len(fraction) == 0 || leadingDigits(fraction) < len(fraction) {
		return nil, false
	}
	first := leadingDigits(whole)
	dst = append(dst, whole[:first]...)
	rest := whole[first:]
	if len(rest) > 0 && (first == 0 || first > 3 || whole[0] == '0') {
		return nil, false
	}
	thousands, _ := utf8.DecodeRune(rest)
	for len(rest) > 0 {
		r, size := utf8.DecodeRune(rest)
		rest = rest[size:]
		group := leadingDigits(rest)
		indian := r == ',' && group == 2 && group < len(rest) // 1,23,456
		if r != thousands || !isThousandsMark(r) || group != 3 && !indian {
			return nil, false
		}
		dst, rest = append(dst, rest[:group]...), rest[group:]
	}
	if hasMark {
		dst = append(append(dst, '.'), fraction...)
	}
	return dst, true
}

func isThousandsMark(r rune) bool {
	return r == ',' || r == '.' || r == '\'' || r == '’' || unicode.Is(unicode.Zs, r)
}
