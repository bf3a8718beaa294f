package reports

import (
	"slices"

	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/base/table"
	"github.com/tricert/tricert/reports/internal/chart"
)

// style gives a solver the same look in every plot of every report. The colours
// are from the palettes of Okabe and Ito and of Paul Tol, which were chosen for
// colour-blind readers. A solver that is not built in is black.
func (d *data) style(s results.SolverID) chart.Style {
	style, builtIn := map[string]chart.Style{
		"linear":    {RGB: 0x0072b2, Marker: chart.Circle},
		"greedy":    {RGB: 0xe69f00, Marker: chart.Square},
		"naive":     {RGB: 0xd55e00, Marker: chart.Up},
		"direct":    {RGB: 0x009e73, Marker: chart.Diamond},
		"two-stage": {RGB: 0x56b4e9, Marker: chart.Down},
		"tsin":      {RGB: 0xcc79a7, Marker: chart.Pentagon},
		"floor":     {RGB: 0x777777, Marker: chart.Circle, Hollow: true},
	}[s.Solver]
	if d.label(s) != s.Solver && d.leads(s) {
		style, builtIn = chart.Style{RGB: 0x332288}, false
	}
	if !builtIn {
		style.Marker = chart.Marker(slices.IndexFunc(d.Solvers, func(t results.Solver) bool { return t.SolverID == s })) % chart.NumMarkers
	}
	return style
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
		for _, c := range d.cells(s.SolverID, f) {
			if e, ok := m(c); ok && c.graph.Edges > 0 && (e.low > 0 || !y.Log) {
				series.Points = append(series.Points, point(float64(c.graph.Edges), e))
			}
		}
		if len(series.Points) == 0 {
			continue
		}
		if status, _ := d.drop(s.SolverID, f.largest()); status != "" && oneQuestion {
			series.Label += " (" + status + " above " + rough(series.Points[len(series.Points)-1].X) + ")"
		}
		if d.everStopsEarly(s.Question, f) {
			series.Label += "*"
			ch.Note = "* stops early where the answer is no"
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
	solvers := d.solvers(q)
	if !slices.ContainsFunc(solvers, func(s results.Solver) bool { return d.cells(s.SolverID, f) != nil }) {
		return nil
	}
	return d.curves(title(q)+" on "+f.name, timeAxis, f, append(solvers, d.solvers(floor.Question)...), solveTime)
}

// scalable returns the solvers that are not quadratic by design, beside which
// the others would flatten any plot. If there are none, it returns all.
func (d *data) scalable() []results.Solver {
	fast := slices.DeleteFunc(slices.Clone(d.Solvers), func(s results.Solver) bool { return s.Claim.Power() > 1 && !d.leads(s.SolverID) })
	if !slices.ContainsFunc(fast, func(s results.Solver) bool { return s.SolverID != floor }) {
		return d.Solvers
	}
	return fast
}

func (d *data) familyCharts(f *family) chart.Sheet {
	var sheet chart.Sheet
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
		sheet = append(sheet, d.curves(p.title+" on "+f.name, p.y, f, d.scalable(), p.measure))
	}
	return drawable(sheet...)
}

// drawable leaves out the charts that had nothing to show.
func drawable(charts ...*chart.Chart) chart.Sheet {
	return slices.DeleteFunc(charts, func(ch *chart.Chart) bool { return ch == nil })
}

// againstFloor plots the solvers of q on the largest graph of each family, as
// multiples of the floor. The first solver is shown with its check too.
func (d *data) againstFloor(q string) *chart.Chart {
	ch := &chart.Chart{Y: floorAxis, Dots: true}
	var graphs []results.Graph
	var sizes []float64
	for _, f := range d.families {
		if g := f.largest(); !d.stopsEarly(q, g) {
			graphs, sizes = append(graphs, g), append(sizes, float64(g.Edges))
			ch.X.Names = append(ch.X.Names, table.Printable(f.name))
		}
	}
	add := func(s results.SolverID, label string, style chart.Style, m measure) {
		series := chart.Series{Label: table.Printable(label), Style: style}
		for row, g := range graphs {
			if e, ok := d.relative(m, floor).of(d.cell(s, g)); ok {
				series.Points = append(series.Points, point(float64(row), e))
				ch.Y.Log = ch.Y.Log || e.mid > 40
			} else if status, _ := d.drop(s, g); status != "" {
				ch.Note = "no marker: dropped or failed"
			}
		}
		if len(series.Points) > 0 {
			ch.Series = append(ch.Series, series)
		}
	}
	for _, s := range d.scalable() {
		if s.Question != q {
			continue
		}
		style := d.style(s.SolverID)
		if s.SolverID == d.baseline() {
			add(s.SolverID, s.Solver+" (no proof)", style, solveTime)
			continue
		}
		add(s.SolverID, s.Solver, style, solveTime)
		if s == d.solvers(q)[0] {
			style.Hollow = true
			add(s.SolverID, s.Solver+" + check", style, provenTime)
		}
	}
	if len(ch.Series) == 0 {
		return nil
	}
	ch.Title = title(q) + " at " + span(sizes, rough) + " edges"
	return ch
}

// overview is the best plot of a run: how the solvers scale on the first family
// that makes them work, and what a proof costs on each family.
func (d *data) overview() chart.Sheet {
	var scaling, cost *chart.Chart
	for _, q := range d.questions() {
		for _, f := range d.families {
			if scaling == nil && len(f.graphs) > 1 && !d.everStopsEarly(q, f) {
				scaling = d.scaling(q, f)
			}
		}
	}
	for _, q := range append([]string{d.baseline().Question}, d.questions()...) {
		if cost == nil {
			cost = d.againstFloor(q)
		}
	}
	return drawable(scaling, cost)
}
