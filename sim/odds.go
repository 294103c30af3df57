package sim

import "math/rand/v2"

// One random word makes all of a step's decisions. Its top two bits are the coins,
// and below them each of the six events has a lane: nine random bits, and a tenth
// into which they carry when 512 times the event's chance is added. That product
// is seldom whole, so once in 512 steps its fraction decides, by a draw of its own.
const (
	lanes     = 6
	laneWidth = 10
	laneUnit  = 1 << (laneWidth - 1)
	laneOnes  = (1<<(lanes*laneWidth) - 1) / (1<<laneWidth - 1)
	carries   = laneOnes * laneUnit

	// Multiplying by gather moves the six carries to the top of a word, in order.
	gather = 1<<49 | 1<<40 | 1<<31 | 1<<22 | 1<<13 | 1<<4
)

// odds holds the chances of the events, in the order of their bits in decisions.
type odds struct {
	low, high uint64 // each lane's addend, rounded down and up
	fraction  [lanes]float64
}

func (o *odds) set(chances *[lanes]float64) {
	var low, high uint64
	for lane, chance := range chances {
		whole := int64(chance * laneUnit)
		o.fraction[lane] = chance*laneUnit - float64(whole)
		low |= uint64(whole) << (lane * laneWidth)
		high |= uint64(whole+int64(bit(o.fraction[lane] > 0))) << (lane * laneWidth)
	}
	o.low, o.high = low, high
}

// toss returns the decisions that a word makes, unless a fraction must decide.
func toss(word, low, high uint64) (_ decisions, sure bool) {
	digits := word & (carries - laneOnes)
	happened := (digits + low) & carries
	return decisions(happened*gather>>(64-lanes)<<2 | word>>62), happened == (digits+high)&carries
}

// settle is toss for a word that left it unsure.
func (o *odds) settle(word uint64, random *rand.Rand) decisions {
	d, _ := toss(word, o.low, o.high)
	for lane, fraction := range o.fraction {
		digits, addend := word>>(lane*laneWidth)%laneUnit, o.low>>(lane*laneWidth)%(2*laneUnit)
		if digits+addend == laneUnit-1 && random.Float64() < fraction {
			d |= depositFront << lane
		}
	}
	return d
}

// decide makes the decisions of one step.
func (e *Engine) decide() decisions {
	word := e.word
	e.word = e.source.Uint64()
	d, sure := toss(word, e.rates.odds.low, e.rates.odds.high)
	if !sure {
		d = e.rates.odds.settle(word, e.random)
	}
	return d
}

// decideAll is decide for each of some steps that draw nothing else.
func (e *Engine) decideAll(steps []int8) {
	for i := 0; i < len(steps); i++ {
		source, word, low, high := e.source, e.word, e.rates.odds.low, e.rates.odds.high
		for ; i < len(steps); i++ {
			d, sure := toss(word, low, high)
			if !sure {
				break
			}
			source = source.next()
			steps[i], word = int8(d), source.word()
		}
		e.source, e.word = source, word
		if i < len(steps) {
			steps[i] = int8(e.decide())
		}
	}
}
