package weighted

import (
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// An adjacency lists the darts that enter each vertex, in the numbers of the graph. It leaves
// out loops and edges of weight 0.
type adjacency struct {
	*workspace
	g        *graph.Graph
	weights  []int64 // nil if each is 1
	directed bool
	reversed bool   // each arc is taken backwards
	infinite amount // the capacity of an infinite edge: one more than all finite weights together

	first    []int32 // by vertex: where its darts start
	entering []incoming
	before   []cell // scratch for couldGather
}

type incoming struct {
	tail   int32
	dart   graph.Dart
	weight word
}

func newAdjacency(space *workspace, g *graph.Graph, reversed bool) *adjacency {
	a := &adjacency{workspace: space, g: g, weights: g.Weights(), directed: g.Directed(), reversed: reversed}
	n, ends := g.NumVertices(), g.Ends()
	first, infinite := mem.TakeZeroed[int32](&a.pool, n+1), amount{Lo: 1}
	for d := 0; d < len(ends); d += 2 {
		u, v, weight := ends[d], ends[d+1], a.weight(graph.Dart(d))
		if weight != graph.Infinite {
			infinite = infinite.plus(amount{Lo: uint64(weight)})
		}
		if u != v && weight != 0 {
			first[u]++
			first[v]++
		}
	}
	for v := range n {
		first[v+1] += first[v]
	}
	entering := mem.Take[incoming](&a.pool, int(first[n])+1) // one more, for prefetch
	for d := len(ends) - 2; d >= 0; d -= 2 {                 // each first moves down from the end of its list
		u, v, weight := ends[d], ends[d+1], a.weight(graph.Dart(d))
		if u != v && weight != 0 {
			first[u]--
			first[v]--
			forth, back := &entering[first[v]], &entering[first[u]]
			forth.tail, forth.dart = u, graph.Dart(d)
			back.tail, back.dart = v, graph.Dart(d+1)
			forth.weight.set(uint64(weight))
			back.weight.set(uint64(weight))
		}
	}
	a.first, a.entering, a.infinite = first, entering, infinite
	a.steps += int64(len(ends) + n)
	return a
}

func (a *adjacency) into(v int32) []incoming { return a.entering[a.first[v]:a.first[v+1]] }

func (a *adjacency) weight(d graph.Dart) int64 {
	if a.weights == nil {
		return 1
	}
	return a.weights[d.Edge()]
}

// capacity returns how much the dart d may carry, whose edge has the given weight.
func (a *adjacency) capacity(d graph.Dart, weight int64) amount {
	switch {
	case a.directed && a.reversed != (d&1 == 1):
		return amount{}
	case weight == graph.Infinite:
		return a.infinite
	}
	return amount{Lo: uint64(weight)}
}

// inwards returns the capacity of a listed dart, and outwards that of its reverse.
func (a *adjacency) inwards(in *incoming) amount { return a.capacity(in.dart, int64(in.weight.get())) }

func (a *adjacency) outwards(in *incoming) amount {
	return a.capacity(in.dart.Reverse(), int64(in.weight.get()))
}

// batch is how many vertices of a queue are read ahead at once: about as many loads as a
// processor can wait for at the same time.
const batch = 16

// prefetch brings the lists of the next vertices of a queue into the cache, and returns how
// many. A search waits for one load after another, but this loop waits for all at once.
func (a *adjacency) prefetch(queue []int32) int {
	queue = queue[:min(len(queue), batch)]
	for _, v := range queue {
		a.unused += a.entering[a.first[v]].tail + a.entering[a.first[v+1]].tail
	}
	return len(queue)
}

// busiest returns the first vertex with the most edges.
func (a *adjacency) busiest() (best int32) {
	for v := range int32(a.g.NumVertices()) {
		if len(a.into(v)) > len(a.into(best)) {
			best = v
		}
	}
	return best
}

// cut returns a side, in increasing order, and the edges that leave it. The side is the given
// set if isSide says so, and otherwise all other vertices.
func (a *adjacency) cut(set []int32, isSide bool) (edges, side []int32) {
	inSet, ends := mem.TakeZeroed[bool](&a.pool, a.g.NumVertices()), a.g.Ends()
	for _, v := range set {
		inSet[v] = true
	}
	for v, in := range inSet {
		if in == isSide {
			side = append(side, int32(v))
		}
	}
	for d := 0; d < len(ends); d += 2 {
		first, second := inSet[ends[d]], inSet[ends[d+1]]
		if first != second && (first == isSide || !a.directed) {
			edges = append(edges, int32(d/2))
		}
	}
	a.steps += int64(len(inSet) + len(ends)/2)
	return edges, side
}
