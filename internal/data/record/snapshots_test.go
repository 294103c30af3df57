package record

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"bookscope/sim"
	"bookscope/sim/stats"
)

// ladder writes the book after some steps as price×size, the bids and then the asks.
func ladder(r *Record, steps int64) string {
	var levels []string
	m := r.At(steps)
	for _, side := range []sim.Side{sim.Bids, sim.Asks} {
		prices, _ := m.Nearest(nil, side, 99)
		for _, price := range prices {
			levels = append(levels, fmt.Sprintf("%s×%d", r.Price(float64(price)), m.Count(side, price, price)))
		}
	}
	return strings.Join(levels, " ")
}

const databentoHeader = "ts_recv,action,side,price,size,bid_px_00,ask_px_00,bid_sz_00,ask_sz_00,bid_ct_00,ask_ct_00," +
	"bid_px_01,ask_px_01,bid_sz_01,ask_sz_01,bid_ct_01,ask_ct_01\n"

// levelFiles hold the same two books, the second with one ask.
var levelFiles = map[string]string{
	"Databento": databentoHeader +
		"1710410400100000000,A,B,20250000000,3,20250000000,20500000000,3,4,1,1,20000000000,21000000000,5,6,1,1\n" +
		"1710410401100000000,C,A,20500000000,4,20250000000,21000000000,3,6,1,1,20000000000,9223372036854775807,5,0,1,0\n",
	"Tardis": "exchange,timestamp,asks[0].price,asks[0].amount,bids[0].price,bids[0].amount,asks[1].price,asks[1].amount,bids[1].price,bids[1].amount\n" +
		"x,1710410400100000,20.5,4,20.25,3,21,6,20,5\nx,1710410401100000,21,6,20.25,3,,,20,5\n",
	"CTP": "UpdateTime,BidPrice1,BidVolume1,AskPrice1,AskVolume1,BidPrice2,BidVolume2,AskPrice2,AskVolume2,BidPrice3,BidVolume3,AskPrice3,AskVolume3\n" +
		"10:00:00,20.25,3,20.5,4,20,5,21,6,0,0,0,0\n10:00:01,20.25,3,21,6,20,5,1.79769313486232E+308,0,1.7976931348623157e308,0,0,0\n",
	"outside in":       "时间,卖2价,卖2量,卖1价,卖1量,买1价,买1量,买2价,买2量\n10:00:00,21,6,20.5,4,20.25,3,20,5\n10:00:01,,,21,6,20.25,3,20,5\n",
	"Chinese numerals": "时间,卖二,卖一,买一,买二,卖二量,卖一量,买一量,买二量\n10:00:00,21,20.5,20.25,20,6,4,3,5\n10:00:01,0,21,20.25,20,0,6,3,5\n",
	"numbered inwards": "ask1,ask2,bid1,bid2,asksize1,asksize2,bidsize1,bidsize2\n21,20.5,20.25,20,6,4,3,5\n21,,20.25,20,6,,3,5\n",
	"numbered through": "ask1,ask2,bid3,bid4,asksize1,asksize2,bidsize3,bidsize4\n21,20.5,20.25,20,6,4,3,5\n,21,20.25,20,,6,3,5\n",
	"newest first":     "time;bp1;bv1;ap1;av1;bp2;bv2;ap2;av2\n10:00:01;20,25;3;21;6;20;5;;\n10:00:00;20,25;3;20,5;4;20;5;21;6\n",
}

func TestLevelsFromAnySnapshots(t *testing.T) {
	for name, text := range levelFiles {
		t.Run(name, func(t *testing.T) {
			r := quotes(t, text, Options{})
			const want = "20.25×3 20.00×5 20.50×4 21.00×6, 20.25×3 20.00×5 21.00×6"
			if got := ladder(r, 1) + ", " + ladder(r, 2); got != want || r.Levels != 2 || r.Traits().NoDepth || !r.Traits().Stacks {
				t.Errorf("got %s, %d levels and %+v", got, r.Levels, r.Traits())
			}
		})
	}
	r := quotes(t, "bid1,bid_qty1,ask1,ask_qty1,bid2,bid_qty2,ask2,ask_qty2\n7,0.25,8,0.5,6,1.5,9,0.001\n", Options{})
	if got := ladder(r, 1); got != "7×25 6×150 8×50 9×1" || r.Lot != 0.01 {
		t.Errorf("fractions give %s, in lots of %g", got, r.Lot)
	}
	mixed := "symbol,bid1,ask1,bid2,ask2\n" + strings.Repeat("big,7000,8000,6000,9000\n", 300) + "small,0.07,0.08,0.06,0.09\n"
	if got := ladder(quotes(t, mixed, Options{Where: []string{"symbol=small"}}), 1); got != "0.07×1 0.06×1 0.08×1 0.09×1" {
		t.Errorf("after another instrument: %s", got)
	}
	if r := quotes(t, "bid1,ask1,bid2,ask2\n7,8,0,0\n", Options{}); r.Levels != 1 || !r.Traits().NoDepth {
		t.Errorf("levels that are always empty give %d, and %+v", r.Levels, r.Traits())
	}
}

