package fit

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"bookscope/internal/text"
	"bookscope/sim"
	"bookscope/sim/stats"
)

// Evidence is what a record says of trends.
type Evidence int

// The kinds of evidence.
const (
	Unjudged Evidence = iota // the search was stopped
	None                     // constant rates fit about as well
	Doubtful                 // changing rates fit better, but the record's H is never above ½
	Clear
)

// evidence asks that changing rates take a quarter off the misfit, and more than
// the noise could: with more parameters they always fit a little better.
func evidence(record stats.Report, constant, changing *Fit) Evidence {
	switch {
	case constant == nil || changing == nil:
		return Unjudged
	case changing.Misfit > 0.75*constant.Misfit, constant.Misfit < math.Hypot(changing.Misfit, 2*changing.Noise()):
		return None
	case !outruns(record.Curves[stats.MSDMid]) && !outruns(record.Curves[stats.MSDLast]):
		return Doubtful
	}
	return Clear
}

// outruns reports whether a price somewhere spreads surely faster than a random
// walk, with H above 0.55 over a factor of four in τ.
func outruns(msd stats.Curve) bool {
	return slices.ContainsFunc(msd, func(p stats.Point) bool {
		later, ok := msd.At(4 * p.X)
		return ok && later.Value-2*later.Err > p.Y*math.Pow(4, 2*0.55)
	})
}

// Findings says in sentences what the model fails to match, whether the record
// gives evidence of trends, and which parameters it leaves open.
func (r *Result) Findings() []string {
	findings := []string{r.failures()}
	if r.Stopped {
		return append(findings, "The search was stopped, so these are only its best parameters so far. Trends and loose parameters were not judged.")
	}
	if r.effort < 1 {
		findings = append(findings, "The search was brief, so it may have missed better parameters, with constant rates too.")
	}
	if noise := r.Noise(); noise > 0.05 {
		findings = append(findings, fmt.Sprintf(
			"These quantities are rough: their errors alone amount to a misfit of %.2f, and another stretch of the same market could fit otherwise.", noise))
	}
	return slices.DeleteFunc(append(findings, r.trends(), r.looseness()), func(s string) bool { return s == "" })
}

func (r *Result) failures() string {
	var failures []string
	for _, q := range r.Failures() {
		failures = append(failures, q.String())
	}
	if failures == nil {
		return "The model matches every quantity to a tenth, or within its errors."
	}
	return "The model fails to match: " + strings.Join(failures, "; ") + "."
}

func (r *Result) trends() string {
	if r.Trends == Unjudged {
		return ""
	}
	return fmt.Sprintf([...]string{
		None:     "The record gives no evidence of trends: constant rates fit about as well as changing ones, with a misfit of %.3f against %.3f.",
		Doubtful: "The record gives no clear evidence of trends: constant rates fit worse, at %.3f against %.3f, yet its price never outruns a random walk.",
		Clear:    "The record gives evidence of trends: constant rates reach a misfit of only %.3f, against %.3f.",
	}[r.Trends], r.Constant.Misfit, r.Changing.Misfit)
}

func (r *Result) looseness() string {
	var names []string
	for _, q := range r.Loose {
		names = append(names, q.Name)
	}
	if names == nil {
		return "The record pins down every parameter to within a factor of two."
	}
	text := "The record does not pin down " + text.List(names) + ": quite other values would fit about as well."
	rule := sim.Lookup("rule")
	pinned := func(q *sim.Param) bool { return q.Active(r.Params) && !slices.Contains(r.Loose, q) }
	if !pinned(rule) && slices.ContainsFunc(sim.Table, pinned) {
		text += " The rest hold for this rule alone."
	}
	return text
}
