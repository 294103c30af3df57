package cli

import (
	"encoding/csv"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"bookscope/sim/stats"
)

func TestWrongExperimentsAreRefusedAtOnce(t *testing.T) {
	t.Chdir(t.TempDir())
	const sweep = "sweep --steps 1e13 --vary alpha=0:0.4:200 "
	for line, want := range map[string]string{
		"impact --order 0":                              "--order must be a whole number from 1 to 65536,",
		"impact --order 1e9":                            "--order must be",
		"impact --steps 10":                             "--steps must be a whole number from 1000",
		"impact --model bak":                            "choose the exclusion model",
		sweep + "--add peak":                            `as in hurst_16, not "peak"`,
		sweep + "--add hurst_3":                         "power of two",
		sweep + "--add hurst_peak,":                     `not ""`,
		sweep + "-o x.gif":                              ".svg, .png or .pdf",
		sweep + "-o x.csv":                              "standard output",
		sweep + "-o x.svg --shard 1/2":                  "drop --shard",
		sweep + "-o x.svg --vary p=0:1:200":             "at most 16384 points",
		"sweep --vary reach=1:4:4":                      "belongs to model maslov",
		"sweep --model maslov --vary reach=1:4:9":       "whole numbers",
		"sweep --model bak --vary drift=-0.1:0.1:3:log": "above 0",
		"sweep --model bak --vary ticks=auto:9:3":       "numbers at its ends",
	} {
		if r := call(t, "", line); r.code != 2 || r.out != "" || !strings.Contains(r.err, want) {
			t.Errorf("%s: exit %d, %q; want %q", line, r.code, r.err, want)
		}
	}
	if r := call(t, "", sweep+"-o nowhere/x.svg"); r.code != 1 || r.out != "" {
		t.Errorf("a bad path gave exit %d, %q", r.code, r.out)
	}
}

func TestImpactPrintsItsCurvesAndMarksRefills(t *testing.T) {
	d := decode(t, "", "impact --order 10 --steps 4e4")
	if pointAt(d.Curves["impact"], 16).Y != 8 || pointAt(d.Curves["aftermath"], 64).Y != 5 ||
		d.Values["impact_exponent"] != 1 || d.PaperValues["impact_exponent"] != 0.5 || len(d.Warnings) != 0 {
		t.Errorf("got %+v", d)
	}
	r := call(t, "", "impact --preset sparse --steps 1e5")
	if !strings.Contains(r.out, "refills, not the book") || !strings.Contains(r.out, "the paper's ½") || !strings.Contains(r.err, "measures refills") {
		t.Errorf("got %s%s", r.out, r.err)
	}
	if r := call(t, "", "impact --alpha 0.6 --steps 1e4"); !strings.Contains(r.err, "running away") {
		t.Errorf("no alarm in %q", r.err)
	}
}

// sweptColumn returns a column of a sweep.
func sweptColumn(t *testing.T, line, name string) (cells []string) {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(succeed(t, "", line))).ReadAll()
	if err != nil || !slices.Contains(rows[0], name) {
		t.Fatalf("%s: %v, %v", line, err, rows)
	}
	for _, row := range rows[1:] {
		cells = append(cells, row[slices.Index(rows[0], name)])
	}
	return cells
}

func TestAddedColumnsFollowTheUsualOnesAndEqualRun(t *testing.T) {
	const sweep = "sweep --vary p=0.01,0.5 --steps 2e5"
	usual, more := strings.Fields(succeed(t, "", sweep)), strings.Fields(succeed(t, "", sweep+" --add Hurst_Peak,p0 --add hurst_16,hurst_peak"))
	if more[0] != usual[0]+",hurst_peak,hurst_peak_err,hurst_16,hurst_16_err" || !strings.HasPrefix(more[1], usual[1]+",") {
		t.Errorf("got %q", more)
	}
	peaks := sweptColumn(t, sweep+" --add hurst_peak", "hurst_peak")
	got, _ := strconv.ParseFloat(peaks[0], 64)
	if want := decode(t, "", "run --steps 2e5").Values[stats.HurstPeak]; want < 0.7 || math.Abs(got-want) > 1e-8 || peaks[1] != "" {
		t.Errorf("the peaks are %q, and run's is %g", peaks, want)
	}
}

func TestRangesSuitTheParametersOfOtherModels(t *testing.T) {
	for line, want := range map[string]string{
		"--model maslov --vary lifetime=10:100:3:log": "10 32 100",
		"--model bak --vary drift=-0.1:0.2:4":         "-0.1 0 0.1 0.2",
		"--vary model=exclusion,willmann":             "exclusion willmann",
	} {
		name, _, _ := strings.Cut(line[strings.LastIndex(line, " ")+1:], "=")
		if got := strings.Join(sweptColumn(t, "sweep --steps 100 --burn 0 "+line, name), " "); got != want {
			t.Errorf("%s gives %s", line, got)
		}
	}
}

func TestASweepDrawsALineOrAMapAndStillPrintsItsRows(t *testing.T) {
	path := filepath.Join(t.TempDir(), "sweep.svg")
	for line, wants := range map[string][]string{
		"--vary p=0.01,0.1":                                            {"peak of H against p", "highest at p 0.01"},
		"--vary rule=iv,const --add spread_mean":                       {"mean spread against rule", ">const<"},
		"--vary alpha=0.1,0.4,0.9 --vary delta=0.5,0.8 --add p0":       {"p0 against α and δ", "highest at α 0.1, δ 0.8", ">the spread runs away<"},
		"--model maslov --vary limit=0.45,0.5 --vary lifetime=500,900": {"H(32) against limit and lifetime"},
	} {
		line = "sweep --steps 5e4 " + line
		if succeed(t, "", line+" -o "+path) != succeed(t, "", line) {
			t.Errorf("%s: -o changes the rows", line)
		}
		svg, _ := os.ReadFile(path)
		for _, want := range wants {
			if !strings.Contains(string(svg), want) {
				t.Errorf("%s: the picture lacks %q", line, want)
			}
		}
	}
}
