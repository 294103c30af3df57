package cli

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"bookscope/sim/lab"
	"bookscope/sim/stats"
)

type result struct {
	code     int
	out, err string
}

func call(t *testing.T, stdin, line string) result {
	t.Helper()
	t.Setenv("LC_ALL", "C.UTF-8")
	var out, err bytes.Buffer
	code := Main(t.Context(), strings.Fields(line), strings.NewReader(stdin), &out, &err)
	return result{code, out.String(), err.String()}
}

func succeed(t *testing.T, stdin, line string) string {
	t.Helper()
	r := call(t, stdin, line)
	if r.code != 0 {
		t.Fatalf("%s: exit %d: %s", line, r.code, r.err)
	}
	return r.out
}

func decode(t *testing.T, stdin, line string) document {
	t.Helper()
	var d document
	if err := json.Unmarshal([]byte(succeed(t, stdin, line+" --json")), &d); err != nil || d.Format != 1 || d.Warnings == nil {
		t.Fatalf("%s: %v, format %d, warnings %v", line, err, d.Format, d.Warnings)
	}
	return d
}

func pointAt(curve []point, x float64) point {
	if i := slices.IndexFunc(curve, func(p point) bool { return p.X == x }); i >= 0 {
		return curve[i]
	}
	return point{Y: math.NaN(), Err: new(float64)}
}

func TestWrongCallsGetOneLineAndExit2(t *testing.T) {
	for line, want := range map[string]string{
		"":                                 "use bookscope run",
		"--alpha 2":                        "--alpha must be a number from 0 to 1, not 2",
		"run --p NaN":                      "--p must be a number from 0 to 1",
		"run --delta -0.1":                 "--delta must be",
		"run --rule vi":                    "--rule must be const, i, ii, iii, iv or v",
		"run --rule 3 --alpha1 0.5":        "--alpha1 must be from 0 to 0.44",
		"run --preset sparse --alpha 0.05": "as in preset sparse",
		"run --preset nope":                "--preset must be one of trend, sparse",
		"run --steps 0":                    "--steps must be a whole number from 1 to 1e13",
		"run --steps 1.5":                  "--steps must be",
		"run --runs inf":                   "--runs must be",
		"run --seed -1":                    "--seed must be a whole number",
		"run --json=maybe":                 "--json must be true or false",
		"run --wall=maybe":                 "--wall must be false or true",
		"run --activity-tail 3":            "unless events is poisson",
		"run --bogus":                      "--bogus; see bookscope run --help",
		"run --config nowhere.toml":        "cannot read nowhere.toml",
		"run --series - --json":            "give --series a file",
		"walk":                             `unknown command "walk"`,
		"--theme pink":                     "--theme must be one of auto, dark, light, mono",
		"--speed 0":                        "--speed must be max or",
		"figure 7":                         "from 1 to 6, or all",
		"run --model bak --alpha 0.2":      "--alpha belongs to model exclusion, not bak",
		"run --ticks 51":                   "--ticks belongs to model bak or willmann, not exclusion",
		"run --preset maslov --reach 0.5":  "--reach must be a whole number from 1 to 1000",
		"figure 1 -o x.gif":                ".svg, .png, .pdf or .csv",
		"figure all -o x.svg":              "needs a folder",
		"sweep":                            "needs --vary",
		"sweep --vary beta=0:1:2":          "the name must be one of rule, alpha",
		"sweep --vary alpha=0:2:3":         "--vary: alpha must be a number from 0 to 1, not 2",
		"sweep --vary p=0:1:3:log":         "above 0",
		"sweep --vary p=0:1:1e9":           "a million",
		"sweep --vary p=0:1:1001 --vary c0=0:1:1000": "more than a million",
		"sweep --vary p=0:1:2 --vary p=0:1:2":        "two different ones",
		"sweep --vary p=0:1:2 --shard 3/2":           "--shard must be K/N",
		"figure 2 -o f.svg --format png":             "--format is for",
		"sweep --vary p=0:1:2 --p 0.1":               "both given and varied",
		"prices":                                     "one FILE",
		"prices - --dates ymd":                       "--dates",
	} {
		if r := call(t, "", line); r.code != 2 || r.out != "" || strings.Count(r.err, "\n") != 1 || !strings.Contains(r.err, want) {
			t.Errorf("%q: %+v, want %q", line, r, want)
		}
	}
}

