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

// Fewer sizes than this, or sizes that are closer together, fit any class.
const (
	minSizes = 3
	minSpan  = 8 // the largest size over the smallest
)

// fitGrowth finds the class f for which c·f(n) is nearest to m, by least
// squares on logarithms.
func fitGrowth(cells []*cell, m measure) fit {
	var logN, logY []float64
	for _, c := range cells {
		e, _ := m.of(c)
		if e.mid > 0 && c.graph.Edges > 1 { // or a logarithm is undefined
			logN = append(logN, math.Log(float64(c.graph.Edges)))
			logY = append(logY, math.Log(e.mid))
		}
	}
	last := len(logN) - 1
	if len(logN) < minSizes || logN[last]-logN[0] < math.Log(minSpan) {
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

func (f fit) String() string {
	if f.class == "" {
		return absent
	}
	return fmt.Sprintf("%s (%.2f)", growthName(f.class), f.exponent)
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
	steps, time fit
	verdict     verdict
}

// cacheAllowance is how much faster than the floor's a solver's time per edge
// may rise before caches no longer explain it. A solver touches several arrays
// for each that the floor does.
const cacheAllowance = 4

// growth fits s on f, and reports whether there were enough sizes. A time that
// outgrows the claim is put down to caches only if the steps keep to the claim
// and the floor slows down comparably.
func (d *data) growth(s results.Solver, f *series) (growth, bool) {
	cells := d.cells(s.SolverID, f)
	g := growth{steps: fitGrowth(cells, figure(results.Steps)), time: fitGrowth(cells, solveTime)}
	floors := each(cells, func(c *cell) *cell { return d.cell(floor, c.graph) })
	explained := cacheAllowance * max(1, fitGrowth(floors, solveTime).perEdge) * max(1, g.steps.perEdge)
	switch {
	case s.Claim == "":
		g.verdict = noClaim
	case g.steps.exceeds(s.Claim):
		g.verdict = stepsExceed
	case !g.time.exceeds(s.Claim):
		g.verdict = asClaimed
	case g.time.perEdge <= explained:
		g.verdict = cacheEffect
	default:
		g.verdict = timeExceeds
	}
	return g, g.time.class != ""
}

// growthFindings says how often the counted steps keep to the theory, and warns of
// each solver that does not.
func (d *data) growthFindings() []string {
	var counted, beyond, cached int
	var warnings []string
	for _, s := range filter(d.Solvers, func(s results.Solver) bool { return s.SolverID != floor && s.Claim != "" }) {
		families := map[verdict][]string{}
		for _, f := range d.families {
			g, fitted := d.growth(s, f)
			if fitted {
				families[g.verdict] = append(families[g.verdict], f.name)
			}
			if fitted && g.steps.class != "" {
				counted++
			}
		}
		beyond += len(families[stepsExceed])
		cached += len(families[cacheEffect])
		warn := func(v verdict, format string) {
			if families[v] != nil {
				warnings = append(warnings, fmt.Sprintf(format, d.label(s.SolverID), growthName(s.Claim), english.List(families[v])))
			}
		}
		warn(stepsExceed, "Warning: the steps of %s grow faster than the claimed %s on %s.")
		warn(timeExceeds, "Warning: the time of %s grows faster than the claimed %s on %s, by more than its steps and the floor explain.")
	}
	if counted == 0 {
		return warnings
	}
	text := fmt.Sprintf("Counted steps keep to the theory for %d of %d pairs of solver and family.", counted-beyond, counted)
	if cached > 0 {
		text += fmt.Sprintf(" For %d, time grows faster than steps, as graphs outgrow the caches.", cached)
	}
	return append([]string{text}, warnings...)
}
