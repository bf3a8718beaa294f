package anyk

import "github.com/tricert/tricert/impl/graph"

// growParts gives a row to each vertex of degree k or more, and splits the
// graph wherever a row has fewer than k paths. In the end, two such vertices are in
// one part exactly if they are k-edge-connected.
func (w *network) growParts(k int32, f *forest) {
	w.place = growable[int32](w, len(w.tails))
	w.link()
	w.reset(k)
	o := w.newOrder(k)
	for v := o.next(); v != none; v = o.next() {
		// The first vertex has nowhere to send to. It becomes the root of part 0, where
		// all vertices start, which spares a search of everything.
		paths := int32(0)
		if len(f.roots) > 0 {
			paths = w.sendWithHubs(v, k)
		}
		if !w.hasRoom() {
			return
		}
		if paths == k {
			w.keepRow(v)
			o.offerNeighbours(v)
			continue
		}
		// The queue holds v's side of a minimum cut between v and its root.
		oldPart := f.part[v]
		newPart := f.addPart()
		for _, entry := range w.queue {
			w.steps++
			f.part[entry.head] = newPart
		}
		if paths == 0 {
			f.roots = append(f.roots, v)
			o.offerNeighbours(v)
		} else {
			f.addHubs(newPart, oldPart)
			w.split(paths, &f.cuts)
			o.offerMidpoints(v)
		}
		w.markDone(v)
	}
}

// split closes a row whose paths saturate the arcs that leave the queue, and undoes
// its flow. It lists those arcs as a row of cuts, and puts two hubs in their way: each
// edge from a in the queue to b outside becomes an edge from a to the inner hub, and a
// new edge from the outer hub to b.
//
// Both edges get the flow that the old one had. Before the row no flow crossed the cut
// on balance, as no vertex inside was done. So the flow is conserved at both hubs.
func (w *network) split(paths int32, cuts *rowList) {
	w.undoFlow()
	w.rows.closeRow()
	w.edges += int64(paths)
	inner := w.addHub(paths, paths)
	outer := w.addHub(paths, paths)
	innerPlace := w.first[inner] // of the hub's next arc
	outerPlace := w.first[outer]
	for _, entry := range w.queue {
		arcs := w.arcsOf(entry.head)
		for i, a := range arcs {
			w.steps++
			if w.isSeen(a.head) {
				continue
			}
			cuts.add(a.dart)
			back := a.dart.Reverse()
			farPlace := w.place[back]

			arcs[i].head = inner
			w.arcs[innerPlace] = arc{entry.head, back}
			w.place[back] = innerPlace
			innerPlace++

			added := graph.Dart(len(w.place))
			w.arcs[outerPlace] = arc{a.head, added}
			w.arcs[farPlace] = arc{outer, added.Reverse()}
			w.place = append(w.place, outerPlace, farPlace)
			w.flow = append(w.flow, w.flow[a.dart>>1]*direction(a.dart))
			outerPlace++

			// The exit of either end may be the edge as it was.
			w.state[entry.head] &^= hasExit
			w.state[a.head] &^= hasExit
		}
	}
	cuts.closeRow()
}

// addHub adds a hub with room for so many arcs, and returns its number as a vertex.
func (w *network) addHub(level, arcs int32) int32 {
	w.arcs = append(w.arcs, make([]arc, arcs)...)
	w.first = append(w.first, int32(len(w.arcs)))
	w.state = append(w.state, 0)
	w.exit = append(w.exit, arc{})
	w.hubs.level = append(w.hubs.level, level)
	return int32(len(w.state)) - 1
}
