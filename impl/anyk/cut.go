package anyk

import (
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// cut returns the edges of g that leave side, and the smaller side of their cut.
func (w *network) cut(g *graph.Graph, side []int32) (edges, smaller []int32) {
	ends := g.Ends()
	inSide := mem.TakeZeroed[bool](w.pool, int(w.n))
	for _, v := range side {
		inSide[v] = true
	}
	for d := 0; d+1 < len(ends); d += 2 {
		if inSide[ends[d]] != inSide[ends[d+1]] {
			edges = append(edges, int32(d/2))
		}
	}
	sideIsSmaller := 2*len(side) <= len(inSide)
	smaller = make([]int32, 0, min(len(side), len(inSide)-len(side)))
	for v, in := range inSide {
		if in == sideIsSmaller {
			smaller = append(smaller, int32(v))
		}
	}
	w.steps += int64(len(side) + len(ends)/2 + len(inSide))
	return mem.Fit(edges), smaller
}

// properComponent returns the connected component of vertex 0 in g, or nil if that is all
// of g. It uses union-find, which unlike a search needs no adjacency lists, and in a
// dense graph can stop after few of the edges.
func (w *network) properComponent(g *graph.Graph) (component []int32) {
	parent := mem.Take[int32](w.pool, int(w.n)) // for a root, minus the size of its set
	for v := range parent {
		parent[v] = -1
	}
	find := func(v int32) int32 {
		for parent[v] >= 0 {
			if grandparent := parent[parent[v]]; grandparent >= 0 {
				parent[v] = grandparent
			}
			v = parent[v]
		}
		return v
	}
	ends := g.Ends()
	sets := w.n
	for d := 0; d+1 < len(ends) && sets > 1; d += 2 {
		w.steps++
		larger, smaller := find(ends[d]), find(ends[d+1])
		if larger == smaller {
			continue
		}
		if parent[larger] > parent[smaller] {
			larger, smaller = smaller, larger
		}
		parent[larger] += parent[smaller]
		parent[smaller] = larger
		sets--
	}
	if sets == 1 {
		return nil
	}
	first := find(0)
	for v := range w.n {
		w.steps++
		if find(v) == first {
			component = append(component, v)
		}
	}
	return component
}
