package text

import (
	"math"
	"strconv"
)

// WithError writes an estimate to the digits that its error leaves meaningful.
func WithError(value, err float64) string {
	if err == 0 || value == 0 {
		return Number(value, 6)
	}
	decimals := 1 - int(math.Floor(math.Log10(err)))
	if decimals >= 0 && decimals <= 6 {
		return strconv.FormatFloat(value, 'f', decimals, 64) + " ± " + strconv.FormatFloat(err, 'f', decimals, 64)
	}
	digits := decimals + 1 + int(math.Floor(math.Log10(math.Abs(value))))
	return Number(value, max(1, min(digits, 7))) + " ± " + Number(err, 2)
}
