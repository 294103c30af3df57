package fit

import (
	"fmt"
	"slices"
	"strings"

	"bookscope/internal/text"
	"bookscope/sim"
	"bookscope/sim/stats"
)

// Findings says in sentences whether the record trends and changing rates explain
// it, what the model fails to match, and which parameters the record leaves open.
func (r *Result) Findings() []string {
	findings := slices.Concat([]string{r.Trends.String(), r.explanation()}, r.misses(), []string{r.queues(), r.crosses()})
	if r.Stopped {
		findings = append(findings,
			"The search was stopped, so these are only its best parameters so far. Changing rates and loose parameters were not judged.")
	} else {
		findings = append(findings, r.brevity(), r.roughness(), r.looseness())
	}
	return slices.DeleteFunc(findings, func(s string) bool { return s == "" })
}

func (r *Result) misses() []string {
	list := func(missed []Quantity) string {
		var all []string
		for _, q := range missed {
			all = append(all, q.String())
		}
		return strings.Join(all, "; ") + "."
	}
	held, leftOut := r.failures()
	misses := []string{"The model matches every fitted quantity to a tenth, and H to 0.03, or else within their errors."}
	if held != nil {
		misses[0] = "The model fails to match: " + list(held)
	}
	if leftOut != nil {
		misses = append(misses, "The last price was left out of the fit, and is not matched: "+list(leftOut))
	}
	return misses
}

// mostly is the share from which one thing governs a market.
const mostly = 2.0 / 3

// queues warns of a spread that is seldom wider than it must be.
func (r *Result) queues() string {
	closed := r.spec.Record.Values[stats.P0].Value
	if closed < mostly {
		return ""
	}
	return fmt.Sprintf("The record's quotes are one tick apart (s = 0) in %.0f%% of its steps. "+
		"In such a market the queues at the best quotes govern the price, and this model has no queues.", 100*closed)
}

// crosses warns of a market that trades mostly by accident.
func (r *Result) crosses() string {
	crosses, trades := r.Report.Values[stats.Crosses].Value, r.Report.Values[stats.Trades].Value
	if crosses <= mostly*trades {
		return ""
	}
	return fmt.Sprintf("The fitted market is unlike a real one, even where its prices agree: "+
		"%.0f%% of its trades are crosses, new orders that happen to land beyond the other side's best.", 100*crosses/trades)
}

func (r *Result) brevity() string {
	if r.spec.Effort >= 1 {
		return ""
	}
	return "The search was brief, so it may have missed better parameters, with constant rates too."
}

func (r *Result) roughness() string {
	if r.Noise() <= 0.05 {
		return ""
	}
	return fmt.Sprintf("These quantities are rough: their errors alone amount to a misfit of %.2f, "+
		"and another stretch of the same market could fit otherwise.", r.Noise())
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
