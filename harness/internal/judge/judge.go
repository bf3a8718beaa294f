// Package judge decides whether solvers have answered rightly.
//
// There is no vote. The right answer is the one whose certificate the checker
// has accepted, so judging takes linear time on any graph, and a failure comes
// with a proof. Tricert's own solvers are judged like any other: a panic or a
// rejected certificate is their failure, and the next proof takes its place.
//
// The first solver of a question is its reference, which gives the proof. A [Judge]
// puts a case to a list of solvers, its roster (roster.go), and a [Referee] rules on
// their answers (referee.go). What went wrong is a [Failure] (failure.go). external.go
// makes a program into a solver, and watch.go notices a Go solver that hangs.
package judge

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/external"
	"github.com/tricert/tricert/harness/internal/graphedit"
	"github.com/tricert/tricert/harness/internal/work"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
)

// A Solver is one way to answer one question.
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
	Work time.Duration // of a program; see package work
}

// An Instance is a solver with its buffers or its process.
type Instance struct {
	Solve func(ctx context.Context, g *graph.Graph) (Answer, error)
	// Forge is set in place of Solve for the solver that stands for the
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
	Work     time.Duration // of all solvers and of the checker; see package work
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

// Test puts c to every solver, but for those of the questions that it leaves out. An
// error is nobody's failure: a program could not be started, or ctx ended.
func (j *Judge) Test(ctx context.Context, c cases.Case) (verdict *Verdict, err error) {
	defer j.watch.enter(nil, nil)
	j.verdict.Failures, j.verdict.Work = j.verdict.Failures[:0], 0
	clear(j.verdict.Outcomes)
	for next := 0; next < len(j.solvers) && err == nil; {
		if j.solvers[next].External {
			err = j.put(ctx, c, next)
			next++
			continue
		}
		// Reading the clock takes as long as a tiny graph, so Go solvers are timed together.
		j.verdict.Work += work.Do(func() {
			for ; next < len(j.solvers) && !j.solvers[next].External && err == nil; next++ {
				err = j.put(ctx, c, next)
			}
		})
	}
	if err != nil {
		return nil, err
	}
	j.remember(c.Graph)
	return &j.verdict, nil
}

// put puts c to solver i, and enters the outcome in the verdict.
func (j *Judge) put(ctx context.Context, c cases.Case, i int) error {
	s := &j.solvers[i]
	if IsReference(j.solvers, i) {
		j.referee = Referee{Question: s.Question, Known: c.Known}
	}
	if !s.fits(c.Graph) || slices.Contains(c.LeftOut, s.Question.Name) {
		return nil
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	if j.referee.Graph == nil {
		j.referee.Graph = s.Question.Pose(c.Graph)
	}
	j.watch.enter(s, c.Graph)
	answer, err := j.examine(ctx, j.instances[i], j.referee.Graph)
	j.verdict.Work += answer.Work
	f, failed := errors.AsType[*fault](err)
	switch {
	case failed:
		j.verdict.Failures = append(j.verdict.Failures, j.newFailure(s, j.referee.Graph, answer, f))
	case errors.Is(err, errDeclined):
		return nil
	case err != nil:
		return err
	}
	j.verdict.Outcomes[i] = Outcome{Judged: true, Yes: !failed && j.referee.Right.Yes}
	return nil
}

// IsReference reports whether solver i of a roster is the first of its question.
func IsReference(roster []Solver, i int) bool {
	return i == 0 || roster[i-1].Question != roster[i].Question
}

// fits reports whether s may be asked about g. Our own solvers have an answer even for
// a graph with fewer vertices than the question needs, unless it needs terminals.
func (s *Solver) fits(g *graph.Graph) bool {
	q := s.Question
	switch {
	case g.NumVertices() < q.MinVertices && (s.External || q.Input.Terminals):
		return false
	case s.External && q.Input.Terminals && !graphedit.HasUsualTerminals(g): // the protocol names no others
		return false
	}
	return s.Takes == nil || s.Takes(g)
}

// remember keeps the graphs that a batch process is likeliest to keep something of.
func (j *Judge) remember(g *graph.Graph) {
	const huge = 10_000 // too costly to try again and again
	if cases.Size(g) >= huge {
		return
	}
	j.last = g
	if j.largest == nil || cases.Size(g) > cases.Size(j.largest) {
		j.largest = g
	}
}

// As returns the failure of the given class, if v has one.
func (v *Verdict) As(class Class) (Failure, bool) {
	for _, failure := range v.Failures {
		if failure.Class == class {
			return failure, true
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

// examine returns the answer of a solver, and a [*fault] if it is wrong.
func (j *Judge) examine(ctx context.Context, instance Instance, g *graph.Graph) (answer Answer, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			detail := fmt.Sprint("panic: ", cause)
			err = &fault{symptom: Crash, kind: withoutNumbers(detail), detail: detail, log: panicStack()}
		}
	}()
	if instance.Forge != nil {
		return j.examineChecker(g, instance)
	}
	if answer, err = instance.Solve(ctx, g); err != nil {
		return answer, err
	}
	if answer.Refusal != nil {
		return answer, errDeclined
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
	oneNode := s.Question.OneNode
	if oneNode != nil && j.Right().Proof != nil && oneNode(j.Right()) {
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
