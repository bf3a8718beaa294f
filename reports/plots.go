package reports

import (
	"slices"
	"strings"

	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/reports/internal/chart"
)

// The colours are from the palettes of Okabe and Ito and of Paul Tol, which were
// chosen for colour-blind readers.
var (
	usualStyles = map[string]chart.Style{
		"linear":    {RGB: 0x0072b2, Marker: chart.Circle},
		"greedy":    {RGB: 0xe69f00, Marker: chart.Square},
		"naive":     {RGB: 0xd55e00, Marker: chart.Up},
		"direct":    {RGB: 0x009e73, Marker: chart.Diamond},
		"two-stage": {RGB: 0x56b4e9, Marker: chart.Down},
		"tsin":      {RGB: 0xcc79a7, Marker: chart.Pentagon},
		"floor":     {RGB: grey, Marker: chart.Circle, Hollow: true},
	}
	otherColours = []uint32{0x332288, 0x882255, 0x117733, 0x999933, 0xaa4499, 0x222222, 0x44aa99}
)

const grey = 0x777777

// style gives a solver the same look in every plot of a report, and the best known
// ones in every report. Of several with one name, the first has the usual style.
// Slow ones all have it, since no plot shows two of them.
func (d *data) style(s results.SolverID) chart.Style {
	i := slices.IndexFunc(d.Solvers, func(t results.Solver) bool { return t.SolverID == s })
	usual, known := usualStyles[s.Solver]
	isFirst := d.label(s) == s.Solver
	if known && (isFirst || d.slow(d.Solvers[i])) {
		return usual
	}
	return numberedStyle(i)
}

func numberedStyle(i int) chart.Style {
	return chart.Style{RGB: otherColours[i%len(otherColours)], Marker: chart.Marker(i) % chart.NumMarkers}
}

var (
	edgesAxis = chart.Axis{Label: "edges", Log: true, Format: quantity}
	timeAxis  = chart.Axis{Label: "time to solve", Log: true, Format: duration}
)

func multiple(x float64) string { return number(x) + "×" }

func point(x float64, e estimate) chart.Point {
	return chart.Point{X: x, Y: e.mid, Lo: e.low, Hi: e.high}
}

// curves plots m against size for some solvers on f.
func (d *data) curves(title string, y chart.Axis, f *series, solvers []results.Solver, m measure) *chart.Chart {
	ch := &chart.Chart{Title: title, X: edgesAxis, Y: y}
	oneQuestion := !slices.ContainsFunc(solvers, func(s results.Solver) bool {
		return s.Question != solvers[0].Question && s.SolverID != floor
	})
	for _, s := range solvers {
		var points []chart.Point
		for _, c := range d.cells(s.SolverID, f) {
			e, measured := m.of(c)
			fitsAxes := c.graph.Edges > 0 && (e.low > 0 || !y.Log) // zero has no logarithm
			if measured && fitsAxes {
				points = append(points, point(float64(c.graph.Edges), e))
			}
		}
		if points == nil {
			continue
		}
		asked := d.seriesOf(s.Question, f)
		label := d.label(s.SolverID)
		if oneQuestion {
			label = s.Solver
			if status := d.whyMissing(s.SolverID, asked.largest()); status != "" {
				label += " (" + status + " above " + rough(int(points[len(points)-1].X)) + ")"
			}
		}
		if asked.early {
			label += "*"
			ch.Note = "* the answer is no, so it stops early"
		}
		ch.Add(label, d.style(s.SolverID), points)
	}
	return ch
}

// scaling plots time against size for the solvers of q, and for the floor. It
// returns nil unless there are several sizes.
func (d *data) scaling(q string, f *series) *chart.Chart {
	if len(d.seriesOf(q, f).graphs) < 2 {
		return nil
	}
	return d.curves(title(q)+" on "+f.name, timeAxis, f, append(d.solvers(q), d.solvers(floor.Question)...), solveTime)
}

