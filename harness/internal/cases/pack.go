package cases

import (
	"encoding/binary"

	"github.com/tricert/tricert/harness/internal/graphedit"
	"github.com/tricert/tricert/impl/graph"
)

// MaxPacked is the most vertices and edges of a graph that is packed for a fuzzer.
const MaxPacked = 2 * Tiny

// Pack returns g as bytes for a fuzzer: the number of vertices, and for each edge its ends
// and any weight. Unlike the steps of [Decode], they can stand for every small case.
func Pack(g *graph.Graph) []byte {
	data := []byte{byte(g.NumVertices())}
	for e := range int32(g.NumEdges()) {
		u, v := g.Edge(e)
		data = append(data, byte(u), byte(v))
		if g.Weights() != nil {
			data = binary.AppendUvarint(data, uint64(g.Weight(e)))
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
	if weighted {
		d.Weights = []int64{}
	}
	least, most := f.WeightRange()
	for e := 0; d.N > 0 && len(data) >= 2 && e < MaxPacked; e++ {
		d.AddEdge(int32(data[0])%d.N, int32(data[1])%d.N)
		data = data[2:]
		if weight, size := binary.Uvarint(data); weighted && size > 0 {
			d.Weights[e], data = max(least, int64(weight%uint64(most+1))), data[size:]
		}
	}
	return d.Graph()
}
