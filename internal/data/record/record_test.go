package record

import (
	"archive/zip"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"math"
	"math/rand/v2"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"bookscope/sim"
	"bookscope/sim/stats"
)

const (
	bookFile    = "XYZ_2024-03-14_orderbook_2.csv"
	messageFile = "XYZ_2024-03-14_message_2.csv"
)

// day is a made-up LOBSTER pair: each message, and the book that it leads to.
var day = [][2]string{
	{"34200.1,1,1,50,1000000,1", "1000300,10,1000000,50,1000500,20,999800,70"},
	{"34200.2,4,2,10,1000300,-1", "1000500,20,1000000,50,9999999999,0,999800,70"},
	{"34201.5,5,0,10,1000250,1", "1000500,20,1000000,50,9999999999,0,999800,70"},
	{"34201.6,1,3,30,1000100,-1", "1000100,30,1000000,50,1000500,20,999800,70"},
	{"34203.0,4,1,50,1000000,1", "1000100,30,999800,70,1000500,20,-9999999999,0"},
	{"34203.1,3,4,70,999800,1", "1000100,30,-9999999999,0,1000500,20,-9999999999,0"},
	{"34203.2,1,5,5,999900,1", "1000100,30,999900,5,1000500,20,-9999999999,0"},
	{"34204.0,7,0,0,-1,-1", "1000100,30,999900,5,1000500,20,-9999999999,0"},
	{"34205.0,1,6,5,1200000,1", "1000100,30,1200000,5,1000500,20,999900,5"},
	{"34206.0,7,0,0,1,-1", "1100200,30,1100000,5,1100500,20,999900,5"},
	{"34206.5,6,0,30,1100100,1", "1100200,30,1100000,5,1100500,20,999900,5"},
}

func pair(rows [][2]string) map[string]string {
	files := map[string]string{}
	for _, row := range rows {
		files[messageFile] += row[0] + "\n"
		files[bookFile] += row[1] + "\n"
	}
	return files
}

func try(t testing.TB, files map[string]string, path string, o Options) (*Record, error) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, text := range files {
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return Read(t.Context(), path, o, nil)
}

func read(t *testing.T, files map[string]string, path string, o Options) *Record {
	t.Helper()
	r, err := try(t, files, path, o)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func quotes(t *testing.T, text string, o Options) *Record {
	t.Helper()
	return read(t, map[string]string{"q.csv": text}, "q.csv", o)
}

// replay writes each step as bid/ask/last.
func replay(r *Record) string {
	var steps []string
	b := new(sim.Block)
	r.At(0).Run(b, int(r.Rows()))
	for i := range b.N {
		steps = append(steps, fmt.Sprintf("%d/%d/%d", b.Bid[i], b.Ask[i], b.Last[i]))
	}
	return strings.Join(steps, " ")
}

func warns(t *testing.T, r *Record, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(strings.Join(r.Warnings, "\n"), part) {
			t.Errorf("%q lack %q", r.Warnings, part)
		}
	}
}

func TestLobster(t *testing.T) {
	var archive strings.Builder
	w := zip.NewWriter(&archive)
	for name, text := range pair(day) {
		f, _ := w.Create(name) // a Builder cannot fail
		_, _ = io.WriteString(f, text)
	}
	_ = w.Close()
	files := pair(day)
	files["both.zip"] = archive.String()
	for path := range files {
		r := read(t, files, path, Options{})
		const want = "10000/10003/10003 10000/10005/10003 10000/10005/10003 10000/10001/10003 9998/10001/10000 9999/10001/10000 11000/11002/10000"
		if got := replay(r); got != want || r.Tick != 0.01 || r.Traits() != (sim.Traits{Length: 7, Stacks: true}) {
			t.Errorf("%s: got %s, tick %g, %+v", path, got, r.Tick, r.Traits())
		}
		warns(t, r, "1 hidden trade (line 3)", "1 auction (line 11)", "1 row with an empty side (line 6)", "3 rows during 1 halt (line 8)", "empty in 5 rows")
		if v := r.Report().Values; math.Abs(v[stats.SpreadMean].Value-2) > 1e-12 || math.Abs(v[stats.Trades].Value-2.0/7) > 1e-12 {
			t.Errorf("%s: got %v", path, v)
		}
	}
}

