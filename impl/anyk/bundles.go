package anyk

import (
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// A bundle is two or more parallel edges, which the searches see as one edge with a
// capacity. Only its lead edge has arcs. The others are its spare edges, which have
// consecutive numbers, higher than the lead's, and the same direction.
//
// The rows must name single edges, so each unit of flow is assigned to one. The spare
// edges fill up in order and the lead edge last, and they empty in the opposite order.
// So a dart of the lead edge is saturated exactly if the whole bundle is, and a search
// need not know of bundles at all.
type bundle struct {
	firstSpare int32
	spares     int32
	flow       int32 // of the spare edges together, along their even darts
}

// single is the value of bundleOf for an edge that is in no bundle. It is the index of a
// dummy bundle, which has no spare edges.
const single = 0

// A parallel is an edge of the input that is to become a spare edge.
type parallel struct {
	lead int32      // the new number of the lead edge
	dart graph.Dart // the old number of the dart that runs as the lead's even one does
}

// makeBundles numbers the spare edges, bundle by bundle, after the lead and single edges.
// oldDarts has the old dart of each lead or single edge, by its new number. The result is
// oldDarts extended to the spare edges.
func (w *network) makeBundles(oldDarts []graph.Dart, parallels []parallel) []graph.Dart {
	if len(parallels) == 0 {
		return oldDarts
	}
	next := int32(len(oldDarts))
	oldDarts = oldDarts[:len(oldDarts)+len(parallels)]
	w.bundleOf = growable[int32](w, len(oldDarts))
	w.bundles = append(mem.TakeEmpty[bundle](w.pool, 1+len(parallels)), bundle{})
	for _, p := range parallels {
		if w.bundleOf[p.lead] == single {
			w.bundleOf[p.lead] = int32(len(w.bundles))
			w.bundles = append(w.bundles, bundle{})
		}
		w.bundles[w.bundleOf[p.lead]].spares++
	}
	// A counting sort: each bundle starts at its end, and is filled backwards.
	for i := range w.bundles {
		next += w.bundles[i].spares
		w.bundles[i].firstSpare = next
	}
	for _, p := range parallels {
		number := w.bundleOf[p.lead]
		b := &w.bundles[number]
		b.firstSpare--
		oldDarts[b.firstSpare] = p.dart
		w.bundleOf[b.firstSpare] = number
	}
	w.steps += int64(len(parallels))
	return oldDarts
}

// bundleAt returns the bundle that the edge of d is in, which for a single edge has no
// spare edges.
func (w *network) bundleAt(d graph.Dart) bundle {
	if w.bundleOf == nil {
		return bundle{}
	}
	return w.bundles[w.bundleOf[d.Edge()]]
}

// spare returns the dart of spare edge i that runs the same way as d, a dart of the lead.
func (b bundle) spare(i int32, d graph.Dart) graph.Dart { return graph.Dart(2*(b.firstSpare+i)) | d&1 }

// assign returns the dart that takes the next unit of flow along the arc with the dart d,
// and counts that unit in its bundle.
func (w *network) assign(d graph.Dart) graph.Dart {
	if w.flow[d.Edge()] != 0 { // it runs against d, and the lead edge empties first
		return d
	}
	b := &w.bundles[w.bundleOf[d.Edge()]]
	along := b.flow * int32(direction(d)) // the flow of the spare edges in the direction of d
	if along == b.spares {                // they are full
		return d
	}
	b.flow += int32(direction(d))
	if along < 0 { // the last edge with flow against d
		return b.spare(-along-1, d)
	}
	return b.spare(along, d)
}

// unassign takes back the count of a unit that [network.assign] gave to d.
func (w *network) unassign(d graph.Dart) {
	b := &w.bundles[w.bundleOf[d.Edge()]]
	if b.spares > 0 && d.Edge() >= b.firstSpare {
		b.flow -= int32(direction(d))
	}
}

// copyEdges adds a copy of the edge of d, or of its whole bundle, with the same flow. It
// returns the even dart of the copy, which runs as d does, and adds the darts that it
// has copied to the open row of cuts. The caller makes the arcs.
func (w *network) copyEdges(d graph.Dart, cuts *rowList) graph.Dart {
	lead := int32(len(w.flow))
	b := w.bundleAt(d)
	number := int32(single)
	if b.spares > 0 {
		number = int32(len(w.bundles))
		w.bundles = append(w.bundles, bundle{lead + 1, b.spares, b.flow * int32(direction(d))})
	}
	for i := range 1 + b.spares {
		w.steps++
		copied := d
		if i > 0 {
			copied = b.spare(i-1, d)
		}
		cuts.add(copied)
		w.flow = append(w.flow, w.flow[copied.Edge()]*direction(d))
		w.place = append(w.place, none, none)
		if w.bundleOf != nil {
			w.bundleOf = append(w.bundleOf, number)
		}
	}
	return graph.Dart(2 * lead)
}
