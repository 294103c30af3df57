package record

import (
	"context"

	"bookscope/internal/usertext"
	"bookscope/sim"
	"bookscope/sim/stats"
)

// fewSteps is too short for the errors, which come from batches of steps, to be trusted.
const fewSteps = 1000

// HurstMid names a record's H(τ) of the mid price, which it has even without trades.
const HurstMid stats.Name = "hurst_mid"

func (r *Record) measure(ctx context.Context) (err error) {
	if r.report, err = r.record(ctx, r.spliced(), stats.RecorderFor(r.at(0))); err != nil {
		return err
	}
	mid := midAsLast{r.spliced()}
	walk, err := r.record(ctx, mid, stats.RecorderFor(mid, stats.Hurst))
	if err != nil {
		return err
	}
	r.report.Put(HurstMid, walk.Curves[stats.Hurst])
	r.report.Widening = false                 // a real spread may well widen through a day
	delete(r.report.Values, stats.DepthSlope) // its range is far beyond any file's levels
	if r.uncounted {
		delete(r.report.Values, stats.Trades)
	}
	if r.depth != nil {
		r.warn("depth counts shares, and only those in the best %s", usertext.Count(r.Levels, "level"))
	}
	switch {
	case r.Rows() < fewSteps:
		r.warn("with only %s, the results are rough and their errors may be too small", usertext.Count(len(r.steps), "step"))
	case len(r.report.Uneven) > 0:
		r.warn("a few events carry %s, so the errors may be too small", usertext.List(r.report.Uneven))
	}
	return nil
}

func (r *Record) record(ctx context.Context, source stats.Source, recorder *stats.Recorder) (stats.Report, error) {
	for block := new(sim.Block); recorder.Steps() < r.Rows(); {
		if err := ctx.Err(); err != nil {
			return stats.Report{}, err
		}
		recorder.Advance(source, block, r.Rows()-recorder.Steps())
	}
	return recorder.Report(), nil
}

// midAsLast passes twice the mid price off as the last, for which a recorder gives H with its error.
type midAsLast struct{ *spliced }

func (midAsLast) Traits() sim.Traits { return sim.Traits{NoDepth: true} }

func (m midAsLast) Run(b *sim.Block, n int) {
	m.spliced.Run(b, n)
	for i := b.N - n; i < b.N; i++ {
		b.Last[i] = b.Bid[i] + b.Ask[i]
	}
}

// spliced is a market whose prices are shifted after each break, so that the mid price does not
// move across it. The last price takes the shift with its next trade.
type spliced struct {
	*market
	ahead            []int // breaks
	shift, lastShift int64
}

func (r *Record) spliced() *spliced { return &spliced{market: r.at(0), ahead: r.breaks} }

func (s *spliced) Run(b *sim.Block, n int) {
	if len(s.breaks) == 0 {
		s.market.Run(b, n)
		return
	}
	for range n {
		step, traded, i := int(s.time), s.traded, b.N
		s.market.Run(b, 1)
		if len(s.ahead) > 0 && s.ahead[0] == step {
			s.shift, s.ahead = s.shift+int64(s.mid(step)-s.mid(step-1)), s.ahead[1:]
		}
		if s.traded != traded {
			s.lastShift = s.shift
		}
		b.Bid[i], b.Ask[i], b.Last[i] = b.Bid[i]-s.shift, b.Ask[i]-s.shift, b.Last[i]-s.lastShift
	}
}