func TestTheValuesChooseTheQuotes(t *testing.T) {
	for _, c := range []struct{ file, want, taken string }{
		{"bid,ask,nbb,nbo\n97,105,100,101\n99,102,100,102\n", "100/101/100 100/102/100", "nbb and nbo"},
		{"best_bid,best_ask,bid,ask\n100,101,97,105\n100,102,99,102\n", "100/101/100 100/102/100", "best_bid and best_ask"},
		{"bid_iv,ask_iv,bid_price,ask_price\n60,61,100,101\n60,61,100,102\n", "100/101/100 100/102/100", "bid_price and ask_price"},
		{"x_bid,x_ask,y_bid,y_ask\n100,103,99,101\n98,102,100,104\n", "100/101/100 100/102/100", "each row's best of x_bid and y_bid"},
		{"x_bid,x_ask,y_bid,y_ask\n100,101,200,201\n100,102,200,201\n", "100/101/100 100/102/100", "x_bid and x_ask"},
	} {
		r := quotes(t, c.file, Options{})
		if warns(t, r, "the quotes are "+c.taken); replay(r) != c.want || r.Levels != 1 {
			t.Errorf("%q: got %s, %d levels", c.file, replay(r), r.Levels)
		}
	}
}

func TestMarksForAnEmptySide(t *testing.T) {
	for _, mark := range []string{
		"", "NaN", "inf", "9223372036854775807", "9.22337E+18", "9223372036.854775807", "2147483647", "4294967295", "3.4028235e38",
		"1.7976931348623157e+308", "1.79769313486232E+308",
	} {
		r := quotes(t, fmt.Sprintf("time,bid,ask,last\n9:30,1.5,%s,%[1]s\n9:31,1.5,2,2\n9:32,%[1]s,2,2\n9:33,1,2,2\n", mark), Options{})
		if warns(t, r, "2 rows with an empty side (lines 2 and 4)"); replay(r) != "3/4/4 2/4/4" {
			t.Errorf("%q: got %s", mark, replay(r))
		}
	}
}

var databentoEvents = strings.ReplaceAll(`ts_recv,action,side,price,size,bid_px_00,ask_px_00,bid_sz_00,ask_sz_00
@01Z,A,B,10.00,5,10.00,10.05,5,9
@02Z,A,A,10.03,2,10.00,10.03,5,2
@03Z,C,A,10.03,2,10.00,10.05,5,9
@04Z,T,B,10.05,4,10.00,10.05,5,9
@04Z,C,A,10.05,4,10.00,10.05,5,5
@05Z,M,B,10.00,4,10.00,10.05,4,5
@06Z,R,N,,0,,,0,0
`, "@", "2024-03-14T14:30:")

func TestDatabentosEvents(t *testing.T) {
	r := quotes(t, databentoEvents, Options{})
	const want = "placed_inside 1, placed_at_best 1, cancellations 1, market_orders 1, fleeting_share 1, "
	if got := slices.Collect(r.Trades(0, r.Rows())); counts(r.Flow) != want || !slices.Equal(got, []Trade{{sim.Asks, 1005, 4}}) {
		t.Errorf("got %s and %v", counts(r.Flow), got)
	}
}

var updateFiles = map[string]string{
	"timestamp,side,price,amount\n1,bid,10,2\n2,ask,11,1\n":                                      "lists updates to a book",
	"ts_recv,action,side,price,size,order_id\n1,A,B,10,2,7\n2,C,B,10,2,7\n":                      "lists updates to a book",
	"time,side,price,qty\n1,buy,10,2\n2,sell,11,0\n":                                             "lists updates to a book",
	"time,side,price,qty\n1,buy,10,2\n2,sell,11,1\n":                                             "use bookscope prices",
	strings.Repeat("34200001,137400,100,0,0,D,1,0\n34200002,0,0,137500,300,D,1,0\n", 3):          "a bid or an ask but not both",
	"time,bid,ask\n" + strings.Repeat("09:30:00,10.1,\n09:30:00,,10.2\n", 3) + "09:31,10,10.2\n": "a bid or an ask but not both",
}

