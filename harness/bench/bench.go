// Package bench measures solvers and checkers over a ladder of graph sizes.
//
// It would rather measure less than mislead. Every answer is checked, outside
// the timed part. Samples are interleaved across solvers, so that a machine
// that drifts favours none. A solver that would not fit the time budget is
// recorded as dropped. Results are saved as they come, and package reports
// renders them. docs/benchmarks.md gives the method.
package bench

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"time"

	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/base/version"
)

// ErrWrongAnswer is wrapped by the error for a solver whose certificate is
// rejected or whose answer is wrong. That ends a run.
var ErrWrongAnswer = errors.New("wrong answer")

// Run measures what the options ask for and appends each result to a new file
// at path. An earlier file there moves to the folder "history" beside it. When
// ctx ends, Run finishes the call in progress and returns the context's error;
// the file holds what was measured until then.
//
// Run needs the process to itself: it collects garbage between samples and
// reads the memory statistics of the whole process.
func Run(ctx context.Context, path string, options Options) (err error) {
	options, err = options.complete()
	if err != nil {
		return err
	}
	r := &run{Options: options}
	defer r.close()
	if err := errors.Join(r.addSolvers(), r.addSteps()); err != nil {
		return err
	}
	file, err := create(path)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, r.out.Err(), file.Close()) }()

	start := time.Now()
	r.out = results.NewWriter(file, results.Header{
		Command: r.Command, Version: version.String(), Commit: version.Commit(), Seed: r.Seed, Started: start.UTC().Truncate(time.Second),
		Go: runtime.Version(), OS: runtime.GOOS, Arch: runtime.GOARCH, CPU: processor(ctx), Cores: runtime.GOMAXPROCS(0),
	})
	for _, s := range r.solvers {
		r.out.Note(results.Note{Solver: &s.Solver})
	}
	for i, s := range r.steps {
		share := r.share(i, time.Since(start))
		r.Progress(fmt.Sprintf("[%d/%d] %s, %d edges", i+1, len(r.steps), s.Graph, s.Size), 1-totalWeight(r.steps[i:])/totalWeight(r.steps))
		if err := r.measure(ctx, s, share); err != nil || r.out.Err() != nil {
			return err
		}
	}
	r.out.Note(results.Note{End: &results.End{Seconds: time.Since(start).Round(time.Millisecond).Seconds()}})
	return nil
}

// A run is one call of Run.
type run struct {
	Options
	solvers []*solver
	steps   []step
	out     *results.Writer
	ballast []byte
	// external is the time spent in external solvers.
	external time.Duration
}

// share returns the time for step i: its part of what is left. A run that has
// fallen behind still gives it half its part of the whole, and ends late rather
// than with nothing on its largest graphs.
func (r *run) share(i int, elapsed time.Duration) time.Duration {
	left := r.Time - elapsed + r.external
	return time.Duration(r.steps[i].weight() * max(float64(left)/totalWeight(r.steps[i:]), float64(r.Time)/2/totalWeight(r.steps)))
}

func (r *run) close() {
	for _, s := range r.solvers {
		if s.runner != nil {
			s.runner.Close()
		}
	}
}

func create(path string) (*os.File, error) {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return nil, err
	}
	if err := results.SetAside(path); err != nil {
		return nil, err
	}
	return os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL|os.O_APPEND, 0o666)
}
