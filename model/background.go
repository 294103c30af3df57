package model

import (
	"context"
	"maps"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
	"bookscope/sim/theory"
	"bookscope/views"
)

// background is the long run, the theory and the scan over p for one set of
// parameters. Its work happens in commands, one slice at a time, so Bubble Tea
// restores the terminal if one panics. Each result names the background that
// asked for it, and so can never reach the parameters that came after.
type background struct {
	params sim.Params
	seed   uint64
	ctx    context.Context
	stop   context.CancelFunc

	long   stats.Report
	status lab.Status
	theory theory.Result

	scan     *lab.Scan
	c1       stats.Curve
	scanning bool
	scanned  bool
}

type longRunMsg struct {
	to     *background
	run    *lab.LongRun
	report stats.Report
	status lab.Status
}

type theoryMsg struct {
	to     *background
	result theory.Result
}

type scanMsg struct {
	to    *background
	scan  *lab.Scan
	curve stats.Curve
	final bool
}

// The first slice is short, so that a curve stands at once on any book.
const firstSlice, laterSlice = 60 * time.Millisecond, 250 * time.Millisecond

func startBackground(p sim.Params, seed uint64) (*background, tea.Cmd) {
	b := &background{params: p, seed: seed}
	b.ctx, b.stop = context.WithCancel(context.Background())
	return b, tea.Batch(b.advance(nil), func() tea.Msg {
		result, err := lab.Solve(b.ctx, p)
		if err != nil {
			return nil
		}
		return theoryMsg{b, result}
	})
}

// advance runs the next slice of the long run, or starts one if run is nil.
func (b *background) advance(run *lab.LongRun) tea.Cmd {
	return func() tea.Msg {
		slice := laterSlice
		if b.ctx.Err() != nil {
			return nil
		}
		if run == nil {
			run, slice = lab.NewLongRun(b.params, b.seed), firstSlice
		}
		report, status := run.Advance(b.ctx, slice)
		return longRunMsg{b, run, report, status}
	}
}

// advanceScan runs the scan's next round, unless one is running or it has ended.
func (b *background) advanceScan() tea.Cmd {
	if b.scanning || b.scanned || b.params.Rule == sim.RuleConst {
		return nil
	}
	b.scanning = true
	scan := b.scan
	return func() tea.Msg {
		if scan == nil {
			scan = lab.NewScan(b.params, b.seed)
		}
		curve, final := scan.Advance(b.ctx)
		return scanMsg{b, scan, curve, final}
	}
}

// receive takes a result, if the message is one of this background's.
func (b *background) receive(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case longRunMsg:
		if msg.to == b {
			if b.long, b.status = msg.report, msg.status; b.status == lab.Running {
				return b.advance(msg.run)
			}
		}
	case theoryMsg:
		if msg.to == b {
			b.theory = msg.result
		}
	case scanMsg:
		if msg.to == b {
			if b.scan, b.c1, b.scanning, b.scanned = msg.scan, msg.curve, false, msg.final; msg.final {
				b.scan = nil
			}
		}
	}
	return nil
}

// report returns the long run's results with the scan's curve among them.
func (b *background) report() stats.Report {
	r := b.long
	if r.Curves = maps.Clone(r.Curves); r.Curves != nil {
		r.Put(chart.C1, b.c1)
	}
	return r
}

// progress says how far the run behind a plot has come.
func (b *background) progress(plot chart.Kind) string {
	steps := "long run: " + views.Number(float64(b.long.Steps), 2) + " steps"
	switch {
	case plot == chart.C1AgainstP && b.scanning:
		return "a run for each p …"
	case plot == chart.C1AgainstP:
		return ""
	case b.long.Steps == 0:
		return "long run: warming up"
	case b.status == lab.Converged:
		return steps + " ✓"
	case b.status == lab.Spent:
		return steps + ", done"
	}
	return steps + " …"
}
