package reports

import (
	"cmp"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/stat"

	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/reports/internal/chart"
)

// trend plots the solvers of the last run, and every program, across all runs.
// Time is relative to the floor of its own run, which cancels most of the machine.
func trend(runs []*data) chart.Sheet {
	if len(runs) < 2 {
		return nil
	}
	commits := chart.Axis{Label: "commit"}
	for i, d := range runs {
		commits.Names = append(commits.Names, fmt.Sprintf("%.10s", cmp.Or(d.Commit, fmt.Sprint("run ", i+1))))
	}
	time := &chart.Chart{Title: "Trend of time", X: commits, Y: chart.Axis{Label: "time / floor", Format: multiple}}
	steps := &chart.Chart{Title: "Trend of steps", X: commits, Y: chart.Axis{Label: "steps per edge", Format: quantity}}
	add := func(s results.Solver, label string, style chart.Style) {
		time.Add(label, style, trendPoints(runs, s, func(d *data) measure { return d.relative(solveTime, unitOf(s)) }))
		steps.Add(label, style, trendPoints(runs, s, func(*data) measure { return perEdge(figure(results.Steps)) }))
	}
	var programs []results.Solver
	for _, d := range runs {
		for _, s := range filter(d.Solvers, func(s results.Solver) bool { return s.IsProgram() && !slices.Contains(programs, s) }) {
			add(s, d.label(s.SolverID)+": "+s.Command, numberedStyle(len(programs)))
			programs = append(programs, s)
		}
	}
	last := runs[len(runs)-1]
	for _, s := range filter(last.scalable(), func(s results.Solver) bool { return s.SolverID != floor && !s.IsProgram() }) {
		add(s, last.label(s.SolverID), last.style(s.SolverID))
	}
	return drawable(time, steps)
}

// trendPoints gives, for each run that has s, the geometric mean of a measure
// over the largest graph of each family that all those runs have.
func trendPoints(runs []*data, s results.Solver, measureIn func(*data) measure) []chart.Point {
	// Under the same name, another run may have another program, or more cores.
	same := func(t results.Solver) bool {
		return t.SolverID == s.SolverID && t.Command == s.Command && t.OneCore == s.OneCore
	}
	having := filter(runs, func(d *data) bool {
		timed := slices.ContainsFunc(d.families, func(f *series) bool { return d.cells(s.SolverID, f) != nil })
		return timed && slices.ContainsFunc(d.Solvers, same)
	})
	if len(having) == 0 {
		return nil
	}
	estimateOn := func(d *data, g results.Graph) estimate {
		e, _ := measureIn(d).of(d.cell(s.SolverID, g))
		return e
	}
	inAll := func(g results.Graph) bool {
		return !slices.ContainsFunc(having, func(d *data) bool { return estimateOn(d, g).low <= 0 })
	}
	var shared []results.Graph
	for _, f := range having[len(having)-1].byQuestion[s.Question] {
		graphs := filter(f.graphs, inAll)
		if len(graphs) > 0 && !f.early {
			shared = append(shared, graphs[len(graphs)-1])
		}
	}
	if shared == nil {
		return nil
	}
	return each(having, func(d *data) chart.Point {
		mean := func(part func(estimate) float64) float64 {
			return stat.GeometricMean(each(shared, func(g results.Graph) float64 { return part(estimateOn(d, g)) }), nil)
		}
		return chart.Point{
			X:  float64(slices.Index(runs, d)),
			Y:  mean(func(e estimate) float64 { return e.mid }),
			Lo: mean(func(e estimate) float64 { return e.low }),
			Hi: mean(func(e estimate) float64 { return e.high }),
		}
	})
}
