package reports

import (
	"cmp"
	"slices"

	"github.com/tricert/tricert/internal/base/results"
)

var floor = results.Floor

// data is a run, arranged for what a report asks of it.
type data struct {
	*results.Run
	// families has all the measured graphs, whichever question they were for.
	families []*series
	// byQuestion has those parts of the families that each question was asked of.
	byQuestion map[string][]*series
}

// A series is graphs of one family, smallest first. A user's file is a series of
// one graph.
type series struct {
	name   string
	graphs []results.Graph
	// early is set if these are the graphs of a question, and its answer is no.
	early bool
}

func (f *series) largest() results.Graph { return f.graphs[len(f.graphs)-1] }

// A cell is what one solver did on one graph.
type cell struct {
	graph        results.Graph
	solve, check map[results.Unit][]float64
	rounds       []int // of the times
}

func arrange(run *results.Run) *data {
	d := &data{Run: run, byQuestion: map[string][]*series{}}
	for _, g := range run.Graphs {
		if !d.anyTimed(run.Solvers, g) {
			continue // the run ended before this graph's first sample
		}
		family := named(d.families, g.Graph)
		if family.graphs == nil {
			d.families = append(d.families, family)
		}
		family.graphs = append(family.graphs, g)
	}
	for _, family := range d.families {
		slices.SortFunc(family.graphs, func(a, b results.Graph) int { return cmp.Compare(a.Size, b.Size) })
		for _, q := range append(d.questions(), results.Process, floor.Question) {
			if asked := d.askedOf(family, q); asked.graphs != nil {
				d.byQuestion[q] = append(d.byQuestion[q], asked)
			}
		}
	}
	return d
}

// named returns the series with the given name, or else an empty one.
func named(all []*series, name string) *series {
	if i := slices.IndexFunc(all, func(f *series) bool { return f.name == name }); i >= 0 {
		return all[i]
	}
	return &series{name: name}
}

// askedOf returns the graphs of a family on which some solver of q was timed. If
// their answers are both yes and no, it keeps those that agree with the largest, so
// that no line or fit mixes the two.
func (d *data) askedOf(family *series, q string) *series {
	asked := &series{name: family.name}
	for _, g := range slices.Backward(family.graphs) {
		early := d.answer(q, g) == results.No
		agrees := asked.graphs == nil || early == asked.early
		if agrees && d.anyTimed(d.solvers(q), g) {
			asked.graphs = slices.Insert(asked.graphs, 0, g)
			asked.early = early
		}
	}
	return asked
}

func (d *data) anyTimed(solvers []results.Solver, g results.Graph) bool {
	return slices.ContainsFunc(solvers, func(s results.Solver) bool { return d.cell(s.SolverID, g) != nil })
}

// seriesOf returns the part of a family that q was asked of, which may be empty.
func (d *data) seriesOf(q string, family *series) *series { return named(d.byQuestion[q], family.name) }

// largestGraphs returns the largest graph of each series of q: of the early ones,
// or of the others.
func (d *data) largestGraphs(q string, early bool) (graphs []results.Graph) {
	for _, f := range d.byQuestion[q] {
		if f.early == early {
			graphs = append(graphs, f.largest())
		}
	}
	return graphs
}

// cell returns nil if s was not timed on g.
func (d *data) cell(s results.SolverID, g results.Graph) *cell {
	solve := results.Name{SolverID: s, GraphID: g.GraphID, Stage: results.Solve}
	check := results.Name{SolverID: s, GraphID: g.GraphID, Stage: results.Check}
	if len(d.Rounds[solve]) == 0 {
		return nil
	}
	return &cell{graph: g, solve: d.Samples[solve], check: d.Samples[check], rounds: d.Rounds[solve]}
}

// cells returns those of s on a family, smallest graph first.
func (d *data) cells(s results.SolverID, family *series) (cells []*cell) {
	for _, g := range d.seriesOf(s.Question, family).graphs {
		if c := d.cell(s, g); c != nil {
			cells = append(cells, c)
		}
	}
	return cells
}

// questions returns those of the run, in its order. They need not be questions
// that this release knows.
func (d *data) questions() []string {
	all := distinct(each(d.Solvers, func(s results.Solver) string { return s.Question }))
	return filter(all, func(q string) bool { return q != floor.Question && q != results.Process })
}

// solvers returns the solvers of q, the reference first.
func (d *data) solvers(q string) []results.Solver {
	return filter(d.Solvers, func(s results.Solver) bool { return s.Question == q })
}

// programs returns those solvers of q that are the user's.
func (d *data) programs(q string) []results.Solver {
	return filter(d.solvers(q), results.Solver.IsProgram)
}

func (d *data) reference(q string) results.SolverID { return d.solvers(q)[0].SolverID }

// slow reports whether s is quadratic by design. A reference is meant for large
// graphs, whatever its worst case.
func (d *data) slow(s results.Solver) bool {
	return s.Claim.Power() > 1 && s.SolverID != d.reference(s.Question)
}

// baseline returns the linear-time solver that proves nothing, or no solver. Results
// do not say which that is, but its samples have no check.
func (d *data) baseline() results.SolverID {
	for _, q := range d.questions() {
		for _, s := range d.solvers(q)[1:] {
			for _, f := range d.byQuestion[q] {
				cells := d.cells(s.SolverID, f)
				if s.Claim == results.Linear && cells != nil && cells[0].check == nil {
					return s.SolverID
				}
			}
		}
	}
	return results.SolverID{}
}

// unitOf returns the solver in multiples of whose time that of s is given.
func unitOf(s results.Solver) results.SolverID {
	if s.Question == results.Process {
		return results.SolverID{Question: s.Question, Solver: s.Over}
	}
	return floor
}

// What stands in a table for a solver that was left out on a graph, and for a
// process that gave no answer there.
const (
	dropped = "dropped"
	failed  = "failed"
)

func statusOf(drop results.Drop) string {
	if drop.Failed {
		return failed
	}
	return dropped
}

// whyMissing returns dropped or failed if that is why s has no cell on g, and
// otherwise nothing.
func (d *data) whyMissing(s results.SolverID, g results.Graph) string {
	for _, drop := range d.Drops {
		if drop.SolverID == s && drop.GraphID == g.GraphID && d.cell(s, g) == nil {
			return statusOf(drop)
		}
	}
	return ""
}

func (d *data) answer(q string, g results.Graph) string {
	for _, a := range d.Answers {
		if a.Question == q && a.GraphID == g.GraphID {
			return a.Answer
		}
	}
	return ""
}

func (d *data) countSamples(of func(results.Name) bool) (count int) {
	for name, rounds := range d.Rounds {
		if of(name) {
			count += len(rounds)
		}
	}
	return count
}

func each[T, U any](list []T, f func(T) U) []U {
	mapped := make([]U, len(list))
	for i, item := range list {
		mapped[i] = f(item)
	}
	return mapped
}

func filter[T any](list []T, keep func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(list), func(item T) bool { return !keep(item) })
}

// distinct keeps the first of each value.
func distinct[T comparable](list []T) (firsts []T) {
	for _, item := range list {
		if !slices.Contains(firsts, item) {
			firsts = append(firsts, item)
		}
	}
	return firsts
}