func TestMarket(t *testing.T) {
	r := read(t, pair(day), bookFile, Options{})
	m, b := r.At(0), new(sim.Block)
	for row, want := range [][]sim.Event{
		{{Kind: sim.Placed, Side: sim.Bids, Price: 10000}},
		{{Kind: sim.Taken, Side: sim.Asks, Price: 10003}},
		nil,
		{{Kind: sim.Placed, Side: sim.Asks, Price: 10001}},
		{{Kind: sim.Taken, Side: sim.Bids, Price: 10000}},
		{{Kind: sim.Cancelled, Side: sim.Bids, Price: 9998}, {Kind: sim.Placed, Side: sim.Bids, Price: 9999}},
	} {
		before := m.Copy()
		if got := m.Trace(b); !slices.Equal(got, want) || m.Now() != r.At(int64(row)+1).Now() || before.Now().Time != int64(row) {
			t.Errorf("step %d: got %v and %+v, want %v", row+1, got, m.Now(), want)
		}
	}
	if m.Run(b, 5); m.Now() != r.At(99).Now() || m.Now().Time != 7 || b.Trades != 2 {
		t.Errorf("past the end: %+v after %d trades", m.Now(), b.Trades)
	}
	m = r.At(4)
	asks, more := m.Nearest(nil, sim.Asks, 5)
	if m.Count(sim.Bids, 9998, 10000) != 120 || m.Count(sim.Asks, 10002, 10005) != 20 || !slices.Equal(asks, []int64{10001, 10005}) || more {
		t.Errorf("the book at row 4 has the asks %v", asks)
	}
	if got := r.Price(10001) + " " + r.Price(10000.5) + " " + r.Clock(4); got != "100.01 100.005 09:30:01.600" {
		t.Errorf("got %s", got)
	}
}

func TestDepthGivesBackEveryRow(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var d depth
	books := make([]book, 3*pageRows+7)
	for row := range books {
		for side := range books[row] {
			for behind := range int64(6) {
				if random.IntN(4) > 0 {
					books[row][side] = append(books[row][side], level{1000 + rank(sim.Side(side), behind), 1 + random.Int64N(2)})
				}
			}
		}
		d.add(&books[row])
	}
	var c cursor
	for _, row := range slices.Concat(random.Perm(len(books)), []int{0, 0, 1, pageRows - 1, pageRows, pageRows}) {
		if got := c.seek(&d, row); !slices.Equal(got[0], books[row][0]) || !slices.Equal(got[1], books[row][1]) {
			t.Fatalf("row %d: got %v, want %v", row, got, books[row])
		}
	}
}

func TestTwins(t *testing.T) {
	files := pair(day)
	alone := read(t, map[string]string{bookFile: files[bookFile]}, bookFile, Options{})
	if warns(t, alone, "no message file"); !alone.Traits().NoTrades || alone.Clock(1) != "" {
		t.Errorf("a book alone has %+v", alone.Traits())
	}
	renamed := map[string]string{"x_Message.CSV": files[messageFile], "x_orderbook.txt": pair(day[:4])[bookFile]}
	short := read(t, renamed, "x_Message.CSV", Options{})
	if warns(t, short, "has 4 rows and the message file 11 rows"); short.Rows() != 4 {
		t.Errorf("got %d rows", short.Rows())
	}
	files[bookFile] = strings.ReplaceAll(files[bookFile], "\n", ",\n")
	if got, want := replay(read(t, files, bookFile, Options{})), replay(read(t, pair(day), bookFile, Options{})); got != want {
		t.Errorf("with a comma after each row: %s", got)
	}
	files[bookFile] = pair(day[1:])[bookFile]
	warns(t, read(t, files, bookFile, Options{}), "out of step")
}

