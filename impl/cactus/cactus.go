// Package cactus answers questions about the 3-edge-connected components of a
// graph and its cuts of one and two edges, from a certificate that has passed
// the checker.
//
// Contracting each component leaves a forest of bridges and cycles, the cactus.
// The minimal cuts of at most two edges are the bridges and the pairs of edges
// on one cycle. Components are numbered from 0 in order of their least vertex,
// so the numbers do not depend on the solver.
package cactus

import (
	"fmt"
	"iter"
	"sync"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/algo/partition"
)

// A Cactus is a proven answer, safe for concurrent use. Make one with [New].
type Cactus struct {
	g     *graph.Graph
	proof cert.Components

	listed     sync.Once
	components partition.Partition
	linked     sync.Once
	blobs      []blob
}

// A blob is the place of a component in the certificate's rooted forest.
type blob struct {
	root int32    // the highest blob connected to it
	top  int32    // the highest blob that no bridge separates from it
	cut  [2]int32 // the edges that cut it off from its parent; a bridge stands twice
}

// New checks c against g, in O(n+m), and fails if the checker rejects it. The
// result shares the memory of c, so the solver that made c must not be used
// again while the result is.
func New(g *graph.Graph, c *cert.Components) (*Cactus, error) {
	if err := check.Certificate(g, c); err != nil {
		return nil, err
	}
	return &Cactus{g: g, proof: *c}, nil
}

func (c *Cactus) partition() *partition.Partition {
	c.listed.Do(func() { c.components.Build(c.proof.Blob) })
	return &c.components
}

// NumComponents returns the number of 3-edge-connected components.
func (c *Cactus) NumComponents() int { return c.partition().Len() }

// Component returns the number of the component of v, or -1 if there is no
// such vertex.
func (c *Cactus) Component(v int32) int {
	if v < 0 || int(v) >= len(c.proof.Blob) {
		return -1
	}
	return c.partition().Number(c.proof.Blob[v])
}

// Vertices returns the vertices of a component in increasing order, or nil if
// there is no such component. The caller must not change the slice.
func (c *Cactus) Vertices(component int) []int32 {
	if component < 0 || component >= c.NumComponents() {
		return nil
	}
	return c.partition().Class(component)
}

// Bridges returns the edges that are a cut by themselves.
func (c *Cactus) Bridges() []int32 { return edgesOf(c.proof.Bridges) }

// NumCycles returns the number of cycles in the cactus.
func (c *Cactus) NumCycles() int { return c.proof.Cycles.Len() }

// Cycle returns the edges of a cycle of the cactus, in order, or nil if there
// is no such cycle. Any two of them are a cut.
func (c *Cactus) Cycle(i int) []int32 { return edgesOf(c.proof.Cycles.At(i)) }

func edgesOf(darts []graph.Dart) []int32 {
	if len(darts) == 0 {
		return nil
	}
	edges := make([]int32, len(darts))
	for i, d := range darts {
		edges[i] = d.Edge()
	}
	return edges
}

// NumTwoCuts returns the number of 2-cuts: pairs of edges, neither a bridge,
// whose removal splits a connected part of the graph.
func (c *Cactus) NumTwoCuts() int64 {
	count := int64(0)
	for _, cycle := range c.proof.Cycles.All() {
		count += int64(len(cycle)) * int64(len(cycle)-1) / 2
	}
	return count
}

// TwoCuts yields each 2-cut once, the smaller edge first, in constant time a
// cut. There can be quadratically many.
func (c *Cactus) TwoCuts() iter.Seq2[int32, int32] {
	return func(yield func(e, f int32) bool) {
		for _, cycle := range c.proof.Cycles.All() {
			for i, a := range cycle {
				for _, b := range cycle[i+1:] {
					if !yield(min(a, b).Edge(), max(a, b).Edge()) {
						return
					}
				}
			}
		}
	}
}

// Connectivity returns the number of edge-disjoint paths between u and v, or 3
// if there are more or u is v. Below 3, cut is that many edges whose removal
// separates the two. The first call takes O(n+m), and later ones constant time.
func (c *Cactus) Connectivity(u, v int32) (paths int, cut []int32, err error) {
	if n := len(c.proof.Blob); u < 0 || v < 0 || int(u) >= n || int(v) >= n {
		return 0, nil, fmt.Errorf("cactus: asked about vertices %d and %d, but there are %d, counted from 0", u, v, n)
	}
	c.linked.Do(c.link)
	// Of two blobs, the one with the greater number is no ancestor of the
	// other, so cutting it off from its parent separates them.
	a, b := c.proof.Blob[u], c.proof.Blob[v]
	switch x, y := c.blobs[a], c.blobs[b]; {
	case a == b:
		return 3, nil, nil
	case x.root != y.root:
		return 0, nil, nil
	case x.top != y.top:
		return 1, []int32{c.blobs[max(x.top, y.top)].cut[0]}, nil
	}
	edges := c.blobs[max(a, b)].cut
	return 2, edges[:], nil
}

func (c *Cactus) link() {
	c.blobs = make([]blob, c.NumComponents())
	parent := make([]int32, len(c.blobs))
	for b := range parent {
		parent[b] = int32(b)
	}
	of := c.proof.Blob
	for _, d := range c.proof.Bridges {
		child := of[c.g.Head(d)]
		parent[child], c.blobs[child].cut = of[c.g.Tail(d)], [2]int32{d.Edge(), d.Edge()}
	}
	for _, cycle := range c.proof.Cycles.All() {
		for i, d := range cycle[1:] {
			child := of[c.g.Tail(d)]
			parent[child], c.blobs[child].cut = of[c.g.Tail(cycle[0])], [2]int32{cycle[i].Edge(), d.Edge()}
		}
	}
	for i, p := range parent {
		b := &c.blobs[i]
		b.root, b.top = int32(i), int32(i)
		b.root = c.blobs[p].root
		if b.cut[0] != b.cut[1] {
			b.top = c.blobs[p].top
		}
	}
}
