package anyk

import (
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// none stands for no vertex, and for no place in a list.
const none = -1

// An arc is a dart with its head.
type arc struct {
	head int32
	dart graph.Dart
}

// The bits of the state of a vertex. A done vertex has no exit. So the state 0 means that
// a vertex is not in the queue, is not done and has no exit.
const (
	seen    = 1 << iota // it is in the queue
	done                // it is a root or has a row
	hasExit             // its exit is set
)

// A network is a graph without its loops, with a flow, and with the rows that
// made the flow. What a search reads for each arc, the state and the flow, has
// arrays of single bytes, which stay in the cache far longer than the arcs do.
//
// Between two rows the flow is conserved at every vertex that is not done. Splits add
// hubs, which are numbered from n on, and edges; the arrays below grow with them.
type network struct {
	pool          *mem.Pool
	progress      func(done, total int)
	steps         int64
	numberedEdges int64 // those of the input, loops too, and those that splits have added
	maxDarts      int   // the limit on darts: in the rows, and in the graph after all splits
	tooLarge      bool  // that limit was exceeded, so the call gives no certificate

	n     int32   // the number of vertices, hubs aside
	tails []int32 // by dart, before any split, and without the spare edges of bundles
	first []int32 // by vertex v: its arcs are arcs[first[v]:first[v+1]]
	arcs  []arc
	place []int32 // by dart: its index in arcs; nil unless the graph may be split
	flow  []int8  // by edge: -1, 0 or 1, along its even dart
	state []uint8 // by vertex
	rows  rowList

	// The exit of a vertex is an arc that led towards a done vertex when it was
	// set. It may be saturated by now, but it is always an arc of that vertex.
	exit            []arc
	wideSearchSteps int64 // what wide searches took since the exits were renewed; see wideSearch

	queue     []visit   // the vertices that are seen; entry 0 is the vertex of the open row
	longPaths []pathArc // the open row's paths of longPath darts or more, each from end to start
	leaving   []int32   // memory for leavingArcs
	hubs      hubRule

	bundleOf []int32 // by edge: the number of its bundle; nil if all edges are single
	bundles  []bundle

	labels    []label   // by vertex, for the current phase
	lastArcs  []pathArc // the arcs with which the paths of the current phase can end
	phaseCost int64     // the steps for each path in the latest phase, lowered since; see phaseRetry
}

// growable returns n zero elements, with room for half as many again. That is for
// what splits add, which seldom is more; room that stays unused costs no memory.
func growable[T any](w *network, n int) []T {
	s := mem.Take[T](w.pool, n+n/2)[:n]
	clear(s)
	return s
}

// countArcs makes w the graph with the given tails. It fills in w.first, which gives the
// degrees, and leaves the arcs to [network.link].
func (w *network) countArcs(tails []int32) {
	first := growable[int32](w, int(w.n)+1)
	for d := 0; d+1 < len(tails); d += 2 {
		if u, v := tails[d], tails[d+1]; u != v {
			first[u+1]++
			first[v+1]++
		}
	}
	for v := range w.n {
		first[v+1] += first[v]
	}
	w.tails = tails
	w.first = first
	w.steps += int64(len(tails)/2 + len(first))
}

// link lays out the adjacency lists, and fills in w.place unless that is nil.
func (w *network) link() {
	tails := w.tails
	size := int(w.first[w.n])
	mem.Give(w.pool, w.arcs)
	arcs := mem.Take[arc](w.pool, size+size/2)[:size] // as in growable, but not cleared
	next := w.first                                   // by vertex: its first free place
	for d := 0; d+1 < len(tails); d += 2 {
		u, v := tails[d], tails[d+1]
		if u == v {
			continue
		}
		p, q := next[u], next[v]
		next[u], next[v] = p+1, q+1
		arcs[p] = arc{v, graph.Dart(d)}
		arcs[q] = arc{u, graph.Dart(d + 1)}
		if w.place != nil {
			w.place[d], w.place[d+1] = p, q
		}
	}
	// Each entry has moved up to the start of the next vertex.
	copy(w.first[1:], next)
	w.first[0] = 0
	w.arcs = arcs
	w.steps += int64(len(tails)/2 + len(next))
}

// reset sets up the state before the first row: no flow and no done vertex.
func (w *network) reset(k int32) {
	const usualPath = 3 // darts; few graphs need more on average
	n := int(w.n)
	w.flow = growable[int8](w, w.edgeCount())
	w.state = growable[uint8](w, n)
	w.exit = growable[arc](w, n)
	w.queue = mem.TakeEmpty[visit](w.pool, n)
	w.rows = w.newRows(k, usualPath)
	w.longPaths = mem.TakeEmpty[pathArc](w.pool, n)
	w.steps += int64(len(w.flow) + n)
}

func (w *network) arcsOf(v int32) []arc { return w.arcs[w.first[v]:w.first[v+1]] }

// edgeCount returns the number of edges before any split, the spare ones included.
func (w *network) edgeCount() int { return max(len(w.tails)/2, len(w.bundleOf)) }

// arcCount returns the number of arcs of v. That is its degree without loops, until
// [network.renumber] bundles the parallel edges.
func (w *network) arcCount(v int32) int32 { return w.first[v+1] - w.first[v] }

func (w *network) isHub(v int32) bool { return v >= w.n }

func (w *network) isSeen(v int32) bool { return w.state[v]&seen != 0 }

func (w *network) isDone(v int32) bool { return w.state[v]&done != 0 }

// lightest returns the first vertex of the least degree.
func (w *network) lightest() int32 {
	least := int32(0)
	for v := range w.n {
		w.steps++
		if w.arcCount(v) < w.arcCount(least) {
			least = v
		}
	}
	return least
}

// direction returns the flow on the edge of d when d is saturated: 1 for an even
// dart, and -1 for an odd one.
func direction(d graph.Dart) int8 { return 1 - 2*int8(d&1) }

// saturated reports whether d has no residual capacity.
func (w *network) saturated(d graph.Dart) bool { return w.flow[d>>1] == direction(d) }

// push sends a unit of flow along the arc with the dart d, and adds the dart that
// carries it to the open row.
func (w *network) push(d graph.Dart) {
	if w.bundleOf != nil {
		d = w.assign(d)
	}
	w.flow[d>>1] += direction(d)
	w.rows.add(d)
}

// undoFlow removes the flow of the open row, but leaves its darts in the list.
func (w *network) undoFlow() {
	for _, d := range w.rows.openRow() {
		w.steps++
		w.flow[d>>1] -= direction(d)
		if w.bundleOf != nil {
			w.unassign(d)
		}
	}
}
