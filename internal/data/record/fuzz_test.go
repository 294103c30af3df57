package record

import (
	"math"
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
	for _, text := range quoteFiles {
		f.Add(text, "", uint8(0))
	}
	f.Add("action,ex,price,bid,ask\nT,N,101,100,101\nA,P,90,-999,101\nT,N,100,,101\n", "", uint8(0))
	f.Fuzz(func(t *testing.T, book, messages string, flags uint8) {
		o := Options{Tick: float64(flags&1) / 20, Every: time.Duration(flags&2) * time.Minute}
		r, err := try(t, map[string]string{bookFile: book, messageFile: messages}, bookFile, o)
		if err != nil {
			if text.Safe(err.Error()) != err.Error() {
				t.Errorf("%q is not safe to show", err)
			}
			return
		}
		if all := strings.Join(r.Warnings, " ") + r.Clock(1); text.Safe(all) != all {
			t.Errorf("%q is not safe to show", all)
		}
		for name, v := range r.Report().Values {
			if math.IsNaN(v.Value+v.Err) || math.IsInf(v.Value+v.Err, 0) {
				t.Errorf("%s is %v", name, v)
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
