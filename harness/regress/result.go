package regress

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/base/table"
)

// A Result is the outcome of a comparison.
type Result struct {
	against  string
	baseline bool // against a file, not a commit

	shared, added, removed []name
	counted                int // figures
	regressed, improved    []change
	times                  []change // of the first run, for every timed benchmark
	unconfirmed            []name
}

// A change is one figure of one benchmark on both sides.
type change struct {
	name
	unit          results.Unit
	before, after float64
}

// NumRegressions returns the number of figures that got worse. The gate passes if
// it is zero.
func (r *Result) NumRegressions() int {
	if r == nil {
		return 0
	}
	return len(r.regressed)
}

// Print writes the result for a terminal.
func (r *Result) Print(w io.Writer) error {
	var b strings.Builder
	for _, p := range r.passages() {
		b.WriteString(table.Printable(p.text) + "\n")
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
	if r != nil && len(r.times) > 0 {
		passages = append(passages, passage{"All timings of the first run:", r.times})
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
	scope := fmt.Sprintf("%d counted figures", r.counted)
	if len(r.times) > 0 {
		scope += fmt.Sprintf(" and %d timings", len(r.times))
	}
	all := []passage{{text: fmt.Sprintf("No regression against %s, in %s.", r.against, scope)}}
	if len(r.regressed) > 0 {
		all[0] = passage{fmt.Sprintf("Regressed against %s: %d of %s.", r.against, len(r.regressed), scope), r.regressed}
	}
	if len(r.improved) > 0 {
		all = append(all, passage{"Improved:", r.improved})
	}
	for _, group := range []struct {
		text  string
		names []name
	}{
		{"Added, so not compared", r.added},
		{"Removed, so not compared", r.removed},
		{"Slower in the first run but not in the second, so not counted", r.unconfirmed},
	} {
		if len(group.names) > 0 {
			all = append(all, passage{text: group.text + ": " + describeAll(group.names) + "."})
		}
	}
	if r.baseline && len(r.regressed)+len(r.improved)+len(r.added)+len(r.removed) > 0 {
		all = append(all, passage{text: "If these changes are intended, record them with 'make baseline'."})
	}
	return all
}

func describe(n name) string {
	text := strings.ToLower(n.Question) + " " + n.Solver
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
		if len(graphs[target]) == len(countedGraphs) {
			graphs[target] = []string{"every graph"}
		}
		targets[i] += " on " + strings.Join(graphs[target], ", ")
	}
	return strings.Join(targets, "; ")
}

func tabulate(changes []change) table.Table {
	t := table.Table{Header: []string{"Benchmark", "Graph", "Figure", "Base", "Head", "Change"}, Left: 3}
	for _, c := range changes {
		delta := "from zero"
		if c.before > 0 {
			delta = fmt.Sprintf("%+.1f%%", 100*(c.after/c.before-1))
		}
		t.Rows = append(t.Rows, []string{describe(c.name), c.Graph, string(c.unit), fmt.Sprintf("%.0f", c.before), fmt.Sprintf("%.0f", c.after), delta})
	}
	return t
}
