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

// timeTable shows the solvers of q on the largest graph of each family.
func (d *data) timeTable(q string) table.Table {
	solvers := d.solvers(q)
	t := table.Table{Header: []string{"Graph", "Answer", "Edges"}, Left: 2}
	for _, s := range solvers {
		t.Header = append(t.Header, s.Solver)
	}
	t.Header = append(t.Header, "check of "+solvers[0].Solver, "floor")
	for _, f := range d.families {
		g := f.largest()
		row := []string{f.name, cmp.Or(d.answer(q, g), absent), edges(g)}
		for _, s := range solvers {
			row = append(row, d.show(s.SolverID, g, solveTime, withInterval))
		}
		t.Rows = append(t.Rows, append(row, d.show(solvers[0].SolverID, g, checkTime, median(duration)), d.show(floor, g, solveTime, median(duration))))
	}
	return t
}

// ratioTable shows what the proof costs on the largest graph of each family.
func (d *data) ratioTable() table.Table {
	t := table.Table{Header: []string{"Solver", "Graph", "Solve / floor", "Solve / uncertified", "Check / solve"}, Left: 2}
	for _, q := range d.questions() {
		lead := d.solvers(q)[0].SolverID
		for _, f := range d.families {
			row := []string{d.label(lead), f.name}
			for _, m := range []measure{d.relative(solveTime, floor), d.relative(solveTime, d.baseline()), checkShare} {
				row = append(row, d.show(lead, f.largest(), m, median(times)))
			}
			if !d.stopsEarly(q, f.largest()) {
				t.Rows = append(t.Rows, row)
			}
		}
	}
	return t
}

// comparisonTable tests each solver of q against the first, on the largest
// graph of each family that both finished.
func (d *data) comparisonTable(q string) table.Table {
	solvers := d.solvers(q)
	if len(solvers) < 2 {
		return table.Table{}
	}
	lead := solvers[0]
	t := table.Table{Header: []string{"Solver", "Graph", "Edges", "Its time", lead.Solver, "Ratio", "p", "Samples"}, Left: 2}
	for _, rival := range solvers[1:] {
		for _, f := range d.families {
			duels := d.duels(lead.SolverID, rival.SolverID, f)
			if len(duels) == 0 {
				continue
			}
			x := duels[len(duels)-1]
			name, ratio := f.name, times(x.ratio())
			if d.stopsEarly(q, x.graph) {
				name += " (no)"
			}
			if !x.significant() {
				ratio = "~ " + ratio
			}
			t.Rows = append(t.Rows, []string{
				rival.Solver, name, edges(x.graph), withInterval(x.rival), withInterval(x.lead),
				ratio, probability(x.test.P), fmt.Sprintf("%d+%d", x.test.N2, x.test.N1),
			})
		}
	}
	return t
}

func probability(p float64) string {
	if p < 0.001 {
		return "<0.001"
	}
	return strconv.FormatFloat(p, 'f', 3, 64)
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
		cells := d.cells(s.SolverID, f)
		g := f.largest()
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
