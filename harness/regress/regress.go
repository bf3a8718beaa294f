// Package regress tells whether a solver got slower or larger, with few false alarms.
// It is meant to be a gate: a check that a change must pass.
//
// It compares two sides: the base is the old one, and the head is the new one. They are
// a commit of tricert and the work tree ([Compare]), a file of saved figures and the work
// tree ([CompareBaseline]), or two versions of any program ([CompareExec]).
//
// A benchmark is one solver, checker or command on one generated graph. The graph is
// named by its size and its family, which is a generator of package gen. A figure is one
// metric of one benchmark. There are two kinds:
//
//   - Counted figures (steps, allocations, certificate size) depend on the code and
//     the graph alone. Each is taken once, and may rise by a small tolerance.
//   - Measured figures (time, CPU time, peak memory) are noisy. They are taken as
//     paired samples, one value from each side under the same conditions, in round
//     after round until a sequential sign test has decided each.
//
// Two commits cannot be linked into one program. So each side builds its own probe, a
// small program that counts and times that side's solvers when it is asked to. The gate
// makes the graphs and sends them to both. A target is what a probe can run: a solver, or
// the checker on that solver's certificate. A target that only one side has is listed,
// and is not compared.
//
//	build.go     checks out the base, and builds the probe and the command of each side
//	suites.go    the graphs that the probes get
//	probe.go     talks to a probe, and makes benchmarks of a pair of them
//	counted.go   compares the counted figures; the file of saved ones
//	signtest.go  paired samples and the sequential test, for any benchmark
//	commands.go  benchmarks that run the whole command of each side
//	exec.go      benchmarks that run a user's two programs, and judge their answers
//	result.go    the verdicts, as text
//
// Every function but [CompareExec] needs the go command, and a folder inside a source
// tree of tricert. None changes that tree or its repository. docs/regressions.md gives
// the error rates as measured.
package regress

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"path/filepath"

	"github.com/tricert/tricert/harness/internal/probe/protocol"
	"github.com/tricert/tricert/internal/base/results"
)

// The two sides. They are the indices of every array of two in this package.
const (
	base = iota
	head
)

// A name identifies a benchmark.
type name = results.Name

// Compare builds the commit that revision names and the work tree that contains dir,
// uncommitted changes included, and compares them. It writes a line to log, which may
// be nil, at the start of each phase.
func Compare(ctx context.Context, dir, revision string, log io.Writer) (*Result, error) {
	log = cmp.Or(log, io.Discard)
	w, err := openWorkspace(ctx, dir)
	if err != nil {
		return nil, err
	}
	defer w.close()
	commit, err := w.resolve(ctx, revision)
	if err != nil {
		return nil, err
	}
	_, _ = fmt.Fprintf(log, "building %.10s and the work tree\n", commit)
	sides, err := w.buildBoth(ctx, commit)
	if err != nil {
		return nil, err
	}
	result := &Result{against: fmt.Sprintf("%.10s", commit)}
	if err := result.compareBuilds(ctx, sides, w.temp, log); err != nil {
		return nil, err
	}
	return result, nil
}

// compareBuilds compares all figures of two builds. It writes files into dir.
func (r *Result) compareBuilds(ctx context.Context, sides [2]build, dir string, log io.Writer) error {
	_, _ = fmt.Fprintln(log, "counting steps, allocations and certificate sizes")
	if err := r.countBoth(ctx, sides); err != nil {
		return err
	}
	probes := &probePair{builds: sides, graphs: graphCache{}}
	defer probes.endRound()
	benchmarks, err := timedBenchmarks(probes, r.shared, dir)
	if err != nil {
		return err
	}
	_, _ = fmt.Fprintf(log, "timing %d benchmarks, until each is decided\n", len(benchmarks))
	return r.compareMeasured(ctx, benchmarks, probes.endRound)
}

// timedBenchmarks returns the benchmarks to time: each target on the small and on the
// large suite, and each of the commandLines. It writes their input files into dir.
func timedBenchmarks(probes *probePair, targets []protocol.Target, dir string) (benchmarks []*benchmark, err error) {
	const inTurn, atOnce = false, true
	// A small run lasts about a millisecond, so the best of a few is seldom interrupted.
	const smallRuns, largeRuns = 4, 1 // for each sample
	for _, n := range small.names(targets...) {
		benchmarks = append(benchmarks, probes.benchmark(n, smallRuns, inTurn))
	}
	for _, n := range large.names(targets...) {
		benchmarks = append(benchmarks, probes.benchmark(n, largeRuns, atOnce))
	}
	for _, c := range commandLines {
		b, err := c.benchmark(probes.builds, dir)
		if err != nil {
			return nil, err
		}
		benchmarks = append(benchmarks, b)
	}
	return benchmarks, nil
}

// CompareBaseline compares the counted figures of the work tree that contains
// dir with those in a file from [WriteBaseline]. It needs no git.
func CompareBaseline(ctx context.Context, dir, file string) (*Result, error) {
	before, recorded, err := readBaseline(file)
	if err != nil {
		return nil, err
	}
	graphs := graphCache{}
	after, err := countHead(ctx, dir, graphs)
	if err != nil {
		return nil, err
	}
	for _, old := range recorded {
		g, used := graphs[old.GraphID]
		if used && g.description != old {
			return nil, fmt.Errorf("%s is out of date: family %s now makes another graph; refresh it with 'make baseline'", file, old.Graph)
		}
	}
	result := &Result{against: filepath.ToSlash(file), baseline: true}
	if err := result.compareCounted(before, after); err != nil {
		return nil, err
	}
	return result, nil
}

// WriteBaseline saves the counted figures of the work tree that contains dir.
func WriteBaseline(ctx context.Context, dir, file string) error {
	graphs := graphCache{}
	figures, err := countHead(ctx, dir, graphs)
	if err != nil {
		return err
	}
	return writeBaseline(file, graphs, figures)
}

// countHead builds the probe of the work tree, and returns its counted figures.
func countHead(ctx context.Context, dir string, graphs graphCache) (counts, error) {
	w, err := openWorkspace(ctx, dir)
	if err != nil {
		return nil, err
	}
	defer w.close()
	b, err := w.buildHead(ctx, protocol.ProbePath)
	if err != nil {
		return nil, err
	}
	figures, _, err := count(ctx, b, graphs)
	return figures, err
}
