package anyk

// growParts gives a row to each vertex of degree k or more, and splits the
// graph wherever a row has fewer than k paths. In the end, two such vertices are in
// one part exactly if they are k-edge-connected.
func (w *network) growParts(k int32, degree []int32, f *forest) {
	w.place = growable[int32](w, 2*w.edgeCount())
	w.link()
	w.reset(k)
	o := w.newOrder(k, degree)
	for v := o.next(); v != none; v = o.next() {
		// The first vertex has nowhere to send to, so its search is skipped. It becomes
		// the root of part 0, where all vertices start.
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
		if paths == 0 { // v is the first of its connected component, so no edge is cut
			f.roots = append(f.roots, v)
			o.offerNeighbours(v)
		} else {
			f.addHubs(newPart, oldPart)
			w.split(paths, &f.cuts)
			o.offerMiddleOfSide()
			o.offerMidpoints(v)
		}
		w.markDone(v)
	}
}

// split closes a row whose paths saturate the arcs that leave the queue, and undoes
// its flow. It lists those arcs as a row of cuts, and puts two hubs in their way: each
// edge from a in the queue to b outside becomes an edge from a to the inner hub, and a
// new edge from the outer hub to b. An arc of a bundle stands for all of its edges.
//
// Both edges get the flow that the old one had. Before the row the net flow across the
// cut was zero, as no vertex inside was done. So the flow is conserved at both hubs.
func (w *network) split(paths int32, cuts *rowList) {
	leaving := w.leavingArcs()
	w.undoFlow()
	w.rows.closeRow()
	w.numberedEdges += int64(paths)
	inner := w.addHub(paths, len(leaving))
	outer := w.addHub(paths, len(leaving))
	for i, place := range leaving {
		innerPlace := w.first[inner] + int32(i)
		outerPlace := w.first[outer] + int32(i)
		a := w.arcs[place]
		back := a.dart.Reverse()
		farPlace := w.place[back]
		tail := w.arcs[farPlace].head

		w.arcs[place].head = inner
		w.arcs[innerPlace] = arc{tail, back}
		w.place[back] = innerPlace

		added := w.copyEdges(a.dart, cuts)
		w.arcs[outerPlace] = arc{a.head, added}
		w.arcs[farPlace] = arc{outer, added.Reverse()}
		w.place[added] = outerPlace
		w.place[added.Reverse()] = farPlace

		// The exit of either end may be the edge as it was.
		w.state[tail] &^= hasExit
		w.state[a.head] &^= hasExit
	}
	cuts.closeRow()
}

// leavingArcs returns the indices in w.arcs of the arcs from a vertex in the queue to one
// outside it.
func (w *network) leavingArcs() []int32 {
	w.leaving = w.leaving[:0]
	for _, entry := range w.queue {
		for place := w.first[entry.head]; place < w.first[entry.head+1]; place++ {
			w.steps++
			if !w.isSeen(w.arcs[place].head) {
				w.leaving = append(w.leaving, place)
			}
		}
	}
	return w.leaving
}

// addHub adds a hub with room for so many arcs, and returns its number as a vertex.
func (w *network) addHub(level int32, arcs int) int32 {
	w.arcs = append(w.arcs, make([]arc, arcs)...)
	w.first = append(w.first, int32(len(w.arcs)))
	w.state = append(w.state, 0)
	w.exit = append(w.exit, arc{})
	w.hubs.level = append(w.hubs.level, level)
	return int32(len(w.state)) - 1
}
