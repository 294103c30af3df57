package table

import "bytes"

// separator is the byte between cells, or one of the ways to split that follow.
type separator byte

const (
	unknownSeparator separator = iota
	oneColumn                  // the line is one cell
	wideGaps                   // two spaces or more, so that a cell may hold single ones
	spaces                     // any run of spaces
	spacesBesideDate           // any run of spaces, except within a date such as 14 Mar 2024 09:30
)

func (s separator) isSpaces() bool { return s == wideGaps || s == spaces || s == spacesBesideDate }

// Cells are those of a line, trimmed and without their quotes. They point into the line.
type Cells [][]byte

// At is empty where the row has no such column.
func (r Cells) At(column int) []byte {
	if column < 0 || column >= len(r) {
		return nil
	}
	return r[column]
}

// filled counts the cells that are not empty.
func (r Cells) filled() int {
	n := 0
	for _, cell := range r {
		if len(cell) > 0 {
			n++
		}
	}
	return n
}

// split appends the cells of text to dst. encoding/csv would allocate a string for each row, and
// cannot split at runs of spaces.
func (s separator) split(dst Cells, text []byte) Cells {
	if s > spacesBesideDate && bytes.IndexByte(text, '"') < 0 {
		return s.splitUnquoted(dst, text)
	}
	for more := true; more; {
		if s.isSpaces() {
			text = trim(text)
		}
		from := quotedLength(text)
		end := s.index(text[from:])
		cell := text
		if more = end >= 0; more {
			cell, text = text[:from+end], text[from+end+1:]
		}
		if cell = trim(cell); from > 0 && cell[len(cell)-1] == '"' {
			cell = trim(cell[1 : len(cell)-1])
		}
		dst = append(dst, cell)
	}
	return dst
}

// splitUnquoted is split for the usual line, in one pass. A cell that starts and ends in visible ASCII has nothing to trim.
func (s separator) splitUnquoted(dst Cells, text []byte) Cells {
	for from := 0; from <= len(text); {
		end := from
		for end < len(text) && text[end] != byte(s) {
			end++
		}
		cell := text[from:end]
		if len(cell) == 0 || int8(cell[0]) <= ' ' || int8(cell[len(cell)-1]) <= ' ' {
			cell = trim(cell)
		}
		dst, from = append(dst, cell), end+1
	}
	return dst
}

// index finds the end of the first cell, or -1 if it is the last.
func (s separator) index(text []byte) int {
	switch s {
	case oneColumn:
		return -1
	case wideGaps:
		return bytes.Index(text, []byte("  "))
	case spaces:
		return bytes.IndexAny(text, " \t")
	case spacesBesideDate:
		return indexAfterDate(text)
	default:
		return bytes.IndexByte(text, byte(s))
	}
}

// indexAfterDate finds the space after the date and time that start text, or else the first space.
func indexAfterDate(text []byte) int {
	const mostWords = 8 // Thursday, March 14, 2024 9:30 AM GMT +01:00
	dateEnd, end := 0, 0
	for range mostWords {
		rest := bytes.TrimLeft(text[end:], " ")
		word, _, _ := bytes.Cut(rest, []byte(" "))
		// After a whole date, -5 is a price rather than a zone.
		if _, isNumber := parseNumber(word); len(word) == 0 || isNumber && dateEnd > 0 {
			break
		}
		end = len(text) - len(rest) + len(word)
		if _, ok := parseDate(text[:end]); ok {
			dateEnd = end
		}
	}
	switch dateEnd {
	case 0:
		return spaces.index(text)
	case len(text):
		return -1
	}
	return dateEnd
}

// quotedLength is the length of the quoted cell that starts text, or 0 if none does.
func quotedLength(text []byte) int {
	at := 0
	for at < len(text) && text[at] == ' ' {
		at++
	}
	if at == len(text) || text[at] != '"' {
		return 0
	}
	end := closingQuote(text[at+1:])
	if end < 0 {
		return 0
	}
	return at + end + len(`""`)
}

// closingQuote finds the first quote that is not doubled, or -1.
func closingQuote(text []byte) int {
	for i := 0; i < len(text); i++ {
		if text[i] != '"' {
			continue
		}
		if i+1 == len(text) || text[i+1] != '"' {
			return i
		}
		i++
	}
	return -1
}

// trim removes white space, no-break spaces included.
func trim(text []byte) []byte { return bytes.TrimSpace(text) }
