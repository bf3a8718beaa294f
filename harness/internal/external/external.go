// Package external runs somebody else's solver, and survives whatever it does.
//
// The program is a shell command that reads a graph on standard input and
// answers on standard output. It may crash, hang, print without end or start
// children of its own: each of the first three is a [Failure], and no child
// outlives the run, even if this process is killed.
package external

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"time"
)

// A Program says how to start a solver.
type Program struct {
	// Command is a command line for sh, or for cmd.exe on Windows.
	Command string
	// Args, if set, is a program and its arguments to run in place of Command.
	Args []string
	// Metered asks for the [Usage] of each process. It costs some milliseconds,
	// and is ignored with Batch and on Windows.
	Metered bool
	// Batch keeps one process for many graphs. It must follow each answer with
	// the line "end" and flush its output.
	Batch bool
	// Env holds "KEY=value" pairs to add to the environment.
	Env []string
}

// ErrCannotRun is in the error for a program that could not be started.
var ErrCannotRun = errors.New("cannot run")

func (p Program) cannotRun(cause error) error {
	return fmt.Errorf("%w %q: %w", ErrCannotRun, cmp.Or(strings.Join(p.Args, " "), p.Command), cause)
}

// Limits bound the work on one graph.
type Limits struct {
	Time   time.Duration
	Output int // bytes on standard output; with 0, that is the null device
}

// A Symptom is a way of not answering.
type Symptom string

// The symptoms.
const (
	Crash Symptom = "crash"
	Hang  Symptom = "hang"
	Flood Symptom = "endless-output"
)

// A Failure is the error for a program that started and did not answer.
type Failure struct {
	Symptom Symptom
	Detail  string // such as "exit status 3"
	Stderr  string // the start and the end of what it wrote there
}

func (f *Failure) Error() string { return fmt.Sprintf("%s: %s", f.Symptom, f.Detail) }

// A Reply is what a program printed for one graph.
type Reply struct {
	Output []byte // in batch mode, with the line "end"
	Usage
}

// Usage is what an answer has cost. Without a meter, only Elapsed is known.
type Usage struct {
	Elapsed time.Duration // with the start of the process, if one was started
	CPU     time.Duration // of all threads, and of the children that were waited for
	Peak    int64         // resident bytes of the largest process; at least the meter's few MiB
}

// A Runner runs one program, on one graph at a time.
type Runner struct {
	program Program
	guard   *guard
	running *process // a batch process between two graphs
}

// NewRunner returns a Runner for p. The caller must close it.
func NewRunner(p Program) (*Runner, error) {
	if strings.TrimSpace(p.Command) == "" && len(p.Args) == 0 {
		return nil, errors.New("the command to run is empty")
	}
	g, err := newGuard()
	if err != nil {
		return nil, p.cannotRun(err)
	}
	return &Runner{program: p, guard: g}, nil
}

// Run gives input to the program and returns what it printed. The error is a
// [*Failure] if the program is to blame, and then the reply holds the output so
// far. Any other error means that it could not be started or that ctx ended. A
// batch process that failed is replaced at the next call.
func (r *Runner) Run(ctx context.Context, input []byte, limits Limits) (Reply, error) {
	if err := ctx.Err(); err != nil {
		return Reply{}, err
	}
	start := time.Now()
	p := r.running
	r.running = nil
	if p == nil {
		var err error
		if p, err = startProcess(r.program, r.guard, limits.Output > 0); err != nil {
			return Reply{}, r.program.cannotRun(err)
		}
	}
	output, err := p.exchange(ctx, input, limits, r.program.Batch)
	reply := Reply{output, Usage{Elapsed: time.Since(start)}}
	if err == nil && r.program.Batch {
		r.running = p
		return reply, nil
	}
	if err == nil && p.meter != nil {
		if err = json.NewDecoder(p.meter).Decode(&reply.Usage); err != nil {
			err = r.program.cannotRun(fmt.Errorf("the meter gave no reading: %w", err))
		}
	}
	p.stop()
	if failure, ok := errors.AsType[*Failure](err); ok {
		failure.Stderr = p.stderr.String()
		if failure.Symptom == Crash && notStarted(r.program.Command, p.cmd.ProcessState.ExitCode(), failure.Stderr) {
			return reply, r.program.cannotRun(fmt.Errorf("%s: %s", failure.Detail, strings.TrimSpace(failure.Stderr)))
		}
	}
	return reply, err
}

// Running reports whether a batch process is waiting for the next graph.
func (r *Runner) Running() bool { return r.running != nil }

// Restart ends the batch process, if there is one, so that the next graph meets
// a program with no memory of earlier ones.
func (r *Runner) Restart() {
	if r.running != nil {
		r.running.finish()
		r.running = nil
	}
}

// Close ends every process that r has started.
func (r *Runner) Close() {
	r.Restart()
	r.guard.close()
}