var quoteFiles = map[string]string{
	"TrueFX":       "EUR/USD,20240314 10:00:00.100,1.10000,1.10003\nEUR/USD,20240314 10:00:01.200,1.10001,1.10003\n",
	"HistData":     "20240314 100000100,1.10000,1.10003,0\n20240314 100001200,1.10001,1.10003,0\n",
	"Dukascopy":    "Local time,Ask,Bid,AskVolume,BidVolume\n14.03.2024 10:00:00.100 GMT+0100,1.10003,1.1,0.75,1.5\n14.03.2024 10:00:01.200 GMT+0100,1.10003,1.10001,0.75,1.5\n",
	"MetaTrader":   "<DATE>\t<TIME>\t<BID>\t<ASK>\t<LAST>\t<VOLUME>\n2024.03.14\t10:00:00.100\t1.10000\t1.10003\t\t\n2024.03.14\t10:00:01.200\t1.10001\t\t\t\n",
	"Binance":      "update_id,best_bid_price,best_bid_qty,best_ask_price,best_ask_qty,transaction_time\n1,1.1,5,1.10003,6,1710410400100\n2,1.10001,5,1.10003,6,1710410401200\n",
	"TAQ":          "DATE,TIME_M,EX,BID,BIDSIZ,OFR,OFRSIZ,SYM_ROOT\n20240314,10:00:00.100,N,1.1,1,1.10003,2,XYZ\n20240314,10:00:01.200,N,1.10001,1,1.10003,2,XYZ\n",
	"daily TAQ":    "Time|Symbol|Bid_Price|Bid_Size|Offer_Price|Offer_Size\n100000100000000|XYZ|1.1|1|1.10003|2\n100001200000000|XYZ|1.10001|1|1.10003|2\n",
	"bare Binance": "4000000000,1.1,5,1.10003,6,1710410400100,1710410400104\n4000000007,1.10001,5,1.10003,6,1710410401200,1710410401203\n",
	"a bank's":     "time,buy,sell\n10:00:00.1,1.10003,1.1\n10:00:01.2,1.10003,1.10001\n",
	"two levels":   "time,ask2,ask1,bid1,bid2\n10:00:00.1,1.2,1.10003,1.1,1\n10:00:01.2,1.2,1.10003,1.10001,1\n",
	"bars":         "time,bidopen,bidclose,askopen,askclose\n10:00:00.1,1,1.1,2,1.10003\n10:00:01.2,1,1.10001,2,1.10003\n",
	"newest first": "Zeit;Brief;Geld\n10:00:01,2;1,10003;1,10001\n10:00:00,1;1,10003;1,1\n",
}

func TestQuoteFiles(t *testing.T) {
	for name, text := range quoteFiles {
		t.Run(name, func(t *testing.T) {
			r := quotes(t, text, Options{})
			if got := replay(r); got != "110000/110003/110000 110001/110003/110001" || r.Tick != 1e-5 || r.Clock(2) != "10:00:01.200" {
				t.Errorf("got %s, tick %g, at %s", got, r.Tick, r.Clock(2))
			}
			if _, invented := r.Report().Values[stats.Trades]; invented || !r.Traits().NoTrades || r.Traits().NoDepth != (name != "two levels") {
				t.Errorf("got %+v and %v", r.Traits(), r.Report().Values)
			}
		})
	}
	if r := quotes(t, quoteFiles["Dukascopy"], Options{}); r.Lot != 0.1 || r.At(1).Count(sim.Bids, 0, 110000) != 15 {
		t.Errorf("a size of 1.5 is %d lots of %g", r.At(1).Count(sim.Bids, 0, 110000), r.Lot)
	}
}

func TestOddQuotes(t *testing.T) {
	r := quotes(t, "bid,ask,last\n10,12,\n11,11,11\n12,11,\n0,12,\n10,11,10\n10,11,10\n", Options{})
	warns(t, r, "locked quotes, the bid at the ask (line 3)", "crossed quotes, the bid above the ask (line 4)", "an empty side (line 5)")
	if got := replay(r); got != "10/12/11 10/11/10 10/11/10" || math.Abs(r.Report().Values[stats.Trades].Value-1) > 1e-12 {
		t.Errorf("got %s and %v", got, r.Report().Values)
	}
}

func TestDoubtfulQuotes(t *testing.T) {
	const plain = "100,102\n101,102\n100,102\n"
	for _, c := range []struct{ file, steps, warning string }{
		{"bid,ask\n" + plain + "-999,102\n0,102\n", "100/102/100 101/102/101 100/102/100", "2 rows with an empty side (lines 5 and 6)"},
		{"bid,ask\n100,101\n,102\n", "100/101/100", "1 row with an empty side (line 3)"},
		{"ex,bid,ask\nN,100,101\nP,99,102\n", "100/101/100 99/102/99", "--where ex=N"},
		{"bid,ask,last\n100,101,100\n100,101,1000\n", "100/101/100 100/101/1000", "far from the quotes in 1 row (line 3)"},
		{"action,price,bid,ask\nT,101,100,101\nA,90,100,101\nT,100,100,101\n", "100/101/101 100/101/101 100/101/100", ""},
		{"100,7,101,30\n100,5,102,30\n", "100/101/100 100/102/100", "columns 1 and 3"},
		{"time,bid,ask\n9:30,1,2\n9:40,1,2\n9:35,1,2\n9:41,1,2\n", "1/2/1 1/2/1 1/2/1 1/2/1", "steps back in 1 row (line 4)"},
	} {
		r := quotes(t, c.file, Options{})
		if warns(t, r, c.warning); replay(r) != c.steps {
			t.Errorf("%q: got %s", c.file, replay(r))
		}
	}
	if r := quotes(t, "time,bid,ask\n9:30,1,2\n9:40,1,2\n9:30,1,2\n9:31,1,2\n", Options{}); r.Clock(3) != "day 2 09:30:00.000" {
		t.Errorf("a second short day starts at %s", r.Clock(3))
	}
	if got := replay(quotes(t, "bid,ask\n100,100.01\n", Options{Tick: 100})); got != "1/2/1" {
		t.Errorf("with a tick far above the spread: %s", got)
	}
}

