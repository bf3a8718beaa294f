package reports

import (
	"slices"

	"golang.org/x/perf/benchmath"

	"github.com/tricert/tricert/internal/base/results"
)

// A duel compares the solving times of two solvers on one graph.
type duel struct {
	graph       results.Graph
	lead, rival estimate
	test        benchmath.Comparison
}

// ratio is the rival's time over the lead's.
func (x duel) ratio() float64 { return x.rival.mid / x.lead.mid }

func (x duel) significant() bool { return x.test.P < x.test.Alpha }

// duels compares lead and rival on each graph of f where both ran, smallest
// first.
func (d *data) duels(lead, rival results.SolverID, f *family) []duel {
	var duels []duel
	for _, a := range d.cells(lead, f) {
		b := d.cell(rival, a.graph)
		if b == nil {
			continue
		}
		x := duel{graph: a.graph, test: benchmath.AssumeNothing.Compare(sample(a.solve[results.Time]), sample(b.solve[results.Time]))}
		x.lead, _ = solveTime(a)
		x.rival, _ = solveTime(b)
		duels = append(duels, x)
	}
	return duels
}

// fullDuels leaves out the graphs on which the solvers stop at the first cut:
// there the times tell where a cut lies, not which algorithm is faster.
func (d *data) fullDuels(lead, rival results.SolverID, f *family) []duel {
	return slices.DeleteFunc(d.duels(lead, rival, f), func(x duel) bool { return d.stopsEarly(lead.Question, x.graph) })
}

// crossingMargin is how clear a lead must be to count towards a crossing. Among
// the hundreds of comparisons of a run, some are significant by chance.
const crossingMargin = 1.1

// lastCrossing returns the two duels between which the clear winner changes for
// the last time.
func lastCrossing(duels []duel) (before, after duel, found bool) {
	decided := slices.DeleteFunc(slices.Clone(duels), func(x duel) bool {
		return !x.significant() || max(x.ratio(), 1/x.ratio()) < crossingMargin
	})
	for i := len(decided) - 1; i > 0; i-- {
		if (decided[i].ratio() > 1) != (decided[i-1].ratio() > 1) {
			return decided[i-1], decided[i], true
		}
	}
	return duel{}, duel{}, false
}
