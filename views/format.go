package views

import (
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"bookscope/internal/digits"
	"bookscope/internal/shown"
	"bookscope/sim/stats"
)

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

// WithError writes an estimate to the digits that its error leaves meaningful.
func WithError(e stats.Estimate) string {
	if e.Err == 0 || e.Value == 0 {
		return Number(e.Value, 6)
	}
	decimals := 1 - int(math.Floor(math.Log10(e.Err)))
	if decimals >= 0 && decimals <= 6 {
		return strconv.FormatFloat(e.Value, 'f', decimals, 64) + " ± " + strconv.FormatFloat(e.Err, 'f', decimals, 64)
	}
	digits := decimals + 1 + int(math.Floor(math.Log10(math.Abs(e.Value))))
	return Number(e.Value, max(1, min(digits, 7))) + " ± " + Number(e.Err, 2)
}

// Grouped writes n with commas between its thousands.
func Grouped(n int64) string { return digits.Grouped(n) }

// price writes a price of the market on screen.
func (f *Frame) price(ticks int64) string {
	if write := f.Extras.Market.Price; write != nil {
		return write(float64(ticks))
	}
	return shown.Price(float64(ticks), 2)
}

func upperFirst(s string) string {
	if s == "" || s[0] >= utf8.RuneSelf { // a Greek symbol keeps its case
		return s
	}
	return strings.ToUpper(s[:1]) + s[1:]
}
