package reports

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/base/table"
)

// What stands in a table for a solver that was left out on its time budget, and
// for an external one that gave no answer.
const (
	dropped = "dropped"
	failed  = "failed"
)

// show words m for s on g.
func (d *data) show(s results.SolverID, g results.Graph, m measure, format func(estimate) string) string {
	if e, ok := m.of(d.cell(s, g)); ok {
		return format(e)
	}
	status, _ := d.drop(s, g)
	return cmp.Or(status, absent)
}

func median(format func(float64) string) func(estimate) string {
	return func(e estimate) string { return format(e.mid) }
}

// timeTable shows the solvers of q on the largest graph of each family. It has no
// column for a slow solver that reached none of them.
func (d *data) timeTable(q string) table.Table {
	graphs := d.tops(q, false)
	solvers := slices.DeleteFunc(d.solvers(q), func(s results.Solver) bool {
		return d.slow(s) && !slices.ContainsFunc(graphs, func(g results.Graph) bool { return d.cell(s.SolverID, g) != nil })
	})
	t := table.Table{Header: []string{"Graph", "Answer", "Edges"}, Left: 2}
	for _, s := range solvers {
		t.Header = append(t.Header, s.Solver)
	}
	t.Header = append(t.Header, "check of "+solvers[0].Solver, "floor")
	for _, g := range graphs {
		row := []string{g.Graph, cmp.Or(d.answer(q, g), absent), edges(g)}
		for _, s := range solvers {
			row = append(row, d.show(s.SolverID, g, solveTime, withInterval))
		}
		t.Rows = append(t.Rows, append(row, d.show(solvers[0].SolverID, g, checkTime, median(duration)), d.show(floor, g, solveTime, median(duration))))
	}
	return t
}

// earlyTable shows the largest graph of each family on which the answer is no.
func (d *data) earlyTable() table.Table {
	t := table.Table{Header: []string{"Solver", "Graph", "Edges", "Solve", "Check", "floor"}, Left: 2}
	for _, s := range d.Solvers {
		for _, g := range d.tops(s.Question, true) {
			if solve := d.show(s.SolverID, g, solveTime, withInterval); solve != absent {
				t.Rows = append(t.Rows, []string{
					d.label(s.SolverID), g.Graph, edges(g), solve, d.show(s.SolverID, g, checkTime, median(duration)), d.show(floor, g, solveTime, median(duration)),
				})
			}
		}
	}
	return t
}

// comparisonTable sets each solver of q against the lead, on the largest graph of
// each family that both finished.
func (d *data) comparisonTable(q string) table.Table {
	lead := d.lead(q).Solver
	t := table.Table{Header: []string{"Solver", "Graph", "Faster", "Edges", "Time over that of " + lead, "Pairs"}, Left: 3}
	for _, rival := range d.solvers(q)[1:] {
		for _, x := range d.lastDuels(rival.SolverID, d.overLead(q)) {
			faster := "undecided"
			if x.decided() {
				faster = map[bool]string{true: lead, false: rival.Solver}[x.mid > 1]
			}
			t.Rows = append(t.Rows, []string{rival.Solver, x.graph.Graph, faster, edges(x.graph), ratioWithInterval(x.estimate), strconv.Itoa(x.n)})
		}
	}
	return t
}

// processTable shows each job on each of its graphs, beside what it is given in
// multiples of.
func (d *data) processTable() table.Table {
	t := table.Table{Header: []string{"Job", "Graph", "Ratio", "Edges", "Time", "Peak B/edge", "Over", "Its time"}, Left: 2}
	for _, s := range d.solvers(results.Process) {
		for _, f := range d.ladders[results.Process] {
			for _, g := range f.graphs {
				row := []string{
					s.Solver, f.name, d.show(s.SolverID, g, d.relative(solveTime, base(s)), ratioWithInterval), edges(g),
					d.show(s.SolverID, g, solveTime, median(duration)), d.show(s.SolverID, g, perEdge(figure(results.Peak)), median(quantity)),
					s.Over, d.show(base(s), g, solveTime, median(duration)),
				}
				if s.Over != "" {
					t.Rows = append(t.Rows, row)
				}
			}
		}
	}
	return t
}

