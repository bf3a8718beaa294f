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
	against  string
	baseline bool // against a file, not a commit

	shared              []protocol.Target
	added, removed      []name
	counted             int // figures
	regressed, improved []change
	measured, undecided []change // times and peaks: all, and those that no round settled
	failures, notes     []string // the first count as regressions
}

// A change is one figure of one benchmark on both sides.
type change struct {
	name
	unit          results.Unit
	before, after float64
	pairs         int // 0 for a counted figure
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

// Markdown returns the result for a job summary, with every timing.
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

type passage struct {
	text    string
	changes []change
}

func (r *Result) passages() []passage {
	if r == nil {
		return nil
	}
	var kinds []string
	if r.counted > 0 {
		kinds = append(kinds, english.Count(r.counted, "counted figure"))
	}
	if len(r.measured) > 0 || r.counted == 0 {
		kinds = append(kinds, english.Count(len(r.measured), "measured figure"))
	}
	scope := english.List(kinds)
	var all []passage
	if len(r.regressed) > 0 {
		all = append(all, passage{fmt.Sprintf("Regressed against %s: %d of %s.", r.against, len(r.regressed), scope), r.regressed})
	} else if len(r.failures) == 0 {
		all = append(all, passage{text: fmt.Sprintf("No regression against %s, in %s.", r.against, scope)})
	}
	for _, text := range slices.Concat(r.failures, r.notes) {
		all = append(all, passage{text: text})
	}
	if len(r.undecided) > 0 {
		all = append(all, passage{"Too noisy or too near the limit to tell, so not counted:", r.undecided})
	}
	if len(r.improved) > 0 {
		const shown = 10 // more would bury what got worse
		best := slices.SortedStableFunc(slices.Values(r.improved), func(a, b change) int { return cmp.Compare(a.after/a.before, b.after/b.before) })
		all = append(all, passage{fmt.Sprintf("Improved: %s, most of all these.", english.Count(len(best), "counted figure")), best[:min(shown, len(best))]})
	}
	if len(r.added) > 0 {
		all = append(all, passage{text: "Added, so not compared: " + describeAll(r.added) + "."})
	}
	if len(r.removed) > 0 {
		all = append(all, passage{text: "Removed, so not compared: " + describeAll(r.removed) + "."})
	}
	if r.baseline && len(r.regressed)+len(r.improved)+len(r.added)+len(r.removed) > 0 {
		all = append(all, passage{text: "If these changes are intended, record them with 'make baseline'."})
	}
	return all
}

func describe(n name) string {
	text := lookup(n.Question).Name + " " + n.Solver
	if n.Stage == results.Check {
		return "check of " + text
	}
	return text
}

// describeAll names each target once, with its graphs.
func describeAll(names []name) string {
	var targets []string
	graphs := map[string][]string{}
	for _, n := range names {
		target := describe(n)
		if !slices.Contains(targets, target) {
			targets = append(targets, target)
		}
		graphs[target] = append(graphs[target], n.Graph)
	}
	for i, target := range targets {
		if len(graphs[target]) == len(counted.families) {
			graphs[target] = []string{"every graph"}
		}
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
		t.Rows = append(t.Rows, []string{
			describe(c.name), c.Graph, figure, english.Number(c.Size),
			fmt.Sprintf(format, c.before/scale), fmt.Sprintf(format, c.after/scale), delta, strconv.Itoa(max(1, c.pairs)),
		})
	}
	return t
}
