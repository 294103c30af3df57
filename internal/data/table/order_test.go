package table

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"
)

// clock writes the times of rows that are in their true order.
type clock struct {
	name, header string
	rows         int
	time         func(i int) string
	said         string        // a part of what must be said, or "" for silence
	span         time.Duration // from the first key to the last, if it can be known
}

func (c clock) file(prices []float64) string {
	return fileOf(cmp.Or(c.header, "time")+",price", c.rows, func(i int) string { return fmt.Sprintf("%s,%.2f", c.time(i), prices[i]) })
}

// paced writes a row every step from a start. From row at, the clock is behind by back.
func paced(start, layout string, step time.Duration, at int, back time.Duration) func(int) string {
	first, _ := time.Parse(time.DateTime, start) // the tests' own
	return func(i int) string {
		now := first.Add(time.Duration(i) * step)
		if i >= at {
			now = now.Add(-back)
		}
		return now.Format(layout)
	}
}

func steady(start, layout string, step time.Duration) func(int) string {
	return paced(start, layout, step, 0, 0)
}

// swapping writes the first twelve days of each month as a spreadsheet in another locale leaves them.
func swapping(start string, step time.Duration) func(int) string {
	return func(i int) string {
		if date := steady(start, "2006-02-01 15:04", step)(i); date[5:7] <= "12" {
			return date
		}
		return steady(start, "2006-01-02 15:04", step)(i)
	}
}

// nights has sessions from 21:00 to 02:00 and from 09:00 to 15:00, all under the date of the morning.
func nights(i int) string {
	minutes := 21*60 + i%66*10
	if i%66 >= 30 {
		minutes += 7 * 60
	}
	return fmt.Sprintf("202401%02d,%02d:%02d:00", 9+i/66, minutes/60%24, minutes%60)
}

const day = 24 * time.Hour

var clocks = []clock{
	{"autumn", "", 240, paced("2023-11-05 00:00:00", time.DateTime, time.Minute, 120, time.Hour), "goes back an hour (line 122)", 239 * time.Minute},
	{"autumn in half hours", "", 99, paced("2023-10-29 00:00:00", time.DateTime, 30*time.Minute, 6, time.Hour), "goes back an hour", 49 * time.Hour},
	{"autumn, day or month", "", 240, paced("2023-11-05 00:00:00", "01/02/2006 15:04", time.Minute, 120, time.Hour), "goes back an hour", 239 * time.Minute},
	{"autumn without dates", "", 240, paced("2023-11-05 00:00:00", "15:04", time.Minute, 120, time.Hour), "goes back an hour", 239 * time.Minute},
	{"an hour at noon", "", 240, paced("2023-07-05 10:00:00", time.DateTime, time.Minute, 120, time.Hour), "goes back an hour", 239 * time.Minute},
	{"clock corrected", "", 300, paced("2024-01-02 10:00:00", time.DateTime, time.Second, 150, 40*time.Second), "steps back in 1 row (line 152)", 0},
	{"zone changed", "", 300, paced("2024-01-02 10:00:00", time.DateTime, 5*time.Minute, 150, 5*time.Hour), "times as large", 299 * 5 * time.Minute},
	{"twelve hours", "", 300, steady("2024-01-02 00:00:00", "2006-01-02 03:04", 10*time.Minute), "no AM or PM", 0},
	{"twelve hours, one day", "", 78, steady("2024-01-02 09:30:00", "2006-01-02 3:04", 5*time.Minute), "no AM or PM", 385 * time.Minute},
	{"swapped days", "", 400, swapping("2015-01-05 00:00:00", day), "day and month seem swapped", 399 * day},
	{"swapped hours", "", 200, swapping("2015-01-10 00:00:00", time.Hour), "day and month seem swapped", 199 * time.Hour},
	{"nights", "TradingDay,UpdateTime", 198, nights, "night session", 2*day + 17*time.Hour + 50*time.Minute},
	{"days from 17:00", "", 480, func(i int) string {
		return fmt.Sprintf("2024-01-%02d %s", 2+i/48, steady("2024-01-02 17:00:00", "15:04", 30*time.Minute)(i))
	}, "night session", 479 * 30 * time.Minute},
	{"small hours", "", 100, func(i int) string {
		return "2024-01-02 " + steady("2024-01-02 10:00:00", "15:04", 10*time.Minute)(i)
	}, "night session", 990 * time.Minute},
	{"milliseconds", "day,time,UpdateMillisec", 10, func(i int) string { return fmt.Sprintf("20240102,09:30:%02d,%d", i/2, i%2*500) }, "", 4500 * time.Millisecond},
	{"unnamed milliseconds", "day,time,x", 100, func(i int) string { return fmt.Sprintf("20240102,09:30:%02d,%d", i/2, i%2*500) }, "", 49500 * time.Millisecond},
	{"nanoseconds", "timestamp,nanos", 10, func(i int) string { return fmt.Sprintf("%d,%d", 1704187800+i/2, i%2*250_000_000) }, "", 4250 * time.Millisecond},
	{"latency", "time,latency_ms", 10, func(i int) string { return fmt.Sprintf("%s,%d", stamp(i), 900-i) }, "", 9 * time.Second},
	{"time of day in ms", "date,ms_of_day", 10, func(i int) string { return fmt.Sprintf("20240102,%d", 34_200_000+i) }, "", 9 * time.Millisecond},
	{"hours and minutes", "date,hour,min", 99, steady("2024-01-02 23:00:00", "2006-01-02,15,4", time.Minute), "", 98 * time.Minute},
	{"hmmssmmm", "date,time", 10, func(i int) string { return fmt.Sprintf("20240102,%d", 93_000_000+500*i) }, "", 4500 * time.Millisecond},
	{"AM apart", "date,time,half", 99, steady("2024-01-02 00:00:00", "2006-01-02,3:04,PM", 30*time.Minute), "", 49 * time.Hour},
	{"zone apart", "time,tz", 8, func(i int) string {
		return paced("2023-11-05 00:00:00", time.DateTime, 30*time.Minute, 4, time.Hour)(i) + []string{",EDT", ",EST"}[i/4]
	}, "", 210 * time.Minute},
}

