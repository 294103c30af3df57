package shown

import (
	"strconv"
)

// StartPrice is where a model's prices start, in ticks of 0.01.
const StartPrice = 10_000

// Price writes a model's price, given in ticks from the start.
func Price(ticks float64, decimals int) string {
	return strconv.FormatFloat((StartPrice+ticks)/100, 'f', decimals, 64)
}
