package finding

import (
	"context"
	"time"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
)

// DefaultShrinkTime is ample for a small graph and a slow solver, and takes a
// graph of a million edges most of the way.
const DefaultShrinkTime = 4 * time.Second

// An Investigator shrinks and explains failures.
type Investigator struct {
	Solvers    []judge.Solver // the roster in which they arose
	Filter     cases.Filter   // what a shrunk graph must still pass
	Timeout    judge.Timeout
	ShrinkTime time.Duration
	Afresh     bool // each graph gets a new process
}

// Evidence is a finding with all that is saved of it.
type Evidence struct {
	Finding
	// Common holds the traits of all graphs that were seen to fail, and SafeSize, if
	// set, a size at which deep graphs were seen not to.
	Common   cases.Traits
	SafeSize int

	question *question.Question
	original *graph.Graph
	earlier  *graph.Graph // may be nil
	small    example
	right    question.Answer // on small; without a Proof if no solver has one
}

// An example is a failure with its graph.
type example struct {
	judge.Failure
	graph *graph.Graph
}

// Investigate returns the evidence for a failure on case c, which has the given
// index. If ctx ends, it returns what it has by then.
func (in Investigator) Investigate(ctx context.Context, c cases.Case, index int64, failure judge.Failure) *Evidence {
	suspects := in.suspects(failure.Class)
	q := inquiry{Investigator: in, on: c, first: example{failure, c.Graph}}
	found := conclusion{small: q.first, common: failure.Traits}
	// A Go solver that hangs cannot be stopped, so it is not called again.
	if failure.Symptom != judge.Hang || suspects[len(suspects)-1].External {
		var concluded conclusion
		if in.consult(suspects, func(j *judge.Judge) { q.judge = j; concluded = q.conclude(ctx) }) {
			found = concluded
		}
	}
	e := &Evidence{Common: found.common, SafeSize: found.safeSize, question: suspects[0].Question, original: c.Graph, earlier: found.earlier, small: found.small}
	in.prove(e)

	e.Class, e.Detail, e.Log = failure.Class, e.small.Detail, e.small.Log
	e.Trait, e.Minimal, e.Repeats, e.Flaky = found.trait.Trait().Name, found.minimal, found.flaky == nil, found.flaky
	if e.small.Witness != nil {
		e.Witness = e.small.Witness()
	}
	e.Graph, e.Original = outline(e.small.graph), outline(c.Graph)
	if e.earlier != nil {
		e.After, e.Repeats = new(outline(e.earlier)), false
	}
	e.Case, e.Origin = index+1, c.Place()
	return e
}

// suspects returns the reference of the question and, last, the solver that failed.
func (in Investigator) suspects(class judge.Class) []judge.Solver {
	var suspects []judge.Solver
	for _, s := range in.Solvers {
		if s.Question.Name == class.Question && (suspects == nil || s.Name == class.Solver) {
			s.Takes = nil // it has taken a graph of this size
			suspects = append(suspects, s)
		}
	}
	return suspects
}

// consult runs work with fresh instances of solvers, and reports whether it
// came to its end.
func (in Investigator) consult(solvers []judge.Solver, work func(*judge.Judge)) bool {
	j, err := judge.New(solvers)
	if err != nil {
		return false
	}
	defer j.Close()
	return j.Supervise(in.Timeout, func() { work(j) }) == nil
}

// prove takes the right answer from the first built-in solver, other than the
// one that failed, whose certificate passes.
func (in Investigator) prove(e *Evidence) {
	for _, s := range judge.Builtin(e.question) {
		var right question.Answer
		ask := func(j *judge.Judge) {
			if _, err := j.Test(context.Background(), cases.Case{Graph: e.small.graph}); err == nil {
				right = j.Right()
			}
		}
		if s.Name != e.small.Solver && in.consult([]judge.Solver{s}, ask) && right.Proof != nil {
			e.right = right
			return
		}
	}
}
