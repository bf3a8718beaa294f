package anyk

import "github.com/tricert/tricert/internal/base/mem"

// A row with many long paths would search the same region again for each. This file finds
// many with one search, by the phases of Dinic's algorithm: a breadth-first search from
// the row's vertex puts the others into layers by their distance, and then a blocking flow
// is sent along arcs from each layer to the next.
//
// Unlike Dinic's, a phase does not stop at the nearest done vertex. Those lie at all
// distances, and each distance would take a phase of its own.

const (
	// minPhasePaths is how many paths the row must still need for a phase to be tried. A
	// phase costs as much as several searches, and seldom finds all that are needed.
	minPhasePaths = 6
	// costlySearch is how many steps for each path a search must take for a phase to be tried.
	costlySearch = 256
	// phaseReach limits the search of a phase to this many times the steps that it took to
	// find the first vertex at which a path can end.
	phaseReach = 2
	// phaseRetry sets how soon a phase is tried after one that cost more than a search. Each
	// costly search lowers network.phaseCost by its own cost divided by phaseRetry, and phases
	// resume when phaseCost is down to the cost of a search. So they add little where they
	// never pay, and one costly phase cannot stop them for the rest of a long row.
	phaseRetry = 4
)

// A label is what a phase knows of a vertex that it has seen.
type label struct {
	distance int32 // from the row's vertex; none once no path leads to it through the layers
	nextArc  int32 // the arcs before this one cannot take a path back to the layer before
}

// sendByPhases adds up to limit paths to the open row, and returns their number. searchCost
// is the number of steps for each path in the latest search. Phases go on for as long as
// they cost no more than that.
func (w *network) sendByPhases(searchCost int64, limit int32) (paths int32) {
	// A phase scans all arcs of the row's vertex, and a search only one.
	if searchCost < max(costlySearch, int64(w.arcCount(w.queue[0].head))) {
		return 0
	}
	w.phaseCost = max(w.phaseCost-searchCost/phaseRetry, 0)
	for limit-paths >= minPhasePaths && w.phaseCost <= searchCost {
		missing := limit - paths
		budget := searchCost * int64(missing) / 2 // half of what searches would take
		stepsBefore := w.steps
		found := w.phase(missing, budget)
		if found == 0 {
			w.phaseCost = 2 * searchCost // counts as a phase that did not pay
			break
		}
		paths += found
		w.phaseCost = (w.steps - stepsBefore) / int64(found)
	}
	return paths
}

// phase adds up to limit paths to the open row, and returns their number. If it finds that
// there is no augmenting path, what it saw stays in the queue, as after a failed search.
func (w *network) phase(limit int32, budget int64) (paths int32) {
	start := w.position()
	sawAll := w.makeLayers(budget)
	if sawAll && len(w.lastArcs) == 0 {
		return 0
	}
	for _, last := range w.lastArcs {
		for paths < limit && !w.saturated(last.back.dart.Reverse()) {
			path := w.traceLayers(last)
			if path == nil {
				break
			}
			paths += w.augment(path, limit-paths)
		}
	}
	w.steps += int64(len(w.lastArcs))
	w.endSearch(start)
	return paths
}

// makeLayers searches breadth first from the row's vertex. A vertex at which a path can end
// is not entered: the residual arcs into it go to w.lastArcs, the nearest first. Every other
// vertex is labelled and put in the queue. The search stops early once it has used the budget
// of steps; see also phaseReach. It reports whether it saw all that it can reach.
func (w *network) makeLayers(budget int64) (sawAll bool) {
	if len(w.labels) < len(w.state) { // hubs have been added, or this is the first phase
		mem.Give(w.pool, w.labels)
		w.labels = mem.Take[label](w.pool, 2*len(w.state))
	}
	w.lastArcs = w.lastArcs[:0]
	start := len(w.queue)
	stepsBefore := w.steps
	source := w.queue[0].head
	w.labels[source].distance = 0
	w.extendLayers(source, 0)
	for i := start; i < len(w.queue); i++ {
		spent := w.steps - stepsBefore
		if len(w.lastArcs) > 0 {
			budget = min(budget, phaseReach*spent)
		}
		if spent >= budget {
			return false
		}
		w.extendLayers(w.queue[i].head, int64(i-start))
	}
	return true
}

// extendLayers scans the arcs of u. scanned is the number of vertices that the phase has
// scanned before, which decides whether a path may end at a hub.
func (w *network) extendLayers(u int32, scanned int64) {
	distance := w.labels[u].distance + 1
	arcs := w.arcsOf(u)
	state, flow := w.state, w.flow // spares the loop two loads
	for _, a := range arcs {
		v := a.head
		if state[v]&seen != 0 || flow[a.dart>>1] == direction(a.dart) {
			continue
		}
		if state[v]&done != 0 || w.acceptsHub(v, scanned) {
			w.lastArcs = append(w.lastArcs, pathArc{v, arc{u, a.dart.Reverse()}})
			continue
		}
		state[v] |= seen
		w.queue = append(w.queue, visit{a, none})
		w.labels[v] = label{distance, w.first[v]}
	}
	w.steps += int64(len(arcs))
}

// traceLayers searches depth first, from a last arc back through the layers to the row's
// vertex. It adds the path to the long paths and returns it, or returns nil if there is none.
// A forward search would also enter vertices that do not lead to this last arc.
func (w *network) traceLayers(last pathArc) []pathArc {
	start := len(w.longPaths)
	w.longPaths = append(w.longPaths, last)
	for len(w.longPaths) > start {
		top := len(w.longPaths) - 1
		u := w.longPaths[top].back.head
		if w.labels[u].distance == 0 {
			return w.longPaths[start:]
		}
		if back, ok := w.arcToLayerBefore(u); ok {
			w.longPaths = append(w.longPaths, pathArc{u, back})
		} else {
			w.labels[u].distance = none
			w.longPaths = w.longPaths[:top]
		}
	}
	return nil
}

// arcToLayerBefore returns an arc of u to the layer before, whose reverse is residual.
// The vertices that failed searches left in the queue have stale labels. They are never
// chosen, since no residual arc leaves their set.
func (w *network) arcToLayerBefore(u int32) (back arc, ok bool) {
	l := &w.labels[u]
	for end := w.first[u+1]; l.nextArc < end; l.nextArc++ {
		w.steps++
		a := w.arcs[l.nextArc]
		if w.isSeen(a.head) && w.labels[a.head].distance == l.distance-1 && !w.saturated(a.dart.Reverse()) {
			return a, true
		}
	}
	return arc{}, false
}
