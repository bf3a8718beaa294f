package bench

import (
	"cmp"
	"errors"
	"fmt"
	"os/exec"
	"slices"
	"time"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/question"
)

// Options choose what to measure. The zero value is the full benchmark of the
// solvers in this process.
type Options struct {
	// Quick makes the defaults of Families, Sizes and Time those of a run that
	// takes a few seconds.
	Quick bool
	// Families are names of package gen. The default is those that suit each
	// question, or none if there are Graphs.
	Families []string
	// Sizes are the numbers of edges to ask of each family.
	Sizes []int
	// Seed is for the families.
	Seed uint64
	// Graphs are measured as they are, after the families.
	Graphs []Graph
	// Questions are those of "tricert bench --question", such as "edge". The
	// default is all, or with Exec "components". If no graphs, sizes, questions or
	// solvers are chosen, all but "edge" and "components" get only a few small sizes.
	Questions []string
	// K, if set, takes the place of 3 in "edge" and "components".
	K int
	// Solvers are names of built-in solvers; default all.
	Solvers []string
	// Exec holds shell commands to measure beside the built-in solvers.
	// docs/testing.md says what they read and print. Their times include that,
	// and unless Batch keeps them running, their start. On Linux they have one core.
	Exec  []string
	Batch bool
	// Answer names another form of their answers, as in package diff.
	Answer string
	// Jobs name commands to measure as whole processes, from the table in
	// docs/benchmarks.md, or are "all". Solvers are then measured only if
	// Questions, Solvers or Exec ask for some. Jobs need Program, the path of the
	// tricert command. With it, a run that chooses no graphs, questions or solvers
	// has the job "components". A job has one core, unless its name ends in "-all-cores".
	Jobs    []string
	Program string
	// Benchstat, if set, is the benchstat program of golang.org/x/perf. Its tables
	// of the run are added to the results.
	Benchstat string
	// Time is the budget of the whole run. It is kept by prediction, so it is not
	// a deadline. What does not fit six times is not measured at all.
	Time time.Duration
	// Samples is the most samples of one solver on one graph; default 24.
	Samples int
	// Command is recorded as the way to repeat the run.
	Command string
	// Progress, if set, is told of each graph before it is measured, in every
	// round, and of the estimated part of the run that is done. That goes from 0
	// to 1, and never back.
	Progress func(step string, done float64)
}

// A Graph is a graph of the caller's, with the name to report it under.
type Graph struct {
	Name  string
	Graph *graph.Graph
}

// A scale has the defaults of a full run, or of a quick one.
type scale struct {
	sizes []int
	// fewSizes are for the questions that a run has unasked, beyond the paper's. They cost
	// little however many questions come. Three are the fewest that growth can be fitted to.
	fewSizes []int
	time     time.Duration
}

var (
	fullScale  = scale{[]int{300, 1000, 3000, 10_000, 100_000, 500_000, 3_000_000}, []int{1000, 10_000, 100_000}, 5 * time.Minute}
	quickScale = scale{[]int{300, 1000, 10_000, 100_000}, []int{10_000}, 10 * time.Second}
)

// defaultSamples halves the width of the interval that the fewest samples give.
const defaultSamples = 4 * results.MinSamples

func (o *Options) defaults() scale {
	if o.Quick {
		return quickScale
	}
	return fullScale
}

// complete checks o and fills in the defaults that do not depend on a solver.
func (o *Options) complete() error {
	switch {
	case o.Time < 0 || o.Samples < 0:
		return errors.New("the time and the number of samples cannot be negative")
	case len(o.Exec) == 0 && (o.Batch || o.Answer != ""):
		return errors.New("batch mode and a form of answer need an external solver")
	case len(o.Jobs) > 0 && o.Program == "":
		return errors.New("jobs need the path of the tricert command")
	case len(o.Exec) > 0 && len(o.Questions) == 0:
		o.Questions = []string{question.Default.Name}
	}
	o.Sizes = slices.Compact(slices.Sorted(slices.Values(o.Sizes)))
	for _, size := range o.Sizes {
		if size < 1 || size > graph.MaxEdges {
			return fmt.Errorf("a size of %d edges; sizes go from 1 to %d", size, graph.MaxEdges)
		}
	}
	for i, name := range o.Families {
		if _, err := gen.Lookup(name); err != nil {
			return err
		}
		if slices.Contains(o.Families[:i], name) {
			return fmt.Errorf("family %q is named twice", name)
		}
	}
	o.Time = cmp.Or(o.Time, o.defaults().time)
	o.Samples = cmp.Or(o.Samples, defaultSamples)
	if o.Progress == nil {
		o.Progress = func(string, float64) {}
	}
	if o.Benchstat == "" {
		return nil
	}
	_, err := exec.LookPath(o.Benchstat)
	return err
}

func (o *Options) choosesGraphs() bool { return len(o.Families)+len(o.Graphs) > 0 }

func (o *Options) choosesSolvers() bool { return len(o.Questions)+len(o.Solvers) > 0 || o.K != 0 }
