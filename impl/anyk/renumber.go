package anyk

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// A numbering maps the vertices and darts of a renumbered network back to those of the
// input graph. The slices that its methods return are not from the pool, so a certificate
// may keep them. The zero value changes no number.
type numbering struct {
	vertex []int32      // by new vertex: the old one
	dart   []graph.Dart // by new edge: the old number of its even dart
	degree []int32      // by new vertex, with parallel edges counted
	loops  int          // the number of loops, which the new graph lacks
}

// renumber puts the vertices and edges in breadth-first order, drops the loops and bundles
// parallel edges. Vertex 0 keeps its number. The caller must call [network.link] afterwards.
//
// The new order keeps neighbours close in memory. Searches come back to each vertex many
// times, and in the order of the input they would miss the cache every time.
func (w *network) renumber() numbering {
	w.link()
	edges := len(w.arcs) / 2
	type mark struct {
		rank     int32 // the new number plus 1, or 0 if there is none yet
		edgeRank int32 // the same for the latest edge to this vertex
	}
	marks := mem.TakeZeroed[mark](w.pool, int(w.n))  // by old vertex
	vertex := mem.TakeEmpty[int32](w.pool, int(w.n)) // also the queue of the search
	degree := mem.Take[int32](w.pool, int(w.n))
	tails := mem.TakeEmpty[int32](w.pool, 2*edges)
	dart := mem.TakeEmpty[graph.Dart](w.pool, edges)
	parallels := mem.TakeEmpty[parallel](w.pool, edges)
	for root := range w.n {
		w.steps++
		if marks[root].rank != 0 {
			continue
		}
		vertex = append(vertex, root)
		marks[root].rank = int32(len(vertex))
		for u := marks[root].rank - 1; int(u) < len(vertex); u++ {
			arcs := w.arcsOf(vertex[u])
			degree[u] = int32(len(arcs))
			edgesBefore := int32(len(dart))
			for _, a := range arcs {
				head := &marks[a.head]
				if head.rank == 0 {
					vertex = append(vertex, a.head)
					head.rank = int32(len(vertex))
				}
				switch v := head.rank - 1; {
				case v < u: // an edge is numbered at its earlier end
				case head.edgeRank > edgesBefore: // u already has an edge to v
					parallels = append(parallels, parallel{head.edgeRank - 1, a.dart})
				default:
					tails = append(tails, u, v)
					dart = append(dart, a.dart)
					head.edgeRank = int32(len(dart))
				}
			}
			w.steps += int64(len(arcs))
		}
	}
	loops := len(w.tails)/2 - edges
	mem.Give(w.pool, marks)
	mem.Give(w.pool, w.first)
	dart = w.makeBundles(dart, parallels)
	mem.Give(w.pool, parallels)
	w.countArcs(tails)
	return numbering{vertex, dart, degree, loops}
}

// paths returns the rows with the old numbers of their darts. All rows must be closed.
func (r numbering) paths(w *network, rows rowList) cert.Paths {
	darts := mem.Make[graph.Dart](len(rows.darts))
	for i, d := range rows.darts {
		if e := int(d.Edge()); e < len(r.dart) {
			darts[i] = r.dart[e] ^ (d & 1) // reversed if d is odd
		} else { // the edges that splits add follow the last of the graph
			darts[i] = d + graph.Dart(2*r.loops)
		}
	}
	w.steps += int64(len(darts))
	paths, _ := cert.NewPaths(darts, append([]int32(nil), rows.ends...)) // the rows fit; see hasRoom
	return paths
}

// old returns the number of v in the graph. A hub has only one number.
func (r numbering) old(v int32) int32 {
	if int(v) < len(r.vertex) {
		return r.vertex[v]
	}
	return v
}

// vertices returns the old numbers of the vertices in list.
func (r numbering) vertices(w *network, list []int32) []int32 {
	old := make([]int32, len(list))
	for i, v := range list {
		old[i] = r.old(v)
	}
	w.steps += int64(len(list))
	return old
}

// byVertex moves the value of each vertex to the old number of that vertex.
func (r numbering) byVertex(w *network, values []int32) []int32 {
	moved := mem.Make[int32](len(values))
	for v, value := range values {
		moved[r.old(int32(v))] = value
	}
	w.steps += int64(len(values))
	return moved
}
