package cases

import (
	"slices"

	"github.com/tricert/tricert/impl/graph"
)

// mix scatters the bits of x, as the last step of SplitMix64 does.
func mix(x uint64) uint64 {
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

// Hash extends the hash h by g, in the same way on every platform. It tells
// graphs apart that differ by accident, not by design.
func Hash(h uint64, g *graph.Graph) uint64 {
	h = mix(h + 1 + uint64(g.NumVertices())<<32 + uint64(g.NumEdges()))
	for ends := g.Ends(); len(ends) >= 2; ends = ends[2:] {
		h = mix(h + uint64(ends[0])<<32 + uint64(ends[1]))
	}
	for _, weight := range g.Weights() {
		h = mix(h + 1 + uint64(weight))
	}
	if g.Directed() {
		h = mix(h + 1)
	}
	sources, sinks := g.Terminals()
	for _, v := range slices.Concat(sources, sinks) {
		h = mix(h + uint64(len(sources))<<32 + uint64(v))
	}
	return h
}

// ShardOf returns which of count shards has case i. Each run of count cases is
// dealt one to a shard, from a varying start, so that no shard falls in step
// with the turns of the sources and gets the cases of one source only.
func ShardOf(i int64, count int) int {
	n := uint64(count)
	return int((uint64(i)%n + mix(uint64(i)/n)%n) % n)
}
