package gen

// The families of this file are hard for solvers that find one augmenting path at a time.

// satellite is a ring of K5s, on each of which another hangs by a bridge. The nearest
// small cut is thus not the one that separates a K5 from the rest of the ring.
func satellite(b *builder, edges int) {
	const size, edgesPerPair = 5, 22
	pairs := int32(max(edges/edgesPerPair, 1))
	b.clusters.inner = size - 1
	for range pairs {
		onRing := b.clique(size)
		b.endCluster(0, 2)
		b.edge(onRing, (onRing+2*size+1)%(pairs*2*size))
		hanging := b.clique(size)
		b.endCluster(onRing/size, 1)
		b.edge(hanging-1, hanging)
	}
}

// layers has a source and a sink whose degree grows with the size, and as many long
// disjoint paths between them.
func layers(b *builder, edges int) {
	const mostLayers, matchings = 30, 3
	count := min(2+edges/200, mostLayers)
	width := max(edges/(matchings*(count-1)+2), 1)
	source := b.vertex()
	layer := b.vertices(width)
	for v := layer; v < b.n; v++ {
		b.edge(source, v)
	}
	for range count - 1 {
		next := b.vertices(width)
		for range matchings {
			for i, j := range b.permutation(width) {
				b.edge(layer+int32(i), next+j)
			}
		}
		layer = next
	}
	sink := b.vertex()
	for v := layer; v < sink; v++ {
		b.edge(v, sink)
	}
}

// web has sites whose sizes follow a power law, as do the degrees inside each. Few links
// leave a site, so its vertices of high degree lie behind a cut of far fewer edges.
func web(b *builder, edges int) {
	const (
		linksPerPage = 5
		smallestSite = 10
		leaving      = 50 // one link in so many
	)
	pages := max(edges/linksPerPage, 2)
	for int(b.n) < pages {
		size := smallestSite * pages / (1 + b.intn(pages))
		size = min(size, pages/10+2, pages-int(b.n))
		first := b.vertices(size)
		// Each bound is drawn below the one before, which favours the first pages.
		page := func() int32 { return first + int32(b.intn(1+b.intn(1+b.intn(size)))) }
		for range size * linksPerPage {
			from := b.vertexFrom(first)
			if b.intn(leaving) == 0 {
				b.edge(from, b.vertexFrom(0))
			} else {
				b.edge(from, page())
			}
		}
	}
}

// noi follows the generator of Nagamochi, Ono and Ibaraki, with bundles for its weights:
// half of all pairs are joined, heavily inside each of two groups and singly between them.
func noi(b *builder, edges int) {
	const mostVertices = 300
	n := int32(min(isqrt(edges)+4, mostVertices))
	b.vertices(int(n))
	var inside [][2]int32
	for v := range n {
		for u := range v {
			if v > u+2 && b.intn(2) == 0 { // near pairs keep each group connected
				continue
			}
			b.edge(u, v)
			if u%2 == v%2 {
				inside = append(inside, [2]int32{u, v})
			}
		}
	}
	for i, pair := range inside {
		pairsLeft, edgesLeft := len(inside)-i, max(edges-b.size(), 0)
		copies := edgesLeft
		if pairsLeft > 1 {
			copies = b.intn(2*edgesLeft/pairsLeft + 1)
		}
		b.bundle(pair[0], pair[1], copies)
	}
}

// bicycleWheel is a rim of bundles, with double spokes to two joined hubs in turn. All
// degrees are equal, and a vertex of the rim needs nearly every spoke to reach a hub.
func bicycleWheel(b *builder, edges int) {
	half := max((isqrt(2*edges+4)-1)/2, 2) // of the rim, and the size of its bundles
	rim := int32(2 * half)
	b.vertices(int(rim) + 2)
	b.bundle(rim, rim+1, 2)
	for v := range rim {
		b.bundle(v, (v+1)%rim, half)
		b.bundle(v, rim+v%2, 2)
	}
	b.connectivity = 2*half + 2
}

// cliqueGrid is a torus of up to 64 cliques that grow with the size. Slightly fewer edges
// leave a clique than one of its vertices has.
func cliqueGrid(b *builder, edges int) {
	const mostRows, edgesPerClique = 8, 800 // at least, so that the size can be met closely
	rows := int32(min(max(isqrt(edges/edgesPerClique), 1), mostRows))
	cliques := rows * rows
	size := int32(isqrt(2*edges/int(cliques)) + 1)
	if rows == 1 {
		b.clique(max(int(size), 2))
		return
	}
	size--
	links := size/4 - 1 // to each of the four neighbours
	b.clusters.inner = int(size) - 1
	for c := range cliques {
		first := b.clique(int(size))
		b.endCluster(0, 4*int(links))
		right := (c/rows*rows + (c+1)%rows) * size
		below := (c + rows) % cliques * size
		for i := range links {
			b.edge(first+i, right+links+i)
			b.edge(first+2*links+i, below+3*links+i)
		}
	}
}
