package bench

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/tricert/tricert/harness/internal/external"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/harness/internal/measure"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/question"
)

// A solver is a built-in one, or an external program if it has a runner.
type solver struct {
	measure.Subject
	runner *external.Runner
	batch  bool
}

// startupTime is what an external program may take beyond its share.
const startupTime = 10 * time.Second

func (r *run) addSolvers() error {
	questions, err := question.Select(r.Questions)
	if err != nil {
		return err
	}
	var names []string
	for _, s := range measure.Subjects() {
		name, isFloor := s.SolverID.Solver, s.SolverID == results.Floor
		if !isFloor && !slices.Contains(questions, s.Answers) {
			continue
		}
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
		if isFloor || len(r.Solvers) == 0 || slices.Contains(r.Solvers, name) {
			r.solvers = append(r.solvers, &solver{Subject: s})
		}
	}
	for _, name := range r.Solvers {
		if !slices.Contains(names, name) {
			return fmt.Errorf("no solver %q; the chosen questions have %s", name, strings.Join(names, ", "))
		}
	}
	return r.addPrograms(questions)
}

func (r *run) addPrograms(questions []*question.Question) error {
	for _, q := range questions {
		for i, command := range r.Exec {
			runner, err := external.NewRunner(external.Program{Command: command, Batch: r.Batch, Env: judge.Env(q, r.Batch)})
			if err != nil {
				return err
			}
			s := &solver{runner: runner, batch: r.Batch}
			s.SolverID, s.Answers, s.Command = results.SolverID{Question: q.Bench, Solver: judge.ExternalName}, q, command
			if len(r.Exec) > 1 {
				s.SolverID.Solver += fmt.Sprint("-", i+1)
			}
			r.solvers = append(r.solvers, s)
		}
	}
	return nil
}

// prepare returns the call to be timed on g, and a function that reads the
// outcome of the last such call. Only an external program heeds the limit.
func (s *solver) prepare(ctx context.Context, g *graph.Graph, limit time.Duration) (call func(), read func() (measure.Outcome, error)) {
	var outcome measure.Outcome
	if s.runner == nil {
		return func() { outcome = s.Solve(g) }, func() (measure.Outcome, error) {
			defer func() { outcome = measure.Outcome{} }() // or it would stay resident through the others' samples
			return outcome, nil
		}
	}
	input := external.AppendGraph(nil, g)
	limits := external.Limits{Time: limit + startupTime, Output: external.OutputLimit(g)}
	var reply external.Reply
	var err error
	call = func() {
		if err == nil {
			reply, err = s.runner.Run(ctx, input, limits)
		}
	}
	return call, func() (measure.Outcome, error) {
		if err != nil {
			return outcome, err
		}
		answer, garbage := s.Answers.Read(reply.Output, g)
		if garbage != nil {
			return outcome, fmt.Errorf("%w: %w", ErrWrongAnswer, garbage)
		}
		return measure.Outcome{Answer: answer}, nil
	}
}
