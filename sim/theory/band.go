package theory

import "bookscope/internal/parallel"

// In one step the spread narrows by at most 2. It widens by at most 3: from 0,
// by a cross and two market orders.
const maxDown, maxUp = 2, 3

// breatheAt lets a loop over the spreads breathe now and then.
func breatheAt(spread int) {
	if spread%256 == 0 {
		parallel.Breathe()
	}
}

// band is a linear map on functions of the spread. Element [to][k] is the weight
// of the spread to + k − maxUp.
type band [][maxUp + 1 + maxDown]float64

func (b band) at(from, to int) *float64 { return &b[to][from-to+maxUp] }

// padded is a function of the spread with zeros on either side, so that applying
// a band needs no special case at the ends.
type padded []float64

func newPadded(states int) padded { return make(padded, maxUp+states+maxDown) }

func (p padded) values() []float64 { return p[maxUp : len(p)-maxDown] }

// addTo adds the image of x to out.
func (b band) addTo(out, x padded) {
	result, next := out.values()[:len(b)], x[maxUp+maxDown:][:len(b)]
	x0, x1, x2, x3, x4 := x[0], x[1], x[2], x[3], x[4]
	for s := range b {
		w, x5 := &b[s], next[s]
		result[s] += (w[0]*x0 + w[1]*x1 + w[2]*x2) + (w[3]*x3 + w[4]*x4 + w[5]*x5)
		x0, x1, x2, x3, x4 = x1, x2, x3, x4, x5
	}
}

// stationary returns the stationary law of a transition matrix, which it
// overwrites. It uses the state reduction of Grassmann, Taksar and Heyman, which
// never subtracts and so is accurate far into the tail.
func (b band) stationary() []float64 {
	for k := len(b) - 1; k > 0; k-- {
		breatheAt(k)
		low, down := max(k-maxDown, 0), 0.0
		for j := low; j < k; j++ {
			down += *b.at(k, j)
		}
		for i := max(k-maxUp, 0); i < k && down > 0; i++ {
			*b.at(i, k) /= down
			for j := low; j < k; j++ {
				*b.at(i, j) += *b.at(i, k) * *b.at(k, j)
			}
		}
	}
	law, total := make([]float64, len(b)), 1.0
	law[0] = 1
	for k := 1; k < len(b); k++ {
		breatheAt(k)
		for i := max(k-maxUp, 0); i < k; i++ {
			law[k] += law[i] * *b.at(i, k)
		}
		total += law[k]
	}
	for k := range law {
		law[k] /= total
	}
	return law
}

// fixedPoint solves x = b·x + source, for a band that never widens the spread.
func (b band) fixedPoint(source []float64) []float64 {
	x := make([]float64, len(b))
	for s := len(b) - 1; s >= 0; s-- {
		breatheAt(s)
		sum := source[s]
		for from := s + 1; from < min(s+1+maxDown, len(b)); from++ {
			sum += *b.at(from, s) * x[from]
		}
		x[s] = sum / (1 - *b.at(s, s))
	}
	return x
}
