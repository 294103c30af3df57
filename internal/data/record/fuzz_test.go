package record

import (
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"bookscope/internal/text"
	"bookscope/sim"
)

// FuzzRead checks that any two files give a market that keeps its promises, or a printable error.
func FuzzRead(f *testing.F) {
	f.Add(pair(day)[bookFile], pair(day)[messageFile], uint8(0))
	f.Add(pair(day)[bookFile], pair(day)[messageFile], uint8(3))
	seeds := slices.Concat(slices.Collect(maps.Values(quoteFiles)), slices.Collect(maps.Values(levelFiles)), slices.Collect(maps.Keys(updateFiles)))
	slices.Sort(seeds)
	random := rand.New(rand.NewPCG(1, 2))
	for _, text := range append(seeds, databentoEvents, pair(day)[bookFile]) {
		f.Add(text, "", uint8(0))
		for range 4 { // with one byte changed
			const marks = ",;\n-.09e "
			spoilt := []byte(text)
			spoilt[random.IntN(len(spoilt))] = marks[random.IntN(len(marks))]
			f.Add(string(spoilt), pair(day)[messageFile], uint8(random.IntN(8)))
		}
	}
	f.Add("action,ex,price,bid,ask\nT,N,101,100,101\nA,P,90,-999,101\nT,N,100,,101\n", "", uint8(0))
	f.Fuzz(func(t *testing.T, book, messages string, flags uint8) {
		o := Options{Tick: float64(flags&1) / 20, Every: time.Duration(flags&2) * time.Minute}
		if flags&4 != 0 {
			o.From = "09:30:01"
		}
		r, err := try(t, map[string]string{bookFile: book, messageFile: messages}, bookFile, o)
		if err != nil {
			if text.Safe(err.Error()) != err.Error() {
				t.Errorf("%q is not safe to show", err)
			}
			return
		}
		if all := strings.Join(r.Warnings, " ") + r.Clock(1) + r.Columns; text.Safe(all) != all {
			t.Errorf("%q is not safe to show", all)
		}
		for name, v := range r.Report().Values {
			if math.IsNaN(v.Value+v.Err) || math.IsInf(v.Value+v.Err, 0) {
				t.Errorf("%s is %v", name, v)
			}
		}
		for trade := range r.Trades(0, r.Rows()) {
			if !(trade.Size >= 0) || math.Abs(float64(trade.Price)) > maxTicks {
				t.Errorf("got %+v", trade)
			}
		}
		m, b := r.At(0), new(sim.Block)
		for range min(r.Rows(), sim.BlockSize) {
			m.Trace(b)
			if now := m.Now(); now.Bid >= now.Ask || m.Count(sim.Bids, now.Bid, now.Bid) < 1 || m.Count(sim.Asks, now.Ask, now.Ask) < 1 {
				t.Fatalf("got %+v", now)
			}
		}
	})
}

// FuzzStretch checks that any --from and --to keep a part of the rows, or give a printable error.
func FuzzStretch(f *testing.F) {
	for _, from := range []string{"", "9:31", "9:30:20 am", "2024-03-15", "14/03/2024 09:31", "24:00", "\x1b[2J"} {
		f.Add(from, "2024-03-15T09:31:00Z")
		f.Add("09:30:50", from)
	}
	file := twoDays()
	f.Fuzz(func(t *testing.T, from, to string) {
		r, err := Read(t.Context(), "q.csv", Options{From: from, To: to, Source: strings.NewReader(file)}, nil)
		if err != nil && text.Safe(err.Error()) != err.Error() || err == nil && (r.Rows() < 1 || r.Rows() > 200) {
			t.Errorf("got %v", err)
		}
	})
}
