package live

import (
	"bookscope/sim/chart"
	"bookscope/sim/lab"
)

// curvePages returns a page for each kind of plot that can be made of a run.
func curvePages() (pages []*Page) {
	for kind := chart.Kind(0); kind.Name() != ""; kind++ {
		pages = append(pages, &Page{
			Name: kind.Name(), Title: kind.Frame().Title, About: kind.Frame().Caption, lacks: kind.Lacks,
			result: func(s *Session, known *chart.Sources) Result {
				plot := known.Plot(kind)
				if kind <= chart.Autocorrelation && lab.FewEvents(known.Params, known.Long) != "" {
					plot.Note = "rare jumps: errors may be too small"
				}
				if s.Alone() { // these would be of the model
					plot.Mark, plot.Note = chart.Mark{}, ""
				}
				r := s.ofLongRun()
				r.Plot = &plot
				return r
			},
		})
	}
	scanned(pages[chart.C1AgainstP])
	return pages
}

// scanned has a page rest on a run for each p, and not on the long run.
func scanned(page *Page) {
	plot := page.result
	page.work = func(s *Session) Work {
		if s.Book.Params.Traits().Trend == "" {
			return nil
		}
		return s.background().Scan
	}
	page.result = func(s *Session, known *chart.Sources) Result {
		r := plot(s, known)
		r.Progress, r.Unfinished = "", false
		if scan := page.work(s); scan != nil && !scan.Final() {
			r.Progress, r.Unfinished = "a run for each p …", true
		}
		return r
	}
}
