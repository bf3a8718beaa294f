package forge

import (
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// anyCut returns a random side with the edges that leave it, or all but one.
func (f forger) anyCut() (edges, side []int32) {
	side, leaving := f.side()
	for _, d := range leaving {
		edges = append(edges, d.Edge())
	}
	slices.Sort(edges)
	return edges[:max(len(edges)-f.r.IntN(2), 0)], side
}

// rows gives each vertex but 0 a row of up to k paths to smaller ones.
// They are augmenting paths for as long as there are any. Then the row ends, or
// its paths pass through full edges, or stop short at a vertex that is not done.
func (f forger) rows(k int32) (rows cert.Paths) {
	flow, slip := make([]int, 2*f.g.NumEdges()), f.r.IntN(3)
	for v := int32(1); v < f.n; v++ {
		var row []graph.Dart
		isDone, hasRoom := func(w int32) bool { return w < v }, func(d graph.Dart) bool { return flow[d] < 1 }
		for range min(int(k), len(f.adjacency.Darts(v))) {
			path, ok := f.route(v, isDone, hasRoom)
			if !ok && slip == 1 {
				path, _ = f.route(v, isDone, func(graph.Dart) bool { return true })
			} else if !ok && slip == 2 {
				path, _ = f.route(v, func(w int32) bool { return w != v }, hasRoom)
			}
			for _, d := range path {
				flow[d]++
				flow[d.Reverse()]--
			}
			row = append(row, path...)
		}
		rows.Append(row...)
	}
	return rows
}

// kCut claims that the graph has too few vertices, and that a random cut is small.
func (f forger) kCut() []*cert.KCut {
	edges, side := f.anyCut()
	return []*cert.KCut{{K: f.k}, {K: f.k, Edges: edges, Side: side}}
}

func (f forger) kConnected() *cert.KConnected {
	return &cert.KConnected{K: f.k, Paths: f.rows(f.k)}
}

// minCut claims that there is no cut, and that a random cut is minimum.
func (f forger) minCut() []*cert.MinCut {
	edges, side := f.anyCut()
	c := &cert.MinCut{Edges: edges, Side: side}
	if f.r.IntN(8) > 0 {
		c.Paths = f.rows(int32(len(edges)))
	}
	return []*cert.MinCut{{}, c}
}

// kComponents claims that the graph is one component, that each vertex is one,
// and that no vertex needs a row.
func (f forger) kComponents() []*cert.KComponents {
	each, single := make([]int32, f.n), make([]int32, f.n)
	for v := range f.n {
		each[v] = v
	}
	return []*cert.KComponents{
		{K: f.k, Roots: []int32{0}, Paths: f.rows(f.k), Part: single},
		{K: f.k, Roots: each, Part: each},
		{K: f.k, Roots: each, Part: single},
		{K: f.k, Part: single},
	}
}

// mergeParts returns an honest certificate with one part renamed to another,
// which is right in every way but its roots and its forest.
func (f forger) mergeParts(honest *cert.KComponents) *cert.KComponents {
	c := *honest
	c.Part = slices.Clone(c.Part)
	from, to := c.Part[f.r.Int32N(f.n)], c.Part[f.r.Int32N(f.n)]
	for v, part := range c.Part {
		if part == from {
			c.Part[v] = to
		}
	}
	return &c
}

// renumberParts returns an honest certificate with its parts in a random order.
// Its claim stays true, but a part may become a child twice.
func (f forger) renumberParts(honest *cert.KComponents) *cert.KComponents {
	c, order := *honest, f.r.Perm(len(honest.Part))
	c.Part = make([]int32, len(order))
	for v, part := range honest.Part {
		c.Part[v] = int32(order[part])
	}
	return &c
}
