package model

import (
	"fmt"
	"image/color"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/muesli/termenv"

	"bookscope/internal/data/record"
	"bookscope/internal/terminal/cells"
	"bookscope/sim"
	"bookscope/views"
)

// replayed is the history of a record, as a viewer reads it.
type replayed struct {
	screen
	rows        [][]spot
	left, right int     // the first and the last column of the plot
	top, perRow float64 // the price at row 0, and from one row to the next, by the labels
}

// replay shows a file of 1,200 rows at its end, with the history zoomed. At 6 rows a column, they fill it.
func replay(t testing.TB, heading string, row func(i int) string, width, height int, theme *views.Theme) replayed {
	t.Helper()
	text := heading + "\n"
	for i := range 1200 {
		text += row(i) + "\n"
	}
	source, err := record.Read(t.Context(), "made-up.csv", record.Options{Source: strings.NewReader(text)}, nil)
	if err != nil {
		t.Fatal(err)
	}
	s := newScreen(t, sim.Default(), func(o *Options) { o.Record, o.Theme = source, theme })
	s.resize(width, height)
	s.press("J 1200 enter")
	s.focus = views.HistoryPanel
	s.press("z")
	s.sound()

	r := replayed{screen: s, rows: s.spots(views.HistoryPanel), right: width - 3}
	var ys, prices []float64
	for y, row := range r.rows {
		if label := regexp.MustCompile(`^. *(\d+\.\d+) `).FindStringSubmatch(glyphs(row)); label != nil {
			price, _ := strconv.ParseFloat(label[1], 64)
			ys, prices, r.left = append(ys, float64(y)), append(prices, price), len([]rune(label[0]))
		}
	}
	if len(ys) < 2 {
		t.Fatalf("too few prices are labelled:\n%s", s.text())
	}
	r.perRow = (prices[len(ys)-1] - prices[0]) / (ys[len(ys)-1] - ys[0])
	r.top = prices[0] - ys[0]*r.perRow
	return r
}

// rowAt returns the last of the file's rows, from 0, that a column holds.
func (r replayed) rowAt(x int) int { return 1199 - 6*(r.right-x) }

// placeOf returns the row of the screen at which the labels put a price.
func (r replayed) placeOf(price float64) float64 { return (price - r.top) / r.perRow }

// follow walks along the line that enters the plot at a row, and returns the row at which it leaves each column.
func (r replayed) follow(y int) (rows []int) {
	r.t.Helper()
	for x := r.left; x <= r.right; x++ {
		glyph := r.rows[y][x].glyph
		if way := map[string]int{"╯": -1, "╮": 1}[glyph]; way != 0 {
			for y += way; r.rows[y][x].glyph == "│"; {
				y += way
			}
			glyph = map[string]string{"╭-1": "─", "╰1": "─"}[r.rows[y][x].glyph+strconv.Itoa(way)]
		}
		if glyph != "─" && glyph != "━" {
			r.t.Fatalf("a line breaks at column %d, row %d:\n%s", x, y, r.text())
		}
		rows = append(rows, y)
	}
	return rows
}

func stamp(seconds float64) string {
	return time.Date(2021, 3, 1, 10, 0, 0, 0, time.UTC).Add(time.Duration(seconds * 1e9)).Format("2006-01-02 15:04:05.000")
}

// wander returns 1,200 bids and asks, about a price, with spreads up to so many cents.
func wander(price float64, widest int) (bids, asks []float64) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 1200 {
		price += float64(random.IntN(3)-1) / 100
		bids, asks = append(bids, price), append(asks, price+float64(1+random.IntN(widest))/100)
	}
	return bids, asks
}

func TestARecordsQuotesAreTwoUnbrokenLines(t *testing.T) {
	colour, mono := themeFor(termenv.TrueColor), themeFor(termenv.TrueColor).With(views.Look{Theme: "mono"})
	for _, c := range []struct {
		price                 float64
		widest, width, height int
		theme                 *views.Theme
	}{{50, 12, 80, 24, colour}, {50, 1, 160, 48, colour}, {50, 2, 44, 20, mono}, {43210, 12, 80, 24, themeFor(termenv.ANSI)}} {
		bids, asks := wander(c.price, c.widest)
		r := replay(t, "time,bid,ask,bid size,ask size", func(i int) string {
			return fmt.Sprintf("%s,%.2f,%.2f,%d,%d", stamp(float64(i)), bids[i], asks[i], 10+i%7*50, 10+i%11*50)
		}, c.width, c.height, c.theme)
		var entries []int
		for y := 1; y < len(r.rows)-1; y++ {
			if strings.ContainsAny(r.rows[y][r.left].glyph, "─━") {
				entries = append(entries, y)
			}
		}
		if len(entries) != 2 {
			t.Fatalf("lines start in rows %v:\n%s", entries, r.text())
		}
		for side, quotes := range [][]float64{asks, bids} {
			for i, y := range r.follow(entries[side]) {
				// The labels' rows and the line's are rounded, and a line may step a column early.
				x := r.left + i
				now, next := r.placeOf(quotes[r.rowAt(x)]), r.placeOf(quotes[r.rowAt(min(x+1, r.right))])
				if float64(y) < min(now, next)-1.5 || float64(y) > max(now, next)+1.5 {
					t.Fatalf("column %d has row %d for %.2f:\n%s", x, y, quotes[r.rowAt(x)], r.text())
				}
				if c.theme == colour && warmth(r.rows[y][x].fg) != 1-2*side {
					t.Fatalf("column %d has the other side's colour:\n%s", x, r.View())
				}
			}
		}
		_, ask := r.find("ask")
		if _, bid := r.find("bid"); bid <= ask {
			t.Errorf("the lines are misnamed:\n%s", r.text())
		}
	}
}

