package external

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"sync"
	"time"

	"github.com/tricert/tricert/harness/internal/work"
)

const (
	chunkSize  = 32 << 10
	stderrKept = 2 << 10 // of each end
	// grace is how long a process gets to leave by itself, and how long a pipe
	// gets to drain once its writers have been killed.
	grace = 500 * time.Millisecond
)

// A process is one started program with everything that it starts in turn.
type process struct {
	program Program
	session int // the id of its first process
	guard   *guard
	stdin   *os.File
	readers []*os.File
	stdout  chan []byte // closed at the end of the output
	stderr  ends
	drained chan struct{} // closed at the end of standard error
	exited  chan struct{} // closed when the program and its children are gone
	stopped chan struct{} // closed when nobody reads stdout any more

	// These are set before exited is closed.
	state    *os.ProcessState // nil if it could not be waited for
	lifetime time.Duration

	members []int         // of the session, when they were last looked for
	cpu     time.Duration // the most that they have been seen to have used
}

// startProcess uses pipes of its own, because those of package exec make Wait
// last as long as any grandchild keeps them open.
func startProcess(program Program, g *guard, keepOutput bool) (*process, error) {
	inR, inW, inErr := os.Pipe()
	outR, outW, outErr := os.Pipe()
	errR, errW, errErr := os.Pipe()
	defer closeAll(inR, outW, errW)

	cmd, err := g.command(program)
	err = errors.Join(err, inErr, outErr, errErr)
	var child *os.Process
	if err == nil {
		cmd.Stdin, cmd.Stderr = inR, errW
		if keepOutput {
			cmd.Stdout = outW
		}
		cmd.Env = append(os.Environ(), program.Env...)
		child, err = g.start(cmd, program)
	}
	if err != nil {
		closeAll(inW, outR, errR)
		return nil, err
	}
	began := time.Now()
	p := &process{
		program: program, session: cmd.Process.Pid, guard: g, stdin: inW, readers: []*os.File{outR, errR}, stdout: make(chan []byte),
		drained: make(chan struct{}), exited: make(chan struct{}), stopped: make(chan struct{}),
	}
	go p.forward(outR)
	go func() {
		_, _ = io.Copy(&p.stderr, errR) // a read error is the end of it too
		close(p.drained)
	}()
	go func() {
		p.state, _ = child.Wait() // exchange reports a missing state
		p.lifetime = time.Since(began)
		g.kill(p.session)
		g.forget()
		close(p.exited)
	}()
	return p, nil
}

func closeAll(files ...*os.File) {
	for _, f := range files {
		_ = f.Close() // pipes, or nil: nothing is buffered
	}
}

// forward sends what r yields to p.stdout.
func (p *process) forward(r io.Reader) {
	defer close(p.stdout)
	buf := make([]byte, chunkSize)
	for {
		n, err := r.Read(buf)
		select {
		case p.stdout <- bytes.Clone(buf[:n]):
		case <-p.stopped:
			return
		}
		if err != nil {
			return
		}
	}
}

// exchange writes one graph and reads one answer, which ends with the process
// or, in batch mode, with the line "end".
func (p *process) exchange(ctx context.Context, input []byte, limits Limits) ([]byte, error) {
	batch := p.program.Batch
	go func() {
		_, _ = p.stdin.Write(input) // a program may answer without reading it all
		if !batch {
			closeAll(p.stdin)
		}
	}()
	// Counting ticks, unlike reading the clock, does not blame a program for the time
	// that the whole machine or job was suspended.
	const ticks = 32
	tick, left := max(limits.Time/ticks, 1), limits.Time
	deadline := time.NewTicker(tick)
	defer deadline.Stop()

	var output []byte
	var lingering <-chan time.Time
	stdout, exited := p.stdout, p.exited
	for stdout != nil || exited != nil {
		select {
		case chunk, open := <-stdout:
			if !open {
				stdout = nil
			}
			output = append(output, chunk...)
			if len(output) > limits.Output {
				return output, &Failure{Symptom: Flood, Detail: fmt.Sprintf("more than %d bytes of output", limits.Output)}
			}
			if batch && endsAnswer(output) {
				return output, nil
			}
		case <-exited:
			deadline.Stop()
			exited, lingering = nil, time.After(grace)
		case <-lingering: // a daemon has got away with the pipe
			stdout = nil
		case <-deadline.C:
			left -= p.ownShare(tick)
			if left > 0 {
				continue
			}
			return output, &Failure{Symptom: Hang, Detail: fmt.Sprintf("no answer within %v", limits.Time.Round(time.Millisecond))}
		case <-ctx.Done():
			return output, ctx.Err()
		}
	}
	switch {
	case p.state == nil:
		return output, p.program.cannotRun(errors.New("something else has waited for its process"))
	case !p.state.Success():
		return output, &Failure{Symptom: Crash, Detail: describeExit(p.state)}
	case batch:
		return output, &Failure{Symptom: Crash, Detail: `exit status 0 before the line "end"`}
	}
	return output, nil
}

// ownShare returns how much of the last tick counts against the time limit. That is
// all of it, unless the program is at work, and may have been waiting for a processor.
func (p *process) ownShare(tick time.Duration) time.Duration {
	if !p.program.Accounted {
		return tick
	}
	p.members = nil // it may have started others
	used, runnable := p.observe()
	if used == 0 && !runnable {
		return tick
	}
	return min(tick, work.Of(used, tick)+1) // a tick too short to divide counts too
}

// observe returns the processor time that a running program has used since the last
// call, and whether it wants a processor now.
func (p *process) observe() (used time.Duration, runnable bool) {
	if p.members == nil {
		p.members = members(p.session)
	}
	cpu, runnable := activity(p.members)
	used = max(0, cpu-p.cpu)
	p.cpu += used
	return used, runnable
}

// endsAnswer reports whether the last line of output is complete and is "end".
func endsAnswer(output []byte) bool {
	text := bytes.TrimRight(output, " \t\r\n")
	lastLine := text[max(0, len(text)-len("\nend")):]
	return string(bytes.TrimPrefix(lastLine, []byte("\n"))) == "end" && bytes.IndexByte(output[len(text):], '\n') >= 0
}

// finish lets a batch process see the end of its input before it is stopped.
func (p *process) finish() {
	closeAll(p.stdin)
	select {
	case <-p.exited:
	case <-time.After(grace):
	}
	p.stop()
}

// stop kills what is left of the process and releases its pipes.
func (p *process) stop() {
	select {
	case <-p.exited:
	default:
		p.guard.kill(p.session)
		<-p.exited
	}
	close(p.stopped)
	select {
	case <-p.drained:
	case <-time.After(grace):
	}
	closeAll(append(p.readers, p.stdin)...)
}

// ends keeps the start and the end of what is written to it. Some languages name
// an error before the stack, and others after it.
type ends struct {
	mu      sync.Mutex
	text    []byte
	skipped bool
}

func (e *ends) Write(p []byte) (int, error) {
	e.mu.Lock()
	defer e.mu.Unlock()
	e.text = append(e.text, p...)
	if len(e.text) > 2*stderrKept {
		e.text, e.skipped = slices.Delete(e.text, stderrKept, len(e.text)-stderrKept), true
	}
	return len(p), nil
}

func (e *ends) String() string {
	e.mu.Lock()
	defer e.mu.Unlock()
	if e.skipped {
		return fmt.Sprintf("%s\n[...]\n%s", e.text[:stderrKept], e.text[stderrKept:])
	}
	return string(e.text)
}
