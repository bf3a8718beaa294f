package finding

import (
	"context"
	"time"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/harness/internal/shrink"
	"github.com/tricert/tricert/harness/internal/work"
	"github.com/tricert/tricert/impl/graph"
)

// An inquiry puts graphs to one solver, to learn about one of its failures. It reads no
// clock: each step has a budget of work, and a few tries that it makes in any case.
type inquiry struct {
	Investigator
	ctx   context.Context
	judge *judge.Judge
	on    cases.Case
	first example // on that case
	spent time.Duration

	// A graph counts as failing if it does in one of 1+retries tries or, with
	// always, in each.
	retries int
	always  bool
}

// A conclusion is what an inquiry has shown.
type conclusion struct {
	small   example
	earlier *graph.Graph // if the failure needs one
	minimal bool
	flaky   *Rate
	also    []judge.Class
	cause
}

// foreign holds the traits that many solvers do not support. A graph that gained
// one in shrinking would most likely fail for another reason.
const foreign = cases.Loops | cases.Parallels | cases.Disconnected

// conclude asks whether the failure comes again, and then what it needs.
func (q *inquiry) conclude() conclusion {
	if c, found := q.leftover(); found {
		return c
	}
	rate := q.rate(&q.first)
	if rate == nil {
		return q.steady()
	}
	if rate.Failed == 0 {
		return conclusion{small: q.first, flaky: rate}
	}
	// Three times the tries that a failure takes on average miss it once in twenty.
	const certainty, mostRetries = 3, 20
	q.retries = min(certainty*rate.Tries/rate.Failed, mostRetries)
	small, _ := q.shrink(foreign &^ q.first.Traits)
	if smallRate := q.rate(&small); smallRate != nil && smallRate.Failed > 0 {
		return conclusion{small: small, flaky: smallRate}
	}
	return conclusion{small: q.first, flaky: rate}
}

// steady shrinks a failure that comes every time, to another that does.
func (q *inquiry) steady() conclusion {
	c := q.reduce()
	if c.small.graph != q.first.graph && q.rate(&c.small) != nil {
		// A failure by chance, or a hasty time limit, has led the shrinking astray.
		const strictRetries = 7
		q.retries, q.always = strictRetries, true
		c = q.reduce()
	}
	c.also = q.renumbered(c.small.graph)
	return c
}

// reduce shrinks the first example and finds its cause. If that is a trait which the
// graph only gained in shrinking, it has met another fault on the way, and starts again
// with that trait barred.
func (q *inquiry) reduce() (c conclusion) {
	for barred := foreign &^ q.first.Traits; ; barred |= c.trait {
		c.small, c.minimal = q.shrink(barred)
		c.cause = q.findCause(c.small, barred)
		if c.trait&^q.first.Traits == 0 {
			return c
		}
	}
}

func (q *inquiry) shrink(barred cases.Traits) (small example, minimal bool) {
	small = q.first
	minimal = q.shrinkWhile(q.budget(1), small.graph, func(g *graph.Graph) bool {
		x, result := q.test(g, barred)
		if result == failed {
			small = x
		}
		return result == failed
	})
	return small, minimal
}

// shrinkWhile is [shrink.Graph] within a budget.
func (q *inquiry) shrinkWhile(affordable func() bool, g *graph.Graph, fails func(*graph.Graph) bool) (minimal bool) {
	ctx, cancel := context.WithCancel(q.ctx)
	defer cancel()
	_, minimal = shrink.Graph(ctx, g, func(g *graph.Graph) bool {
		if !affordable() {
			cancel()
			return false
		}
		return fails(g)
	})
	return minimal
}

// budget returns a function that is true until a share of ShrinkTime has been spent.
func (q *inquiry) budget(share float64) (affordable func() bool) {
	end := q.spent + time.Duration(share*float64(q.ShrinkTime))
	return func() bool { return q.spent < end && q.ctx.Err() == nil }
}

// rate tries the graph of x over and over, and returns nil if it fails each time. It
// keeps the latest failure in x.
func (q *inquiry) rate(x *example) *Rate {
	// Few tries show that a failure is steady, and it takes more to find a rare one again.
	const fewest, steadyTries, flakyTries = 2, 12, 100
	var r Rate
	for affordable := q.budget(0.25); r.Tries < fewest || affordable(); {
		q.judge.Refresh(r.Tries)
		again, result := q.try(q.ctx, x.graph)
		if q.ctx.Err() != nil {
			return &r
		}
		r.Tries++
		if result == failed {
			*x = again
			r.Failed++
		}
		if r.Failed == steadyTries && r.Tries == steadyTries || r.Tries == flakyTries {
			break
		}
	}
	if r.Failed == r.Tries {
		return nil
	}
	return &r
}

// A result is what became of one graph.
type result int

const (
	unclear result = iota // it was not tried, or failed in another way
	passed
	failed // as the first example does
)

// test tries g as often as the inquiry calls for, if it is admitted and has no barred trait.
func (q *inquiry) test(g *graph.Graph, barred cases.Traits) (x example, r result) {
	var allowed bool
	q.spent += work.Do(func() { allowed = q.Filter.Admits(g) && cases.TraitsOf(g)&barred == 0 })
	if !allowed {
		return x, unclear
	}
	ctx := q.ctx
	if q.first.Symptom == judge.Hang && !q.always {
		ctx = judge.Hasty(ctx)
	}
	for range 1 + q.retries {
		x, r = q.try(ctx, g)
		if settled := (r == failed) != q.always; settled {
			break
		}
	}
	if x.Traits&barred != 0 { // a trait of the answer, which is known only now
		return x, unclear
	}
	return x, r
}

// try puts g to the solver once. The example holds its failure, of whatever class.
func (q *inquiry) try(ctx context.Context, g *graph.Graph) (example, result) {
	if q.Afresh {
		q.judge.Restart()
	}
	x, r := q.ask(ctx, g)
	// A batch has extra time for its first graph, so only a second is held to the limit.
	if r == passed && q.first.Symptom == judge.Hang {
		return q.ask(ctx, g)
	}
	return x, r
}

// ask is try with the process that happens to be running.
func (q *inquiry) ask(ctx context.Context, g *graph.Graph) (example, result) {
	c := cases.Case{Graph: g}
	if g == q.first.graph {
		c.Known = q.on.Known
	}
	verdict, err := q.judge.Test(ctx, c)
	if err != nil {
		return example{}, unclear
	}
	q.spent += verdict.Work
	if failure, fails := verdict.As(q.first.Class); fails {
		return example{failure, g}, failed
	}
	if len(verdict.Failures) > 0 {
		return example{verdict.Failures[0], g}, unclear
	}
	if !verdict.Outcomes[len(verdict.Outcomes)-1].Judged {
		return example{}, unclear
	}
	return example{}, passed
}
