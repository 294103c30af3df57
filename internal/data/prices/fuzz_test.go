package prices

import (
	"math"
	"slices"
	"strings"
	"testing"
	"unicode"
)

// FuzzRead checks that any input gives finite prices or a printable one-line error, never a panic.
func FuzzRead(f *testing.F) {
	for i, c := range slices.Concat(downloads, kinds) {
		f.Add(c.file, c.options.Column, uint8(i))
	}
	for _, c := range refusals {
		f.Add(c.file, "", uint8(0))
	}
	for i, c := range faults {
		m := newMarket(1, 500, 0)
		c.spoil(m)
		f.Add(m.file(), "", uint8(16*i))
	}
	f.Fuzz(func(t *testing.T, file, column string, flags uint8) {
		o := Options{
			Column: column, Decimal: []string{"", "point", "comma"}[flags%3], Dates: []string{"", "dmy", "mdy", "none"}[flags%4],
			Plain: flags&16 != 0, Returns: flags&32 != 0, DropJumps: flags&64 != 0, DropGaps: flags&128 != 0,
		}
		s, err := Read(strings.NewReader(file), o)
		printed := s.Column + strings.Join(append(s.Notes, s.Doubts...), " ")
		if err != nil {
			printed = err.Error()
		} else if len(s.Values) == 0 {
			t.Error("got neither prices nor an error")
		}
		if strings.ContainsFunc(printed, unicode.IsControl) {
			t.Errorf("%q holds a control character", printed)
		}
		for _, price := range s.Values {
			if math.IsNaN(price) || math.IsInf(price, 0) {
				t.Errorf("got the price %v", price)
			}
		}
	})
}
