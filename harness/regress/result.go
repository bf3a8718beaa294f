package regress

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/tricert/tricert/harness/internal/probe/protocol"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/base/table"
)

// A Result is the outcome of a comparison.
type Result struct {
	against  string // the name of the base in messages
	baseline bool   // against a file, not a commit

	shared  []protocol.Target // what the probes of both sides have
	counted int               // the number of counted figures that were compared

	regressed []change
	improved  []change // counted figures only: the sign test looks for no gains
	measured  []change // all that the sign test has sampled
	undecided []change // those of them that it could not decide

	added      []change // benchmarks that only the head has; these have no unit
	removed    []change // benchmarks that only the base has; these have no unit
	unreported []change // figures that only the base has, of benchmarks that both have

	failures []string // of the new program alone; they count as regressions
	notes    []string
}

// A change is one figure of one benchmark on both sides.
type change struct {
	name
	unit          results.Unit
	before, after float64
	pairs         int // the number of paired samples; 0 for a counted figure
}

// NumRegressions returns the number of figures that got worse, and of graphs on
// which a new program failed. The gate passes if it is zero.
func (r *Result) NumRegressions() int {
	if r == nil {
		return 0
	}
	return len(r.regressed) + len(r.failures)
}

// Print writes the result for a terminal.
func (r *Result) Print(w io.Writer) error {
	var b strings.Builder
	for _, p := range r.passages() {
		b.WriteString(english.Visible(p.text) + "\n")
		if len(p.changes) > 0 {
			if err := tabulate(p.changes).Print(&b); err != nil {
				return err
			}
		}
	}
	_, err := io.WriteString(w, b.String())
	return err
}

// Markdown returns the result for the summary page of a CI job, with every timing.
func (r *Result) Markdown() string {
	passages := r.passages()
	if r != nil && len(r.measured) > 0 {
		passages = append(passages, passage{"All measured figures, most from too few pairs to be precise:", r.measured})
	}
	text := "## Performance gate\n"
	for _, p := range passages {
		text += "\n" + table.EscapeMarkdown(p.text) + "\n"
		if len(p.changes) > 0 {
			text += "\n" + tabulate(p.changes).Markdown()
		}
	}
	return text
}

// A passage is a sentence, and the table that follows it if there are changes.
type passage struct {
	text    string
	changes []change
}

// mostImproved is how many gains are listed. More would bury what got worse.
const mostImproved = 10

// passages returns the report in the order of printing, with the verdict first.
func (r *Result) passages() (all []passage) {
	if r == nil {
		return nil
	}
	sayIf := func(applies bool, text string, changes ...change) {
		if applies {
			all = append(all, passage{text, changes})
		}
	}
	sayIf(r.regressed != nil, fmt.Sprintf("Regressed against %s: %d of %s.", r.against, len(r.regressed), r.scope()), r.regressed...)
	sayIf(r.NumRegressions() == 0, fmt.Sprintf("No regression against %s, in %s.", r.against, r.scope()))
	for _, text := range slices.Concat(r.failures, r.notes) {
		all = append(all, passage{text: text})
	}
	sayIf(r.undecided != nil, "Too noisy or too near the limit to tell, so not counted:", r.undecided...)
	best := slices.SortedStableFunc(slices.Values(r.improved), func(a, b change) int { return cmp.Compare(a.after/a.before, b.after/b.before) })
	best = best[:min(mostImproved, len(best))]
	sayIf(r.improved != nil, fmt.Sprintf("Improved: %s, most of all these.", english.Count(len(r.improved), "counted figure")), best...)
	sayIf(r.added != nil, "Added, so not compared: "+describeAll(r.added)+".")
	sayIf(r.removed != nil, "Removed, so not compared: "+describeAll(r.removed)+".")
	sayIf(r.unreported != nil, "No longer reported, so not compared: "+describeAll(r.unreported)+".")
	differs := len(slices.Concat(r.regressed, r.improved, r.added, r.removed, r.unreported)) > 0
	sayIf(r.baseline && differs, "If these changes are intended, record them with 'make baseline'.")
	return all
}

// scope says in words how many figures were compared.
func (r *Result) scope() string {
	var kinds []string
	if r.counted > 0 {
		kinds = append(kinds, english.Count(r.counted, "counted figure"))
	}
	if len(r.measured) > 0 || r.counted == 0 {
		kinds = append(kinds, english.Count(len(r.measured), "measured figure"))
	}
	return english.List(kinds)
}

// describe names the target of a benchmark, for messages.
func describe(n name) string {
	text := questionOf(n.Question).Name + " " + n.Solver
	if n.Stage == results.Check {
		return "check of " + text
	}
	return text
}

// describeAll names each target, or each figure of a target, once with its graphs.
func describeAll(changes []change) string {
	var targets []string
	graphs := map[string][]string{}
	for _, c := range changes {
		target := describe(c.name)
		if c.unit != "" {
			target = fmt.Sprintf("%s of %s", c.unit, target)
		}
		if graphs[target] == nil {
			targets = append(targets, target)
		}
		graphs[target] = append(graphs[target], c.Graph)
		graphsInSuite := len(counted.names(targetOf(c.name)))
		if len(graphs[target]) == graphsInSuite {
			graphs[target] = []string{"every graph"}
		}
	}
	for i, target := range targets {
		targets[i] += " on " + strings.Join(graphs[target], ", ")
	}
	return strings.Join(targets, "; ")
}

func tabulate(changes []change) table.Table {
	t := table.Table{Header: []string{"Benchmark", "Graph", "Figure", "Edges", "Base", "Head", "Change", "Pairs"}, Left: 3}
	for _, c := range changes {
		delta := "from zero"
		if c.before > 0 {
			delta = fmt.Sprintf("%+.1f%%", 100*(c.after/c.before-1))
		}
		figure, format, scale := string(c.unit), "%.0f", 1.0
		switch c.unit {
		case results.Time:
			figure, format, scale = "time", "%.3f ms", 1e6
		case cpuTime:
			figure, format, scale = "CPU time", "%.3f ms", 1e6
		case results.Peak:
			figure, format, scale = "peak memory", "%.1f MiB", 1<<20
		}
		t.Add([]string{
			describe(c.name), c.Graph, figure, english.Number(c.Size),
			fmt.Sprintf(format, c.before/scale), fmt.Sprintf(format, c.after/scale), delta, strconv.Itoa(max(1, c.pairs)),
		})
	}
	return t
}
