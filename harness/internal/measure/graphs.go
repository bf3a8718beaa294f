package measure

import (
	"bufio"
	"encoding/binary"
	"fmt"
	"hash/fnv"
	"io"
	"strconv"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/results"
)

// Generate returns the graph of a family and size.
func Generate(id results.GraphID, seed uint64) (*gen.Instance, error) {
	family, err := gen.Lookup(id.Graph)
	if err != nil {
		return nil, err
	}
	return family.Generate(id.Size, seed)
}

// Packed is a graph with all that it carries, as plain data. Its JSON form is part of
// the protocol between the gate and a probe.
type Packed struct {
	Vertices int     `json:"vertices,omitempty"`
	Ends     []byte  `json:"ends,omitempty"` // 32-bit little-endian numbers
	Weights  []int64 `json:"weights,omitzero"`
	Directed bool    `json:"directed,omitempty"`
	Sources  []int32 `json:"sources,omitempty"`
	Sinks    []int32 `json:"sinks,omitempty"`
}

// Pack returns g as plain data.
func Pack(g *graph.Graph) Packed {
	ends, _ := binary.Append(nil, binary.LittleEndian, g.Ends()) // numbers can always be encoded
	sources, sinks := g.Terminals()
	return Packed{g.NumVertices(), ends, g.Weights(), g.Directed(), sources, sinks}
}

// Unpack returns the graph that was packed.
func (p Packed) Unpack() (*graph.Graph, error) {
	ends := make([]int32, len(p.Ends)/4)
	_, _ = binary.Decode(p.Ends, binary.LittleEndian, ends) // there are enough bytes
	g, err := graph.FromEnds(p.Vertices, ends)
	if err == nil && p.Directed {
		g = g.AsDirected()
	}
	if err == nil && p.Weights != nil {
		g, err = g.WithWeights(p.Weights)
	}
	if err == nil && p.Sources != nil {
		g, err = g.WithTerminals(p.Sources, p.Sinks)
	}
	return g, err
}

// Describe returns the note on g for a results file. Its digest is the same on every
// platform. That of a plain graph covers the edges alone, as in stored results.
func Describe(id results.GraphID, g *graph.Graph) results.Graph {
	p, hash := Pack(g), fnv.New64a()
	_, _ = hash.Write(p.Ends) // a hash takes everything
	if g != g.Plain() {
		_, _ = fmt.Fprint(hash, p.Weights, p.Directed, p.Sources, p.Sinks)
	}
	return results.Graph{GraphID: id, Vertices: g.NumVertices(), Edges: g.NumEdges(), Digest: fmt.Sprintf("%016x", hash.Sum64())}
}

// WriteNamed writes the edges of g as CSV, with names of about a dozen
// characters whose order says nothing of the vertices' numbers.
func WriteNamed(w io.Writer, g *graph.Graph) error {
	const odd = 0x9e3779b1 // so that no two vertices get one name
	out := bufio.NewWriter(w)
	_, _ = out.WriteString("source,target\n") // Flush reports the first error
	for i, v := range g.Ends() {
		field := append(out.AvailableBuffer(), "node_"...)
		field = strconv.AppendUint(field, uint64(uint32(v)*odd), 36)
		_, _ = out.Write(append(field, ",\n"[i%2]))
	}
	return out.Flush()
}
