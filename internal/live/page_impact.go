package live

import (
	"context"
	"fmt"
	"sync"

	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/lab"
)

func impactPage() *Page {
	return experimentPage("impact", "Market impact", "How far a buy lifts the price at once, against its size.",
		func(r lab.Impact) chart.Plot { return r.AtOnce })
}

func aftermathPage() *Page {
	return experimentPage("aftermath", "Aftermath of a buy", "What is left of a buy's impact as time passes.",
		func(r lab.Impact) chart.Plot { return r.Aftermath })
}

func experimentPage(name, title, about string, plot func(lab.Impact) chart.Plot) *Page {
	return &Page{
		Name: name, Title: title, About: about, work: (*Session).renewExperiment,
		lacks: func(p sim.Params) string {
			if p.Model != sim.Exclusion {
				return "Impact is measured in the paper's model alone."
			}
			return ""
		},
		result: func(s *Session, _ *chart.Sources) Result {
			r := s.experiment.Value
			return Result{Plot: new(plot(r)), Progress: percent(r.Progress), Steps: r.Measured.Steps, Unfinished: r.Progress < 1}
		},
	}
}

// experiment is the measurement of impact for one set of parameters and size of order.
type experiment struct {
	*Task[lab.Impact]
	job lab.ImpactJob
}

func (s *Session) renewExperiment() Work {
	job := lab.ImpactJob{Params: s.Book.Params, Seed: s.Book.Seed, Order: s.Size, Steps: 4e6}
	if e := s.experiment; e != nil && e.job == job {
		return e
	} else if e != nil {
		e.cancel()
	}
	start := sync.OnceValues(job.Start) // in the background, since it opens many books
	s.experiment = &experiment{job: job, Task: NewTask(func(ctx context.Context) (_ lab.Impact, final bool) {
		advance, err := start()
		if err != nil { // which lacks rules out
			return job.Blank(), true
		}
		return advance(ctx)
	})}
	s.experiment.Value = job.Blank()
	return s.experiment
}

func percent(share float64) string {
	if share >= 1 {
		return ""
	}
	return fmt.Sprintf("%.0f%% …", 100*share)
}
