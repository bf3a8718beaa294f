package reports

import (
	"slices"

	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/base/table"
	"github.com/tricert/tricert/reports/internal/chart"
)

// style gives a solver the same look in every plot of a report, and the best known
// ones in every report. The colours are from the palettes of Okabe and Ito and of
// Paul Tol, which were chosen for colour-blind readers.
func (d *data) style(s results.SolverID) chart.Style {
	style, known := map[string]chart.Style{
		"linear":    {RGB: 0x0072b2, Marker: chart.Circle},
		"greedy":    {RGB: 0xe69f00, Marker: chart.Square},
		"naive":     {RGB: 0xd55e00, Marker: chart.Up},
		"direct":    {RGB: 0x009e73, Marker: chart.Diamond},
		"two-stage": {RGB: 0x56b4e9, Marker: chart.Down},
		"tsin":      {RGB: 0xcc79a7, Marker: chart.Pentagon},
		"floor":     {RGB: 0x777777, Marker: chart.Circle, Hollow: true},
	}[s.Solver]
	i := slices.IndexFunc(d.Solvers, func(t results.Solver) bool { return t.SolverID == s })
	if known && (d.label(s) == s.Solver || d.slow(d.Solvers[i])) {
		return style
	}
	others := []uint32{0x332288, 0x882255, 0x117733, 0x999933, 0xaa4499, 0x222222, 0x44aa99}
	return chart.Style{RGB: others[i%len(others)], Marker: chart.Marker(i) % chart.NumMarkers}
}

var (
	edgesAxis = chart.Axis{Label: "edges", Log: true, Format: quantity}
	timeAxis  = chart.Axis{Label: "time to solve", Log: true, Format: duration}
	floorAxis = chart.Axis{Label: "time, in multiples of one bare search", Format: multiple}
)

func multiple(x float64) string { return number(x) + "×" }

func point(x float64, e estimate) chart.Point {
	return chart.Point{X: x, Y: e.mid, Lo: e.low, Hi: e.high}
}

// curves plots m against size for some solvers on f. It returns nil if there
// is nothing to show.
func (d *data) curves(title string, y chart.Axis, f *family, solvers []results.Solver, m measure) *chart.Chart {
	ch := &chart.Chart{Title: table.Printable(title), X: edgesAxis, Y: y}
	oneQuestion := !slices.ContainsFunc(solvers, func(s results.Solver) bool {
		return s.Question != solvers[0].Question && s.SolverID != floor
	})
	for _, s := range solvers {
		series := chart.Series{Label: d.label(s.SolverID), Style: d.style(s.SolverID)}
		if oneQuestion {
			series.Label = s.Solver
		}
		ladder := d.ladder(s.Question, f)
		for _, c := range d.cells(s.SolverID, f) {
			if e, ok := m.of(c); ok && c.graph.Edges > 0 && (e.low > 0 || !y.Log) {
				series.Points = append(series.Points, point(float64(c.graph.Edges), e))
			}
		}
		if len(series.Points) == 0 {
			continue
		}
		if status, _ := d.drop(s.SolverID, ladder.largest()); status != "" && oneQuestion {
			series.Label += " (" + status + " above " + rough(series.Points[len(series.Points)-1].X) + ")"
		}
		if ladder.early {
			series.Label += "*"
			ch.Note = "* the answer is no, so it stops early"
		}
		series.Label = table.Printable(series.Label)
		ch.Series = append(ch.Series, series)
	}
	if len(ch.Series) == 0 {
		return nil
	}
	return ch
}

// scaling plots time against size for the solvers of q, over the floor.
func (d *data) scaling(q string, f *family) *chart.Chart {
	if len(d.ladder(q, f).graphs) < 2 {
		return nil
	}
	return d.curves(title(q)+" on "+f.name, timeAxis, f, append(d.solvers(q), d.solvers(floor.Question)...), solveTime)
}

// firstScaling is that of the first family that makes the solvers of q work.
func (d *data) firstScaling(q string) *chart.Chart {
	for _, f := range d.ladders[q] {
		if ch := d.scaling(q, f); ch != nil && !f.early {
			return ch
		}
	}
	return nil
}

