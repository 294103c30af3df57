package live

import (
	"cmp"

	"bookscope/sim"
	"bookscope/sim/chart"
)

// Stage is a setup that a lesson asks for.
type Stage struct {
	Params sim.Params
	Seed   uint64
	Speed  int64
	Paused bool
	Size   int64
	Bought int64 // by the user, as the scene opens
	Page   *Page
	Hidden [chart.Paper + 1]bool
	Beside []Run // whose curves are pinned
}

// Run names a long run.
type Run struct {
	Params sim.Params
	Seed   uint64
}

type besideRun struct {
	Run
	*Task[LongRun]
}

// Stage sets a scene up from scratch. The first puts the user's own setup aside.
func (s *Session) Stage(scene Stage) {
	if s.own == nil {
		s.own = new(s.Setup)
	}
	s.setBeside(scene.Beside)
	s.Setup = Setup{Speed: scene.Speed, Paused: scene.Paused, Page: scene.Page, Size: scene.Size, Hidden: scene.Hidden}
	s.open(scene.Params, scene.Seed)
	if scene.Bought > 0 {
		s.send(marketOrder{sim.Asks, scene.Bought})
	}
}

// Unstage brings the user's own setup back.
func (s *Session) Unstage() {
	s.setBeside(nil)
	s.Setup, s.own = *s.own, nil
	s.adopt(s.Book)
}

func (s *Session) setBeside(runs []Run) {
	for _, old := range s.beside {
		old.cancel()
	}
	s.beside = nil
	for _, run := range runs {
		s.beside = append(s.beside, besideRun{run, newLongRun(run.Params, run.Seed, s.Repeatable)})
	}
}

// Own returns the user's setup, even during a lesson.
func (s *Session) Own() *Setup { return cmp.Or(s.own, &s.Setup) }
