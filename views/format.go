package views

import (
	"strings"
	"unicode/utf8"

	"bookscope/internal/text"
	"bookscope/sim/chart"
	"bookscope/sim/stats"
)

// ToASCII rewrites text with no byte above 127, spelling out Greek letters.
func ToASCII(s string) string { return text.ASCII(s) }

// Number writes v with at most that many significant digits, as in 4.45 or 2.1e8.
func Number(v float64, digits int) string { return text.Number(v, digits) }

// WithError writes an estimate to the digits that its error leaves meaningful.
func WithError(e stats.Estimate) string { return text.WithError(e.Value, e.Err) }

// Grouped writes n with commas between its thousands.
func Grouped(n int64) string { return text.Grouped(n) }

// price writes a price of the market on screen.
func (f *Frame) price(ticks int64) string {
	if write := f.Market.Price; write != nil {
		return write(float64(ticks))
	}
	return text.Price(float64(ticks), 2)
}

func upperFirst(s string) string {
	if s == "" || s[0] >= utf8.RuneSelf { // a Greek symbol keeps its case
		return s
	}
	return strings.ToUpper(s[:1]) + s[1:]
}

// ValueLabel names a measured value in words.
func ValueLabel(name stats.Name) string { return chart.ValueLabel(name) }
