// Package regress tells whether a solver got slower or larger, without crying
// wolf: the work tree of tricert against an earlier commit, or any program
// against its last version.
//
// Figures that depend on the graph alone (steps, allocations, certificate size)
// are compared tightly. Time and peak memory are compared only between two sides
// that run on one machine at one time, and count only if they are clearly worse again
// and again. docs/regressions.md gives the method and its error rates.
//
// Every function but [CompareExec] needs the go command, and a folder inside a
// source tree of tricert. None changes that tree or its repository.
package regress

import (
	"context"
	"fmt"
	"io"
	"path/filepath"

	"github.com/tricert/tricert/harness/internal/probe/protocol"
)

// Compare builds the commit base and the work tree around dir, uncommitted
// changes included, and compares them. It tells log, which may be nil, of each
// phase.
func Compare(ctx context.Context, dir, base string, log io.Writer) (*Result, error) {
	if log == nil {
		log = io.Discard
	}
	w, err := openWorkspace(ctx, dir)
	if err != nil {
		return nil, err
	}
	defer w.close()
	commit, err := w.resolve(ctx, base)
	if err != nil {
		return nil, err
	}
	_, _ = fmt.Fprintf(log, "building %.10s and the work tree\n", commit)
	sides, err := w.buildBoth(ctx, commit)
	if err != nil {
		return nil, err
	}
	result, err := compareBuilds(ctx, sides, w.temp, log)
	if err != nil {
		return nil, err
	}
	result.against = fmt.Sprintf("%.10s", commit)
	return result, nil
}

// compareBuilds is the gate, given the two builds and a folder for its files.
func compareBuilds(ctx context.Context, sides [2]program, dir string, log io.Writer) (*Result, error) {
	_, _ = fmt.Fprintln(log, "counting steps, allocations and certificate sizes")
	result, err := countBoth(ctx, sides)
	if err != nil {
		return nil, err
	}
	ps := &probes{programs: sides, graphs: library{}}
	defer ps.stop()
	benchmarks, err := plan(ps, result.shared, dir)
	if err != nil {
		return nil, err
	}
	_, _ = fmt.Fprintf(log, "timing %d benchmarks, until each is decided\n", len(benchmarks))
	return result, result.race(ctx, benchmarks, ps.stop)
}

// plan returns all that is timed: the targets in process, and the whole command.
func plan(ps *probes, targets []protocol.Target, dir string) (benchmarks []benchmark, err error) {
	for _, n := range small.names(targets) {
		benchmarks = append(benchmarks, ps.benchmark(n, 4, false))
	}
	for _, n := range large.names(targets) {
		benchmarks = append(benchmarks, ps.benchmark(n, 1, true))
	}
	for _, c := range commandLines {
		b, err := c.benchmark(ps.programs, dir)
		if err != nil {
			return nil, err
		}
		benchmarks = append(benchmarks, b)
	}
	return benchmarks, nil
}

// CompareBaseline compares the deterministic figures of the work tree around
// dir with those in a file from [WriteBaseline]. It needs no git.
func CompareBaseline(ctx context.Context, dir, file string) (*Result, error) {
	before, recorded, err := readBaseline(file)
	if err != nil {
		return nil, err
	}
	graphs := library{}
	after, err := countHead(ctx, dir, graphs)
	if err != nil {
		return nil, err
	}
	for _, old := range recorded {
		if g, used := graphs[old.GraphID]; used && g.Graph != old {
			return nil, fmt.Errorf("%s is out of date: family %s now makes another graph; refresh it with 'make baseline'", file, old.Graph)
		}
	}
	result := &Result{against: filepath.ToSlash(file), baseline: true}
	if err := result.compareCounts(before, after); err != nil {
		return nil, err
	}
	return result, nil
}

// WriteBaseline saves the deterministic figures of the work tree around dir.
func WriteBaseline(ctx context.Context, dir, file string) error {
	graphs := library{}
	figures, err := countHead(ctx, dir, graphs)
	if err != nil {
		return err
	}
	return writeBaseline(file, graphs, figures)
}

func countHead(ctx context.Context, dir string, graphs library) (counts, error) {
	w, err := openWorkspace(ctx, dir)
	if err != nil {
		return nil, err
	}
	defer w.close()
	prog, err := w.buildHead(ctx, protocol.ProbePath)
	if err != nil {
		return nil, err
	}
	figures, _, err := count(ctx, prog, graphs)
	return figures, err
}
