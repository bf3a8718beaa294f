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
// Each arc of v gets a search of its own, so that finding a short path does not cost
// a scan of all the neighbours of v.
//
// The vertices that a failed search saw stay in the queue, and later searches skip them.
// No residual arc leaves that set, so no augmenting path enters it, and its arcs never
// change. No path comes back to v either, so an arc of v that has failed need not be
// tried again.
func (w *network) send(v, k int32) (paths int32) {
	w.queue = append(w.queue[:0], visit{arc{head: v}, none})
	w.state[v] |= seen
	w.longPaths = w.longPaths[:0]
	arcs := w.arcsOf(v)
	// First come the paths of one arc. An arc can take several: it may stand for a bundle,
	// and its first unit may only cancel flow in the other direction.
	for _, a := range arcs {
		w.steps++
		for w.endsPath(a) {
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
	// In a dense graph, most paths are just a and the exit of its head.
	if w.state[a.head]&hasExit != 0 && w.endsPath(w.exit[a.head]) {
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
	entries int // the length of the queue
	darts   int // the number of darts in all rows
	steps   int64
}

func (w *network) position() position { return position{len(w.queue), len(w.rows.darts), w.steps} }

// endSearch takes the vertices that a search or a phase saw out of the queue, and counts its
// cost towards renewing the exits. It is not for one that proved that there is no path.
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
	hasCapacity := true
	for ; hasCapacity && units < limit; units++ {
		for _, s := range slices.Backward(path) {
			d := s.back.dart.Reverse()
			w.push(d)
			if w.saturated(d) {
				hasCapacity = false
			}
		}
		w.steps += int64(len(path))
	}
	w.noteEnd(path[0].vertex) // the path is stored backwards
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
