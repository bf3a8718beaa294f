package weighted

import (
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// A flow is a network whose preflow is final. In place of its residual capacity, each arc
// holds what it carries, so an open arc is one that carries something.
type flow struct {
	*network
	current []int32 // by vertex: the arcs before this one are dealt with
}

func flowOf(w *network, given *adjacency) flow {
	f := flow{w, mem.Take[int32](&w.pool, int(w.n))}
	for v := range w.n {
		first, end := w.span(v)
		for p := first; p < end; p++ {
			a, carried := &w.arcs[p], amount{}
			capacity := given.capacity(w.darts[p], given.weight(w.darts[p]))
			if a.residual().less(capacity) && !w.isSource[v] {
				carried = capacity.minus(a.residual())
			}
			a.setResidual(carried)
		}
	}
	w.steps += int64(len(w.first) + len(w.arcs))
	return f
}

// cancelCycles takes away all flow that runs in a circle, by a depth-first search against the
// flow. It returns the vertices in an order in which flow only runs from earlier to later.
//
// To break a cycle costs its length and empties at least one arc, so this takes O(nm) at worst.
func (f flow) cancelCycles() (order []int32) {
	const unseen, finished = 0, -1
	copy(f.current, f.first)
	depth := mem.TakeZeroed[int32](&f.pool, int(f.n)) // by vertex on the path: its place, from 1
	order = mem.TakeEmpty[int32](&f.pool, int(f.n))
	path := mem.TakeEmpty[int32](&f.pool, int(f.n)) // each gets flow from the next, by its current arc
	descend := func(v int32) {
		path = append(path, v)
		depth[v] = int32(len(path))
	}
	// Breaking a cycle makes vertices unseen again, but never a root, and the earlier ones are finished.
	for root := range f.n {
		if depth[root] == unseen {
			descend(root)
		}
		for len(path) > 0 {
			f.steps++
			v := path[len(path)-1]
			if f.current[v] == f.first[v+1] {
				depth[v], order, path = finished, append(order, v), path[:len(path)-1]
				continue
			}
			switch a := &f.arcs[f.current[v]]; {
			case !a.isOpen() || depth[a.tail] == finished:
				f.current[v]++
			case depth[a.tail] == unseen:
				descend(a.tail)
			default:
				start := int(depth[a.tail]) - 1
				broken := start + f.cancel(path[start:]) + 1
				for _, u := range path[broken:] {
					depth[u] = unseen
				}
				path = path[:broken]
			}
		}
	}
	return order
}

// cancel lowers the flow along the current arcs of a cycle until one carries nothing, and
// returns the place of the first such.
func (f flow) cancel(cycle []int32) (emptied int) {
	least := unlimited
	for i, v := range cycle {
		if carried := f.arcs[f.current[v]].residual(); carried.less(least) {
			least, emptied = carried, i
		}
	}
	for _, v := range cycle {
		a := &f.arcs[f.current[v]]
		a.setResidual(a.residual().minus(least))
	}
	f.steps += 2 * int64(len(cycle))
	return emptied
}

// returnExcess sends all excess back the way it came. The vertices take their turns against
// the order of the flow, so none gets any back after its own.
func (f flow) returnExcess(order []int32) {
	for _, v := range slices.Backward(order) {
		excess := f.excess[v].get()
		for p := f.first[v]; !excess.isZero() && !f.isSource[v]; p++ {
			f.steps++
			a := &f.arcs[p]
			returned := lesser(excess, a.residual())
			a.setResidual(a.residual().minus(returned))
			f.setExcess(a.tail, f.excess[a.tail].get().plus(returned))
			excess = excess.minus(returned)
		}
	}
}

// byEdge lists the darts that carry flow, in the order of their edges, and their amounts.
func (f flow) byEdge(edges int) (darts []graph.Dart, amounts []cert.Amount) {
	carrier := mem.TakeZeroed[int32](&f.pool, edges) // by edge: the arc, counted from 1
	count := 0
	for p := range f.arcs {
		if f.arcs[p].isOpen() {
			carrier[f.darts[p].Edge()] = int32(p + 1)
			count++
		}
	}
	darts, amounts = mem.Make[graph.Dart](count)[:0], mem.Make[cert.Amount](count)[:0]
	for _, p := range carrier {
		if p > 0 {
			darts = append(darts, f.darts[p-1])
			amounts = append(amounts, cert.Amount(f.arcs[p-1].residual()))
		}
	}
	f.steps += int64(len(f.arcs) + len(carrier))
	return darts, amounts
}

// routes takes a flow of units apart into paths. It follows each back from its sink, which
// can only end at a source.
func (f flow) routes(sinks []int32) (routes cert.Paths) {
	// take returns an arc that carries a unit into v and is on no route yet, or none.
	take := func(v int32) int32 {
		for f.current[v] > f.first[v] { // cancelCycles left it at the end
			f.steps++
			f.current[v]--
			if f.arcs[f.current[v]].isOpen() {
				return f.current[v]
			}
		}
		return none
	}
	var route []graph.Dart
	for _, sink := range sinks {
		for last := take(sink); last != none; last = take(sink) {
			route = route[:0]
			for p := last; p != none; p = take(f.arcs[p].tail) {
				route = append(route, f.darts[p])
			}
			slices.Reverse(route)
			routes.Append(route...)
		}
	}
	return routes
}
