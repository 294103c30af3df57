package table

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode/utf32"

	"bookscope/internal/text"
)

const twoDays = "Date,Close\n2024-03-14,2.5\n2024-03-13,1.5\n"

// readLast reads the last column of a table, in order.
func readLast(r io.Reader) (*Times, []float64, error) {
	t, err := Open(r, Options{})
	if err != nil {
		return nil, nil, err
	}
	last := len(t.Columns) - 1
	times, column := t.FindTimes(last), NewNumbers[float64](t, last)
	if err := t.Each(times, last, func(r *Row) error { times.Add(r); return column.Add(r) }); err != nil {
		return nil, nil, err
	}
	values, err := column.Values()
	if err != nil {
		return nil, nil, err
	}
	return times, values, times.Arrange(func(i, j int) { Swap(values, i, j) }, values)
}

// Writing to a buffer cannot fail, so these two ignore the errors.

func gzipped(text string) []byte {
	var b bytes.Buffer
	w := gzip.NewWriter(&b)
	_, _ = io.WriteString(w, text)
	_ = w.Close()
	return b.Bytes()
}

func zipped(text string, names ...string) []byte {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for _, name := range names {
		f, _ := w.Create(name)
		_, _ = io.WriteString(f, text)
	}
	_ = w.Close()
	return b.Bytes()
}

// onDisk gives a file, which unlike a pipe can be read from its end.
func onDisk(t *testing.T, data []byte) io.Reader {
	t.Helper()
	path := filepath.Join(t.TempDir(), "file")
	err := os.WriteFile(path, data, 0o600)
	f, opening := os.Open(path)
	if err := errors.Join(err, opening); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = f.Close() })
	return f
}

func TestArchives(t *testing.T) {
	for name, data := range map[string][]byte{
		"gzip":          gzipped(twoDays),
		"gzip in parts": slices.Concat(gzipped(twoDays[:20]), gzipped(twoDays[20:])),
		"zip":           zipped(twoDays, "prices"),
		"zip and notes": zipped(twoDays, "a/", "a/readme.txt", "a/p.CSV", "__MACOSX/a/._p.CSV"),
	} {
		for _, r := range []io.Reader{bytes.NewBuffer(data), bytes.NewReader(data), onDisk(t, data)} {
			if _, got, err := readLast(r); err != nil || !slices.Equal(got, []float64{1.5, 2.5}) {
				t.Errorf("%s from %T: got %v, %v", name, r, got, err)
			}
		}
	}
}

