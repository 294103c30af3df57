package text

import "strings"

// Nearest returns the name that a word was likely meant for, or "" if none is near.
func Nearest(word string, names []string) (best string) {
	typed := []rune(strings.ToLower(word))
	least := (len(typed) + 4) / 3 // too many slips for a word so long
	for _, name := range names {
		n := min(slips(typed, []rune(name)), slips(typed, []rune(strings.ReplaceAll(name, "ph", "f")))) // as most languages spell alpha
		if len(typed) > 2 && strings.HasPrefix(name, string(typed)) {
			n = min(n, 1)
		}
		if n < least {
			best, least = name, n
		}
	}
	return best
}

// slips counts the letters added, dropped, changed or swapped between two words.
func slips(a, b []rune) int {
	var older, old []int
	for i := range len(a) + 1 {
		row := make([]int, len(b)+1)
		for j := range row {
			switch {
			case i == 0 || j == 0:
				row[j] = i + j
			case a[i-1] == b[j-1]:
				row[j] = old[j-1]
			case i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1]:
				row[j] = 1 + min(older[j-2], old[j], row[j-1])
			default:
				row[j] = 1 + min(old[j-1], old[j], row[j-1])
			}
		}
		older, old = old, row
	}
	return old[len(b)]
}
