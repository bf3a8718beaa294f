package cases

import (
	"math/bits"

	"github.com/tricert/tricert/harness/internal/graphedit"
	"github.com/tricert/tricert/impl/graph"
)

// MaxPacked is the most vertices and edges of a graph that is packed for a fuzzer.
const MaxPacked = 96

// A packed graph is its number of vertices, and then a walk with a byte for each move. Each
// byte says by itself what it is, so one that a fuzzer inserts or deletes changes only the
// edges around it. In a list of pairs, it would change all that follow.
const (
	edgeTo    = 0             // plus v: go to v along a new edge, of weight 0
	jumpTo    = MaxPacked     // plus v: go to v without an edge
	digit     = 2 * MaxPacked // plus d: append the digit d to the weight of the last edge
	digitBits = 6             // which fill the rest of a byte
)

// Pack returns g as bytes for a fuzzer. Unlike the steps of [Decode], they can stand for
// every small case.
func Pack(g *graph.Graph) []byte {
	data, at := []byte{byte(g.NumVertices())}, int32(0)
	for e := range int32(g.NumEdges()) {
		u, v := g.Edge(e)
		if u != at {
			data = append(data, jumpTo+byte(u))
		}
		data, at = append(data, edgeTo+byte(v)), v
		if g.Weights() == nil {
			continue
		}
		weight := uint64(g.Weight(e))
		for shift := bits.Len64(weight) / digitBits * digitBits; shift >= 0; shift -= digitBits {
			data = append(data, digit+byte(weight>>shift%(1<<digitBits)))
		}
	}
	return data
}

// Unpack undoes [Pack], and makes a graph of any other bytes too. Its weights, if it is to
// have any, are within the range of f.
func (f Filter) Unpack(data []byte, weighted bool) *graph.Graph {
	var d graphedit.Graph
	if len(data) > 0 {
		d.N, data = int32(data[0])%(MaxPacked+1), data[1:]
	}
	var weights [MaxPacked]uint64
	for at := int32(0); d.N > 0 && len(data) > 0; data = data[1:] {
		switch move, m := int32(data[0]), len(d.Edges); {
		case move < jumpTo && m < MaxPacked:
			d.AddEdge(at, move%d.N)
			at = move % d.N
		case jumpTo <= move && move < digit:
			at = (move - jumpTo) % d.N
		case digit <= move && m > 0:
			weights[m-1] = weights[m-1]<<digitBits + uint64(move-digit)
		}
	}
	least, most := f.WeightRange()
	for e := 0; weighted && e < len(d.Edges); e++ {
		d.Weights = append(d.Weights, max(least, int64(weights[e]%uint64(most+1))))
	}
	return d.Graph()
}
