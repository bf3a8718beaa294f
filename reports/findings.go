package reports

import (
	"fmt"
	"slices"
	"strings"

	"gonum.org/v1/gonum/stat"

	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/reports/internal/document"
)

// findings words the main things that the headline leaves out. Every number and
// every "faster" is computed. A topic without data is left out.
func (d *data) findings(headline comparison) (all []document.Finding) {
	add := func(topic string, sentences ...string) {
		sentences = filter(sentences, nonEmpty)
		if len(sentences) > 0 {
			all = append(all, document.Finding{Topic: topic, Lines: sentences})
		}
	}
	for _, q := range d.questions() {
		if d.amongFindings(q, headline) {
			add(title(q), d.remarks(q, headline)...)
		}
	}
	add(title(results.Process), each(d.solvers(results.Process), d.jobFinding)...)
	if baseline := d.baseline(); baseline.Solver != "" {
		add("What the proof costs", d.withItsCheck(baseline.Question, baseline, baseline.Solver+", which proves nothing,"))
	}
	add("Growth", d.growthFindings()...)
	return all
}

// amongFindings reports whether the remarks on q are main things. Others stand beside
// the table of their question.
func (d *data) amongFindings(q string, headline comparison) bool {
	return q == headline.first.Question || len(d.programs(q)) > 0
}

func nonEmpty(s string) bool { return s != "" }

func (d *data) jobFinding(job results.Solver) string {
	unit := strings.Replace(job.Over, floor.Solver, "reading and one search", 1)
	ratios := d.largestRatios(job.SolverID, d.relative(solveTime, unitOf(job)))
	return typically("From file to checked answer "+cores(job)+", "+job.Solver, unit, ratios)
}

// withItsCheck words the time to a proven answer to q, in multiples of that of unit.
func (d *data) withItsCheck(q string, unit results.SolverID, unitInWords string) string {
	reference := d.reference(q)
	return typically("With its check, "+reference.Solver, unitInWords, d.largestRatios(reference, d.relative(provenTime, unit)))
}

// remarks words how the solvers of q compare, but for what is told elsewhere. The
// user's programs come first.
func (d *data) remarks(q string, headline comparison) []string {
	sentences := append(each(d.programs(q), d.againstReference), d.withItsCheck(q, floor, "one bare search"))
	for _, s := range d.solvers(q)[1:] {
		toldElsewhere := s.IsProgram() || s.SolverID == headline.second || s.SolverID == d.baseline()
		if !toldElsewhere {
			sentences = append(sentences, d.againstReference(s))
		}
		sentences = append(sentences, d.crossings(s.SolverID)...)
	}
	return filter(sentences, nonEmpty)
}

// typically words a ratio over several graphs by its geometric mean and its worst.
func typically(who, unit string, ratios []ratio) string {
	if len(ratios) == 0 {
		return ""
	}
	worst := slices.MaxFunc(ratios, byMedian)
	if len(ratios) == 1 {
		return fmt.Sprintf("%s takes %s the time of %s on %s.", who, times(worst.mid), unit, worst.graph.Graph)
	}
	mean := stat.GeometricMean(each(ratios, func(x ratio) float64 { return x.mid }), nil)
	return fmt.Sprintf("%s takes %s the time of %s on average, and at most %s (%s).", who, times(mean), unit, times(worst.mid), worst.graph.Graph)
}

// againstReference compares s with the reference of its question. A slow solver stops
// at a different size on each family, so that an average would mean nothing.
func (d *data) againstReference(s results.Solver) string {
	c := d.compare(d.reference(s.Question), s.SolverID)
	if c.first == c.second { // a program that was measured with no built-in solver
		return ""
	}
	if !d.slow(s) || len(c.ratios) == 0 {
		return typically(s.Solver, c.first.Solver, c.ratios)
	}
	worst := slices.MaxFunc(c.ratios, byMedian)
	return fmt.Sprintf("%s takes %s the time of %s on %s, at %s edges.",
		s.Solver, times(worst.mid), c.first.Solver, worst.graph.Graph, inWords(worst.graph.Edges))
}

// crossings says where s and its reference change places as graphs grow.
func (d *data) crossings(s results.SolverID) []string {
	overtakes := func(winner, loser results.SolverID) string {
		var places []string
		for _, f := range d.byQuestion[s.Question] {
			before, after, found := lastCrossing(d.ratios(s, d.overReference(s.Question), f))
			endsFaster := (after.mid < 1) == (winner == s)
			if found && endsFaster && !f.early {
				places = append(places, fmt.Sprintf("%s (between %s and %s edges)", f.name, rough(before.graph.Edges), rough(after.graph.Edges)))
			}
		}
		if places == nil {
			return ""
		}
		return fmt.Sprintf("%s overtakes %s on %s.", winner.Solver, loser.Solver, english.List(places))
	}
	reference := d.reference(s.Question)
	return []string{overtakes(reference, s), overtakes(s, reference)}
}

// notices returns what a reader must not miss.
func (d *data) notices() (sentences []string) {
	if d.End == nil {
		sentences = append(sentences, "This run did not finish. The report shows what it had measured, which may be few samples.")
	}
	if programs := filter(d.Solvers, results.Solver.IsProgram); len(programs) > 0 {
		names := each(programs, func(s results.Solver) string { return s.Solver + " is the program " + s.Command })
		sentences = append(sentences, distinct(names)...)
		sentences = append(sentences, "A program is timed with its reading and printing, and the built-in solvers without.")
	}
	// The tables do not show a graph on which no solver of a question was timed.
	leftOut := filter(d.Drops, func(x results.Drop) bool {
		return !x.Failed && x.SolverID != floor && !d.anyTimed(d.solvers(x.Question), results.Graph{GraphID: x.GraphID})
	})
	if len(leftOut) > 0 {
		sentences = append(sentences, fmt.Sprintf("Some graphs are left out, the first for %s: %s.", d.label(leftOut[0].SolverID), whereAndWhy(leftOut[0])))
	}
	for _, s := range d.Solvers {
		failures := filter(d.Drops, func(x results.Drop) bool { return x.Failed && x.SolverID == s.SolverID })
		if len(failures) > 0 {
			sentences = append(sentences, fmt.Sprintf("%s first failed on %s.", d.label(s.SolverID), whereAndWhy(failures[0])))
		}
	}
	return sentences
}

func whereAndWhy(x results.Drop) string {
	return fmt.Sprintf("%s at %s edges (%s)", x.Graph, rough(x.Size), x.Reason)
}
