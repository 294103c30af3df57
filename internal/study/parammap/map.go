// Package parammap makes maps of the parameter space: two parameters as axes, and
// one result in each cell. A Survey fills a map from coarse to fine.
package parammap

import (
	"bookscope/sim/chart"
	"bookscope/sim/stats"
)

// State says what is known of a cell.
type State int

// The states. Only Measured and Exact come with a value.
const (
	Pending State = iota
	Measured
	Exact
	Absent  // the result does not exist here, as with the peak of a random walk
	Unclear // the run was too short or too noisy to tell
	RunsAway
	Starved
	Invalid // the two values do not go together
)

// Cell is one point of a map.
type Cell struct {
	State State
	stats.Estimate
	Steps    int64 // that it rests on, if it was measured
	Borrowed bool  // from a neighbour, until the cell's own turn comes
}

// HasValue reports whether the cell has a place on the colour scale.
func (c Cell) HasValue() bool { return c.State == Measured || c.State == Exact }

// Map is a Spec with what is known so far. It never changes.
type Map struct {
	Spec
	Cells                 // row by row; row 0 has the first of Y's values
	Progress float64      // 1 when the map is final
	Steps    int64        // that the measured cells rest on, together
	Origin   chart.Origin // for an exporter to set
}

// At returns a cell.
func (m *Map) At(column, row int) Cell { return m.Cells[row*len(m.X.Values)+column] }

// Cells are the points of a map or a line.
type Cells []Cell

// Count returns the number of cells in a state.
func (cells Cells) Count(s State) (n int) {
	for _, c := range cells {
		if c.State == s {
			n++
		}
	}
	return n
}
