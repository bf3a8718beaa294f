package regress

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"os/exec"
	"strings"
	"time"

	"github.com/tricert/tricert/harness/internal/probe/protocol"
	"github.com/tricert/tricert/internal/base/results"
)

type name = results.Name

// A probe is a running program that measures solvers in process.
type probe struct {
	protocol.Hello
	label   string
	graphs  library
	loaded  map[results.GraphID]bool
	cmd     *exec.Cmd
	stdin   io.WriteCloser
	replies *json.Decoder
	stderr  bytes.Buffer
}

const (
	// patience is how long a call may take that should take under a second.
	patience = 2 * time.Minute
	// lapTime is how long one timing should last. A faster call is repeated.
	lapTime = 500 * time.Microsecond
)

// start runs the probe of a program. The caller must stop it.
func start(ctx context.Context, prog program, graphs library) (*probe, error) {
	p := &probe{label: prog.label, graphs: graphs, loaded: map[results.GraphID]bool{}, cmd: exec.CommandContext(ctx, prog.executable(protocol.ProbePath))}
	p.cmd.Stderr = &p.stderr
	stdout, err := p.cmd.StdoutPipe()
	if err != nil {
		return nil, err
	}
	if p.stdin, err = p.cmd.StdinPipe(); err != nil {
		return nil, err
	}
	if err := p.cmd.Start(); err != nil {
		return nil, err
	}
	p.replies = json.NewDecoder(stdout)
	if err = p.receive(ctx, &p.Hello); err == nil && p.Protocol != protocol.Version {
		err = fmt.Errorf("%s speaks version %d of the gate's protocol, and this tricert version %d; use the tricert of the newer commit", p.label, p.Protocol, protocol.Version)
	}
	if err != nil {
		p.stop()
		return nil, err
	}
	return p, nil
}

// stop may be called more than once. A probe has nothing to save, so how it
// ends is of no interest.
func (p *probe) stop() {
	_ = p.cmd.Process.Kill()
	_ = p.cmd.Wait()
}

// load sends a graph, unless p has it.
func (p *probe) load(ctx context.Context, id results.GraphID) error {
	if p.loaded[id] {
		return nil
	}
	g, err := p.graphs.get(id)
	if err == nil {
		p.loaded[id] = true
		_, err = p.send(ctx, g.load)
	}
	return err
}

func (p *probe) ask(ctx context.Context, op protocol.Op, n name, calls int) (results.Figures, error) {
	if err := p.load(ctx, n.GraphID); err != nil {
		return nil, err
	}
	request, _ := json.Marshal(protocol.Request{Op: op, Graph: handle(n.GraphID), Target: targetOf(n), Calls: calls}) // it is strings and numbers
	before := accountOf(p.cmd.Process.Pid)
	figures, err := p.send(ctx, request)
	if err == nil && op == protocol.Time && figures[results.Time] <= 0 {
		err = fmt.Errorf("%s gave no time", p.label)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", n, err)
	}
	if op == protocol.Time {
		elapsed := time.Duration(math.Ceil(figures[results.Time] * float64(calls)))
		figures[results.Time] = float64(own(elapsed, before, accountOf(p.cmd.Process.Pid))) / float64(calls)
	}
	return figures, nil
}

func targetOf(n name) protocol.Target { return protocol.Target{SolverID: n.SolverID, Stage: n.Stage} }

func (p *probe) send(ctx context.Context, request json.RawMessage) (results.Figures, error) {
	_, _ = fmt.Fprintf(p.stdin, "%s\n", request) // if the probe is gone, the missing reply tells why
	var reply protocol.Reply
	if err := p.receive(ctx, &reply); err != nil {
		return nil, err
	}
	if reply.Error != "" {
		return nil, fmt.Errorf("%s fails: %s", p.label, reply.Error)
	}
	return reply.Figures, nil
}

func (p *probe) receive(ctx context.Context, message any) error {
	watchdog := time.AfterFunc(patience, func() { _ = p.cmd.Process.Kill() })
	err := p.replies.Decode(message)
	if !watchdog.Stop() {
		return fmt.Errorf("%s gave no answer in %v", p.label, patience)
	}
	if err != nil {
		p.stop()
		return cmp.Or(ctx.Err(), fmt.Errorf("%s stopped answering: %.2000s", p.label, cmp.Or(strings.TrimSpace(p.stderr.String()), err.Error())))
	}
	return nil
}

// probes holds a probe of each side while it is needed. Each round has new
// ones, since a process can be lucky in its memory layout for as long as it lives.
// Both are on one core, since those of a virtual machine can differ in speed by a
// third for seconds on end.
type probes struct {
	programs [2]program
	graphs   library
	running  [2]*probe
	round    int // which picks the core
}

func (ps *probes) stop() {
	ps.round++
	for side, p := range ps.running {
		if ps.running[side] = nil; p != nil {
			p.stop()
		}
	}
}

// ready sees to it that a side has a probe, with all that n works on.
func (ps *probes) ready(ctx context.Context, side int, n name) (err error) {
	if ps.running[side] == nil {
		if ps.running[side], err = start(ctx, ps.programs[side], ps.graphs); err != nil {
			return err
		}
		confine(ps.running[side].cmd.Process.Pid, ps.round)
	}
	if n.Stage != results.Check {
		return ps.running[side].load(ctx, n.GraphID)
	}
	_, err = ps.running[side].ask(ctx, protocol.Time, n, 1) // the first check makes the certificate
	return err
}

// benchmark returns the timing of n in process.
func (ps *probes) benchmark(n name, laps int, duet bool) benchmark {
	calls := [2]int{1, 1}
	ready := func(ctx context.Context, side int) error { return ps.ready(ctx, side, n) }
	return benchmark{n, laps, duet, ready, func(ctx context.Context, side int) (figures results.Figures, err error) {
		if figures, err = ps.running[side].ask(ctx, protocol.Time, n, calls[side]); err == nil {
			calls[side] = min(1+int(float64(lapTime)/figures[results.Time]), 1000)
		}
		return figures, err
	}}
}
