package truth

import (
	"slices"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

func allVertices(g *graph.Graph) (all []int32) {
	for v := range int32(g.NumVertices()) {
		all = append(all, v)
	}
	return all
}

func sorted(list []int32) []int32 { return slices.Sorted(slices.Values(list)) }

// leaving returns the edges that have exactly one end in side.
func (s *subject) leaving(side []int32) (edges []int32) {
	for e := range int32(s.g.NumEdges()) {
		u, v := s.g.Edge(e)
		if slices.Contains(side, u) != slices.Contains(side, v) {
			edges = append(edges, e)
		}
	}
	return edges
}

// cutsOff returns the size of the smaller side of a cut within its connected part, or
// 0 if the edges are not exactly those between two sides.
func (s *subject) cutsOff(edges ...int32) int {
	end, _ := s.g.Edge(edges[0])
	for _, part := range testgraph.Pieces(s.g) {
		for set := 0; slices.Contains(part, end) && set < 1<<len(part); set++ {
			var side []int32
			for i, v := range part {
				if set>>i&1 == 1 {
					side = append(side, v)
				}
			}
			if slices.Equal(s.leaving(side), sorted(edges)) {
				return min(len(side), len(part)-len(side))
			}
		}
	}
	return 0
}

// without returns the graph without some edges.
func (s *subject) without(edges []int32) *graph.Graph {
	var ends []int32
	for d, v := range s.g.Ends() {
		if !slices.Contains(edges, int32(d/2)) {
			ends = append(ends, v)
		}
	}
	return testgraph.Of(s.g.NumVertices(), ends...)
}

// together reports whether some piece holds both vertices.
func together(pieces [][]int32, u, v int32) bool {
	return slices.ContainsFunc(pieces, func(piece []int32) bool { return slices.Contains(piece, u) && slices.Contains(piece, v) })
}

// parted returns the sizes of the pieces that have an edge to each removed vertex.
func (s *subject) parted(removed ...int32) (sizes []int) {
	adjacency := graph.NewAdjacency(s.g)
	for _, piece := range testgraph.Pieces(s.g, removed...) {
		misses := func(v int32) bool {
			return !slices.ContainsFunc(adjacency.Darts(v), func(d graph.Dart) bool { return slices.Contains(piece, s.g.Head(d)) })
		}
		if !slices.ContainsFunc(removed, misses) {
			sizes = append(sizes, len(piece))
		}
	}
	return sizes
}

// loss returns how many of the vertices that are parted are not in the largest piece.
func (s *subject) loss(removed ...int32) (lost int) {
	sizes := s.parted(removed...)
	for _, size := range sizes {
		lost += size
	}
	return lost - slices.Max(append(sizes, 0))
}

// vertexConnectivity tries every set of vertices. A complete graph has n-1.
func (s *subject) vertexConnectivity() int {
	n := s.g.NumVertices()
	least := max(n-1, 0)
	for set := range 1 << n {
		removed := slices.DeleteFunc(allVertices(s.g), func(v int32) bool { return set>>v&1 == 0 })
		if len(removed) < least && len(testgraph.Pieces(s.g, removed...)) > 1 {
			least = len(removed)
		}
	}
	return least
}
