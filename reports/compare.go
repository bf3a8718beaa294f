package reports

import (
	"slices"

	"github.com/tricert/tricert/internal/base/results"
)

// A duel is a ratio of times on one graph, estimated from pairs: as a rule, a
// rival's over that of the lead of its question.
type duel struct {
	graph results.Graph
	estimate
}

// decided reports whether the ratio differs significantly from 1.
func (x duel) decided() bool { return x.n >= enough && (x.low > 1 || x.high < 1) }

// margin is how many times as fast the faster one is.
func (x duel) margin() float64 { return max(x.mid, 1/x.mid) }

// duels returns a ratio of s on each graph of f that has it, smallest first.
func (d *data) duels(s results.SolverID, ratio measure, f *family) (duels []duel) {
	for _, c := range d.cells(s, f) {
		if e, ok := ratio.of(c); ok {
			duels = append(duels, duel{c.graph, e})
		}
	}
	return duels
}

// lastDuels returns the last of those for each ladder that is not early.
func (d *data) lastDuels(s results.SolverID, ratio measure) (last []duel) {
	for _, f := range d.ladders[s.Question] {
		if duels := d.duels(s, ratio, f); len(duels) > 0 && !f.early {
			last = append(last, duels[len(duels)-1])
		}
	}
	return last
}

// overLead is the time of a solver of q over that of its lead.
func (d *data) overLead(q string) measure { return d.relative(solveTime, d.lead(q)) }

// crossingMargin is how clear a lead must be to count towards a crossing. Among
// the hundreds of comparisons of a run, some are significant by chance.
const crossingMargin = 1.1

// lastCrossing returns the two decided duels between which the clear winner
// changes for the last time.
func lastCrossing(duels []duel) (before, after duel, found bool) {
	duels = slices.DeleteFunc(slices.Clone(duels), func(x duel) bool { return !x.decided() || x.margin() < crossingMargin })
	for i := len(duels) - 1; i > 0; i-- {
		if (duels[i].mid > 1) != (duels[i-1].mid > 1) {
			return duels[i-1], duels[i], true
		}
	}
	return duel{}, duel{}, false
}
