package reports

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"gonum.org/v1/gonum/stat"

	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/reports/internal/document"
)

// findings words the main things that the headline, which is about m, leaves out.
// Every number and every "faster" is computed. A topic without data is left out.
func (d *data) findings(m match) []document.Finding {
	var all []document.Finding
	add := func(topic string, sentences ...string) {
		if sentences = slices.DeleteFunc(sentences, func(s string) bool { return s == "" }); len(sentences) > 0 {
			all = append(all, document.Finding{Topic: topic, Lines: sentences})
		}
	}
	var jobs []string
	for _, s := range d.solvers(results.Process) {
		jobs = append(jobs, typically("From file to checked answer, "+s.Solver, strings.Replace(s.Over, floor.Solver, "reading and one search", 1), d.lastDuels(s.SolverID, d.relative(solveTime, base(s)))))
	}
	if m.duels != nil {
		add(title(m.lead.Question), d.remarks(m.lead.Question, m.rival)...)
	}
	add(title(results.Process), jobs...)
	if baseline := d.baseline(); baseline.Solver != "" {
		lead := d.lead(baseline.Question)
		add("What the proof costs", typically("With its check, "+lead.Solver, baseline.Solver+", which proves nothing,", d.lastDuels(lead, d.relative(provenTime, baseline))))
	}
	add("Growth", append([]string{d.growthFinding()}, d.growthWarnings()...)...)
	return all
}

// remarks words how the solvers of q compare, but for one that is told elsewhere.
func (d *data) remarks(q string, told results.SolverID) []string {
	lead := d.lead(q)
	sentences := []string{typically("With its check, "+lead.Solver, "one bare search", d.lastDuels(lead, d.relative(provenTime, floor)))}
	for _, s := range d.solvers(q)[1:] {
		if s.SolverID != told && s.SolverID != d.baseline() {
			sentences = append(sentences, d.howFarBehind(s))
		}
		sentences = append(sentences, d.crossings(s.SolverID)...)
	}
	return slices.DeleteFunc(sentences, func(s string) bool { return s == "" })
}

// typically words a ratio over several graphs by its geometric mean and its worst.
func typically(who, unit string, duels []duel) string {
	if len(duels) == 0 {
		return ""
	}
	worst := slices.MaxFunc(duels, func(a, b duel) int { return cmp.Compare(a.mid, b.mid) })
	if len(duels) == 1 {
		return fmt.Sprintf("%s takes %s the time of %s on %s.", who, times(worst.mid), unit, worst.graph.Graph)
	}
	mean := stat.GeometricMean(each(duels, func(x duel) float64 { return x.mid }), nil)
	return fmt.Sprintf("%s takes %s the time of %s on average, and at most %s (%s).", who, times(mean), unit, times(worst.mid), worst.graph.Graph)
}

// howFarBehind compares s with its lead. A slow solver stops at a different size
// on each family, so that an average would mean nothing.
func (d *data) howFarBehind(s results.Solver) string {
	lead, duels := d.lead(s.Question).Solver, d.lastDuels(s.SolverID, d.overLead(s.Question))
	if !d.slow(s) || len(duels) == 0 {
		return typically(s.Solver, lead, duels)
	}
	worst := slices.MaxFunc(duels, func(a, b duel) int { return cmp.Compare(a.mid, b.mid) })
	return fmt.Sprintf("%s takes %s the time of %s on %s, at %s edges.", s.Solver, times(worst.mid), lead, worst.graph.Graph, inWords(float64(worst.graph.Edges)))
}

// crossings says where a rival and its lead change places as graphs grow.
func (d *data) crossings(rival results.SolverID) (sentences []string) {
	places := map[bool][]string{}
	for _, f := range d.ladders[rival.Question] {
		if before, after, found := lastCrossing(d.duels(rival, d.overLead(rival.Question), f)); found && !f.early {
			places[after.mid > 1] = append(places[after.mid > 1], fmt.Sprintf("%s (between %s and %s edges)",
				f.name, rough(float64(before.graph.Edges)), rough(float64(after.graph.Edges))))
		}
	}
	winner, loser := d.lead(rival.Question).Solver, rival.Solver
	for _, leadWins := range []bool{true, false} {
		if len(places[leadWins]) > 0 {
			sentences = append(sentences, fmt.Sprintf("%s overtakes %s on %s.", winner, loser, english.List(places[leadWins])))
		}
		winner, loser = loser, winner
	}
	return sentences
}

// notices returns what a reader must not miss.
func (d *data) notices() (sentences []string) {
	if d.End == nil {
		sentences = append(sentences, "This run did not finish. The report shows what it had measured, which may be few samples.")
	}
	if slices.ContainsFunc(d.Solvers, func(s results.Solver) bool { return s.Command != "" && s.Question != results.Process }) {
		sentences = append(sentences, "An external solver is timed with its reading and printing, and the built-in ones without.")
	}
	for _, s := range d.Solvers {
		if i := slices.IndexFunc(d.Drops, func(x results.Drop) bool { return x.Failed && x.SolverID == s.SolverID }); i >= 0 {
			x := d.Drops[i]
			sentences = append(sentences, fmt.Sprintf("%s first failed on %s at %s edges (%s).", d.label(s.SolverID), x.Graph, rough(float64(x.Size)), x.Reason))
		}
	}
	return sentences
}
