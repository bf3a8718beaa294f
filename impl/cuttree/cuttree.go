// Package cuttree answers questions about the k-edge-connected components of a
// graph and the small cuts between them, from a certificate that has passed the
// checker.
//
// Components are numbered from 0 in order of their least vertex, so the numbers
// do not depend on the solver. The cuts do: a graph can have very many of fewer
// than k edges, and a certificate holds just enough to keep the components apart.
package cuttree

import (
	"iter"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/algo/cuttree"
)

// A Tree is a proven answer, safe for concurrent use. Make one with [New].
type Tree struct{ index *cuttree.Tree }

// New checks c against g, in time linear in both, and fails if the checker
// rejects it. The result shares the memory of c, so the solver that made c must
// not be used again while the result is.
func New(g *graph.Graph, c *cert.KComponents) (*Tree, error) {
	if err := check.Certificate(g, c); err != nil {
		return nil, err
	}
	return &Tree{cuttree.New(g, c)}, nil
}

// NumComponents returns the number of k-edge-connected components.
func (t *Tree) NumComponents() int { return t.index.NumComponents() }

// Component returns the number of the component of v, or -1 if there is no
// such vertex.
func (t *Tree) Component(v int32) int { return t.index.Component(v) }

// Vertices returns the vertices of a component in increasing order, or nil if
// there is no such component. The caller must not change the slice.
func (t *Tree) Vertices(component int) []int32 { return t.index.Vertices(component) }

// A Cut is fewer than k edges whose removal splits a connected part of the graph.
type Cut struct {
	Edges []int32 // at least one, in increasing order; the caller must not change them
	Size  int     // the number of vertices on the smaller side, within that part

	tree *cuttree.Tree
	cut  cuttree.Cut
}

// Cuts yields the cuts of the certificate, by falling Size. Any two components
// that are connected are on different sides of one of them. For k = 2 they are
// the bridges.
func (t *Tree) Cuts() iter.Seq[Cut] {
	return func(yield func(Cut) bool) {
		for c := range t.index.Cuts() {
			if !yield(Cut{c.Edges, c.Size, t.index, c}) {
				return
			}
		}
	}
}

// Side returns the Size vertices that c cuts off, in increasing order, in O(n).
// The edges of c are exactly those with one end among them.
func (c Cut) Side() []int32 { return c.tree.Side(c.cut) }
