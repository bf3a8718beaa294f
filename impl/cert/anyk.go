package cert

// This file has the kinds that are not tied to the number three.
//
// They prove connectivity by growth. At first only a root is done. Each row of
// Paths then holds paths from one more vertex to vertices that are done, one
// path after another: a new one starts at each dart that leaves that vertex.
// Each dart pushes a unit of flow, and an edge carries at most one, either way.
// The flow stays from row to row, so a short path can reroute a long one.

// MinCut claims that its edges are a minimum cut, so that their number is the
// edge connectivity of a graph. A graph with fewer than two vertices has no
// cut, and all fields are empty.
type MinCut struct {
	Edges []int32 // the edges with exactly one end in Side, in increasing order
	Side  []int32 // some vertices, neither none nor all
	Paths Paths   // as in KConnected, for k = len(Edges); empty if that is 0
}

// Kind returns "min-cut".
func (*MinCut) Kind() string { return "min-cut" }

// Question returns [MinimumCut].
func (*MinCut) Question() Question { return MinimumCut }

func (c *MinCut) sections() []section {
	return []section{list("edges", &c.Edges), list("side", &c.Side), paths("paths", &c.Paths)}
}

// A KCut claims that a graph is not K-edge-connected, because fewer than K
// edges join some of its vertices to the rest, or because it has fewer than two
// vertices. In that case Edges and Side are empty.
type KCut struct {
	K     int32
	Edges []int32 // the edges with exactly one end in Side, in increasing order
	Side  []int32 // some vertices, neither none nor all
}

// Kind returns "k-cut".
func (*KCut) Kind() string { return "k-cut" }

// Question returns [KEdgeConnectivity].
func (*KCut) Question() Question { return KEdgeConnectivity }

// Answer returns false.
func (*KCut) Answer() bool { return false }

// ForK returns c.K.
func (c *KCut) ForK() int32 { return c.K }

func (c *KCut) sections() []section {
	return []section{number("k", &c.K), list("edges", &c.Edges), list("side", &c.Side)}
}

// KConnected claims that a graph is K-edge-connected, because it grows from
// vertex 0 by one vertex at a time, each with K paths to the earlier ones.
type KConnected struct {
	K int32
	// Paths has a row for each vertex but 0. It holds K or more paths, a new one
	// from each dart that leaves the vertex. At no time do the darts so far
	// cross an edge twice more often one way than the other.
	Paths Paths
}

// Kind returns "k-connected".
func (*KConnected) Kind() string { return "k-connected" }

// Question returns [KEdgeConnectivity].
func (*KConnected) Question() Question { return KEdgeConnectivity }

// Answer returns true.
func (*KConnected) Answer() bool { return true }

// ForK returns c.K.
func (c *KConnected) ForK() int32 { return c.K }

func (c *KConnected) sections() []section {
	return []section{number("k", &c.K), paths("paths", &c.Paths)}
}

// KComponents claims that it holds the K-edge-connected components of a graph:
// a vertex with fewer than K edges, loops aside, is a component by itself, and
// the others are together exactly if they have the same Part.
//
// The graph grows from Roots as in [KConnected]. But a row may have only j < K
// paths. It then comes with a cut of j darts, along which the graph is split in
// two, each half keeping a new vertex, a hub, in place of the other half. With
// n vertices in the graph, cut i makes the hubs n+2i and n+2i+1. Each of its
// darts ends at the first from then on, and a new edge, with the next number,
// leads from the second to where the dart ended before.
type KComponents struct {
	K     int32
	Roots []int32 // the vertices that are done at the start
	Paths Paths   // a row for each other vertex with K or more edges
	Cuts  Paths   // a row for each row of Paths that has fewer than K paths
	// Part gives each vertex and hub its part of the graph after all splits.
	// The pairs of hubs join the parts to a forest, in which a child has a
	// greater number than its parent.
	Part []int32
}

// Kind returns "k-components".
func (*KComponents) Kind() string { return "k-components" }

// Question returns [KEdgeComponents].
func (*KComponents) Question() Question { return KEdgeComponents }

// ForK returns c.K.
func (c *KComponents) ForK() int32 { return c.K }

func (c *KComponents) sections() []section {
	return []section{
		number("k", &c.K),
		list("roots", &c.Roots),
		paths("paths", &c.Paths),
		paths("cuts", &c.Cuts),
		list("part", &c.Part),
	}
}
