package sim

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

// anyParams draws valid parameters, often at the ends of their ranges.
func anyParams(t *rapid.T) Params {
	rate := func(name string) float64 {
		return rapid.OneOf(rapid.SampledFrom([]float64{0, 0.3, 0.5, 1}), rapid.Float64Range(0, 1)).Draw(t, name)
	}
	oneOf := func(name string, values ...float64) float64 { return rapid.SampledFrom(values).Draw(t, name) }
	p := Params{
		Rule:  Rule(rapid.IntRange(0, 5).Draw(t, "rule")),
		Alpha: rate("alpha"), Delta: rate("delta"), Alpha1: Auto, Delta1: Auto, P: rate("p"), Bulk: rate("bulk"),
		Eta: oneOf("eta", 0, 0, 0, 1e-6, 0.01, 0.3, 1), C0: oneOf("c0", 0, 0, 0, 2, 30, 1e4), C1: oneOf("c1", 0, 0, 0, 0.5, 20),
		Wall: oneOf("wall", 0, 0, 0, 1) == 1, Poisson: oneOf("poisson", 0, 0, 0, 1) == 1,
		Placement: Placement(oneOf("placement", 0, 0, 1, 2)), Fleeting: oneOf("fleeting", 0, 0, 0.5, 1),
	}
	if p.Poisson {
		p.Alpha, p.Delta, p.ActivityTail = 4*p.Alpha, 4*p.Delta, oneOf("tail", 0, 2.5, 3.5)
	}
	if p.ActivityTail > 0 {
		p.ActivityMemory = oneOf("memory", 0, 0.5)
	}
	if p.Eta > 0 {
		p.CancelDecay = oneOf("decay", 0, 0, 0.5, 3)
	}
	if feelsImbalance(p) {
		p.Imbalance = oneOf("imbalance", 0, 0, -1, 0.5, 1)
	}
	if err := p.Validate(); err != nil {
		t.Fatal(err)
	}
	return p
}

// ledger follows one side from its events alone: what rests, tick by tick.
type ledger struct {
	resting map[int64]bool // by rank, where it differs from the floor's rule
	floor   int64          // ranks up to here started full
	deep    int64          // a rank below anything that the test reaches
	orders  int64          // from deep up
}

func newLedger(q *queue) *ledger {
	l := &ledger{resting: map[int64]bool{}, floor: math.MinInt64, deep: -1 << 50}
	if q.endless {
		l.floor, l.orders = q.floor, q.floor-l.deep+1
	}
	for _, s := range q.slots {
		if !s.dead() {
			l.resting[s.rank()] = true
			l.orders++
		}
	}
	return l
}

func (l *ledger) holds(rank int64) bool {
	held, known := l.resting[rank]
	return held || !known && rank <= l.floor
}

func (l *ledger) apply(t *rapid.T, ev Event) {
	rank := ev.Side.price(ev.Price)
	arrives := ev.Kind == Placed || ev.Kind == Refilled
	if l.holds(rank) == arrives {
		t.Fatalf("%+v, but the tick's occupancy is %v", ev, l.holds(rank))
	}
	if ev.Kind != Blocked {
		l.resting[rank] = arrives
		l.orders += 2*int64(bit(arrives)) - 1
	}
}

func (l *ledger) check(t *rapid.T, q *queue) {
	if got := q.count(l.deep, -l.deep); got != l.orders || got == 0 {
		t.Fatalf("%d orders rest, but in − out = %d", got, l.orders)
	}
	if !l.holds(q.best) || q.count(q.best+1, -l.deep) != 0 {
		t.Fatalf("rank %d is not the best order", q.best)
	}
	for i, s := range q.slots {
		if i > 0 && s <= q.slots[i-1] && !s.dead() || q.endless && s.rank() <= q.floor {
			t.Fatalf("two orders on a tick, or out of order, at rank %d", s.rank())
		}
		if spare := i > 0 && s.rank() == q.slots[i-1].rank(); !spare && l.holds(s.rank()) == s.dead() {
			t.Fatalf("rank %d disagrees with the events", s.rank())
		}
	}
}

func TestBookStaysSound(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		e, b := New(anyParams(t), rapid.Uint64().Draw(t, "seed"), 0), new(Block)
		for range 5 {
			ledgers := [2]*ledger{newLedger(&e.sides[Bids]), newLedger(&e.sides[Asks])}
			for range 150 {
				b.Reset()
				for _, ev := range e.Trace(b) {
					if wall := e.params.Wall && ev.Side == Asks; wall && !ev.isTrade() {
						t.Fatalf("%+v on the wall", ev)
					} else if !wall {
						ledgers[ev.Side].apply(t, ev)
					}
				}
				if e.Bid() >= e.Ask() {
					t.Fatalf("crossed: bid %d, ask %d", e.Bid(), e.Ask())
				}
				ledgers[Bids].check(t, &e.sides[Bids])
				ledgers[Asks].check(t, &e.sides[Asks])
			}
			bid, ask := e.Bid(), e.Ask()
			if e.Set(anyParams(t)); e.Bid() != bid || e.Ask() != ask {
				t.Fatal("a change of parameters moved the quotes")
			}
		}
	})
}

type state struct {
	last, bid, ask int64
	trend          int8
}

// history runs n steps in batches, or traces them one by one if batch is 0.
func history(e Market, n, batch int) (states []state, total Counts) {
	for b := new(Block); len(states) < n; b.Reset() {
		if batch == 0 {
			e.Trace(b)
		} else {
			e.Run(b, min(batch, n-len(states)))
		}
		for i := range b.N {
			states = append(states, state{b.Last[i], b.Bid[i], b.Ask[i], b.Trend[i]})
		}
		total = Counts{total.Trades + b.Trades, total.Crosses + b.Crosses, total.Refills + b.Refills, total.Orders + b.Orders}
	}
	return states, total
}

