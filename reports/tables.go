package reports

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/base/table"
)

// A column is a quantity, and the way to word it in a table.
type column struct {
	measure
	format func(estimate) string
}

func median(m measure, format func(float64) string) column {
	return column{m, func(e estimate) string { return format(e.mid) }}
}

func perEdgeColumn(unit results.Unit) column { return median(perEdge(figure(unit)), quantity) }

// ratioColumn gives the time to solve in multiples of that of unit.
func (d *data) ratioColumn(unit results.SolverID) column {
	return column{d.relative(solveTime, unit), ratioWithInterval}
}

var (
	solveInterval = column{solveTime, withInterval}
	checkInterval = column{checkTime, withInterval}
	solveMedian   = median(solveTime, duration)
	checkMedian   = median(checkTime, duration)
)

// show words some columns for s on g.
func (d *data) show(s results.SolverID, g results.Graph, columns ...column) []string {
	return each(columns, func(c column) string {
		if e, ok := c.of(d.cell(s, g)); ok {
			return c.format(e)
		}
		return cmp.Or(d.whyMissing(s, g), absent)
	})
}

// timeTable shows the solvers of q on the largest graph of each family, the user's
// first. It has no column for a slow solver that reached none of those graphs.
func (d *data) timeTable(q string) table.Table {
	graphs := d.largestGraphs(q, false)
	builtIn := filter(d.solvers(q), func(s results.Solver) bool {
		reachedOne := slices.ContainsFunc(graphs, func(g results.Graph) bool { return d.cell(s.SolverID, g) != nil })
		return !s.IsProgram() && (reachedOne || !d.slow(s))
	})
	solvers := append(d.programs(q), builtIn...)
	names := each(solvers, func(s results.Solver) string { return s.Solver })
	reference := d.reference(q)
	t := table.Table{Left: 2}
	t.Header = slices.Concat([]string{"Graph", "Answer", "Edges"}, names, []string{"check of " + reference.Solver, "floor"})
	for _, g := range graphs {
		solving := each(solvers, func(s results.Solver) string { return d.show(s.SolverID, g, solveInterval)[0] })
		t.Add([]string{g.Graph, cmp.Or(d.answer(q, g), absent), edges(g)}, solving, d.show(reference, g, checkMedian), d.show(floor, g, solveMedian))
	}
	return t
}

// earlyTable shows the largest graph of each family on which the answer is no.
func (d *data) earlyTable() table.Table {
	t := table.Table{Header: []string{"Solver", "Graph", "Edges", "Solve", "Check", "floor"}, Left: 2}
	for _, s := range d.Solvers {
		for _, g := range d.largestGraphs(s.Question, true) {
			if figures := d.show(s.SolverID, g, solveInterval, checkMedian); figures[0] != absent {
				t.Add([]string{d.label(s.SolverID), g.Graph, edges(g)}, figures, d.show(floor, g, solveMedian))
			}
		}
	}
	return t
}

// comparisonTable sets each solver of q against the reference, on the largest graph
// of each family that both finished.
func (d *data) comparisonTable(q string) table.Table {
	reference := d.reference(q)
	t := table.Table{Header: []string{"Solver", "Graph", "Faster", "Edges", "Time over that of " + reference.Solver, "Pairs"}, Left: 3}
	for _, s := range d.solvers(q)[1:] {
		for _, x := range d.compare(reference, s.SolverID).ratios {
			faster := s.Solver
			if !x.significant() {
				faster = "undecided"
			} else if x.mid > 1 {
				faster = reference.Solver
			}
			t.Add([]string{s.Solver, x.graph.Graph, faster, edges(x.graph), ratioWithInterval(x.estimate), strconv.Itoa(x.n)})
		}
	}
	return t
}

// processTable shows each job beside the job that it is given in multiples of: on
// the largest graph of each family, or on the smaller ones.
func (d *data) processTable(largest bool) table.Table {
	t := table.Table{Header: []string{"Job", "Graph", "Ratio", "Edges", "Time", "Peak B/edge", "Over", "Its time"}, Left: 2}
	for _, job := range filter(d.solvers(results.Process), func(s results.Solver) bool { return s.Over != "" }) {
		for _, f := range d.byQuestion[results.Process] {
			for _, g := range filter(f.graphs, func(g results.Graph) bool { return (g == f.largest()) == largest }) {
				t.Add([]string{job.Solver, f.name}, d.show(job.SolverID, g, d.ratioColumn(unitOf(job))),
					[]string{edges(g)}, d.show(job.SolverID, g, solveMedian, perEdgeColumn(results.Peak)),
					[]string{job.Over}, d.show(unitOf(job), g, solveMedian))
			}
		}
	}
	return t
}

