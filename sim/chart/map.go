package chart

// Map is one result over two parameters.
type Map struct {
	Title   string
	Reading Reading
	X, Y    MapAxis
	Cells   []MapCell        // row by row, from the bottom
	Blanks  map[Blank]string // what each of those among the cells means
	Now     int              // the cell of the parameters in force, or −1
	Highest int              // the cell with the highest value, or −1

	Lo, Mid, Hi string // the values of the colour scale's ends and of its middle

	Aiming      bool // a cursor is at this cell:
	Column, Row int
}

// MapAxis is a parameter along a map, with its value at each cell.
type MapAxis struct {
	Label  string
	Values []string
	Ticks  func(most int) []MapTick // at round values, in order
}

// MapTick is a label on a map's axis.
type MapTick struct {
	Position float64 // in cells from the centre of the first
	Label    string
}

// MapCell is a place on the colour scale from 0 to 1, unless it is blank.
type MapCell struct {
	Shade float64
	Blank Blank
}

// Blank says why a cell of a map has no value.
type Blank int

// The reasons.
const (
	Pending Blank = iota + 1
	RunsAway
	Starved
	Absent
	Unclear
	Invalid
)
