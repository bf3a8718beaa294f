package cases

import "github.com/tricert/tricert/harness/internal/graphedit"

// The largest graphs of the exhaustive source. There are 6 billion in all.
const (
	exhaustiveVertices = 7
	exhaustiveEdges    = 12
)

// A census numbers all labelled multigraphs up to a size, loops included, in
// the order of vertices plus edges. A graph is a multiset of pairs of vertices.
type census struct {
	sizes [][2]int // vertices and edges
	total int64
}

func newCensus(maxVertices, maxEdges int) census {
	maxVertices, maxEdges = min(maxVertices, exhaustiveVertices), min(maxEdges, exhaustiveEdges)
	var c census
	for sum := range maxVertices + maxEdges + 1 {
		for n := max(0, sum-maxEdges); n <= min(sum, maxVertices); n++ {
			c.sizes = append(c.sizes, [2]int{n, sum - n})
			c.total += multisets(n*(n+1)/2, sum-n)
		}
	}
	return c
}

// multisets returns the number of ways to take k of n things, with repetition.
func multisets(n, k int) int64 {
	ways := int64(1)
	for i := 1; i <= k; i++ {
		ways = ways * int64(n+i-1) / int64(i)
	}
	return ways
}

// at returns graph number rank, which must be below c.total.
func (c census) at(rank int64) *graphedit.Graph {
	for _, size := range c.sizes {
		n, m := size[0], size[1]
		count := multisets(n*(n+1)/2, m)
		if rank < count {
			return unrank(int32(n), m, rank)
		}
		rank -= count
	}
	panic("cases: no such graph in the census")
}

// unrank goes through the pairs in order. The graphs with one more copy of the
// current pair come before those without.
func unrank(n int32, m int, rank int64) *graphedit.Graph {
	d := &graphedit.Graph{N: n}
	pairsLeft := int(n * (n + 1) / 2)
	for u := range n {
		for v := u; v < n; v++ {
			for len(d.Edges) < m {
				withPair := multisets(pairsLeft, m-len(d.Edges)-1)
				if rank >= withPair {
					rank -= withPair
					break
				}
				d.AddEdge(u, v)
			}
			pairsLeft--
		}
	}
	return d
}

// simpleGraph returns the labelled simple graph with the given number, in the order of
// their vertices. Within that order, the bits of the number say which pairs are joined.
func simpleGraph(rank int64) *graphedit.Graph {
	d := new(graphedit.Graph)
	for count := int64(1); rank >= count; count = 1 << (d.N * (d.N - 1) / 2) {
		rank -= count
		d.N++
	}
	for v := range d.N {
		for u := range v {
			if rank&1 == 1 {
				d.AddEdge(u, v)
			}
			rank >>= 1
		}
	}
	return d
}
