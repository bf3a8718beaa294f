package finding

import (
	"context"
	"time"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/harness/internal/shrink"
	"github.com/tricert/tricert/impl/graph"
)

// An inquiry puts graphs to one solver, to learn what one of its failures needs.
type inquiry struct {
	Investigator
	judge *judge.Judge
	on    cases.Case
	first example // on that case

	// A graph counts as failing if it does in one of 1+retries tries or, with
	// always, in each.
	retries int
	always  bool
}

// A conclusion is what an inquiry has learnt.
type conclusion struct {
	small         example
	earlier       *graph.Graph // if the failure needs one
	minimal       bool
	trait, common cases.Traits
	flaky         *Rate
	safeSize      int
}

// foreign holds the traits that many solvers do not support. A graph that gained
// one in shrinking would most likely fail for another reason.
const foreign = cases.Loops | cases.Parallels | cases.Disconnected

func (q *inquiry) conclude(ctx context.Context) conclusion {
	if c, found := q.leftover(ctx); found {
		return c
	}
	c := q.reduce(ctx)
	if c.flaky = q.rate(ctx, &c.small); c.flaky == nil {
		if c.trait == cases.Big {
			c.safeSize = q.safeSize(ctx, cases.Size(c.small.graph))
		}
		return c
	}
	// Chance has stopped the shrinking early, or has led it away from a steady fault.
	const steady, mostRetries = 7, 20
	switch {
	case c.small.graph != q.first.graph && q.rate(ctx, &q.first) == nil:
		q.retries, q.always = steady, true
	case c.flaky.Failed > 0:
		q.retries = min(3*c.flaky.Tries/c.flaky.Failed, mostRetries)
	}
	if q.retries > 0 {
		c = q.reduce(ctx)
		c.flaky = q.rate(ctx, &c.small)
	}
	if c.flaky != nil {
		c.minimal, c.trait = false, 0
	}
	return c
}

// reduce shrinks the first example and finds the trait to blame. If that is one
// which the graph only gained in shrinking, it has met another fault on the way,
// and starts again with that trait barred.
func (q *inquiry) reduce(ctx context.Context) conclusion {
	for barred := foreign &^ q.first.Traits; ; {
		c := q.shrink(ctx, barred)
		cured := q.cure(ctx, c.small, barred)
		c.trait, c.common = q.blame(cured), q.first.Traits&c.small.Traits&cured.Traits
		if c.trait&^q.first.Traits == 0 {
			return c
		}
		barred |= c.trait
	}
}

func (q *inquiry) shrink(ctx context.Context, barred cases.Traits) conclusion {
	ctx, cancel := context.WithTimeout(ctx, q.ShrinkTime)
	defer cancel()
	c := conclusion{small: q.first}
	_, c.minimal = shrink.Graph(ctx, q.first.graph, func(g *graph.Graph) bool {
		x, fails := q.fails(ctx, g, barred)
		if fails {
			c.small = x
		}
		return fails
	})
	return c
}

// blame returns the first trait of x that bears on the question.
func (q *inquiry) blame(x example) cases.Traits {
	if !q.suspects(x.Class)[0].Question.OfVertices {
		x.Traits &^= cases.CutVertex
	}
	return x.Traits.First()
}

// cure returns a graph like that of x which fails too, and whose first trait
// comes as late as can be found. A smallest graph has traits that its fault does
// not need: it is tiny, for one. A tree of one node stays, since any cure of that
// would test other code.
func (q *inquiry) cure(ctx context.Context, x example, barred cases.Traits) example {
	const mostTries = 24 // for one trait
	ctx, cancel := context.WithTimeout(ctx, max(q.ShrinkTime/2, time.Second))
	defer cancel()
	for improved := true; improved && q.blame(x) > cases.Big && q.blame(x) < cases.OneNode; {
		barred |= q.blame(x)<<1 - 1 // it and all before it
		improved = false
		tries := 0
		for g := range variants(x.graph) {
			if cases.TraitsOf(g)&barred != 0 {
				continue
			}
			if y, fails := q.fails(ctx, g, barred); fails {
				x, improved = y, true
			}
			if tries++; improved || tries == mostTries {
				break
			}
		}
	}
	if ctx.Err() != nil && x.Traits&foreign != 0 { // the likelier culprits, since any shrunk graph is tiny
		x.Traits &= foreign
	}
	return x
}

// fails reports whether g is admitted, has no barred trait, and fails as the
// first example does.
func (q *inquiry) fails(ctx context.Context, g *graph.Graph, barred cases.Traits) (x example, fails bool) {
	if !q.Filter.Admits(g) || cases.TraitsOf(g)&barred != 0 {
		return x, false
	}
	if q.first.Symptom == judge.Hang && !q.always {
		ctx = judge.Hasty(ctx)
	}
	for range 1 + q.retries {
		if x, fails = q.try(ctx, g); fails != q.always {
			break
		}
	}
	return x, fails && x.Traits&barred == 0
}

func (q *inquiry) try(ctx context.Context, g *graph.Graph) (example, bool) {
	c := cases.Case{Graph: g}
	if g == q.on.Graph {
		c = q.on
	}
	if q.Afresh {
		q.judge.Restart()
	}
	failure, fails := q.judge.FailsAs(ctx, c, q.first.Class)
	return example{failure, g}, fails
}

// rate tries the graph of x over and over, without haste, and returns nil if it fails
// each time. It keeps the latest failure in x.
func (q *inquiry) rate(ctx context.Context, x *example) *Rate {
	var r Rate
	tries, patience := 40, 700*time.Millisecond
	for start := time.Now(); r.Tries < tries && time.Since(start) < patience; r.Tries++ {
		q.judge.Refresh(r.Tries)
		if again, fails := q.try(ctx, x.graph); fails {
			*x = again
			r.Failed++
		} else if ctx.Err() != nil {
			break
		} else {
			tries, patience = 100, 2*time.Second
		}
	}
	if r.Failed == r.Tries {
		return nil
	}
	return &r
}

// safeSize returns a round size, well below one that fails, at which the deepest
// graphs do not; or 0.
func (q *inquiry) safeSize(ctx context.Context, failing int) int {
	ctx, cancel := context.WithTimeout(ctx, max(q.ShrinkTime/2, time.Second))
	defer cancel()
	for size := failing / 2; size > cases.Tiny/2 && ctx.Err() == nil; size /= 2 {
		unit := 1
		for size >= 10*unit {
			unit *= 10
		}
		size -= size % unit
		safe := true
		for _, g := range cases.Deep(size) {
			if _, fails := q.fails(ctx, g, 0); fails {
				safe = false
			}
		}
		if safe && ctx.Err() == nil {
			return size
		}
	}
	return 0
}
