package reports

import (
	"slices"

	"golang.org/x/perf/benchmath"

	"github.com/tricert/tricert/internal/base/results"
)

const (
	// confidence is the level asked of every interval.
	confidence = 0.95
	// enough is the fewest values that give an interval at that level.
	enough = 6
)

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
	s := benchmath.AssumeNothing.Summary(benchmath.NewSample(slices.Clone(values), &benchmath.DefaultThresholds), confidence)
	return estimate{s.Center, max(s.Lo, slices.Min(values)), min(s.Hi, slices.Max(values)), len(values)}, true
}

// A measure reads one quantity off a cell: a value for each sample that has it.
type measure func(*cell) []float64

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
	return func(c *cell) (values []float64) {
		for _, value := range m(c) {
			if c.graph.Edges > 0 {
				values = append(values, value/float64(c.graph.Edges))
			}
		}
		return values
	}
}

// relative divides each time m by the time that base took to solve the same graph
// in the same round. Whatever slowed the machine then, slowed both.
func (d *data) relative(m measure, base results.SolverID) measure {
	return func(c *cell) (ratios []float64) {
		other := d.cell(base, c.graph)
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
