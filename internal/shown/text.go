package shown

import (
	"strconv"
	"strings"

	"bookscope/internal/usertext"
)

// Wrap breaks text into lines of at most width cells: between words, or within
// one that is longer than a line, as in scripts that have no spaces.
func Wrap(text string, width int) []string {
	var lines []string
	used := 0
	for _, word := range strings.Fields(text) {
		w := usertext.Widths.StringWidth(word)
		if last := len(lines) - 1; last >= 0 && used+1+w <= width {
			lines[last] += " " + word
			used += 1 + w
			continue
		}
		lines = append(lines, strings.Split(usertext.Widths.Wrap(word, max(width, 2)), "\n")...)
		used = usertext.Widths.StringWidth(lines[len(lines)-1])
	}
	return lines
}

// StartPrice is where a model's prices start, in ticks of 0.01.
const StartPrice = 10_000

// Price writes a model's price, given in ticks from the start.
func Price(ticks float64, decimals int) string {
	return strconv.FormatFloat((StartPrice+ticks)/100, 'f', decimals, 64)
}
