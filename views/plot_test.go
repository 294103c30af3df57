package views

import (
	"io"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/lipgloss"

	"bookscope/internal/text"
	"bookscope/sim/chart"
	"bookscope/sim/stats"
)

// rowsOf draws a plot with no colours.
func rowsOf(p *chart.Plot, look Look, width, height int) (rows [][]rune) {
	look.Theme = "mono"
	for line := range strings.SplitSeq(Plot(p, NewTheme("mono", false, lipgloss.NewRenderer(io.Discard)).With(look), width, height), "\n") {
		rows = append(rows, []rune(line))
	}
	return rows
}

// columnOf finds the middle of a label on the x axis.
func columnOf(rows [][]rune, label string) int {
	before, _, _ := strings.Cut(string(rows[len(rows)-2]), " "+label+" ")
	return len([]rune(before)) + 1 + (len(label)-1)/2
}

// rowOf finds a label on the y axis.
func rowOf(rows [][]rune, label string) int {
	return slices.IndexFunc(rows, func(row []rune) bool { return strings.Contains(string(row), " "+label+"┤") })
}

func TestACurvePassesThroughItsLabels(t *testing.T) {
	p := chart.Plot{X: chart.Axis{Label: "x", Log: true}, Y: chart.Axis{Log: true}}
	p.Add(chart.Series{Role: chart.Long, Points: stats.Curve{{X: 1, Y: 1}, {X: 10, Y: 100}, {X: 100, Y: 10}, {X: 1e3, Y: 1e3}, {X: 1e4, Y: 1e4}}})
	for _, look := range []Look{{}, {Lines: true}} {
		rows := rowsOf(&p, look, 70, 20)
		for x, y := range map[string]string{"1": "1", "10": "100", "100": "10", "1e3": "1e3"} {
			glyph := rows[rowOf(rows, y)][columnOf(rows, x)]
			if text.IsBraille(glyph) == look.Lines || look.Lines && !strings.ContainsRune("─╭╮╰╯", glyph) {
				t.Errorf("%+v: %q at (%s, %s)", look, glyph, x, y)
			}
		}
	}
}

func TestAnAreaShowsHInEighthsOfARow(t *testing.T) {
	for eighths := 1; eighths <= 24; eighths++ {
		h, p := 0.5+float64(eighths)/48, chart.Exponent.Frame()
		p.Caption = ""
		p.Add(chart.Series{Role: chart.Long, Points: stats.Curve{{X: 1, Y: h}, {X: 100, Y: h}}})
		rows, filled := rowsOf(&p, Look{}, 40, 6), 0
		for _, row := range rows[1:4] {
			if glyph := row[columnOf(rows, "10")]; glyph >= '▁' && glyph <= '█' {
				filled += int(glyph-'▁') + 1
			}
		}
		if filled != eighths {
			t.Errorf("H = %.3f fills %d eighths of three rows, not %d", h, filled, eighths)
		}
	}
}

func TestAnAreaHangsBelowOneHalf(t *testing.T) {
	p := chart.Exponent.Frame()
	p.Caption = ""
	p.Add(chart.Series{Role: chart.Long, Points: stats.Curve{{X: 1, Y: 0.2}, {X: 10, Y: 0.2}, {X: 100, Y: 0.9}, {X: 1e3, Y: 0.9}}})
	rows := rowsOf(&p, Look{}, 60, 14)
	level := slices.IndexFunc(rows, func(row []rune) bool { return strings.Contains(string(row), "½▁") })
	low, high := columnOf(rows, "10")-2, columnOf(rows, "100")+2
	if got := string([]rune{rows[level][low], rows[level+1][low], rows[level][high], rows[level+1][high]}); got != " ██ " {
		t.Errorf("above and below ½, for H = 0.2 and then 0.9: %q", got)
	}
}

func TestNamesCoverNoData(t *testing.T) {
	dots := func(named bool, width, height int) (count int, s string) {
		p := chart.Plot{X: chart.Axis{Log: true}, Y: chart.Axis{Log: true}}
		for i, role := range []chart.Role{chart.Long, chart.Exact, chart.Real} {
			label := map[bool]string{true: []string{"first", "second", "third"}[i]}[named]
			p.Add(chart.Series{Label: label, Role: role, Points: stats.Curve{{X: 1, Y: 1}, {X: 1e4, Y: math.Pow10(2 + 2*i)}}})
		}
		for _, row := range rowsOf(&p, Look{}, width, height) {
			count, s = count+len(slices.DeleteFunc(slices.Clone(row), func(r rune) bool { return !text.IsBraille(r) })), s+string(row)+"\n"
		}
		return count, s
	}
	for _, size := range [][2]int{{42, 12}, {80, 20}, {160, 44}} {
		bare, _ := dots(false, size[0], size[1])
		named, text := dots(true, size[0], size[1])
		if named < bare || !strings.Contains(text, "first") || !strings.Contains(text, "second") || !strings.Contains(text, "third") {
			t.Errorf("%d cells of curve, of %d:\n%s", named, bare, text)
		}
	}
}
