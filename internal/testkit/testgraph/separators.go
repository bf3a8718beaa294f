package testgraph

import (
	"math/bits"
	"math/rand/v2"

	"github.com/tricert/tricert/impl/graph"
)

// RandomWithSeparator returns a multigraph of at most maxVertices vertices, of any
// density up to complete, in random order. Most have two parts that no edge joins,
// so that a minimum separator is often smaller than every degree.
func RandomWithSeparator(rng *rand.Rand, maxVertices int) *graph.Graph {
	const left, right, between = 0, 1, 2
	n := rng.IntN(maxVertices + 1)
	part := make([]int, n)
	if rng.IntN(3) > 0 {
		for v := range part {
			part[v] = [...]int{left, left, right, right, between}[rng.IntN(5)]
		}
	}
	chance := 0.2 + 0.9*rng.Float64() // of each edge; above 1 they are all there
	var edges [][2]int32
	for u := range int32(n) {
		for v := range u + 1 {
			if part[u]+part[v] == left+right || rng.Float64() >= chance {
				continue
			}
			edges = append(edges, [2]int32{u, v})
			if rng.IntN(8) == 0 {
				edges = append(edges, [2]int32{u, v})
			}
		}
	}
	return shuffled(rng, n, edges)
}

// WithRandomTerminals returns g, which has two or more vertices, with one to three
// sources and as many sinks at most.
func WithRandomTerminals(rng *rand.Rand, g *graph.Graph) *graph.Graph {
	var terminals [2][]int32
	order := rng.Perm(g.NumVertices())
	for i, v := range order[:min(len(order), 6)] {
		if i < 2 || rng.IntN(5) == 0 {
			terminals[i%2] = append(terminals[i%2], int32(v))
		}
	}
	g, err := g.WithTerminals(terminals[0], terminals[1])
	if err != nil {
		panic(err)
	}
	return g
}

// neighbourhoods returns, for each set of vertices as a bit mask, the set of their
// neighbours outside it. It is for graphs of some twenty vertices at most.
func neighbourhoods(g *graph.Graph) []uint32 {
	around := make([]uint32, 1<<g.NumVertices())
	for d, v := range g.Ends() {
		around[1<<v] |= 1 << g.Head(graph.Dart(d))
	}
	for set := range around {
		lowest := set & -set
		around[set] = (around[lowest] | around[set^lowest]) &^ uint32(set)
	}
	return around
}

// VertexConnectivity returns the fewest vertices that cut some others off from the
// rest, by trying every side. If none do, it returns n-1.
func VertexConnectivity(g *graph.Graph) int {
	least, all := g.NumVertices()-1, uint32(1)<<g.NumVertices()-1
	for side, separator := range neighbourhoods(g) {
		if side != 0 && uint32(side)|separator != all {
			least = min(least, bits.OnesCount32(separator))
		}
	}
	return least
}

// TerminalConnectivity returns the fewest vertices that part the sources of g from
// its sinks, by trying every side. If none do, it returns -1.
func TerminalConnectivity(g *graph.Graph) int {
	mask := func(vertices []int32) (set uint32) {
		for _, v := range vertices {
			set |= 1 << v
		}
		return set
	}
	sourceList, sinkList := g.Terminals()
	sources, sinks := mask(sourceList), mask(sinkList)
	least := -1
	for side, separator := range neighbourhoods(g) {
		parts := uint32(side)&sources == sources && (uint32(side)|separator)&sinks == 0
		if size := bits.OnesCount32(separator); parts && (least < 0 || size < least) {
			least = size
		}
	}
	return least
}
