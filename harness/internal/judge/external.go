package judge

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"sync"
	"time"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/external"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
)

// ExternalName is the name of the external solver in reports.
const ExternalName = "exec"

// startup is the time that a batch process gets to start, until it is known better.
const startup = 10 * time.Second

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

	mu     sync.Mutex
	slowAt int
	// The longest times for a tiny graph, with the start of a process and without.
	cold, warm time.Duration
	// The times for all graphs, and for those so small that their time is the start.
	all, starts mean
}

type mean struct {
	sum   time.Duration
	count int
}

// SlowAt returns the least size at which p was too slow, or 0.
func (p *Program) SlowAt() int {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.slowAt
}

// StartTime returns how long p has taken to start, at most.
func (p *Program) StartTime() time.Duration {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.cold
}

// AwaitStart waits a little for p to give its first answer. Until it has, a hang on
// the first graph of a process cannot be told from a slow start.
func (p *Program) AwaitStart() {
	const step, steps = 5 * time.Millisecond, 100
	for i := 0; i < steps && p.StartTime() == 0; i++ {
		time.Sleep(step)
	}
}

// Starting returns the share of its time, in percent, that p has spent on starting.
func (p *Program) Starting() int {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.Batch || p.starts.sum == 0 {
		return 0
	}
	return min(100, int(100*p.starts.sum.Seconds()/float64(p.starts.count)*float64(p.all.count)/p.all.sum.Seconds()))
}

type hastyKey struct{}

// Hasty returns a context in which a program hangs on a tiny graph as soon as it
// takes much longer than it has done so far. Shrinking a hang needs that, and is
// checked afterwards.
func Hasty(ctx context.Context) context.Context { return context.WithValue(ctx, hastyKey{}, true) }

// timeFor returns the time that p gets for g.
func (p *Program) timeFor(ctx context.Context, g *graph.Graph, cold bool) time.Duration {
	const margin, slack = 4, 100 * time.Millisecond
	p.mu.Lock()
	defer p.mu.Unlock()
	limit, usual := p.Timeout.on(g, externalTimeout), p.warm
	if cold {
		usual = p.cold
	}
	switch {
	case usual > 0 && cases.Size(g) <= cases.Tiny && ctx.Value(hastyKey{}) != nil:
		return slack + min(margin*usual, usual+limit)
	case !cold || !p.Batch:
		return limit
	case usual > 0:
		return limit + min(margin*usual, startup)
	}
	return limit + startup
}

func (p *Program) learn(g *graph.Graph, cold bool, elapsed time.Duration) {
	p.mu.Lock()
	defer p.mu.Unlock()
	const trifle = 6
	if p.all = (mean{p.all.sum + elapsed, p.all.count + 1}); cases.Size(g) <= trifle {
		p.starts = mean{p.starts.sum + elapsed, p.starts.count + 1}
	}
	if tiny := cases.Size(g) <= cases.Tiny; tiny && cold {
		p.cold = max(p.cold, elapsed)
	} else if tiny {
		p.warm = max(p.warm, elapsed)
	}
}

// Solver returns p as an entrant.
func (p *Program) Solver() Solver {
	takes := func(g *graph.Graph) bool { return p.SlowAt() == 0 || cases.Size(g) <= max(cases.Tiny, p.SlowAt()/4) }
	return Solver{Question: p.Question, Name: ExternalName, Takes: takes, External: true, Batch: p.Batch, Start: p.start}
}

// Env returns the variables that tell a program how it is run.
func Env(q *question.Question, batch bool) []string {
	return []string{
		"TRICERT_QUESTION=" + q.Stem(), fmt.Sprint("TRICERT_K=", q.K),
		"TRICERT_BATCH=" + map[bool]string{false: "0", true: "1"}[batch],
	}
}

func (p *Program) start() (Instance, error) {
	runner, err := external.NewRunner(external.Program{Command: p.Command, Batch: p.Batch, Metered: p.Metered, Env: Env(p.Question, p.Batch)})
	if err != nil {
		return Instance{}, err
	}
	solve := func(ctx context.Context, g *graph.Graph) (Answer, error) { return p.solve(ctx, runner, g) }
	return Instance{Solve: solve, Runner: runner}, nil
}

func (p *Program) solve(ctx context.Context, runner *external.Runner, g *graph.Graph) (Answer, error) {
	cold := !runner.Running()
	limits := external.Limits{Time: p.timeFor(ctx, g, cold), Output: external.OutputLimit(g)}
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
	p.learn(g, cold, reply.Elapsed)
	answer, err := p.parse(reply.Output, g)
	if _, isFault := errors.AsType[*fault](err); err != nil && !isFault {
		runner.Restart() // its answers may be out of step with the graphs
		err = &fault{symptom: Garbage, detail: err.Error()}
	}
	return Answer{answer, reply}, err
}

func (p *Program) blame(g *graph.Graph, f *external.Failure) error {
	if size := cases.Size(g); f.Symptom == external.Hang && p.Timeout == 0 && size > cases.Tiny {
		p.mu.Lock()
		defer p.mu.Unlock()
		p.slowAt = min(cmp.Or(p.slowAt, size), size)
		return errDeclined
	}
	blamed := &fault{symptom: Symptom(f.Symptom), detail: f.Detail, log: f.Stderr}
	if f.Symptom == external.Hang && p.Batch && p.StartTime() == 0 {
		blamed.detail += `, nor has it given any; with --batch, each answer needs the line "end" and a flush`
	}
	if f.Symptom == external.Crash {
		blamed.kind = f.Detail
		_, blamed.cause = external.Exception(f.Stderr)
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
