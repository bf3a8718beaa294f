package anyk

import "github.com/tricert/tricert/impl/graph"

// firstPatience is how many vertices a search looks at, at first, before it is
// content with a hub.
const firstPatience = 4

// A hubRule says when a path may end at a hub. A hub of level j vouches for no
// more than j paths, and how many a vertex has shows only at the end. So ending
// at one is a bet, but the nearest done vertex may be very far.
type hubRule struct {
	level    []int32 // by hub, counted from 0
	least    int32   // the least level that is worth the bet
	patience int32   // how many vertices to look at first
	widest   int32   // the most that a search has looked at before it ended at a hub
	lowest   int32   // the least level at which a path of the open row ends
}

// ends reports whether a search that has looked at so many vertices ends at a
// hub, and if so records the bet.
func (h *hubRule) ends(hub, searched int32) bool {
	if searched < h.patience || h.level[hub] < h.least {
		return false
	}
	h.lowest, h.widest = min(h.lowest, h.level[hub]), max(h.widest, searched)
	return true
}

// growParts gives a row to each vertex of degree k or more, and splits the
// graph wherever a row has fewer than k paths.
func (w *network) growParts(k int32, f *forest) {
	w.link(true)
	w.clear(k)
	o := w.newOrder(k)
	for v := o.next(); v != none; v = o.next() {
		paths := int32(0)
		if len(f.roots) > 0 { // the first root keeps part 0, which spares a search of everything
			paths = w.sendPastHubs(v, k)
		}
		if paths == k {
			w.keep(v)
			o.follow(v)
			continue
		}
		old, part := f.part[v], f.addPart()
		for _, at := range w.queue {
			w.steps++
			f.part[at.head] = part
		}
		if paths == 0 {
			f.roots = append(f.roots, v)
			o.follow(v)
		} else {
			f.addHubs(part, old)
			w.split(paths, &f.cuts)
			o.bisect(v)
		}
		w.settle(v)
	}
}

// sendPastHubs is send for a graph with hubs. It tries again, with more
// patience, until no path ends at a hub whose level is below their number.
func (w *network) sendPastHubs(v, k int32) int32 {
	h := &w.hubs
	for h.least, h.patience, h.widest = 1, firstPatience, 1; ; h.patience = 4 * min(h.widest, graph.MaxVertices) {
		h.lowest = k
		paths := w.send(v, k)
		if h.lowest >= paths {
			return paths
		}
		if paths < k {
			h.least = max(h.least, paths)
		}
		w.takeBack()
		w.rows.discard()
		w.forget(0)
	}
}

// split closes a row whose paths fill the arcs that leave the queue, and takes
// its flow back. Those arcs make a row of cuts, and end at a new hub from now
// on; new edges join a second hub to their heads.
func (w *network) split(paths int32, cuts *rowList) {
	w.takeBack()
	w.rows.close()
	inner, outer := int32(len(w.state)), int32(len(w.state))+1
	p, q := int32(len(w.arcs)), int32(len(w.arcs))+paths // the next arcs of the two hubs
	w.arcs = append(w.arcs, make([]arc, 2*paths)...)
	w.first = append(w.first, q, q+paths)
	w.state, w.exit = append(w.state, 0, 0), append(w.exit, arc{}, arc{})
	w.hubs.level = append(w.hubs.level, paths, paths)
	for _, at := range w.queue {
		arcs := w.arcsOf(at.head)
		for i, a := range arcs {
			w.steps++
			if w.state[a.head]&seen != 0 {
				continue
			}
			cuts.add(a.dart)
			back, fresh := a.dart.Reverse(), graph.Dart(len(w.place))
			far := w.place[back]
			arcs[i].head, w.arcs[p] = inner, arc{at.head, back}
			w.arcs[q], w.arcs[far] = arc{a.head, fresh}, arc{outer, fresh.Reverse()}
			w.place[back] = p
			w.place = append(w.place, q, far)
			w.flow = append(w.flow, w.flow[a.dart>>1]*direction(a.dart))
			w.state[at.head] &^= hasExit // either exit may be the old edge
			w.state[a.head] &^= hasExit
			p, q = p+1, q+1
		}
	}
	cuts.close()
}
