package text

import (
	"strconv"
	"strings"
)

// Round returns v to n significant digits: the number that would be read back if
// it were written so.
func Round(v float64, n int) float64 {
	v, _ = strconv.ParseFloat(strconv.FormatFloat(v, 'g', n, 64), 64) // it was just written
	return v
}

// Grouped writes n with commas between its thousands.
func Grouped(n int64) string {
	s := strconv.FormatInt(n, 10)
	for i := len(s) - 3; i > 0 && s[i-1] != '-'; i -= 3 {
		s = s[:i] + "," + s[i:]
	}
	return s
}

// Number writes v with at most that many significant digits, as in 4.45 or 2.1e8.
func Number(v float64, digits int) string {
	if v == 0 { // and not -0
		return "0"
	}
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(v, 'e', digits-1, 64), "e")
	if power, _ := strconv.Atoi(exponent); power < -3 || power > 4 {
		if strings.Contains(mantissa, ".") {
			mantissa = strings.TrimRight(strings.TrimRight(mantissa, "0"), ".")
		}
		return mantissa + "e" + strconv.Itoa(power)
	}
	rounded, _ := strconv.ParseFloat(mantissa+"e"+exponent, 64)
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

// StartPrice is where a model's prices start, in ticks of 0.01.
const StartPrice = 10_000

// Price writes a model's price, given in ticks from the start.
func Price(ticks float64, decimals int) string {
	return strconv.FormatFloat((StartPrice+ticks)/100, 'f', decimals, 64)
}
