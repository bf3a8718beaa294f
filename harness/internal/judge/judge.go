// Package judge decides whether solvers have answered rightly.
//
// There is no vote. The right answer is the one whose certificate the checker
// has accepted, so judging takes linear time on any graph, and a failure comes
// with a proof. Tricert's own solvers are judged like any other: a panic or a
// rejected certificate is their failure, and the next proof takes its place.
package judge

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"runtime/debug"
	"slices"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/external"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
)

// A Solver is one entrant for one question.
type Solver struct {
	Question *question.Question
	Name     string
	// Takes reports whether g is within the solver's reach. Nil takes all.
	Takes func(g *graph.Graph) bool
	// External is set for a program, which is held to a time limit of its own.
	External bool
	// Batch is set if one process of it answers about many graphs.
	Batch bool
	// Start returns an instance, for use by one goroutine.
	Start func() (Instance, error)
}

// An Answer is what a solver says, with the reply that it was read from if the
// solver is a program.
type Answer struct {
	question.Answer
	external.Reply
}

// An Instance is a solver with its buffers or its process.
type Instance struct {
	Solve func(ctx context.Context, g *graph.Graph) (Answer, error)
	// Forge is set in place of Solve for the entrant that stands for the
	// checker. It offers certificates that may claim anything.
	Forge  func(g *graph.Graph, offer func(cert.Certificate))
	Runner *external.Runner // of a program
}

// Close ends the processes of a program.
func (in Instance) Close() {
	if in.Runner != nil {
		in.Runner.Close()
	}
}

// errDeclined is the error of a solver that has not failed and has no answer.
var errDeclined = errors.New("no answer")

// A Verdict is the outcome of one case. Its slices, but not the failures in
// them, are reused for the next.
type Verdict struct {
	Outcomes []Outcome // one for each solver
	Failures []Failure
}

// An Outcome is what became of one solver on one case.
type Outcome struct {
	Judged bool // false if the solver was left out, or was too slow
	Yes    bool // it said yes, rightly
}

// A Judge holds an instance of each solver, and serves one goroutine.
type Judge struct {
	solvers   []Solver
	instances []Instance
	checker   check.Checker
	verdict   Verdict
	watch     watch
	referee   Referee // of the current question

	last, largest *graph.Graph // of the cases so far that are not huge
}

// New starts the solvers. Those of one question must be next to each other,
// and begin with one that certifies; see [Roster].
func New(solvers []Solver) (*Judge, error) {
	j := &Judge{solvers: solvers, verdict: Verdict{Outcomes: make([]Outcome, len(solvers))}}
	for _, s := range solvers {
		instance, err := s.Start()
		if err != nil {
			j.Close()
			return nil, err
		}
		j.instances = append(j.instances, instance)
	}
	return j, nil
}

// Close stops the solvers.
func (j *Judge) Close() {
	for _, instance := range j.instances {
		instance.Close()
	}
}

