package reports

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/reports/internal/chart"
	"github.com/tricert/tricert/reports/internal/document"
)

// A comparison is two solvers on the largest graph of each family that both finished.
type comparison struct {
	first, second results.SolverID
	ratios        []ratio // the time of the second over that of the first
}

func (d *data) compare(first, second results.SolverID) comparison {
	return comparison{first, second, d.largestRatios(second, d.relative(solveTime, first))}
}

// mainComparison is the first that the run has measured, of these: two of the user's
// programs; one of them and its reference; a reference and any other solver. With
// none, it has no ratios.
func (d *data) mainComparison() comparison {
	var ofPrograms, others []comparison
	for _, q := range d.questions() {
		programs := d.programs(q)
		if len(programs) > 1 {
			ofPrograms = append(ofPrograms, d.compare(programs[0].SolverID, programs[1].SolverID))
		}
		for _, s := range d.solvers(q)[1:] {
			if s.IsProgram() {
				ofPrograms = append(ofPrograms, d.compare(s.SolverID, d.reference(q)))
			} else {
				others = append(others, d.compare(d.reference(q), s.SolverID))
			}
		}
	}
	measured := filter(append(ofPrograms, others...), func(c comparison) bool { return c.ratios != nil })
	if len(measured) == 0 {
		return comparison{}
	}
	return measured[0]
}

func (d *data) headline(c comparison) document.Headline {
	if c.ratios == nil {
		sentences := []string{"This run has no two solvers to compare on a graph that makes them work.", d.certificates() + "."}
		if d.questions() == nil {
			sentences = []string{"This run measured whole commands, each of which checks its own answer."}
		}
		return document.Headline{Title: "Benchmark report", Sentences: sentences, Picture: document.NewPicture("overview", d.anyChart())}
	}
	return document.Headline{
		Title:     fmt.Sprintf("Is %s faster than %s?", c.first.Solver, c.second.Solver),
		Sentences: append(c.outcome(), c.certainty()+"; "+d.certificates()+"."),
		Picture:   document.NewPicture("overview", chart.Sheet{d.comparisonChart(c)}),
	}
}

// split returns the graphs on which each solver is significantly faster, the
// clearest first, and the rest.
func (c comparison) split() (forFirst, forSecond, undecided []ratio) {
	sorted := slices.SortedStableFunc(slices.Values(c.ratios), func(a, b ratio) int { return cmp.Compare(b.margin(), a.margin()) })
	forFirst = filter(sorted, func(x ratio) bool { return x.significant() && x.mid > 1 })
	forSecond = filter(sorted, func(x ratio) bool { return x.significant() && x.mid < 1 })
	undecided = filter(sorted, func(x ratio) bool { return !x.significant() })
	return forFirst, forSecond, undecided
}

// outcome says in two sentences who wins where, and by how much. The winner is the
// solver that is faster on more graphs.
func (c comparison) outcome() []string {
	winner, loser := c.first.Solver, c.second.Solver
	won, lost, undecided := c.split()
	if len(lost) > len(won) {
		winner, loser = loser, winner
		won, lost = lost, won
	}
	if len(won) == 0 {
		sentence := "This run cannot tell %s and %s apart, at %s."
		if slices.Max(c.pairs()) < results.MinSamples {
			sentence = "This run is too short for a verdict on %s and %s, at %s."
		}
		return []string{fmt.Sprintf(sentence, winner, loser, c.size()), typically(loser, winner, c.ratios)}
	}
	best := won[0]
	if len(c.ratios) == 1 {
		low, high := max(best.low, 1/best.high), max(best.high, 1/best.low) // of the margin
		return []string{
			fmt.Sprintf("%s is %s as %s on %s, at %s.", winner, asFast(best), loser, best.name(), c.size()),
			fmt.Sprintf("That ratio has an interval from %s to %s.", factor(low), factor(high)),
		}
	}

	where := fmt.Sprintf("%d of %d graphs at %s", len(won), len(c.ratios), c.size())
	switch len(won) {
	case 1:
		where += ":"
	case len(c.ratios):
		where = fmt.Sprintf("every graph at %s, most clearly on", c.size())
	default:
		where += ", most clearly on"
	}
	var rest string
	switch {
	case len(lost) == 1:
		rest = fmt.Sprintf("%s wins on %s, where it is %s", loser, lost[0].name(), asFast(lost[0]))
	case len(lost) > 1:
		rest = fmt.Sprintf("%s wins on %s, where it is up to %s", loser, graphNames(lost), asFast(lost[0]))
	case len(undecided) > 0:
		rest = loser + " wins on none"
	default:
		closest := won[len(won)-1]
		rest = fmt.Sprintf("It is closest on %s, where %s is still %s", closest.name(), winner, asFast(closest))
	}
	if len(undecided) > 0 {
		rest += ", and it is too close to call on " + graphNames(undecided)
	}
	return []string{fmt.Sprintf("%s wins on %s %s, where it is %s.", winner, where, best.name(), asFast(best)), rest + "."}
}

