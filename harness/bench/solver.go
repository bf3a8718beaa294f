package bench

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/tricert/tricert/harness/internal/external"
	"github.com/tricert/tricert/harness/internal/measure"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/results"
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
	var questions []results.Question
	for _, name := range r.Questions {
		i := slices.IndexFunc(results.Questions, func(q results.Question) bool { return word(q) == name })
		if i < 0 {
			return fmt.Errorf("no question %q; choose from edge, components, vertex, spqr", name)
		}
		if !slices.Contains(questions, results.Questions[i]) {
			questions = append(questions, results.Questions[i])
		}
	}
	var names []string
	for _, s := range measure.Subjects() {
		name, isFloor := s.SolverID.Solver, s.Question == results.Floor
		if !isFloor && len(questions) > 0 && !slices.Contains(questions, s.Question) {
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

func (r *run) addPrograms(questions []results.Question) error {
	if len(r.Exec) > 0 && slices.Contains(questions, results.SPQR) {
		return errors.New("external solvers are measured on the questions edge, components and vertex, not spqr")
	}
	batch := map[bool]string{false: "0", true: "1"}[r.Batch]
	for _, q := range questions {
		for i, command := range r.Exec {
			runner, err := external.NewRunner(external.Program{
				Command: command, Batch: r.Batch, Env: []string{"TRICERT_QUESTION=" + word(q), "TRICERT_BATCH=" + batch},
			})
			if err != nil {
				return err
			}
			s := &solver{runner: runner, batch: r.Batch}
			s.SolverID, s.Command = results.SolverID{Question: q, Solver: "exec"}, command
			if len(r.Exec) > 1 {
				s.SolverID.Solver += fmt.Sprint("-", i+1)
			}
			r.solvers = append(r.solvers, s)
		}
	}
	return nil
}

// word returns the name of q in options and messages.
func word(q results.Question) string { return strings.ToLower(string(q)) }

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
		var garbage error
		if s.Question == results.Components {
			outcome.Labels, garbage = external.ParsePartition(reply.Output, g.NumVertices())
		} else {
			outcome.Answer, garbage = external.ParseDecision(reply.Output)
		}
		if garbage != nil {
			return outcome, fmt.Errorf("%w: %w", ErrWrongAnswer, garbage)
		}
		return outcome, nil
	}
}