func TestTradesAmongQuotesHaveASide(t *testing.T) {
	m, b := quotes(t, "bid,ask,last\n10,13,\n10,13,13\n10,13,\n10,13,11\n", Options{}).At(0), new(sim.Block)
	var got []sim.Event
	for range 4 {
		got = append(got, m.Trace(b)...)
	}
	if !slices.Equal(got, []sim.Event{{Kind: sim.Taken, Side: sim.Asks, Price: 13}, {Kind: sim.Taken, Side: sim.Bids, Price: 11}}) {
		t.Errorf("got %v", got)
	}
}

func TestAWildQuoteIsNamed(t *testing.T) {
	warns(t, quotes(t, strings.Replace(twoDays(), ",1050,1052,", ",1050,105200,", 1), Options{}), "in the mid price, 2 moves carry 99%", "line 52 (")
}

func TestTick(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, tick := range []float64{1e-8, 1e-5, 0.01, 1.0 / 64, 0.05, 0.25, 1, 5, 1000} {
		for _, bits := range []int{32, 64} {
			text := "bid,ask\n"
			for row := range 300 {
				bid := float64(20_000 + random.IntN(50))
				if row == 7 {
					bid += 0.5
				}
				if bid, ask := bid*tick, (math.Ceil(bid)+float64(6+random.IntN(9)))*tick; bits == 32 {
					text += fmt.Sprintf("%.17g,%.17g\n", float64(float32(bid)), float64(float32(ask)))
				} else {
					text += fmt.Sprintf("%.17g,%.17g\n", bid, ask)
				}
			}
			if r := quotes(t, text, Options{}); r.Tick != tick {
				t.Errorf("in %d bits: got %g, want %g", bits, r.Tick, tick)
			} else {
				warns(t, r, "in 1 row (line 9)")
			}
		}
	}
	if got := replay(quotes(t, "bid,ask\n1.01,1.02\n1.00,1.10\n", Options{Tick: 0.05})); got != "20/21/20 20/22/20" {
		t.Errorf("with a coarser tick: %s", got)
	}
}

// twoDays has a row a second, with a mid price that rises a tick a row, and leaps overnight.
func twoDays() string {
	text := "time,bid,ask,last\n"
	for i := range 200 {
		at, bid := time.Date(2024, 3, 14+i/100, 9, 30, i%100, 0, time.UTC), 1000+i+i/100*500
		text += fmt.Sprintf("%s,%d,%d,%d\n", at.Format(time.DateTime), bid, bid+2, bid)
	}
	return text
}

func TestTheNightIsNotMeasured(t *testing.T) {
	for every, want := range map[time.Duration]struct {
		rows int64
		msd  float64
	}{0: {200, 198.0 / 199}, time.Second / 2: {398, 198.0 / 397}, 3 * time.Second: {68, 9 * 66.0 / 67}} {
		r := quotes(t, twoDays(), Options{Every: every})
		warns(t, r, "a gap in time of 24 hours between lines 101 and 102")
		for _, name := range []stats.Name{stats.MSDMid, stats.MSDLast} {
			if got := r.Report().Curves[name][0].Y; r.Rows() != want.rows || math.Abs(got-want.msd) > 1e-9 {
				t.Errorf("every %v: %d steps, %s(1) = %g; want %v", every, r.Rows(), name, got, want)
			}
		}
		if got := r.At(r.Rows()).Now().Bid; got != 1699 {
			t.Errorf("every %v: the replay ends at %d", every, got)
		}
		if got := r.Clock(r.Rows()/2) + ", " + r.Clock(r.Rows()/2+1); got != "2024-03-14 09:31:39.000, 2024-03-15 09:30:00.000" {
			t.Errorf("every %v: the night is between %s", every, got)
		}
	}
}

