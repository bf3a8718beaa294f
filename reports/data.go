package reports

import (
	"cmp"
	"math"
	"slices"

	"golang.org/x/perf/benchmath"

	"github.com/tricert/tricert/internal/base/results"
)

// confidence is the level asked of every interval.
const confidence = 0.95

var floor = results.Floor

// data is a run, arranged for the questions that a report asks of it.
type data struct {
	*results.Run
	families []*family
}

// A family is the measured graphs of one name, smallest first. A user's file is
// a family of one graph.
type family struct {
	name   string
	graphs []results.Graph
}

// A cell is what one solver did on one graph.
type cell struct {
	graph        results.Graph
	solve, check map[results.Unit][]float64
}

// An estimate is a median with its interval.
type estimate struct{ mid, low, high float64 }

func arrange(run *results.Run) *data {
	d := &data{Run: run}
	for _, g := range run.Graphs {
		if !slices.ContainsFunc(run.Solvers, func(s results.Solver) bool { return d.cell(s.SolverID, g) != nil }) {
			continue // the run ended before this graph's first sample
		}
		i := slices.IndexFunc(d.families, func(f *family) bool { return f.name == g.Graph })
		if i < 0 {
			i, d.families = len(d.families), append(d.families, &family{name: g.Graph})
		}
		d.families[i].graphs = append(d.families[i].graphs, g)
	}
	for _, f := range d.families {
		slices.SortFunc(f.graphs, func(a, b results.Graph) int { return cmp.Compare(a.Size, b.Size) })
	}
	return d
}

func (f *family) largest() results.Graph { return f.graphs[len(f.graphs)-1] }

// cell returns nil if s was not timed on g.
func (d *data) cell(s results.SolverID, g results.Graph) *cell {
	name := results.Name{SolverID: s, GraphID: g.GraphID, Stage: results.Solve}
	c := &cell{graph: g, solve: d.Samples[name]}
	if len(c.solve[results.Time]) == 0 {
		return nil
	}
	name.Stage = results.Check
	c.check = d.Samples[name]
	return c
}

// cells returns the cells of s in f, smallest graph first.
func (d *data) cells(s results.SolverID, f *family) []*cell {
	var cells []*cell
	for _, g := range f.graphs {
		if c := d.cell(s, g); c != nil {
			cells = append(cells, c)
		}
	}
	return cells
}

// solvers returns the solvers of q. The first is the one that the others are
// compared with.
func (d *data) solvers(q string) []results.Solver {
	return slices.DeleteFunc(slices.Clone(d.Solvers), func(s results.Solver) bool { return s.Question != q })
}

// questions returns those of the run, in its order. They need not be questions
// that this release knows.
func (d *data) questions() (all []string) {
	for _, s := range d.Solvers {
		if s.SolverID != floor && !slices.Contains(all, s.Question) {
			all = append(all, s.Question)
		}
	}
	return all
}

// leads reports whether s is the first solver of its question.
func (d *data) leads(s results.SolverID) bool { return d.solvers(s.Question)[0].SolverID == s }

// baseline returns the fast built-in solver that proves nothing, or no solver.
func (d *data) baseline() results.SolverID {
	for _, s := range d.Solvers {
		for _, f := range d.families {
			c := d.cell(s.SolverID, f.graphs[0])
			if c != nil && c.check == nil && s.SolverID != floor && s.Claim == results.Linear && !d.leads(s.SolverID) {
				return s.SolverID
			}
		}
	}
	return results.SolverID{}
}

// drop returns "dropped" or "failed" if s was left out on g, and the reason.
func (d *data) drop(s results.SolverID, g results.Graph) (status, reason string) {
	for _, drop := range d.Drops {
		if drop.SolverID == s && drop.GraphID == g.GraphID && d.cell(s, g) == nil {
			if drop.Failed {
				return failed, drop.Reason
			}
			return dropped, drop.Reason
		}
	}
	return "", ""
}

func (d *data) answer(q string, g results.Graph) string {
	for _, a := range d.Answers {
		if a.Question == q && a.GraphID == g.GraphID {
			return a.Answer
		}
	}
	return ""
}

// stopsEarly reports whether the solvers of q could stop at the first cut in g.
func (d *data) stopsEarly(q string, g results.Graph) bool {
	return d.answer(q, g) == results.No
}

func (d *data) everStopsEarly(q string, f *family) bool {
	return slices.ContainsFunc(f.graphs, func(g results.Graph) bool { return d.stopsEarly(q, g) })
}

func sample(values []float64) *benchmath.Sample {
	return benchmath.NewSample(slices.Clone(values), &benchmath.DefaultThresholds)
}

// summarize returns the median of values. With too few of them for the
// confidence level, the interval is their whole range.
func summarize(values []float64) (estimate, bool) {
	if len(values) == 0 {
		return estimate{}, false
	}
	s := benchmath.AssumeNothing.Summary(sample(values), confidence)
	return estimate{s.Center, math.Max(s.Lo, slices.Min(values)), math.Min(s.Hi, slices.Max(values))}, true
}

func (e estimate) over(divisor float64) estimate {
	return estimate{e.mid / divisor, e.low / divisor, e.high / divisor}
}

// A measure reads one quantity off a cell, if the cell has it.
type measure func(*cell) (estimate, bool)

func (m measure) of(c *cell) (estimate, bool) {
	if c == nil {
		return estimate{}, false
	}
	return m(c)
}

func figure(unit results.Unit) measure {
	return func(c *cell) (estimate, bool) { return summarize(c.solve[unit]) }
}

var (
	solveTime         = figure(results.Time)
	checkTime measure = func(c *cell) (estimate, bool) { return summarize(c.check[results.Time]) }
)

// provenTime is solving and checking together, sample by sample.
var provenTime measure = func(c *cell) (estimate, bool) {
	solve, check := c.solve[results.Time], c.check[results.Time]
	sums := make([]float64, min(len(solve), len(check)))
	for i := range sums {
		sums[i] = solve[i] + check[i]
	}
	return summarize(sums)
}

// checkShare is the time of checking over that of solving.
var checkShare measure = func(c *cell) (estimate, bool) {
	check, ok := checkTime(c)
	solve, _ := solveTime(c)
	return check.over(solve.mid), ok
}

func perEdge(m measure) measure {
	return func(c *cell) (estimate, bool) {
		e, ok := m(c)
		return e.over(float64(c.graph.Edges)), ok && c.graph.Edges > 0
	}
}

// relative divides m by the time that base took to solve the same graph.
func (d *data) relative(m measure, base results.SolverID) measure {
	return func(c *cell) (estimate, bool) {
		e, ok := m(c)
		unit, found := solveTime.of(d.cell(base, c.graph))
		return e.over(unit.mid), ok && found
	}
}
