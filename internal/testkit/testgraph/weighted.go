package testgraph

import (
	"math/big"
	"math/rand/v2"

	"github.com/tricert/tricert/impl/graph"
)

// Weighted returns the graph with n vertices and the given edges, each as its two
// ends and its weight.
func Weighted(n int, edges ...[3]int64) *graph.Graph {
	var ends []int32
	var weights []int64
	for _, e := range edges {
		ends, weights = append(ends, int32(e[0]), int32(e[1])), append(weights, e[2])
	}
	return must(Of(n, ends...).WithWeights(weights))
}

// Between returns g with the given sources and sinks.
func Between(g *graph.Graph, sources, sinks []int32) *graph.Graph {
	return must(g.WithTerminals(sources, sinks))
}

func must(g *graph.Graph, err error) *graph.Graph {
	if err != nil {
		panic(err)
	}
	return g
}

// Network returns a multigraph of at most maxVertices vertices. It may have weights,
// directions and terminals, in any combination.
func Network(rng *rand.Rand, maxVertices int) *graph.Graph {
	g := []func(*rand.Rand, int) *graph.Graph{Random, Clustered, tours}[rng.IntN(3)](rng, maxVertices)
	if rng.IntN(5) > 0 {
		g = must(g.WithWeights(randomWeights(rng, g.NumEdges())))
	}
	if rng.IntN(2) == 0 {
		g = g.AsDirected()
	}
	if n := g.NumVertices(); n >= 2 && rng.IntN(2) == 0 {
		var vertices []int32
		for _, v := range rng.Perm(n)[:2+rng.IntN(2)*rng.IntN(n-1)] {
			vertices = append(vertices, int32(v))
		}
		sources := 1 + rng.IntN(len(vertices)-1)
		g = Between(g, vertices[:sources], vertices[sources:])
	}
	return g
}

// tours returns a few cycles through all vertices. As arcs too they have no cut of
// weight 0, which most random arcs do.
func tours(rng *rand.Rand, maxVertices int) *graph.Graph {
	n := rng.IntN(maxVertices + 1)
	var ends []int32
	for range 1 + rng.IntN(4) {
		tour := rng.Perm(n)
		for i, v := range tour {
			ends = append(ends, int32(v), int32(tour[(i+1)%n]))
		}
	}
	return Of(n, ends...)
}

// randomWeights draws each weight from one of two ranges, which it chooses first.
func randomWeights(rng *rand.Rand, m int) []int64 {
	ranges := []func() int64{
		func() int64 { return rng.Int64N(2) },
		func() int64 { return 1 + rng.Int64N(3) },
		func() int64 { return 100 + rng.Int64N(10) },
		func() int64 { return rng.Int64N(1000) },
		func() int64 { return rng.Int64() >> rng.IntN(63) },
		func() int64 { return 1<<62 - 2 + rng.Int64N(5) },
		func() int64 { return graph.Infinite - 1 - rng.Int64N(3) },
		func() int64 { return graph.Infinite },
	}
	chosen := [2]int{rng.IntN(len(ranges)), rng.IntN(len(ranges))}
	weights := make([]int64, m)
	for e := range weights {
		weights[e] = ranges[chosen[rng.IntN(2)]]()
	}
	return weights
}

// LeastCut tries every side of g, or, if g has terminals, every side with all sources
// and no sink. It returns the least weight that leaves one, or nil if no such cut is finite.
func LeastCut(g *graph.Graph) (least *big.Int) {
	var required, forbidden int
	sources, sinks := g.Terminals()
	for _, v := range sources {
		required |= 1 << v
	}
	for _, v := range sinks {
		forbidden |= 1 << v
	}
	for side := 1; side < 1<<g.NumVertices()-1; side++ {
		if side&required != required || side&forbidden != 0 {
			continue
		}
		weight := leavingWeight(g, side)
		if weight != nil && (least == nil || weight.Cmp(least) < 0) {
			least = weight
		}
	}
	return least
}

// leavingWeight returns the weight that leaves a side, which has a bit for each vertex,
// or nil if it is infinite.
func leavingWeight(g *graph.Graph, side int) *big.Int {
	var sum, term big.Int
	for e := range int32(g.NumEdges()) {
		u, v := g.Edge(e)
		hasFirst, hasSecond := side>>u&1 == 1, side>>v&1 == 1
		switch {
		case hasFirst == hasSecond, hasSecond && g.Directed():
		case g.Weight(e) == graph.Infinite:
			return nil
		default:
			sum.Add(&sum, term.SetInt64(g.Weight(e)))
		}
	}
	return &sum
}
