package spqr

import (
	"iter"
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/internal/algo/spqrtree"
)

// A Block is a maximal connected subgraph without a cut vertex of its own, with
// its SPQR tree. Blocks are comparable. The zero value has no nodes.
type Block struct {
	x *spqrtree.Index
	i int32
}

// Index returns the number of b in its forest, counted from 0.
func (b Block) Index() int { return int(b.i) }

// Root returns the root of the tree. The tree is unique, but its root is not.
func (b Block) Root() Node {
	if b.x == nil {
		return Node{}
	}
	return Node{b.x, b.x.Roots[b.i]}
}

// Nodes yields the nodes of the tree, parents before children.
func (b Block) Nodes() iter.Seq[Node] {
	switch {
	case b.x == nil:
		return nodeRange(nil, 0, 0)
	case int(b.i)+1 == len(b.x.Roots):
		return nodeRange(b.x, b.x.Roots[b.i], int32(len(b.x.Nodes)))
	}
	return nodeRange(b.x, b.x.Roots[b.i], b.x.Roots[b.i+1])
}

// A Node is a node of an SPQR tree. Nodes are comparable. The zero value is a Q
// node without edges.
type Node struct {
	x *spqrtree.Index
	i int32
}

func (n Node) links() spqrtree.Node {
	if n.x == nil {
		return spqrtree.Node{Parent: none}
	}
	return n.x.Nodes[n.i]
}

// Index returns the number of n in its forest and in the certificate.
func (n Node) Index() int { return int(n.i) }

// Kind returns the shape of the skeleton.
func (n Node) Kind() cert.NodeKind {
	if n.x == nil {
		return cert.Trivial
	}
	return n.x.Cert.Kinds[n.i]
}

// Block returns the block whose tree holds n.
func (n Node) Block() Block { return Block{n.x, n.links().Block} }

// Parent returns the parent of n, unless n is a root.
func (n Node) Parent() (Node, bool) {
	if parent := n.links().Parent; parent != none {
		return Node{n.x, parent}, true
	}
	return Node{}, false
}

// Children yields the children of n, in time linear in its skeleton.
func (n Node) Children() iter.Seq[Node] {
	return func(yield func(Node) bool) {
		for e := range n.Edges() {
			if twin, ok := e.Twin(); ok && twin.slot.Node > n.i && !yield(twin.Node()) {
				return
			}
		}
	}
}

// NumEdges returns the number of edges in the skeleton, real and virtual.
func (n Node) NumEdges() int { return int(n.links().End - n.links().Start) }

// Edges yields the edges of the skeleton. Those of an S node come in order
// round the cycle, each starting where the last one ended.
func (n Node) Edges() iter.Seq[Edge] {
	return func(yield func(Edge) bool) {
		for at, end := n.links().Start, n.links().End; at < end; at++ {
			if !yield(Edge{n.x, spqrtree.Slot{Node: n.i, At: at}}) {
				return
			}
		}
	}
}

// Vertices returns the vertices of the skeleton, by their numbers in the graph.
// Those of an S node come in order round the cycle.
func (n Node) Vertices() []int32 {
	if n.x == nil {
		return nil
	}
	return slices.AppendSeq(make([]int32, 0, n.x.NumVertices(n.i)), n.x.Vertices(n.i))
}

// An Edge is an edge of one skeleton. Edges are comparable. The zero value is
// neither real nor virtual, and its ends are -1.
type Edge struct {
	x    *spqrtree.Index
	slot spqrtree.Slot
}

// Node returns the node whose skeleton holds e.
func (e Edge) Node() Node { return Node{e.x, e.slot.Node} }

// Ends returns the ends of e, by their numbers in the graph.
func (e Edge) Ends() (u, v int32) {
	if e.x == nil {
		return none, none
	}
	return e.x.Ends(e.slot.At)
}

// Real returns the number of e in the graph, unless e is virtual.
func (e Edge) Real() (int32, bool) {
	if e.x == nil || int(e.x.Dart(e.slot.At).Edge()) >= e.x.Graph.NumEdges() {
		return none, false
	}
	return e.x.Dart(e.slot.At).Edge(), true
}

// Twin returns the other copy of a virtual edge, which is in a neighbour of its
// node. A real edge has none.
func (e Edge) Twin() (Edge, bool) {
	if e.x != nil {
		if twin, ok := e.x.Twin(e.slot.At); ok {
			return Edge{e.x, twin}, true
		}
	}
	return Edge{}, false
}
