package vertexcut

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// none stands for no vertex, no arc and no place in a list.
const none = -1

// batch is how many vertices of a queue are prefetched together: about as many reads as
// a processor can have under way. A search that waits for each list of arcs in turn
// takes twice as long on a large random graph. Go has no instruction for it, so the
// first arc of each list is read, and added to Solver.prefetched.
const batch = 16

// An adjacency is one connected component of a graph, without its loops and parallel
// edges. Each vertex has an arc to itself, and then one to each neighbour.
//
// The vertices are renumbered in breadth-first order. Searches come back to each
// many times, and in the order of the input they would wait for memory every time.
type adjacency struct {
	*Solver // for its pool and its steps

	n      int32
	first  []int32      // by vertex, and one more: where its arcs start
	heads  []int32      // by arc
	darts  []graph.Dart // by arc: its number in a certificate
	input  []int32      // by vertex: its number in the graph
	number []int32      // by vertex of the graph: its number here plus one, or 0
}

// An inputArc is a dart of the graph with its head.
type inputArc struct {
	head int32
	dart graph.Dart
}

// newAdjacency returns the component of start, which becomes vertex 0, in the graph
// with n vertices and the given tails of darts.
func (s *Solver) newAdjacency(n int, tails []int32, start int32) *adjacency {
	a := &adjacency{
		Solver: s,
		first:  append(mem.TakeEmpty[int32](&s.pool, n+1), 0),
		heads:  mem.TakeEmpty[int32](&s.pool, n+len(tails)),
		darts:  mem.TakeEmpty[graph.Dart](&s.pool, n+len(tails)),
		input:  mem.TakeEmpty[int32](&s.pool, n),
		number: mem.TakeZeroed[int32](&s.pool, n),
	}
	inputFirst, inputArcs := s.sortByTail(n, tails)
	lastTail := mem.TakeZeroed[int32](&s.pool, n) // by vertex of the graph: one more than the tail of the latest arc to it
	hubDegree := int(math.Sqrt(float64(len(tails))))
	random := rand.New(rand.NewPCG(1, 1))

	a.discover(start)
	prefetchedTo, seed := 0, 0
	for v := 0; v != len(a.input); v++ { // the queue, which grows
		if v == prefetchedTo {
			prefetchedTo = min(v+batch, len(a.input))
			for _, u := range a.input[v:prefetchedTo] {
				s.prefetched += inputArcs[inputFirst[u]].head
			}
		}
		u := a.input[v]
		arcs := inputArcs[inputFirst[u]:inputFirst[u+1]]
		if len(arcs) >= shuffleFrom {
			random.Shuffle(len(arcs), func(i, j int) { arcs[i], arcs[j] = arcs[j], arcs[i] })
		}
		a.addVertex(inputArc{u, graph.Dart(len(tails)) + graph.Dart(u)}, arcs, lastTail)

		// The neighbours of a hub have nothing else in common. So the search does not go
		// through one, but starts again from an arc that it has passed over when it must.
		if len(arcs) < hubDegree {
			for _, arc := range arcs {
				a.discover(arc.head)
			}
		}
		for ; v+1 == len(a.input) && v+1 < n && seed < len(a.heads); seed++ {
			a.discover(a.heads[seed])
		}
	}
	for arc, u := range a.heads {
		a.heads[arc] = a.number[u] - 1
	}
	a.n = int32(len(a.input))
	s.steps += int64(seed + 2*len(a.heads))
	mem.Give(&s.pool, inputFirst, lastTail)
	mem.Give(&s.pool, inputArcs)
	return a
}

// discover gives a vertex of the graph the next number, unless it has one.
func (a *adjacency) discover(u int32) {
	if a.number[u] == 0 {
		a.input = append(a.input, u)
		a.number[u] = int32(len(a.input))
	}
}

// addVertex appends the loop of the next vertex and the first of its arcs to each
// neighbour, with their heads still by their numbers in the graph.
func (a *adjacency) addVertex(loop inputArc, arcs []inputArc, lastTail []int32) {
	tail := int32(len(a.first))
	heads, darts := a.heads, a.darts
	heads, darts = append(heads, loop.head), append(darts, loop.dart)
	lastTail[loop.head] = tail
	for _, arc := range arcs {
		if lastTail[arc.head] != tail {
			lastTail[arc.head] = tail
			heads, darts = append(heads, arc.head), append(darts, arc.dart)
		}
	}
	a.heads, a.darts, a.first = heads, darts, append(a.first, int32(len(heads)))
	a.steps += int64(len(arcs))
}

// shuffleFrom is the number of arcs from which those of a vertex are put in random
// order. Searches take the first free neighbour that they see. If all long lists had
// the same order, as in a sorted file, each search would have to pass all that the
// others have taken. A short list is soon read in any order.
const shuffleFrom = 64

// sortByTail returns the darts that leave vertex v as arcs[first[v]:first[v+1]].
func (s *Solver) sortByTail(n int, tails []int32) (first []int32, arcs []inputArc) {
	first = mem.TakeZeroed[int32](&s.pool, n+2)
	for _, v := range tails {
		first[v+2]++
	}
	for v := range n {
		first[v+2] += first[v+1]
	}
	arcs = mem.Take[inputArc](&s.pool, len(tails)+1) // one more, to be read for a vertex that has none
	for d, v := range tails {                        // first[v+1] moves from the start of v to its end
		arcs[first[v+1]] = inputArc{tails[d^1], graph.Dart(d)}
		first[v+1]++
	}
	s.steps += int64(n + len(tails))
	return first, arcs
}

// around returns v and its neighbours, and counts a step for each.
func (a *adjacency) around(v int32) []int32 {
	heads := a.heads[a.first[v]:a.first[v+1]]
	a.steps += int64(len(heads))
	return heads
}

// degree returns the number of neighbours of v.
func (a *adjacency) degree(v int32) int32 { return a.first[v+1] - a.first[v] - 1 }

// vertices returns all vertices, in order.
func (a *adjacency) vertices() []int32 {
	all := mem.Take[int32](&a.pool, int(a.n))
	for v := range a.n {
		all[v] = v
	}
	a.steps += int64(a.n)
	return all
}

// extremes returns a vertex of the least degree, and one of the greatest.
func (a *adjacency) extremes() (least, greatest int32) {
	for v := range a.n {
		if a.degree(v) < a.degree(least) {
			least = v
		}
		if a.degree(v) > a.degree(greatest) {
			greatest = v
		}
	}
	a.steps += int64(a.n)
	return least, greatest
}

// inGraph returns the numbers that some vertices have in the graph.
func (a *adjacency) inGraph(vertices []int32) []int32 {
	numbers := slices.Clone(vertices)
	for i, v := range vertices {
		numbers[i] = a.input[v]
	}
	return numbers
}

// split returns the vertices of a side, their other neighbours, and the rest of the
// graph, each by their numbers in the graph and in increasing order.
func (a *adjacency) split(side []int32) (inside, separator, rest []int32) {
	const inRest, inSeparator, inSide = 0, 1, 2
	part := mem.TakeZeroed[uint8](&a.pool, len(a.number))
	for _, v := range side {
		for _, w := range a.around(v) {
			part[a.input[w]] = inSeparator
		}
	}
	for _, v := range side {
		part[a.input[v]] = inSide
	}
	var parts [3][]int32
	for v, p := range part {
		parts[p] = append(parts[p], int32(v))
	}
	a.steps += int64(len(part))
	return parts[inSide], parts[inSeparator], parts[inRest]
}
