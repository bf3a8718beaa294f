// Package chain computes the chain decomposition of a multigraph (the paper's
// section "Chain Decompositions").
//
// Take a depth-first forest, with tree edges pointing up to the root and back
// edges pointing down. Each back edge starts a chain: it goes down from its
// source s, then climbs the tree until it meets a vertex t, its terminal, that
// is on an earlier chain or is s itself. Chains with higher sources come
// earlier. A vertex belongs to the chain that holds the edge to its parent (the
// paper's "s-belongs"); these are the inner vertices of that chain. The parent
// of a chain is the chain that its terminal belongs to.
//
// A chain is nested if its source is an inner vertex of its parent too, and
// interlacing if its source lies higher, at or above the parent's terminal. A
// chain with s = t is a cycle. One starts each block of the graph, so a graph
// with a cut vertex has several. Loops are in no chain, and neither are bridges.
//
// The paper walks the chains one by one. The same chains come from one sweep
// up the tree: a tree edge lies on the earliest chain whose back edge ends below
// it, which is a low-point computation.
//
// Only the search sees the input's vertex numbers, where every step is a cache
// miss. Everything here and after is in preorder numbers, where a parent mostly
// sits next to its child and "u is above v" on one tree path is u < v.
package chain

import (
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// None stands for a missing vertex, chain or dart.
const None = -1

// A Node is a vertex of the depth-first forest.
type Node struct {
	Parent int32      // None for a root
	Up     graph.Dart // from the vertex to its parent
	Chain  int32      // the chain it belongs to; None for a root and below a bridge
	Source int32      // the source of that chain; the vertex itself without one
}

// A Chain is known by its back edge.
type Chain struct {
	Source, Bottom int32      // the upper and the lower end
	Down           graph.Dart // from Source to Bottom
}

// A Decomposition is the chain decomposition of one graph. The zero value is
// ready for Build.
type Decomposition struct {
	Nodes  []Node  // by preorder number
	Vertex []int32 // the input's number for each preorder number
	// Chains is in order of Bottom. Among chains with one source this is also
	// the order of the decomposition.
	Chains []Chain
	Trees  int    // the number of connected components
	Bridge int32  // the lower end of some bridge, or None
	Spares Spares // left to the solver, unless BuildSparse has begun it
	// Steps counts the rounds of loops. A loop over a whole array adds its length,
	// and any other loop counts each round as it runs.
	Steps int64
	Pool  *mem.Pool // if set, where all arrays come from
}

// Build decomposes g in O(n+m). The search starts at vertex 0 and takes the
// edges of a vertex in input order.
func (d *Decomposition) Build(g *graph.Graph) { d.BuildFrom(g.NumVertices(), g.Ends()) }

// BuildFrom is Build for the graph with n vertices and these ends of its edges.
func (d *Decomposition) BuildFrom(n int, ends []int32) {
	d.Steps = 0
	d.searchForest(n, ends)
	d.climb()
}

// climb passes the earliest chain out of each subtree up the tree. The search
// has left at each vertex the earliest one whose back edge ends there.
func (d *Decomposition) climb() {
	nodes := d.Nodes
	d.Bridge = None
	for v := len(nodes) - 1; v >= 0; v-- {
		node := nodes[v]
		if node.Chain == None {
			if node.Parent != None {
				d.Bridge = int32(v)
			}
			continue
		}
		if parent := &nodes[node.Parent]; earliness(node) < earliness(*parent) && node.Source != node.Parent {
			parent.Source, parent.Chain = node.Source, node.Chain
		}
	}
	d.Steps += int64(len(nodes))
}

// earliness orders the chains of vertices as the decomposition does.
func earliness(n Node) uint64 { return uint64(n.Source)<<32 | uint64(uint32(n.Chain)) }

// AppendPath appends the darts of chain c, from source to terminal.
func (d *Decomposition) AppendPath(path []graph.Dart, c int32) []graph.Dart {
	path = append(path, d.Chains[c].Down)
	for node := &d.Nodes[d.Chains[c].Bottom]; node.Chain == c; node = &d.Nodes[node.Parent] {
		path = append(path, node.Up)
	}
	return path
}

// Terminals returns the terminal of each chain, in an array from pool.
func (d *Decomposition) Terminals(pool *mem.Pool) []int32 {
	terminal := mem.Take[int32](pool, len(d.Chains))
	for c := range d.Chains {
		terminal[c] = d.Chains[c].Bottom
	}
	for v := len(d.Nodes) - 1; v >= 0; v-- {
		if node := &d.Nodes[v]; node.Chain != None {
			terminal[node.Chain] = node.Parent
		}
	}
	d.Steps += int64(len(d.Chains) + len(d.Nodes))
	return terminal
}

// Parent returns the parent of chain c, given the result of Terminals. The
// cycles at a root, or just below a bridge, have None.
func (d *Decomposition) Parent(c int32, terminal []int32) int32 { return d.Nodes[terminal[c]].Chain }

// Nested reports whether chain c is nested in its parent, given the result of
// Terminals. Any other chain with a parent is interlacing.
func (d *Decomposition) Nested(c int32, terminal []int32) bool {
	parent := d.Parent(c, terminal)
	return parent != None && d.Chains[c].Source > terminal[parent]
}
