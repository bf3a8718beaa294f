// Package overlap finds a spanning subgraph of the overlap graph of a set of
// intervals in linear time (the paper's first appendix, after Olariu and
// Zomaya).
//
// Closed intervals [a, b] and [c, d] overlap if a <= c <= b <= d, or the other
// way round. So they overlap if they cross or share an end, and not if one lies
// strictly inside the other. The overlap graph can have quadratically many
// edges, but joining each interval to its nearest overlapping neighbour on the
// right, and on the left, leaves the connected components as they are. Each of
// the two takes one sweep with a stack, after bucket sorts.
package overlap

import (
	"iter"
	"slices"

	"github.com/tricert/tricert/internal/base/mem"
)

// An Interval belongs to an owner. The intervals of one owner count as one
// node of the overlap graph.
type Interval struct{ Left, Right, Owner int32 }

// A Graph is a subgraph of the overlap graph with the same connected
// components.
type Graph struct {
	Steps int64
	first []int32 // by owner: the head of its list of arcs
	arcs  []arc   // arc 0 is unused, and ends a list
}

type arc struct{ to, next int32 }

// Build computes the graph on the owners 0 to owners-1, in time linear in the
// number of intervals, the number of owners and the distance from the least
// end to the greatest. It uses up intervals, and gives their memory to pool.
func (g *Graph) Build(pool *mem.Pool, intervals []Interval, owners int) {
	byLeft, byRight := intervals, mem.Take[Interval](pool, len(intervals))
	g.Steps = sort(pool, byLeft, byRight)
	g.first, g.arcs = mem.TakeZeroed[int32](pool, owners), mem.Take[arc](pool, 1+4*len(intervals))[:1]
	g.joinRightNeighbours(byLeft)
	mem.Give(pool, byLeft)
	pool.Trim() // the arcs go on growing
	g.joinLeftNeighbours(byRight)
	mem.Give(pool, byRight)
	g.arcs = slices.Clip(g.arcs) // the rest has no pages to pass on
}

// Neighbours yields the owners joined to one owner, perhaps with repeats.
func (g *Graph) Neighbours(owner int32) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for a := g.first[owner]; a != 0 && yield(g.arcs[a].to); {
			a = g.arcs[a].next
		}
	}
}

// Release gives the memory of g back to its pool.
func (g *Graph) Release(pool *mem.Pool) {
	mem.Give(pool, g.first)
	mem.Give(pool, g.arcs)
}

// joinRightNeighbours takes the intervals in descending order of (Left, Right).
// The stack holds those seen so far that no later one reaches beyond. Its top,
// once the current interval has removed what it reaches beyond, is the one that
// starts soonest among all that end no earlier. The stack is sorted[top:]: it
// grows over the intervals that have been taken.
func (g *Graph) joinRightNeighbours(sorted []Interval) {
	top, pops := len(sorted), 0
	for _, iv := range slices.Backward(sorted) {
		for ; top < len(sorted) && iv.Right > sorted[top].Right; pops++ {
			top++
		}
		if top < len(sorted) && iv.Right >= sorted[top].Left {
			g.join(iv.Owner, sorted[top].Owner)
		}
		top--
		sorted[top] = iv
	}
	g.Steps += int64(len(sorted) + pops)
}

// joinLeftNeighbours is the mirror image, in ascending order of (Right, Left).
func (g *Graph) joinLeftNeighbours(sorted []Interval) {
	top, pops := -1, 0
	for _, iv := range sorted {
		for ; top >= 0 && iv.Left < sorted[top].Left; pops++ {
			top--
		}
		if top >= 0 && iv.Left <= sorted[top].Right {
			g.join(iv.Owner, sorted[top].Owner)
		}
		top++
		sorted[top] = iv
	}
	g.Steps += int64(len(sorted) + pops)
}

// join adds an edge, unless it is a loop or the latest edge of a. The second
// sweep finds many edges of the first again.
func (g *Graph) join(a, b int32) {
	if latest := g.first[a]; a != b && (latest == 0 || g.arcs[latest].to != b) {
		g.arcs = append(g.arcs, arc{b, latest}, arc{a, g.first[b]})
		g.first[a], g.first[b] = int32(len(g.arcs)-2), int32(len(g.arcs)-1)
	}
}
