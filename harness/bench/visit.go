package bench

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/tricert/tricert/harness/internal/external"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/harness/internal/measure"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/question"
)

// An entry is one solver on one graph.
type entry struct {
	*solver
	main bool // it takes part in every round, not only the full ones
	out  bool // it was dropped, or has failed

	solving, checking stopwatch
	taken             int           // samples so far
	cost              time.Duration // of the last, with all that is not timed
}

// visit takes one sample of each of the entries of s.
func (r *run) visit(ctx context.Context, s *step, entries []*entry) (err error) {
	var g *graph.Graph
	var known question.Known
	if s.note == nil {
		if g, known, err = r.generate(s); err == nil {
			r.admit(ctx, s)
			err = r.writeFiles(ctx, s, g)
		}
	} else {
		g, err = s.reload()
	}
	if err != nil {
		return err
	}
	if g.NumEdges() >= coldFrom {
		r.ballast = nil
	} else if r.ballast == nil {
		r.ballast = measure.Ballast()
	}
	var referee *judge.Referee
	for _, e := range r.shuffled(entries) {
		if err := ctx.Err(); err != nil {
			return err
		} else if e.out {
			continue
		}
		if referee == nil || referee.Question != e.Answers {
			referee = &judge.Referee{Question: e.Answers, Graph: g, Known: known}
		}
		start := time.Now()
		if err := r.blame(s, e, r.sample(ctx, s, e, referee)); err != nil {
			return err
		}
		e.taken, e.cost = e.taken+1, time.Since(start)
	}
	return nil
}

// shuffled orders entries at random, so that none gains from its place, but keeps
// those of a question together, so that little time passes within a pair.
func (r *run) shuffled(entries []*entry) []*entry {
	r.order.Shuffle(len(entries), func(i, j int) { entries[i], entries[j] = entries[j], entries[i] })
	slices.SortStableFunc(entries, func(a, b *entry) int { return cmp.Compare(a.Question, b.Question) })
	return entries
}

// sample times the solver, then the checker on its certificate, and has the
// answer judged. It records nothing of a wrong answer.
func (r *run) sample(ctx context.Context, s *step, e *entry, referee *judge.Referee) (err error) {
	g := referee.Graph
	var solved, checked sample
	var answer question.Answer
	switch {
	case e.job != nil:
		solved, err = r.timeJob(ctx, s, e.job)
	case e.runner != nil:
		solved, answer, err = r.timeProgram(ctx, e, g)
	default:
		solved, answer = r.timeSolver(e, g)
	}
	if err == nil && answer.Proof != nil {
		checked = e.checking.time(r.clock, g.NumEdges(), func() { err = wrong(check.Certificate(g, answer.Proof)) })
	}
	if err == nil && e.Answers != nil {
		err = wrong(referee.Rule(answer))
	}
	if err != nil {
		return err
	}
	if e.Answers != nil && !s.answered[e.Question] {
		s.answered[e.Question] = true
		r.out.Note(results.Note{Answer: &results.Answer{GraphID: s.GraphID, Question: e.Question, Answer: e.Answers.Summary(referee.Right)}})
	}
	r.out.Sample(results.Name{SolverID: e.SolverID, GraphID: s.GraphID, Stage: results.Solve}, solved.calls, solved.Figures)
	if answer.Proof != nil {
		r.out.Sample(results.Name{SolverID: e.SolverID, GraphID: s.GraphID, Stage: results.Check}, checked.calls, checked.Figures)
	}
	if e.taken == 0 {
		s.histories[e.solver] = append(s.histories[e.solver], observation{g.NumEdges(), time.Duration(solved.Figures[results.Time] + checked.Figures[results.Time])})
	}
	return nil
}

// blame deals with the error of a sample. A program that gives no answer is
// recorded and leaves the ladder; a wrong answer ends the run.
func (r *run) blame(s *step, e *entry, err error) error {
	if failure, ok := errors.AsType[*external.Failure](err); ok {
		line, _ := external.Exception(failure.Stderr)
		s.failures[e.solver] = results.Drop{
			Reason: strings.TrimSuffix(fmt.Sprintf("%v: %.200s", failure, line), ": "),
			Failed: failure.Symptom != external.Hang,
		}
		r.drop(s, e, s.failures[e.solver])
		return nil
	}
	if errors.Is(err, ErrWrongAnswer) {
		origin := fmt.Sprintf("'tricert gen %s --edges %d --seed %d'", s.Graph, s.Size, r.Seed)
		if s.given != nil {
			origin = fmt.Sprintf("%q", s.Graph)
		}
		name := e.SolverID.Solver
		if e.runner != nil {
			name += fmt.Sprintf(" (%q)", e.Command)
		}
		return fmt.Errorf("%s solver %s on %s: %w", e.Answers.Name, name, origin, err)
	}
	return err
}

func (r *run) drop(s *step, e *entry, why results.Drop) {
	e.out, why.SolverID, why.GraphID = true, e.SolverID, s.GraphID
	r.out.Note(results.Note{Drop: &why})
}
