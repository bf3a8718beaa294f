package gen

import (
	"math/bits"
	"slices"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// A builder is a graph under construction. A family adds vertices and edges,
// and states what it knows: it sets edgeAnswer, vertexAnswer or either connectivity, or
// calls endBlob or endCluster after each set of vertices. Whatever follows from
// that is filled in for it.
type builder struct {
	facts
	weighing
	weights []int64 // nil unless the family has its own
	n       int32
	ends    []int32
	blobs   int32  // the number of calls of endBlob
	state   uint64 // of the random sequence
}

func newBuilder(edges int, seed uint64) *builder {
	// The slack spares a family that overshoots a little a copy of everything.
	return &builder{ends: mem.Make[int32](2 * (edges + edges/64 + 64))[:0], state: seed}
}

// vertices adds k vertices and returns the number of the first.
func (b *builder) vertices(k int) int32 {
	b.n += int32(k)
	return b.n - int32(k)
}

// vertex adds a vertex and returns its number.
func (b *builder) vertex() int32 { return b.vertices(1) }

// edge adds an edge between u and v.
func (b *builder) edge(u, v int32) { b.ends = append(b.ends, u, v) }

// size returns the number of edges so far, which is the number of the next.
func (b *builder) size() int { return len(b.ends) / 2 }

// bundle adds k parallel edges between u and v.
func (b *builder) bundle(u, v int32, k int) {
	for range k {
		b.edge(u, v)
	}
}

// cycle adds a cycle through k new vertices and returns the first.
func (b *builder) cycle(k int) int32 {
	first := b.vertices(k)
	for v := first; v < b.n-1; v++ {
		b.edge(v, v+1)
	}
	b.edge(b.n-1, first)
	return first
}

// clique adds a complete graph on k new vertices and returns the first.
func (b *builder) clique(k int) int32 {
	first := b.vertices(k)
	for v := first; v < b.n; v++ {
		for u := first; u < v; u++ {
			b.edge(v, u)
		}
	}
	return first
}

// subdivide puts a new vertex on edge e and returns it. The half at the first
// end keeps the number e.
func (b *builder) subdivide(e int) int32 {
	v := b.vertex()
	b.edge(v, b.ends[2*e+1])
	b.ends[2*e+1] = v
	return v
}

// endBlob states that the vertices added since its last call are one
// 3-edge-connected component. A family that calls it calls it for all.
func (b *builder) endBlob() {
	if b.blob == nil { // room for a vertex per edge, of which only the used pages cost memory
		b.blob = make([]int32, 0, cap(b.ends)/2)
	}
	for len(b.blob) < int(b.n) {
		b.blob = append(b.blob, b.blobs)
	}
	b.blobs++
}

// intn returns a random number from 0 to n-1. The generator is SplitMix64,
// written out so that no change to the standard library can change a graph.
func (b *builder) intn(n int) int {
	b.state += 0x9e3779b97f4a7c15
	x := b.state
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	scaled, _ := bits.Mul64(x^x>>31, uint64(n))
	return int(scaled)
}

// vertexFrom returns a random vertex whose number is first or more.
func (b *builder) vertexFrom(first int32) int32 { return first + int32(b.intn(int(b.n-first))) }

// edgeFrom returns a random edge whose number is first or more.
func (b *builder) edgeFrom(first int) int { return first + b.intn(b.size()-first) }

// permute puts s in random order.
func (b *builder) permute(s []int32) {
	for i := range s {
		j := b.intn(i + 1)
		s[i], s[j] = s[j], s[i]
	}
}

// permutation returns the numbers from 0 to n-1 in random order.
func (b *builder) permutation(n int) []int32 {
	p := mem.Make[int32](n)
	for i := range p {
		p[i] = int32(i)
	}
	b.permute(p)
	return p
}

// shuffle renumbers the vertices and the edges, and turns edges round, at random.
func (b *builder) shuffle() {
	name := b.permutation(int(b.n))
	for d, v := range b.ends {
		b.ends[d] = name[v]
	}
	for _, labels := range [][]int32{b.blob, b.clusters.of} {
		for v, label := range slices.Clone(labels) {
			labels[name[v]] = label
		}
	}
	for d := 0; d < len(b.ends); d += 2 {
		other := b.intn(d + 2) // a dart, so it picks a direction as well as an edge
		u, v := b.ends[other], b.ends[other^1]
		b.ends[other], b.ends[other^1] = b.ends[d], b.ends[d+1]
		b.ends[d], b.ends[d+1] = u, v
	}
}

// instance returns the finished graph, with the stated facts and their
// consequences.
func (b *builder) instance() (*Instance, error) {
	g, err := graph.FromEnds(int(b.n), slices.Clip(b.ends))
	if err != nil {
		return nil, err
	}
	known := b.facts
	if b.n == 0 {
		known.blob = []int32{}
	}
	if known.clusters.of != nil {
		known.connectivity = known.clusters.weakest()
		known.blob, b.blobs = known.clusters.merged(3)
	}
	if known.connectivity > 0 {
		known.edgeAnswer = truthOf(known.connectivity >= 3)
	}
	if known.blob != nil {
		known.edgeAnswer = truthOf(b.blobs == 1 && b.n >= 2)
	}
	if known.vertexConnectivity > 0 {
		known.vertexAnswer = truthOf(known.vertexConnectivity >= 3)
	}
	if known.vertexAnswer == yes {
		known.edgeAnswer = yes
	}
	if known.edgeAnswer == no || b.n < 4 {
		known.vertexAnswer = no
	}
	return &Instance{Graph: g, facts: known}, nil
}
