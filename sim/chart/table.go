package chart

// Table is a page of numbers. Its first row is the heading.
type Table struct {
	Title   string
	Reading Reading
	Rows    [][]string
	Notes   []string
	More    string // how to see what does not fit
}
