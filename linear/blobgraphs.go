package linear

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/algo/chain"
	"github.com/tricert/tricert/internal/base/mem"
)

// blobGraphs holds the graph of each blob: its vertices, the edges between
// them but loops, and a virtual edge for each cactus cycle through it.
type blobGraphs struct {
	first    []struct{ vertex, edge int32 } // where each blob starts
	vertices []int32
	darts    []graph.Dart // the forward dart of each edge, as the certificate names it
	ends     []int32      // two an edge, as indices into the vertices of the blob
	steps    int64
}

func (b *blobGraphs) of(blob int) (vertices []int32, darts chain.Subgraph, ends []int32) {
	from, to := b.first[blob], b.first[blob+1]
	return b.vertices[from.vertex:to.vertex], b.darts[from.edge:to.edge], b.ends[2*from.edge : 2*to.edge]
}

// splitIntoBlobs sorts vertices and edges by blob. It needs the blobs and the
// cycles of c.
func splitIntoBlobs(g *graph.Graph, c *cert.Components, blobs int) *blobGraphs {
	blob, steps := c.Blob, 0
	virtual := mem.Make[int32](2 * len(c.Cycles.Darts()))[:0]
	for _, cycle := range c.Cycles.All() {
		for i, d := range cycle {
			virtual = append(virtual, g.Head(d), g.Tail(cycle[(i+1)%len(cycle)]))
		}
		steps += len(cycle)
	}
	edgeLists := [2][]int32{g.Ends(), virtual}

	first := mem.Make[struct{ vertex, edge int32 }](blobs + 2)
	next, size := first[1:], first[2:] // a full blob ends where the next one starts
	index := mem.Make[int32](len(blob))
	for v, b := range blob {
		index[v] = size[b].vertex
		size[b].vertex++
	}
	for _, ends := range edgeLists {
		for d := 0; d < len(ends); d += 2 {
			if u, v := ends[d], ends[d+1]; u != v && blob[u] == blob[v] {
				size[blob[u]].edge++
			}
		}
		steps += len(ends) / 2
	}
	for b := range blobs {
		next[b+1].vertex += next[b].vertex
		next[b+1].edge += next[b].edge
	}
	edges := int(first[blobs+1].edge)
	parts := &blobGraphs{first, mem.Make[int32](len(blob)), mem.Make[graph.Dart](edges), mem.Make[int32](2 * edges), 0}
	for v, b := range blob {
		parts.vertices[next[b].vertex] = int32(v)
		next[b].vertex++
	}
	for i, ends := range edgeLists {
		for d := 0; d < len(ends); d += 2 {
			if u, v := ends[d], ends[d+1]; u != v && blob[u] == blob[v] {
				at := &next[blob[u]].edge
				parts.darts[*at] = graph.Dart(i*len(g.Ends()) + d)
				parts.ends[2**at], parts.ends[2**at+1] = index[u], index[v]
				*at++
			}
		}
		steps += len(ends) / 2
	}
	parts.steps = int64(steps + len(index) + blobs + len(blob))
	return parts
}
