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

import "github.com/tricert/tricert/internal/base/mem"

// An Interval belongs to an owner. The intervals of one owner count as one
// node of the overlap graph.
type Interval struct{ Left, Right, Owner int32 }

// A Graph is a subgraph of the overlap graph with the same connected
// components.
type Graph struct {
	Steps      int64
	first      []int32 // the neighbours of owner i are neighbours[first[i]:first[i+1]]
	neighbours []int32
	edges      [][2]int32
}

// Build computes the graph on the owners 0 to owners-1, in time linear in the
// number of intervals, the number of owners and the distance from the least
// end to the greatest. It overwrites intervals.
func (g *Graph) Build(pool *mem.Pool, intervals []Interval, owners int) {
	*g = Graph{edges: mem.TakeEmpty[[2]int32](pool, 2*len(intervals))}
	if len(intervals) > 1 {
		b, spare := newBuckets(pool, intervals), mem.Take[Interval](pool, len(intervals))
		// Each sort is stable, so it breaks ties by the sort before it. The
		// array that a sort has emptied is the stack of the sweep after it.
		b.sortByRight(spare, intervals)
		b.sortByLeft(intervals, spare)
		g.joinRightNeighbours(intervals, spare[:0])
		b.sortByRight(spare, intervals)
		g.joinLeftNeighbours(spare, intervals[:0])
		g.Steps += b.steps
		mem.Give(pool, b.next)
		mem.Give(pool, spare)
	}
	g.index(pool, owners)
}

// Neighbours returns the owners joined to one owner, perhaps with repeats.
func (g *Graph) Neighbours(owner int32) []int32 {
	return g.neighbours[g.first[owner]:g.first[owner+1]]
}

// Release gives the memory of g back to its pool.
func (g *Graph) Release(pool *mem.Pool) { mem.Give(pool, g.first, g.neighbours) }

// joinRightNeighbours takes the intervals in descending order of (Left, Right).
// The stack holds those seen so far that no later one reaches beyond. Its top,
// once the current interval has removed what it reaches beyond, is the one that
// starts soonest among all that end no earlier.
func (g *Graph) joinRightNeighbours(sorted, stack []Interval) {
	for i := len(sorted) - 1; i >= 0; i-- {
		iv := sorted[i]
		for len(stack) > 0 && iv.Right > stack[len(stack)-1].Right {
			stack = stack[:len(stack)-1]
			g.Steps++
		}
		if len(stack) > 0 && iv.Right >= stack[len(stack)-1].Left {
			g.join(iv.Owner, stack[len(stack)-1].Owner)
		}
		stack = append(stack, iv)
	}
	g.Steps += int64(len(sorted))
}

// joinLeftNeighbours is the mirror image, in ascending order of (Right, Left).
func (g *Graph) joinLeftNeighbours(sorted, stack []Interval) {
	for _, iv := range sorted {
		for len(stack) > 0 && iv.Left < stack[len(stack)-1].Left {
			stack = stack[:len(stack)-1]
			g.Steps++
		}
		if len(stack) > 0 && iv.Left <= stack[len(stack)-1].Right {
			g.join(iv.Owner, stack[len(stack)-1].Owner)
		}
		stack = append(stack, iv)
	}
	g.Steps += int64(len(sorted))
}

func (g *Graph) join(a, b int32) {
	if a != b {
		g.edges = append(g.edges, [2]int32{a, b})
	}
}

// index turns the list of edges into adjacency lists.
func (g *Graph) index(pool *mem.Pool, owners int) {
	g.first, g.neighbours = mem.TakeZeroed[int32](pool, owners+1), mem.Take[int32](pool, 2*len(g.edges))
	first := g.first
	for _, e := range g.edges {
		first[e[0]]++
		first[e[1]]++
	}
	for i := range owners {
		first[i+1] += first[i]
	}
	for _, e := range g.edges {
		first[e[0]]--
		g.neighbours[first[e[0]]] = e[1]
		first[e[1]]--
		g.neighbours[first[e[1]]] = e[0]
	}
	g.Steps += int64(owners + 2*len(g.edges))
	mem.Give(pool, g.edges)
}
