package fit

import (
	"cmp"
	"context"
	"slices"

	"bookscope/internal/parallel"
	"bookscope/sim"
)

// round is a stage of the contest between the families. Those in it are judged
// on one seed.
type round struct {
	changing, constant      int   // how many of each sort take part, at most
	explore, refine, polish int64 // the work for each dial, in steps of the dense book
	steps                   int64 // of the runs by which a book with gaps is judged
	ifUnmatched             bool  // it is played only while the record is not matched
}

func (r round) work() int64 { return r.explore + r.refine + r.polish }

// The last round tunes nothing to its seed, so that no family wins by that.
var rounds = []round{
	{99, 99, 1.2e6, 1.2e6, 0, 1 << 15, false},
	{5, 2, 3e6, 3e6, 0, 1 << 17, false},
	{3, 2, 2.5e6, 4e6, 0, 1 << 17, true},
	{3, 2, 0, 3e6, 0, 1 << 18, false},
	{2, 1, 0, 0, 11e6, 1 << 20, false},
}

const (
	matched    = 0.02 // a misfit
	concluding = 0.12 // the share of the progress that follows the rounds
)

func (s *Search) scaled(work int64) int64 { return int64(s.spec.Effort * float64(work)) }

// entrants returns the best of some families, as many as the round takes. While
// it explores, it also takes the cheap ones, which many near twins could crowd out.
func (r round) entrants(from []*contender) []*contender {
	constant, changing := leaders(from, true), leaders(from, false)
	field := slices.Concat(constant[:min(r.constant, len(constant))], changing[:min(r.changing, len(changing))])
	for _, c := range changing {
		if r.explore > 0 && c.cheap() && !slices.Contains(field, c) {
			field = append(field, c)
		}
	}
	return field
}

// compete plays the rounds.
func (s *Search) compete(ctx context.Context) {
	var done, total int64
	for _, r := range rounds {
		total += int64(len(r.entrants(s.contenders))) * r.work()
	}
	s.field = s.contenders
	for _, r := range rounds {
		lead, seed := slices.MinFunc(s.field, byScore).best.score(), s.random.Uint64()
		field := r.entrants(s.field)
		if r.ifUnmatched && lead < matched {
			done += int64(len(field)) * r.work()
			continue
		}
		// Cheap books go first, so that a search that is stopped early has tried every rule.
		slices.SortStableFunc(field, func(a, b *contender) int { return cmp.Compare(a.book, b.book) })
		s.field = field
		for _, c := range field {
			allowance := func(perDial int64) int64 { return c.allowance(s.scaled(perDial)) }
			if c.best.score() > 2*lead+0.1 { // it cannot win, and serves only for comparison
				allowance = func(perDial int64) int64 { return c.allowance(s.scaled(perDial)) / 4 }
			}
			steps := c.length(s.scaled(r.steps))
			c.play(ctx, allowance(r.explore), allowance(r.refine), seed, steps)
			if r.polish > 0 && c.best.sound {
				c.consider(ctx, c.polish(ctx, allowance(r.polish), max(leastRun, steps/8)), seed, steps)
			}
			done += r.work()
			best := slices.MinFunc(field, byScore).best
			s.latest.Store(&Snapshot{Progress: (1 - concluding) * float64(done) / float64(total), Params: best.params, Found: best.sound})
			if ctx.Err() != nil {
				return
			}
		}
		if r.explore > 0 {
			s.share(ctx, seed, s.scaled(r.steps))
		}
	}
}

// share lets every family try what the best few have found, and returns them all
// to the field. Many families can make much the same book, and one that was
// unlucky alone may make it best.
func (s *Search) share(ctx context.Context, seed uint64, steps int64) {
	var finds []sim.Params
	for _, c := range (round{changing: 2, constant: 1}).entrants(s.field) {
		finds = append(finds, c.best.params)
	}
	parallel.Each(len(s.contenders), func(i int) {
		c := s.contenders[i]
		for _, p := range finds {
			if p != c.best.params {
				c.consider(ctx, c.place(p), seed, c.length(steps))
			}
		}
	})
	s.field = s.contenders
}

// consider takes a place for the best, if it is better.
func (c *contender) consider(ctx context.Context, x []float64, seed uint64, steps int64) {
	if t := c.try(ctx, x, seed, steps); t.score() < c.best.score() {
		c.best = t
	}
}

// allowance returns a family's work. The dense book's steps are so cheap that it
// needs less, and Poisson events in a book with gaps take longer than they count.
func (c *contender) allowance(perDial int64) int64 {
	switch {
	case c.cheap():
		perDial /= 2
	case c.book != dense && c.variant == poisson:
		perDial = perDial * 3 / 5
	}
	return perDial * int64(len(c.dials))
}

// length adapts the steps of a run to their cost, given those for a book with gaps.
func (c *contender) length(steps int64) int64 {
	if c.best.x != nil {
		steps = int64(float64(steps) * min(4, 8/c.best.params.Cost()))
	}
	return max(leastRun, steps)
}

// play is one family's turn in a round. If it is cut short, nothing is lost.
func (c *contender) play(ctx context.Context, explore, refine int64, seed uint64, steps int64) {
	if c.best.x != nil {
		if again := c.try(ctx, c.best.x, seed, steps); ctx.Err() == nil {
			c.best = again
		}
	}
	if explore > 0 {
		if found := c.try(ctx, c.explore(ctx, explore), seed, steps); ctx.Err() == nil {
			earlier := c.best
			c.best, refine = found, refine/2
			if c.refine(ctx, refine, seed, steps); earlier.score() < c.best.score() {
				c.best = earlier
			}
		}
	}
	c.refine(ctx, refine, seed, steps)
}

func byScore(a, b *contender) int { return cmp.Compare(a.best.score(), b.best.score()) }

// bySimplicity is byScore, but each parameter must earn its place. Fleeting
// orders are not the paper's, and must also take a fifth off the score.
func bySimplicity(a, b *contender) int {
	price := func(c *contender) float64 {
		score := c.best.score()
		if c.variant == fleeting {
			score /= 0.8
		}
		return score*score + 4e-5*float64(c.intricacy())
	}
	return cmp.Compare(price(a), price(b))
}

// leaders returns the families with constant rates, or with changing ones, the best first.
func leaders(from []*contender, constant bool) []*contender {
	sort := slices.DeleteFunc(slices.Clone(from), func(c *contender) bool { return c.constant() != constant })
	slices.SortStableFunc(sort, bySimplicity)
	return sort
}
