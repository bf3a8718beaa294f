// Package bench measures solvers and checkers on graphs of growing size, and whole
// commands on files.
//
// It would rather measure less than mislead. Every answer is checked, outside the timed
// part. What is measured at all is measured often enough for a confidence interval, and
// what would not fit the time budget is recorded as dropped.
//
// A subject is what is timed: a built-in solver, a user's program, a job (a whole
// command of tricert), or the floor (one bare depth-first search, the least that any
// solver must do). An input is one graph, and a size series is the inputs of one family.
// A benchmark is one subject on one input, and a group is the benchmarks of one question
// on one input.
//
// A run goes over all its inputs in rounds, and takes one sample of each benchmark in
// each. Two samples of one round and input are a pair: they were taken within moments
// on the same core, so whatever slowed one has slowed the other. The pairs of an input
// are spread over the whole run, and so show how much the machine varies. The primary
// subjects, which a run is about, get extra rounds of their own.
//
//	options.go    what the caller asks for
//	solver.go     the subjects that are solvers and programs; jobs.go has the jobs
//	inputs.go     which subject gets which inputs
//	rounds.go     the loop of a run, and how many rounds it has
//	budget.go     which benchmarks the first round drops
//	sampler.go    one sample: loading, timing, judging and recording
//	stopwatch.go  timing a call in this process; machine.go reads its peak memory
//	benchstat.go  the tables of that program
//
// Results are saved as they come, and package reports renders them.
package bench

import (
	"cmp"
	"context"
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"time"

	"github.com/tricert/tricert/harness/internal/measure"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/base/version"
)

// ErrWrongAnswer is wrapped by the error for a solver or a job whose certificate is
// rejected or whose answer is wrong. That ends a run. A crash of a program or a job
// does not: it is recorded in the results.
var ErrWrongAnswer = errors.New("wrong answer")

// Run measures what the options ask for and appends each result to a new file
// at path. An earlier file there moves to the folder "history" beside it. When
// ctx ends, Run finishes the call in progress and returns the context's error;
// the file holds what was measured until then.
//
// Run needs the process to itself: it keeps the process to one core, collects garbage
// between samples and reads the memory statistics of the whole process. It keeps its
// graphs in a temporary folder.
func Run(ctx context.Context, path string, options Options) (err error) {
	r := &run{Options: options}
	defer r.close()
	if err := r.prepare(); err != nil {
		return err
	}
	folder, err := os.MkdirTemp("", "tricert-bench-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(folder) }() // the results do not depend on it
	file, err := create(path)
	if err != nil {
		return err
	}
	defer func() { err = cmp.Or(err, r.out.Err(), file.Close()) }()

	r.sampler = newSampler(r, folder)
	r.out = results.NewWriter(file, results.Header{
		Command: r.Command, Version: version.String(), Commit: version.Commit(), Seed: r.Seed, Started: time.Now().UTC().Truncate(time.Second),
		Go: runtime.Version(), OS: runtime.GOOS, Arch: runtime.GOARCH, CPU: processor(ctx), Cores: runtime.GOMAXPROCS(0),
	})
	threads := runtime.GOMAXPROCS(1)
	defer runtime.GOMAXPROCS(threads)
	confined := measure.Confine(os.Getpid(), 0)
	defer measure.Confine(os.Getpid(), measure.AllCores)
	for _, s := range r.subjects {
		if s.IsProgram() {
			s.OneCore = confined // which it inherits
		}
		r.out.Note(results.Note{Solver: &s.Solver})
	}
	if err := r.takeRounds(ctx); err != nil {
		return err
	}
	r.out.Note(results.Note{End: &results.End{Seconds: r.sampler.elapsed().Round(time.Millisecond).Seconds()}})
	return r.benchstat(ctx, path)
}

// A run is one call of Run.
type run struct {
	Options
	subjects []*subject
	floor    *subject
	groups   []*group // in the order of a round
	series   map[seriesKey]*series
	sampler  sampler
	out      *results.Writer
}

// prepare finds every fault of the options before anything is written.
func (r *run) prepare() error {
	for _, phase := range []func() error{r.complete, r.addSolvers, r.addJobs, r.addInputs} {
		if err := phase(); err != nil {
			return err
		}
	}
	return nil
}

func (r *run) close() {
	for _, s := range r.subjects {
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
