package gen

import "slices"

// The families of this file are for the minimum cut and for any k. Most are made
// of clusters: sets of vertices that no small cut splits.

// clusters is what a family states of them. There are two or more, and each but
// the first is tied to an earlier one, with a strength of at most inner. The
// fewest edges that separate two clusters are the weakest tie between them.
type clusters struct {
	inner int     // at least 3; no fewer edges split a cluster
	of    []int32 // by vertex
	ties  []tie   // by cluster
}

type tie struct{ to, strength int32 }

// endCluster states that the vertices added since its last call are a cluster.
func (b *builder) endCluster(to int32, strength int) {
	for len(b.clusters.of) < int(b.n) {
		b.clusters.of = append(b.clusters.of, int32(len(b.clusters.ties)))
	}
	b.clusters.ties = append(b.clusters.ties, tie{to, int32(strength)})
}

// weakest returns the size of a minimum cut.
func (c clusters) weakest() int {
	return int(slices.MinFunc(c.ties[1:], func(a, b tie) int { return int(a.strength - b.strength) }).strength)
}

// merged returns the k-edge-connected component of each vertex, for k up to
// inner, and how many there are.
func (c clusters) merged(k int) (labels []int32, count int32) {
	class := make([]int32, len(c.ties))
	for i, t := range c.ties {
		class[i] = class[t.to]
		if i == 0 || int(t.strength) < k {
			class[i] = count
			count++
		}
	}
	labels = make([]int32, len(c.of))
	for v, cluster := range c.of {
		labels[v] = class[cluster]
	}
	return labels, count
}

// tours adds n vertices with random cycles through all of them, and returns the
// first. Each cycle crosses each cut twice, so no cut is below the degree.
func (b *builder) tours(n, cycles int) int32 {
	first := b.vertices(n)
	for range cycles {
		order := b.permutation(n)
		for i, v := range order {
			b.edge(first+v, first+order[(i+1)%n])
		}
	}
	return first
}

func plantedMinCut(b *builder, edges int) {
	cycles := 2 + b.intn(4)
	cut, far := 1+b.intn(2*cycles-1), b.farSide(edges)
	b.clusters.inner = 2 * cycles
	b.tours(max((edges-far)/cycles, 2), cycles)
	b.endCluster(0, 0)
	first := b.tours(max(far/cycles, 2), cycles)
	b.endCluster(0, cut)
	for range cut {
		b.edge(int32(b.intn(int(first))), b.vertexFrom(first))
	}
}

func plantedComponents(b *builder, edges int) {
	const cycles = 4
	b.clusters.inner = 2 * cycles
	firsts := []int32{b.tours(2, cycles)}
	b.endCluster(0, 0)
	for len(firsts) < 2 || b.size() < edges {
		parent, strength := b.intn(len(firsts)), 1+b.intn(2*cycles)
		first := b.tours(1+b.intn(min(max((edges-b.size())/cycles, 1), 12)), cycles)
		firsts = append(firsts, first)
		b.endCluster(int32(parent), strength)
		for range strength {
			b.edge(firsts[parent]+int32(b.intn(int(firsts[parent+1]-firsts[parent]))), b.vertexFrom(first))
		}
	}
}

func circulant(b *builder, edges int) {
	b.cycle(max(edges/2, 5))
	for v := range b.n {
		b.edge(v, (v+2)%b.n)
	}
	b.connectivity, b.vertexConnectivity = 4, 4
}

func cliqueRing(b *builder, edges int) { b.ringOfCliques(min(isqrt(edges/16), 20), edges) }

// wideRing has cliques of about √m/6 vertices. So many paths must go round the
// ring, and each takes a search of the whole graph.
func wideRing(b *builder, edges int) { b.ringOfCliques(isqrt(edges/32), edges) }

// ringOfCliques joins each clique to the next by just under half of its degree.
func (b *builder) ringOfCliques(size, edges int) {
	size = max(size, 6)
	links := size/2 - 1
	cliques := max(edges/(size*(size-1)/2+links), 2)
	b.clusters.inner = size - 1
	for range cliques {
		b.clique(size)
		b.endCluster(0, 2*links)
		for i := range int32(links) {
			b.edge(b.n-1-i, (b.n+i)%int32(cliques*size))
		}
	}
}

// thick doubles the edges of a graph without a bridge, which makes no cut smaller
// than four.
func thick(b *builder, edges int) {
	length := min(1+edges/60, 8)
	cubic(b, edges/(2*length))
	for e := range b.size() {
		for range length - 1 {
			b.subdivide(e)
		}
	}
	b.ends, b.edgeAnswer = append(b.ends, b.ends...), yes
	if length > 1 {
		b.connectivity = 4
	}
}

// gadgets is a Möbius ladder with a row of K5s in place of each vertex. Three
// edges join each of a row to the next, and the first has those of the ladder.
func gadgets(longest int) func(*builder, int) {
	return func(b *builder, edges int) {
		row := int32(min(longest, 1+edges/40))
		half, size := max(int32(edges)/(26*row-3), 1), 5*row
		b.clusters.inner = 4
		for i := range 2 * half {
			first := b.clique(5)
			b.endCluster(0, 3)
			b.edge(first, (first+size+1)%(2*half*size))
			if i < half {
				b.edge(first+2, first+2+half*size)
			}
			for range row - 1 {
				next := b.clique(5)
				b.endCluster(0, 3)
				for j := range int32(3) {
					b.edge(next-1-j, next+j)
				}
			}
		}
	}
}

func holedGrid(b *builder, edges int) {
	k := int32(isqrt(edges*2/3) + 1)
	b.vertices(int(k * k))
	for v := range b.n {
		if v%k+1 < k && b.intn(4) > 0 {
			b.edge(v, v+1)
		}
		if v+k < b.n && b.intn(4) > 0 {
			b.edge(v, v+k)
		}
	}
}

func fat(b *builder, edges int) {
	copies := max(isqrt(edges), 1)
	b.vertices(max(edges/copies, 3))
	for v := range b.n {
		b.bundle(v, (v+1)%b.n, copies)
	}
	b.connectivity = 2 * copies
}
