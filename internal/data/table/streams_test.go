package table

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"bookscope/internal/text"
)

var opening = time.Date(2024, 1, 2, 9, 30, 0, 0, time.UTC)

func stamp(seconds int) string {
	return opening.Add(time.Duration(seconds) * time.Second).Format(time.DateTime)
}

// walk is a price in whole cents that moves by about one a row.
func walk(random *rand.Rand, n int, from float64) []float64 {
	prices := make([]float64, n)
	for i := range prices {
		from += 0.01 * random.NormFloat64()
		prices[i] = math.Round(100*from) / 100
	}
	return prices
}

func fileOf(header string, n int, row func(i int) string) string {
	lines := []string{header}
	for i := range n {
		lines = append(lines, row(i))
	}
	return strings.Join(lines, "\n") + "\n"
}

// arranged is a table that has been read and put in order.
type arranged struct {
	*Times
	prices []float64 // or bids
	said   string    // the error, or else the doubts and notes
	failed bool
}

// arrange reads the last column, or the last two if the header ends in "ask".
func arrange(file string, o Options) (a arranged) {
	fail := func(err error) arranged { return arranged{said: err.Error(), failed: true} }
	t, err := Open(strings.NewReader(file), o)
	if err != nil {
		return fail(err)
	}
	last := len(t.Columns) - 1
	columns := []*Numbers[float64]{NewNumbers[float64](t, last)}
	if last > 0 && t.Title(last) == "ask" {
		columns = slices.Insert(columns, 0, NewNumbers[float64](t, last-1))
	}
	a.Times = t.FindTimes(last)
	err = t.Each(a.Times, last, func(r *Row) (err error) {
		a.Add(r)
		for i := 0; i < len(columns) && err == nil; i++ {
			err = columns[i].Add(r)
		}
		return err
	})
	prices := make([][]float64, len(columns))
	for i := 0; i < len(columns) && err == nil; i++ {
		prices[i], err = columns[i].Values()
	}
	if err == nil {
		err = a.Arrange(func(i, j int) {
			for _, side := range prices {
				Swap(side, i, j)
			}
		}, prices...)
	}
	if err != nil {
		return fail(err)
	}
	a.prices, a.said = prices[0], strings.Join(slices.Concat(t.Doubts, t.Notes), "\n")
	return a
}

