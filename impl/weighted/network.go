package weighted

import (
	"slices"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// none stands for no vertex, and for no place in a list.
const none = -1

// A network is the residual network of a preflow, on all or some of the vertices of a graph.
//
// They are numbered anew, in breadth-first order. Searches come back to each vertex many
// times, and in the order of the input they would wait for memory every time.
type network struct {
	*workspace
	n        int32
	first    []int32      // by vertex: where its arcs start
	arcs     []arc        // in the order of their heads
	darts    []graph.Dart // by arc
	original []int32      // by vertex: its number in the graph
	number   []int32      // by vertex of the graph: its number here, or leftOut

	// By vertex. What is read for each arc is kept small, so that it stays in the cache.
	excess   []cell
	state    []state
	isSource []bool

	// While recording is set, each push adds its arc to pushes. Whoever has set it turns these
	// into darts in place.
	recording bool
	pushes    []graph.Dart
}

type state struct {
	hasExcess bool
	mark      uint8 // one more than the rank with which the last search reached the vertex, or 0
}

// The values in number that are no vertex.
const (
	unnumbered = -1
	leftOut    = -2
)

// An arc is listed at its head, since searches run backwards from a sink.
type arc struct {
	low         word // the residual capacity, in 96 bits
	high        uint32
	tail        int32
	reverse     int32
	reverseOpen bool // the reverse has residual capacity; this saves looking at it
}

func (a *arc) residual() amount { return amount{Hi: uint64(a.high), Lo: a.low.get()} }

func (a *arc) setResidual(r amount) {
	a.high = uint32(r.Hi)
	a.low.set(r.Lo)
}

func (a *arc) isOpen() bool { return a.low.get()|uint64(a.high) != 0 }

// newNetwork returns the network without any flow on all vertices but those in without. The
// numbering begins with starts. It uses up the lists of a.
func newNetwork(a *adjacency, starts, without []int32) *network {
	all := a.g.NumVertices()
	w := &network{workspace: a.workspace, n: int32(all - len(without))}
	w.number = mem.Take[int32](&w.pool, all)
	for v := range w.number {
		w.number[v] = unnumbered
	}
	mostArcs := len(a.entering)
	for _, v := range without {
		w.number[v] = leftOut
		mostArcs -= len(a.into(v))
	}
	w.layOut(a, starts, mostArcs)
	mem.Give(&w.pool, a.first)
	mem.Give(&w.pool, a.entering)

	place := mem.Take[int32](&w.pool, len(a.g.Ends())) // by dart
	for p, d := range w.darts {
		place[d] = int32(p)
	}
	for p, d := range w.darts {
		w.arcs[p].reverse = place[d.Reverse()]
	}
	mem.Give(&w.pool, place)
	w.excess = mem.TakeZeroed[cell](&w.pool, int(w.n))
	w.state, w.isSource = mem.TakeZeroed[state](&w.pool, int(w.n)), mem.TakeZeroed[bool](&w.pool, int(w.n))
	w.steps += int64(all + len(w.arcs))
	return w
}

// layOut numbers the vertices by a breadth-first search, and copies their arcs as it goes. Those
// from earlier vertices go to the front of each list, so that pushes try first to get nearer to starts.
func (w *network) layOut(a *adjacency, starts []int32, mostArcs int) {
	w.first = mem.TakeZeroed[int32](&w.pool, int(w.n)+1)
	w.arcs, w.darts = mem.Take[arc](&w.pool, mostArcs), mem.Take[graph.Dart](&w.pool, mostArcs)
	queue, number := append(mem.TakeEmpty[int32](&w.pool, int(w.n)), starts...), w.number
	for v, old := range starts {
		number[old] = int32(v)
	}
	var p, unseen int32
	for v, prefetched := 0, 0; v < int(w.n); v++ {
		for ; v == len(queue); unseen++ { // the search goes on in another component
			if number[unseen] == unnumbered {
				number[unseen], queue = int32(v), append(queue, unseen)
			}
		}
		if v == prefetched {
			prefetched += a.prefetch(queue[v:])
		}
		list, front := a.into(queue[v]), p
		for i := range list {
			in := &list[i]
			switch number[in.tail] {
			case leftOut:
				continue
			case unnumbered:
				number[in.tail], queue = int32(len(queue)), append(queue, in.tail)
			}
			place := p
			if number[in.tail] < int32(v) {
				w.arcs[p], w.darts[p] = w.arcs[front], w.darts[front]
				place = front
				front++
			}
			copied := &w.arcs[place]
			copied.setResidual(a.inwards(in))
			copied.tail, copied.reverseOpen = number[in.tail], !a.outwards(in).isZero()
			w.darts[place] = in.dart
			p++
		}
		w.first[v+1] = p
	}
	w.arcs, w.darts, w.original = w.arcs[:p], w.darts[:p], queue
	w.steps += int64(mostArcs)
}

// span returns the range of the arcs that enter v.
func (w *network) span(v int32) (first, end int32) { return w.first[v], w.first[v+1] }

func (w *network) arcsInto(v int32) []arc { return w.arcs[w.first[v]:w.first[v+1]] }

func (w *network) setExcess(v int32, excess amount) {
	w.excess[v].set(excess)
	w.state[v].hasExcess = !excess.isZero()
}

// push pushes along arc p, and reports whether anything moved.
func (w *network) push(p int32) bool {
	a := &w.arcs[p]
	if !w.state[a.tail].hasExcess || !a.isOpen() {
		return false
	}
	moved, reverse := lesser(a.residual(), w.excess[a.tail].get()), &w.arcs[a.reverse]
	a.setResidual(a.residual().minus(moved))
	reverse.setResidual(reverse.residual().plus(moved))
	a.reverseOpen, reverse.reverseOpen = true, a.isOpen()
	w.setExcess(a.tail, w.excess[a.tail].get().minus(moved))
	w.setExcess(reverse.tail, w.excess[reverse.tail].get().plus(moved))
	if w.recording {
		w.record(p)
	}
	return true
}

func (w *network) record(p int32) {
	if old := w.pushes; len(old) == cap(old) {
		// Unlike append, this copies seldom and gives the old memory back at once. Room that is
		// never used costs none.
		w.pushes = mem.Make[graph.Dart](3*len(old) + len(w.arcs)/2)[:len(old)]
		copy(w.pushes, old)
		mem.Release(&old)
	}
	w.pushes = append(w.pushes, graph.Dart(p))
}

// makeSource fills the arcs from v to all vertices but sources. No search can reach v after
// that, so nothing is pushed into it, and the arcs that enter it are not kept up to date.
func (w *network) makeSource(v int32) {
	w.isSource[v] = true
	arcs := w.arcsInto(v)
	for i := range arcs {
		if u := arcs[i].tail; !w.isSource[u] {
			out := &w.arcs[arcs[i].reverse]
			w.setExcess(u, w.excess[u].get().plus(out.residual()))
			out.setResidual(amount{})
		}
	}
	w.steps += int64(1 + len(arcs))
}

// takeExcess takes as much as it can from the given vertices, up to limit, and returns that.
func (w *network) takeExcess(vertices []int32, limit amount) (total amount) {
	for _, v := range vertices {
		taken := lesser(w.excess[v].get(), limit.minus(total))
		w.setExcess(v, w.excess[v].get().minus(taken))
		total = total.plus(taken)
	}
	return total
}

// translated returns the vertices as table numbers them, which is w.number or w.original.
func translated(vertices, table []int32) []int32 {
	vertices = slices.Clone(vertices)
	for i, v := range vertices {
		vertices[i] = table[v]
	}
	return vertices
}
