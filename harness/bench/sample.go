package bench

import (
	"fmt"
	"maps"
	"time"

	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/harness/internal/measure"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/results"
)

// An entry is one solver on one graph.
type entry struct {
	*solver
	id      results.GraphID
	graph   *graph.Graph
	referee *judge.Referee // nil for the floor
	out     *results.Writer
	call    func()
	read    func() (measure.Outcome, error)

	solving, checking stopwatch
	taken             int           // samples so far
	callCost          time.Duration // of one call and its check, in the best sample
	sampleCost        time.Duration // of the last sample, with all that is not timed
}

// sample times the solver, then the checker on its certificate, and has the
// answer judged. It records nothing of a wrong answer.
func (e *entry) sample() error {
	if e.batch && e.taken == 0 {
		e.call() // the start of the process is not the cost of a graph
	}
	solved := e.solving.time(e.graph.NumEdges(), e.call)
	outcome, err := e.read()
	if err != nil {
		return err
	}
	var checked results.Figures
	if outcome.Proof != nil {
		checked = e.checking.time(e.graph.NumEdges(), func() { err = check.Certificate(e.graph, outcome.Proof) })
		if err != nil {
			return fmt.Errorf("%w: %w", ErrWrongAnswer, err)
		}
	}
	start := time.Now()
	if e.referee != nil {
		first := e.referee.Right.Proof == nil
		if err := e.referee.Rule(outcome.Answer); err != nil {
			return fmt.Errorf("%w: %w", ErrWrongAnswer, err)
		}
		if first {
			e.out.Note(results.Note{Answer: &results.Answer{GraphID: e.id, Question: e.Question, Answer: e.Answers.Summary(e.referee.Right)}})
		}
	}
	if e.runner != nil { // the memory of this process says nothing about another's
		solved = results.Figures{results.Time: solved[results.Time]}
	}
	if e.taken == 0 {
		maps.Copy(solved, outcome.Figures())
	}
	e.record(solved, checked)
	if cost := time.Duration(solved[results.Time] + checked[results.Time]); e.taken == 0 || cost < e.callCost {
		e.callCost = cost
	}
	e.taken++
	e.sampleCost = e.solving.cost + e.checking.cost + time.Since(start)
	return nil
}

func (e *entry) record(solved, checked results.Figures) {
	e.out.Sample(results.Name{SolverID: e.SolverID, GraphID: e.id, Stage: results.Solve}, e.solving.calls, solved)
	if checked != nil {
		e.out.Sample(results.Name{SolverID: e.SolverID, GraphID: e.id, Stage: results.Check}, e.checking.calls, checked)
	}
}
