package cli

import (
	"encoding/json"

	"bookscope/sim"
	"bookscope/sim/stats"
	"bookscope/sim/theory"
)

// document is the JSON that every --json prints.
type document struct {
	Format      int                        `json:"format"`
	Params      map[string]json.RawMessage `json:"params,omitempty"`
	Source      *source                    `json:"source,omitempty"`
	Seed        *uint64                    `json:"seed,omitempty"`
	Steps       int64                      `json:"steps,omitempty"`
	Runs        int                        `json:"runs,omitempty"`
	Burn        *int64                     `json:"burn,omitempty"`
	Values      map[stats.Name]float64     `json:"values,omitempty"`
	Errors      map[stats.Name]float64     `json:"errors,omitempty"`
	Curves      map[stats.Name][]point     `json:"curves,omitempty"`
	Exact       map[stats.Name][]point     `json:"exact,omitempty"`
	ExactValues map[stats.Name]float64     `json:"exact_values,omitempty"`
	Paper       map[stats.Name][]point     `json:"paper,omitempty"`
	PaperValues map[stats.Name]float64     `json:"paper_values,omitempty"`
	Warnings    []string                   `json:"warnings"`
}

// source says how a price file or a recorded book was read.
type source struct {
	Column string `json:"column,omitempty"`
	Scale  string `json:"scale,omitempty"` // "log" or "plain"

	Layout string  `json:"layout,omitempty"`
	Levels int     `json:"levels,omitempty"`
	Tick   float64 `json:"tick,omitempty"`
	Every  float64 `json:"every,omitempty"` // seconds
}

type point struct {
	X   float64  `json:"x"`
	Y   float64  `json:"y"`
	Err *float64 `json:"err,omitempty"`
}

// newDocument starts a document with the parameters and the paper's results.
func newDocument(p sim.Params, solved theory.Result) document {
	d := document{Params: map[string]json.RawMessage{}, Paper: curves(solved.Paper, false)}
	d.PaperValues, _ = values(solved.Paper)
	for _, q := range sim.Table {
		if q.Active(p) {
			d.Params[q.Name] = json.RawMessage(q.Literal(p))
		}
	}
	return d
}

func values(r stats.Report) (values, errors map[stats.Name]float64) {
	values, errors = map[stats.Name]float64{}, map[stats.Name]float64{}
	for name, v := range r.Values {
		values[name], errors[name] = v.Value, v.Err
	}
	return values, errors
}

func curves(r stats.Report, measured bool) map[stats.Name][]point {
	all := map[stats.Name][]point{}
	for name, curve := range r.Curves {
		for _, p := range curve {
			out := point{X: p.X, Y: p.Y}
			if measured {
				out.Err = &p.Err
			}
			all[name] = append(all[name], out)
		}
	}
	return all
}

func (a *app) printJSON(d document, warnings []string) error {
	d.Format, d.Warnings = 1, append([]string{}, warnings...)
	encoder := json.NewEncoder(a.stdout.raw())
	encoder.SetEscapeHTML(false)
	return encoder.Encode(d)
}