// The keys are a promise, so this spells them out rather than use the Go types.
func TestRunJSON(t *testing.T) {
	out := succeed(t, "", "run --steps 1e5 --runs 2 --p 0.001 --json")
	for _, key := range []string{
		`{"format":1,"params":{"alpha":0.44,`, `"rule":"iv"`, `"seed":1,"steps":100000,"runs":2,`, `"values":{"crosses":`, `"flips":`,
		`"p0":`, `"refills":0,`, `"spread_mean":`, `"spread_square":`, `"trades":`, `"curves":{"autocorrelation":[{"x":1,"y":`, `"err":`,
		`"excursion":`, `"hurst":`, `"msd_last":`, `"msd_mid":`, `"returns":`, `"returns_mid":`, `"spread":`, `"trend":`,
		`"paper":{`, `"msd_last":[{"x":1,"y":0.387`, `"exact":{`, `"warnings":[]`,
	} {
		if !strings.Contains(out, key) {
			t.Errorf("no %s", key)
		}
	}
	if strings.Contains(out, `"orders"`) || strings.Contains(out, `"depth"`) || strings.Contains(out, `"alpha1"`) {
		t.Error("something that does not apply is there")
	}
	if out != succeed(t, "", "run --steps 1e5 --runs 2 --p 0.001 --json --seed 1") {
		t.Error("the same seed gave another result")
	}
	d := decode(t, "", "run --preset figure6 --steps 1e5")
	if d.Values[stats.Orders] < 50 || d.Values[stats.DepthSlope] > -0.5 || !(pointAt(d.Curves[stats.Depth], 1024).Y > 0) || d.Exact != nil {
		t.Errorf("figure6: %v", d.Values)
	}
	if d = decode(t, "", "run --alpha 0.6 --steps 1e5"); !strings.Contains(strings.Join(d.Warnings, ""), "running away") {
		t.Errorf("warnings: %q", d.Warnings)
	}
}

// Encoding fails on NaN and Inf, so success shows that there are none.
func TestJSONAtTheCornersOfTheRanges(t *testing.T) {
	for i := range 6 * 8 {
		rates := fmt.Sprintf(" --rule %d --alpha %d --delta %d --p %d", i%6, i/6&1, i/12&1, i/24&1)
		decode(t, "", "theory"+rates)
		for _, more := range []string{"--steps 1", "--bulk 0 --eta 1", "--bulk 1 --eta 1e-6 --c1 20 --c0 1e4", "--events poisson --activity-tail 2.01 --wall"} {
			decode(t, "", "run --steps 2000 --burn 0"+rates+" "+more)
		}
	}
	decode(t, "", "theory --alpha 0 --delta 1e-300 --p 1e-300")
}

func TestLaterSettingsWin(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("s.toml", []byte("format = 1\nseed = 5\nalpha = 0.15\ndelta = 0.3\n\nc1 = 30\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	d := decode(t, "", "run --steps 10 --delta 0.4 --c1 1 --config s.toml --preset sparse")
	if got := fmt.Sprintf("%s %s %s %d", d.Params["eta"], d.Params["alpha"], d.Params["delta"], *d.Seed); got != "0.01 0.15 0.4 5" {
		t.Errorf("got %s", got)
	}
	if r := call(t, "", "run --config s.toml"); r.code != 2 || !strings.Contains(r.err, "s.toml:6: c1 must be") {
		t.Errorf("%+v", r)
	}
}

func TestCommandLineGivesTheSameParameters(t *testing.T) {
	for _, preset := range lab.Presets() {
		line := strings.Replace(commandLine(preset.Params, 9), "bookscope", "run", 1)
		if succeed(t, "", line+" --steps 500 --plot spread") != succeed(t, "", "run --seed 9 --steps 500 --plot spread --preset "+preset.Name) {
			t.Errorf("%s is not %s", line, preset.Name)
		}
	}
}

func TestSummariesAndASCII(t *testing.T) {
	for line, want := range map[string]string{
		"run --steps 1e5": "4.44872", "theory --p 0.001": "0.210403", "theory --plot spread": "probability", "presets": "figure6",
		"--help": "Examples:", "--version": "bookscope 0.", "completion bash": "bookscope", "figure 5 --steps 100": "Figure 5",
	} {
		if out := succeed(t, "", line+" --ascii"); !strings.Contains(out, want) || strings.ContainsFunc(out, func(r rune) bool { return r > 127 }) {
			t.Errorf("%s:\n%s", line, out)
		}
	}
}

func TestSweepShardsAndRowsEqualRun(t *testing.T) {
	const sweep = "sweep --vary rule=iii,iv --vary alpha=0.1:0.3:3 --steps 2e4 --runs 2"
	whole := succeed(t, "", sweep)
	header, _, _ := strings.Cut(whole, "\n")
	joined := header + "\n"
	for k := range 4 {
		joined += strings.TrimPrefix(succeed(t, "", fmt.Sprintf("%s --shard %d/4", sweep, k+1)), header+"\n")
	}
	rows, err := csv.NewReader(strings.NewReader(whole)).ReadAll()
	if err != nil || joined != whole || len(rows) != 7 {
		t.Fatalf("%v:\n%s\n%s", err, whole, joined)
	}
	want := fmt.Sprintf("%.9g", decode(t, "", "run --alpha 0.2 --steps 2e4 --runs 2").Values[stats.SpreadMean])
	if row := rows[5]; row[0] != "iv" || row[1] != "0.2" || row[slices.Index(rows[0], "spread_mean")] != want {
		t.Errorf("%v, want a mean spread of %s", row, want)
	}
}

func TestDoubtfulResultsAreWarnedOf(t *testing.T) {
	for line, want := range map[string]string{
		"sweep --vary alpha=0.2,0.499 --steps 2e4":                 "In 1 of 2 rows --steps is too few",
		"sweep --vary alpha=0.2,0.6 --steps 2e4":                   "In 1 of 2 rows the spread runs away",
		"sweep --vary p=0.1,0.2 --rule const --steps 10":           "p has no effect",
		"sweep --vary alpha1=auto --rule 3 --alpha 0.05 --steps 9": "too few",
		"run --alpha 0.49999 --steps 10":                           "too close to δ",
		"run --alpha1 0.2 --steps 10":                              "--alpha1 has no effect",
		"run --plot depth --steps 10":                              "raise η",
	} {
		if r := call(t, "", line); r.code != 0 || !strings.Contains(r.err+r.out, want) {
			t.Errorf("%s: %+v, want %q", line, r, want)
		}
	}
}

func TestFigureFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "", "figure all --steps 2000 -o all --format csv")
	if names, _ := filepath.Glob("all/*"); len(names) != lab.Figures {
		t.Errorf("wrote %v", names)
	}
	for name, start := range map[string]string{"f.svg": "<?xml", "f.PNG": "\x89PNG", "f.pdf": "%PDF", "f.csv": "curve,series,x,y,err"} {
		succeed(t, "", "figure 4 --steps 1e4 -o "+name)
		if data, _ := os.ReadFile(name); !bytes.HasPrefix(data, []byte(start)) || len(data) < 1000 {
			t.Errorf("%s has %d bytes", name, len(data))
		}
	}
}

