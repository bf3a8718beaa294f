package reports

import (
	"cmp"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/stat"

	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/reports/internal/chart"
)

// trend plots the solvers of the last run across all runs. Time is taken
// relative to the floor of its own run, which cancels most of the machine.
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
	last := runs[len(runs)-1]
	for _, s := range filter(last.scalable(), func(s results.Solver) bool { return s.SolverID != floor }) {
		label, style := last.label(s.SolverID), last.style(s.SolverID)
		time.Add(label, style, trendPoints(runs, s, func(d *data) measure { return d.relative(solveTime, unitOf(s)) }))
		steps.Add(label, style, trendPoints(runs, s, func(*data) measure { return perEdge(figure(results.Steps)) }))
	}
	return drawable(time, steps)
}

// trendPoints gives, for each run that has s, the geometric mean of a measure
// over the largest graph of each family that all those runs have.
func trendPoints(runs []*data, s results.Solver, measureIn func(*data) measure) []chart.Point {
	having := filter(runs, func(d *data) bool {
		return slices.ContainsFunc(d.families, func(f *series) bool { return d.cells(s.SolverID, f) != nil })
	})
	estimateOn := func(d *data, g results.Graph) estimate {
		e, _ := measureIn(d).of(d.cell(s.SolverID, g))
		return e
	}
	inAll := func(g results.Graph) bool {
		return !slices.ContainsFunc(having, func(d *data) bool { return estimateOn(d, g).low <= 0 })
	}
	var shared []results.Graph
	for _, f := range runs[len(runs)-1].byQuestion[s.Question] {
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
