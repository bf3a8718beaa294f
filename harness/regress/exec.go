package regress

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/external"
	"github.com/tricert/tricert/harness/internal/graphedit"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/harness/internal/measure"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/question"
)

// ExecOptions say which two versions of a solver to compare, and on what.
type ExecOptions struct {
	// Exec and BaseExec are the shell commands of the new and the old version. They
	// read a graph and print an answer as docs/testing.md says.
	Exec, BaseExec string
	// Certificate is set if they print certificates.
	Certificate bool
	// Questions names what the programs are asked. The default is "components".
	Questions []string
	// K, if set, replaces the 3 of the questions about 3-connectivity. Answer names another
	// form of the answers. Both are as in package diff.
	K      int
	Answer string
	// Families names the generators of the graphs. If it is empty, each question uses its own.
	Families []string
	// Edges lists their sizes. If it is empty, each family is measured at one size
	// that suits the speed of the programs.
	Edges []int
	// Only names properties that the graphs must have, as in package diff. For "simple" and
	// "loop-free", the offending edges are removed. A graph that lacks any other of the
	// properties is left out.
	Only []string
	// Log, if set, gets a line for each graph that is timed.
	Log io.Writer
}

// sizeSeries lists the numbers of edges that [programPair.chooseSize] tries in turn, unless
// the user names sizes.
var sizeSeries = []int{250, 1000, 4000, 15_000, 60_000, 250_000, 1_000_000}

// A run is long enough to time if starting the program is less than half of it. The quickest
// run so far is an upper estimate of the start-up time. So a run must last longer than twice
// the quickest, plus leastWork.
const leastWork = 100 * time.Millisecond

// CompareExec compares the time and the peak memory of two programs, and judges
// every answer. It is a regression if the new one fails on a graph that the old one
// answers. It needs neither git nor Go, and writes no file.
func CompareExec(ctx context.Context, o ExecOptions) (*Result, error) {
	questions, err := o.validate()
	if err != nil {
		return nil, err
	}
	r := &Result{against: fmt.Sprintf("%q", o.BaseExec)}
	for _, q := range questions {
		if err := o.compareOn(ctx, q, r); err != nil {
			return nil, err
		}
	}
	if len(r.measured)+len(r.failures) == 0 {
		return nil, fmt.Errorf("nothing was compared: %s", strings.Join(r.notes, " "))
	}
	return r, nil
}

// validate checks the options, and returns the questions that they choose.
func (o ExecOptions) validate() ([]*question.Question, error) {
	if strings.TrimSpace(o.Exec) == "" || strings.TrimSpace(o.BaseExec) == "" {
		return nil, errors.New("comparing programs needs both --exec NEW and --base-exec OLD")
	}
	if slices.ContainsFunc(o.Edges, func(edges int) bool { return edges < 1 }) {
		return nil, errors.New("--edges must be at least 1")
	}
	for _, family := range o.Families {
		if _, err := gen.Lookup(family); err != nil {
			return nil, err
		}
	}
	if o.Certificate && o.Answer != "" {
		return nil, errors.New("a program prints a certificate or an --answer, not both")
	}
	return question.Choose(o.Questions, []*question.Question{question.Default}, o.K, o.Answer)
}

// compareOn compares the programs on one question, and adds the verdicts to r.
func (o ExecOptions) compareOn(ctx context.Context, q *question.Question, r *Result) (err error) {
	p := programPair{ExecOptions: o, question: q, result: r}
	if p.filter, err = cases.NewFilter(cases.Restrictions{Only: o.Only}); err != nil {
		return err
	}
	for side, command := range [2]string{base: o.BaseExec, head: o.Exec} {
		program := judge.Program{Question: q, Command: command, Certificate: o.Certificate, Timeout: judge.Timeout(timeout), Metered: true}
		if p.sides[side], err = program.Solver().Start(); err != nil {
			return err
		}
		defer p.sides[side].Close()
	}
	// One size of each series is timed, so each size that the user names is a series by itself.
	allSeries := [][]int{sizeSeries}
	if len(o.Edges) > 0 {
		allSeries = slices.Collect(slices.Chunk(o.Edges, 1))
	}
	for _, family := range o.familiesOf(q) {
		for _, sizes := range allSeries {
			if err := p.compare(ctx, family, sizes); err != nil {
				return err
			}
		}
	}
	return nil
}

func (o ExecOptions) familiesOf(q *question.Question) []string {
	switch {
	case len(o.Families) > 0:
		return o.Families
	case len(q.Families) > 0:
		return q.Families
	}
	return question.Default.Families
}

// A programPair is the old and the new program, set to answer one question.
type programPair struct {
	ExecOptions
	question *question.Question
	filter   cases.Filter
	sides    [2]judge.Instance
	result   *Result

	// The graph of the last runs, and why each side gave no answer or a wrong one on it.
	lastGraph results.GraphID
	faults    [2]error
}

// errFault is the error of a run that gave no answer or a wrong one. The cause is in
// programPair.faults.
var errFault = errors.New("a program fails")