func TestArchivesRefused(t *testing.T) {
	whole := gzipped(twoDays)
	wrongSum := slices.Clone(whole)
	wrongSum[len(whole)-8]++

	// These two only claim to be past the limit, so they pass only if the claim is checked first.
	var hugeZip bytes.Buffer
	w := zip.NewWriter(&hugeZip)
	if _, err := w.CreateRaw(&zip.FileHeader{Name: "p.csv", Method: zip.Deflate, UncompressedSize64: maxBytes + 1}); err != nil || w.Close() != nil {
		t.Fatal(err)
	}
	hugeGzip := binary.LittleEndian.AppendUint32(slices.Concat(whole, make([]byte, 3<<20)), maxBytes+1)

	for _, c := range []struct {
		data []byte
		want string
	}{
		{whole[:len(whole)-12], "cut short"},
		{wrongSum, "damaged"},
		{hugeZip.Bytes(), "more than 2 GiB"},
		{hugeGzip, "more than 2 GiB"},
		{gzipped(string(whole)), "within an archive"},
		{gzipped(strings.Repeat("1", 2*maxLineBytes)), "longer than 64 KiB"},
		{zipped(twoDays, "a.csv", "b\x1b.csv"), `2 files, such as "a.csv" and "b\x1b.csv"`},
		{zipped("", "[Content_Types].xml", "xl/workbook.xml"), "save the sheet as CSV"},
		{zipped("", "a/"), "empty"},
	} {
		if _, _, err := readLast(onDisk(t, c.data)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

// BenchmarkArchivePastTheLimit has a gzip stream that does not own up to its size.
func BenchmarkArchivePastTheLimit(b *testing.B) {
	part := strings.Repeat("1.5,"+strings.Repeat("0", 5000)+"x,1\n", 1000)
	archive := bytes.Repeat(gzipped(part), 2*(maxBytes/len(part)))
	b.ReportAllocs()
	for b.Loop() {
		if _, _, err := readLast(bytes.NewBuffer(archive)); !errors.Is(err, errTooLarge) {
			b.Fatal(err)
		}
	}
}

func TestLimitsAreErrors(t *testing.T) {
	if _, err := io.ReadAll(&meter{r: strings.NewReader("ab"), read: maxBytes - 1}); !errors.Is(err, errTooLarge) {
		t.Errorf("past the bytes: %v", err)
	}
	table, err := Open(strings.NewReader("1\n"), Options{})
	if err != nil {
		t.Fatal(err)
	}
	p := pass{Table: table, times: table.NoTimes(), take: func(*Row) error { return nil }, count: MaxRows - 1}
	if err := p.add(line{[]byte("1"), 1}); err != nil {
		t.Fatal(err)
	}
	if err := p.add(line{[]byte("2"), 2}); err == nil || !strings.Contains(err.Error(), "12 million rows") {
		t.Errorf("past the rows: %v", err)
	}
}

func TestCodePages(t *testing.T) {
	for _, c := range []struct {
		encoding.Encoding
		date, closing string
	}{
		{simplifiedchinese.GBK, "日期", "收盘价"},
		{traditionalchinese.Big5, "日期", "收盤價"},
		{japanese.ShiftJIS, "日付", "ポンド終値"}, // the second byte of ポ is the separator's
		{japanese.EUCJP, "日付", "終値"},
		{charmap.KOI8R, "Дата", "Закрытие"},
		{korean.EUCKR, "날짜", "종가"},
		{charmap.Windows1251, "Дата", "Закрытие"},
		{charmap.Windows1252, "Échéance", "Clôture"},
		{utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), "Date", "終値"},
	} {
		file, err := c.NewEncoder().String(c.date + "|" + c.closing + "\n2024-03-13|1.5\n")
		if err != nil {
			t.Fatal(err)
		}
		table, err := Open(strings.NewReader(file), Options{})
		if err != nil || table.Title(1) != c.closing || table.Columns[1].Name.Rank() != closeRank {
			t.Errorf("%s: got %+v, %v", c.closing, table, err)
		}
	}
}

func TestKeysAreTimes(t *testing.T) {
	const want = 1710408615_250_000 // 2024-03-14 09:30:15.25 UTC
	for _, file := range []string{
		"2024-03-14T11:30:15.25+02:00,1\n", "20240314 093015250,1\n", "2024.03.14,09:30:15.250,1\n",
		"1710408615.25,1\n", "1710408615250,1\n", "1710408615250000000,1\n",
		"Date,Close\n45365.3960098380,1\n", "Year,Month,Day,Time,Close\n2024,Mar,14,09:30:15.25,1\n",
	} {
		if times, _, err := readLast(strings.NewReader(file)); err != nil || !times.HasDates() || times.Keys[0] != want {
			t.Errorf("%q: got %+v, %v", file, times, err)
		}
	}
}

func TestYearsAreDates(t *testing.T) {
	if times, _, err := readLast(strings.NewReader("Year,Price\n1970,1\n1971,2\n")); err != nil || !slices.Equal(times.Keys, []int64{0, 365 * Day}) {
		t.Errorf("got %+v, %v", times, err)
	}
}

func FuzzPlainNumbers(f *testing.F) {
	for _, cell := range []string{"0", "-0", "-0.0", "12.", "1.234", "0.123", "1234.567", "00.125", "-101.25", "999999999999999", "0.1234567890123",
		"1710408615250000001", "9007199254740993", "900719925474099.3", "34200.017459617001"} {
		f.Add([]byte(cell))
	}
	f.Fuzz(func(t *testing.T, cell []byte) {
		fast, ok := parsePlain(cell)
		if slow, known := parseDressed(cell); ok && (!known || fast != slow || math.Signbit(fast.value) != math.Signbit(slow.value)) {
			t.Errorf("%q: the fast path gives %+v for %+v", cell, fast, slow)
		}
	})
}

// FuzzOpen checks that any bytes, packed or not, give rows in order or a printable error.
func FuzzOpen(f *testing.F) {
	f.Add(gzipped(twoDays), false)
	f.Add(zipped(twoDays, "a.csv"), false)
	f.Add([]byte(twoDays), true)
	f.Add([]byte("\xc8\xd5\xc6\xda,\xca\xd5\xc5\xcc\n2024\xc4\xea3\xd4\xc214\xc8\xd5,1\n"), false)
	f.Add([]byte(",,Real\nYear,Month,Price\n2024,3,1\n2024,2,2\n2024,4,3\n"), false)
	f.Fuzz(func(t *testing.T, data []byte, pack bool) {
		if pack {
			data = gzipped(string(data))
		}
		times, values, err := readLast(bytes.NewReader(data))
		switch {
		case err != nil && text.Safe(err.Error()) != err.Error():
			t.Errorf("%q is not safe to show", err)
		case err == nil && (len(values) != len(times.Lines) || !slices.IsSorted(times.Keys)):
			t.Errorf("%d values on lines %v at times %v", len(values), times.Lines, times.Keys)
		}
	})
}

// FuzzSplitUnquoted checks the fast path against the plain meaning of a separator.
func FuzzSplitUnquoted(f *testing.F) {
	for _, line := range []string{"", ",", "a, b ,\u00a0c\u00a0,,\t", "é,\x7f,1"} {
		f.Add([]byte(line))
	}
	f.Fuzz(func(t *testing.T, line []byte) {
		got, want := separator(',').splitUnquoted(nil, line), bytes.Split(line, []byte(","))
		if !slices.EqualFunc(got, want, func(a, b []byte) bool { return bytes.Equal(a, trim(b)) }) {
			t.Errorf("%q gives %q", line, got)
		}
	})
}
