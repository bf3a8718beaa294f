package bench

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/tricert/tricert/harness/internal/external"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/harness/internal/measure"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/question"
)

// measure takes the samples of one graph, in about the given time.
func (r *run) measure(ctx context.Context, s step, share time.Duration) error {
	start := time.Now()
	g, known, err := s.load(r.Seed)
	if err != nil {
		return err
	}
	note := measure.Describe(s.GraphID, g)
	note.File = s.given != nil
	r.out.Note(results.Note{Graph: &note})

	if g.NumEdges() >= coldFrom {
		r.ballast = nil
	} else if r.ballast == nil {
		r.ballast = measure.Ballast()
	}
	var entries []*entry
	referees := map[*question.Question]*judge.Referee{}
	for _, q := range question.All {
		referees[q] = &judge.Referee{Question: q, Graph: g, Known: known}
	}
	for _, solver := range r.admit(ctx, s, g.NumEdges(), share) {
		e := &entry{solver: solver, id: s.GraphID, graph: g, referee: referees[solver.Answers], out: r.out}
		e.call, e.read = solver.prepare(ctx, g, overdraft*share)
		entries = append(entries, e)
	}
	share -= time.Since(start)
	for _, e := range entries {
		if err := r.sample(ctx, s, e); err != nil {
			return err
		}
	}
	entries = slices.DeleteFunc(entries, func(e *entry) bool { return e.taken == 0 })
	defer s.learn(entries)
	return r.interleave(ctx, s, entries, share)
}

// interleave takes the samples after the first, in rounds of changing order.
func (r *run) interleave(ctx context.Context, s step, entries []*entry, share time.Duration) error {
	costs := make([]time.Duration, len(entries))
	for i, e := range entries {
		costs[i] = e.sampleCost
	}
	counts := allot(costs, share, r.least(), r.Samples)
	rounds := r.Samples - 1
	for round := range rounds {
		for turn := range entries {
			i := (turn + round) % len(entries)
			if round%2 == 0 {
				i = len(entries) - 1 - i
			}
			if takesPart(counts[i]-1, round, rounds) {
				if err := r.sample(ctx, s, entries[i]); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

func (r *run) least() int { return min(leastSamples, r.Samples) }

// sample takes one sample of e. An external program that gives no answer is
// recorded and leaves the ladder; a wrong answer ends the run.
func (r *run) sample(ctx context.Context, s step, e *entry) error {
	if _, failed := s.failures[e.solver]; failed || ctx.Err() != nil {
		return ctx.Err()
	}
	start := time.Now()
	err := e.sample()
	if e.runner != nil {
		r.external += time.Since(start)
	}
	if failure, ok := errors.AsType[*external.Failure](err); ok {
		lines := strings.Split(strings.TrimSpace(failure.Stderr), "\n")
		s.failures[e.solver] = results.Drop{
			Reason: strings.TrimSuffix(fmt.Sprintf("%v: %.200s", failure, lines[len(lines)-1]), ": "),
			Failed: failure.Symptom != external.Hang,
		}
		r.drop(s, e.solver, s.failures[e.solver])
		return nil
	}
	if errors.Is(err, ErrWrongAnswer) {
		origin := fmt.Sprintf("'tricert gen %s --edges %d --seed %d'", s.Graph, s.Size, r.Seed)
		if s.given != nil {
			origin = fmt.Sprintf("%q", s.Graph)
		}
		return fmt.Errorf("%s solver %s on %s: %w", e.Answers.Name, e.SolverID.Solver, origin, err)
	}
	return err
}

// admit returns the solvers that are predicted to fit the share, and records
// the others as dropped. The floor, which every ratio needs, always fits. An
// external solver has an allowance of its own, and takes none of the others'.
func (r *run) admit(ctx context.Context, s step, edges int, share time.Duration) []*solver {
	limit := overdraft * share.Seconds() / float64(r.least())
	costs, shared := make([]float64, len(r.solvers)), make([]float64, len(r.solvers))
	for i, solver := range r.solvers {
		if costs[i] = r.predict(ctx, s, solver, edges, limit); solver.runner == nil && solver.SolverID != results.Floor {
			shared[i] = costs[i]
		}
	}
	var admitted []*solver
	for i, fits := range admit(shared, limit) {
		solver := r.solvers[i]
		if solver.runner != nil {
			fits = costs[i] <= max(limit, externalAllowance.Seconds())
		}
		if failure, failed := s.failures[solver]; failed {
			r.drop(s, solver, failure)
		} else if fits {
			admitted = append(admitted, solver)
		} else {
			r.drop(s, solver, results.Drop{Reason: fmt.Sprintf("%v a call predicted, with %v for all solvers on this graph", roughly(costs[i]), roughly(share.Seconds()))})
		}
	}
	return admitted
}

func roughly(seconds float64) string {
	if seconds >= 10 {
		return fmt.Sprintf("%.0f s", seconds)
	}
	return fmt.Sprintf("%.2g s", seconds)
}

// predict returns the seconds that a call of solver will take. If it is
// quadratic and the ladder has no size near enough to tell, unrecorded calls on
// growing graphs fill the gap, for as long as there is hope to fit the limit.
func (r *run) predict(ctx context.Context, s step, solver *solver, edges int, limit float64) float64 {
	for size := 30; solver.Slow && size < edges && ctx.Err() == nil; size *= 3 {
		past := s.histories[solver]
		if len(past) > 0 {
			last := past[len(past)-1].edges
			if last*trustedStep >= edges || past.predict(edges, solver.Claim) > trustedStep*limit {
				break
			}
			if size < 2*last {
				continue
			}
		}
		pilot, err := s.family.Generate(size, r.Seed)
		if err != nil {
			break
		}
		cost := measure.Time(1, func() { solver.Solve(pilot.Graph) })
		s.histories[solver] = append(past, observation{pilot.Graph.NumEdges(), time.Duration(cost)})
	}
	return s.histories[solver].predict(edges, solver.Claim)
}

func (r *run) drop(s step, solver *solver, why results.Drop) {
	why.SolverID, why.GraphID = solver.SolverID, s.GraphID
	r.out.Note(results.Note{Drop: &why})
}

// learn keeps the costs of a step for the predictions of later steps.
func (l *ladder) learn(entries []*entry) {
	var round time.Duration
	for _, e := range entries {
		l.histories[e.solver] = append(l.histories[e.solver], observation{e.graph.NumEdges(), e.callCost})
		if e.Claim.Power() == 1 && e.runner == nil {
			round += e.callCost / time.Duration(max(1, e.graph.NumEdges()))
		}
	}
	l.perEdge = max(round, 100*time.Nanosecond)
}