// mixtures returns files of several series, by the flag that must be offered for each.
func mixtures(seed uint64, n int) map[string]string {
	random := rand.New(rand.NewPCG(seed, 1))
	a, b, near := walk(random, n, 100), walk(random, n, 104), walk(random, n, 100)
	// pick takes from the other series on the rows that pass a test.
	pick := func(header, own, other string, prices []float64, time func(i int) string, test func(i int) bool) string {
		return fileOf(header, n, func(i int) string {
			if test(i) {
				return fmt.Sprintf("%s,%s,%.2f", time(i), other, prices[i])
			}
			return fmt.Sprintf("%s,%s,%.2f", time(i), own, a[i])
		})
	}
	quoted := func(name string, test func(i int) bool, wider float64) string {
		return fileOf("time,"+name+",bid,ask", n, func(i int) string {
			ask := a[i] + 0.01*float64(1+random.IntN(2))
			if test(i) {
				return fmt.Sprintf("%s,y,%.2f,%.2f", stamp(i), a[i]-wider, ask+wider)
			}
			return fmt.Sprintf("%s,x,%.2f,%.2f", stamp(i), a[i], ask)
		})
	}
	third := func(i int) bool { return i%3 == 2 }
	tail := func(i int) bool { return i >= 2*n/3 }
	again := func(i int) string { return stamp(i % (2 * n / 3)) }
	joined := slices.Clone(near) // starts where the first series ends
	for i := range joined {
		joined[i] += a[2*n/3-1] - near[2*n/3]
	}
	return map[string]string{
		"turns=x": pick("time,turns,price", "x", "y", b, stamp, third),
		"id=11":   pick("time,id,price", "11", "12", b, stamp, func(int) bool { return random.IntN(4) == 0 }),
		"late=x":  pick("time,late,price", "x", "y", b, stamp, func(i int) bool { return i > n-n/5 && i%2 == 0 }),
		"parting=x": fileOf("time,parting,price", n, func(i int) string {
			return fmt.Sprintf("%s,%c,%.2f", stamp(i), "xy"[i%2], a[i]+float64(i%2*(10*i/(9*n))))
		}),
		"wide=x":         quoted("wide", third, 0.01),
		"wider=x":        quoted("wider", tail, 0.05),
		"rare=x":         pick("time,rare,price", "x", "y", b, stamp, func(i int) bool { return i%200 == 99 }),
		"next=x":         pick("time,next,price", "x", "y", b, stamp, tail),
		"again=x":        pick("time,again,price", "x", "y", b, again, tail),
		"joined=x":       pick("time,joined,price", "x", "y", joined, again, tail),
		"near=x":         pick("time,near,price", "x", "y", near, stamp, third),
		"suffix=":        pick("time,suffix,price", "", "B", b, stamp, third),
		"k=102.5":        pick("time,k,price", "102.5", "105.0", b, stamp, third),
		"run=1":          pick("step,run,price", "1", "2", joined, func(i int) string { return fmt.Sprint(i % (2 * n / 3)) }, tail),
		"2=x":            pick("", "x", "y", b, stamp, third),
		"due=2024-03":    pick("time,due,price", "2024-03", "2024-06", b, stamp, third),
		`"the name=X Y"`: pick("time,the name,price", "X Y", "Z", b, stamp, third),
		"code=s0": fileOf("time,code,price", 30*300, func(i int) string {
			return fmt.Sprintf("%s,s%d,%.2f", stamp(i/300), i%300, a[i/300]+float64(i%300*7%50))
		}),
		"place=N": fileOf("time,flag,place,bid,ask", n, func(i int) string {
			if flag := random.IntN(3); i > n/2 && i%3 == 0 {
				return fmt.Sprintf("%s,%d,P,%.2f,%.2f", stamp(i), flag, a[i]-0.02, a[i]+0.03)
			}
			return fmt.Sprintf("%s,%d,N,%.2f,%.2f", stamp(i), random.IntN(3), a[i], a[i]+0.01)
		}),
	}
}

func TestSeveralSeriesAreFound(t *testing.T) {
	for seed := range uint64(5) {
		for where, file := range mixtures(seed, 1500) {
			if got := arrange(file, Options{}); !strings.Contains(got.said+"\n", "--where "+where+"\n") {
				t.Errorf("%s, seed %d: got %q", where, seed, got.said)
			}
			if got := arrange(file, Options{Where: []string{strings.Trim(where, `"`)}}); got.said != "" || len(got.prices) < 30 {
				t.Errorf("with %s, seed %d: %d prices and %q", where, seed, len(got.prices), got.said)
			}
		}
	}
}