func TestVerifyTableFailsOnAMiss(t *testing.T) {
	var out bytes.Buffer
	a, one, low := &app{}, 1.0, 0.5
	a.stdout = &stream{to: &out, ascii: &a.ascii}
	good := lab.Check{Case: "case", Claim: "good", Measured: stats.Estimate{Value: 1, Err: 0.001}, Exact: &one, Paper: &low}
	if err := a.printChecks([]lab.Check{good}); err != nil || !strings.Contains(out.String(), "pass; paper -50%") {
		t.Errorf("%v\n%s", err, &out)
	}
	good.Exact = &low
	if err := a.printChecks([]lab.Check{good}); err == nil || !strings.Contains(out.String(), "FAIL") {
		t.Errorf("%v\n%s", err, &out)
	}
}

func walk(n int) string {
	var text strings.Builder
	random, x := rand.New(rand.NewPCG(3, 4)), 0.0
	for range n {
		x += 0.01 * random.NormFloat64()
		fmt.Fprintf(&text, "%.6f\n", 100*math.Exp(x))
	}
	return text.String()
}

func TestPricesOfARandomWalk(t *testing.T) {
	d := decode(t, walk(5000), "prices -")
	if d.Values["points"] != 5000 || d.Source.Scale != "log" || len(d.Curves[stats.Hurst]) != 9 {
		t.Fatalf("%+v", d)
	}
	// Both within three standard errors.
	if p := pointAt(d.Curves[stats.MSDLast], 1); !(math.Abs(p.Y-1e-4) < 3**p.Err) {
		t.Errorf("msd(1) = %g ± %g, want 1e-4", p.Y, *p.Err)
	}
	for _, p := range d.Curves[stats.Hurst] {
		if math.Abs(p.Y-0.5) > 3**p.Err {
			t.Errorf("H(%g) = %g ± %g", p.X, p.Y, *p.Err)
		}
	}
	const verdict = "The record cannot tell whether the price trends" // in so short a walk, and the same over the plot
	out := succeed(t, walk(5000), "prices -")
	if !strings.Contains(out, verdict+": H is") || !strings.Contains(out, verdict+". Model: H peaks") ||
		!strings.Contains(out, "standard input, scaled") || !strings.Contains(out, "0 rows skipped") {
		t.Error(out)
	}
}

func TestPricesThatCannotBeMeasured(t *testing.T) {
	for input, want := range map[string]string{
		walk(99): "at least 100", strings.Repeat("5\n", 200): "constant", strings.Repeat("1e200\n-1e200\n", 100): "too large",
	} {
		if r := call(t, input, "prices -"); r.code != 1 || !strings.Contains(r.err, want) {
			t.Errorf("%+v, want %q", r, want)
		}
	}
}

func TestSeriesReadsBackIn(t *testing.T) {
	t.Chdir(t.TempDir())
	run := decode(t, "", "run --steps 2e4 --burn 0 --series s.csv")
	read := decode(t, "", "prices s.csv")
	if read.Source.Scale != "plain" || len(read.Warnings) != 1 || read.Values["points"] != 2e4 {
		t.Errorf("%+v, %q", read.Source, read.Warnings)
	}
	if a, b := pointAt(run.Curves[stats.MSDLast], 4).Y, pointAt(read.Curves[stats.MSDLast], 4).Y; a != b {
		t.Errorf("msd(4) is %g in the run and %g read back", a, b)
	}
}
