package regress

import (
	"bytes"
	"cmp"
	"context"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"io"
	"os/exec"
	"strings"
	"time"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/harness/internal/measure"
	"github.com/tricert/tricert/harness/internal/probe/protocol"
	"github.com/tricert/tricert/internal/base/results"
)

type name = results.Name

// seed is for every graph of the gate.
const seed = 1

// A testGraph is a generated graph, ready to be sent.
type testGraph struct {
	results.Graph
	load protocol.Request
}

func generate(ids []results.GraphID) ([]testGraph, error) {
	var graphs []testGraph
	for _, id := range ids {
		family, err := gen.Lookup(id.Graph)
		if err != nil {
			return nil, err
		}
		instance, err := family.Generate(id.Size, seed)
		if err != nil {
			return nil, err
		}
		g := instance.Graph
		ends, err := binary.Append(nil, binary.LittleEndian, g.Ends())
		if err != nil {
			return nil, err
		}
		graphs = append(graphs, testGraph{measure.Describe(id, g), protocol.Request{Op: protocol.Load, Graph: handle(id), Vertices: g.NumVertices(), Ends: ends}})
	}
	return graphs, nil
}

func handle(id results.GraphID) string { return fmt.Sprint(id.Graph, " ", id.Size) }

// A probe is a running program.
type probe struct {
	protocol.Hello
	label   string
	cmd     *exec.Cmd
	stdin   io.WriteCloser
	replies *json.Decoder
	stderr  bytes.Buffer
}

// patience is how long a probe may take over a reply that should take
// milliseconds.
const patience = 2 * time.Minute

// start runs a program and gives it the graphs. The caller must stop it.
func start(ctx context.Context, prog program, graphs []testGraph) (*probe, error) {
	p := &probe{label: prog.label, cmd: exec.CommandContext(ctx, prog.path)}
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
	for i := 0; err == nil && i < len(graphs); i++ {
		_, err = p.send(ctx, graphs[i].load)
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

func (p *probe) ask(ctx context.Context, op protocol.Op, n name, calls int) (results.Figures, error) {
	figures, err := p.send(ctx, protocol.Request{Op: op, Graph: handle(n.GraphID), Target: targetOf(n), Calls: calls})
	if err == nil && op == protocol.Time && figures[results.Time] <= 0 {
		err = fmt.Errorf("%s gave no time", p.label)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", n, err)
	}
	return figures, nil
}

func targetOf(n name) protocol.Target { return protocol.Target{SolverID: n.SolverID, Stage: n.Stage} }

func (p *probe) send(ctx context.Context, request protocol.Request) (results.Figures, error) {
	_ = json.NewEncoder(p.stdin).Encode(request) // if the probe is gone, the missing reply tells why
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