func TestARecordsTradesAreMarkedBySideAndSize(t *testing.T) {
	sizes := map[int]float64{} // by row; a sale's is negative
	for i, size := range []float64{10, -20, 30, -10, 400, -30, 20, -70, 10, -900, 80, 10} {
		sizes[803+30*i] = size
	}
	price := func(row int) float64 {
		return 20 + float64(row/50%4*3)/100 + map[bool]float64{true: 0.1}[sizes[row] > 0]
	}
	for _, look := range []views.Look{{Theme: "auto"}, {Theme: "mono"}, {Theme: "auto", ASCII: true}} {
		r := replay(t, "time,bid,ask,last,volume", func(i int) string {
			bid, trade := 20+float64(i/50%4*3)/100, ","
			if sizes[i] != 0 {
				trade = fmt.Sprintf("%.2f,%g", price(i), math.Abs(sizes[i]))
			}
			return fmt.Sprintf("%s,%.2f,%.2f,%s", stamp(float64(i)), bid+float64(i%2)/100, bid+0.1, trade)
		}, 80, 30, themeFor(termenv.TrueColor).With(look))
		key := regexp.MustCompile(`(\S) buy +(\S) sell +(\S) (\d+)\+`).FindStringSubmatch(glyphs(r.rows[0]))
		if key == nil || key[1] == key[2] || key[1] == key[3] {
			t.Fatalf("the key does not tell the marks apart:\n%s", r.text())
		}
		large, _ := strconv.ParseFloat(key[4], 64)
		marks := []string{key[1], key[2], key[3], map[string]string{"▲": "▼", "B": "S"}[key[3]]}
		seen := map[string]bool{}
		for x := r.left; x <= r.right-4; x++ { // short of the lines' names
			want, found, row := "", "", r.rowAt(x)
			if size := sizes[row]; size != 0 {
				want = marks[map[bool]int{true: 1}[size < 0]+map[bool]int{true: 2}[math.Abs(size) >= large]]
			}
			for y := 1; y < len(r.rows)-2; y++ {
				if glyph := r.rows[y][x].glyph; slices.Contains(marks, glyph) && math.Abs(float64(y)-r.placeOf(price(row))) <= 1 {
					found += glyph
				} else if slices.Contains(marks, glyph) {
					found += "astray"
				}
			}
			seen[found] = true
			if found != want {
				t.Fatalf("column %d has %q for a trade of %g:\n%s", x, found, sizes[row], r.text())
			}
		}
		if len(seen) != 5 {
			t.Errorf("only %v were seen:\n%s", seen, r.text())
		}
	}
}

// ticks returns the labels of the time axis by the column that they point at.
func (r replayed) ticks() map[int]string {
	axis, ticks := glyphs(r.rows[len(r.rows)-2]), map[int]string{}
	for _, at := range regexp.MustCompile(`└(day )?\S+|(day )?\S+┘`).FindAllStringIndex(axis, -1) {
		label := axis[at[0]:at[1]]
		if rest, starts := strings.CutPrefix(label, "└"); starts {
			ticks[len([]rune(axis[:at[0]]))] = rest
		} else {
			ticks[len([]rune(axis[:at[1]]))-1] = strings.TrimSuffix(label, "┘")
		}
	}
	return ticks
}

