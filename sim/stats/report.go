// Package stats measures runs of the model: streaming, in bounded memory, with
// standard errors that allow for correlation in time.
package stats

// Name names a value or a curve. The names are also the JSON keys.
type Name string

// Values.
const (
	P0           Name = "p0" // P(s = 0)
	SpreadMean   Name = "spread_mean"
	SpreadSquare Name = "spread_square"
	Orders       Name = "orders" // on both sides, if η > 0
	Trades       Name = "trades" // this and the next three are per step
	Crosses      Name = "crosses"
	Refills      Name = "refills"
	Flips        Name = "flips"
	DepthSlope   Name = "depth_slope"    // of Depth, in logs, over Δ = 512–8192
	ReturnTail   Name = "return_tail"    // the exponent of the tail of ReturnsMid
	ActivityFall Name = "activity_decay" // the exponent of Activity over τ = 4–64
)

// Values lists the values in the order in which they are shown, less those of Shape.
func Values() []Name {
	return []Name{P0, SpreadMean, SpreadSquare, Orders, Trades, Crosses, Refills, Flips, DepthSlope, ReturnTail, ActivityFall}
}

// Curves.
const (
	MSDLast         Name = "msd_last"
	MSDMid          Name = "msd_mid"
	Hurst           Name = "hurst"
	Autocorrelation Name = "autocorrelation"
	Spread          Name = "spread"
	Excursion       Name = "excursion"
	Trend           Name = "trend"
	Returns         Name = "returns"
	ReturnsMid      Name = "returns_mid"
	Depth           Name = "depth"
	Activity        Name = "activity" // its autocorrelation, normalised
)

// Estimate is a value and its standard error.
type Estimate struct{ Value, Err float64 }

// Point is a point of a curve. Err is the standard error of Y.
type Point struct{ X, Y, Err float64 }

// Curve is a list of points in order of X.
type Curve []Point

// At returns the estimate at x, if the curve has a point there.
func (c Curve) At(x float64) (Estimate, bool) {
	for _, p := range c {
		if p.X == x {
			return Estimate{p.Y, p.Err}, true
		}
	}
	return Estimate{}, false
}

// Report is a set of results. What does not apply is absent, and every number
// is finite.
type Report struct {
	Steps  int64
	Values map[Name]Estimate
	Curves map[Name]Curve

	// Widening says that the spread grew throughout the sample.
	Widening bool
	// Uneven names the results that a few events carry. Their errors, and those
	// of Hurst with MSDLast, are likely to be too small.
	Uneven []Name
}

// NewReport returns a report with nothing in it.
func NewReport() Report {
	return Report{Values: map[Name]Estimate{}, Curves: map[Name]Curve{}}
}

// Put adds a curve, unless it is empty.
func (r Report) Put(name Name, c Curve) {
	if len(c) > 0 {
		r.Curves[name] = c
	}
}
