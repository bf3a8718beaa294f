package anyk

import "github.com/tricert/tricert/internal/base/mem"

// Among few done vertices, a search would see much of the graph before it met one. So it
// follows the exit of each vertex that it reaches, and then the exit of the next, as far as
// they go. Exits come from three sources: a done vertex is the exit of its neighbours, a long
// path leaves exits back along itself, and when searches get wide all exits are renewed.

const (
	// longPath is the number of darts from which a path leaves exits behind. The vertices
	// of a shorter one are so near its ends that a search finds those anyway.
	longPath = 6
	// wideSearch is how many vertices a search must see for each dart of its paths to count
	// as wide. Narrower ones are those of thin graphs and of cliques. There the paths along
	// renewed exits all meet in a few edges, and renewing does not pay.
	wideSearch = 128
	// renewalCosts sets how often exits are renewed: when wide searches have taken this many
	// times the steps of a renewal. Useless renewals thus add at most half to their cost.
	renewalCosts = 2
)

// followExits puts the head of a in the queue, and then each vertex that the exits
// lead to from there. It reports whether that ends at a done vertex, which is then the
// last entry. An exit is cleared when it is used, unless it leads straight to a done vertex.
// So the cost of following exits is amortized against that of setting them.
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

// keepRow closes the row of v, and leaves its flow in the graph. Exits lead back
// along its long paths, where that flow has made residual capacity.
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

// chargeToExits records the cost of a search if it was wide, and renews the exits once wide
// searches have cost enough. It is given the steps that the search took, the vertices that it
// saw, and the darts of the paths that it found.
func (w *network) chargeToExits(steps int64, vertices, darts int) {
	if vertices/wideSearch < max(darts, longPath) {
		return
	}
	w.wideSearchSteps += steps
	if w.wideSearchSteps >= renewalCosts*int64(len(w.arcs)) {
		w.wideSearchSteps = 0
		w.renewExits()
	}
}

// renewExits searches backwards from all done vertices, and makes each exit the first arc of
// a shortest residual path to one. It is the counterpart of global relabelling in the
// push-relabel method. It skips the vertices in the queue, which no path of the open row can enter.
func (w *network) renewExits() {
	reached := mem.TakeEmpty[int32](w.pool, len(w.state))
	for v := range int32(len(w.state)) {
		w.state[v] &^= hasExit
		if w.isDone(v) {
			reached = append(reached, v)
		}
	}
	w.steps += int64(len(w.state))
	for i := 0; i < len(reached); i++ {
		u := reached[i]
		arcs := w.arcsOf(u)
		for _, a := range arcs {
			toU := a.dart.Reverse()
			if w.state[a.head] == 0 && !w.saturated(toU) {
				w.state[a.head] = hasExit
				w.exit[a.head] = arc{u, toU}
				reached = append(reached, a.head)
			}
		}
		w.steps += int64(len(arcs))
	}
	mem.Give(w.pool, reached)
}
