package regress

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"os/exec"
	"strings"
	"time"

	"github.com/tricert/tricert/harness/internal/measure"
	"github.com/tricert/tricert/harness/internal/probe/protocol"
	"github.com/tricert/tricert/internal/base/results"
)

const (
	// timeout is how long any one run may take. Each should take under a second.
	timeout = 2 * time.Minute
	// leastRunTime is how long a run in a probe should last, for the clock to measure
	// it accurately. A run repeats a faster call, up to mostCalls times.
	leastRunTime = 500 * time.Microsecond
	mostCalls    = 1000
)

// readAccount returns the scheduler's record of how long a process has run, and has waited
// for a core. Tests whose probes make up their times replace it.
var readAccount = measure.ReadAccount

// A graphCache makes each graph once, for all the probes that need it.
type graphCache map[results.GraphID]cachedGraph

type cachedGraph struct {
	description results.Graph   // its size and digest, as a baseline records them
	loadRequest json.RawMessage // gives the graph to a probe
}

func (c graphCache) get(id results.GraphID) (cachedGraph, error) {
	if g, ok := c[id]; ok {
		return g, nil
	}
	instance, err := measure.Generate(id, seed)
	if err != nil {
		return cachedGraph{}, err
	}
	load, err := json.Marshal(protocol.Request{Op: protocol.Load, Graph: fmt.Sprint(id), Packed: measure.Pack(instance.Graph)})
	c[id] = cachedGraph{measure.Describe(id, instance.Graph), load}
	return c[id], err
}

// A probe is the running probe of one build.
type probe struct {
	protocol.Hello
	label   string
	graphs  graphCache
	loaded  map[results.GraphID]bool
	cmd     *exec.Cmd
	stdin   io.Writer
	replies *json.Decoder
	stderr  bytes.Buffer
}

// startProbe returns a probe that has said what it can measure. The caller must stop it.
func startProbe(ctx context.Context, b build, graphs graphCache) (*probe, error) {
	cmd := exec.CommandContext(ctx, b.executable(protocol.ProbePath))
	stdin, inErr := cmd.StdinPipe()
	stdout, outErr := cmd.StdoutPipe()
	p := &probe{label: b.label, graphs: graphs, loaded: map[results.GraphID]bool{}, cmd: cmd, stdin: stdin, replies: json.NewDecoder(stdout)}
	cmd.Stderr = &p.stderr
	if err := errors.Join(inErr, outErr, cmd.Start()); err != nil {
		return nil, err
	}
	if err := p.receive(ctx, &p.Hello); err != nil {
		return nil, err
	}
	if p.Protocol != protocol.Version {
		p.stop()
		return nil, fmt.Errorf("%s speaks version %d of the gate's protocol, and this tricert version %d; use the tricert of the newer commit", p.label, p.Protocol, protocol.Version)
	}
	return p, nil
}

// stop kills the probe, which has nothing to save. It may be called more than once, and
// on nil.
func (p *probe) stop() {
	if p != nil {
		_ = p.cmd.Process.Kill()
		_ = p.cmd.Wait()
	}
}

// receive reads the next message. If there is none, it stops the probe.
func (p *probe) receive(ctx context.Context, message any) error {
	watchdog := time.AfterFunc(timeout, func() { _ = p.cmd.Process.Kill() })
	err := p.replies.Decode(message)
	inTime := watchdog.Stop()
	if err == nil && inTime {
		return nil
	}
	p.stop()
	if !inTime {
		return fmt.Errorf("%s gave no answer in %v", p.label, timeout)
	}
	why := cmp.Or(strings.TrimSpace(p.stderr.String()), err.Error())
	return cmp.Or(ctx.Err(), fmt.Errorf("%s stopped answering: %.2000s", p.label, why))
}

func (p *probe) send(ctx context.Context, request json.RawMessage) (reply protocol.Reply, err error) {
	_, _ = fmt.Fprintf(p.stdin, "%s\n", request) // if the probe is gone, the missing reply tells why
	err = p.receive(ctx, &reply)
	if err == nil && reply.Error != "" {
		err = fmt.Errorf("%s fails: %s", p.label, reply.Error)
	}
	return reply, err
}

// load sends a graph, unless p has it.
func (p *probe) load(ctx context.Context, id results.GraphID) error {
	if p.loaded[id] {
		return nil
	}
	g, err := p.graphs.get(id)
	if err == nil {
		p.loaded[id] = true
		_, err = p.send(ctx, g.loadRequest)
	}
	return err
}

// ask has p count or time a benchmark. A time is the mean of the given number of calls.
// There are no figures if the solver refuses the graph.
func (p *probe) ask(ctx context.Context, op protocol.Op, n name, calls int) (results.Figures, error) {
	if err := p.load(ctx, n.GraphID); err != nil {
		return nil, err
	}
	// Marshal cannot fail on strings and integers.
	request, _ := json.Marshal(protocol.Request{Op: op, Graph: fmt.Sprint(n.GraphID), Target: targetOf(n), Calls: calls})
	reply, err := p.send(ctx, request)
	switch {
	case err != nil:
		return nil, fmt.Errorf("%s: %w", n, err)
	case op == protocol.Time && !reply.Refused && reply.Figures[results.Time] <= 0:
		return nil, fmt.Errorf("%s: %s gave no time", n, p.label)
	}
	return reply.Figures, nil
}

func targetOf(n name) protocol.Target { return protocol.Target{SolverID: n.SolverID, Stage: n.Stage} }

// A probePair has a probe for each side, both on the same core. Each round starts new
// probes. A process keeps its memory layout, so a fast or slow layout would otherwise bias
// every sample.
type probePair struct {
	builds  [2]build
	graphs  graphCache
	running [2]*probe // nil until a round needs it
	round   int       // the number of the round, which also selects the core
}

func (pair *probePair) endRound() {
	pair.running[base].stop()
	pair.running[head].stop()
	pair.running = [2]*probe{}
	pair.round++
}

// benchmark returns the benchmark that times n in the probes.
func (pair *probePair) benchmark(n name, runsPerSample int, simultaneous bool) *benchmark {
	b := &benchmark{name: n, runsPerSample: runsPerSample, simultaneous: simultaneous}
	b.prepare = func(ctx context.Context, side int) (err error) {
		if pair.running[side] == nil {
			if pair.running[side], err = startProbe(ctx, pair.builds[side], pair.graphs); err != nil {
				return err
			}
			measure.Confine(pair.running[side].cmd.Process.Pid, pair.round)
		}
		if n.Stage != results.Check {
			return pair.running[side].load(ctx, n.GraphID)
		}
		// The first request for a check also solves the graph, to get the certificate.
		_, err = pair.running[side].ask(ctx, protocol.Time, n, 1)
		return err
	}
	calls := [2]int{1, 1} // by side: how many its next run makes, to last leastRunTime
	b.run = func(ctx context.Context, side int) (results.Figures, error) {
		p := pair.running[side]
		before := readAccount(p.cmd.Process.Pid)
		figures, err := p.ask(ctx, protocol.Time, n, calls[side])
		if figures == nil { // an error, or the solver refuses the graph
			return nil, err
		}
		after := readAccount(p.cmd.Process.Pid)
		elapsed := time.Duration(math.Ceil(figures[results.Time] * float64(calls[side])))
		ownTime := measure.OwnTime(elapsed, before, after) // without the waits for the core
		perCall := float64(ownTime) / float64(calls[side])
		calls[side] = min(1+int(float64(leastRunTime)/perCall), mostCalls)
		return results.Figures{results.Time: perCall}, nil
	}
	return b
}
