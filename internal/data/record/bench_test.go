package record

import (
	"bufio"
	"fmt"
	"io"
	"math/rand/v2"
	"path/filepath"
	"testing"
	"time"

	"bookscope/internal/files"
)

// tenMillion writes a file from a random walk of the bid, in cents, a millisecond apart.
func tenMillion(b *testing.B, path, header string, row func(w io.Writer, i, bid, ask int)) {
	b.Helper()
	err := files.Create(path, func(w io.Writer) error {
		random, bid, buffered := rand.New(rand.NewPCG(1, 2)), 100_000, bufio.NewWriter(w)
		_, _ = buffered.WriteString(header) // Flush reports any error
		for i := range 10_000_000 {
			bid += random.IntN(3) - 1
			row(buffered, i, bid, bid+1+random.IntN(4))
		}
		return buffered.Flush()
	})
	if err != nil {
		b.Fatal(err)
	}
}

// BenchmarkTenMillionRows reads from disk. Run one layout at a time under /usr/bin/time for its memory.
func BenchmarkTenMillionRows(b *testing.B) {
	measure := func(b *testing.B, path string) {
		for b.Loop() {
			if r, err := Read(b.Context(), path, Options{}, nil); err != nil || r.Rows() != 10_000_000 {
				b.Fatal(err)
			}
		}
	}
	b.Run("lobster", func(b *testing.B) {
		dir := b.TempDir()
		tenMillion(b, filepath.Join(dir, "orderbook.csv"), "", func(w io.Writer, i, bid, ask int) {
			_, _ = fmt.Fprintf(w, "%d00,%d,%d00,100\n", ask, 1+i%500, bid)
		})
		tenMillion(b, filepath.Join(dir, "message.csv"), "", func(w io.Writer, i, bid, _ int) {
			_, _ = fmt.Fprintf(w, "%d.%03d123456,%d,%d,100,%d00,1\n", 34200+i/1000, i%1000, 1+i%4, i, bid)
		})
		measure(b, filepath.Join(dir, "message.csv"))
	})
	b.Run("quotes", func(b *testing.B) {
		path, start := filepath.Join(b.TempDir(), "quotes.csv"), time.Date(2024, 3, 14, 9, 30, 0, 0, time.UTC)
		tenMillion(b, path, "time,bid,ask,bid_size,ask_size,last\n", func(w io.Writer, i, bid, ask int) {
			at := start.Add(time.Duration(i) * time.Millisecond).Format("2006-01-02 15:04:05.000")
			_, _ = fmt.Fprintf(w, "%s,%d.%02d,%d.%02d,100,%d,%[2]d.%02[3]d\n", at, bid/100, bid%100, ask/100, ask%100, 1+i%500)
		})
		measure(b, path)
	})
}
