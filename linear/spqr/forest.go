package spqr

import (
	"fmt"
	"iter"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/algo/spqrtree"
	"github.com/tricert/tricert/internal/base/mem"
)

// A Forest is the checked decomposition of a graph: one SPQR tree for each
// block. It is safe for concurrent use. The zero value has no blocks.
type Forest struct {
	index  spqrtree.Index
	nodeOf []int32 // by edge of the graph: one more than its node; 0 for a loop
}

// Decompose returns the decomposition of g, found and checked in O(n+m).
func Decompose(g *graph.Graph) (*Forest, error) { return New(g, new(Solver).SPQR(g)) }

// New checks a certificate from any solver or file, and returns the
// decomposition that it proves, in O(n+m). The forest keeps c: the caller must
// not change it, nor call its solver again, while the forest is in use.
func New(g *graph.Graph, c *cert.SPQR) (*Forest, error) {
	if err := check.Certificate(g, c); err != nil {
		return nil, fmt.Errorf("spqr: %w", err)
	}
	f := &Forest{index: *spqrtree.New(g, c), nodeOf: mem.Make[int32](g.NumEdges())}
	for node, darts := range c.Skeletons() {
		for _, d := range darts {
			if int(d.Edge()) < len(f.nodeOf) {
				f.nodeOf[d.Edge()] = int32(node) + 1
			}
		}
	}
	return f, nil
}

// Certificate returns the proof of f. The caller must not change it.
func (f *Forest) Certificate() *cert.SPQR { return f.index.Cert }

// NumBlocks returns the number of blocks. A bridge is a block; a loop and an
// isolated vertex are not.
func (f *Forest) NumBlocks() int { return len(f.index.Roots) }

// Blocks yields the blocks in order.
func (f *Forest) Blocks() iter.Seq[Block] {
	return func(yield func(Block) bool) {
		for i := range int32(f.NumBlocks()) {
			if !yield(Block{&f.index, i}) {
				return
			}
		}
	}
}

// Nodes yields the nodes of all blocks in order.
func (f *Forest) Nodes() iter.Seq[Node] { return nodeRange(&f.index, 0, int32(len(f.index.Nodes))) }

func nodeRange(x *spqrtree.Index, from, to int32) iter.Seq[Node] {
	return func(yield func(Node) bool) {
		for i := from; i < to; i++ {
			if !yield(Node{x, i}) {
				return
			}
		}
	}
}

// NodeOf returns the node whose skeleton holds edge e of the graph. There is
// none for a loop, or if there is no such edge.
func (f *Forest) NodeOf(e int32) (Node, bool) {
	if e < 0 || int(e) >= len(f.nodeOf) || f.nodeOf[e] == 0 {
		return Node{}, false
	}
	return Node{&f.index, f.nodeOf[e] - 1}, true
}

// CutVertices returns the vertices that are in more than one block, in
// increasing order. It takes O(n+m).
func (f *Forest) CutVertices() []int32 { return f.index.Losses().CutVertices() }
