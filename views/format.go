package views

import (
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"bookscope/internal/shown"
	"bookscope/internal/text"
	"bookscope/sim/stats"
)

// ToASCII rewrites text with no byte above 127, spelling out Greek letters.
func ToASCII(s string) string { return text.ASCII(s) }

// Number writes v with at most that many significant digits, as in 4.45 or 2.1e8.
func Number(v float64, digits int) string { return text.Number(v, digits) }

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
func Grouped(n int64) string { return text.Grouped(n) }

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
