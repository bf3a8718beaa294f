package reports

import (
	"cmp"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/stat"

	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/base/table"
	"github.com/tricert/tricert/reports/internal/chart"
)

// trend plots the solvers of the last run across all runs. Time is taken
// relative to the floor of its own run, which cancels most of the machine.
func trend(runs []*data) chart.Sheet {
	if len(runs) < 2 {
		return nil
	}
	x := chart.Axis{Label: "commit"}
	for i, d := range runs {
		x.Names = append(x.Names, table.Printable(fmt.Sprintf("%.10s", cmp.Or(d.Commit, fmt.Sprint("run ", i+1)))))
	}
	plot := func(title string, y chart.Axis, measureIn func(*data, results.Solver) measure) *chart.Chart {
		ch := &chart.Chart{Title: title, X: x, Y: y}
		last := runs[len(runs)-1]
		for _, s := range last.scalable() {
			if points := trendPoints(runs, s.SolverID, func(d *data) measure { return measureIn(d, s) }); s.SolverID != floor && points != nil {
				ch.Series = append(ch.Series, chart.Series{Label: table.Printable(last.label(s.SolverID)), Style: last.style(s.SolverID), Points: points})
			}
		}
		if ch.Series == nil {
			return nil
		}
		return ch
	}
	return drawable(
		plot("Trend of time", chart.Axis{Label: "time / floor", Format: multiple}, func(d *data, s results.Solver) measure { return d.relative(solveTime, base(s)) }),
		plot("Trend of steps", chart.Axis{Label: "steps per edge", Format: quantity}, func(*data, results.Solver) measure { return perEdge(figure(results.Steps)) }),
	)
}

// trendPoints gives, for each run that has s, the geometric mean of a measure
// over the largest graph of each family that all those runs have.
func trendPoints(runs []*data, s results.SolverID, measureIn func(*data) measure) []chart.Point {
	var having []int
	for i, d := range runs {
		if slices.ContainsFunc(d.families, func(f *family) bool { return d.cells(s, f) != nil }) {
			having = append(having, i)
		}
	}
	mids, lows, highs := map[int][]float64{}, map[int][]float64{}, map[int][]float64{}
	for _, f := range runs[len(runs)-1].ladders[s.Question] {
		if f.early {
			continue
		}
		for _, g := range slices.Backward(f.graphs) {
			estimates := map[int]estimate{}
			for _, i := range having {
				if e, ok := measureIn(runs[i]).of(runs[i].cell(s, g)); ok && e.low > 0 {
					estimates[i] = e
				}
			}
			if len(estimates) < len(having) {
				continue
			}
			for i, e := range estimates {
				mids[i], lows[i], highs[i] = append(mids[i], e.mid), append(lows[i], e.low), append(highs[i], e.high)
			}
			break
		}
	}
	var points []chart.Point
	for _, i := range having {
		if mids[i] != nil {
			mean := func(values []float64) float64 { return stat.GeometricMean(values, nil) }
			points = append(points, point(float64(i), estimate{mid: mean(mids[i]), low: mean(lows[i]), high: mean(highs[i])}))
		}
	}
	return points
}
