package finding

import (
	"github.com/tricert/tricert/impl/graph"
)

// leftover looks into the fault that is peculiar to batches: the program is right
// about a graph by itself, and wrong with what an earlier one has left behind. If
// that is so, it shrinks both graphs.
func (q *inquiry) leftover() (c conclusion, found bool) {
	if len(q.first.Earlier) == 0 {
		return c, false
	}
	if _, byItself := q.try(q.ctx, q.first.graph); byItself != passed {
		return c, false
	}
	const rounds = 6 // a flaky program gets through them once in 4,096 times at most
	keep := func(earlier, g *graph.Graph) bool {
		x, fails := q.failsOnlyAfter(earlier, g)
		if fails {
			c.earlier, c.small = earlier, x
		}
		return fails
	}
	for _, earlier := range q.first.Earlier {
		round := 0
		for round < rounds && keep(earlier, q.first.graph) {
			round++
		}
		if found = round == rounds; found {
			break
		}
	}
	affordable := q.budget(1)
	for shrinks := found; shrinks; {
		before := c
		q.shrinkWhile(affordable, c.earlier, func(earlier *graph.Graph) bool { return keep(earlier, c.small.graph) })
		c.minimal = q.shrinkWhile(affordable, c.small.graph, func(g *graph.Graph) bool { return keep(c.earlier, g) })
		shrinks = c.earlier != before.earlier || c.small.graph != before.small.graph
	}
	return c, found
}

// failsOnlyAfter reports whether g fails as the first example does in a process that
// has been right about the earlier graph, and passes in a new one.
func (q *inquiry) failsOnlyAfter(earlier, g *graph.Graph) (x example, fails bool) {
	if !q.Filter.Admits(earlier) || !q.Filter.Admits(g) {
		return x, false
	}
	q.judge.Restart()
	if _, before := q.ask(q.ctx, earlier); before != passed {
		return x, false
	}
	x, after := q.ask(q.ctx, g)
	if after != failed {
		return x, false
	}
	q.judge.Restart()
	_, byItself := q.try(q.ctx, g)
	return x, byItself == passed
}
