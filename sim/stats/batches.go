package stats

// field names one list of sums in a tally.
type field int

const (
	totals        field = iota // indexed by the constants below
	lastSquares                // by log₂ τ
	midSquares                 // by log₂ τ
	squarePairs                // how many terms are in each of those two sums
	products                   // by index into correlationLags
	productPairs               // how many terms are in each of those
	activityTerms              // as products, for the activity
	activityPairs
	spreads // this and the next four are by bin
	excursions
	trends
	lastReturns
	midReturns
	depths // by log₂ Δ
	fieldCount
)

// Indices into totals.
const (
	steps = iota
	spreadSum
	spreadSquareSum
	orderSum
	tradeCount
	crossCount
	refillCount
	flipCount
	depthSamples
)

// tally holds the sums over one batch of consecutive steps. They are floats, so
// that no spread is too wide for them. Lists grow as they are used.
type tally [fieldCount][]float64

func (t *tally) add(f field, i int, v float64) {
	if i >= len(t[f]) {
		t[f] = append(t[f], make([]float64, i+1-len(t[f]))...)
	}
	t[f][i] += v
}

func (t *tally) get(f field, i int) float64 {
	if i >= len(t[f]) {
		return 0
	}
	return t[f][i]
}

func (t *tally) absorb(other *tally) {
	for f, sums := range other {
		for i := len(sums) - 1; i >= 0; i-- {
			t.add(field(f), i, sums[i])
		}
	}
}

func (t *tally) clear() {
	for f := range t {
		t[f] = t[f][:0]
	}
}

const maxBatches = 128

// batches cuts a sample of any length into 64 to 128 batches, by merging
// neighbours and doubling the batch length whenever they run out.
type batches struct {
	all       [maxBatches]tally
	closed    int
	doublings int
}

func (b *batches) open() *tally { return &b.all[b.closed] }

// room returns the number of steps that the open batch still takes.
func (b *batches) room() int64 { return 1<<b.doublings - int64(b.open().get(totals, steps)) }

// closeIfFull moves on to the next batch if the open one has no room.
func (b *batches) closeIfFull() {
	if b.room() > 0 {
		return
	}
	if b.closed++; b.closed < maxBatches {
		return
	}
	for i := 0; i < maxBatches; i += 2 {
		b.all[i].absorb(&b.all[i+1])
		b.all[i+1].clear()
		b.all[i/2], b.all[i] = b.all[i], b.all[i/2]
	}
	b.closed = maxBatches / 2
	b.doublings++
}

// used returns the batches that hold anything.
func (b *batches) used() sample {
	if b.open().get(totals, steps) > 0 {
		return b.all[:b.closed+1]
	}
	return b.all[:b.closed]
}

// Pool merges independent runs. The zero value is empty.
type Pool struct {
	batches batches
	parts   parts
	runs    int64
	widened int64
}

// Add appends a run, after which the recorder may be dropped. The order of the
// runs affects the errors, slightly.
func (p *Pool) Add(r *Recorder) {
	run := r.sample()
	if p.runs == 0 {
		p.batches.doublings, p.parts = r.batches.doublings, r.parts
	}
	for i := range run {
		p.batches.open().absorb(&run[i])
		p.batches.closeIfFull()
	}
	p.runs++
	if run.widening() {
		p.widened++
	}
}

// Report returns the results of all the runs together.
func (p *Pool) Report() Report {
	r := p.batches.used().report(max(p.runs, 1), p.parts)
	r.Widening = 2*p.widened > p.runs
	return r
}