// compare chooses one of the sizes, times the programs on that graph of the family, and
// records the outcome.
func (p *programPair) compare(ctx context.Context, family string, sizes []int) error {
	b, err := p.chooseSize(ctx, family, sizes)
	if errors.Is(err, errFault) {
		isRegression := p.recordFaults()
		if isRegression || b == nil {
			return nil // there is no need to time them, or no graph to time them on
		}
	} else if err != nil {
		return err
	}
	if b == nil {
		p.result.notes = append(p.result.notes, fmt.Sprintf("The family %s is left out of %s: its graphs are too small, or are ruled out by --only.", family, p.question.Name))
		return nil
	}
	_, _ = fmt.Fprintf(cmp.Or(p.Log, io.Discard), "timing %s on %s, %s\n", p.question.Name, family, english.Count(b.Size, "edge"))
	err = p.result.compareMeasured(ctx, []*benchmark{b}, func() {})
	if errors.Is(err, errFault) { // an intermittent fault: both had answered on this graph before
		p.recordFaults()
		return nil
	}
	return err
}

// chooseSize runs both programs on growing sizes, until a run is long enough or has an
// error. It returns the benchmark of the last size that both have answered, if any.
func (p *programPair) chooseSize(ctx context.Context, family string, sizes []int) (chosen *benchmark, err error) {
	const tries = 2 // all must be long enough, since a busy machine can make one run long
	quickest := timeout
	for _, size := range sizes {
		b, err := p.benchmark(results.GraphID{Graph: family, Size: size})
		if err != nil {
			return chosen, err
		}
		if b == nil {
			continue
		}
		longEnough := true
		for try := 0; try < tries && longEnough; try++ {
			figures, err := b.runBoth(ctx, base)
			if err != nil {
				return chosen, err
			}
			before := time.Duration(figures[base][results.Time])
			after := time.Duration(figures[head][results.Time])
			quickest = min(quickest, before, after)
			longEnough = max(before, after) > 2*quickest+leastWork
		}
		chosen = b
		if longEnough {
			break
		}
	}
	return chosen, nil
}

// recordFaults adds the faults of the last runs to the result. It is a regression if only
// the new program failed. If the old one failed, alone or not, that is only noted.
func (p *programPair) recordFaults() (isRegression bool) {
	where := fmt.Sprintf("at %s on 'tricert gen %s --edges %d --seed %d'", p.question.Name, p.lastGraph.Graph, p.lastGraph.Size, seed)
	if removed := p.removedEdges(); removed != "" {
		where += " without its " + removed
	}
	r := p.result
	switch {
	case p.faults[base] == nil:
		r.failures = append(r.failures, fmt.Sprintf("The new program fails %s: %v.", where, p.faults[head]))
	case p.faults[head] == nil:
		r.notes = append(r.notes, fmt.Sprintf("The old program fails %s: %v.", where, p.faults[base]))
	default:
		r.notes = append(r.notes, fmt.Sprintf("Both programs fail %s, which is no regression: %v. "+
			"If they are not meant for such graphs, choose others with --only, --family or --edges.", where, p.faults[head]))
	}
	return p.faults[base] == nil
}

// removedEdges names the edges that are taken out of each graph, or returns "" if none are.
// Most families have some loops or parallel edges, so leaving such graphs out would leave few.
func (p *programPair) removedEdges() string {
	switch {
	case slices.Contains(p.Only, "simple"):
		return "loops and parallel edges"
	case slices.Contains(p.Only, "loop-free"):
		return "loops"
	}
	return ""
}

// benchmark returns the benchmark that runs a program on a graph and checks its answer. It
// returns nil if the graph is too small for the question, or lacks a property in p.Only.
func (p *programPair) benchmark(id results.GraphID) (*benchmark, error) {
	instance, err := measure.Generate(id, seed)
	if err != nil {
		return nil, err
	}
	g := instance.Graph
	known := question.Planted(instance) // what the generator knows of the answers
	if p.removedEdges() != "" {
		edited := graphedit.Of(g)
		edited.DropLoops()
		if slices.Contains(p.Only, "simple") {
			edited.Simplify()
		}
		g = edited.Graph()
		known = nil // it was about the graph before the edit
	}
	if g.NumVertices() < p.question.MinVertices || !p.filter.Admits(g) {
		return nil, nil
	}
	g = p.question.Pose(g)
	referee := judge.Referee{Question: p.question, Graph: g, Known: known}
	run := func(ctx context.Context, side int) (results.Figures, error) {
		answer, err := p.sides[side].Solve(ctx, g)
		if ctx.Err() != nil || errors.Is(err, external.ErrCannotRun) {
			return nil, cmp.Or(ctx.Err(), err)
		}
		if err == nil && answer.Proof != nil {
			err = check.Certificate(g, answer.Proof)
		}
		if err == nil {
			err = referee.Rule(answer.Answer)
		}
		p.lastGraph = id
		p.faults[side] = err
		if err != nil {
			return nil, errFault
		}
		return figuresOf(answer.Usage), nil
	}
	n := name{SolverID: results.SolverID{Question: p.question.Name, Solver: judge.ExternalName}, GraphID: id}
	return &benchmark{name: n, run: run, runsPerSample: 1}, nil
}
