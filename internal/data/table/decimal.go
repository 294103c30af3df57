package table

import (
	"fmt"

	"bookscope/internal/text"
)

// witness is a cell that a later message may have to point to. Its zero value is no cell.
type witness struct {
	line   int
	quoted string
}

func (w *witness) keepFirst(line int, cell []byte) {
	if w.line == 0 {
		*w = witness{line, text.Quote(cell)}
	}
}

// decimalJudge learns the decimal mark from the prices as they go by.
type decimalJudge struct {
	mark      decimalMark
	proof     witness // the price that showed the mark; none if --decimal gave it
	open      witness // the first price like 1,234 or 1.234
	openComma bool    // some price is like 1,234
	unmarked  bool    // some price is like 998
}

func (j *decimalJudge) observe(n number, line int, cell []byte) error {
	switch {
	case n.open != anyMark:
		j.open.keepFirst(line, cell)
		j.openComma = j.openComma || n.open == commaMark
	case n.needs == anyMark:
		j.unmarked = true
	case j.mark == anyMark:
		j.mark = n.needs
		j.proof.keepFirst(line, cell)
	case n.needs == j.mark:
	case j.proof.line == 0:
		return fmt.Errorf("line %d: %s does not fit --decimal %s; try --decimal %s", line, text.Quote(cell), j.mark, j.mark.other())
	default:
		return fmt.Errorf("line %d: %s has a decimal %s, but %s on line %d has a %s; write them alike",
			line, text.Quote(cell), n.needs, j.proof.quoted, j.proof.line, j.mark)
	}
	return nil
}

// settle returns the mark by which the open numbers are to be read, and may return a note.
func (j *decimalJudge) settle(t *Table) (mark decimalMark, note string, err error) {
	switch {
	case j.mark != anyMark || j.open.line == 0:
		return j.mark, "", nil
	case t.mark != anyMark:
		return t.mark, "", nil
	case t.sep == ',' && !j.openComma:
		return pointMark, "", nil // where points group thousands, spreadsheets do not separate with commas
	case t.sep != ';' && !j.openComma && !j.unmarked:
		// Three decimals are common, and the other reading would only scale every price alike.
		return pointMark, fmt.Sprintf("the point in %s is read as a decimal point; if it marks thousands, pass --decimal comma", j.open.quoted), nil
	}
	return anyMark, "", fmt.Errorf("line %d: the mark in %s may be for decimals or for thousands; pass --decimal point or --decimal comma",
		j.open.line, j.open.quoted)
}

// agreedMark is the decimal mark that the numbers of the whole sample show, if they agree.
func (t layout) agreedMark() decimalMark {
	mark := anyMark
	for _, c := range t.columns {
		for _, cell := range c.cells {
			n, ok := parseNumber(cell)
			if !ok || n.needs == anyMark {
				continue
			}
			if mark != anyMark && mark != n.needs {
				return anyMark
			}
			mark = n.needs
		}
	}
	return mark
}
