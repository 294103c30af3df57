package prices

import (
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// readCase is a file and what it must give. The values in all of them are made up.
type readCase struct {
	name, file string
	options    Options
	want       []float64
	column     string // checked if set
	skipped    int
	note       string // a part of one of the notes
}

func runCases(t *testing.T, cases []readCase) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			c.options.Plain = true
			got, err := Read(strings.NewReader(c.file), c.options)
			if err != nil {
				t.Fatal(err)
			}
			if !slices.Equal(got.Values, c.want) || got.Skipped != c.skipped || c.column != "" && got.Column != c.column {
				t.Errorf("got %+v, want %v from %q with %d skipped", got, c.want, c.column, c.skipped)
			}
			if !strings.Contains(strings.Join(got.Notes, "\n"), c.note) {
				t.Errorf("notes %q lack %q", got.Notes, c.note)
			}
		})
	}
}

// sampleLines is how many lines the layout is judged from.
const sampleLines = 200

const binanceRow = ",9,9,9,%,50.5,1710460799999,10.5,7,1.5,2.5,0\n"

var downloads = []readCase{
	{name: "Yahoo", want: []float64{1.5, 2.5}, column: "Adj Close", skipped: 1,
		file: "Date,Open,High,Low,Close,Adj Close,Volume\n2024-03-12,9,9,9,9,1.5,100\n2024-03-13,null,null,null,null,null,null\n2024-03-14,9,9,9,9,2.5,100\n"},
	{name: "yfinance", want: []float64{1.5, 2.5}, column: "Close",
		file: "Price,Close,High,Low,Open,Volume\nTicker,XYZ,XYZ,XYZ,XYZ,XYZ\nDate,,,,,\n2024-03-13,1.5,9,9,9,100\n2024-03-14,2.5,9,9,9,100\n"},
	{name: "Nasdaq", want: []float64{99.5, 101.25}, column: "Close/Last", note: "newest row first",
		file: "Date, Close/Last, Volume\n03/14/2024, $101.25, 5200\n03/13/2024, $99.50, 5100\n"},
	{name: "Investing.com", want: []float64{4000.5, 4101.25}, column: "Price",
		file: "\ufeff\"Date\",\"Price\",\"Open\",\"Vol.\",\"Change %\"\n\"03/14/2024\",\"4,101.25\",\"4,090.00\",\"1.2M\",\"2.5%\"\n\"03/13/2024\",\"4,000.50\",\"4,090.00\",\"\",\"-1%\"\n"},
	{name: "FRED", want: []float64{1.5, 2.5}, column: "SERIES10", skipped: 2,
		file: "DATE,SERIES10\n2024-03-11,\n2024-03-12,1.5\n2024-03-13,.\n2024-03-14,2.5\n"},
	{name: "Stooq", want: []float64{1.5, 2.5}, column: "Close",
		file: "Date,Open,High,Low,Close,Volume\n1924-03-13,9,9,9,1.5\n2024-03-14,9,9,9,2.5,100\n"},
	{name: "Stooq intraday", want: []float64{1.5, 2.5}, column: "<CLOSE>",
		file: "<TICKER>,<PER>,<DATE>,<TIME>,<CLOSE>\nXYZ,5,20240314,100000,2.5\nXYZ,5,20240314,093000,1.5\n"},
	{name: "ECB", options: Options{Column: "jpy"}, want: []float64{160.5, 161.5}, column: "JPY", skipped: 1,
		file: "Date,USD,JPY,\n2024-03-14,1.0900,N/A,\n2024-03-13,1.0800,161.5,\n2024-03-12,1.0700,160.5,\n"},
	{name: "Binance", want: []float64{1.5, 2.5}, column: "column 5",
		file: "1710288000000" + strings.Replace(binanceRow, "%", "1.5", 1) + "1710374400000000" + strings.Replace(binanceRow, "%", "2.5", 1)},
	{name: "pandas", want: []float64{1.5, 2.5}, column: "Close",
		file: ",Open,High,Low,Close\n2024-03-13,9,9,9,1.5\n2024-03-14,9,9,9,2.5\n"},
	{name: "pandas series", want: []float64{5, 3, 4}, file: ",0\n0,5.0\n1,3.0\n2,4.0\n"},
	{name: "R", want: []float64{1.5, 2.5}, column: "XYZ.Adjusted",
		file: "\"XYZ.Open\" \"XYZ.Close\" \"XYZ.Adjusted\"\n\"2024-03-13\" 9 9 1.5\n\"2024-03-14\" 9 9 2.5\n"},
	{name: "spreadsheet", want: []float64{99, 101.25}, column: "column 2",
		file: "Ölpreise 2024\n13.03.2024;99\n14.03.2024;101,25\n"},
	{name: "list with a name", want: []float64{3, 4}, column: "SP500", note: "taken as the header", file: "SP500\n3\n4\n"},
	{name: "price like a zone", want: []float64{3, -5}, file: "Date Close\n2024-03-13 09:30 3\n2024-03-13 09:31 -5\n"},
	{name: "bare list", want: []float64{3, -1.5, 0}, column: "column 1", note: "no dates", file: "3\n-1.5\n0"},
	{name: "bookscope", want: []float64{3, -2, 0}, column: "last",
		file: "step,last,mid,bid,ask,spread,sigma\n0,3,3.5,3,4,1,0.5\n1,-2,-1.5,-2,-1,1,0.25\n2,0,,,,,\n"},
}

