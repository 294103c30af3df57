package stats

// OfSeries returns MSDLast, Hurst and its Shape for a series held in memory, from
// every pair of points, at the lags that its length supports.
func OfSeries(x []float64) Report {
	s, maxLag := make(sample, min(maxBatches, len(x))), len(x)/windowsPerLag
	for k, lag := 0, 1; lag <= 2*maxLag; k, lag = k+1, 2*lag {
		for b := range s {
			from, to := max(lag, b*len(x)/len(s)), (b+1)*len(x)/len(s)
			if from < to {
				s[b].add(lastSquares, k, sumSquares(x[from:to], x[from-lag:]))
				s[b].add(squarePairs, k, float64(to-from))
			}
		}
	}
	r := NewReport()
	s.putWalk(r, float64(maxLag))
	if maxLag > 0 {
		r.Uneven = s.uneven()
	}
	return r
}
