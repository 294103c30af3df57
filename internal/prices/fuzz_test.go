package prices

import (
	"math"
	"strings"
	"testing"
	"unicode"
)

// FuzzRead checks that any input gives finite prices or a printable one-line error, never a panic.
func FuzzRead(f *testing.F) {
	for i, c := range downloads {
		f.Add(c.file, c.options.Column, uint8(i))
	}
	for _, c := range refusals {
		f.Add(c.file, "", uint8(0))
	}
	f.Fuzz(func(t *testing.T, file, column string, flags uint8) {
		o := Options{column, []string{"", "point", "comma"}[flags%3], []string{"", "dmy", "mdy", "none"}[flags%4]}
		s, err := Read(strings.NewReader(file), o)
		printed := s.Column + strings.Join(s.Notes, " ")
		if err != nil {
			printed = err.Error()
		} else if len(s.Prices) == 0 {
			t.Error("got neither prices nor an error")
		}
		if strings.ContainsFunc(printed, unicode.IsControl) {
			t.Errorf("%q holds a control character", printed)
		}
		for _, price := range s.Prices {
			if math.IsNaN(price) || math.IsInf(price, 0) {
				t.Errorf("got the price %v", price)
			}
		}
	})
}