func TestRowsInOrderKeepIt(t *testing.T) {
	for _, c := range clocks {
		for seed := range uint64(5) {
			prices := walk(rand.New(rand.NewPCG(seed, 3)), c.rows, 100)
			lines := strings.Split(strings.TrimSpace(c.file(prices)), "\n")
			said := c.said
			if seed == 0 {
				slices.Reverse(lines[1:])
				said = "newest row first"
			}
			got := arrange(strings.Join(lines, "\n"), Options{})
			if !slices.Equal(got.prices, prices) || !strings.Contains(got.said, said) || said == "" && got.said != "" {
				t.Errorf("%s, seed %d: in order: %t, and %q", c.name, seed, slices.Equal(got.prices, prices), got.said)
			} else if span := time.Duration(got.Keys[c.rows-1]-got.Keys[0]) * time.Microsecond; c.span > 0 && span != c.span {
				t.Errorf("%s, seed %d: spans %v, want %v", c.name, seed, span, c.span)
			}
		}
	}
}

func TestRowsOutOfOrderAreSorted(t *testing.T) {
	const n = 600
	for seed := range uint64(10) {
		random := rand.New(rand.NewPCG(seed, 4))
		prices, sides, shuffled := walk(random, n, 100), make([]int, n), random.Perm(n)
		for i := range sides {
			sides[i] = random.IntN(2)
			prices[i] = float64(int(100*prices[i])+4*sides[i]) / 100
		}
		for name, place := range map[string]func(i int) float64{
			"shuffled":         func(i int) float64 { return float64(shuffled[i]) },
			"by price":         func(i int) float64 { return prices[i] },
			"by side":          func(i int) float64 { return float64(sides[i]) },
			"newest day first": func(i int) float64 { return float64(-i / 48) },
			"evening first":    func(i int) float64 { return float64(i/48*2 - i%48/40) },
			"two downloads":    func(i int) float64 { return float64(-i / 400) },
			"a late row":       func(i int) float64 { return float64(i + 300*(1-min(1, (i-99)*(i-99)))) },
		} {
			rows := slices.Sorted(slices.Values(shuffled))
			slices.SortStableFunc(rows, func(i, j int) int { return cmp.Compare(place(i), place(j)) })
			at := steady("2024-01-02 00:00:00", time.DateTime, 30*time.Minute)
			got := arrange(fileOf("time,side,price", n, func(k int) string {
				return fmt.Sprintf("%s,%c,%.2f", at(rows[k]), "SB"[sides[rows[k]]], prices[rows[k]])
			}), Options{})
			if !slices.Equal(got.prices, prices) || !strings.HasSuffix(got.said, "are sorted by date") {
				t.Errorf("%s, seed %d: %q", name, seed, got.said)
			}
		}
	}
}

func TestTwoSeriesWithoutALabelAreRefused(t *testing.T) {
	prices, date := walk(rand.New(rand.NewPCG(1, 5)), 400, 100), steady("2020-01-01 00:00:00", time.DateOnly, day)
	got := arrange(fileOf("date,price", 400, func(i int) string { return fmt.Sprintf("%s,%.2f", date(i%200), prices[i]+float64(i/200)) }), Options{})
	if !got.failed || !strings.Contains(got.said, "line 202: the dates start over") {
		t.Errorf("got %q", got.said)
	}
}

// Whatever the clock does, every row keeps its price and the keys rise.
func TestWildClocks(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 6))
	layouts := []string{time.DateTime, "15:04:05", "2006-01-02 03:04", "02/01/2006 15:04", "2006-02-01", "02.01.06"}
	steps := []time.Duration{0, time.Second, 10 * time.Minute, time.Hour, 9 * time.Hour, 12 * time.Hour, day, 40 * day}
	for range 300 {
		n, at, layout := 1+random.IntN(50), opening.Add(time.Duration(random.IntN(9000))*time.Hour), layouts[random.IntN(len(layouts))]
		prices, usual := walk(random, n, 100), steps[random.IntN(len(steps))]
		file := fileOf("time,x,price", n, func(i int) string {
			at = at.Add(usual)
			if random.IntN(20) == 0 {
				at = at.Add(-steps[random.IntN(len(steps))])
			}
			return fmt.Sprintf("%s,%d,%.2f", at.Format(layout), i/20, prices[i])
		})
		got := arrange(file, Options{})
		for i, price := range got.prices {
			if price != prices[got.Lines[i]-2] || i > 0 && got.Keys[i] < got.Keys[i-1] {
				t.Fatalf("row %d is astray, with %q, in\n%s", i, got.said, file)
			}
		}
	}
}
