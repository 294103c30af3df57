package stats

// Bin returns the first of the whole numbers that a point of a law stands for,
// and how many there are.
func Bin(x float64) (first, width float64) { return binRange(binOf(uint64(x))) }
