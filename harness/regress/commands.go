package regress

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tricert/tricert/harness/internal/external"
	"github.com/tricert/tricert/harness/internal/measure"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/base/atomicfile"
	"github.com/tricert/tricert/internal/base/results"
)

// wholeProcess fills the Question field in the name of a benchmark that runs the command.
const wholeProcess = "tricert"

// A commandLine is a run of tricert on a file, which is its last argument.
type commandLine struct {
	args, file string
	graph      results.GraphID
	write      func(io.Writer, *graph.Graph) error
}

// commandLines may use only the commands and flags of the first release, since the base
// runs them too. Their graphs are quick to solve, so that reading the file is a large part
// of the time.
var commandLines = []commandLine{
	{
		args:  "components --to library-checker",
		file:  "numbers.txt",
		graph: results.GraphID{Graph: "complete", Size: 2_000_000},
		write: func(w io.Writer, g *graph.Graph) error { return graphio.Write(w, g, "edgelist") },
	},
	{
		args:  "components --json",
		file:  "names.csv",
		graph: results.GraphID{Graph: "necklace", Size: 400_000},
		write: measure.WriteNamed,
	},
}

// benchmark writes the file of c into dir, and returns the benchmark that runs c on it.
func (c commandLine) benchmark(sides [2]build, dir string) (*benchmark, error) {
	instance, err := measure.Generate(c.graph, seed)
	if err != nil {
		return nil, err
	}
	path := filepath.Join(dir, c.file)
	args := strings.Fields(c.args)
	n := name{SolverID: results.SolverID{Question: wholeProcess, Solver: args[0] + " " + c.file}, GraphID: c.graph}
	run := func(ctx context.Context, side int) (results.Figures, error) {
		program := sides[side].executable(commandPath)
		figures, err := runWhole(ctx, slices.Concat([]string{program}, args, []string{path}))
		if err != nil {
			return nil, fmt.Errorf("%s: %s fails: %w", describe(n), sides[side].label, err)
		}
		return figures, nil
	}
	err = atomicfile.Write(path, func(w io.Writer) error { return c.write(w, instance.Graph) })
	return &benchmark{name: n, run: run, runsPerSample: 2}, err
}

// runWhole runs a program, and returns the time, CPU time and peak memory of its process.
func runWhole(ctx context.Context, args []string) (results.Figures, error) {
	usage, err := external.Measure(ctx, external.Program{Args: args}, timeout)
	if failure, ok := errors.AsType[*external.Failure](err); ok {
		err = fmt.Errorf("%w: %s", err, strings.TrimSpace(failure.Stderr))
	}
	return figuresOf(usage), err
}

func figuresOf(u external.Usage) results.Figures {
	return results.Figures{results.Time: float64(u.Elapsed), cpuTime: float64(u.CPU), results.Peak: float64(u.Peak)}
}
