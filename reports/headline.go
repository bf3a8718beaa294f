package reports

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/base/table"
	"github.com/tricert/tricert/reports/internal/chart"
	"github.com/tricert/tricert/reports/internal/document"
)

// mainMatch is that of the user's own solver if there is one, and otherwise the
// first that the run has. With none, it has no duels.
func (d *data) mainMatch() (m match) {
	for _, q := range d.questions() {
		for _, s := range d.solvers(q)[1:] {
			duels := d.lastDuels(s.SolverID, d.overLead(q))
			if duels != nil && s.Command != "" {
				return match{d.lead(q), s.SolverID, duels}
			} else if m.duels == nil && duels != nil {
				m = match{d.lead(q), s.SolverID, duels}
			}
		}
	}
	return m
}

func (d *data) headline(m match) document.Headline {
	if m.duels == nil {
		sentences := []string{"This run has no two solvers to compare on a graph that makes them work.", d.certificates() + "."}
		if d.questions() == nil {
			sentences = []string{"This run measured whole commands, each of which checks its own answer."}
		}
		return document.Headline{Title: "Benchmark report", Sentences: sentences, Picture: document.NewPicture("overview", d.anyChart())}
	}
	return document.Headline{
		Title:     fmt.Sprintf("Is %s faster than %s?", m.lead.Solver, m.rival.Solver),
		Sentences: append(m.outcome(), m.certainty()+"; "+d.certificates()+"."),
		Picture:   document.NewPicture("overview", chart.Sheet{d.matchChart(m)}),
	}
}

// A match is two solvers on the largest graph of each family that both finished.
type match struct {
	lead, rival results.SolverID
	duels       []duel
}

// sort returns the duels that each side won, the clearest first, and the rest.
func (m match) sort() (byLead, byRival, open []duel) {
	for _, x := range slices.SortedStableFunc(slices.Values(m.duels), func(a, b duel) int { return cmp.Compare(b.margin(), a.margin()) }) {
		switch {
		case !x.decided():
			open = append(open, x)
		case x.mid > 1:
			byLead = append(byLead, x)
		default:
			byRival = append(byRival, x)
		}
	}
	return byLead, byRival, open
}

// outcome says in two sentences who wins where, and by how much.
func (m match) outcome() []string {
	winner, loser := m.lead.Solver, m.rival.Solver
	won, lost, open := m.sort()
	if len(lost) > len(won) {
		winner, loser, won, lost = loser, winner, lost, won
	}
	if len(won) == 0 {
		sentence := "This run cannot tell %s and %s apart, at %s."
		if !slices.ContainsFunc(m.duels, func(x duel) bool { return x.n >= enough }) {
			sentence = "This run is too short for a verdict on %s and %s, at %s."
		}
		return []string{fmt.Sprintf(sentence, winner, loser, m.size()), typically(loser, winner, m.duels)}
	}
	where := fmt.Sprintf("%d of %d graphs", len(won), len(m.duels))
	switch {
	case len(m.duels) == 1:
		x := won[0]
		low, high := x.low, x.high
		if x.mid < 1 {
			low, high = 1/high, 1/low
		}
		return []string{
			fmt.Sprintf("%s is %s as %s on %s, at %s.", winner, asFast(x), loser, x.name(), m.size()),
			fmt.Sprintf("That ratio has an interval from %s to %s.", factor(low), factor(high)),
		}
	case len(won) == len(m.duels):
		where = "every graph"
	}
	best := map[bool]string{true: ":", false: ", most clearly on"}[len(won) == 1]
	first := fmt.Sprintf("%s wins on %s at %s%s %s, where it is %s.", winner, where, m.size(), best, won[0].name(), asFast(won[0]))
	var rest []string
	switch {
	case len(lost) == 1:
		rest = append(rest, fmt.Sprintf("%s wins on %s, where it is %s", loser, lost[0].name(), asFast(lost[0])))
	case len(lost) > 1:
		rest = append(rest, fmt.Sprintf("%s wins on %s, where it is up to %s", loser, graphNames(lost), asFast(lost[0])))
	case len(open) > 0:
		rest = append(rest, loser+" wins on none")
	default:
		last := won[len(won)-1]
		rest = append(rest, fmt.Sprintf("It is closest on %s, where %s is still %s", last.name(), winner, asFast(last)))
	}
	if len(open) > 0 {
		rest = append(rest, "it is too close to call on "+graphNames(open))
	}
	return []string{first, strings.Join(rest, ", and ") + "."}
}

// name is that of the graph, or the end of a long path.
func (x duel) name() string {
	const longest = 30
	if runes := []rune(x.graph.Graph); len(runes) > longest {
		return "…" + string(runes[len(runes)-longest:])
	}
	return x.graph.Graph
}

func asFast(x duel) string { return factor(x.margin()) + " times as fast" }

func graphNames(duels []duel) string {
	const most = 4
	if len(duels) > most {
		return fmt.Sprint(len(duels), " graphs")
	}
	return english.List(each(duels, duel.name))
}

// size words the number of edges of the graphs.
func (m match) size() string {
	sizes := each(m.duels, func(x duel) float64 { return float64(x.graph.Edges) })
	if most := inWords(slices.Max(sizes)); most != inWords(slices.Min(sizes)) {
		return "up to " + most + " edges"
	}
	return inWords(sizes[0]) + " edges"
}

func (m match) certainty() string {
	pairs := each(m.duels, func(x duel) int { return x.n })
	runs := english.Count(slices.Min(pairs), "paired run")
	switch {
	case slices.Max(pairs) < enough:
		return fmt.Sprintf("A verdict needs %d paired runs, and there were %d", enough, slices.Max(pairs))
	case slices.Min(pairs) < slices.Max(pairs):
		runs = "at least " + runs
	}
	return "A win means 95% confidence from " + runs
}

// certificates says how many were checked. A wrong one ends a run unrecorded.
func (d *data) certificates() string {
	count := 0
	for name, rounds := range d.Rounds {
		if name.Stage == results.Check {
			count += len(rounds)
		}
	}
	return english.Count(count, "certificate") + map[bool]string{false: " were", true: " was"}[count == 1] + " cross-checked"
}

// matchChart has a bar for each graph, towards the side of the faster solver.
func (d *data) matchChart(m match) *chart.Chart {
	ch := &chart.Chart{
		Title: table.Printable(title(m.lead.Question) + " at " + m.size()), Dots: true,
		Note: "times as fast as the other, with its 95% interval",
		Y:    chart.Axis{Label: table.Printable(fmt.Sprintf("← %s is faster  |  %s is faster →", m.rival.Solver, m.lead.Solver)), Balance: true, Format: multiple},
	}
	rows := slices.SortedStableFunc(slices.Values(m.duels), func(a, b duel) int { return cmp.Compare(b.mid, a.mid) })
	ch.X.Names = each(rows, func(x duel) string { return table.Printable(x.graph.Graph) })
	add := func(label string, style chart.Style, duels []duel) {
		points := each(duels, func(x duel) chart.Point { return point(float64(slices.Index(rows, x)), x.estimate) })
		for i, x := range duels {
			points[i].Label = times(x.margin())
		}
		if len(points) > 0 {
			ch.Series = append(ch.Series, chart.Series{Label: table.Printable(label), Style: style, Points: points})
		}
	}
	byLead, byRival, open := m.sort()
	add(m.rival.Solver+" wins", d.style(m.rival), byRival)
	add("too close to call", chart.Style{RGB: 0x777777, Hollow: true}, open)
	add(m.lead.Solver+" wins", d.style(m.lead), byLead)
	return ch
}
