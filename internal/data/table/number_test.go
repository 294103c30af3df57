package table

import "testing"

func TestParseNumber(t *testing.T) {
	for cell, want := range map[string]number{
		"12":         {value: 12},
		"+12":        {value: 12},
		"12-":        {value: -12},
		"－１２":        {value: -12},
		"1e3":        {value: 1000},
		"1'234":      {value: 1234},
		"12%":        {value: 12},
		"12 EUR":     {value: 12},
		"−1.5":       {value: -1.5, needs: pointMark},
		"-$.5":       {value: -0.5, needs: pointMark},
		"($1,234.5)": {value: -1234.5, needs: pointMark},
		"1,23,456.5": {value: 123456.5, needs: pointMark},
		"1,234,567":  {value: 1234567, needs: pointMark},
		"1.234E-2":   {value: 0.01234, needs: pointMark},
		"R$ 1.234,5": {value: 1234.5, needs: commaMark},
		"1 234,567":  {value: 1234.567, needs: commaMark},
		"0,123":      {value: 0.123, needs: commaMark},
		"1234,567":   {value: 1234.567, needs: commaMark},
		"1,234":      {value: 1234, open: commaMark},
		"-12.345":    {value: -12345, open: pointMark},
	} {
		if got, ok := parseNumber([]byte(cell)); !ok || got != want {
			t.Errorf("%q: got %+v, %t, want %+v", cell, got, ok, want)
		}
	}
}

func TestNotNumbers(t *testing.T) {
	for _, cell := range []string{
		"", ".", "-", "$", "inf", "NaN", "1e999", "1e", "0x10", "1_000", "1.2M", "--5", "(5", "1,2,3",
		"12 34", "14.03.2024", "2024-03", "DAX40", "1,234.567,890", "1,234 567.890.123",
	} {
		if got, ok := parseNumber([]byte(cell)); ok {
			t.Errorf("%q: got %+v", cell, got)
		}
	}
}
