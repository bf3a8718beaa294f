package anyk

import "slices"

// A visit is an entry of the queue: the arc by which a search reached a vertex.
// The entries form a tree, whose root is entry 0.
type visit struct {
	arc
	parent int32 // the entry of the arc's tail
}

// A pathArc is a vertex of a path, with the arc back to the vertex before it.
type pathArc struct {
	vertex int32
	back   arc
}

// send opens the row of v with as many augmenting paths as there are, up to k,
// and returns their number. If it is less than k, the queue holds v's side of a
// cut that the paths saturate.
//
// Each arc of v gets a search of its own, so that a path to a near vertex does
// not pay for a look round all the others. What a failed search saw stays in the
// queue, and later ones pass over it: no residual arc leaves that set, so no path
// enters it, and so that stays true. No path comes back to v either, so one pass
// over its arcs is enough.
func (w *network) send(v, k int32) (paths int32) {
	w.queue = append(w.queue[:0], visit{arc{head: v}, none})
	w.state[v] |= seen
	w.longPaths = w.longPaths[:0]
	arcs := w.arcsOf(v)
	for _, a := range arcs {
		w.steps++
		for w.endsPath(a) { // again for a bundle, or if it has only cancelled flow
			w.push(a.dart)
			paths++
			if paths == k {
				return k
			}
		}
	}
	for _, a := range arcs {
		w.steps++
		for !w.isSeen(a.head) && !w.saturated(a.dart) {
			paths += w.sendAlong(a, k-paths)
			if paths == k {
				return k
			}
		}
	}
	return paths
}

// endsPath reports whether a is a residual arc to a done vertex.
func (w *network) endsPath(a arc) bool { return w.isDone(a.head) && !w.saturated(a.dart) }

// sendAlong looks for a path that starts with a, and pushes flow along it. If that
// was costly, it goes on by phases. It returns the number of paths, which is at most limit.
func (w *network) sendAlong(a arc, limit int32) (paths int32) {
	if w.state[a.head]&hasExit != 0 && w.endsPath(w.exit[a.head]) { // most paths, in a dense graph
		w.steps++
		w.push(a.dart)
		w.push(w.exit[a.head].dart)
		return 1
	}
	start := w.position()
	end := w.search(a)
	if end == none {
		return 0
	}
	paths = w.augment(w.traceQueue(end), limit)
	costPerPath := (w.steps - start.steps) / int64(paths)
	w.endSearch(start)
	return paths + w.sendByPhases(costPerPath, limit-paths)
}

// A position is how far the work had come when a search or a phase began.
type position struct {
	entries, darts int // of the queue, and of the rows
	steps          int64
}

func (w *network) position() position { return position{len(w.queue), len(w.rows.darts), w.steps} }

// endSearch clears up after a search or a phase that did not fail.
func (w *network) endSearch(start position) {
	vertices := len(w.queue) - start.entries
	w.truncateQueue(start.entries)
	w.chargeToExits(w.steps-start.steps, vertices, len(w.rows.darts)-start.darts)
}

// search goes breadth first from the head of a, over residual arcs, and returns the
// entry of the queue at which a path can end, or none.
func (w *network) search(a arc) int32 {
	start := int32(len(w.queue))
	if w.followExits(a, 0) {
		return w.lastEntry()
	}
	state, flow := w.state, w.flow // spares the inner loop two loads
	for i := start; int(i) < len(w.queue); i++ {
		u := w.queue[i].head
		if w.acceptsHub(u, int64(i-start)) {
			return i
		}
		arcs := w.arcsOf(u)
		for j, a := range arcs {
			s := state[a.head]
			if s&seen != 0 || flow[a.dart>>1] == direction(a.dart) {
				continue
			}
			if s == 0 { // all that followExits would do, without the call
				state[a.head] = seen
				w.queue = append(w.queue, visit{a, i})
			} else if w.followExits(a, i) {
				w.steps += int64(j + 1)
				return w.lastEntry()
			}
		}
		w.steps += int64(len(arcs))
	}
	return none
}

func (w *network) lastEntry() int32 { return int32(len(w.queue)) - 1 }

// traceQueue adds the path to an entry of the queue to the long paths, and returns it.
func (w *network) traceQueue(end int32) []pathArc {
	start := len(w.longPaths)
	for i := end; i != 0; i = w.queue[i].parent {
		entry := w.queue[i]
		tail := w.queue[entry.parent].head
		w.longPaths = append(w.longPaths, pathArc{entry.head, arc{tail, entry.dart.Reverse()}})
	}
	return w.longPaths[start:]
}

// augment pushes as many units along a path as fit, up to limit, and returns their number.
// Each is a path of the row. The path must be the last of the long paths, and is taken
// out of them if it is short.
func (w *network) augment(path []pathArc, limit int32) (units int32) {
	for hasCapacity := true; hasCapacity && units < limit; units++ {
		for _, s := range slices.Backward(path) {
			d := s.back.dart.Reverse()
			w.push(d)
			if w.saturated(d) {
				hasCapacity = false
			}
		}
		w.steps += int64(len(path))
	}
	w.noteEnd(path[0].vertex)
	if len(path) < longPath {
		w.longPaths = w.longPaths[:len(w.longPaths)-len(path)]
	}
	return units
}

// truncateQueue takes the entries from start on out of the queue.
func (w *network) truncateQueue(start int) {
	for _, entry := range w.queue[start:] {
		w.state[entry.head] &^= seen
	}
	w.steps += int64(len(w.queue) - start)
	w.queue = w.queue[:start]
}

// sourceSide returns the vertices in the queue. After a row with too few paths, they
// are the side of its cut.
func (w *network) sourceSide() []int32 {
	side := make([]int32, len(w.queue))
	for i, entry := range w.queue {
		w.steps++
		side[i] = entry.head
	}
	return side
}
