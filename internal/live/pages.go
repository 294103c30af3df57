package live

import (
	"slices"

	"bookscope/sim"
	"bookscope/sim/chart"
)

// Page is something that the plot panel can show.
type Page struct {
	Name         string // in a lesson
	Title, About string
	Topic        string // its kind of entry in the menu, if not "plot"
	OfRecord     bool   // it needs a recorded book

	lacks  func(sim.Params) string // says why a model has no such page, if it has none
	work   func(*Session) Work     // renews and returns the task that it needs, besides the long run
	result func(*Session, *chart.Sources) Result
}

// Pages lists them all: one for each chart.Kind, and then the others.
var Pages []*Page

func init() { // since a page may lead to another
	Pages = append(curvePages(),
		impactPage(),
		aftermathPage(),
		mapPage(),
		averagesPage(),
		ladderPage(),
		accountPage(),
		misfitPage(),
	)
}

// PageNamed returns the page of that name, or nil.
func PageNamed(name string) *Page {
	if i := slices.IndexFunc(Pages, func(p *Page) bool { return p.Name == name }); i >= 0 {
		return Pages[i]
	}
	return nil
}

// PageOf returns the page of a kind of plot.
func PageOf(kind chart.Kind) *Page { return Pages[kind] }

// Lacks says why a model with these parameters has no such page, if it has none.
func (p *Page) Lacks(params sim.Params) string {
	if p.lacks == nil {
		return ""
	}
	return p.lacks(params)
}

func (s *Session) lacks(page *Page) string {
	if page.OfRecord && s.Book.Record == nil {
		return "There is no record to compare with. Start with --book FILE."
	}
	return page.Lacks(s.Book.Params)
}

func (s *Session) leaveLackingPage() {
	if s.lacks(s.Page) != "" {
		s.Page = Pages[0]
	}
}

// Show goes to a page, or says why it cannot and reports false.
func (s *Session) Show(page *Page) bool {
	s.Message = s.lacks(page)
	if s.Message == "" {
		s.Page = page
	}
	return s.Page == page
}

// Cycle returns the pages that one key goes round. The others are in the menu.
func (s *Session) Cycle() (pages []*Page) {
	for _, kind := range chart.Kinds(s.Book.Params) {
		pages = append(pages, PageOf(kind))
	}
	if s.Book.Record != nil {
		pages = slices.Insert(pages, 0, PageOf(chart.MidExponent))
		pages = append(pages, slices.DeleteFunc(slices.Clone(Pages), func(p *Page) bool { return !p.OfRecord })...)
		pages = slices.DeleteFunc(pages, func(p *Page) bool { return s.lacks(p) != "" })
	}
	return pages
}

// TurnPage goes round the Cycle.
func (s *Session) TurnPage(dir int) {
	pages := s.Cycle()
	s.Page = pages[max(0, Around(slices.Index(pages, s.Page), dir, len(pages)))]
}

// PageWork returns the task behind the present page, if it has one of its own.
func (s *Session) PageWork() Work {
	if s.Page.work == nil {
		return nil
	}
	return s.Page.work(s)
}