// The headline must fit the first screen of a phone, together with its chart.
const (
	longestName = 30
	mostNames   = 4
)

// name is that of the graph, or the end of a long path.
func (x ratio) name() string {
	if runes := []rune(x.graph.Graph); len(runes) > longestName {
		return "…" + string(runes[len(runes)-longestName:])
	}
	return x.graph.Graph
}

func graphNames(ratios []ratio) string {
	if len(ratios) > mostNames {
		return fmt.Sprint(len(ratios), " graphs")
	}
	return english.List(each(ratios, ratio.name))
}

func asFast(x ratio) string { return factor(x.margin()) + " times as fast" }

// size words the number of edges of the graphs.
func (c comparison) size() string {
	sizes := sizeRange(each(c.ratios, func(x ratio) results.Graph { return x.graph }), inWords)
	if len(sizes) > 1 {
		sizes[0] = "up to"
	}
	return strings.Join(sizes, " ") + " edges"
}

// pairs returns how many there are behind each ratio.
func (c comparison) pairs() []int { return each(c.ratios, func(x ratio) int { return x.n }) }

func (c comparison) certainty() string {
	least, most := slices.Min(c.pairs()), slices.Max(c.pairs())
	switch {
	case most < results.MinSamples:
		return fmt.Sprintf("A verdict needs %d paired runs, and there were %d", results.MinSamples, most)
	case least < most:
		return "A win means 95% confidence from at least " + english.Count(least, "paired run")
	}
	return "A win means 95% confidence from " + english.Count(least, "paired run")
}

// certificates says how many were checked. A wrong one ends a run unrecorded.
func (d *data) certificates() string {
	count := d.countSamples(func(n results.Name) bool { return n.Stage == results.Check })
	if count == 1 {
		return "1 certificate was cross-checked"
	}
	return english.Number(count) + " certificates were cross-checked"
}

// comparisonChart has a bar for each graph, towards the side of the faster solver.
func (d *data) comparisonChart(c comparison) *chart.Chart {
	rows := slices.SortedStableFunc(slices.Values(c.ratios), func(a, b ratio) int { return byMedian(b, a) })
	ch := &chart.Chart{
		Title: title(c.first.Question) + " at " + c.size(), Dots: true,
		Note: "times as fast as the other, with its 95% interval",
		X:    chart.Axis{Names: each(rows, func(x ratio) string { return x.graph.Graph })},
		Y:    chart.Axis{Label: fmt.Sprintf("← %s is faster  |  %s is faster →", c.second.Solver, c.first.Solver), Balance: true, Format: multiple},
	}
	bar := func(x ratio) chart.Point {
		p := point(float64(slices.Index(rows, x)), x.estimate)
		p.Label = times(x.margin())
		return p
	}
	forFirst, forSecond, undecided := c.split()
	ch.Add(c.second.Solver+" wins", d.style(c.second), each(forSecond, bar))
	ch.Add("too close to call", chart.Style{RGB: grey, Hollow: true}, each(undecided, bar))
	ch.Add(c.first.Solver+" wins", d.style(c.first), each(forFirst, bar))
	return ch
}
