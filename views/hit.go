package views

// Hit is what lies under the mouse.
type Hit struct {
	Target      Target
	Column, Row int // of the lattice, the map or the menu
}

// Target is a kind of thing that can be clicked. Its zero value is nothing.
type Target int

// The targets.
const (
	OnLattice Target = iota + 1
	OnMap
	OnMenu
)

// Hit returns what lies at a cell of the screen, apart from panels and parameters.
func (f *Frame) Hit(x, y int) Hit {
	f = f.whole()
	panels := Arrange(f).Panels
	switch book := shapeBook(f, panels[BookPanel]); {
	case f.Menu != nil:
		return menuHit(f, x, y)
	case book.lattice.Contains(x, y):
		return Hit{Target: OnLattice, Column: (x - book.lattice.X) / book.pitch}
	case f.Map != nil:
		return mapHit(f, panels[PlotPanel], x, y)
	}
	return Hit{}
}