func TestDownloads(t *testing.T) { runCases(t, downloads) }

func TestLayouts(t *testing.T) {
	want := []float64{1234.5, 999.25, 1001}
	var cases []readCase
	for name, file := range map[string]string{
		"sep line":         "sep=;\nDate;Close\n2024-03-13;1234,5\n2024-03-14;999,25\n2024-03-15;1001\n",
		"pipes":            "date | close\n2024-03-13 | 1234.5\n2024-03-14 | 999.25\n2024-03-15 | 1001\n",
		"spaces and comma": "13.03.2024 1234,5\n14.03.2024 999,25\n15.03.2024 1001\n",
		"aligned":          "Date         Open   Adj Close\n13 Mar 2024     9      1234.5\n14 Mar 2024     9      999.25\n15 Mar 2024     9        1001\n",
		"spaces in dates":  "Date Close\nMar 15, 2024 1001\nMar 14, 2024 999.25\nMar 13, 2024 1234.5\n",
		"spaces and time":  "Date Close\n2024-03-13 09:30 1234.5\n2024-03-13 09:31 999.25\n2024-03-13 09:32 1001\n",
		"time column":      "Date Time Close\n2024-03-13 1:00PM 1001\n2024-03-13 12:00PM 999.25\n2024-03-13 9:30AM 1234.5\n",
		"list with commas": "Price, USD\n1234,5\n999,25\n1001,0\n",
		"grouped list":     "Prices of 2024\n1,234.5\n999.25\n1,001\n",
		"list with spaces": "1 234,5\n999,25\n1 001\n",
		"numbered list":    "1,1234.5\n2,999.25\n3,1001\n",
		"comment header":   "# step close open\n0 1234.5 9\n1 999.25 9\n2 1001 9\n",
		"title and footer": "Report,2024\nFrom,2024-03-13\n\nDate,Close\n,USD\n2024-03-13,1234.5\n# a remark\n,\n2024-03-14,999.25\n2024-03-15,1001\nTotal,3234.75\nSource: made up, all of it\n",
		"total, no dates":  "n,Close\n1,1234.5\n2,999.25\n3,1001\nTotal,3234.75\n",
		"two downloads":    "Date,Close\n2024-03-14,999.25\n2024-03-15,1001\n\ufeffDate,Close\n2024-03-13,1234.5\n2024-03-14,999.25\n",
		"quoted line end":  "Date,Note,Close\n2024-03-13,\"a \"\"b\"\",\nc\",1234.5\n2024-03-14,5\" pipe,999.25\n2024-03-15,,1001\n",
		"dates last":       "Close,Open,\n1001,9,2024-03-15\n999.25,9,2024-03-14\n1234.5,9,2024-03-13\n",
		"trailing commas":  "Date,Close\n2024-03-13,1234.5,\n2024-03-14,999.25,\n2024-03-15,1001,\n",
		"numeric name":     "Date,7203\n2024-03-13,1234.5\n2024-03-14,999.25\n2024-03-15,1001\n",
		"beside a volume":  "Date,XYZ,Volume\n2024-03-13,1234.5,1710288000\n2024-03-14,999.25,1610288000\n2024-03-15,1001,1810288000\n",
		"tabs and text":    "Date\tClose\tNote\n2024-03-13\t1234.5\tday 1\n2024-03-14\t999.25\tday 2\n2024-03-15\t1001\tday 3\n",
		"no header, names": "15 Mar 2024 1001\n14 Mar 2024 999.25\n13 Mar 2024 1234.5\n",
		"code fence":       "```csv\n1234.5\n999.25\n1001\n```\n",
	} {
		cases = append(cases, readCase{name: name, file: file, want: want})
	}
	runCases(t, cases)
}

