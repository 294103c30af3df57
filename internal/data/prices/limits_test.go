package prices

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"
)

// endless repeats one byte for ever.
type endless byte

func (e endless) Read(p []byte) (int, error) {
	for i := range p {
		p[i] = byte(e)
	}
	return len(p), nil
}

func TestEndlessStreamsEnd(t *testing.T) {
	for b, want := range map[endless]string{0: "binary", '1': "longer than 64 KiB", '\n': "million lines"} {
		if _, err := Read(b, Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", b, err, want)
		}
	}
}

// minutes writes a random walk with one row a minute. format takes the date and the price.
func minutes(rows int, dateLayout, format string) []byte {
	random := rand.New(rand.NewPCG(1, 2))
	at, price := time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC), 100.0
	var file []byte
	for range rows {
		at, price = at.Add(time.Minute), price+random.NormFloat64()
		file = fmt.Appendf(file, format, at.Format(dateLayout), price)
	}
	return file
}

// The bound on memory holds only while a row makes no garbage.
func TestRowsAllocateNothing(t *testing.T) {
	const rows = 5000
	for dateLayout, format := range map[string]string{
		time.RFC3339:            "%s,%.2f\n",
		time.RFC1123:            "\"%s\",\"US$ %.15f\"\n",
		"02.01.06 15:04":        "%s;%.2f \x80\n",
		"January 2 2006 3:04PM": "%s %.2e\n",
	} {
		allocations := func(rows int) float64 {
			file := minutes(rows, dateLayout, format)
			return testing.AllocsPerRun(1, func() {
				if s, err := Read(bytes.NewReader(file), Options{Dates: "dmy"}); err != nil || len(s.Values) != rows {
					t.Fatalf("%s: got %d prices, %v", dateLayout, len(s.Values), err)
				}
			})
		}
		if extra := allocations(sampleLines+rows) - allocations(sampleLines); extra > rows/10 {
			t.Errorf("%s: %v allocations for %d rows", dateLayout, extra, rows)
		}
	}
}

func BenchmarkTenMillionRows(b *testing.B) {
	file := minutes(10_000_000, time.DateTime, "%s,%.2f\n")
	b.SetBytes(int64(len(file)))
	b.ReportAllocs()
	for b.Loop() {
		if _, err := Read(bytes.NewReader(file), Options{}); err != nil {
			b.Fatal(err)
		}
	}
}
