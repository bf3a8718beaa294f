// Package regress tells whether the work tree of tricert is slower than an
// earlier commit, without crying wolf.
//
// Figures that depend on the graph alone (steps, allocations, certificate size)
// are compared tightly. Time is compared only between two builds that take
// turns on one machine, and a slowdown counts only if it is large enough,
// significant after correcting for the number of benchmarks, and seen again in
// a second run. docs/benchmarks.md gives the method and its error rates.
//
// Every function needs the go command, and a folder inside a source tree of
// tricert. None changes that tree or its repository.
package regress

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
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
	baseProbe, headProbe, err := w.buildBoth(ctx, commit)
	if err != nil {
		return nil, err
	}
	result, err := compareProbes(ctx, baseProbe, headProbe, log)
	if err != nil {
		return nil, err
	}
	result.against = fmt.Sprintf("%.10s", commit)
	return result, nil
}

// compareProbes is the gate, given the two builds.
func compareProbes(ctx context.Context, base, head program, log io.Writer) (*Result, error) {
	_, _ = fmt.Fprintln(log, "counting steps, allocations and certificate sizes")
	result, err := countBoth(ctx, base, head)
	if err != nil {
		return nil, err
	}
	graphs, err := generate(timedGraphs)
	if err != nil {
		return nil, err
	}
	race := &race{programs: [2]program{base, head}, graphs: graphs, calls: map[name]int{}}
	return result, result.compareTimes(race.benchmarks(result.shared), func(names []name) ([]laps, error) {
		_, _ = fmt.Fprintf(log, "timing %d benchmarks, in %d blocks\n", len(names), blocks)
		return race.run(ctx, names)
	})
}

func countBoth(ctx context.Context, base, head program) (*Result, error) {
	graphs, err := generate(countedGraphs)
	if err != nil {
		return nil, err
	}
	before, baseErr := count(ctx, base, graphs)
	after, headErr := count(ctx, head, graphs)
	if err := errors.Join(baseErr, headErr); err != nil {
		return nil, err
	}
	return compareCounts(before, after)
}

// CompareBaseline compares the deterministic figures of the work tree around
// dir with those in a file from [WriteBaseline]. It needs no git.
func CompareBaseline(ctx context.Context, dir, file string) (*Result, error) {
	graphs, err := generate(countedGraphs)
	if err != nil {
		return nil, err
	}
	before, err := readBaseline(file, graphs)
	if err != nil {
		return nil, err
	}
	after, err := countHead(ctx, dir, graphs)
	if err != nil {
		return nil, err
	}
	result, err := compareCounts(before, after)
	if err != nil {
		return nil, err
	}
	result.against, result.baseline = filepath.ToSlash(file), true
	return result, nil
}

// WriteBaseline saves the deterministic figures of the work tree around dir.
func WriteBaseline(ctx context.Context, dir, file string) error {
	graphs, err := generate(countedGraphs)
	if err != nil {
		return err
	}
	figures, err := countHead(ctx, dir, graphs)
	if err != nil {
		return err
	}
	return writeBaseline(file, graphs, figures)
}

func countHead(ctx context.Context, dir string, graphs []testGraph) (counts, error) {
	w, err := openWorkspace(ctx, dir)
	if err != nil {
		return nil, err
	}
	defer w.close()
	head, err := w.buildHead(ctx)
	if err != nil {
		return nil, err
	}
	return count(ctx, head, graphs)
}
