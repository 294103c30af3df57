package stats

// OfSeries returns MSDLast and Hurst for a series that is held in memory, from
// every pair of points, at the lags that its length supports.
func OfSeries(x []float64) Report {
	s, maxLag := make(sample, min(maxBatches, len(x))), len(x)/windowsPerLag
	for k, lag := 0, 1; lag <= maxLag; k, lag = k+1, 2*lag {
		for b := range s {
			from, to := max(lag, b*len(x)/len(s)), (b+1)*len(x)/len(s)
			if from < to {
				s[b].add(lastSquares, k, sumSquares(x[from:to], x[from-lag:]))
				s[b].add(squarePairs, k, float64(to-from))
			}
		}
	}
	r, msd := NewReport(), s.msd(lastSquares, 1, float64(maxLag))
	r.Put(MSDLast, msd.curve())
	r.Put(Hurst, msd.hurst().curve())
	return r
}
