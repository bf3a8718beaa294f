package anyk

import "slices"

const (
	// longPath is the number of darts from which a path leaves exits behind. The
	// vertices of a shorter one are so near its ends that a search finds those anyway.
	longPath = 6
	// costlySearch is the number of steps from which a search is worth avoiding next
	// time. Below it, the attempt would cost about as much as the search.
	costlySearch = 128
)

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
		for w.endsPath(a) { // twice if it first cancels flow that came in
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

// sendAlong looks for a path that starts with a, and pushes flow along it and up
// to limit-1 parallel ones. It returns their number.
func (w *network) sendAlong(a arc, limit int32) (paths int32) {
	if w.state[a.head]&hasExit != 0 && w.endsPath(w.exit[a.head]) { // most paths, in a dense graph
		w.steps++
		w.push(a.dart)
		w.push(w.exit[a.head].dart)
		return 1
	}
	start := len(w.queue)
	stepsBefore := w.steps
	end := w.search(a)
	if end == none {
		return 0
	}
	path := w.augment(end)
	paths = 1
	if w.steps-stepsBefore >= costlySearch {
		paths += w.repeat(path, limit-1)
	}
	if len(path) < longPath {
		w.longPaths = w.longPaths[:len(w.longPaths)-len(path)]
	}
	w.truncateQueue(start)
	return paths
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
		if w.isHub(u) && w.hubs.accept(u-w.n, i-start) {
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

// followExits puts the head of a in the queue, and then each vertex that the exits
// lead to from there. It reports whether that ends at a done vertex, which is then the
// last entry. An exit is used up unless it leads there at once, so the rows that left
// the exits behind pay for following them.
func (w *network) followExits(a arc, parent int32) bool {
	for {
		w.steps++
		v := a.head
		w.queue = append(w.queue, visit{a, parent})
		w.state[v] |= seen
		if w.state[v]&hasExit == 0 {
			return w.isDone(v)
		}
		a = w.exit[v]
		parent = w.lastEntry()
		if w.endsPath(a) {
			continue
		}
		w.state[v] &^= hasExit
		if w.isSeen(a.head) || w.saturated(a.dart) {
			return false
		}
	}
}

// augment pushes flow along the path to an entry of the queue. It adds the path
// to the long paths, whatever its length, and returns that part of them.
func (w *network) augment(end int32) []pathArc {
	firstDart := len(w.rows.darts)
	firstArc := len(w.longPaths)
	for i := end; i != 0; i = w.queue[i].parent {
		w.steps++
		entry := w.queue[i]
		tail := w.queue[entry.parent].head
		w.push(entry.dart)
		w.longPaths = append(w.longPaths, pathArc{entry.head, arc{tail, entry.dart.Reverse()}})
	}
	slices.Reverse(w.rows.darts[firstDart:])
	return w.longPaths[firstArc:]
}

// repeat pushes flow along arcs parallel to a path, which is given backwards,
// up to limit times, and returns how often. A bundle of parallel edges thus
// costs one search, and not one for each edge.
func (w *network) repeat(path []pathArc, limit int32) int32 {
	w.cursors = w.cursors[:0]
	for times := range limit {
		// The arcs of the first vertex come last, as they may be many.
		for i, s := range path {
			tail := s.back.head
			if times == 0 {
				w.cursors = append(w.cursors, w.first[tail])
			}
			p, end := w.cursors[i], w.first[tail+1]
			for ; p < end && (w.arcs[p].head != s.vertex || w.saturated(w.arcs[p].dart)); p++ {
				w.steps++
			}
			if p == end {
				return times
			}
			w.cursors[i] = p
		}
		for _, p := range slices.Backward(w.cursors) {
			w.steps++
			w.push(w.arcs[p].dart)
		}
	}
	return limit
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

// keepRow closes the row of v, and leaves its flow in the graph. Exits lead back
// along its long paths, where that flow has made residual capacity. Without them, a
// search among few done vertices would see much of the graph before it met one.
func (w *network) keepRow(v int32) {
	w.rows.closeRow()
	w.markDone(v)
	for _, s := range w.longPaths {
		w.steps++
		if w.state[s.vertex] == 0 {
			w.state[s.vertex] = hasExit
			w.exit[s.vertex] = s.back
		}
	}
}

// markDone empties the queue, and makes v done and the exit of its neighbours.
func (w *network) markDone(v int32) {
	w.truncateQueue(0)
	w.state[v] = done
	for _, a := range w.arcsOf(v) {
		w.steps++
		if !w.isDone(a.head) {
			w.state[a.head] = hasExit
			w.exit[a.head] = arc{v, a.dart.Reverse()}
		}
	}
}