// Test puts c to every solver. An error is nobody's failure: a program could
// not be started, or ctx ended.
func (j *Judge) Test(ctx context.Context, c cases.Case) (*Verdict, error) {
	defer j.watch.enter(nil, nil)
	j.verdict.Failures = j.verdict.Failures[:0]
	clear(j.verdict.Outcomes)
	for i := range j.solvers {
		s := &j.solvers[i]
		if i == 0 || s.Question != j.solvers[i-1].Question {
			j.referee = Referee{Question: s.Question, Graph: c.Graph, Known: c.Known}
		}
		if s.Takes != nil && !s.Takes(c.Graph) {
			continue
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		j.watch.enter(s, c.Graph)
		answer, err := j.examine(ctx, j.instances[i], c.Graph)
		if f, failed := errors.AsType[*fault](err); failed {
			j.verdict.Failures = append(j.verdict.Failures, j.newFailure(s, c.Graph, answer, f))
		} else if errors.Is(err, errDeclined) {
			continue
		} else if err != nil {
			return nil, err
		}
		j.verdict.Outcomes[i] = Outcome{Judged: true, Yes: err == nil && j.referee.Right.Yes}
	}
	j.remember(c.Graph)
	return &j.verdict, nil
}

func (j *Judge) remember(g *graph.Graph) {
	const huge = 10_000
	if size := cases.Size(g); size < huge {
		if j.last = g; j.largest == nil || size > cases.Size(j.largest) {
			j.largest = g
		}
	}
}

// FailsAs returns the failure of the given class on c, if there is one.
func (j *Judge) FailsAs(ctx context.Context, c cases.Case, class Class) (Failure, bool) {
	if verdict, err := j.Test(ctx, c); err == nil {
		for _, failure := range verdict.Failures {
			if failure.Class == class {
				return failure, true
			}
		}
	}
	return Failure{}, false
}

// Restart gives the next graph to new processes.
func (j *Judge) Restart() {
	for _, instance := range j.instances {
		if instance.Runner != nil {
			instance.Runner.Restart()
		}
	}
}

// Refresh prepares for the try, counted from 0, of a graph that is tried many times.
// Every fourth meets new processes: chance may be fixed when a program starts, and
// a failure may need an earlier graph.
func (j *Judge) Refresh(try int) {
	if try%4 == 0 {
		j.Restart()
	}
}

// Cold reports whether a program has to be started for the next graph.
func (j *Judge) Cold() bool {
	return slices.ContainsFunc(j.instances, func(in Instance) bool { return in.Runner != nil && !in.Runner.Running() })
}

// examine returns the answer of a solver, and a [*fault] if it is wrong.
func (j *Judge) examine(ctx context.Context, instance Instance, g *graph.Graph) (answer Answer, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			detail := fmt.Sprint("panic: ", cause)
			err = &fault{symptom: Crash, kind: withoutNumbers(detail), detail: detail, log: string(debug.Stack())}
		}
	}()
	if instance.Forge != nil {
		return j.examineChecker(g, instance)
	}
	if answer, err = instance.Solve(ctx, g); err != nil {
		return answer, err
	}
	if answer.Proof != nil {
		if err := j.checker.Certificate(g, answer.Proof); err != nil {
			return answer, rejected(err)
		}
	} else if j.Right().Proof == nil { // the certifying solvers have failed, and are reported
		return answer, errDeclined
	}
	return answer, j.referee.Rule(answer.Answer)
}

// examineChecker fails if the checker accepts a forgery whose claim is false.
func (j *Judge) examineChecker(g *graph.Graph, forger Instance) (answer Answer, err error) {
	if j.Right().Proof == nil {
		return answer, errDeclined
	}
	forger.Forge(g, func(c cert.Certificate) {
		if err == nil && j.checker.Certificate(g, c) == nil && j.referee.Question.Answers(c) {
			if err = j.referee.Rule(question.Certified(c)); err != nil {
				answer.Output = ProofText(g, c)
			}
		}
	})
	return answer, err
}

func (j *Judge) newFailure(s *Solver, g *graph.Graph, answer Answer, f *fault) Failure {
	const floodKept = 4 << 10
	failure := Failure{Class: Class{s.Question.Name, s.Name, f.symptom, f.kind, f.cause}, Traits: cases.TraitsOf(g), Detail: f.detail, Log: f.log}
	if s.Batch && j.last != nil {
		failure.Earlier = slices.Compact([]*graph.Graph{j.last, j.largest})
	}
	if oneNode := s.Question.OneNode; oneNode != nil && j.Right().Proof != nil && oneNode(j.Right()) {
		failure.Traits |= cases.OneNode
	}
	switch {
	case f.symptom == Flood:
		failure.Answer = bytes.Clone(answer.Output[:min(len(answer.Output), floodKept)])
	case answer.Output != nil:
		failure.Answer = answer.Output
	case answer.Proof != nil:
		failure.Answer = ProofText(g, answer.Proof)
	case f.symptom == WrongAnswer:
		failure.Answer = s.Question.Print(g, answer.Answer)
	}
	if f.symptom == WrongAnswer {
		failure.Witness = f.witness
	}
	return failure
}

// Right returns the proven answer to the last question of the last case. Its
// Proof is nil if no solver had one.
func (j *Judge) Right() question.Answer { return j.referee.Right }

// ProofText returns c in the certificate file format, or nothing if c is nil.
func ProofText(g *graph.Graph, c cert.Certificate) []byte {
	var text bytes.Buffer
	if err := cert.NewWriter(&text).Write(cert.NewHeader(g), c); err != nil {
		return nil
	}
	return text.Bytes()
}