func TestFind(t *testing.T) {
	r := quotes(t, twoDays(), Options{})
	for text, want := range map[string]int64{
		"9:30": 1, "09:31:05": 66, "9:29 am": 1, "12:00": 101, "2024-03-14": 1, "2024-03-15": 101, r.Clock(150): 150, "25%": 50, "7": 7,
	} {
		if got, err := r.Find(text); got != want || err != nil {
			t.Errorf("%s: got %d, %v; want %d", text, got, err, want)
		}
	}
	for _, text := range []string{"", "soon", "201", "-1", "NaN", "2024-03-16"} {
		if got, err := r.Find(text); err == nil {
			t.Errorf("%q: got %d", text, got)
		}
	}
	r = quotes(t, "time,bid,ask\n23:59:58,1,2\n23:59:59,1,2\n00:00:00,1,2\n", Options{})
	if got, err := r.Find(r.Clock(3)); r.Clock(3) != "day 2 00:00:00.000" || got != 3 {
		t.Errorf("past midnight: %s is row %d, %v", r.Clock(3), got, err)
	}
}

func TestOwnSeriesIsMeasuredAsTheRunWas(t *testing.T) {
	engine := sim.New(sim.Default(), 1, 0)
	recorder, b := stats.RecorderFor(engine), new(sim.Block)
	text := []byte("step,last,mid,bid,ask,spread,sigma\n")
	for recorder.Steps() < 5000 {
		recorder.Advance(engine, b, 5000-recorder.Steps())
		for i := range b.N {
			text = fmt.Appendf(text, "%d,%d,0,%d,%d,0,0\n", int(recorder.Steps())-b.N+i, b.Last[i], b.Bid[i], b.Ask[i])
		}
	}
	got, want := quotes(t, string(text), Options{}).Report(), recorder.Report()
	for _, name := range []stats.Name{stats.MSDLast, stats.MSDMid, stats.Hurst, stats.Spread, stats.Autocorrelation} {
		if !reflect.DeepEqual(got.Curves[name], want.Curves[name]) {
			t.Errorf("%s: got %v, want %v", name, got.Curves[name], want.Curves[name])
		}
	}
	if _, counted := got.Values[stats.Trades]; counted || got.Values[stats.SpreadMean] != want.Values[stats.SpreadMean] {
		t.Errorf("got %v", got.Values)
	}
}

func TestRefusals(t *testing.T) {
	spoiled := func(column int, text string) map[string]string {
		rows := slices.Clone(day)
		rows[9][column] = text
		return pair(rows)
	}
	one := func(text string) map[string]string { return map[string]string{"q.csv": text} }
	for _, c := range []struct {
		files   map[string]string
		options Options
		want    string
	}{
		{files: spoiled(0, "34206.0,9,0,0,1,-1"), want: messageFile + ": line 10: a message has a type"},
		{files: spoiled(0, "34206.0,1,0"), want: messageFile + ": line 10 has 3 fields"},
		{files: spoiled(1, "1100200,30,oops,5,1100500,20,999900,5"), want: bookFile + `: line 10: "oops" in column 3`},
		{files: spoiled(1, "1100200,30,1100000,5,1100100,20,999900,5"), want: "line 10: the price in column 5 is not behind"},
		{files: map[string]string{messageFile: pair(day)[messageFile]}, want: "its twin with the quotes is not beside it"},
		{files: one("Date,Close\n2024-03-14,1\n"), want: "found no bid and ask"},
		{files: map[string]string{bookFile: "inf" + pair(day)[bookFile][7:], messageFile: pair(day)[messageFile]}, want: "line 1 is not a row of a LOBSTER"},
		{files: one("bid,ask\n2,1\n3,1\n3,1\n3,1\n1,2\n"), want: "the right way round"},
		{files: one("bid,ask\n2,1\n3,1\n"), want: "the right way round"},
		{files: one("bid,ask\n1,2\n1,two\n1,2\n"), want: `line 3: "two" in column "ask"`},
		{files: one("bid,ask\n1,2\n1,2\n1,1e16\n"), options: Options{Tick: 1}, want: "line 4: a price is more than"},
		{files: one("bid,ask\n1,2\n"), options: Options{Every: time.Second}, want: "--every needs the time"},
		{files: one(twoDays()), options: Options{Every: time.Microsecond}, want: "choose a longer time"},
	} {
		if _, err := try(t, c.files, slices.Min(slices.Collect(maps.Keys(c.files))), c.options); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Read(ctx, "-", Options{Stdin: strings.NewReader(twoDays())}, nil); !errors.Is(err, context.Canceled) {
		t.Errorf("once stopped: %v", err)
	}
}
