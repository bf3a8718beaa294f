package bench

import (
	"context"
	"fmt"
	"maps"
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

// A solver is a built-in one, an external program if it has a runner, or a job.
type solver struct {
	measure.Subject
	runner *external.Runner
	batch  bool
	job    *job
	// main is set for those whom the run is about: the contenders of its first
	// question, or with none, the jobs.
	main bool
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
		if s.Answers == nil || len(r.Solvers) == 0 || slices.Contains(r.Solvers, name) {
			r.solvers = append(r.solvers, &solver{Subject: s})
		}
	}
	r.floor = r.solvers[len(r.solvers)-1]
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
	for _, s := range r.contenders(r.solvers[0].Answers) {
		s.main = true
	}
	return nil
}

// contenders returns the solvers of q that are meant to be fast.
func (r *run) contenders(q *question.Question) []*solver {
	return slices.DeleteFunc(slices.Clone(r.solvers), func(s *solver) bool { return s.Answers != q || s.Slow })
}

func (r *run) addPrograms(q *question.Question) error {
	for i, command := range r.Exec {
		runner, err := external.NewRunner(external.Program{Command: command, Batch: r.Batch, Metered: true, Env: judge.Env(q, r.Batch)})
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
	return nil
}

// timeSolver takes one sample of a built-in solver.
func (r *run) timeSolver(e *entry, g *graph.Graph) (sample, question.Answer) {
	var outcome measure.Outcome
	taken := e.solving.time(r.clock, g.NumEdges(), func() { outcome = e.Solve(g) })
	if e.taken == 0 {
		maps.Copy(taken.Figures, outcome.Figures())
	}
	return taken, outcome.Answer
}

// timeProgram takes one sample of an external solver.
func (r *run) timeProgram(ctx context.Context, e *entry, g *graph.Graph) (sample, question.Answer, error) {
	const startup = 10 * time.Second
	input := external.AppendGraph(nil, g)
	limits := external.Limits{Time: startup + 4*r.allowance(e.solver), Output: external.OutputLimit(g)}
	var reply external.Reply
	var err error
	call := func() {
		if err == nil {
			reply, err = e.runner.Run(ctx, input, limits)
		}
	}
	if !e.batch || e.taken == 0 {
		call() // in batch mode, the start of the process is not the cost of a graph
	}
	taken := metered(reply.Usage)
	if e.batch {
		taken = r.clock.sample(call)
	}
	if err != nil {
		return taken, question.Answer{}, err
	}
	answer, err := e.Answers.Read(reply.Output, g)
	return taken, answer, wrong(err)
}

// metered returns the sample that is one process.
func metered(u external.Usage) sample {
	figures := results.Figures{results.Time: float64(max(u.Elapsed, 1))}
	if u.Peak > 0 {
		figures[results.Peak] = float64(u.Peak)
	}
	return sample{1, figures}
}

// wrong blames a solver for err, if that is an error.
func wrong(err error) error {
	if err != nil {
		return fmt.Errorf("%w: %w", ErrWrongAnswer, err)
	}
	return nil
}
