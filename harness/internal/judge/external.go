package judge

import (
	"bytes"
	"context"
	"errors"
	"io"
	"sync/atomic"
	"time"

	"github.com/tricert/tricert/harness/internal/external"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
)

// ExternalName is the name of the external solver in reports.
const ExternalName = "exec"

const (
	// Tiny is the most vertices or edges of a graph on which even brute force in
	// a slow language is quick, so that no answer in time means a hang.
	Tiny    = 64
	startup = 10 * time.Second
)

// A Program is an external solver.
//
// A right but quadratic solver must not be reported for a large graph. So unless
// Timeout is set, a program that runs out of time on a graph that is not tiny
// is only slow, and from then on gets graphs of a quarter of that size at most.
type Program struct {
	Question    *question.Question
	Command     string
	Batch       bool
	Certificate bool // it prints a certificate, not a plain answer
	Timeout     Timeout
	Metered     bool // its answers come with their CPU time and peak memory

	slowAt atomic.Int64
}

// Size returns the number of vertices or of edges of g, whichever is greater.
func Size(g *graph.Graph) int { return max(g.NumVertices(), g.NumEdges()) }

// SlowAt returns the least [Size] at which p was too slow, or 0.
func (p *Program) SlowAt() int { return int(p.slowAt.Load()) }

// Solver returns p as an entrant.
func (p *Program) Solver() Solver {
	takes := func(g *graph.Graph) bool { return p.SlowAt() == 0 || Size(g) <= max(Tiny, p.SlowAt()/4) }
	return Solver{Question: p.Question, Name: ExternalName, Takes: takes, External: true, Start: p.start}
}

// Env returns the variables that tell a program how it is run.
func Env(q *question.Question, batch bool) []string {
	return []string{"TRICERT_QUESTION=" + q.Name, "TRICERT_BATCH=" + map[bool]string{false: "0", true: "1"}[batch]}
}

func (p *Program) start() (Instance, error) {
	runner, err := external.NewRunner(external.Program{Command: p.Command, Batch: p.Batch, Startup: startup, Metered: p.Metered, Env: Env(p.Question, p.Batch)})
	if err != nil {
		return Instance{}, err
	}
	solve := func(ctx context.Context, g *graph.Graph) (Answer, error) { return p.solve(ctx, runner, g) }
	return Instance{Solve: solve, Close: runner.Close}, nil
}

func (p *Program) solve(ctx context.Context, runner *external.Runner, g *graph.Graph) (Answer, error) {
	limits := external.Limits{Time: p.Timeout.on(g, externalTimeout), Output: external.OutputLimit(g)}
	if p.Certificate { // Menger paths and fans may be quadratic
		const quadraticCap = 256 << 20
		limits.Output += min(quadraticCap, 32*g.NumVertices()*g.NumVertices())
	}
	reply, err := runner.Run(ctx, external.AppendGraph(nil, g), limits)
	if f, failed := errors.AsType[*external.Failure](err); failed {
		return Answer{Reply: reply}, p.blame(g, f)
	} else if err != nil {
		return Answer{}, err
	}
	answer, err := p.parse(reply.Output, g)
	if _, isFault := errors.AsType[*fault](err); err != nil && !isFault {
		runner.Restart() // its answers may be out of step with the graphs
		err = &fault{symptom: Garbage, detail: err.Error()}
	}
	return Answer{answer, reply}, err
}

func (p *Program) blame(g *graph.Graph, f *external.Failure) error {
	if size := int64(Size(g)); f.Symptom == external.Hang && p.Timeout == 0 && size > Tiny {
		for old := p.slowAt.Load(); old == 0 || size < old; old = p.slowAt.Load() {
			p.slowAt.CompareAndSwap(old, size)
		}
		return errDeclined
	}
	blamed := &fault{symptom: Symptom(f.Symptom), detail: f.Detail, log: f.Stderr}
	if f.Symptom == external.Crash {
		blamed.kind = f.Detail
	}
	return blamed
}

func (p *Program) parse(output []byte, g *graph.Graph) (question.Answer, error) {
	if !p.Certificate {
		return p.Question.Read(output, g)
	}
	c, err := parseCertificate(output, g)
	return question.Answer{Proof: c}, err
}

func parseCertificate(output []byte, g *graph.Graph) (cert.Certificate, error) {
	r := cert.NewReader(bytes.NewReader(output), "output")
	header, err := r.Header()
	if errors.Is(err, io.EOF) {
		return nil, errors.New("the output ends where a certificate should be")
	} else if err != nil {
		return nil, err
	}
	c, err := r.Body()
	if err != nil {
		return nil, err
	}
	if _, err := r.Header(); !errors.Is(err, io.EOF) {
		return nil, errors.New("more output follows the certificate")
	}
	if err := header.Match(g); err != nil {
		return nil, &fault{symptom: BadCertificate, kind: "for another graph", detail: err.Error()}
	}
	return c, nil
}
