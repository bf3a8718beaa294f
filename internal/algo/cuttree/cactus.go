package cuttree

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/algo/chain"
)

// Cactus returns the blobs, bridges and cycles of a tree for k = 3, without Paths.
//
// To contract each 3-edge-connected component leaves a graph in which no edge is on
// two cycles. So its chains are its cycles, and its other edges are its bridges.
// Numbers in preorder put each child after its parent, as [cert.Components] has them.
func (t *Tree) Cactus() *cert.Components {
	contracted := make([]int32, len(t.g.Ends()))
	for d, v := range t.g.Ends() {
		contracted[d] = int32(t.Component(v))
	}
	var chains chain.Decomposition
	chains.BuildFrom(t.NumComponents(), contracted)

	c := &cert.Components{Blob: make([]int32, t.g.NumVertices())}
	for blob, node := range chains.Nodes {
		for _, v := range t.Vertices(int(chains.Vertex[blob])) {
			c.Blob[v] = int32(blob)
		}
		if node.Parent != chain.None && node.Chain == chain.None {
			c.Bridges = append(c.Bridges, node.Up.Reverse())
		}
	}
	var cycle []graph.Dart
	for i := range chains.Chains {
		cycle = chains.AppendPath(cycle[:0], int32(i))
		c.Cycles.Append(cycle...)
	}
	return c
}
