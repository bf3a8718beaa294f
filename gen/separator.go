package gen

import "slices"

// The families of this file have a planted minimum separator. Each is two graphs whose
// vertex connectivity is their least degree, and which share fewer vertices than that.
// Those are then a separator, and no smaller set splits either graph or parts the two.

// plantedSeparator grows each of its graphs from a clique, by vertices with edges to as
// many earlier ones as the connectivity. No such vertex lowers it.
func plantedSeparator(b *builder, edges int) {
	b.overlappingPair(edges, func(vertices []int32, degree int) {
		var earlier []int
		for i, v := range vertices {
			for earlier = earlier[:0]; len(earlier) < min(i, degree); {
				if j := b.intn(i); !slices.Contains(earlier, j) {
					earlier = append(earlier, j)
					b.edge(v, vertices[j])
				}
			}
		}
	}, 1)
}

// plantedRings has two of Harary's graphs: cycles with each vertex joined to the nearest
// ones on both sides. Paths to the shared vertices are long.
func plantedRings(b *builder, edges int) {
	b.overlappingPair(edges, func(vertices []int32, degree int) {
		for i, v := range vertices {
			for ahead := 1; ahead <= degree/2; ahead++ {
				b.edge(v, vertices[(i+ahead)%len(vertices)])
			}
		}
	}, 2)
}

// overlappingPair has join make two graphs of an even degree from 6 to 10, or 4 if there
// are few edges, on vertices in random order. A vertex takes degree/thinning edges. The
// shared vertices have the numbers in between, so they part the first vertex from the last.
func (b *builder) overlappingPair(edges int, join func(vertices []int32, degree int), thinning int) {
	const fewEdges = 400 // two cliques of the greatest degree would be a large part of them
	degree := 4
	if edges >= fewEdges {
		degree = 6 + 2*b.intn(3)
	}
	shared := max(degree-1-b.intn(3), 3)
	far := b.farSide(edges)
	for _, part := range []int{edges - far, far} {
		first := max(b.n-int32(shared), 0)
		vertices := b.permutation(max(int(int64(part)*int64(thinning)/int64(degree)), degree+1))
		for i := range vertices {
			vertices[i] += first
		}
		b.n = first + int32(len(vertices))
		join(vertices, degree)
	}
	b.vertexConnectivity = shared
}
