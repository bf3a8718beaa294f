package testgraph

import (
	"math/rand/v2"
	"slices"

	"github.com/tricert/tricert/impl/graph"
)

// RandomWithPairs returns a multigraph of about maxVertices vertices at most, in
// random order: random edges, a cycle with short chords, or random ears. The
// last two are rich in separation pairs.
func RandomWithPairs(rng *rand.Rand, maxVertices int) *graph.Graph {
	n := 1 + rng.Int32N(int32(maxVertices))
	var ends []int32
	switch rng.IntN(3) {
	case 0:
		for range 2 * rng.Int32N(4*n) {
			ends = append(ends, rng.Int32N(n))
		}
	case 1:
		for v := range n {
			ends = append(ends, v, (v+1)%n)
		}
		reach := 1 + rng.Int32N(n)
		for range rng.Int32N(2 * n) {
			v := rng.Int32N(n)
			ends = append(ends, v, (v+1+rng.Int32N(reach))%n)
		}
	default:
		n, ends = randomEars(rng, n)
	}
	return Shuffled(rng, Of(int(n), ends...))
}

// randomEars adds edges, each between old vertices or new ones on old edges.
func randomEars(rng *rand.Rand, atLeast int32) (n int32, ends []int32) {
	n, ends = 2, []int32{0, 1}
	end := func() int32 {
		if rng.IntN(2) == 0 {
			return rng.Int32N(n)
		}
		d := rng.IntN(len(ends))
		ends = append(ends, n, ends[d])
		ends[d] = n
		n++
		return n - 1
	}
	for n < atLeast {
		u, v := end(), end()
		ends = append(ends, u, v)
	}
	return n, ends
}

// Shuffled returns g with its vertices, edges and directions in random order.
func Shuffled(rng *rand.Rand, g *graph.Graph) *graph.Graph {
	edges := make([][2]int32, g.NumEdges())
	for e := range edges {
		edges[e][0], edges[e][1] = g.Edge(int32(e))
	}
	return shuffled(rng, g.NumVertices(), edges)
}

// Pieces returns the connected components of g without the removed vertices.
func Pieces(g *graph.Graph, removed ...int32) [][]int32 {
	var pieces [][]int32
	adj, seen := graph.NewAdjacency(g), slices.Clone(removed)
	for v := range int32(g.NumVertices()) {
		if slices.Contains(seen, v) {
			continue
		}
		start := len(seen)
		seen = append(seen, v)
		for i := start; i < len(seen); i++ {
			for _, d := range adj.Darts(seen[i]) {
				if !slices.Contains(seen, g.Head(d)) {
					seen = append(seen, g.Head(d))
				}
			}
		}
		pieces = append(pieces, slices.Clone(seen[start:]))
	}
	return pieces
}

// VertexConnected reports whether g is 3-vertex-connected, by removing every
// pair. With four or more vertices, a smaller separator grows into a pair.
func VertexConnected(g *graph.Graph) bool {
	for u := range int32(g.NumVertices()) {
		for v := range u {
			if len(Pieces(g, u, v)) > 1 {
				return false
			}
		}
	}
	return g.NumVertices() >= 4
}