func TestARecordsTimeAxisShowsItsClockAtRoundTimes(t *testing.T) {
	bids, asks := wander(50, 3)
	for name, c := range map[string]struct {
		seconds func(i float64) float64
		round   string
	}{
		"steady":    {func(i float64) float64 { return 0.7 * i }, `^\d\d:\d\d(:30)?$`},
		"slowing":   {func(i float64) float64 { return math.Exp(i / 130) }, `^\d\d:\d\d$`},
		"fast":      {func(i float64) float64 { return i / 500 }, `^10:00:0\d(\.\d5?)?$`},
		"overnight": {func(i float64) float64 { return i + 80_000*math.Floor(i/1100) }, `^(\d\d:\d\d|2021-03-02)$`},
	} {
		for _, width := range []int{44, 80} {
			r := replay(t, "time,bid,ask", func(i int) string {
				return fmt.Sprintf("%s,%.2f,%.2f", stamp(c.seconds(float64(i))), bids[i], asks[i])
			}, width, 24, themeFor(termenv.ANSI256))
			if len(r.ticks()) < width/25 || name == "overnight" && !strings.Contains(r.text(), "└2021-03-02") {
				t.Errorf("%s: too few labels:\n%s", name, r.text())
			}
			for x, label := range r.ticks() {
				before, after := stamp(c.seconds(float64(r.rowAt(x-1)))), stamp(c.seconds(float64(r.rowAt(x))))
				full := label + " 00:00:00.000"
				if strings.Contains(label, ":") {
					full = after[:11] + label + "00:00:00.000"[len(label):]
				}
				if !regexp.MustCompile(c.round).MatchString(label) || full <= before || full > after {
					t.Errorf("%s: %s marks the column from %s to %s:\n%s", name, label, before, after, r.text())
				}
			}
		}
	}

	r := replay(t, "bid,ask", func(i int) string { return fmt.Sprintf("%.2f,%.2f", bids[i], asks[i]) }, 80, 24, themeFor(termenv.ANSI256))
	r.shows("└900", "└1,000")
	for x, label := range r.ticks() {
		if step, _ := strconv.Atoi(strings.ReplaceAll(label, ",", "")); (step-1)/6 != r.rowAt(x)/6 {
			t.Errorf("step %d marks the column that ends at %d", step, r.rowAt(x)+1)
		}
	}
}

func TestARecordsHeatIsWhatItsKeySays(t *testing.T) {
	size := func(row, level int) float64 { return []float64{0.05, 0.15, 0.3, 0.7, 2.5}[(row/12+2*level)%5] }
	for profile, shades := range map[termenv.Profile]int{termenv.TrueColor: 4, termenv.ANSI256: 2} {
		heading := "time"
		for level := range 3 {
			heading += strings.ReplaceAll(",bid_px_0N,bid_sz_0N,ask_px_0N,ask_sz_0N", "N", strconv.Itoa(level))
		}
		r := replay(t, heading, func(i int) string {
			row := stamp(float64(i))
			for level := range 3 {
				row += fmt.Sprintf(",%.2f,%g,%.2f,%g", 10-float64(level)/100, size(i, level), 10.01+float64(level)/100, size(i, level+3))
			}
			return row
		}, 80, 24, themeFor(profile))

		// Each swatch has the asks' shade above the bids'.
		border, least := r.rows[len(r.rows)-1], []float64{}
		var swatches [][2]color.Color
		for x, c := range border {
			if c.glyph == "▄" {
				from, _ := strconv.ParseFloat(strings.TrimSuffix(strings.Fields(glyphs(border[x+1:]))[0], "+"), 64)
				swatches, least = append(swatches, [2]color.Color{c.fg, c.bg}), append(least, from)
			}
		}
		if len(swatches) != shades {
			t.Fatalf("%d shades in the key:\n%s", len(swatches), r.text())
		}
		for x := r.left; x <= r.right; x++ {
			for level := range 6 {
				price, want := []float64{10, 9.99, 9.98, 10.01, 10.02, 10.03}[level], size(r.rowAt(x), level)
				shade := slices.IndexFunc(append(least, math.Inf(1)), func(from float64) bool { return from > want }) - 1
				if got := r.rows[int(math.Round(r.placeOf(price)))][x].bg; got != swatches[shade][level/3] {
					t.Fatalf("column %d has %v for %g at %.2f:\n%s", x, got, want, price, r.View())
				}
			}
		}
	}
}

func TestARecordsHistoryFitsAnySizeThroughAJumpOfMillionsOfTicks(t *testing.T) {
	r := replay(t, "time,bid,ask,bid size,ask size,last", func(i int) string {
		bid := 20 + float64(i%9)/100 + 40_000*float64(min(i/300, 1))
		return fmt.Sprintf("%s,%.2f,%.2f,%d,1,%.2f", stamp(float64(i/100)), bid, bid+0.02, 1+i*i*i, bid)
	}, 80, 24, themeFor(termenv.ANSI256))
	for _, row := range []string{"0", "1", "7", "320"} {
		r.press("J " + row + " enter")
		for _, width := range []int{40, 80, 201} {
			for height := 10; height < 28; height += 1 + height/14 {
				r.resize(width, height)
				r.sound()
			}
		}
	}
	r.shows("ask", "bid", "buy")
}

// BenchmarkReplay times the frame of a record at 200×50, with the history zoomed.
func BenchmarkReplay(b *testing.B) {
	bids, asks := wander(50, 12)
	r := replay(b, "time,bid,ask,bid size,ask size,last,volume", func(i int) string {
		trade := map[bool]string{true: fmt.Sprintf("%.2f,%d", bids[i], 1+i%300), false: ","}[i%5 == 0]
		return fmt.Sprintf("%s,%.2f,%.2f,%d,%d,%s", stamp(float64(i)), bids[i], asks[i], 10+i%7*50, 10+i%11*50, trade)
	}, 200, 50, themeFor(termenv.TrueColor))
	grid := cells.NewGrid(200, 50)
	for b.Loop() {
		r.settle()
		r.Draw(grid.Set)
	}
}
