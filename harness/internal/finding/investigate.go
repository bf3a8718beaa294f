package finding

import (
	"context"
	"fmt"
	"time"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/harness/internal/shrink"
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
}

// Evidence is a finding with all that is saved of it.
type Evidence struct {
	Finding
	small, original *graph.Graph
	failure         judge.Failure // on small
	question        *question.Question
	right           question.Answer // on small; without a Proof if no solver has one
}

// Investigate returns the evidence for a failure on case c, which has the given
// index. If ctx ends, it returns what it has by then.
func (in Investigator) Investigate(ctx context.Context, c cases.Case, index int64, failure judge.Failure) *Evidence {
	e := &Evidence{small: c.Graph, original: c.Graph, failure: failure}
	e.Repeats = true
	suspects := in.suspects(failure.Class)
	e.question = suspects[0].Question
	// A Go solver that hangs cannot be stopped, so it is not called again.
	if failure.Symptom != judge.Hang || suspects[len(suspects)-1].External {
		in.shrink(ctx, suspects, e)
		again := cases.Case{Graph: e.small}
		if e.small == c.Graph {
			again = c
		}
		in.consult(suspects, func(j *judge.Judge) {
			_, repeats := failsAs(ctx, j, again, failure.Class)
			e.Repeats = repeats || ctx.Err() != nil
		})
	}
	in.prove(e)

	e.Class, e.Detail, e.Log = failure.Class, e.failure.Detail, e.failure.Log
	if e.failure.Witness != nil {
		e.Witness = e.failure.Witness()
	}
	e.Graph, e.Original = outline(e.small), outline(c.Graph)
	e.Case, e.Origin = index+1, c.Origin
	if c.Number > 0 {
		e.Origin = fmt.Sprintf("%s:%d", c.Origin, c.Number)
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

func (in Investigator) shrink(ctx context.Context, suspects []judge.Solver, e *Evidence) {
	ctx, cancel := context.WithTimeout(ctx, in.ShrinkTime)
	defer cancel()
	best := *e
	finished := in.consult(suspects, func(j *judge.Judge) {
		best.small, best.Minimal = shrink.Graph(ctx, best.small, func(g *graph.Graph) bool {
			if !in.Filter.Admits(g) {
				return false
			}
			failure, fails := failsAs(ctx, j, cases.Case{Graph: g}, best.failure.Class)
			if fails {
				best.failure = failure
			}
			return fails
		})
	})
	if finished {
		*e = best
	}
}

func failsAs(ctx context.Context, j *judge.Judge, c cases.Case, class judge.Class) (judge.Failure, bool) {
	if verdict, err := j.Test(ctx, c); err == nil {
		for _, failure := range verdict.Failures {
			if failure.Class == class {
				return failure, true
			}
		}
	}
	return judge.Failure{}, false
}

// prove takes the right answer from the first built-in solver, other than the
// one that failed, whose certificate passes.
func (in Investigator) prove(e *Evidence) {
	for _, s := range judge.Builtin(e.question) {
		var right question.Answer
		ask := func(j *judge.Judge) {
			if _, err := j.Test(context.Background(), cases.Case{Graph: e.small}); err == nil {
				right = j.Right()
			}
		}
		if s.Name != e.failure.Solver && in.consult([]judge.Solver{s}, ask) && right.Proof != nil {
			e.right = right
			return
		}
	}
}
