// Package external runs somebody else's solver, and survives whatever it does.
//
// The program is a shell command that reads a graph on standard input and
// answers on standard output. It may crash, hang, print without end or start
// children of its own: each of the first three is a [Failure], and no child
// outlives the run, even if this process is killed.
//
// A [Runner] starts the program, or keeps it running from graph to graph, which is
// called a batch. process.go talks to one process, the guard files see to it that each
// ends, the meter and session files learn what it has used, and blame.go reads the
// cause of a crash from its standard error.
package external

import (
	"cmp"
	"context"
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
	// Metered asks for the peak memory of each process, and for its time without our
	// own for starting it. It is ignored with Batch.
	Metered bool
	// Accounted asks for the processor time of each answer in a batch, and keeps the
	// time in which the program waits for a processor out of [Limits.Time]. It needs Linux.
	Accounted bool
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

// Usage is what an answer has cost. What is not known is 0.
type Usage struct {
	Elapsed time.Duration // with the start of the process, if one was started
	CPU     time.Duration // of all threads, and of the children that were waited for
	Peak    int64         // resident bytes of the largest process, if it is metered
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
	cpuBefore := p.cpu
	output, err := p.exchange(ctx, input, limits)
	reply := Reply{output, Usage{Elapsed: time.Since(start)}}
	if err == nil && r.program.Batch {
		if r.program.Accounted {
			p.observe()
		}
		r.running = p
		reply.CPU = p.cpu - cpuBefore
		return reply, nil
	}
	p.stop()
	if p.state == nil {
		return reply, err
	}
	reply.CPU = max(p.cpu, p.state.UserTime()+p.state.SystemTime()) - cpuBefore
	if r.program.Metered && !r.program.Batch {
		reply.Elapsed, reply.Peak = p.lifetime, peak(p.state)
	}
	if failure, ok := errors.AsType[*Failure](err); ok {
		failure.Stderr = p.stderr.String()
		if failure.Symptom == Crash && notStarted(r.program.Command, p.state.ExitCode(), failure.Stderr) {
			return reply, r.program.cannotRun(fmt.Errorf("%s: %s", failure.Detail, strings.TrimSpace(failure.Stderr)))
		}
	}
	return reply, err
}

// Measure runs p once, with no input and with its output discarded, and returns what
// the whole process has used. The errors are those of [Runner.Run].
func Measure(ctx context.Context, p Program, limit time.Duration) (Usage, error) {
	p.Metered = true
	runner, err := NewRunner(p)
	if err != nil {
		return Usage{}, err
	}
	defer runner.Close()
	reply, err := runner.Run(ctx, nil, Limits{Time: limit})
	return reply.Usage, err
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