// proofTable shows what the proof costs on the largest graph of each family. An
// early answer has a row only where that is the largest graph of the baseline too.
func (d *data) proofTable() table.Table {
	t := table.Table{Header: []string{"Solver", "Graph", "Edges", "Solve / floor", "Check / solve", "Certificate B/edge"}, Left: 2}
	columns := []column{d.ratioColumn(floor), median(checkShare, times), perEdgeColumn(results.Certificate)}
	baseline := d.baseline()
	if baseline.Solver != "" {
		t.Header = append(t.Header, "Solve / "+baseline.Solver)
		columns = append(columns, d.ratioColumn(baseline))
	}
	for _, q := range d.questions() {
		reference := d.reference(q)
		for _, g := range d.largestGraphs(q, false) {
			t.Add([]string{d.label(reference), g.Graph, edges(g)}, d.show(reference, g, columns...))
		}
		for _, g := range d.largestGraphs(q, true) {
			if slices.Contains(d.largestGraphs(baseline.Question, false), g) {
				t.Add([]string{d.label(reference), g.Graph + " (no)", edges(g)}, d.show(reference, g, columns...))
			}
		}
	}
	return t
}

// growthTable sets the steepest fit of each solver beside its claim, with its worst
// verdict on any family.
func (d *data) growthTable() table.Table {
	t := table.Table{Header: []string{"Solver", "Theory", "Steps, steepest fit", "Time, steepest fit", "Verdict"}, Left: 5}
	bestFirst := []verdict{noClaim, asClaimed, cacheEffect, timeExceeds, stepsExceed}
	for _, s := range d.Solvers {
		var steps, time steepest
		worst := -1
		for _, f := range d.families {
			if g, ok := d.growth(s, f); ok {
				steps.consider(g.steps, f)
				time.consider(g.time, f)
				worst = max(worst, slices.Index(bestFirst, g.verdict))
			}
		}
		if worst >= 0 {
			t.Add([]string{d.label(s.SolverID), growthName(s.Claim), cmp.Or(steps.text, absent), time.text, string(bestFirst[worst])})
		}
	}
	return t
}

// steepest keeps the greatest exponent among some fits, and words that fit.
type steepest struct {
	exponent float64
	text     string
}

func (s *steepest) consider(f fit, on *series) {
	if f.class != "" && (s.text == "" || f.exponent > s.exponent) {
		*s = steepest{f.exponent, f.String() + " on " + on.name}
	}
}

// familyTable shows each solver on the largest graph of f that it finished.
func (d *data) familyTable(f *series) table.Table {
	t := table.Table{Left: 1, Header: []string{
		"Solver", "Edges", "Solve", "Check", "Steps /edge", "Allocated B/edge", "Peak B/edge", "Certificate B/edge", "Steps fit", "Time fit", "Verdict",
	}}
	perEdge := each([]results.Unit{results.Steps, results.Allocated, results.Peak, results.Certificate}, perEdgeColumn)
	for _, s := range d.Solvers {
		asked := d.seriesOf(s.Question, f)
		if asked.graphs == nil {
			continue
		}
		g := asked.largest()
		if cells := d.cells(s.SolverID, f); len(cells) > 0 {
			g = cells[len(cells)-1].graph
		}
		growth, fitted := d.growth(s, f)
		if !fitted {
			growth.verdict = absent
		}
		t.Add([]string{d.label(s.SolverID), edges(g)}, d.show(s.SolverID, g, solveInterval, checkInterval), d.show(s.SolverID, g, perEdge...),
			[]string{growth.steps.String(), growth.time.String(), string(growth.verdict)})
	}
	return t
}

// dropTable shows the first size of f at which each solver was left out, and why.
func (d *data) dropTable(f *series) table.Table {
	t := table.Table{Header: []string{"Left out", "At edges", "Reason"}, Left: 3}
	for _, s := range d.Solvers {
		drops := filter(d.Drops, func(x results.Drop) bool {
			timed := d.cell(x.SolverID, results.Graph{GraphID: x.GraphID}) != nil // in another of the pooled runs
			return x.SolverID == s.SolverID && x.Graph == f.name && !timed
		})
		if len(drops) > 0 {
			first := slices.MinFunc(drops, func(a, b results.Drop) int { return cmp.Compare(a.Size, b.Size) })
			t.Add([]string{d.label(s.SolverID), quantity(float64(first.Size)), statusOf(first) + ": " + first.Reason})
		}
	}
	return t
}