func TestDecimalMarks(t *testing.T) {
	late := strings.Repeat("1,234\n", 2*sampleLines) + "1,5\n"
	runCases(t, []readCase{
		{name: "option point", file: "1,234\n1,236\n", options: Options{Decimal: "point"}, want: []float64{1234, 1236}},
		{name: "option comma", file: "1,234\n1,236\n", options: Options{Decimal: "comma"}, want: []float64{1.234, 1.236}},
		{name: "settled far down", file: late, want: append(slices.Repeat([]float64{1.234}, 2*sampleLines), 1.5)},
		{name: "settled by another column", file: "Open;Close\n1,5;1.234\n2,5;1.236\n", want: []float64{1234, 1236}},
		{name: "settled by the separator", file: "Date,Close\n2024-03-13,1.234\n2024-03-14,2\n", want: []float64{1.234, 2}},
		{name: "three decimals", file: "1.234\n1.236\n", want: []float64{1.234, 1.236}, note: "--decimal comma"},
		{name: "numbered or decimal", file: "1,5\n2,7\n3,6\n", options: Options{Column: "2"}, want: []float64{5, 7, 6}},
		{name: "rising list", file: "101,25\n102,5\n103,75\n", want: []float64{101.25, 102.5, 103.75}},
		{name: "missing in a list", file: "#N/A\n1\nnull\n2\n", want: []float64{1, 2}, skipped: 2},
	})
}

func TestOrder(t *testing.T) {
	var cases []readCase
	for name, dates := range map[string][3]string{
		"zones":         {"2024-03-14T10:00:00+05:30", "2024-03-14T06:00:00Z", "2024-03-14 02:00:00-0500"},
		"clocks change": {"2024-11-03 01:30 EDT", "2024-11-03 01:15 EST", "2024-11-03 01:30 EST"},
		"fractions":     {"2024-03-14 09:30:00.05", "2024-03-14 09:30:00.125", "2024-03-14 09:30:00.5"},
		"day first":     {"02.01.2024", "01.02.2024", "13.02.2024"},
		"month first":   {"1/2/2024", "2/1/2024", "2/13/2024"},
		"either order":  {"01/01/2024", "01/02/2024", "01/03/2024"},
		"month names":   {"31 Dec 2023", "January 2nd, 2024", "1. März 2024"},
		"short years":   {"12/31/99", "1/3/00", "2/29/00"},
		"past 1969":     {"31-Dec-68", "02-Jan-69", "02-Jan-70"},
		"compact":       {"20231231", "20240101", "20240102"},
		"months":        {"2023-12", "2024-01", "2024-02"},
		"quarters":      {"2023Q4", "2024Q1", "2024Q2"},
		"epoch":         {"999999999", "1710288000.5", "1710288001"},
		"serial days":   {"45364", "45365", "45365.5"},
	} {
		for _, order := range [][]int{{0, 1, 2}, {2, 1, 0}, {1, 2, 0}} {
			file := "Date;Close\n"
			for _, i := range order {
				file += dates[i] + ";" + "123"[i:i+1] + "\n"
			}
			cases = append(cases, readCase{name: name, file: file, want: []float64{1, 2, 3}})
		}
	}
	const open = "01/02/2024,1\n02/01/2024,2\n"
	runCases(t, append(cases, []readCase{
		{name: "dmy", file: open, options: Options{Dates: "dmy"}, want: []float64{2, 1}},
		{name: "mdy", file: open, options: Options{Dates: "mdy"}, want: []float64{1, 2}},
		{name: "none", file: "Date,X\nlater,2\nearlier,1\n", options: Options{Dates: "none"}, want: []float64{2, 1}},
		{name: "past midnight", file: "23:58,1\n23:59,2\n00:00,3\n", want: []float64{1, 2, 3}, note: "next day"},
		{name: "sorted", file: "2024-03-14,2\n2024-03-15,3\n2024-03-13,1\n", want: []float64{1, 2, 3}, note: "line 3"},
		{name: "over a century", file: "1/31/20,1\n1/31/60,2\n1/31/00,3\n1/31/24,4\n", want: []float64{1, 2, 3, 4}},
		{name: "epoch before 1970", file: "timestamp,close\n86400000,3\n0,2\n-86400000,1\n", want: []float64{1, 2, 3}},
	}...))
}

