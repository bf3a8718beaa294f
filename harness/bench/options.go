package bench

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
)

// Options choose what to measure. The zero value is the full benchmark.
type Options struct {
	// Quick makes the defaults of Families, Sizes and Time those of a run that
	// takes a few seconds.
	Quick bool
	// Families are names of package gen. The default is a standard selection,
	// or none if there are Graphs.
	Families []string
	// Sizes are the numbers of edges to ask of each family.
	Sizes []int
	// Seed is for the families.
	Seed uint64
	// Graphs are measured as they are, after the families.
	Graphs []Graph
	// Questions are "edge", "components", "vertex" and "spqr". The default is
	// all, or with Exec "components".
	Questions []string
	// Solvers are names of built-in solvers; default all.
	Solvers []string
	// Exec holds shell commands to measure beside the built-in solvers, on every
	// question. docs/testing.md says what they read and print. Their
	// times include that, and unless Batch keeps them running, their start.
	Exec  []string
	Batch bool
	// Time is the budget of the whole run, external solvers apart. It is kept by
	// prediction, so it is not a deadline.
	Time time.Duration
	// Samples is the most samples of one solver on one graph; default 10.
	Samples int
	// Command is recorded as the way to repeat the run.
	Command string
	// Progress, if set, is told of each graph before it is measured, and of the
	// estimated part of the run that is done, from 0 to 1.
	Progress func(step string, done float64)
}

// A Graph is a graph of the caller's, with the name to report it under.
type Graph struct {
	Name  string
	Graph *graph.Graph
}

// The defaults. The costliest families come first: the last graph of a run is
// the only one whose overdraft no later graph can make up for.
var (
	fullFamilies  = []string{"mader", "cubic-shuffled", "sparse", "torus", "dense", "necklace", "onion", "greedy-worst", "overlap"}
	fullSizes     = []int{300, 1000, 3000, 10_000, 100_000, 500_000, 3_000_000}
	quickFamilies = []string{"mader", "necklace", "greedy-worst"}
	quickSizes    = []int{300, 1000, 10_000, 100_000}
)

const (
	fullTime  = 270 * time.Second
	quickTime = 8 * time.Second
)

// complete checks o and fills in the defaults.
func (o Options) complete() (Options, error) {
	if o.Time < 0 || o.Samples < 0 {
		return o, errors.New("the time and the number of samples cannot be negative")
	}
	families, sizes, budget := fullFamilies, fullSizes, fullTime
	if o.Quick {
		families, sizes, budget = quickFamilies, quickSizes, quickTime
	}
	if len(o.Families) == 0 && len(o.Graphs) == 0 {
		o.Families = families
	}
	if len(o.Exec) == 0 && o.Batch {
		return o, errors.New("batch mode needs an external solver")
	}
	if len(o.Exec) > 0 && len(o.Questions) == 0 {
		o.Questions = []string{question.Default.Name}
	}
	if len(o.Sizes) > 0 {
		sizes = o.Sizes
	}
	o.Sizes = slices.Compact(slices.Sorted(slices.Values(sizes)))
	for _, size := range o.Sizes {
		if size < 1 || size > graph.MaxEdges {
			return o, fmt.Errorf("a size of %d edges; sizes go from 1 to %d", size, graph.MaxEdges)
		}
	}
	o.Time, o.Samples = cmp.Or(o.Time, budget), cmp.Or(o.Samples, 10)
	if o.Progress == nil {
		o.Progress = func(string, float64) {}
	}
	return o, nil
}
