package chart

import (
	"cmp"

	"bookscope/sim"
	"bookscope/sim/stats"
)

// Kind is one of the plots that can be made of a run.
type Kind int

// The kinds, in the order in which the screen goes through them.
const (
	HurstPlot Kind = iota
	Exponent
	MidPrice
	Autocorrelation
	C1AgainstP
	SpreadLaw
	ExcursionLaw
	TrendLaw
	ReturnLaw
	MidReturnLaw
	DepthProfile
	ActivityMemory
	Distance // √⟨Δprice²⟩ on plain axes, as a way into the Hurst plot. Kinds leaves out this one and the later ones.
	MidExponent
	kindCount
)

// kinds has a row for each Kind. It is filled in at start-up, since plots refer to each other.
var kinds [kindCount]kind

func init() {
	kinds = [kindCount]kind{
		HurstPlot:       hurstPlot(),
		Exponent:        exponentPlot(),
		MidPrice:        midPricePlot(),
		Autocorrelation: autocorrelationPlot(),
		C1AgainstP:      c1Plot(),
		SpreadLaw:       spreadPlot(),
		ExcursionLaw:    excursionPlot(),
		TrendLaw:        trendPlot(),
		ReturnLaw:       returnPlot(),
		MidReturnLaw:    midReturnPlot(),
		DepthProfile:    depthPlot(),
		ActivityMemory:  activityPlot(),
		Distance:        distancePlot(),
		MidExponent:     midExponentPlot(),
	}
}

// kind is all that sets one plot apart. It needs a name, a frame and read.
type kind struct {
	name  string // in a lesson
	frame Plot   // its words and axes; Name is also its curve's
	read  func(*Sources, Role, stats.Report) Reading

	applies func(sim.Params) bool
	needs   string // what to do where it does not apply

	of     func(stats.Report) stats.Curve                 // a curve that no report holds as it is
	axes   func(*Sources, *Plot)                          // suits them to the data
	trim   func(*Sources, Series) stats.Curve             // in place of withinHorizon
	theory func(s *Sources, exact, paper Series) []Series // in place of just those two
	prices func(*Sources) Series                          // of real prices, which have no ticks
	guide  func(best stats.Curve) Series                  // a line to compare with
	mark   func(*Sources) Mark                            // where there is a trend
	note   func(*Sources) string                          // in place of theoryNote
	finish func(*Sources, *Plot)

	checks       stats.Name // against exact theory, in place of its own curve
	skipsNoisy   bool       // points, in that check
	readsReal    bool       // the reading tells of real data too
	ofTrend      bool       // so constant rates leave it empty
	alwaysSteady bool       // even while the spread runs away
	comesLate    bool       // after the long run's first results
}

func isExclusion(p sim.Params) bool { return p.Model == sim.Exclusion }
func hasQuotes(p sim.Params) bool   { return !p.Traits().NoQuotes }

// Kinds returns the plots on offer for these parameters.
func Kinds(p sim.Params) []Kind {
	var offered []Kind
	for k := range kindCount {
		if k < Distance && k.Lacks(p) == "" {
			offered = append(offered, k)
		}
	}
	return offered
}

// Name returns the kind's name in a lesson, or "" beyond the last kind.
func (k Kind) Name() string {
	if k < 0 || k >= kindCount {
		return ""
	}
	return kinds[k].name
}

// Lacks says why a model with these parameters has no such plot, if it has none.
func (k Kind) Lacks(p sim.Params) string {
	if applies := kinds[k].applies; applies == nil || applies(p) {
		return ""
	}
	return cmp.Or(kinds[k].needs, "The model "+p.Model.String()+" has no such plot.")
}

// Frame returns the kind's plot with no series in it.
func (k Kind) Frame() Plot { return kinds[k].frame }

func (k Kind) curve() stats.Name { return stats.Name(kinds[k].frame.Name) }

// of returns the kind's curve in a report.
func (k Kind) of(r stats.Report) stats.Curve {
	if derive := kinds[k].of; derive != nil {
		return derive(r)
	}
	return r.Curves[k.curve()]
}