// firstScaling is that of the first family that makes the solvers of q work.
func (d *data) firstScaling(q string) *chart.Chart {
	for _, f := range d.byQuestion[q] {
		if !f.early && len(f.graphs) > 1 {
			return d.scaling(q, f)
		}
	}
	return nil
}

// scalable returns the solvers that are not slow. Beside a slow one, the lines of
// all others would lie flat.
func (d *data) scalable() []results.Solver { return slices.DeleteFunc(slices.Clone(d.Solvers), d.slow) }

func (d *data) familyCharts(f *series) chart.Sheet {
	sheet := each(d.questions(), func(q string) *chart.Chart { return d.scaling(q, f) })
	solvers := filter(d.scalable(), func(s results.Solver) bool {
		return s.Question != results.Process && len(d.cells(s.SolverID, f)) > 1
	})
	add := func(title string, m measure, y chart.Axis) {
		sheet = append(sheet, d.curves(title+" on "+f.name, y, f, solvers, m))
	}
	add("Time per edge", perEdge(solveTime), chart.Axis{Label: "time to solve, per edge", Log: true, Format: duration})
	add("Steps per edge", perEdge(figure(results.Steps)), chart.Axis{Label: "steps per edge", Format: quantity})
	add("Allocation", perEdge(figure(results.Allocated)), chart.Axis{Label: "bytes allocated per edge", Format: quantity})
	add("Peak memory", perEdge(figure(results.Peak)), chart.Axis{Label: "resident bytes per edge", Format: quantity})
	add("Certificate size", perEdge(figure(results.Certificate)), chart.Axis{Label: "bytes per edge", Format: quantity})
	add("Checking against solving", checkShare, chart.Axis{Label: "time to check / time to solve", Format: multiple})
	return drawable(sheet...)
}

// drawable leaves out the charts that have nothing to show.
func drawable(charts ...*chart.Chart) chart.Sheet {
	return filter(charts, func(ch *chart.Chart) bool { return ch != nil && len(ch.Series) > 0 })
}

// widestLinear is the greatest multiple of the floor that a linear axis shows. Beyond
// it, the fast solvers could not be told apart.
const widestLinear = 40

// againstFloor plots the solvers of q on the largest graph of each family, as
// multiples of the floor. The reference is shown with its check too.
func (d *data) againstFloor(q string) *chart.Chart {
	graphs := d.largestGraphs(q, false)
	if graphs == nil {
		return nil
	}
	ch := &chart.Chart{
		Title: title(q) + " at " + strings.Join(sizeRange(graphs, rough), " to ") + " edges", Dots: true,
		X: chart.Axis{Names: each(graphs, func(g results.Graph) string { return g.Graph })},
		Y: chart.Axis{Label: "time, in multiples of one bare search", Format: multiple},
	}
	if q == results.Process {
		ch.Y.Label = "time, in multiples of reading and one search"
	}
	dots := func(s results.Solver, m measure) (points []chart.Point) {
		for row, g := range graphs {
			if e, ok := d.relative(m, unitOf(s)).of(d.cell(s.SolverID, g)); ok {
				points = append(points, point(float64(row), e))
				ch.Y.Log = ch.Y.Log || e.mid > widestLinear
			} else if d.whyMissing(s.SolverID, g) != "" {
				ch.Note = "no marker: dropped or failed"
			}
		}
		return points
	}
	for _, s := range filter(d.solvers(q), func(s results.Solver) bool { return !d.slow(s) && unitOf(s).Solver == floor.Solver }) {
		label, style := s.Solver, d.style(s.SolverID)
		if s.SolverID == d.baseline() {
			label += " (no proof)"
		}
		ch.Add(label, style, dots(s, solveTime))
		if s.SolverID == d.reference(q) {
			style.Hollow = true
			ch.Add(label+" + check", style, dots(s, provenTime))
		}
	}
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
