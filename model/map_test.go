package model

import (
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
