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
	families []*family
	// ladders holds, for each question, the families as far as it was asked of them.
	ladders map[string][]*family
}

// A family is the measured graphs of one name, smallest first. A user's file is
// a family of one graph.
type family struct {
	name   string
	graphs []results.Graph
	// early is set in a ladder whose answer is no. Solvers stop at the first cut,
	// so their times tell where that lies, not which algorithm is faster.
	early bool
}

// A cell is what one solver did on one graph.
type cell struct {
	graph        results.Graph
	solve, check map[results.Unit][]float64
	rounds       []int // of the times
}

func arrange(run *results.Run) *data {
	d := &data{Run: run, ladders: map[string][]*family{}}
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
		for _, q := range append(d.questions(), results.Process, floor.Question) {
			if ladder := d.cut(f, q); ladder != nil {
				d.ladders[q] = append(d.ladders[q], ladder)
			}
		}
	}
	return d
}

// cut returns the graphs of f on which q was asked, or nil. Of yes and no it
// keeps the kind of the largest, so that no line or fit mixes the two.
func (d *data) cut(f *family, q string) *family {
	ladder := &family{name: f.name}
	for _, g := range slices.Backward(f.graphs) {
		asked := slices.ContainsFunc(d.solvers(q), func(s results.Solver) bool {
			status, _ := d.drop(s.SolverID, g)
			return status != "" || d.cell(s.SolverID, g) != nil
		})
		if early := d.answer(q, g) == results.No; asked && (ladder.graphs == nil || early == ladder.early) {
			ladder.graphs, ladder.early = slices.Insert(ladder.graphs, 0, g), early
		}
	}
	if ladder.graphs == nil {
		return nil
	}
	return ladder
}

func (f *family) largest() results.Graph { return f.graphs[len(f.graphs)-1] }

// ladder returns the part of the family f that q was asked of, which may be empty.
func (d *data) ladder(q string, f *family) *family {
	for _, ladder := range d.ladders[q] {
		if ladder.name == f.name {
			return ladder
		}
	}
	return new(family)
}

// tops returns the largest graph of each ladder of q: of the early ones, or of
// the others.
func (d *data) tops(q string, early bool) (graphs []results.Graph) {
	for _, f := range d.ladders[q] {
		if f.early == early {
			graphs = append(graphs, f.largest())
		}
	}
	return graphs
}

// cell returns nil if s was not timed on g.
func (d *data) cell(s results.SolverID, g results.Graph) *cell {
	name := results.Name{SolverID: s, GraphID: g.GraphID, Stage: results.Solve}
	c := &cell{graph: g, solve: d.Samples[name], rounds: d.Rounds[name]}
	if len(c.rounds) == 0 {
		return nil
	}
	name.Stage = results.Check
	c.check = d.Samples[name]
	return c
}

// cells returns the cells of s in its ladder of f, smallest graph first.
func (d *data) cells(s results.SolverID, f *family) []*cell {
	var cells []*cell
	for _, g := range d.ladder(s.Question, f).graphs {
		if c := d.cell(s, g); c != nil {
			cells = append(cells, c)
		}
	}
	return cells
}

// questions returns those of the run, in its order. They need not be questions
// that this release knows.
func (d *data) questions() (all []string) {
	for _, s := range d.Solvers {
		if s.Question != floor.Question && s.Question != results.Process && !slices.Contains(all, s.Question) {
			all = append(all, s.Question)
		}
	}
	return all
}

// solvers returns the solvers of q. The first, its lead, is the one that the
// others are compared with.
func (d *data) solvers(q string) []results.Solver {
	return slices.DeleteFunc(slices.Clone(d.Solvers), func(s results.Solver) bool { return s.Question != q })
}

func (d *data) lead(q string) results.SolverID { return d.solvers(q)[0].SolverID }

// slow reports whether s is quadratic by design. A lead is meant for large
// graphs, whatever its worst case.
func (d *data) slow(s results.Solver) bool {
	return s.Claim.Power() > 1 && s.SolverID != d.lead(s.Question)
}

// baseline returns the linear-time solver that proves nothing, or no solver.
func (d *data) baseline() results.SolverID {
	for _, q := range d.questions() {
		for _, s := range d.solvers(q) {
			for _, f := range d.ladders[q] {
				if cells := d.cells(s.SolverID, f); s.Claim == results.Linear && cells != nil && cells[0].check == nil && s.SolverID != d.lead(q) {
					return s.SolverID
				}
			}
		}
	}
	return results.SolverID{}
}

// base returns that in multiples of which s is given.
func base(s results.Solver) results.SolverID {
	if s.Question == results.Process {
		return results.SolverID{Question: s.Question, Solver: s.Over}
	}
	return floor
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
