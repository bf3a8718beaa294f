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

// A subject is a built-in solver, the floor, a user's program or a job.
type subject struct {
	measure.Subject
	program *judge.Program
	runner  *external.Runner // of the program
	job     *job
	importance
	// primary is set for those that the run is about: the programs and the solvers that
	// they are compared with; or else the fast solvers of the first question; or with no
	// question, the jobs.
	primary bool
}

// takes reports whether g can be put to s. A built-in solver answers for any graph in
// which it can be given its terminals.
func (s *subject) takes(g *graph.Graph) bool {
	hasMinimum := s.IsProgram() || s.Answers != nil && s.Answers.Input.Terminals
	return !hasMinimum || g.NumVertices() >= s.Answers.MinVertices
}

func (r *run) addSolvers() error {
	if len(r.Jobs) > 0 && !r.choosesSolvers() {
		return nil
	}
	questions, err := question.Choose(r.Questions, measure.Questions(), r.K, r.Answer)
	if err != nil {
		return err
	}
	var names []string
	for _, s := range measure.Subjects(questions...) {
		name := s.SolverID.Solver
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
		if s.SolverID == results.Floor || len(r.Solvers) == 0 || slices.Contains(r.Solvers, name) {
			r.addSolver(&subject{Subject: s})
		}
	}
	for _, name := range r.Solvers {
		if !slices.Contains(names, name) {
			return fmt.Errorf("no solver %q; the chosen questions have %s", name, strings.Join(names, ", "))
		}
	}
	for _, q := range questions {
		if err := r.addPrograms(q); err != nil {
			return err
		}
	}
	return nil
}

// addSolver gives s its place in the run.
func (r *run) addSolver(s *subject) {
	opensQuestion := !slices.ContainsFunc(r.subjects, func(t *subject) bool { return t.Answers == s.Answers })
	r.subjects = append(r.subjects, s)
	isAskedFor := r.choosesSolvers() || r.choosesGraphs()
	switch {
	case s.SolverID == results.Floor:
		r.floor, s.importance = s, floorOnly
	case len(r.Exec) > 0:
		s.importance, s.primary = firstQuestion, s.IsProgram() || opensQuestion && !s.Slow
	case s.Answers == r.subjects[0].Answers:
		s.importance, s.primary = firstQuestion, !s.Slow
	case isAskedFor || s.Answers == question.Components:
		s.importance = mainQuestion
	default:
		s.importance = unasked
	}
}

func (r *run) addPrograms(q *question.Question) error {
	for i, command := range r.Exec {
		program := &judge.Program{Question: q, Command: command, Batch: r.Batch, Metered: true}
		runner, err := program.NewRunner()
		if err != nil {
			return err
		}
		note := results.Solver{SolverID: results.SolverID{Question: q.Bench, Solver: judge.ExternalName}, Command: command}
		if len(r.Exec) > 1 {
			note.Solver += fmt.Sprint("-", i+1)
		}
		r.addSolver(&subject{Subject: measure.Subject{Solver: note, Answers: q}, program: program, runner: runner})
	}
	return nil
}

// timeProgram takes one sample of a program.
func (s *realSampler) timeProgram(ctx context.Context, b *benchmark, g *graph.Graph) (sample, question.Answer, error) {
	// A program is stopped only when it is far beyond what was predicted.
	const startup, margin = 10 * time.Second, 4
	run := b.program.Prepare(b.runner, g, startup+margin*s.callLimit(b.subject))
	var reply external.Reply
	var err error
	call := func() {
		if err == nil {
			reply, err = run(ctx)
		}
	}
	if !b.runner.Running() {
		call() // in batch mode, the start of the process is not the cost of a graph
	}
	taken := metered(reply.Usage)
	if s.Batch {
		taken = s.clock.sample(call)
	}
	if err != nil {
		return taken, question.Answer{}, err
	}
	answer, err := b.program.Read(b.runner, reply.Output, g)
	return taken, answer, s.wrong(b.subject, err)
}

// metered returns the sample that is one process.
func metered(u external.Usage) sample {
	figures := results.Figures{results.Time: float64(max(u.Elapsed, 1))}
	if u.Peak > 0 {
		figures[results.Peak] = float64(u.Peak)
	}
	return sample{1, figures}
}
