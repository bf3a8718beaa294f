package cases

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/tricert/tricert/harness/internal/graphedit"
)

// heaviestCut bounds the graphs that are made for a huge k.
const heaviestCut = 2000

// heaviestSimpleCut bounds the cuts of simple graphs, whose clusters grow with its square.
const heaviestSimpleCut = 8

// nearCut returns clusters that are joined by about k edges, or by any number if
// k is 0. Within a cluster, each vertex has just more edges than that.
//
// In random graphs the minimum cut is nearly always round one vertex, where any
// method finds it. Here it is below the minimum degree, and by so little that a
// greedy order crosses it before it has finished a cluster.
func nearCut(r *rand.Rand, k int, onlySimple bool) Case {
	cut := min(k, heaviestCut) - 1 + r.IntN(2)
	if k == 0 {
		cut = 1 + r.IntN(2+r.IntN(20))
	}
	if k == 0 && onlySimple {
		cut = min(cut, heaviestSimpleCut-1)
	}
	b, simple := clusters{r: r}, (r.IntN(4) == 0 || onlySimple) && cut < heaviestSimpleCut
	even, bundle := simple || r.IntN(4) == 0, !simple && r.IntN(3) > 0
	count := 2 + r.IntN(2)*r.IntN(4)
	ring := count > 2 && r.IntN(2) == 0
	size := 2 + r.IntN(9)
	for i := range count {
		degree := cut + 1 + r.IntN(2)*r.IntN(2)
		if simple {
			size = degree + 1 + r.IntN(3)
		} else if r.IntN(3) == 0 {
			size = 2 + r.IntN(size)
		}
		b.add(size, degree, even)
		switch {
		case i > 0 && ring:
			b.join(i-1, i, (cut+1)/2, bundle)
		case i > 0:
			b.join(r.IntN(i), i, cut+r.IntN(min(i, 2)), bundle)
		}
	}
	if ring {
		b.join(count-1, 0, cut/2, bundle)
	}
	if r.IntN(8) == 0 { // which makes a cut vertex of a single link
		b.Contract(len(b.Edges)-1, len(b.Edges))
	}
	for !simple && r.IntN(8) == 0 {
		v := r.Int32N(b.N)
		b.AddEdge(v, v)
	}
	if simple {
		b.Simplify()
	}
	b.Shuffle(r)
	return Case{Graph: b.Graph.Graph(), Origin: fmt.Sprintf("%d clusters with cuts near %d", count, cut)}
}

// nearComplete returns a complete graph of k or k+1 vertices, or of any few if k is 0, with
// a loop at each. At times it lacks an edge or a loop.
//
// No separator exists there, so solvers go by degrees or by the number of edges, and those
// are what a loop upsets.
func nearComplete(r *rand.Rand, k int) Case {
	n := min(k, heaviestSimpleCut) + r.IntN(2)
	if k == 0 {
		n = 4 + r.IntN(4)
	}
	var d graphedit.Graph
	d.AddClique(int32(n))
	for v := range d.N {
		d.AddEdge(v, v)
	}
	d.Shuffle(r)
	if r.IntN(3) == 0 {
		d.Delete(0, 1)
	}
	return Case{Graph: d.Graph(), Origin: fmt.Sprintf("about K%d, with loops", n)}
}

type clusters struct {
	graphedit.Graph
	spans [][2]int32 // the first vertex of each cluster, and their number
	r     *rand.Rand
}

// add adds a cluster in which each vertex has about the given degree. Its edges
// are spread evenly over the pairs, or else at random.
func (b *clusters) add(size, degree int, even bool) {
	first := b.N
	b.N, b.spans = b.N+int32(size), append(b.spans, [2]int32{first, int32(size)})
	degrees, copies := make([]int, size), make([]int, size*size)
	for u := 0; degrees[u] < degree; u = slices.Index(degrees, slices.Min(degrees)) {
		v := (u + 1 + b.r.IntN(size-1)) % size
		for _, w := range b.r.Perm(size) {
			if even && w != u && copies[u*size+w] < copies[u*size+v] {
				v = w
			}
		}
		degrees[u], degrees[v] = degrees[u]+1, degrees[v]+1
		copies[u*size+v], copies[v*size+u] = copies[u*size+v]+1, copies[v*size+u]+1
		b.AddEdge(first+int32(u), first+int32(v))
	}
}

// join adds edges between two clusters: one heavy bundle, or scattered ones.
func (b *clusters) join(i, j, count int, bundle bool) {
	member := func(cluster int) int32 { return b.spans[cluster][0] + b.r.Int32N(b.spans[cluster][1]) }
	u, v := member(i), member(j)
	for range count {
		b.AddEdge(u, v)
		if !bundle {
			u, v = member(i), member(j)
		}
	}
}