func TestEncodingsAndLineEnds(t *testing.T) {
	const file = "Datum\tSchluß\n14.03.2024\t1\u00a0234,5 €\n13.03.2024\t-2 €\n"
	for name, e := range map[string]encoding.Encoding{
		"UTF-8":        unicode.UTF8,
		"UTF-8 BOM":    unicode.UTF8BOM,
		"UTF-16LE":     unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE":     unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-16LE BOM": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE BOM": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"Windows-1252": charmap.Windows1252,
	} {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			encoded, err := e.NewEncoder().String(strings.ReplaceAll(file, "\n", end))
			if err != nil {
				t.Fatal(err)
			}
			got, err := Read(iotest.OneByteReader(strings.NewReader(encoded)), Options{Plain: true})
			if err != nil || !slices.Equal(got.Values, []float64{-2, 1234.5}) || got.Column != "Schluß" {
				t.Errorf("%s with %q: got %+v, %v", name, end, got, err)
			}
		}
	}
}

var refusals = []struct {
	name, file string
	options    Options
	want       string
}{
	{name: "empty", file: " \n\n# nothing\n", want: "the file is empty"},
	{name: "header only", file: "Date,Close\n", want: "found no prices"},
	{name: "dates only", file: "Date\n2024-03-14\n", want: "no price"},
	{name: "all missing", file: "Date,Open,Close\n2024-03-14,1,null\n", want: `column "Close" holds no prices`},
	{name: "xlsx", file: "PK\x03\x04\x14\x00", want: "save the sheet as CSV"},
	{name: "gzip", file: "\x1f\x8b\x08\x00", want: "damaged or cut short"},
	{name: "binary", file: "\x7fELF\x02\x01\x01\x00\x00", want: "binary"},
	{name: "JSON", file: "\ufeff[\n  1.5,\n  2.5\n]\n", want: "JSON"},
	{name: "HTML", file: "\n<!DOCTYPE html>\n<p>404</p>", want: "HTML"},
	{name: "thousands or decimals", file: "1,234\n1,236\n", want: `line 1: the mark in "1,234" may be for decimals or for thousands; pass --decimal`},
	{name: "points beside semicolons", file: "13.03.2024;1.234\n14.03.2024;1.236\n", want: "pass --decimal"},
	{name: "points beside whole numbers", file: "998\n1.002\n", want: "line 2: the mark"},
	{name: "both marks", file: "1.5\n2,5\n", want: `line 2: "2,5" has a decimal comma, but "1.5" on line 1`},
	{name: "wrong --decimal", file: "1.5\n", options: Options{Decimal: "comma"}, want: "try --decimal point"},
	{name: "numbered or decimal", file: "1,5\n2,7\n3,6\n", want: "one number or two columns"},
	{name: "day or month", file: "01/02/2024,1\n02/01/2024,2\n", want: "lines 1 and 2 depends on whether the day or the month comes first; pass --dates"},
	{name: "both orders", file: "13/02/2024,1\n02/14/2024,2\n", want: "line 2: \"02/14/2024\" has day and month the other way round"},
	{name: "wrong --dates", file: "13/02/2024,1\n", options: Options{Dates: "mdy"}, want: "try --dates dmy"},
	{name: "year first", file: "24-03-28,1\n24-03-29,2\n24-04-01,3\n", want: "may start or end with its year"},
	{name: "open century", file: "1/31/60,1\n1/31/90,2\n1/31/20,3\n1/31/95,4\n", want: "century"},
	{name: "times in no order", file: "12:00,1\n09:00,2\n14:00,3\n10:00,4\n15:00,5\n11:00,6\n", want: "line 2: the times change direction"},
	{name: "unknown dates", file: "Date,Close\nweek 2,1\nweek 1,2\n", want: `line 2: "week 2" is not a date`},
	{name: "ddmmyyyy", file: "Date,Close\n14032024,1\n01042024,2\n", want: `line 2: "14032024" is not a date`},
	{name: "bad first date", file: "2024-02-30,1\n2024-03-01,2\n2024-03-02,3\n", want: `line 1: "2024-02-30" is not a date`},
	{name: "bad last date", file: "2024-02-27,1\n2024-02-28,2\n2024-02-30,3\n", want: "line 3"},
	{name: "word for first date", file: "Date,Close\nsoon,1\n2024-03-01,2\n2024-03-02,3\n", want: "line 2"},
	{name: "many series", file: "Date,USD,JPY,\n2024-03-14,1.0900,N/A,\n2024-03-13,1.08,161.5,\n", want: `pass --column with one of: 2 "USD" (1.0900), 3 "JPY" (161.5)`},
	{name: "two closes", file: "Price,Close,Close\nTicker,A,B\nDate,,\n2024-03-14,1,2\n", want: `2 "Close A" (1), 3 "Close B" (2)`},
	{name: "tall heading", file: tallHeading, want: `--column with one of: 5 "Real Price" (20), 6 "Real Total Return Price" (30)`},
	{name: "volume only", file: "Date,Volume\n2024-03-14,1\n", want: "no column looks like a price"},
	{name: "unknown column", file: "Date,Close\n2024-03-14,1\n", options: Options{Column: "3"}, want: `there is no column "3"`},
	{name: "two prices a day", file: "2024-03-13,A,1\n2024-03-13,B,50\n2024-03-14,A,2\n", want: "lines 1 and 2 give two prices"},
	{name: "two tickers", file: "Symbol,Close\nA,1\nA,2\nB,50\n", want: `"Symbol" holds "A" and "B"; keep one with --where Symbol=A`},
	{name: "unquoted comma", file: "Date,Close\n2024-03-13,999.5\n2024-03-14,1,001.5\n", want: "line 3 has 3 fields, but the header has 2"},
	{name: "unquoted commas throughout", file: "Date,Close\n2024-03-13,1,002.5\n2024-03-14,1,001.5\n", want: "line 2 has 3 fields"},
	{name: "unquoted comma, empty last cell", file: "Date,Close,Note\n2024-03-14,1,001.5,\n", want: "line 2 has 4 fields"},
	{name: "gap between spaces", file: "Date Open Close Volume\n2024-03-13 1 2 3\n2024-03-14 2 3\n", want: "line 3 has 3 fields"},
	{name: "word for a price", file: "Date,Close\n2024-03-13,about 5\n2024-03-14,6\n", want: `line 2: "about 5" in column "Close" is not a number`},
	{name: "word in a list", file: "1\r\n\r\ninf\r\n3\r\n", want: `line 3: "inf"`},
	{name: "long footer", file: "1\n2\n" + strings.Repeat("words\n", 51), want: "line 3"},
	{name: "stray quotes", file: "Close,Note\n1,\"a\n2,b\n3,\"c\n4,d\n", want: "line 2 opens a quote"},
	{name: "long cell", file: "1\n\x1b" + strings.Repeat("x", 999) + "\n2\n", want: `"\x1bxxx`},
	{name: "--column", options: Options{Column: "0"}, want: "--column takes a header name or a number from 1"},
	{name: "--decimal", options: Options{Decimal: "dot"}, want: "--decimal takes point or comma"},
	{name: "--dates", options: Options{Dates: "ymd"}, want: "--dates takes dmy, mdy or none"},
}

func TestRefusals(t *testing.T) {
	for _, c := range refusals {
		t.Run(c.name, func(t *testing.T) {
			got, err := Read(strings.NewReader(c.file), c.options)
			if err == nil {
				t.Fatalf("got %+v, want an error", got)
			}
			if message := err.Error(); !strings.Contains(message, c.want) || len(message) > 160 {
				t.Errorf("got %q, want a short message with %q", message, c.want)
			}
		})
	}
}

func TestReadErrorIsNotTheEndOfTheFile(t *testing.T) {
	broken := errors.New("broken pipe")
	for _, rows := range []int{1, 1000} {
		r := io.MultiReader(strings.NewReader(strings.Repeat("1.5\n", rows)+"1e"), iotest.ErrReader(broken))
		if _, err := Read(r, Options{}); !errors.Is(err, broken) {
			t.Errorf("after %d rows: got %v", rows, err)
		}
	}
}
