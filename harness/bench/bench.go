// Package bench measures solvers and checkers over a ladder of graph sizes, and
// whole commands on files.
//
// It would rather measure less than mislead. Every answer is checked, outside
// the timed part. A run goes over all its graphs in rounds, with one sample of
// each solver in each, so that two samples side by side make a pair, and the
// pairs of a graph meet all the moods that the machine has in five minutes. A
// solver that would not fit the time budget is recorded as dropped. Results are
// saved as they come, and package reports renders them. docs/benchmarks.md gives
// the method.
package bench

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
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
// reads the memory statistics of the whole process. It keeps its graphs in a
// temporary folder.
func Run(ctx context.Context, path string, options Options) (err error) {
	r := &run{Options: options, start: time.Now(), clock: newClock(time.Now), order: rand.New(rand.NewPCG(options.Seed, 0))}
	defer r.close()
	if err := r.prepare(); err != nil {
		return err
	}
	file, err := create(path)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, r.out.Err(), file.Close()) }()

	r.out = results.NewWriter(file, results.Header{
		Command: r.Command, Version: version.String(), Commit: version.Commit(), Seed: r.Seed, Started: r.start.UTC().Truncate(time.Second),
		Go: runtime.Version(), OS: runtime.GOOS, Arch: runtime.GOARCH, CPU: processor(ctx), Cores: runtime.GOMAXPROCS(0),
	})
	for _, s := range r.solvers {
		r.out.Note(results.Note{Solver: &s.Solver})
	}
	if err := r.measure(ctx); err != nil {
		return err
	}
	r.out.Note(results.Note{End: &results.End{Seconds: time.Since(r.start).Round(time.Millisecond).Seconds()}})
	return r.benchstat(ctx, path)
}

// A run is one call of Run.
type run struct {
	Options
	solvers []*solver
	floor   *solver
	steps   []*step
	folder  string // temporary, for the graphs
	out     *results.Writer
	start   time.Time
	clock   clock
	order   *rand.Rand
	ballast []byte
}

// prepare finds every fault of the options before anything is written.
func (r *run) prepare() (err error) {
	for _, phase := range []func() error{r.complete, r.addSolvers, r.addJobs, r.addSteps} {
		if err := phase(); err != nil {
			return err
		}
	}
	r.folder, err = os.MkdirTemp("", "tricert-bench-")
	return err
}

// measure takes round after round, and plans the rest anew after each.
func (r *run) measure(ctx context.Context) error {
	var taken rounds
	planned, expected, done := rounds{1, 1}, r.Time, 0.0
	for taken.all < planned.all {
		before := taken
		taken = taken.next(planned)
		r.out.Note(results.Note{Round: taken.all})
		for _, s := range r.steps {
			entries := s.due(taken.full > before.full)
			if len(entries) == 0 {
				continue
			}
			done = max(done, min(0.99, float64(time.Since(r.start))/float64(expected)))
			r.Progress(fmt.Sprintf("round %d: %s, %d edges", taken.all, s.Graph, s.Size), done)
			if err := r.visit(ctx, s, entries); err != nil || r.out.Err() != nil {
				return err
			}
		}
		cost, elapsed := r.costs(), time.Since(r.start)
		planned = taken.plan(cost, r.Time-elapsed, r.extra(), r.Samples)
		expected = elapsed + cost.between(taken, planned)
	}
	return nil
}

func (r *run) close() {
	for _, s := range r.solvers {
		if s.runner != nil {
			s.runner.Close()
		}
	}
	_ = os.RemoveAll(r.folder) // the results do not depend on it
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