// proofTable shows what the proof costs on the largest graph of each family. An
// early answer has a row only where that is the largest graph of the baseline too.
func (d *data) proofTable() table.Table {
	t := table.Table{Header: []string{"Solver", "Graph", "Edges", "Solve / floor", "Check / solve", "Certificate B/edge"}, Left: 2}
	baseline := d.baseline()
	if baseline.Solver != "" {
		t.Header = append(t.Header, "Solve / "+baseline.Solver)
	}
	for _, q := range d.questions() {
		lead := d.lead(q)
		for _, g := range slices.Concat(d.tops(q, false), d.tops(q, true)) {
			early := d.answer(q, g) == results.No
			if early && !slices.Contains(d.tops(baseline.Question, false), g) {
				continue
			}
			row := []string{
				d.label(lead), g.Graph + map[bool]string{true: " (no)"}[early], edges(g), d.show(lead, g, d.relative(solveTime, floor), ratioWithInterval),
				d.show(lead, g, checkShare, median(times)), d.show(lead, g, perEdge(figure(results.Certificate)), median(quantity)),
				d.show(lead, g, d.relative(solveTime, baseline), ratioWithInterval),
			}
			t.Rows = append(t.Rows, row[:len(t.Header)])
		}
	}
	return t
}

// growthTable sets the steepest fit of each solver beside its claim.
func (d *data) growthTable() table.Table {
	t := table.Table{Header: []string{"Solver", "Theory", "Steps, steepest fit", "Time, steepest fit", "Verdict"}, Left: 5}
	order := []verdict{noClaim, asClaimed, cacheEffect, timeExceeds, stepsExceed}
	for _, s := range d.Solvers {
		var steps, time steepest
		worst := -1
		for _, f := range d.families {
			if g, ok := d.growth(s, f); ok {
				steps.consider(g.steps, f)
				time.consider(g.time, f)
				worst = max(worst, slices.Index(order, g.verdict))
			}
		}
		if worst >= 0 {
			t.Rows = append(t.Rows, []string{d.label(s.SolverID), growthName(s.Claim), steps.String(), time.String(), string(order[worst])})
		}
	}
	return t
}

// steepest keeps the fit with the greatest exponent, and its family.
type steepest struct {
	fit
	on *family
}

func (s *steepest) consider(f fit, on *family) {
	if f.class != "" && (s.on == nil || f.exponent > s.exponent) {
		*s = steepest{f, on}
	}
}

func (s *steepest) String() string {
	if s.on == nil {
		return absent
	}
	return s.fit.String() + " on " + s.on.name
}

func (f fit) String() string {
	if f.class == "" {
		return absent
	}
	return fmt.Sprintf("%s (%.2f)", growthName(f.class), f.exponent)
}

// familyTable shows each solver on the largest graph of f that it finished.
func (d *data) familyTable(f *family) table.Table {
	t := table.Table{Left: 1, Header: []string{
		"Solver", "Edges", "Solve", "Check", "Steps /edge", "Allocated B/edge", "Peak B/edge", "Certificate B/edge", "Steps fit", "Time fit", "Verdict",
	}}
	for _, s := range d.Solvers {
		cells, ladder := d.cells(s.SolverID, f), d.ladder(s.Question, f)
		if ladder.graphs == nil {
			continue
		}
		g := ladder.largest()
		if len(cells) > 0 {
			g = cells[len(cells)-1].graph
		}
		row := []string{d.label(s.SolverID), edges(g), d.show(s.SolverID, g, solveTime, withInterval), d.show(s.SolverID, g, checkTime, withInterval)}
		for _, m := range []measure{figure(results.Steps), figure(results.Allocated), figure(results.Peak), figure(results.Certificate)} {
			row = append(row, d.show(s.SolverID, g, perEdge(m), median(quantity)))
		}
		growth, ok := d.growth(s, f)
		if !ok {
			growth.verdict = absent
		}
		t.Rows = append(t.Rows, append(row, growth.steps.String(), growth.time.String(), string(growth.verdict)))
	}
	return t
}

// dropTable shows where each solver first left the ladder of f, and why.
func (d *data) dropTable(f *family) table.Table {
	t := table.Table{Header: []string{"Left out", "At edges", "Reason"}, Left: 3}
	for _, s := range d.Solvers {
		for _, g := range f.graphs {
			if status, reason := d.drop(s.SolverID, g); status != "" {
				t.Rows = append(t.Rows, []string{d.label(s.SolverID), edges(g), status + ": " + reason})
				break
			}
		}
	}
	return t
}
