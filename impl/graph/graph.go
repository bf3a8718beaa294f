// Package graph holds the immutable multigraph that every solver
// and checker works on.
//
// Vertices are the numbers 0 to n-1 and edges the numbers 0 to m-1. An edge is
// known by its number, never by its ends, so parallel edges stay distinct.
// Loops are allowed. A graph is only its edge list, 8 bytes an edge: each
// solver builds the adjacency layout that suits it and pays for it in its own
// time.
//
// For questions about flow a graph may also carry weights, directions, sources and
// sinks; see network.go. So the whole input of any question is one *Graph. A graph
// with none of them is called plain, and pays nothing for them.
package graph

import "fmt"

// The largest graph. The limits keep every dart, including those of the
// virtual edges in a certificate, within an int32.
const (
	MaxVertices = 500_000_000
	MaxEdges    = 500_000_000
)

// A Graph is a multigraph, undirected unless [Graph.Directed] says otherwise, and
// safe for concurrent use. The zero value and the nil pointer are the graph
// without vertices.
type Graph struct {
	n       int
	ends    []int32
	network *network // nil for a plain graph
}

// New returns the graph with n vertices and the given edges, which it copies.
func New(n int, edges [][2]int32) (*Graph, error) {
	ends := make([]int32, 0, 2*len(edges))
	for _, e := range edges {
		ends = append(ends, e[0], e[1])
	}
	return FromEnds(n, ends)
}

// FromEnds returns the graph with n vertices whose edge e joins ends[2e] and
// ends[2e+1]. The graph keeps ends: the caller must not change it while the
// graph is in use.
func FromEnds(n int, ends []int32) (*Graph, error) {
	switch {
	case n < 0 || n > MaxVertices:
		return nil, fmt.Errorf("graph: %d vertices; the number must be from 0 to %d", n, MaxVertices)
	case len(ends)%2 != 0:
		return nil, fmt.Errorf("graph: %d edge ends; an edge has two", len(ends))
	case len(ends)/2 > MaxEdges:
		return nil, fmt.Errorf("graph: %d edges; the limit is %d", len(ends)/2, MaxEdges)
	}
	for i, v := range ends {
		if uint32(v) >= uint32(n) {
			return nil, fmt.Errorf("graph: edge %d ends at vertex %d, but there are %d vertices, counted from 0", i/2, v, n)
		}
	}
	return &Graph{n: n, ends: ends}, nil
}

// NumVertices returns the number of vertices.
func (g *Graph) NumVertices() int {
	if g == nil {
		return 0
	}
	return g.n
}

// NumEdges returns the number of edges, loops and parallel edges included.
func (g *Graph) NumEdges() int { return len(g.Ends()) / 2 }

// Ends returns the slice whose element d is the tail of dart d, so that edge e
// joins elements 2e and 2e+1. The caller must not change it.
func (g *Graph) Ends() []int32 {
	if g == nil {
		return nil
	}
	return g.ends
}

// Edge returns the ends of edge e, or -1, -1 if there is no such edge.
func (g *Graph) Edge(e int32) (u, v int32) {
	if e < 0 || int(e) >= g.NumEdges() {
		return -1, -1
	}
	return g.ends[2*e], g.ends[2*e+1]
}

// Tail returns the vertex that d leaves, or -1 if there is no such dart.
func (g *Graph) Tail(d Dart) int32 {
	if ends := g.Ends(); uint(d) < uint(len(ends)) {
		return ends[d]
	}
	return -1
}

// Head returns the vertex that d enters, or -1 if there is no such dart.
func (g *Graph) Head(d Dart) int32 { return g.Tail(d.Reverse()) }

// A Dart is an edge with a direction: dart 2e runs along edge e from its first
// end to its second, and dart 2e+1 runs back.
type Dart int32

// Edge returns the edge that d runs along.
func (d Dart) Edge() int32 { return int32(d >> 1) }

// Reverse returns the dart that runs the other way along the same edge.
func (d Dart) Reverse() Dart { return d ^ 1 }
