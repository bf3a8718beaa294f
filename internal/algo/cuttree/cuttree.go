// Package cuttree indexes a certificate of k-edge-connected components that the
// checker has accepted. Package impl/cuttree is its public face, which checks
// first and documents what the answers mean.
//
// A vertex is light if it has fewer than k edges, loops aside. A region is a connected
// part of the graph. A part, and a split between two parts, are as in the certificate.
package cuttree

import (
	"slices"
	"sync"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/algo/partition"
)

// A Tree is safe for concurrent use.
type Tree struct {
	g     *graph.Graph
	proof cert.KComponents

	listed     sync.Once
	degree     []int32 // by vertex, loops aside
	label      []int32 // by vertex: the least vertex of its component
	components partition.Partition

	weighed sync.Once
	regions int     // their number
	region  []int32 // by vertex: the least vertex connected to it
	weight  []int32 // by region: its number of vertices
	parent  []int32 // by part of the certificate; 0 if it has none
	splits  []split // those that cut off the most first
	lights  []int32 // the vertices of degree below k that have a cut of their own
}

// New returns the index of c, which must have been accepted for g. It shares the
// memory of c, and does its work when it is first asked.
func New(g *graph.Graph, c *cert.KComponents) *Tree { return &Tree{g: g, proof: *c} }

// Partition returns the components. The caller must not change them.
func (t *Tree) Partition() *partition.Partition {
	t.listed.Do(t.list)
	return &t.components
}

func (t *Tree) list() {
	n, ends := t.g.NumVertices(), t.g.Ends()
	t.degree, t.label = make([]int32, n), make([]int32, n)
	for d, v := range ends {
		if v != ends[d^1] {
			t.degree[v]++
		}
	}
	least := slices.Repeat([]int32{int32(n)}, len(t.proof.Part))
	for v := range int32(n) {
		t.label[v] = v
		if t.degree[v] >= t.proof.K {
			part := t.proof.Part[v]
			least[part] = min(least[part], v)
			t.label[v] = least[part]
		}
	}
	t.components.Build(t.label)
}

// NumComponents returns the number of k-edge-connected components.
func (t *Tree) NumComponents() int { return t.Partition().Len() }

// Component returns the number of the component of v, or -1 if there is no
// such vertex.
func (t *Tree) Component(v int32) int {
	if v < 0 || int(v) >= t.g.NumVertices() {
		return -1
	}
	components := t.Partition()
	return components.Number(t.label[v])
}

// Vertices returns the vertices of a component in increasing order, or nil if
// there is no such component. The caller must not change the slice.
func (t *Tree) Vertices(component int) []int32 {
	if component < 0 || component >= t.NumComponents() {
		return nil
	}
	return t.Partition().Class(component)
}
