package regress

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/tricert/tricert/harness/internal/probe/protocol"
	"github.com/tricert/tricert/internal/base/atomicfile"
	"github.com/tricert/tricert/internal/base/results"
)

// tolerances says how far a counted figure may rise: by a fraction of its old value, plus
// an absolute amount. Steps and certificates depend on the code and the graph alone.
// Allocation also depends a little on the compiler's escape analysis and the runtime's
// size classes.
var tolerances = map[results.Unit]struct{ relative, absolute float64 }{
	results.Steps:       {0.005, 0},
	results.Certificate: {0.005, 0},
	results.Allocated:   {0.02, 4096},
	results.Allocations: {0.02, 4},
}

// counts holds the counted figures of one build.
type counts map[name]results.Figures

func (c counts) names() []name {
	return slices.SortedFunc(maps.Keys(c), func(a, b name) int { return strings.Compare(a.String(), b.String()) })
}

// count returns the counted figures of a build, and its version of [protocol.StepRule].
func count(ctx context.Context, b build, graphs graphCache) (c counts, stepRule int, err error) {
	p, err := startProbe(ctx, b, graphs)
	if err != nil {
		return nil, 0, err
	}
	defer p.stop()
	c = counts{}
	for _, n := range counted.names(p.Targets...) {
		if c[n], err = p.ask(ctx, protocol.Count, n, 0); err != nil {
			return nil, 0, err
		}
	}
	maps.DeleteFunc(c, func(_ name, f results.Figures) bool { return f == nil }) // the solver refuses the graph
	return c, p.StepRule, nil
}

// countBoth counts the two sides at once, since no counted figure depends on how busy the
// machine is. It adds the verdicts to r.
func (r *Result) countBoth(ctx context.Context, sides [2]build) error {
	var figures [2]counts
	var rules [2]int
	var errs [2]error
	var running sync.WaitGroup
	for side, b := range sides {
		running.Go(func() { figures[side], rules[side], errs[side] = count(ctx, b, graphCache{}) })
	}
	running.Wait()
	if err := errors.Join(errs[:]...); err != nil {
		return err
	}
	if rules[base] != rules[head] {
		r.notes = append(r.notes, "The two sides count steps by different rules, so steps are not compared.")
		for _, f := range figures[base] {
			delete(f, results.Steps)
		}
	}
	return r.compareCounted(figures[base], figures[head])
}

// compareCounted adds the verdicts on all counted figures to r. It also fills r.shared,
// from which the benchmarks to time are made.
func (r *Result) compareCounted(before, after counts) error {
	for _, n := range after.names() {
		if before[n] == nil {
			r.added = append(r.added, change{name: n})
		}
	}
	for _, n := range before.names() {
		if after[n] == nil {
			r.removed = append(r.removed, change{name: n})
			continue
		}
		if !slices.Contains(r.shared, targetOf(n)) {
			r.shared = append(r.shared, targetOf(n))
		}
		for _, unit := range results.Units {
			r.compareFigure(n, unit, before[n], after[n])
		}
	}
	if len(r.shared) == 0 {
		return errors.New("the two sides have no benchmark in common, so nothing was compared")
	}
	return nil
}

func (r *Result) compareFigure(n name, unit results.Unit, before, after results.Figures) {
	tolerance, isCounted := tolerances[unit]
	_, inBase := before[unit]
	_, inHead := after[unit]
	c := change{name: n, unit: unit, before: before[unit], after: after[unit]}
	slack := tolerance.relative*c.before + tolerance.absolute
	switch {
	case !isCounted || !inBase:
		return
	case !inHead: // a missing figure must not pass for an improvement to zero
		r.unreported = append(r.unreported, c)
		return
	case c.after > c.before+slack:
		r.regressed = append(r.regressed, c)
	case c.after < c.before-slack:
		r.improved = append(r.improved, c)
	}
	r.counted++
}

// writeBaseline saves c as a baseline: a results file without times, and without anything
// else that would differ between two machines.
func writeBaseline(file string, graphs graphCache, c counts) error {
	return atomicfile.Write(file, func(w io.Writer) error {
		out := results.NewWriter(w, results.Header{Command: "make baseline", Seed: seed})
		noted := map[any]bool{} // the graphs and solvers that the file has described so far
		for _, n := range c.names() {
			if !noted[n.GraphID] {
				noted[n.GraphID] = true
				out.Note(results.Note{Graph: new(graphs[n.GraphID].description)})
			}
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

// readBaseline returns the figures of a baseline, and the graphs that they were counted on.
func readBaseline(file string) (counts, []results.Graph, error) {
	runs, err := results.ReadFile(file)
	if err != nil {
		return nil, nil, err
	}
	run := runs[0]
	if len(runs) > 1 || run.End == nil {
		return nil, nil, fmt.Errorf("%s is not one whole baseline; refresh it with 'make baseline'", file)
	}
	c := counts{}
	for n, units := range run.Samples {
		c[n] = results.Figures{}
		for unit, values := range units {
			c[n][unit] = values[0]
		}
	}
	return c, run.Graphs, nil
}
