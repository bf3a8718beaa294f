package reports

import (
	"cmp"
	"slices"

	"golang.org/x/perf/benchmath"

	"github.com/tricert/tricert/internal/base/results"
)

// confidence is the level asked of every interval.
const confidence = 0.95

// An estimate is the median of n values, with its interval.
type estimate struct {
	mid, low, high float64
	n              int
}

// summarize assumes nothing of how values are distributed. With too few of them,
// the interval is their whole range.
func summarize(values []float64) (estimate, bool) {
	if len(values) == 0 {
		return estimate{}, false
	}
	sample := benchmath.NewSample(slices.Clone(values), &benchmath.DefaultThresholds)
	s := benchmath.AssumeNothing.Summary(sample, confidence)
	return estimate{mid: s.Center, low: max(s.Lo, slices.Min(values)), high: min(s.Hi, slices.Max(values)), n: len(values)}, true
}

// A measure reads one quantity off a cell: a value for each sample that has it.
type measure func(*cell) []float64

// of reports false if c, which may be nil, has no such value.
func (m measure) of(c *cell) (estimate, bool) {
	if c == nil {
		return estimate{}, false
	}
	return summarize(m(c))
}

func figure(unit results.Unit) measure { return func(c *cell) []float64 { return c.solve[unit] } }

var (
	solveTime          = figure(results.Time)
	checkTime  measure = func(c *cell) []float64 { return c.check[results.Time] }
	provenTime         = withCheck(func(solve, check float64) float64 { return solve + check })
	checkShare         = withCheck(func(solve, check float64) float64 { return check / solve })
)

func withCheck(combine func(solve, check float64) float64) measure {
	return func(c *cell) (values []float64) {
		solve, check := solveTime(c), checkTime(c)
		for i := range min(len(solve), len(check)) {
			values = append(values, combine(solve[i], check[i]))
		}
		return values
	}
}

func perEdge(m measure) measure {
	return func(c *cell) []float64 {
		if c.graph.Edges == 0 {
			return nil
		}
		return each(m(c), func(value float64) float64 { return value / float64(c.graph.Edges) })
	}
}

// relative divides each time m by the time that unit took to solve the same graph
// in the same round. Whatever slowed the machine then, slowed both.
func (d *data) relative(m measure, unit results.SolverID) measure {
	return func(c *cell) (ratios []float64) {
		other := d.cell(unit, c.graph)
		if other == nil {
			return nil
		}
		for i, time := range m(c) {
			if j := slices.Index(other.rounds, c.rounds[i]); j >= 0 {
				ratios = append(ratios, time/solveTime(other)[j])
			}
		}
		return ratios
	}
}

// overReference is the time of a solver of q over that of its reference.
func (d *data) overReference(q string) measure { return d.relative(solveTime, d.reference(q)) }

// A ratio is one time over another on one graph, estimated from pairs.
type ratio struct {
	graph results.Graph
	estimate
}

// significant reports whether the ratio is known to differ from 1.
func (x ratio) significant() bool { return x.n >= results.MinSamples && (x.low > 1 || x.high < 1) }

// margin is how many times as fast the faster one is.
func (x ratio) margin() float64 { return max(x.mid, 1/x.mid) }

func byMedian(a, b ratio) int { return cmp.Compare(a.mid, b.mid) }

// ratios returns a relative measure of s on each graph of f that has it, smallest
// first.
func (d *data) ratios(s results.SolverID, m measure, f *series) (ratios []ratio) {
	for _, c := range d.cells(s, f) {
		if e, ok := m.of(c); ok {
			ratios = append(ratios, ratio{c.graph, e})
		}
	}
	return ratios
}

// largestRatios returns the last of those for each series that is not early.
func (d *data) largestRatios(s results.SolverID, m measure) (largest []ratio) {
	for _, f := range d.byQuestion[s.Question] {
		ratios := d.ratios(s, m, f)
		if len(ratios) > 0 && !f.early {
			largest = append(largest, ratios[len(ratios)-1])
		}
	}
	return largest
}

// crossingMargin is how much faster a solver must be to count towards a crossing.
// Among the hundreds of comparisons of a run, some are significant by chance.
const crossingMargin = 1.1

// lastCrossing returns the two ratios of a series between which the clearly faster
// solver changes for the last time.
func lastCrossing(ratios []ratio) (before, after ratio, found bool) {
	ratios = filter(ratios, func(x ratio) bool { return x.significant() && x.margin() >= crossingMargin })
	for i := len(ratios) - 1; i > 0; i-- {
		if (ratios[i].mid > 1) != (ratios[i-1].mid > 1) {
			return ratios[i-1], ratios[i], true
		}
	}
	return ratio{}, ratio{}, false
}