func TestStreamsThatAgreeRaiseNoAlarm(t *testing.T) {
	const n = 1500
	for seed := range uint64(5) {
		random := rand.New(rand.NewPCG(seed, 2))
		a := walk(random, n, 100)
		bounce := func(header string, sides [2]string, halfSpread float64) string {
			return fileOf(header, n, func(i int) string {
				side := random.IntN(2)
				return fmt.Sprintf("%s,%s,%.3f", stamp(i), sides[side], a[i]+float64(2*side-1)*halfSpread)
			})
		}
		labelled := func(label func(i int) string) string {
			return fileOf("time,x,price", n, func(i int) string { return fmt.Sprintf("%s,%s,%.2f", stamp(i), label(i), a[i]) })
		}
		for name, file := range map[string]string{
			"side":          bounce("time,x,price", [2]string{"sell", "buy"}, 0.05),
			"named side":    bounce("time,aggressor,price", [2]string{"2", "1"}, 0.05),
			"unknown side":  bounce("time,x,price", [2]string{"v", "k"}, 0.005),
			"condition":     labelled(func(int) string { return []string{"@", "@", "F", "I", ""}[random.IntN(5)] }),
			"in turn":       labelled(func(i int) string { return fmt.Sprint(i % 2) }),
			"phase":         labelled(func(i int) string { return fmt.Sprint(i / 400) }),
			"in cents":      labelled(func(i int) string { return fmt.Sprintf("%.0f", 100*a[i]) }),
			"another price": labelled(func(i int) string { return fmt.Sprintf("%.2f", 0.9*a[i]+0.01*float64(random.IntN(2))) }),
			"uptick":        labelled(func(i int) string { return fmt.Sprint(a[i] > a[max(0, i-1)], "x") }),
			"trading day": fileOf("time,x,price", n, func(i int) string {
				return fmt.Sprintf("%s,day%d,%.2f", stamp(i+i/500*86400), i/500, a[i]+float64(i/500)*3)
			}),
			"quotes": fileOf("time,place,turn,phase,ticks,bid,ask", n, func(i int) string {
				ticks := 1 + random.IntN(3)
				return fmt.Sprintf("%s,%c,%d,%d,%d,%.2f,%.2f", stamp(i), "NPT"[random.IntN(3)], i%2, i/400, ticks, a[i], a[i]+0.01*float64(ticks))
			}),
			"halts": fileOf("time,state,bid,ask", n, func(i int) string {
				if i%10 == 5 {
					return stamp(i) + ",halt,0,9223372036854775807"
				}
				return fmt.Sprintf("%s,open,%.2f,%.2f", stamp(i), a[i], a[i]+0.01)
			}),
			"flicker": fileOf("time,action,bid,ask", n, func(i int) string {
				return fmt.Sprintf("%s,%c,%.2f,%.2f", stamp(i), "CA"[i%2], a[i/20]+0.03*float64(i%2), a[i/20]+0.05)
			}),
		} {
			if got := arrange(file, Options{}); got.said != "" || len(got.prices) != n {
				t.Errorf("%s, seed %d: %q", name, seed, got.said)
			}
		}
	}
}

const threeSeries = "date,name,place,price\n2024-01-02,A,N,1\n2024-01-02,B,N,2\n2024-01-02,C,P,3\n2024-01-03,A,P,4\n"

func TestWhere(t *testing.T) {
	for where, want := range map[string]string{
		"NAME = a":      "[1 4]",
		"2=A;place=P":   "[4]",
		"name=B;name=C": "[2 3]",
		"name":          `--where takes COLUMN=VALUE, such as symbol=XYZ, not "name"`,
		"nom=A":         `there is no column "nom"; pass --where with one of: 1 "date" (2024-01-02), 2 "name" (A)`,
		"name=D":        `no row has "D" in column "name", which holds "A", "B" and "C"`,
		"name=B;3=P":    "no row meets all",
	} {
		got := arrange(threeSeries, Options{Where: strings.Split(where, ";")})
		if !strings.Contains(got.said+fmt.Sprint(got.prices), want) {
			t.Errorf("%s: got %v and %q, want %s", where, got.prices, got.said, want)
		}
	}
}

func TestDatesNoneOnlyWarnsOfSeveralSeries(t *testing.T) {
	file := mixtures(1, 300)["turns=x"]
	if refused, got := arrange(file, Options{}), arrange(file, Options{Dates: "none"}); !refused.failed || got.failed || got.said != refused.said {
		t.Errorf("got %q, and with --dates none %q", refused.said, got.said)
	}
}

// FuzzArrange checks that any table, with any --where, gives rising keys and messages that are safe to show.
func FuzzArrange(f *testing.F) {
	f.Add(threeSeries, "name=A")
	for where, file := range mixtures(1, 90) {
		f.Add(file[:min(len(file), 4000)], "")
		f.Add(file[:min(len(file), 4000)], where)
	}
	for _, c := range clocks {
		f.Add(c.file(walk(rand.New(rand.NewPCG(1, 1)), c.rows, 100)), "")
	}
	f.Fuzz(func(t *testing.T, file, where string) {
		got := arrange(file, Options{Where: strings.Fields(where)})
		if said := strings.ReplaceAll(got.said, "\n", " "); text.Safe(said) != said {
			t.Errorf("%q is not safe to show", said)
		}
		if !got.failed && (len(got.prices) != len(got.Lines) || !slices.IsSorted(got.Keys)) {
			t.Errorf("%d prices on lines %v at times %v", len(got.prices), got.Lines, got.Keys)
		}
	})
}
