package regress

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/tricert/tricert/harness/internal/probe/protocol"
	"github.com/tricert/tricert/internal/base/atomicfile"
	"github.com/tricert/tricert/internal/base/results"
)

// countedGraphs has a yes and a no, random and regular graphs, and the worst
// cases, at a size where growth beyond the linear is plain.
var countedGraphs = []results.GraphID{
	{Graph: "mader", Size: 30_000},
	{Graph: "cubic-shuffled", Size: 30_000},
	{Graph: "sparse", Size: 30_000},
	{Graph: "torus", Size: 30_000},
	{Graph: "dense", Size: 30_000},
	{Graph: "necklace", Size: 30_000},
	{Graph: "onion", Size: 30_000},
	{Graph: "greedy-worst", Size: 30_000},
	{Graph: "overlap", Size: 30_000},
}

// tolerances says by what part, plus what amount, a figure may rise. Steps and
// certificates depend on the code alone. Allocation also depends a little on
// the compiler's escape analysis and the runtime's size classes.
var tolerances = map[results.Unit]struct{ part, amount float64 }{
	results.Steps:       {0.005, 0},
	results.Certificate: {0.005, 0},
	results.Allocated:   {0.02, 4096},
	results.Allocations: {0.02, 4},
}

// counts holds the deterministic figures of one build.
type counts map[name]results.Figures

func (c counts) names() []name {
	return slices.SortedFunc(maps.Keys(c), func(a, b name) int { return strings.Compare(a.String(), b.String()) })
}

func count(ctx context.Context, prog program, graphs []testGraph) (counts, error) {
	p, err := start(ctx, prog, graphs)
	if err != nil {
		return nil, err
	}
	defer p.stop()
	c := counts{}
	for _, g := range graphs {
		for _, target := range p.Targets {
			n := name{SolverID: target.SolverID, GraphID: g.GraphID, Stage: target.Stage}
			if c[n], err = p.ask(ctx, protocol.Count, n, 0); err != nil {
				return nil, err
			}
		}
	}
	return c, nil
}

func compareCounts(before, after counts) (*Result, error) {
	r := new(Result)
	for _, n := range after.names() {
		if _, ok := before[n]; !ok {
			r.added = append(r.added, n)
		}
	}
	for _, n := range before.names() {
		if _, ok := after[n]; !ok {
			r.removed = append(r.removed, n)
			continue
		}
		r.shared = append(r.shared, n)
		for _, unit := range results.Units {
			old, had := before[n][unit]
			if tolerance, counted := tolerances[unit]; counted && had {
				r.compareCount(change{name: n, unit: unit, before: old, after: after[n][unit]}, tolerance.part*old+tolerance.amount)
			}
		}
	}
	if len(r.shared) == 0 {
		return nil, errors.New("the two sides have no benchmark in common, so nothing was compared")
	}
	return r, nil
}

func (r *Result) compareCount(c change, slack float64) {
	r.counted++
	switch {
	case c.after > c.before+slack:
		r.regressed = append(r.regressed, c)
	case c.after < c.before-slack:
		r.improved = append(r.improved, c)
	}
}

// A baseline is a results file without times, and without anything that would
// differ between two machines.
func writeBaseline(file string, graphs []testGraph, c counts) error {
	return atomicfile.Write(file, func(w io.Writer) error {
		out := results.NewWriter(w, results.Header{Command: "make baseline", Seed: seed})
		for _, g := range graphs {
			out.Note(results.Note{Graph: &g.Graph})
		}
		noted := map[results.SolverID]bool{}
		for _, n := range c.names() {
			if !noted[n.SolverID] {
				noted[n.SolverID] = true
				out.Note(results.Note{Solver: &results.Solver{SolverID: n.SolverID}})
			}
			out.Sample(n, 1, c[n])
		}
		out.Note(results.Note{End: new(results.End)})
		return out.Err()
	})
}

func readBaseline(file string, graphs []testGraph) (counts, error) {
	runs, err := results.ReadFile(file)
	if err != nil {
		return nil, err
	}
	run := runs[0]
	if len(runs) > 1 || run.End == nil {
		return nil, fmt.Errorf("%s is not one whole baseline; refresh it with 'make baseline'", file)
	}
	for _, g := range graphs {
		if slices.ContainsFunc(run.Graphs, func(old results.Graph) bool { return old.GraphID == g.GraphID && old != g.Graph }) {
			return nil, fmt.Errorf("%s is out of date: family %s now makes another graph; refresh it with 'make baseline'", file, g.GraphID.Graph)
		}
	}
	c := counts{}
	for n, units := range run.Samples {
		c[n] = results.Figures{}
		for unit, values := range units {
			c[n][unit] = values[0]
		}
	}
	return c, nil
}
