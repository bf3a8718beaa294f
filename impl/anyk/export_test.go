package anyk

// WithMaxDarts returns a solver whose certificates hold no more than so many darts.
func WithMaxDarts(darts int) *Solver { return &Solver{maxDarts: darts} }
