package gen

import "math/bits"

// The families of this file put 3-edge-connected graphs, the blobs, together
// across small cuts.

// blobGraph adds a random blob of max(3, edges) edges, and returns its first
// vertex.
func (b *builder) blobGraph(edges int) int32 {
	first := b.maderGraph(edges)
	b.endBlob()
	return first
}

// smallBlob adds a random blob with 1 to 24 edges, but no more than limit if
// that is positive. One edge makes it a single vertex with a loop.
func (b *builder) smallBlob(limit int) {
	if edges := min(b.intn(25), limit); edges >= 3 {
		b.blobGraph(edges)
		return
	}
	b.cycle(1)
	b.endBlob()
}

// splice exchanges the second ends of edges e and f, which lie in different
// connected parts and are not bridges. That makes them a 2-cut and changes no
// component: for either part, the way through the other replaces the lost edge.
func (b *builder) splice(e, f int) {
	b.ends[2*e+1], b.ends[2*f+1] = b.ends[2*f+1], b.ends[2*e+1]
}

// farSide returns how many edges to put behind a planted cut: up to half, with
// every order of magnitude equally likely.
func (b *builder) farSide(edges int) int {
	return max(edges/2>>b.intn(max(bits.Len(uint(edges))-3, 1)), 3)
}

// A planted cut leaves the side of vertex 0 at its newest vertex or edge, so a
// search in input order meets it late, and no degree gives it away.

func plantedBridge(b *builder, edges int) {
	far := b.farSide(edges)
	b.blobGraph(edges - far - 1)
	first := b.blobGraph(far)
	b.edge(first-1, b.vertexFrom(first))
	b.connectivity = 1
}

func planted2Cut(b *builder, edges int) {
	far := b.farSide(edges)
	b.blobGraph(edges - far)
	first := b.size()
	b.blobGraph(far)
	b.splice(first-1, b.edgeFrom(first))
	b.connectivity = 2
}

func planted3Cut(b *builder, edges int) {
	far := b.farSide(edges)
	b.maderGraph(edges - far - 3)
	first := b.maderGraph(far)
	for i := range int32(3) {
		b.edge(max(first-1-i, 0), b.vertexFrom(first))
	}
	b.connectivity = 3
}

func necklace(b *builder, edges int) {
	beads := int32(max(edges/7, 1))
	for range beads {
		first := b.clique(4)
		b.edge(first+3, (first+4)%(4*beads))
		b.endBlob()
	}
}

// onion's components are the two ends of each chord.
func onion(b *builder, edges int) {
	b.blobs = int32(max(edges/3, 1))
	b.cycle(2 * int(b.blobs))
	b.blob = make([]int32, b.n)
	for v := range b.blobs {
		b.edge(v, b.n-1-v)
		b.blob[v], b.blob[b.n-1-v] = v, v
	}
}

func ring(b *builder, edges int) {
	b.smallBlob(edges)
	for onRing := b.edgeFrom(0); b.size() < edges; {
		first := b.size()
		b.smallBlob(edges - first)
		next := b.edgeFrom(first)
		b.splice(onRing, next)
		onRing = next
	}
}

func cactus(b *builder, edges int) {
	var bridges []int32 // kept apart until the end, out of the reach of splice
	left := func() int { return edges - b.size() - len(bridges)/2 }
	b.smallBlob(edges)
	for last := 0; left() > 0; {
		old, host := b.vertexFrom(0), b.edgeFrom(0)
		how := b.intn(8)
		switch how {
		case 0, 1, 2: // lengthen the latest cycle
			host = last
		case 3: // start a cycle that enters and leaves a blob at one vertex
			host = b.size()
			b.edge(old, old)
		case 4:
			bridges = append(bridges, old, b.n)
		}
		first := b.size()
		b.smallBlob(left())
		last = b.edgeFrom(first)
		if how != 4 {
			b.splice(host, last)
		}
	}
	b.ends = append(b.ends, bridges...)
}

func cutVertices(b *builder, edges int) {
	b.maderGraph(min(edges/2, 3+b.intn(30)))
	b.maderGraphAt(0, min(edges-b.size(), 3+b.intn(30)))
	for b.size()+3 <= edges {
		b.maderGraphAt(b.vertexFrom(0), min(edges-b.size(), 3+b.intn(30)))
	}
	b.edgeAnswer, b.vertexAnswer = yes, no
}
