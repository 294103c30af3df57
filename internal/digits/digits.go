// Package digits rounds and groups the digits of numbers.
package digits

import "strconv"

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
