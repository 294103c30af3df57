package table

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"bookscope/internal/text"
)

// namedValues is how many of a column's values a message names.
const namedValues = 6

// condition is what --where asks of one column: any of some values, in any letter case.
type condition struct {
	column int
	values [][]byte
	met    []bool   // for each value, whether a row has it
	others []string // the first few that the column holds instead
}

// splitWhere reads COLUMN=VALUE. The value may be empty, for the rows whose cell is.
func splitWhere(where string) (column, value string, err error) {
	column, value, ok := strings.Cut(where, "=")
	column = strings.TrimSpace(column)
	if !ok || column == "" {
		return "", "", fmt.Errorf("--where takes COLUMN=VALUE, such as symbol=XYZ, not %s", text.Quote(where))
	}
	return column, strings.TrimSpace(value), nil
}

// Find resolves the name or number that a flag gives for a column. A number beyond the last column
// may be a name, such as the ticker 7203.
func (t *Table) Find(flag, column string) (int, error) {
	named := t.Named(strings.TrimSpace(column))
	switch n, err := strconv.Atoi(strings.TrimSpace(column)); {
	case err == nil && n >= 1 && n <= len(t.Columns):
		return n - 1, nil
	case len(named) == 1:
		return named[0], nil
	case len(named) > 1:
		return None, fmt.Errorf("several columns have that name; pass %s with the number of one: %s", flag, t.List(named...))
	}
	return None, fmt.Errorf("there is no column %s; pass %s with one of: %s", text.Quote(column), flag, t.List())
}

func (t *Table) findConditions() error {
	for _, where := range t.options.Where {
		name, value, _ := splitWhere(where) // Validate has seen it
		column, err := t.Find("--where", name)
		if err != nil {
			return err
		}
		at := slices.IndexFunc(t.conditions, func(c *condition) bool { return c.column == column })
		if at < 0 {
			at, t.conditions = len(t.conditions), append(t.conditions, &condition{column: column})
		}
		c := t.conditions[at]
		c.values, c.met = append(c.values, []byte(value)), append(c.met, false)
	}
	return nil
}

// isWanted reports whether a row meets every condition.
func (t *Table) isWanted(r *Row) bool {
	wanted := true
	for _, c := range t.conditions {
		wanted = c.accepts(r.At(c.column)) && wanted
	}
	return wanted
}

func (c *condition) accepts(cell []byte) (ok bool) {
	for i, value := range c.values {
		if bytes.EqualFold(cell, value) {
			c.met[i], ok = true, true
		}
	}
	if !ok && len(c.others) <= namedValues && !slices.ContainsFunc(c.others, func(s string) bool { return s == string(cell) }) {
		c.others = append(c.others, string(cell))
	}
	return ok
}

// checkConditions reports a value that no row has, after the last row.
func (t *Table) checkConditions(kept int) error {
	for _, c := range t.conditions {
		if i := slices.Index(c.met, false); i >= 0 {
			if len(c.others) == 0 && len(c.values) > 1 {
				c.others = []string{string(c.values[max(0, slices.Index(c.met, true))])}
			}
			return fmt.Errorf("no row has %s in %s, which holds %s; mend --where",
				text.Quote(c.values[i]), t.Describe(c.column), listValues(c.others))
		}
	}
	if kept == 0 && len(t.conditions) > 0 {
		return fmt.Errorf("no row meets all %d of the --where conditions at once; leave one out", len(t.conditions))
	}
	return nil
}

func listValues(values []string) string {
	var quoted []string
	for _, value := range values[:min(len(values), namedValues)] {
		quoted = append(quoted, text.Quote(value))
	}
	if len(values) > namedValues {
		quoted = append(quoted, "others")
	}
	return text.List(quoted)
}

// whereFlag writes the flag that keeps the rows with a value, as a shell takes it.
func (t *Table) whereFlag(column int, value string) string {
	name := t.Title(column)
	if found, err := t.Find("", name); err != nil || found != column || strings.Contains(name, "=") {
		name = strconv.Itoa(column + 1)
	}
	where := text.Safe(name + "=" + value)
	isSpecial := func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("=_-+./:", r)
	}
	switch {
	case strings.ContainsAny(where, "\"$`!\\"):
		where = "'" + strings.ReplaceAll(where, "'", `'\''`) + "'"
	case strings.ContainsFunc(where, isSpecial):
		where = `"` + where + `"` // which Windows takes too
	}
	return "--where " + where
}
