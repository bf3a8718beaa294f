package reports

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/base/results"
)

// classes lists the growth classes that are fitted, slowest growing first.
var classes = []results.Growth{results.Linear, results.Linearithmic, results.Quadratic, results.Cubic}

// A fit says how a quantity grows with the number of edges. The zero value
// stands for too few sizes to tell.
type fit struct {
	class    results.Growth
	exponent float64 // the slope in a log-log plot
	perEdge  float64 // the quantity per edge at the largest size over that at the smallest
}

// fitGrowth finds the class f for which c·f(n) is nearest to m, by least
// squares on logarithms. It needs three sizes that span a factor of eight.
func fitGrowth(cells []*cell, m measure) fit {
	var logN, logY []float64
	for _, c := range cells {
		if e, ok := m.of(c); ok && e.mid > 0 && c.graph.Edges > 1 {
			logN, logY = append(logN, math.Log(float64(c.graph.Edges))), append(logY, math.Log(e.mid))
		}
	}
	last := len(logN) - 1
	if last < 2 || logN[last]-logN[0] < math.Log(8) {
		return fit{}
	}
	f := fit{perEdge: math.Exp(logY[last] - logN[last] - logY[0] + logN[0])}
	_, f.exponent = stat.LinearRegression(logN, logY, nil, false)
	least := math.Inf(1)
	for _, class := range classes {
		logC := make([]float64, len(logN))
		for i := range logC {
			logC[i] = logY[i] - class.Power()*logN[i]
			if class == results.Linearithmic {
				logC[i] -= math.Log(logN[i])
			}
		}
		if misfit := stat.Variance(logC, nil); misfit < least {
			least, f.class = misfit, class
		}
	}
	return f
}

func (f fit) exceeds(claim results.Growth) bool {
	return slices.Contains(classes, claim) && slices.Index(classes, f.class) > slices.Index(classes, claim)
}

// A verdict says how measured growth stands to the theory.
type verdict string

const (
	noClaim     verdict = "no claim"
	asClaimed   verdict = "as claimed"
	cacheEffect verdict = "cache effect"
	stepsExceed verdict = "WARNING: steps outgrow the claim"
	timeExceeds verdict = "WARNING: time outgrows the claim"
)

// A growth is the fits for one solver on one family.
type growth struct {
	steps, time, floor fit
	verdict            verdict
}

// cacheAllowance is how much faster than the floor's a solver's time per edge
// may rise before caches no longer explain it. A solver touches several arrays
// for each that the floor does.
const cacheAllowance = 4

// growth fits s on f, and reports whether there were enough sizes. A time that
// outgrows the claim is put down to caches only if the steps keep to the claim
// and the floor slows down comparably.
func (d *data) growth(s results.Solver, f *family) (growth, bool) {
	cells := d.cells(s.SolverID, f)
	var floors []*cell
	for _, c := range cells {
		floors = append(floors, d.cell(floor, c.graph))
	}
	g := growth{steps: fitGrowth(cells, figure(results.Steps)), time: fitGrowth(cells, solveTime), floor: fitGrowth(floors, solveTime)}
	switch {
	case s.Claim == "":
		g.verdict = noClaim
	case g.steps.exceeds(s.Claim):
		g.verdict = stepsExceed
	case !g.time.exceeds(s.Claim):
		g.verdict = asClaimed
	case g.time.perEdge <= cacheAllowance*max(1, g.floor.perEdge)*max(1, g.steps.perEdge):
		g.verdict = cacheEffect
	default:
		g.verdict = timeExceeds
	}
	return g, g.time.class != ""
}

// verdicts returns the families on which s has each verdict, and on how many its
// steps were fitted.
func (d *data) verdicts(s results.Solver) (on map[verdict][]string, counted int) {
	on = map[verdict][]string{}
	for _, f := range d.families {
		if g, ok := d.growth(s, f); ok && s.SolverID != floor {
			on[g.verdict] = append(on[g.verdict], f.name)
			if g.steps.class != "" && s.Claim != "" {
				counted++
			}
		}
	}
	return on, counted
}

func (d *data) growthFinding() string {
	var all, beyond, cached int
	for _, s := range d.Solvers {
		on, counted := d.verdicts(s)
		all, beyond, cached = all+counted, beyond+len(on[stepsExceed]), cached+len(on[cacheEffect])
	}
	if all == 0 {
		return ""
	}
	text := fmt.Sprintf("Counted steps keep to the theory for %d of %d pairs of solver and family.", all-beyond, all)
	if cached > 0 {
		text += fmt.Sprintf(" For %d, time grows faster than steps, as graphs outgrow the caches.", cached)
	}
	return text
}

func (d *data) growthWarnings() (warnings []string) {
	for _, s := range d.Solvers {
		on, _ := d.verdicts(s)
		if names := on[stepsExceed]; names != nil {
			warnings = append(warnings, fmt.Sprintf("Warning: the steps of %s grow faster than the claimed %s on %s.", d.label(s.SolverID), growthName(s.Claim), english.List(names)))
		}
		if names := on[timeExceeds]; names != nil {
			warnings = append(warnings, fmt.Sprintf("Warning: the time of %s grows faster than the claimed %s on %s, by more than its steps and the floor explain.", d.label(s.SolverID), growthName(s.Claim), english.List(names)))
		}
	}
	return warnings
}
