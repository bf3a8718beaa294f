package bench

import (
	"context"
	"fmt"
	"math"
	"time"

	"github.com/tricert/tricert/internal/base/results"
)

// A call in this process cannot be interrupted, so a solver is admitted to a
// graph only if its call is predicted to keep within an allowance.
const (
	// mainWeight is how many times the allowance of other slow solvers those of
	// the first question get.
	mainWeight = 4
	// externalAllowance is what a call of an external solver may always take,
	// since starting an interpreter alone can exceed a short run's allowance.
	externalAllowance = time.Second
	// trustedStep is the largest ratio of sizes over which a prediction for a
	// quadratic solver is relied on.
	trustedStep = 12
)

// admit drops from s the solvers that would take too long there, or have failed
// on a smaller graph. The floor and the jobs always fit.
func (r *run) admit(ctx context.Context, s *step) {
	for _, e := range s.entries {
		if failure, failed := s.failures[e.solver]; failed {
			r.drop(s, e, failure)
		} else if e.runner != nil && s.note.Vertices < e.Answers.MinVertices {
			r.drop(s, e, results.Drop{Reason: "too few vertices for the question"})
		} else if e.Answers != nil {
			limit := r.allowance(e.solver).Seconds()
			if cost := r.predict(ctx, s, e.solver, limit); cost > limit {
				r.drop(s, e, results.Drop{Reason: fmt.Sprintf("%s a call predicted, with %s allowed", roughly(cost), roughly(limit))})
			}
		}
	}
}

// allowance returns what one call of who may take. The slow solvers share a
// quarter of the budget, as if each used all its allowance on each of its
// families, and the external ones a half. A fast one must fit four times.
func (r *run) allowance(who *solver) time.Duration {
	weight := func(s *solver) time.Duration {
		if s.Slow && s.Answers == r.solvers[0].Answers {
			return mainWeight
		}
		return 1
	}
	var shares time.Duration
	for _, s := range r.solvers {
		if s.Slow == who.Slow && (s.runner == nil) == (who.runner == nil) {
			families, _ := r.ladderOf(s)
			shares += weight(s) * time.Duration(len(families)+len(r.Graphs))
		}
	}
	switch {
	case who.runner != nil:
		return max(externalAllowance, r.Time/2/leastRounds/shares)
	case who.Slow:
		return r.Time / 4 / (leastRounds / 2) / shares * weight(who)
	}
	return r.Time / 4
}

func roughly(seconds float64) string {
	if seconds >= 10 {
		return fmt.Sprintf("%.0f s", seconds)
	}
	return fmt.Sprintf("%.2g s", seconds)
}

// predict returns the seconds that a call of who will take. If it is slow and
// the ladder has no size near enough to tell, unrecorded calls on growing graphs
// fill the gap, for as long as there is hope to fit the limit.
func (r *run) predict(ctx context.Context, s *step, who *solver, limit float64) float64 {
	edges := s.note.Edges
	if who.Reference { // it is meant for large graphs, whatever its worst case
		return s.histories[who].predict(edges, results.Linear)
	}
	for size := 30; who.Slow && size < edges && ctx.Err() == nil; size *= 3 {
		past := s.histories[who]
		if len(past) > 0 {
			last := past[len(past)-1].edges
			if last*trustedStep >= edges || past.predict(edges, who.Claim) > trustedStep*limit {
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
		cost := r.clock.sample(func() { who.Solve(pilot.Graph) }).Figures[results.Time]
		s.histories[who] = append(past, observation{pilot.Graph.NumEdges(), time.Duration(cost)})
	}
	return s.histories[who].predict(edges, who.Claim)
}

// A history is the cost of one solver's call, with its check, on the graphs of
// one family so far.
type history []observation

type observation struct {
	edges int
	cost  time.Duration
}

// predict extrapolates the cost to a graph of the given size, in seconds, from
// the last two observations. Without any it returns zero.
//
// A solver that is near linear in theory keeps the lower of their costs per
// edge, since a wrong guess costs little and a needless drop much. A quadratic
// one gets their exponent, but no less than the theory's and at most one more.
// One without a claim is external: its cost may be all start-up, and it can be
// stopped, so its exponent goes from 0 to 2.
func (h history) predict(edges int, claim results.Growth) float64 {
	if len(h) == 0 {
		return 0
	}
	previous, last := h[max(0, len(h)-2)], h[len(h)-1]
	scale := func(o observation, to int) float64 { return float64(max(to, 1)) / float64(max(o.edges, 1)) }
	if claim == results.Linear || claim == results.Linearithmic {
		return min(previous.cost.Seconds()*scale(previous, edges), last.cost.Seconds()*scale(last, edges))
	}
	exponent, most := claim.Power(), claim.Power()+1
	if claim == "" {
		exponent = 0
	}
	if last.edges > previous.edges && previous.cost > 0 {
		seen := math.Log(last.cost.Seconds()/previous.cost.Seconds()) / math.Log(scale(previous, last.edges))
		exponent = min(max(exponent, seen), most)
	}
	return last.cost.Seconds() * math.Pow(scale(last, edges), exponent)
}
