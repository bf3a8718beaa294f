package gen

import (
	"math"
	"math/bits"
)

// The graphs of this file are all 3-vertex-connected, and ignore the seed.

func wheel(b *builder, edges int) {
	hub := b.vertex()
	for v := b.cycle(max(edges/2, 3)); v < b.n; v++ {
		b.edge(hub, v)
	}
	b.connectivity, b.vertexAnswer = 3, yes
}

func prism(b *builder, edges int) {
	k := max(edges/3, 3)
	b.cycle(k)
	b.cycle(k)
	b.rungs()
}

func moebius(b *builder, edges int) {
	b.cycle(2 * max(edges/3, 2))
	b.rungs()
}

// rungs finishes a closed ladder: it joins the first half of the vertices to
// the second.
func (b *builder) rungs() {
	for v := range b.n / 2 {
		b.edge(v, v+b.n/2)
	}
	b.connectivity, b.vertexAnswer = 3, yes
}

func torus(b *builder, edges int) {
	k := int32(max(isqrt(edges/2), 3))
	b.vertices(int(k * k))
	for row := range k {
		for column := range k {
			b.edge(row*k+column, row*k+(column+1)%k)
			b.edge(row*k+column, (row+1)%k*k+column)
		}
	}
	b.connectivity, b.vertexAnswer = 4, yes
}

// hypercube grows by eight vertices at a time: a 3-cube, which is
// 3-vertex-connected and is matched vertex for vertex to an earlier one.
func hypercube(b *builder, edges int) {
	for b.n == 0 || b.size()+12+8*bits.OnesCount32(uint32(b.n)) <= edges {
		for v := b.vertices(8); v < b.n; v++ {
			for rest := v; rest != 0; rest &= rest - 1 {
				b.edge(v, v^(rest&-rest))
			}
		}
	}
	b.vertexAnswer = yes
}

func complete(b *builder, edges int) {
	n := isqrt(2*edges) + 1
	if n*(n-1)/2 > edges {
		n--
	}
	b.clique(max(n, 4))
	b.connectivity, b.vertexConnectivity = int(b.n)-1, int(b.n)-1
}

func bipartite(b *builder, edges int) {
	k := max(isqrt(edges), 3)
	b.completeBipartite(k, k)
}

func bipartite3(b *builder, edges int) { b.completeBipartite(3, max(edges/3, 3)) }

func (b *builder) completeBipartite(left, right int) {
	b.vertices(left)
	for v := b.vertices(right); v < b.n; v++ {
		for u := range int32(left) {
			b.edge(u, v)
		}
	}
	b.connectivity, b.vertexConnectivity = left, left
}

// isqrt returns the square root of n, rounded down. Unlike the rest of package
// math, Sqrt is exact on every platform.
func isqrt(n int) int { return int(math.Sqrt(float64(n))) }
