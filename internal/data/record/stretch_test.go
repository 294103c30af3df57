package record

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"bookscope/sim"
	"bookscope/sim/stats"
)

func TestFromAndTo(t *testing.T) {
	const night = "time,bid,ask\n22:00,1,2\n23:00,1,2\n00:00,1,2\n01:00,1,2\n02:00,1,2\n"
	const zoned = "time,bid,ask\n2024-03-14 09:30:00-05:00,1,2\n2024-03-14 10:30:00-05:00,1,2\n"
	for _, c := range []struct{ file, from, to, want string }{
		{twoDays(), "2024-03-14 09:30:10", "2024-03-14 09:30:20", "10: 09:30:10.000 to 09:30:19.000"},
		{twoDays(), "2024-03-15", "", "100: 09:30:00.000 to 09:31:39.000"},
		{twoDays(), "9:31", "9:31:30", "60: 2024-03-14 09:31:00.000 to 2024-03-15 09:31:29.000"},
		{twoDays(), "9:31:30", "9:30:05", "30: 2024-03-14 09:30:00.000 to 2024-03-15 09:31:39.000"},
		{night, "23:00", "", "4: day 1 23:00:00.000 to day 2 02:00:00.000"},
		{night, "21:00", "1:00", "3: day 1 22:00:00.000 to day 2 00:00:00.000"},
		{night, "0:30", "6:00", "2: 01:00:00.000 to 02:00:00.000"},
		{zoned, "10:00", "", "1: 10:30:00.000 to 10:30:00.000"},
		{zoned, "15:00Z", "", "1: 10:30:00.000 to 10:30:00.000"},
		{zoned, "", "2024-03-14T16:00+01:00", "1: 09:30:00.000 to 09:30:00.000"},
		{zoned, "10am", "2024-03-14 4 PM", "1: 10:30:00.000 to 10:30:00.000"},
		{"time,bid,ask\n1710424800,1,2\n1710428400,1,2\n", "10:30 EDT", "", "1: 15:00:00.000 to 15:00:00.000"},
		{twoDays(), "9:31 EST", "", "name no zone"},
		{zoned, "10:00 JST", "", "--from takes a time"},
		{zoned, "03/04/2024", "", "--from takes a time"},
		{"日期,时间,bid,ask\n20240314,93000,1,2\n20240314,103000,1,2\n", "10:00", "", "1: 10:30:00.000 to 10:30:00.000"},
		{"time,bid,ask\n20240314-09:30:00,1,2\n20240314-10:30:00,1,2\n", "10:00", "", "1: 10:30:00.000 to 10:30:00.000"},
		{"time,bid,ask\n2024.03.14D09:30:00,1,2\n2024.03.14D10:30:00,1,2\n", "10:00", "", "1: 10:30:00.000 to 10:30:00.000"},
		{"date,time,bid,ask\n20240314,37800.5,1,2\n20240314,34200.5,1,2\n", "9:00", "", "2: 09:30:00.500 to 10:30:00.500"},
		{"date,time,bid,ask\n20240314,34200000,1,2\n20240314,37800000,1,2\n", "10:00", "", "1: 10:30:00.000 to 10:30:00.000"},
		{"date;time;bid;ask\n2024-03-14;10.30.00;1;2\n2024-03-14;9.30.00;1;2\n", "9:00", "", "2: 09:30:00.000 to 10:30:00.000"},
		{zoned, "11:00", "", "leave no rows: the record runs from 09:30:00.000 to 10:30:00.000"},
		{zoned, "10:20", "10:00", "leave no rows"},
		{zoned, "2024-03-15", "2024-03-14", "--to must be later"},
		{zoned, "", "noon", `--to takes a time such as 10:00`},
		{night, "2024-03-14 10:00", "", "has no dates"},
		{"bid,ask\n1,2\n", "10:00", "", "need the time of each row"},
	} {
		r, err := try(t, map[string]string{"q.csv": c.file}, "q.csv", Options{From: c.from, To: c.to})
		got := fmt.Sprint(err)
		if err == nil {
			got = fmt.Sprintf("%d: %s to %s", r.Rows(), r.Clock(1), r.Clock(r.Rows()))
		}
		if !strings.Contains(got, c.want) {
			t.Errorf("from %q to %q: got %s, want %s", c.from, c.to, got, c.want)
		}
	}
}

func TestTheMoveAcrossWhatIsLeftOutIsNotMeasured(t *testing.T) {
	r := quotes(t, twoDays(), Options{From: "9:31:30", To: "9:30:05"})
	if got := r.Report().Curves[stats.MSDMid][0].Y; got > 1 {
		t.Errorf("the price moves a tick a row, and msd_mid(1) is %g", got)
	}
}

func TestAStretchKeepsItsDepthAndItsHalt(t *testing.T) {
	r := read(t, pair(day), bookFile, Options{From: "09:30:01.6", To: "09:30:03.1"})
	if got := replay(r); got != "10000/10001/10000 9998/10001/10000" || r.At(1).Count(sim.Bids, 0, 10000) != 120 {
		t.Errorf("got %s, with %d bids", got, r.At(1).Count(sim.Bids, 0, 10000))
	}
	if r := read(t, pair(day), bookFile, Options{From: "09:30:05"}); r.Rows() != 1 {
		t.Errorf("from within a halt: %s", replay(r))
	}
}

func TestAWildOpenOrCloseIsNamed(t *testing.T) {
	for _, c := range []struct {
		days, open, close int // the last two are the size of the moves
		want              string
	}{{1, 1, 1, ""}, {1, 4, 1, "pass --from 10:00"}, {1, 1, 4, "pass --to 15:30"}, {3, 3, 3, "pass --from 10:00 --to 15:30"}} {
		const rows = 780
		random, text, bid := rand.New(rand.NewPCG(1, 2)), []byte("time,bid,ask\n"), 10_000
		for i := range c.days * rows {
			size := 1
			if i%rows < 60 {
				size = c.open
			} else if i%rows >= rows-60 {
				size = c.close
			}
			bid += size * (2*random.IntN(2) - 1)
			at := time.Date(2024, 3, 12+i/rows, 9, 30, 30*(i%rows)+1, 0, time.UTC)
			text = fmt.Appendf(text, "%s,%d,%d\n", at.Format(time.DateTime), bid, bid+1)
		}
		all := strings.Join(quotes(t, string(text), Options{}).Warnings, "\n") + "\n"
		if strings.Contains(all, "to leave them out") != (c.want != "") || !strings.Contains(all, c.want+"\n") {
			t.Errorf("%+v: got %q", c, all)
		}
	}
}
