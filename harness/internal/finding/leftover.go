package finding

import (
	"context"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/shrink"
	"github.com/tricert/tricert/impl/graph"
)

// leftover looks into the fault that is peculiar to batches: the program is right
// about a graph by itself, and wrong with what an earlier one has left behind. If
// that is so, it shrinks both graphs.
func (q *inquiry) leftover(ctx context.Context) (c conclusion, found bool) {
	const rounds = 6 // a flaky program gets through them once in 4,096 times at most
	if len(q.first.Earlier) == 0 {
		return c, false
	} else if _, byItself := q.try(ctx, q.first.graph); byItself {
		return c, false
	}
	for _, c.earlier = range q.first.Earlier {
		for round := 0; round < rounds && (found || round == 0); round++ {
			c.small, found = q.failsOnlyAfter(ctx, c.earlier, q.first.graph)
		}
		if found {
			break
		}
	}
	if !found {
		return conclusion{}, false
	}
	ctx, cancel := context.WithTimeout(ctx, q.ShrinkTime)
	defer cancel()
	keep := func(earlier, g *graph.Graph) bool {
		x, fails := q.failsOnlyAfter(ctx, earlier, g)
		if fails {
			c.earlier, c.small = earlier, x
		}
		return fails
	}
	for before := (conclusion{}); before.earlier != c.earlier || before.small.graph != c.small.graph; {
		before = c
		shrink.Graph(ctx, c.earlier, func(earlier *graph.Graph) bool { return keep(earlier, c.small.graph) })
		_, c.minimal = shrink.Graph(ctx, c.small.graph, func(g *graph.Graph) bool { return keep(c.earlier, g) })
	}
	return c, true
}

// failsOnlyAfter reports whether g fails as the first example does in a process that
// has been right about the earlier graph, and not in a new one.
func (q *inquiry) failsOnlyAfter(ctx context.Context, earlier, g *graph.Graph) (x example, fails bool) {
	if !q.Filter.Admits(earlier) || !q.Filter.Admits(g) {
		return x, false
	}
	q.judge.Restart()
	if verdict, err := q.judge.Test(ctx, cases.Case{Graph: earlier}); err != nil || len(verdict.Failures) > 0 {
		return x, false
	}
	if x.Failure, fails = q.judge.FailsAs(ctx, cases.Case{Graph: g}, q.first.Class); !fails {
		return x, false
	}
	q.judge.Restart()
	_, byItself := q.try(ctx, g)
	return example{x.Failure, g}, !byItself && ctx.Err() == nil
}
