package testgraph

import (
	"slices"

	"github.com/tricert/tricert/impl/graph"
)

// Truth is what removing every edge and every pair of edges shows.
type Truth struct {
	Labels  []int32 // the least vertex of each vertex's 3-edge-connected component
	Bridges []int32
	TwoCuts [][2]int32 // in increasing order
	// Paths[u][v] is the number of edge-disjoint paths from u to v, up to 3.
	Paths [][]int
}

// Connected reports whether the graph is 3-edge-connected.
func (t *Truth) Connected() bool { return len(t.Labels) >= 2 && slices.Max(t.Labels) == 0 }

// BruteForce tries every way to remove at most two edges of g.
func BruteForce(g *graph.Graph) *Truth {
	n, m := g.NumVertices(), int32(g.NumEdges())
	t := &Truth{}
	for range n {
		t.Paths = append(t.Paths, slices.Repeat([]int{3}, n))
	}
	part := make([]int32, n)
	whole := parts(g, part, -1, -1)
	t.separate(part, 0)
	for e := range m {
		if parts(g, part, e, -1) > whole {
			t.Bridges = append(t.Bridges, e)
			t.separate(part, 1)
		}
	}
	for e := range m {
		for f := e + 1; f < m; f++ {
			if !slices.Contains(t.Bridges, e) && !slices.Contains(t.Bridges, f) && parts(g, part, e, f) > whole {
				t.TwoCuts = append(t.TwoCuts, [2]int32{e, f})
				t.separate(part, 2)
			}
		}
	}
	for v := range n {
		t.Labels = append(t.Labels, int32(slices.Index(t.Paths[v], 3)))
	}
	return t
}

func (t *Truth) separate(part []int32, removed int) {
	for u := range part {
		for v := range part {
			if root(part, int32(u)) != root(part, int32(v)) {
				t.Paths[u][v] = min(t.Paths[u][v], removed)
			}
		}
	}
}

// Separates reports whether removing at most two edges leaves u and v apart.
func Separates(g *graph.Graph, edges []int32, u, v int32) bool {
	part, removed := make([]int32, g.NumVertices()), append(slices.Clone(edges), -1, -1)
	parts(g, part, removed[0], removed[1])
	return root(part, u) != root(part, v)
}

// parts makes part a union-find forest of g without the edges e and f, and
// returns the number of its trees.
func parts(g *graph.Graph, part []int32, e, f int32) int {
	for v := range part {
		part[v] = int32(v)
	}
	count := len(part)
	for edge := range int32(g.NumEdges()) {
		u, v := g.Edge(edge)
		u, v = root(part, u), root(part, v)
		if u != v && edge != e && edge != f {
			part[max(u, v)] = min(u, v)
			count--
		}
	}
	return count
}

func root(part []int32, v int32) int32 {
	for part[v] != v {
		v = part[v]
	}
	return v
}

// Least relabels a partition so that each vertex has the least vertex of its
// class.
func Least(labels []int32) []int32 {
	first := slices.Repeat([]int32{-1}, len(labels))
	var least []int32
	for v, label := range labels {
		if first[label] < 0 {
			first[label] = int32(v)
		}
		least = append(least, first[label])
	}
	return least
}
