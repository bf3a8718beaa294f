package cases

import (
	"encoding/binary"

	"github.com/tricert/tricert/harness/internal/graphedit"
	"github.com/tricert/tricert/impl/graph"
)

// MaxPacked is the most vertices and edges of a graph that is packed for a fuzzer.
const MaxPacked = 2 * Tiny

// Pack returns g as the arguments of a fuzz target. Unlike the steps of [Decode], they can
// stand for any small case, and a change to one byte moves one end or alters one weight.
func Pack(g *graph.Graph) (vertices uint8, ends, weights []byte) {
	for _, v := range g.Ends() {
		ends = append(ends, byte(v))
	}
	for _, weight := range g.Weights() {
		weights = binary.AppendUvarint(weights, uint64(weight))
	}
	return uint8(g.NumVertices()), ends, weights
}

// Unpack undoes [Pack], and makes a graph of any other arguments too. Its weights are
// within the range of f.
func (f Filter) Unpack(vertices uint8, ends, weights []byte) *graph.Graph {
	d := graphedit.Graph{N: int32(min(vertices, MaxPacked)), Weights: []int64{}}
	least, most := f.WeightRange()
	for e := 0; d.N > 0 && e < min(len(ends)/2, MaxPacked); e++ {
		d.AddEdge(int32(ends[2*e])%d.N, int32(ends[2*e+1])%d.N)
		if weight, size := binary.Uvarint(weights); size > 0 {
			d.Weights[e], weights = max(least, int64(weight%uint64(most+1))), weights[size:]
		}
	}
	return d.Graph()
}
