package model

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"bookscope/internal/data/record"
	"bookscope/sim"
)

// replaying opens a file of quotes from the preset sparse, about 25.00 and a row a second from 09:00.
func replaying(t *testing.T, rows int) screen {
	var text strings.Builder
	var block sim.Block
	text.WriteString("time,bid,ask,bid size,ask size\n")
	market := sim.Open(preset("sparse"), 3, 0)
	for row := range rows {
		block.Reset()
		market.Run(&block, 1)
		now, second := market.Now(), 9*3600+row
		fmt.Fprintf(&text, "2020-01-06 %02d:%02d:%02d,%.2f,%.2f,%d,%d\n",
			second/3600, second/60%60, second%60, 25+float64(now.Bid)/100, 25+float64(now.Ask)/100, 100+row%7*50, 30)
	}
	path := filepath.Join(t.TempDir(), "quotes.csv")
	if err := os.WriteFile(path, []byte(text.String()), 0o600); err != nil {
		t.Fatal(err)
	}
	r, err := record.Read(t.Context(), path, record.Options{}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return newScreen(t, sim.Default(), func(o *Options) { o.Record = r })
}

func TestARecordIsReplayedWithTheModelBesideIt(t *testing.T) {
	s := replaying(t, 40_000)
	s.press("J 12:30 enter")
	s.compute(1e5)
	s.shows("quotes.csv", "12:30:00", "× 30", "The price trends. F fits")
	s.lacks("last trade")
	s.lacks("Hurst")
	s.matches("replay")
	s.press("A")
	s.compute(1e5)
	s.shows("Misfit ", "record: the price trends. Model")
	there := momentOf(s.live.Book)
	s.shows(fmt.Sprintf("bid %s × 100", s.live.Book.Record.Price(float64(there.bid))))
	if s.press(">> <<"); momentOf(s.live.Book) != there {
		t.Errorf("going on and back gave %+v, not %+v", momentOf(s.live.Book), there)
	}
	misfit := func() (v float64) {
		s.compute(1e5)
		_, line, _ := strings.Cut(s.text(), "Misfit ")
		if _, err := fmt.Sscanf(line, "%f", &v); err != nil {
			t.Fatal(err)
		}
		return v
	}
	far := misfit()
	s.choose("sparse")
	if near := misfit(); far < 0.4 || near > 0.15 { // the record's own errors come to about 0.05
		t.Errorf("the misfit is %g for its own parameters, and %g for others", near, far)
	}
	s.shows("12:30:00")
	s.choose("record and model")
	s.matches("plot-misfit")
	s.press("b")
	s.shows("takes no orders")
	s.press("J 23:00 enter")
	s.shows("Go to a time", "from 09:00:00", "to 20:06:39")
	s.press("esc J 40000 enter .")
	s.shows("The record has ended")
}

func TestAFitOnScreenCanBeStoppedAndUndone(t *testing.T) {
	short := replaying(t, 300)
	short.press("F")
	short.shows("a fit needs at least 4096")

	s := replaying(t, 40_000)
	s.press("F")
	for !s.live.Fitting.Value.Found {
		s.live.Fitting.Advance()
	}
	s.press("y")
	s.shows("Fitting: ")
	s.press("F")
	s.complete(s.live.Fitting)
	s.compute(1e4)
	if s.shows("The fit is in force", "The search was stopped"); s.live.Book.Params == sim.Default() {
		t.Error("the parameters did not change")
	}
	s.press("right")
	if s.lacks("off by"); !strings.Contains(s.prose(), "were not judged.") {
		t.Errorf("the findings are cut:\n%s", s.text())
	}
	if s.press("u"); s.live.Book.Params != sim.Default() {
		t.Errorf("undoing left %+v", s.live.Book.Params)
	}
}

func TestARecordWithoutTradesNeverWaitsForData(t *testing.T) {
	s := replaying(t, 5000)
	for _, keys := range []string{"z", "A"} {
		s.press(keys)
		s.compute(1e5)
		for _, page := range s.live.Cycle() {
			s.showPage(page)
			s.completePage()
			s.lacks("oo little data")
		}
	}
}

func TestADoubtAboutARecordStaysOnScreen(t *testing.T) {
	file := "bid,ask\n"
	for i, random, price := 0, rand.New(rand.NewPCG(1, 2)), 5000; i < 3000; i++ {
		price += random.IntN(3) - 1 + 2000*map[bool]int{true: 1}[i == 1500]
		file += fmt.Sprintf("%d,%d\n", price, price+2)
	}
	path := filepath.Join(t.TempDir(), "jump.csv")
	if err := os.WriteFile(path, []byte(file), 0o600); err != nil {
		t.Fatal(err)
	}
	r, err := record.Read(t.Context(), path, record.Options{}, nil)
	if err != nil {
		t.Fatal(err)
	}
	s := newScreen(t, sim.Default(), func(o *Options) { o.Record = r })
	s.shows("! in the mid price")
	s.press("A")
	s.shows("! in the mid price")
	replaying(t, 5000).lacks("! ")
}
