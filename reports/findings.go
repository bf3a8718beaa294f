package reports

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tricert/tricert/internal/base/results"
)

// A finding is a topic and what the data says about it. Every number and every
// "faster" in it is computed.
type finding struct {
	Topic string
	Lines []string
}

// findings words the run. A topic without data is left out.
func (d *data) findings() []finding {
	var all []finding
	add := func(topic string, sentences ...string) {
		if sentences = slices.DeleteFunc(sentences, func(s string) bool { return s == "" }); len(sentences) > 0 {
			all = append(all, finding{topic, sentences})
		}
	}
	var crossings, early []string
	for _, q := range d.questions() {
		var sentences []string
		solvers := d.solvers(q)
		for i := 1; i < len(solvers); i++ {
			sentences = append(sentences, d.whoWins(solvers[0].SolverID, solvers[i].SolverID))
			crossings = append(crossings, d.whereTheyCross(solvers[0].SolverID, solvers[i].SolverID))
		}
		add(title(q), sentences...)
		early = append(early, d.earlyAnswers(q))
	}
	add("Where they cross", crossings...)
	add("What the proof costs", d.proofCost()...)
	add("Against a bare search", d.floorCost())
	add("Growth", d.growthFindings()...)
	add("Early answers", early...)
	add("Failures", d.failures()...)
	return all
}

// failures names the first graph on which each external solver gave no answer.
func (d *data) failures() []string {
	var sentences []string
	for _, s := range d.Solvers {
		if i := slices.IndexFunc(d.Drops, func(x results.Drop) bool { return x.Failed && x.SolverID == s.SolverID }); i >= 0 {
			x := d.Drops[i]
			sentences = append(sentences, fmt.Sprintf("%s first failed on %s at %s edges (%s).", s.Solver, x.Graph, rough(float64(x.Size)), x.Reason))
		}
	}
	return sentences
}

// whoWins compares two solvers on the largest graph of each family that both
// finished.
func (d *data) whoWins(lead, rival results.SolverID) string {
	var won, lost []duel
	var open, sizes []float64
	for _, f := range d.families {
		duels := d.fullDuels(lead, rival, f)
		if len(duels) == 0 {
			continue
		}
		x := duels[len(duels)-1]
		sizes = append(sizes, float64(x.graph.Edges))
		switch {
		case !x.significant():
			open = append(open, x.ratio())
		case x.ratio() > 1:
			won = append(won, x)
		default:
			x.lead, x.rival = x.rival, x.lead
			lost = append(lost, x)
		}
	}
	if len(sizes) == 0 {
		return ""
	}
	clauses := slices.Concat(wins(lead, rival, won, len(sizes)), wins(rival, lead, lost, len(sizes)))
	if len(open) > 0 {
		clauses = append(clauses, fmt.Sprintf("on %s, %s takes %s the time of %s, which is not significant",
			share(len(open), len(sizes)), rival.Solver, span(open, times), lead.Solver))
	}
	return fmt.Sprintf("At %s edges, %s.", span(sizes, rough), strings.Join(clauses, "; "))
}

func wins(winner, loser results.SolverID, duels []duel, of int) []string {
	if len(duels) == 0 {
		return nil
	}
	var ratios []float64
	for _, x := range duels {
		ratios = append(ratios, x.ratio())
	}
	best := duels[slices.Index(ratios, slices.Max(ratios))].graph.Graph
	where := best
	if len(duels) > 1 {
		where = fmt.Sprintf("%s, most on %s", share(len(duels), of), best)
	}
	return []string{fmt.Sprintf("%s is %s as fast as %s on %s", winner.Solver, span(ratios, times), loser.Solver, where)}
}

func share(part, whole int) string {
	switch {
	case whole == 1:
		return "the one graph"
	case part == 2 && whole == 2:
		return "both graphs"
	case part == whole:
		return fmt.Sprintf("all %d graphs", whole)
	}
	return fmt.Sprintf("%d of %d graphs", part, whole)
}

func (d *data) whereTheyCross(lead, rival results.SolverID) string {
	places := map[bool][]string{}
	for _, f := range d.families {
		if before, after, found := lastCrossing(d.fullDuels(lead, rival, f)); found {
			leadWins := after.ratio() > 1
			places[leadWins] = append(places[leadWins], fmt.Sprintf("%s (between %s and %s edges)",
				f.name, rough(float64(before.graph.Edges)), rough(float64(after.graph.Edges))))
		}
	}
	var sentences []string
	for _, leadWins := range []bool{true, false} {
		if len(places[leadWins]) > 0 {
			sentences = append(sentences, fmt.Sprintf("%s overtakes %s on %s.", d.label(lead), d.label(rival), list(places[leadWins])))
		}
		lead, rival = rival, lead
	}
	return strings.Join(sentences, " ")
}

// atLargest words the range of m for s over the largest graph of each family.
// Graphs on which s stops early are left out.
func (d *data) atLargest(s results.SolverID, m measure) string {
	var values []float64
	for _, f := range d.families {
		if e, ok := m.of(d.cell(s, f.largest())); ok && !d.stopsEarly(s.Question, f.largest()) {
			values = append(values, e.mid)
		}
	}
	if len(values) == 0 {
		return ""
	}
	return span(values, times)
}

func (d *data) proofCost() []string {
	var lines []string
	if multiples := d.byQuestion(d.relative(provenTime, d.baseline())); multiples != "" {
		lines = append(lines, fmt.Sprintf("%s proves nothing. A checked answer takes, in multiples of its time, %s.", d.baseline().Solver, multiples))
	}
	if shares := d.byQuestion(checkShare); shares != "" {
		lines = append(lines, "Relative to solving, checking takes "+shares+".")
	}
	return lines
}

func (d *data) floorCost() string {
	multiples := d.byQuestion(d.relative(provenTime, floor))
	if multiples == "" {
		return ""
	}
	return "The floor is one depth-first search with its adjacency lists. A checked answer takes, in multiples of it, " + multiples + "."
}

// byQuestion words a ratio for the first solver of each question.
func (d *data) byQuestion(ratio measure) string {
	var parts []string
	for _, q := range d.questions() {
		if lead := d.solvers(q)[0].SolverID; d.atLargest(lead, ratio) != "" {
			parts = append(parts, d.atLargest(lead, ratio)+" for "+d.label(lead))
		}
	}
	return list(parts)
}

func (d *data) earlyAnswers(q string) string {
	var names []string
	for _, f := range d.families {
		if d.stopsEarly(q, f.largest()) {
			names = append(names, f.name)
		}
	}
	if len(names) == 0 {
		return ""
	}
	return fmt.Sprintf("For %s the answer is no on the largest graph of %s. Solvers stop at the first cut, so the findings leave out every such graph.", title(q), list(names))
}
