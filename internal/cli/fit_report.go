package cli

import (
	"fmt"
	"slices"
	"strings"

	"bookscope/internal/data/record"
	"bookscope/internal/study/fit"
	"bookscope/internal/study/trend"
	"bookscope/internal/text"
	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/stats"
	"bookscope/sim/theory"
	"bookscope/views"
)

// fitReport is all that fit prints.
type fitReport struct {
	*fit.Result
	rec  *record.Record
	flow record.Flow // the model's, row for row beside the record's
}

func newFitReport(rec *record.Record, result *fit.Result) fitReport {
	r := fitReport{Result: result, rec: rec}
	if rec.Flow != nil {
		market, block := sim.Open(r.Params, r.Job.Seed, 0), new(sim.Block)
		for burn := r.Job.Burn; burn > 0; burn -= sim.BlockSize {
			block.Reset()
			market.Run(block, sim.BlockSize)
		}
		r.flow = rec.FlowOf(market, min(r.Job.Steps, 200_000))
	}
	return r
}

// findings adds to the search's own where the order flow is surely off by a factor of two.
func (r fitReport) findings() []string {
	var unlike []string
	for i, model := range r.flow {
		low, high := model.Estimate, r.rec.Flow[i].Estimate
		if low.Value > high.Value {
			low, high = high, low
		}
		if high.Value-2*high.Err > 2*(low.Value+2*low.Err) {
			unlike = append(unlike, `"`+model.Label+`"`)
		}
	}
	if unlike == nil {
		return r.Findings()
	}
	return append(r.Findings(), "The fitted market's order flow is unlike the record's, by over a factor of two in "+text.List(unlike)+".")
}

func (a *app) printFitJSON(r fitReport) error {
	const recorded = "record_"
	both := stats.NewReport()
	for prefix, report := range map[stats.Name]stats.Report{"": r.Report, recorded: r.rec.Report()} {
		for _, q := range r.Rows() {
			both.Put(prefix+q.Name(), report.Curves[q.Name()])
			if v, ok := q.In(report); ok {
				both.Values[prefix+q.Name()] = v
			}
		}
		for _, name := range []stats.Name{stats.HurstPeak, stats.HurstPeakLag, stats.HurstMidPeak, stats.HurstMidPeakLag, stats.Crosses} {
			if v, ok := report.Values[name]; ok {
				both.Values[prefix+name] = v
			}
		}
	}
	for i, model := range r.flow {
		both.Values[model.Name], both.Values[recorded+model.Name] = model.Estimate, r.rec.Flow[i].Estimate
	}
	d := newDocument(r.Params, theory.Result{})
	d.Source, d.Seed, d.Steps, d.Runs, d.Burn = bookSource(r.rec), &r.Job.Seed, r.Job.Steps, r.Job.Runs, &r.Job.Burn
	d.Values, d.Errors = values(both)
	d.Curves = curves(both, true)
	d.Values["misfit"], d.Values["misfit_noise"], d.Values[trend.Name] = r.Misfit, r.Noise(), r.Trends.Value()
	if r.Compared() {
		d.Values["misfit_constant"], d.Values["misfit_changing"] = r.Constant.Misfit, r.Changing.Misfit
		d.Values["misfit_shape_noise"] = r.ShapeNoise()
	}
	for _, q := range r.Loose {
		d.Values[stats.Name("loose_"+q.Name)] = 1
	}
	a.warn(r.findings())
	return a.printJSON(d, slices.Concat(r.rec.Warnings, r.findings()))
}

func (a *app) printFit(r fitReport) {
	a.stdout.line(describeBook(r.rec))
	a.stdout.line(fmt.Sprintf("Misfit %.3f, from a fresh run of %s steps. Prices are in ticks.\n", r.Misfit, views.Grouped(r.Job.Steps)))
	var rows [][]string
	for _, q := range sim.Table {
		if q.Active(r.Params) {
			rows = append(rows, []string{q.Name, chart.Value(q, r.Params), q.Words, ""})
			if slices.Contains(r.Loose, q) {
				rows[len(rows)-1][3] = "not pinned down"
			}
		}
	}
	a.stdout.table(rows)
	a.stdout.table(r.comparisons())
	if r.flow != nil {
		a.stdout.line(r.rec.FlowNote())
	}
	a.stdout.line("\n" + strings.Join(r.findings(), "\n"))
	a.stdout.line("\nTo watch it: " + commandLine(r.Params, r.Job.Seed))
	if r.Compared() && !r.ChangeHelps() && r.Constant.Params != r.Params {
		a.stdout.line("With constant rates: " + commandLine(r.Constant.Params, r.Job.Seed))
	}
}

// comparisons returns the tables of the record beside the model as one, so that their columns align.
func (r fitReport) comparisons() (rows [][]string) {
	begin := func(title, gap string) {
		rows = append(rows, []string{"", "", "", ""}, []string{title, "record", "model", gap})
	}
	add := func(quantities []fit.Quantity) {
		for _, q := range quantities {
			rows = append(rows, []string{q.Label(), views.WithError(q.Record), views.WithError(q.Model), q.Gap()})
		}
	}
	begin("in the misfit", "off by")
	add(r.Quantities)
	begin("not in the misfit", "off by")
	add(r.Others)
	if r.flow != nil {
		begin("order flow, a step", "")
	}
	for i, model := range r.flow {
		rows = append(rows, []string{model.Label, views.WithError(r.rec.Flow[i].Estimate), views.WithError(model.Estimate), ""})
		if model.Name == "market_orders" {
			rows = append(rows, []string{"  of those, crosses", "not known", views.WithError(r.Report.Values[stats.Crosses]), ""})
		}
	}
	return rows
}