func TestUpdatesAreNamed(t *testing.T) {
	for text, want := range updateFiles {
		if _, err := try(t, map[string]string{"q.csv": text}, "q.csv", Options{}); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

// walk writes a seeded walk of the quotes, whose prices in ticks pass through write.
func walk(write func(row int, ticks float64) string) string {
	random, text, bid := rand.New(rand.NewPCG(3, 4)), []byte("bid,ask\n"), 5000.0
	for row := range 2000 {
		bid += float64(random.IntN(3) - 1)
		text = fmt.Appendf(text, "%s,%s\n", write(row, bid), write(row, bid+float64(1+random.IntN(3))))
	}
	return string(text)
}

func TestTheTickIsTheStepBetweenPrices(t *testing.T) {
	scaled := func(format string, factor, shift float64) func(int, float64) string {
		return func(_ int, ticks float64) string { return fmt.Sprintf(format, ticks*factor+shift) }
	}
	want := quotes(t, walk(scaled("%g", 1, 0)), Options{}).Report()
	for _, c := range []struct {
		format      string
		tick, shift float64
	}{{"%.8f", 1 / 5013.7, 0}, {"%.5f", 1 / 5013.7, 0}, {"%.17g", 1 / 3.0, 0}, {"%.6f", 0.0371, -185.2}, {"%.3f", 0.01, 0.005}} {
		r := quotes(t, walk(scaled(c.format, c.tick, c.shift)), Options{})
		got := r.Report()
		if math.Abs(r.Tick/c.tick-1) > 1e-3 || got.Values[stats.SpreadMean] != want.Values[stats.SpreadMean] ||
			got.Curves[stats.MSDMid][0] != want.Curves[stats.MSDMid][0] || len(r.Warnings) > 0 {
			t.Errorf("%+v: tick %g, %v, %q", c, r.Tick, got.Values, r.Warnings)
		}
	}
	twoScales := func(row int, ticks float64) string { return fmt.Sprintf("%.8f", ticks/(5013.7+0.437*float64(row/500))) }
	warns(t, quotes(t, walk(twoScales), Options{}), "if they were rescaled or averaged, pass --tick 0.000199")
}

func TestQuotesBetweenTicksGiveBothReadings(t *testing.T) {
	for _, c := range []struct {
		every      int
		part, tick float64
		other      string
	}{{25, 0.5, 0.01, "--tick 0.005"}, {20, 0.1, 0.01, "--tick 0.001"}, {5, 0.5, 0.005, "--tick 0.01"}} {
		r := quotes(t, walk(func(row int, ticks float64) string {
			if row%c.every == 0 {
				ticks += c.part
			}
			return fmt.Sprintf("%.4f", ticks/100)
		}), Options{})
		if warns(t, r, c.other+" would multiply"); r.Tick != c.tick {
			t.Errorf("%+v: the tick is %g", c, r.Tick)
		}
	}
}

func TestAPairFromMemoryOrAPipe(t *testing.T) {
	var archive bytes.Buffer
	files, w := pair(day), zip.NewWriter(&archive)
	for name, text := range files {
		f, _ := w.Create(name) // a Buffer cannot fail
		_, _ = io.WriteString(f, text)
	}
	_ = w.Close()
	want := replay(read(t, files, bookFile, Options{}))
	for name, o := range map[string]Options{
		"-":        {Stdin: io.MultiReader(bytes.NewReader(archive.Bytes()))},
		"both.zip": {Source: bytes.NewReader(archive.Bytes())},
	} {
		if r := read(t, nil, name, o); replay(r) != want || r.Clock(1) != "09:30:00.100" {
			t.Errorf("%s: got %s", name, replay(r))
		}
	}
	warns(t, read(t, files, bookFile, Options{Source: strings.NewReader(files[bookFile])}), "no message file")
}

func TestSeveralSeriesAreNeverMeasuredBare(t *testing.T) {
	mixed := walk(func(row int, ticks float64) string { return fmt.Sprint(ticks + float64(row%2*400)) })
	if r := quotes(t, mixed, Options{}); !strings.Contains(r.Warnings[0], "outside 0 to 1") {
		t.Errorf("got %q", r.Warnings)
	}
	labelled := "bid,ask,class\n"
	for row, line := range strings.Fields(mixed)[1:] {
		labelled += fmt.Sprintf("%s,%c\n", line, 'A'+row%2)
	}
	if _, err := try(t, map[string]string{"q.csv": labelled}, "q.csv", Options{}); !strings.Contains(fmt.Sprint(err), "--where class=A") {
		t.Errorf("got %v", err)
	}
	if r := quotes(t, labelled, Options{Where: []string{"class=B"}}); r.Rows() != 1000 || len(r.Warnings) > 0 {
		t.Errorf("got %d rows and %q", r.Rows(), r.Warnings)
	}
}

func TestTheCauseOfALeapComesFirst(t *testing.T) {
	text := "bid,ask,class\n"
	joined := walk(func(row int, ticks float64) string { return fmt.Sprint(ticks + float64(row/1000*400)) })
	for row, line := range strings.Fields(joined)[1:] {
		text += fmt.Sprintf("%s,%c\n", line, 'A'+row/1000)
	}
	if w := quotes(t, text, Options{}).Warnings; len(w) < 2 || !strings.Contains(w[0], "--where") || !strings.Contains(w[1], "1 move carries") {
		t.Errorf("got %q", w)
	}
}
