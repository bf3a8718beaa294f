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

// The bits of the state of a vertex.
const (
	seen    = 1 << iota // it is in the queue
	done                // it is a root or has a row
	hasExit             // its exit is set
)

// A network is a graph without its loops, with a flow, and with the rows that
// made the flow. What a search reads for each arc, the state and the flow, has
// arrays of single bytes, which stay in the cache far longer than the arcs do.
type network struct {
	pool     *mem.Pool
	progress func(done, total int)
	steps    int64

	n     int32   // the number of vertices, hubs aside
	tails []int32 // by dart, before any split
	first []int32 // by vertex: where its arcs start
	arcs  []arc
	place []int32 // by dart: where its arc is; only kept for splits
	flow  []int8  // by edge: -1, 0 or 1, along its even dart
	state []uint8 // by vertex
	rows  rowList

	// The exit of a vertex is an arc that led towards a done vertex when it was
	// set. It is a hint, which may be out of date.
	exit  []arc
	queue []visit
	trail []step  // the long paths of the open row, each backwards
	spare []int32 // for repeat: the next arc to try at each step
	hubs  hubRule
}

// roomy returns n zero elements, with room for what splits may add.
func roomy[T any](w *network, n int) []T {
	s := mem.Take[T](w.pool, n+n/2)[:n]
	clear(s)
	return s
}

// count starts on the graph with the given tails, and finds its degrees.
func (w *network) count(tails []int32) {
	first := roomy[int32](w, int(w.n)+1)
	for d := 0; d+1 < len(tails); d += 2 {
		if u, v := tails[d], tails[d+1]; u != v {
			first[u+1]++
			first[v+1]++
		}
	}
	for v := range w.n {
		first[v+1] += first[v]
	}
	w.tails, w.first = tails, first
	w.steps += int64(len(tails)/2 + len(first))
}

// link lays out the arcs.
func (w *network) link(splits bool) {
	tails, size := w.tails, int(w.first[w.n])
	mem.Give(w.pool, w.arcs)
	arcs := mem.Take[arc](w.pool, size+size/2)[:size]
	if splits {
		w.place = roomy[int32](w, len(tails))
	}
	next := w.first // each entry moves up to the start of the next vertex
	for d := 0; d+1 < len(tails); d += 2 {
		u, v := tails[d], tails[d+1]
		if u == v {
			continue
		}
		p, q := next[u], next[v]
		next[u], next[v] = p+1, q+1
		arcs[p], arcs[q] = arc{v, graph.Dart(d)}, arc{u, graph.Dart(d + 1)}
		if splits {
			w.place[d], w.place[d+1] = p, q
		}
	}
	copy(w.first[1:], next)
	w.first[0], w.arcs = 0, arcs
	w.steps += int64(len(tails)/2 + len(next))
}

// clear starts a growth: there is no flow, no row and no done vertex.
func (w *network) clear(k int32) {
	const usualPath = 3 // darts; few graphs need more on average
	n := int(w.n)
	w.flow, w.state, w.exit = roomy[int8](w, len(w.tails)/2), roomy[uint8](w, n), roomy[arc](w, n)
	w.queue, w.rows = mem.TakeEmpty[visit](w.pool, n), w.newRows(k, usualPath)
	w.trail, w.spare = mem.TakeEmpty[step](w.pool, n), mem.TakeEmpty[int32](w.pool, n)
	w.steps += int64(len(w.flow) + n)
}

func (w *network) arcsOf(v int32) []arc { return w.arcs[w.first[v]:w.first[v+1]] }

func (w *network) degree(v int32) int32 { return w.first[v+1] - w.first[v] }

// lightest returns the first vertex of the least degree.
func (w *network) lightest() int32 {
	least := int32(0)
	for v := range w.n {
		w.steps++
		if w.degree(v) < w.degree(least) {
			least = v
		}
	}
	return least
}

// direction returns the flow on the edge of d when d is full.
func direction(d graph.Dart) int8 { return 1 - 2*int8(d&1) }

func (w *network) full(d graph.Dart) bool { return w.flow[d>>1] == direction(d) }

// push sends a unit of flow along d, as the next dart of the open row.
func (w *network) push(d graph.Dart) {
	w.flow[d>>1] += direction(d)
	w.rows.add(d)
}

// takeBack removes the flow of the open row.
func (w *network) takeBack() {
	for _, d := range w.rows.open() {
		w.steps++
		w.flow[d>>1] -= direction(d)
	}
}
