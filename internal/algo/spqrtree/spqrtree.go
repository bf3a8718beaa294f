// Package spqrtree reads the trees out of a valid SPQR certificate: parents,
// blocks, twins, separation pairs, and how much each small separator cuts off.
package spqrtree

import (
	"iter"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// None stands for a missing node, edge or vertex.
const None = -1

// An Index links the nodes of a certificate.
type Index struct {
	Graph *graph.Graph
	Cert  *cert.SPQR
	Nodes []Node
	Roots []int32 // by block

	darts []graph.Dart // of all skeletons
	ends  []int32      // of the graph
	links []link       // by virtual edge
}

// A link is where the two copies of a virtual edge are.
type link struct {
	holder int32 // one more than the last node that holds it, which is the child
	down   int32 // its place in the parent
}

// A Node is a node of an SPQR tree.
type Node struct {
	Start, End int32 // of its skeleton, among all darts
	Row        int32 // its first
	Block      int32
	Parent     int32 // None for a root
	up         int32 // where its edge to the parent is, among all darts
}

// A Slot is one edge of one skeleton.
type Slot struct {
	Node int32
	At   int32 // among all darts
}

// New indexes c in time linear in its size.
func New(g *graph.Graph, c *cert.SPQR) *Index {
	x := &Index{
		Graph: g, Cert: c, Nodes: mem.Make[Node](len(c.Kinds)),
		darts: c.Paths.Darts(), ends: g.Ends(), links: mem.Make[link](len(c.Virtual) / 2),
	}
	start, row := int32(0), int32(0)
	for i, darts := range c.Skeletons() {
		node := Node{Start: start, End: start + int32(len(darts)), Row: row, Parent: None}
		for k, d := range darts {
			virtual := x.virtual(d)
			if virtual < 0 {
				continue
			}
			link := &x.links[virtual]
			if link.holder == 0 {
				link.down = start + int32(k)
			} else {
				node.Parent, node.up = link.holder-1, start+int32(k)
			}
			link.holder = int32(i) + 1
		}
		if node.Parent == None {
			x.Roots = append(x.Roots, int32(i))
		}
		node.Block = int32(len(x.Roots) - 1)
		x.Nodes[i], start, row = node, node.End, row+c.Rows[i]
	}
	return x
}

// Dart returns the dart at a place among all darts.
func (x *Index) Dart(at int32) graph.Dart { return x.darts[at] }

// virtual returns the number of the edge of d among the virtual edges. It is
// negative for a real edge.
func (x *Index) virtual(d graph.Dart) int { return (int(d) - len(x.ends)) >> 1 }

func (x *Index) tail(d graph.Dart) int32 {
	if int(d) < len(x.ends) {
		return x.ends[d]
	}
	return x.Cert.Virtual[int(d)-len(x.ends)]
}

// Ends returns the tail and the head of the dart at a place.
func (x *Index) Ends(at int32) (u, v int32) {
	d := x.Dart(at)
	return x.tail(d), x.tail(d.Reverse())
}

// Twin returns the other copy of the edge at a place, unless that edge is real.
func (x *Index) Twin(at int32) (Slot, bool) {
	virtual := x.virtual(x.Dart(at))
	if virtual < 0 {
		return Slot{}, false
	}
	child, down := x.links[virtual].holder-1, x.links[virtual].down
	if at == down {
		return Slot{child, x.Nodes[child].up}, true
	}
	return Slot{x.Nodes[child].Parent, down}, true
}

// NumVertices returns the number of vertices in the skeleton of a node.
func (x *Index) NumVertices(node int32) int32 {
	if kind := x.Cert.Kinds[node]; kind == cert.Parallel || kind == cert.Trivial {
		return 2
	}
	// Each row after the first has one new vertex fewer than it has edges.
	return x.Nodes[node].End - x.Nodes[node].Start - x.Cert.Rows[node] + 1
}

// Vertices yields the vertices of a skeleton in order of first mention, which
// for an S node is round its cycle.
func (x *Index) Vertices(node int32) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		if x.NumVertices(node) == 2 {
			u, v := x.Ends(x.Nodes[node].Start)
			_ = yield(u) && yield(v)
			return
		}
		for row := range x.Cert.Rows[node] {
			for _, d := range x.Cert.Paths.At(int(x.Nodes[node].Row + row))[min(row, 1):] {
				if !yield(x.tail(d)) {
					return
				}
			}
		}
	}
}

// Pair returns the place of an edge whose ends are the separation pair that is
// counted at a node, if there is one: that of a bond with two or more
// neighbours, or that of the edge to the parent if neither node is a bond.
// The only other separation pairs are the non-neighbours in each S node.
func (x *Index) Pair(node int32) (at int32, ok bool) {
	n := &x.Nodes[node]
	if x.Cert.Kinds[node] != cert.Parallel {
		return n.up, n.Parent != None && x.Cert.Kinds[n.Parent] != cert.Parallel
	}
	neighbours := 0
	for at := n.Start; at < n.End && neighbours < 2; at++ {
		if x.virtual(x.Dart(at)) >= 0 {
			neighbours++
		}
	}
	return n.Start, neighbours == 2
}

// IsRing reports whether a node is an S node with vertices that are not
// neighbours.
func (x *Index) IsRing(node int32) bool {
	return x.Cert.Kinds[node] == cert.Series && x.NumVertices(node) > 3
}
