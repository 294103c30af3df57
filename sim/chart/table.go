package chart

// Table is a page of numbers. Its first row is the heading.
type Table struct {
	Title   string
	Reading Reading
	Rows    [][]string
	Notes   []string
	More    string // how to see what does not fit
	Spread  int    // in a ladder, the row between the asks and the bids

	Offer, Action string // something to do here, in words and by its name in a settings file
	Origin        Origin
}
