package views

import (
	"io"
	"math"
	"strconv"
	"testing"

	"github.com/charmbracelet/lipgloss"
	"pgregory.net/rapid"

	"bookscope/sim/chart"
	"bookscope/sim/stats"
)

func TestNumbers(t *testing.T) {
	for got, want := range map[string]string{
		Number(4.448718, 3): "4.45", Number(2.1e8, 2): "2.1e8", Number(1e-6, 3): "1e-6", Number(99999.9, 3): "1e5",
		Number(math.Copysign(0, -1), 3): "0", Grouped(-123456): "-123,456",
		WithError(stats.Estimate{Value: 4.4712, Err: 0.0723}): "4.471 ± 0.072",
		WithError(stats.Estimate{Value: 1.526e9, Err: 4.5e7}): "1.526e9 ± 4.5e7",
	} {
		if got != want {
			t.Errorf("%s, want %s", got, want)
		}
	}
}

func TestAxisLabelsAreExactAndTheDataFit(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		axis, rows := chart.Axis{Log: rapid.Bool().Draw(t, "log")}, rapid.IntRange(2, 100).Draw(t, "rows")
		lo := rapid.Float64Range(-8, 8).Draw(t, "lo")
		r := chart.Range{Lo: lo, Hi: lo + rapid.Float64Range(0.1, 30).Draw(t, "span")}
		s := upward(axis, r, rows)
		if bottom, top := (r.Lo-s.lo)/s.unit, (r.Hi-s.lo)/s.unit; bottom <= -0.5 || top >= float64(rows)-0.5 {
			t.Fatalf("the data take rows %g to %g", bottom, top)
		}
		for _, tick := range s.ticks {
			if v, err := strconv.ParseFloat(tick.label, 64); err != nil || math.Abs(s.place(v)-float64(tick.place)) > 1e-4 {
				t.Fatalf("%s stands at row %d, not %g", tick.label, tick.place, s.place(v))
			}
		}
	})
}

func TestWindowHoldsTheQuotesAndThenHoldsStill(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var w Window
		n := rapid.IntRange(30, 200).Draw(t, "cells")
		for range 20 {
			bid := rapid.Int64Range(-1e12, 1e12).Draw(t, "bid")
			ask := bid + rapid.Int64Range(1, 1e9).Draw(t, "gap")
			w = w.follow(bid, ask, n, n*3/5, n*3/10)
			if w.cellOf(bid) < 0 || w.cellOf(ask) >= n || w != w.follow(bid, ask, n, n*3/5, n*3/10) {
				t.Fatalf("%+v", w)
			}
		}
	})
	w := Window{}.follow(0, 5, 76, 45, 22)
	if w != w.follow(-3, 8, 76, 45, 22) {
		t.Error("a small move shifted the window")
	}
}

func TestWideCharactersKeepTheColumns(t *testing.T) {
	a := newCanvas(NewTheme("mono", false, lipgloss.NewRenderer(io.Discard)), 7, 1)
	a.text(0, 0, "日経\x1b平均", plain)
	a.set(1, 0, 'x', plain)
	a.set(6, 0, '|', plain)
	if got := a.String(); got != " x経平|" {
		t.Errorf("%q", got)
	}
}
