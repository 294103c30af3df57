package cli

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os"
	"runtime"
	"strings"
	"testing"

	"bookscope/sim/stats"
)

// walkFile is 300 prices under a header, of which the one on line 102 is multiplied by spike.
func walkFile(header string, spike float64) string {
	random, price, text := rand.New(rand.NewPCG(1, 2)), 100.0, header+"\n"
	for i := range 300 {
		price += random.NormFloat64()
		text += fmt.Sprintf("%d,%.2f\n", i, price*map[bool]float64{true: spike, false: 1}[i == 100])
	}
	return text
}

func TestDoubtsReachStderrAndJSON(t *testing.T) {
	spiked := walkFile("step,close", 100)
	r, d := call(t, spiked, "prices - --json"), decode(t, spiked, "prices -")
	if len(d.Warnings) != 1 || !strings.Contains(d.Warnings[0], "line 102") || !strings.Contains(r.err, "warning: "+d.Warnings[0]) {
		t.Errorf("got %q and %q", d.Warnings, r.err)
	}
	// H(1) of 300 steps has an error of 0.04.
	if h := decode(t, spiked, "prices - --drop-jumps").Curves[stats.Hurst][0].Y; h < 0.38 || h > 0.62 {
		t.Errorf("without the spike H(1) is %g", h)
	}
	if d := decode(t, walkFile("step,close", 1), "prices -"); len(d.Warnings) > 0 {
		t.Errorf("a clean file gets %q", d.Warnings)
	}
}

func TestMachineOutputAndPathsAreNotFolded(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, name := range []string{"Preço", "a▀b"} {
		if d := decode(t, walkFile("step,"+name, 1), "prices - --ascii"); d.Source.Column != name {
			t.Errorf("%s became %s", name, d.Source.Column)
		}
	}
	if r := call(t, "", "prices --ascii résumé/été.csv"); !strings.Contains(r.err, "résumé/été.csv") {
		t.Errorf("got %q", r.err)
	}
}

func TestUsersTextStaysText(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("other systems refuse such names")
	}
	t.Chdir(t.TempDir())
	const odd = "a\x1b[2J\xff"
	for name, text := range map[string]string{
		odd + ".csv": walkFile("step,\x1b[2Jclose", 1), odd + ".txt": quoteFileOf(t), odd + ".toml": `"\u001b[2J" = 1`,
	} {
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for _, line := range []string{"prices X.csv", "prices X", "book X.txt", "book X.csv", "run --config X.toml", "run --steps 9 --series X/a", "run --X", "X"} {
		r := call(t, "", strings.ReplaceAll(line, "X", odd))
		if all := r.out + r.err; strings.Contains(all, "\x1b") || strings.Contains(all, "\xff") || !strings.Contains(all, `a\x1b[2J`) {
			t.Errorf("%s: %q", line, all)
		}
	}
}

func quoteFileOf(t *testing.T) string {
	t.Helper()
	return succeed(t, "", "run --steps 5000 --series -")
}

func TestBookOfOwnSeriesAgreesWithRun(t *testing.T) {
	series := quoteFileOf(t)
	book, run := decode(t, series, "book -"), decode(t, "", "run --steps 5000")
	got, _ := json.Marshal(book.Curves[stats.MSDMid])
	want, _ := json.Marshal(run.Curves[stats.MSDMid])
	if !bytes.Equal(got, want) || book.Values[stats.SpreadMean] != run.Values[stats.SpreadMean] || book.Source.Tick != 1 || book.Steps != 5000 {
		t.Errorf("got %s and %v from %+v, want %s and %v", got, book.Values, book.Source, want, run.Values)
	}
	if out := succeed(t, series, "book - --tick 0.5"); !strings.Contains(out, "5,000 rows, 1 level, tick 0.5") || !strings.Contains(out, "H of the mid") {
		t.Errorf("got %s", out)
	}
	for line, code := range map[string]int{"book": 2, "book - --tick 0": 2, "book - --every 1": 2, "book - --dates x": 2, "book - --every 1s": 1, "book missing.csv": 1} {
		if r := call(t, series, line); r.code != code || r.out != "" {
			t.Errorf("%s: exit %d, %q", line, r.code, r.err)
		}
	}
}
