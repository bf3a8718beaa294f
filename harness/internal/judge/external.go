package judge

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"sync"
	"time"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/external"
	"github.com/tricert/tricert/harness/internal/work"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
)

// ExternalName is the name of the external solver in reports.
const ExternalName = "exec"

const (
	// startup is the time that a batch process gets to start, until it is known better.
	startup = 10 * time.Second
	// margin is how many times its usual time a program may take without being suspect.
	margin = 4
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
	Metered     bool // it is being benchmarked: its answers come with their peak memory

	mu     sync.Mutex
	slowAt int
	// The longest times for a tiny graph, with the start of a process and without.
	cold, warm time.Duration
	// start is the least work of an answer by a new process, which is taken for that of
	// starting one. The answers so far have taken total.
	start, total time.Duration
	answers      int
}

// NewRunner returns a runner for [Program.Prepare], which the caller must close.
func (p *Program) NewRunner() (*external.Runner, error) {
	return external.NewRunner(external.Program{
		Command: p.Command, Batch: p.Batch, Metered: p.Metered, Accounted: !p.Metered, Env: environment(p.Question, p.Batch),
	})
}

// environment returns the variables that tell a program how it is run.
func environment(q *question.Question, batch bool) []string {
	digit := map[bool]string{false: "0", true: "1"}
	return []string{
		"TRICERT_QUESTION=" + q.Stem(), fmt.Sprint("TRICERT_K=", q.K), "TRICERT_ANSWER=" + q.FormName,
		"TRICERT_BATCH=" + digit[batch], "TRICERT_FRACTIONS=" + digit[q.Input.Fractions],
	}
}

// Prepare returns the function that runs p on g, which is posed for its question. The
// graph is written out beforehand, so that a benchmark need not time that.
func (p *Program) Prepare(runner *external.Runner, g *graph.Graph, limit time.Duration) func(context.Context) (external.Reply, error) {
	limits := external.Limits{Time: limit, Output: external.OutputLimit(g)}
	if p.Certificate { // Menger paths and fans may be quadratic
		const quadraticCap = 256 << 20
		n := int64(g.NumVertices())
		limits.Output += int(min(quadraticCap, 32*n*n))
	}
	input := external.AppendGraph(nil, g, p.Question.Input.Fractions)
	return func(ctx context.Context) (external.Reply, error) { return runner.Run(ctx, input, limits) }
}

// Read returns the answer that p has printed about g, without ruling on it. The error
// says why the output is no answer, or cannot be the right one.
func (p *Program) Read(runner *external.Runner, output []byte, g *graph.Graph) (question.Answer, error) {
	answer, err := p.parse(output, g)
	if d, isWrong := errors.AsType[*question.Difference](err); isWrong {
		return answer, &fault{symptom: WrongAnswer, kind: d.Kind, detail: d.Detail}
	}
	if _, isFault := errors.AsType[*fault](err); err != nil && !isFault {
		runner.Restart() // its answers may be out of step with the graphs
		return answer, &fault{symptom: Garbage, detail: err.Error()}
	}
	return answer, err
}

// Solver returns p as a solver for a [Judge].
func (p *Program) Solver() Solver {
	takes := func(g *graph.Graph) bool { return p.SlowAt() == 0 || cases.Size(g) <= max(cases.Tiny, p.SlowAt()/4) }
	start := func() (Instance, error) {
		runner, err := p.NewRunner()
		solve := func(ctx context.Context, g *graph.Graph) (Answer, error) { return p.solve(ctx, runner, g) }
		return Instance{Solve: solve, Runner: runner}, err
	}
	return Solver{Question: p.Question, Name: ExternalName, Takes: takes, External: true, Batch: p.Batch, Start: start}
}

