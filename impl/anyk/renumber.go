package anyk

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// A numbering leads back from a renumbered network to the graph. Its methods
// copy what they are given out of the pool. The zero value changes no number.
type numbering struct {
	vertex []int32      // by new vertex: the old one
	dart   []graph.Dart // by new edge: the old number of its even dart
	loops  int          // which the new graph lacks
}

// renumber puts the vertices and edges in breadth-first order, and leaves the
// arcs to be laid out again. Searches come back to each vertex many times, and
// in the order of the input they would wait for memory every time. Vertex 0
// keeps its number.
func (w *network) renumber() numbering {
	w.link(false)
	number := mem.TakeZeroed[int32](w.pool, int(w.n)) // by old vertex, counted from 1
	vertex := mem.TakeEmpty[int32](w.pool, int(w.n))
	tails, dart := mem.TakeEmpty[int32](w.pool, len(w.arcs)), mem.TakeEmpty[graph.Dart](w.pool, len(w.arcs)/2)
	for root := range w.n {
		if w.steps++; number[root] != 0 {
			continue
		}
		vertex = append(vertex, root)
		number[root] = int32(len(vertex))
		for u := number[root] - 1; int(u) < len(vertex); u++ {
			arcs := w.arcsOf(vertex[u])
			for _, a := range arcs {
				if number[a.head] == 0 {
					vertex = append(vertex, a.head)
					number[a.head] = int32(len(vertex))
				}
				if v := number[a.head] - 1; v > u {
					tails, dart = append(tails, u, v), append(dart, a.dart)
				}
			}
			w.steps += int64(len(arcs))
		}
	}
	loops := len(w.tails)/2 - len(dart)
	mem.Give(w.pool, number, w.first)
	w.count(tails)
	return numbering{vertex, dart, loops}
}

// paths returns the closed rows. Should they hold 2^31 darts or more, which no
// certificate can, the result is empty, and no checker accepts it.
func (r numbering) paths(w *network, rows rowList) cert.Paths {
	darts := mem.Make[graph.Dart](len(rows.darts))
	for i, d := range rows.darts {
		if e := int(d.Edge()); e < len(r.dart) {
			darts[i] = r.dart[e] ^ d&1
		} else { // the edges that splits add follow the last of the graph
			darts[i] = d + graph.Dart(2*r.loops)
		}
	}
	w.steps += int64(len(darts))
	paths, _ := cert.NewPaths(darts, append([]int32(nil), rows.ends...))
	return paths
}

func (r numbering) old(v int32) int32 {
	if int(v) < len(r.vertex) {
		return r.vertex[v]
	}
	return v
}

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
