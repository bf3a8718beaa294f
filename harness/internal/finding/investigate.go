package finding

import (
	"context"
	"time"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
)

// DefaultShrinkTime is the work that is ample for a small graph and a slow solver, and takes a
// graph of a million edges most of the way.
const DefaultShrinkTime = 4 * time.Second

// An Investigator shrinks and explains failures.
type Investigator struct {
	Solvers    []judge.Solver // the roster in which they arose
	Filter     cases.Filter   // what a shrunk graph must still pass
	Timeout    judge.Timeout
	ShrinkTime time.Duration // of work; see package work
	Afresh     bool          // each graph gets a new process
}

// Evidence is a finding with all that is saved of it.
type Evidence struct {
	Finding
	// Common holds the traits of all graphs that were seen to fail, and SafeSize, if
	// set, a size at which deep graphs were seen not to.
	Common   cases.Traits
	SafeSize int
	// Unconfirmed says that a program's crash or hang has left no proof, and did not come
	// again. It may have been the machine's doing.
	Unconfirmed bool
	Work        time.Duration // of the investigation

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
	asked, isProgram := suspects[0].Question, suspects[len(suspects)-1].External
	first := example{failure, asked.Pose(c.Graph)}
	likelyRefusal := !failure.Symptom.Recorded() && failure.Traits&foreign != 0
	if likelyRefusal { // the time is better spent on wrong answers
		in.ShrinkTime /= 4
	}
	found := conclusion{small: first}
	e := &Evidence{question: asked, original: first.graph}
	// A Go solver that hangs cannot be stopped, so it is not called again.
	if failure.Symptom != judge.Hang || isProgram {
		q := inquiry{Investigator: in, ctx: ctx, on: c, first: first}
		var concluded conclusion
		conclude := func(j *judge.Judge) {
			q.judge = j
			concluded = q.conclude()
		}
		if in.consult(suspects, conclude) {
			found, e.Work = concluded, q.spent
		}
	}
	// Shrinking may have lost the terminals, for which the judge then took the usual ones.
	e.small = example{found.small.Failure, asked.Pose(found.small.graph)}
	if found.earlier != nil {
		e.earlier = asked.Pose(found.earlier)
	}
	e.Common, e.SafeSize = failure.Traits&found.small.Traits&^found.spared, found.safeSize
	in.prove(e)

	e.Finding = Finding{
		Class: failure.Class, Also: found.also, Trait: found.trait.Trait().Name, Controls: found.controls,
		Detail: e.small.Detail, Log: e.small.Log, Graph: outline(e.small.graph, asked.Input), Has: e.small.Traits.Names(),
		Minimal: found.minimal, Repeats: found.flaky == nil && e.earlier == nil, Flaky: found.flaky,
		Case: index + 1, Origin: c.Place(), Original: outline(first.graph, asked.Input),
	}
	if e.small.Witness != nil {
		e.Witness = e.small.Witness()
	}
	if e.earlier != nil {
		e.After = new(outline(e.earlier, asked.Input))
	}
	if e.Flaky != nil && isProgram && !failure.Symptom.Recorded() {
		// Whoever stops a job may well signal twice, so such a crash must come every time.
		e.Unconfirmed = e.Flaky.Failed == 0 || failure.FromOutside()
	}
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