// Tracing takes the plain step, so this also holds the dense kernel to it.
func TestSameRunAtAnyBatchSizeAndInACopy(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p, seed := anyParams(t), rapid.Uint64().Draw(t, "seed")
		if rapid.Bool().Draw(t, "dense") {
			p = Params{Rule: p.Rule, Alpha: min(p.Alpha, 1), Delta: min(p.Delta, 1), Alpha1: Auto, Delta1: Auto, P: p.P}
		}
		traced, batched := New(p, seed, 0), New(p, seed, 0)
		for range 3 {
			copied := traced.Clone()
			want, wantCounts := history(traced, 1500, 0)
			for _, e := range []*Engine{batched, copied} {
				got, counts := history(e, 1500, rapid.IntRange(1, BlockSize).Draw(t, "batch"))
				if !slices.Equal(got, want) || counts != wantCounts {
					t.Fatalf("the runs differ: %+v and %+v", counts, wantCounts)
				}
			}
			p = anyParams(t)
			for _, e := range []*Engine{traced, batched} {
				e.Set(p)
				e.Reverse()
			}
		}
	})
}

func TestSeedsAndStreamsDiffer(t *testing.T) {
	first, _ := history(New(Default(), 1, 0), 100, 100)
	for _, e := range []*Engine{New(Default(), 2, 0), New(Default(), 1, 1), New(Default(), 0, 1)} {
		if other, _ := history(e, 100, 100); slices.Equal(first, other) {
			t.Error("two runs are the same")
		}
	}
}

func TestFarBookIsCutAndRefilled(t *testing.T) {
	p := Params{Rule: RuleConst}
	e := New(p, 1, 0)
	p.Eta = 1
	if e.Set(p); e.Stored() != 200 || e.Count(Bids, -99, 0) != 100 || e.Count(Asks, 1, 100) != 100 {
		t.Fatalf("the cut book holds %d orders", e.Stored())
	}
	b := new(Block)
	if e.Run(b, 1); e.Bid() != -100 || e.Ask() != 101 || b.Refills != 2 || e.Stored() != 2 {
		t.Errorf("after losing every order: bid %d, ask %d, %d refills", e.Bid(), e.Ask(), b.Refills)
	}
	p.Eta = 0
	if e.Set(p); e.Count(Bids, -1099, 0) != 1000 {
		t.Error("with η back at 0 the far book is not full")
	}
}

// A side that is large enough to be loosened, against a plain set.
func TestLargeSideEqualsASet(t *testing.T) {
	for _, endless := range []bool{false, true} {
		random, q, held := rand.New(rand.NewPCG(1, 2)), queue{endless: endless}, map[int64]bool{3000: true}
		q.improve(3000)
		spares := false
		for i := range 30000 {
			switch rank := 1 + random.Int64N(q.best); {
			case i%40 == 0 && q.live > 1:
				delete(held, q.best)
				q.takeBest()
			case i%40 == 20:
				held[q.best+2] = true
				q.improve(q.best + 2)
			case i%50 == 1 && !endless && q.live > 1:
				if at := random.IntN(len(q.slots)); !q.slots[at].dead() {
					delete(held, q.slots[at].rank())
					q.settle(q.kill(at))
				}
			case q.insert(rank) == held[rank]:
				t.Fatalf("rank %d: held %v, and insert agrees", rank, held[rank])
			default:
				held[rank] = true
			}
			if spares = spares || len(q.slots) > q.live+q.live/5+8; q.count(1, q.best) != int64(len(held)) || !held[q.best] || !slices.IsSorted(q.slots) {
				t.Fatalf("move %d: %d orders, want %d", i, q.count(1, q.best), len(held))
			}
		}
		if !spares {
			t.Error("the side was never loosened")
		}
	}
}

// A copy has less spare room than its original, which must not change its run.
func TestASideIsTheSameWhateverItsSpareRoom(t *testing.T) {
	var roomy, tight queue
	roomy.adopt(make([]slot, 0, 1024))
	roomy.improve(0)
	tight.improve(0)
	for rank := int64(-1); rank > -3*shortSide; rank-- {
		tight.adopt(slices.Clip(tight.slots))
		roomy.insert(rank)
		if tight.insert(rank); !slices.Equal(roomy.slots, tight.slots) {
			t.Fatalf("at rank %d: %v and %v", rank, roomy.slots, tight.slots)
		}
	}
}

func TestSideForgetsItsDeepestOrders(t *testing.T) {
	q := queue{endless: true}
	const n = maxSlots + 1000
	for i := range int64(n) {
		q.improve(2 * (i + 1))
	}
	if len(q.store) > maxSlots || q.best != 2*n || q.count(q.best-1999, q.best) != 1000 || q.count(1, 1000) != 1000 {
		t.Errorf("%d slots stored, best %d", len(q.store), q.best)
	}
}

func TestActivityHasMeanOne(t *testing.T) {
	for _, gamma := range []float64{2.001, 2.5, 3.5, 100} {
		// The mean is ∫P(A > x)dx, summed here on a fine logarithmic grid.
		least := leastActivity(gamma)
		mean, step := least, math.Log(maxActivity/least)/1e6
		for i := 0.5; i < 1e6; i++ {
			mean += least * math.Exp((2-gamma)*i*step) * step
		}
		if math.Abs(mean-1) > 1e-6 {
			t.Errorf("γ = %g: mean %g", gamma, mean)
		}
	}
}
