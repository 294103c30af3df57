package table

import (
	"unicode"
	"unicode/utf8"
)

// monthNames are in English, German, French, Spanish, Italian, Portuguese and Dutch.
var monthNames = [12][]string{
	{"january", "januar", "janvier", "enero", "gennaio", "janeiro", "januari", "jänner"},
	{"february", "februar", "février", "febrero", "febbraio", "fevereiro", "februari"},
	{"march", "märz", "mrz", "mars", "marzo", "março", "maart", "mrt"},
	{"april", "avril", "abril", "aprile"},
	{"may", "mai", "mayo", "maggio", "maio", "mei"},
	{"june", "juni", "juin", "junio", "giugno", "junho"},
	{"july", "juli", "juillet", "julio", "luglio", "julho"},
	{"august", "août", "agosto", "augustus"},
	{"september", "septembre", "septiembre", "settembre", "setembro"},
	{"october", "oktober", "octobre", "octubre", "ottobre", "outubro"},
	{"november", "novembre", "noviembre", "novembro"},
	{"december", "dezember", "décembre", "diciembre", "dicembre", "dezembro"},
}

// monthByPrefix holds each name and its abbreviations of three letters or more.
var monthByPrefix = func() map[string]int {
	months := map[string]int{}
	for i, names := range monthNames {
		for _, name := range names {
			for runes := []rune(name); len(runes) >= 3; runes = runes[:len(runes)-1] {
				months[string(runes)] = i + 1
			}
		}
	}
	delete(months, "jui") // juin or juillet
	return months
}()

// monthNumber is 0 if word names no month.
func monthNumber(word []byte) int {
	var buffer [32]byte
	lower := buffer[:0]
	for len(word) > 0 && len(lower) < len(buffer)-utf8.UTFMax {
		r, size := utf8.DecodeRune(word)
		lower, word = utf8.AppendRune(lower, unicode.ToLower(r)), word[size:]
	}
	return monthByPrefix[string(lower)]
}

// dateFillers are the words in a date that add nothing to its numbers.
var dateFillers = []string{
	"st", "nd", "rd", "th", "of", "de", "m", "q", "年", "月", "년", "월",
	"mon", "tue", "wed", "thu", "fri", "sat", "sun",
	"monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday",
}
