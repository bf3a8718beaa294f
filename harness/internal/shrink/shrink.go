// Package shrink reduces a graph on which something goes wrong to a small one
// on which the same thing does.
//
// It is delta debugging with contraction as well as deletion. Deleting alone
// soon drops a degree below three, where most solvers take an easy way out;
// contracting an edge never makes a cut smaller.
package shrink

import (
	"context"
	"math/bits"
	"math/rand/v2"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/graphedit"
	"github.com/tricert/tricert/impl/graph"
)

// A move takes a run of edges or of vertices out of a graph, or makes a run of weights plainer.
type move struct {
	count func(*graph.Graph) int
	apply func(d *graphedit.Graph, from, to int)
}

var moves = []move{
	{(*graph.Graph).NumEdges, (*graphedit.Graph).Contract},
	{(*graph.Graph).NumVertices, func(d *graphedit.Graph, from, to int) {
		d.Keep(func(v int32) bool { return int(v) < from || int(v) >= to })
	}},
	{(*graph.Graph).NumEdges, (*graphedit.Graph).Delete},
	// The next two keep a graph simple or connected, for solvers that need that.
	{(*graph.Graph).NumEdges, func(d *graphedit.Graph, from, to int) { d.Contract(from, to); d.Simplify() }},
	{(*graph.Graph).NumEdges, func(d *graphedit.Graph, from, to int) { d.Delete(from, to); d.DropIsolated() }},
	reweigh(func(int64) int64 { return 1 }),
	// Halving all weights at once keeps their ties and their order.
	{func(g *graph.Graph) int { return min(len(g.Weights()), 1) }, func(d *graphedit.Graph, _, _ int) { d.Reweigh(0, len(d.Edges), halve) }},
	reweigh(halve),
	reweigh(round),
}

// reweigh returns the move that changes weights. No change makes a 0, which is a trait of
// its own, and none but that of 0 to 1 makes a weight larger, so shrinking comes to an end.
func reweigh(change func(int64) int64) move {
	count := func(g *graph.Graph) int { return len(g.Weights()) }
	return move{count, func(d *graphedit.Graph, from, to int) { d.Reweigh(from, to, change) }}
}

func halve(weight int64) int64 { return weight - weight/2 }

// round clears the lower half of the bits that are set, so that a weight which has to be
// large becomes a round one in a few steps.
func round(weight int64) int64 {
	for range bits.OnesCount64(uint64(weight)) / 2 {
		weight &= weight - 1
	}
	return weight
}

// Graph returns the smallest graph that it finds for which fails is true,
// starting from g, for which it must be. That is the last graph that fails
// accepted. Unless ctx ends first, the result is minimal: deleting any one
// vertex or edge, or contracting any one edge, makes fails false.
func Graph(ctx context.Context, g *graph.Graph, fails func(*graph.Graph) bool) (small *graph.Graph, minimal bool) {
	s := search{best: g, fails: fails, tried: map[uint64]bool{cases.Hash(0, g): true}}
	s.bisect(ctx)
	s.descend(ctx)
	for r := rand.New(rand.NewPCG(1, 1)); ctx.Err() == nil; s.descend(ctx) {
		if !s.perturb(ctx, r) {
			return s.best, true
		}
	}
	return s.best, false
}

// descend makes moves, on ever shorter runs, until none succeeds.
func (s *search) descend(ctx context.Context) {
	for run := (max(s.best.NumEdges(), s.best.NumVertices()) + 1) / 2; ctx.Err() == nil; run = (run + 1) / 2 {
		before := s.best
		for _, m := range moves {
			s.sweep(ctx, m, max(run, 1))
		}
		if run <= 1 && s.best == before {
			break
		}
	}
}

// perturb tries to get out of a small minimal graph by several changes at once, and
// under other numbers, on which a fault may depend.
func (s *search) perturb(ctx context.Context, r *rand.Rand) bool {
	// Beyond mostEdges, changes at random hardly ever keep a failure.
	const mostEdges, triesPerEdge, mostTries = 200, 20, 400
	m := s.best.NumEdges()
	if m < 2 || m > mostEdges {
		return false
	}
	for try := 0; try < min(triesPerEdge*m, mostTries) && ctx.Err() == nil; try++ {
		d := graphedit.Of(s.best)
		d.Shuffle(r)
		if try%2 == 0 {
			deleteMatching(d, 1+r.IntN(int(d.N)))
		} else {
			d.Contract(0, 1)
			d.DropLoops()
			d.Delete(0, min(r.IntN(3), len(d.Edges)))
		}
		if len(d.Edges) < m && s.accept(d) {
			return true
		}
	}
	return false
}

// deleteMatching deletes up to count edges that share no end. A fault that needs a
// cut just below every degree survives only if they all drop together.
func deleteMatching(d *graphedit.Graph, count int) {
	matched := make([]bool, d.N)
	d.DeleteFunc(func(u, v int32) bool {
		if count == 0 || matched[u] || matched[v] {
			return false
		}
		matched[u], matched[v] = true, true
		count--
		return true
	})
}

type search struct {
	best  *graph.Graph
	fails func(*graph.Graph) bool
	tried map[uint64]bool // different moves often give the same graph, and a test may be slow
}

// sweep tries m on each run of the given length, and keeps every success.
func (s *search) sweep(ctx context.Context, m move, run int) {
	for from := 0; from < m.count(s.best) && ctx.Err() == nil; {
		if !s.try(m, from, min(from+run, m.count(s.best))) {
			from += run
		}
	}
}

// bisect contracts ever smaller shares from the front. Where size alone makes a
// graph fail, as with a stack overflow, that gets near the limit in a few tests,
// while sweeps would try the same size over and over.
func (s *search) bisect(ctx context.Context) {
	const finest = 16
	for share := 2; share <= finest && ctx.Err() == nil; {
		run := s.best.NumEdges() / share
		if run == 0 || !s.try(moves[0], 0, run) {
			share *= 2
		}
	}
}

// try applies m to the best graph, and keeps the result if it fails.
func (s *search) try(m move, from, to int) bool {
	d := graphedit.Of(s.best)
	m.apply(d, from, to)
	return s.accept(d)
}

func (s *search) accept(d *graphedit.Graph) bool {
	g := d.Graph()
	if !s.isNew(g) || !s.fails(g) {
		return false
	}
	s.best = g
	return true
}

func (s *search) isNew(g *graph.Graph) bool {
	hash := cases.Hash(0, g)
	seen := s.tried[hash]
	s.tried[hash] = true
	return !seen
}