// solve runs p with the time limit of a test, and finds the work that the answer costs.
func (p *Program) solve(ctx context.Context, runner *external.Runner, g *graph.Graph) (Answer, error) {
	cold := !runner.Running()
	limit := p.timeFor(ctx, g, cold)
	reply, err := p.Prepare(runner, g, limit)(ctx)
	answer := Answer{Reply: reply, Work: answerWork(reply.Usage, p.Batch)}
	if err == nil {
		answer.Answer, err = p.Read(runner, reply.Output, g)
	}
	failure, failed := errors.AsType[*external.Failure](err)

	p.mu.Lock()
	defer p.mu.Unlock()
	if !failed && ctx.Err() == nil {
		p.learn(g, cold, answer)
	}
	// The start of a batch process is the cost of the graph that ended the last one.
	if p.Batch && cold {
		answer.Work = max(0, answer.Work-p.start)
	}
	if p.Batch && !runner.Running() {
		answer.Work += p.start
	}
	if !failed {
		return answer, err
	}
	if failure.Symptom == external.Hang { // a budget must not allow for many
		answer.Work = max(answer.Work, limit)
	}
	return answer, p.blame(g, failure)
}

// answerWork returns the work of one answer of a program.
func answerWork(u external.Usage, batch bool) time.Duration {
	const exchange = 50 * time.Microsecond // about our own, for the pipes
	if batch && runtime.GOOS != "linux" {  // where its processor time is not known
		return u.Elapsed
	}
	return exchange + work.Of(u.CPU, u.Elapsed)
}

// learn notes what an answer has taken. The caller holds the lock.
func (p *Program) learn(g *graph.Graph, cold bool, answer Answer) {
	p.total += answer.Work
	p.answers++
	switch {
	case cases.Size(g) > cases.Tiny:
	case cold:
		p.cold = max(p.cold, answer.Elapsed)
		p.start = min(cmp.Or(p.start, answer.Work), answer.Work)
	default:
		p.warm = max(p.warm, answer.Elapsed)
	}
}

// blame returns what a failure to answer counts as. The caller holds the lock.
func (p *Program) blame(g *graph.Graph, f *external.Failure) error {
	size := cases.Size(g)
	onlySlow := f.Symptom == external.Hang && p.Timeout == 0 && size > cases.Tiny
	if onlySlow {
		p.slowAt = min(cmp.Or(p.slowAt, size), size)
		return errDeclined
	}
	blamed := &fault{symptom: Symptom(f.Symptom), detail: f.Detail, log: f.Stderr}
	if f.Symptom == external.Hang && p.Batch && p.answers == 0 {
		blamed.detail += `, nor has it given any; with --batch, each answer needs the line "end" and a flush`
	}
	if f.Symptom == external.Crash {
		blamed.kind = f.Detail
		_, blamed.cause = external.Exception(f.Stderr)
	}
	return blamed
}

// SlowAt returns the least size at which p was too slow, or 0.
func (p *Program) SlowAt() int {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.slowAt
}

// Starting returns the share of its work, in percent, that p has spent on starting.
func (p *Program) Starting() int {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.Batch || p.total == 0 {
		return 0
	}
	return min(100, int(100*p.start.Seconds()*float64(p.answers)/p.total.Seconds()))
}

type hastyKey struct{}

// Hasty returns a context in which a program hangs on a tiny graph as soon as it
// takes much longer than it has done so far. Shrinking a hang needs that, and is
// checked afterwards.
func Hasty(ctx context.Context) context.Context { return context.WithValue(ctx, hastyKey{}, true) }

// timeFor returns the time that p gets for g. A cold program has yet to be started.
func (p *Program) timeFor(ctx context.Context, g *graph.Graph, cold bool) time.Duration {
	const jitter = 100 * time.Millisecond // of the scheduler, which dwarfs a quick answer
	p.mu.Lock()
	defer p.mu.Unlock()
	limit, usual := p.Timeout.on(g, externalTimeout), p.warm
	if cold {
		usual = p.cold
	}
	hasty := ctx.Value(hastyKey{}) != nil && cases.Size(g) <= cases.Tiny
	switch {
	case hasty && usual > 0:
		return jitter + min(margin*usual, usual+limit)
	case !cold || !p.Batch:
		return limit
	case usual > 0:
		return limit + min(margin*usual, startup)
	}
	return limit + startup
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
