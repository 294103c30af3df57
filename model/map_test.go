package model

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"bookscope/sim"
	"bookscope/views"
)

func TestTheMapIsBrighterWhereHIsHigher(t *testing.T) {
	s := inColour(t, "trend")
	s.press("g")
	s.completePage()
	rows := s.spots(views.PlotPanel)
	_, rare := s.find("│ 0.0001")
	_, often := s.find("│    0.1")
	if high, low := rows[rare-1][30].bg, rows[often-1][30].bg; brightness(high) <= brightness(low) {
		t.Errorf("rare reversals have %v, and frequent ones %v", high, low)
	}
}

func TestTheMapTakesYouThere(t *testing.T) {
	s := newScreen(t, sim.Default())
	s.press("g")
	s.completePage()
	s.shows("[●]", "runs away")
	survey := s.live.Survey
	s.press("left up enter")
	if p := s.live.Book.Params; p.Alpha >= 0.44 || p.P <= 0.0022 || s.live.Survey != survey {
		t.Errorf("left and up led to α %g, p %g, or began a new map", p.Alpha, p.P)
	}
	s.shows("Now at", "[●]")
	x, y := s.find("│ 0.0001")
	if s.click(x+20, y); s.live.Book.Params.P != 0.0001 {
		t.Errorf("a click beside p = 0.0001 led to %g", s.live.Book.Params.P)
	}
	s.choose("colour spread")
	s.shows("Mean spread against α and p")
}

func TestTheMapHasRoundTicksAKeyToItsColoursAndItsHighestPoint(t *testing.T) {
	s := inColour(t, "trend")
	s.press("g")
	s.completePage()
	m, rows := s.live.Survey.Value, s.spots(views.PlotPanel)
	_, top := s.find("╭ ")
	_, keyRow := s.find("▲ highest")
	key, axis := rows[keyRow-top], rows[keyRow-top-1]

	var labels []string
	for _, row := range rows[2 : keyRow-top-1] {
		labels = append(labels, strings.Fields(glyphs(row[1:11]))...)
	}
	labels = append(labels, strings.Fields(glyphs(axis))...)
	labels = slices.DeleteFunc(labels, func(s string) bool { return !strings.ContainsAny(s, "0123456789") })
	if uneven := func(s string) bool { return len(strings.Trim(s, "0.")) > 1 }; len(labels) < 7 || slices.ContainsFunc(labels, uneven) {
		t.Errorf("the ticks are %v", labels)
	}

	scale, words := m.Scale(), strings.Fields(glyphs(key[1:]))
	ramp := slices.DeleteFunc(slices.Clone(key), func(c spot) bool { return c.bg == nil })
	middle := ramp[4 : len(ramp)-4]
	if fmt.Sprint(words[:3]) != fmt.Sprint([]float64{scale.Lo, scale.Mid, scale.Hi}) || strings.TrimSpace(glyphs(middle)) != words[1] {
		t.Errorf("the key reads %v for %+v", words, scale)
	}

	var highest, marked []float64
	var mark [2]int
	for y, row := range rows[:keyRow-top] {
		for x, c := range row {
			hit := s.frame.Hit(x, top+y)
			if cell := m.At(hit.Column, hit.Row); hit.Target == views.OnMap && cell.HasValue() {
				if by := brightness(c.bg) - brightness(middle[0].bg); by*(cell.Value-scale.Mid) < 0 {
					t.Fatalf("%g is on the wrong side of the middle colour, which is %g", cell.Value, scale.Mid)
				}
				highest = append(highest, cell.Value)
				if c.glyph == "▲" {
					marked, mark = append(marked, cell.Value), [2]int{x, top + y}
				}
			}
		}
	}
	if len(marked) != 1 || marked[0] != slices.Max(highest) {
		t.Errorf("%v is marked, and the highest is %g:\n%s", marked, slices.Max(highest), s.text())
	}
	s.click(mark[0], mark[1])
	s.shows("▲ highest, and now")
}
