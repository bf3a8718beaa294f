package testgraph

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/tricert/tricert/impl/graph"
)

// Cuts is what trying every set of vertices shows: Cuts[u][v] is the fewest
// edges that separate u from v, and math.MaxInt32 if u is v.
type Cuts [][]int

// AllCuts tries every cut of g, in time exponential in its vertices.
func AllCuts(g *graph.Graph) Cuts {
	n, ends := g.NumVertices(), g.Ends()
	var c Cuts
	for range n {
		c = append(c, slices.Repeat([]int{math.MaxInt32}, n))
	}
	for side := range 1 << n / 2 {
		size := 0
		for d := 0; d < len(ends); d += 2 {
			size += (side>>ends[d] ^ side>>ends[d+1]) & 1
		}
		for u := range n {
			for v := range u {
				if (side>>u^side>>v)&1 == 1 && size < c[u][v] {
					c[u][v], c[v][u] = size, size
				}
			}
		}
	}
	return c
}

// Connectivity returns the size of a minimum cut, or 0 if there is no cut.
func (c Cuts) Connectivity() int {
	if len(c) < 2 {
		return 0
	}
	return slices.Min(c[0])
}

// Labels returns the least vertex of each vertex's k-edge-connected component.
func (c Cuts) Labels(k int32) []int32 {
	var labels []int32
	for _, row := range c {
		labels = append(labels, int32(slices.IndexFunc(row, func(size int) bool { return size >= int(k) })))
	}
	return labels
}

// Clustered returns a multigraph of at most maxVertices vertices in dense
// clusters with few edges between them, so that its cuts have all sizes up to
// about ten, and are often smaller than its degrees.
func Clustered(rng *rand.Rand, maxVertices int) *graph.Graph {
	n := int32(rng.IntN(maxVertices + 1))
	var edges [][2]int32
	size, heaviest := 1+rng.Int32N(n/2+1), 1+rng.IntN(4)
	for range n * (1 + rng.Int32N(4)) {
		u, v := rng.Int32N(n), rng.Int32N(n)
		copies := 1
		switch rng.IntN(4) {
		case 0:
		case 1:
			v = (u + 1) % n
		default:
			v, copies = min(u/size*size+v%size, n-1), 1+rng.IntN(heaviest)
		}
		edges = append(edges, slices.Repeat([][2]int32{{u, v}}, copies)...)
	}
	return shuffled(rng, int(n), edges)
}