// scalable returns the solvers that are not slow, beside which the others would
// flatten any plot.
func (d *data) scalable() []results.Solver {
	return slices.DeleteFunc(slices.Clone(d.Solvers), d.slow)
}

func (d *data) familyCharts(f *family) chart.Sheet {
	var sheet chart.Sheet
	solvers := slices.DeleteFunc(d.scalable(), func(s results.Solver) bool {
		return s.Question == results.Process || len(d.cells(s.SolverID, f)) < 2
	})
	for _, q := range d.questions() {
		sheet = append(sheet, d.scaling(q, f))
	}
	for _, p := range []struct {
		title string
		y     chart.Axis
		measure
	}{
		{"Time per edge", chart.Axis{Label: "time to solve, per edge", Log: true, Format: duration}, perEdge(solveTime)},
		{"Steps per edge", chart.Axis{Label: "steps per edge", Format: quantity}, perEdge(figure(results.Steps))},
		{"Allocation", chart.Axis{Label: "bytes allocated per edge", Format: quantity}, perEdge(figure(results.Allocated))},
		{"Peak memory", chart.Axis{Label: "resident bytes per edge", Format: quantity}, perEdge(figure(results.Peak))},
		{"Certificate size", chart.Axis{Label: "bytes per edge", Format: quantity}, perEdge(figure(results.Certificate))},
		{"Checking against solving", chart.Axis{Label: "time to check / time to solve", Format: multiple}, checkShare},
	} {
		sheet = append(sheet, d.curves(p.title+" on "+f.name, p.y, f, solvers, p.measure))
	}
	return drawable(sheet...)
}

// drawable leaves out the charts that had nothing to show.
func drawable(charts ...*chart.Chart) chart.Sheet {
	return slices.DeleteFunc(charts, func(ch *chart.Chart) bool { return ch == nil })
}

// againstFloor plots the solvers of q on the largest graph of each family, as
// multiples of the floor. The lead is shown with its check too.
func (d *data) againstFloor(q string) *chart.Chart {
	ch := &chart.Chart{Y: floorAxis, Dots: true}
	if q == results.Process {
		ch.Y.Label = "time, in multiples of reading and one search"
	}
	graphs := d.tops(q, false)
	ch.X.Names = each(graphs, func(g results.Graph) string { return table.Printable(g.Graph) })
	add := func(s results.Solver, label string, style chart.Style, m measure) {
		series := chart.Series{Label: table.Printable(label), Style: style}
		for row, g := range graphs {
			if e, ok := d.relative(m, base(s)).of(d.cell(s.SolverID, g)); ok {
				series.Points = append(series.Points, point(float64(row), e))
				ch.Y.Log = ch.Y.Log || e.mid > 40
			} else if status, _ := d.drop(s.SolverID, g); status != "" {
				ch.Note = "no marker: dropped or failed"
			}
		}
		if len(series.Points) > 0 {
			ch.Series = append(ch.Series, series)
		}
	}
	for _, s := range d.scalable() {
		if s.Question != q || base(s).Solver != floor.Solver {
			continue
		}
		style := d.style(s.SolverID)
		add(s, s.Solver+map[bool]string{true: " (no proof)"}[s.SolverID == d.baseline()], style, solveTime)
		if s.SolverID == d.lead(q) {
			style.Hollow = true
			add(s, s.Solver+" + check", style, provenTime)
		}
	}
	if len(ch.Series) == 0 {
		return nil
	}
	ch.Title = title(q) + " at " + span(each(graphs, func(g results.Graph) float64 { return float64(g.Edges) }), rough) + " edges"
	return ch
}

// anyChart stands in for the chart of a comparison in a run that has none.
func (d *data) anyChart() chart.Sheet {
	for _, q := range append(d.questions(), results.Process) {
		if sheet := drawable(d.firstScaling(q), d.againstFloor(q)); len(sheet) > 0 {
			return sheet[:1]
		}
	}
	return nil
}
