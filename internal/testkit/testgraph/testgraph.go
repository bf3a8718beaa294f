// Package testgraph gives tests small random multigraphs, and answers about
// them straight from the definitions.
package testgraph

import (
	"math/rand/v2"
	"os"
	"slices"

	"github.com/tricert/tricert/impl/graph"
)

// Cases returns how many cases a test runs: quick, or long if the environment
// variable TRICERT_LONG is set.
func Cases(quick, long int) int {
	if os.Getenv("TRICERT_LONG") != "" {
		return long
	}
	return quick
}

// Of returns the graph with n vertices and the given ends, two an edge.
func Of(n int, ends ...int32) *graph.Graph {
	g, err := graph.FromEnds(n, ends)
	if err != nil {
		panic(err)
	}
	return g
}

// Random returns a multigraph of at most maxVertices vertices, often one edge
// or two from being 3-edge-connected or not. Vertices and edges are in random
// order, so the root and the course of a search vary.
func Random(rng *rand.Rand, maxVertices int) *graph.Graph {
	n := int32(rng.IntN(maxVertices + 1))
	if n == 0 {
		return Of(0)
	}
	var edges [][2]int32
	reach := 1 + rng.Int32N(n)
	near := func(v int32) int32 { return (v + rng.Int32N(reach+1)) % n }
	switch rng.IntN(4) {
	case 0: // anything
		for range rng.Int32N(4 * n) {
			edges = append(edges, [2]int32{rng.Int32N(n), rng.Int32N(n)})
		}
	case 1: // ears, open or closed, between nearby vertices
		for next := int32(1); next < n || rng.IntN(int(n)) > 0; {
			at := rng.Int32N(next)
			end := near(at) % next
			for k := rng.IntN(4); k > 0 && next < n; k-- {
				edges, at, next = append(edges, [2]int32{at, next}), next, next+1
			}
			edges = append(edges, [2]int32{at, end})
		}
	default: // a cycle, and short chords that leave few vertices of degree two
		touched := make([]bool, n)
		for v := range n {
			edges = append(edges, [2]int32{v, (v + 1) % n})
			if w := near(v + 1); !touched[v] || rng.IntN(8) == 0 {
				edges, touched[w] = append(edges, [2]int32{v, w}), true
			}
		}
	}
	return shuffled(rng, int(n), edges)
}

func shuffled(rng *rand.Rand, n int, edges [][2]int32) *graph.Graph {
	name, ends := rng.Perm(n), []int32{}
	order := rng.Perm(len(edges))
	if rng.IntN(4) == 0 { // keep the order, which makes for long chains
		for i := range order {
			order[i] = i
		}
	}
	for _, i := range order {
		flip := rng.IntN(2)
		ends = append(ends, int32(name[edges[i][flip]]), int32(name[edges[i][1-flip]]))
	}
	return Of(n, ends...)
}

// Spoil returns labels with two classes merged, one split, or a vertex moved,
// numbered in the old order without gaps. By chance it may be the same
// partition.
func Spoil(rng *rand.Rand, labels []int32) []int32 {
	spoilt := slices.Clone(labels)
	u, v := rng.IntN(len(labels)), rng.IntN(len(labels))
	switch change, fresh := rng.IntN(3), slices.Max(labels)+1; change {
	case 0:
		spoilt[u] = labels[v]
	default:
		for w, label := range labels {
			if label == labels[u] && change == 1 {
				spoilt[w] = labels[v]
			} else if label == labels[u] && rng.IntN(2) == 0 {
				spoilt[w] = fresh
			}
		}
	}
	used := slices.Compact(slices.Sorted(slices.Values(spoilt)))
	for w, label := range spoilt {
		spoilt[w] = int32(slices.Index(used, label))
	}
	return spoilt
}
