package anyk

import "slices"

const (
	longPath   = 6   // darts: from here on a path is worth remembering
	dearSearch = 128 // steps: from here on a search is worth sparing next time
)

// A visit is an entry of the queue: an arc by which a search reached a vertex.
type visit struct {
	arc
	from int32 // the entry of the arc's tail
}

// A step is a vertex with the arc that leads back along a path.
type step struct {
	at   int32
	back arc
}

// send opens the row of v with as many augmenting paths as there are, up to k,
// and returns their number. If it is less than k, the queue holds v's side of a
// cut that the paths fill.
//
// Each arc of v gets a search of its own, so that a path to a near vertex does
// not pay for a look round all the others. What a failed search saw stays in
// the queue, and out of the way of later ones: no path can leave it.
func (w *network) send(v, k int32) (paths int32) {
	w.queue, w.trail = append(w.queue[:0], visit{arc{head: v}, none}), w.trail[:0]
	w.state[v] |= seen
	arcs := w.arcsOf(v)
	for _, a := range arcs {
		w.steps++
		for w.state[a.head]&done != 0 && !w.full(a.dart) {
			w.push(a.dart)
			if paths++; paths == k {
				return k
			}
		}
	}
	for _, a := range arcs {
		w.steps++
		for w.state[a.head]&seen == 0 && !w.full(a.dart) {
			found := w.sendAlong(a, k-paths)
			if paths += found; paths == k {
				return k
			}
		}
	}
	return paths
}

// sendAlong looks for a path that starts with a, and pushes flow along it and up
// to limit-1 parallel ones. It returns their number.
func (w *network) sendAlong(a arc, limit int32) (paths int32) {
	if w.state[a.head]&hasExit != 0 && w.endsAtOnce(w.exit[a.head]) { // most paths, in a dense graph
		w.steps++
		w.push(a.dart)
		w.push(w.exit[a.head].dart)
		return 1
	}
	start, steps := len(w.queue), w.steps
	end := w.search(a)
	if end == none {
		return 0
	}
	path := w.augment(end)
	if paths = 1; w.steps-steps >= dearSearch {
		paths += w.repeat(path, limit-1)
	}
	if len(path) < longPath {
		w.trail = w.trail[:len(w.trail)-len(path)]
	}
	w.forget(start)
	return paths
}

func (w *network) endsAtOnce(a arc) bool { return w.state[a.head]&done != 0 && !w.full(a.dart) }

// search goes breadth first from the head of a, over arcs that are not full,
// and returns the entry of the queue at which a path can end, or none.
func (w *network) search(a arc) int32 {
	start := int32(len(w.queue))
	if w.reach(a, 0) {
		return int32(len(w.queue)) - 1
	}
	state, flow := w.state, w.flow
	for i := start; int(i) < len(w.queue); i++ {
		u := w.queue[i].head
		if u >= w.n && w.hubs.ends(u-w.n, i-start) {
			return i
		}
		arcs := w.arcsOf(u)
		for j, a := range arcs {
			switch s := state[a.head]; {
			case s&seen != 0 || flow[a.dart>>1] == direction(a.dart):
			case s == 0:
				state[a.head] = seen
				w.queue = append(w.queue, visit{a, i})
			case w.reach(a, i):
				w.steps += int64(j + 1)
				return int32(len(w.queue)) - 1
			}
		}
		w.steps += int64(len(arcs))
	}
	return none
}

// reach puts the head of a in the queue, and follows the exits from there. It
// reports whether they lead to a done vertex, which is then the last entry. An
// exit is used up unless it leads there at once, so the rows that left the exits
// behind pay for following them.
func (w *network) reach(a arc, from int32) bool {
	for {
		w.steps++
		w.queue = append(w.queue, visit{a, from})
		v := a.head
		if w.state[v] |= seen; w.state[v]&hasExit == 0 {
			return w.state[v]&done != 0
		}
		a, from = w.exit[v], int32(len(w.queue))-1
		if w.endsAtOnce(a) {
			continue
		}
		if w.state[v] = seen; w.state[a.head]&seen != 0 || w.full(a.dart) {
			return false
		}
	}
}

// augment pushes flow along the path to an entry of the queue. It adds the path
// to the trail, backwards, and returns that part of the trail.
func (w *network) augment(end int32) []step {
	start, before := len(w.rows.darts), len(w.trail)
	for i := end; i != 0; {
		w.steps++
		at := w.queue[i]
		w.push(at.dart)
		w.trail = append(w.trail, step{at.head, arc{w.queue[at.from].head, at.dart.Reverse()}})
		i = at.from
	}
	slices.Reverse(w.rows.darts[start:])
	return w.trail[before:]
}

// repeat pushes flow along arcs parallel to a path, which is given backwards,
// up to limit times, and returns how often. A bundle of parallel edges thus
// costs one search, and not one for each edge.
func (w *network) repeat(path []step, limit int32) int32 {
	w.spare = w.spare[:0]
	for times := range limit {
		// The arcs of the first vertex come last, as they may be many.
		for i, s := range path {
			if times == 0 {
				w.spare = append(w.spare, w.first[s.back.head])
			}
			p, end := w.spare[i], w.first[s.back.head+1]
			for ; p < end && (w.arcs[p].head != s.at || w.full(w.arcs[p].dart)); p++ {
				w.steps++
			}
			if w.spare[i] = p; p == end {
				return times
			}
		}
		for _, p := range slices.Backward(w.spare) {
			w.steps++
			w.push(w.arcs[p].dart)
		}
	}
	return limit
}

// forget takes the entries from start on out of the queue.
func (w *network) forget(start int) {
	for _, at := range w.queue[start:] {
		w.state[at.head] &^= seen
	}
	w.steps += int64(len(w.queue) - start)
	w.queue = w.queue[:start]
}

// stranded returns the vertices in the queue.
func (w *network) stranded() []int32 {
	side := make([]int32, len(w.queue))
	for i, at := range w.queue {
		w.steps++
		side[i] = at.head
	}
	return side
}

// keep closes the row of v, and leaves its flow in the graph. Exits lead back
// along its long paths: without them, a search among few done vertices would
// see much of the graph before it met one.
func (w *network) keep(v int32) {
	w.rows.close()
	w.settle(v)
	for _, s := range w.trail {
		w.steps++
		if w.state[s.at] == 0 {
			w.state[s.at], w.exit[s.at] = hasExit, s.back
		}
	}
}

// settle makes v done, and the exit of its neighbours.
func (w *network) settle(v int32) {
	w.forget(0)
	w.state[v] = done
	for _, a := range w.arcsOf(v) {
		w.steps++
		if w.state[a.head]&done == 0 {
			w.state[a.head], w.exit[a.head] = hasExit, arc{v, a.dart.Reverse()}
		}
	}
}
