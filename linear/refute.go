package linear

import (
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// refute makes a refutation from two vertices that the two-stage method has
// found suspect, with at most three searches for an augmenting path.
//
// The two are in one class that has a cut, or in two classes that are joined
// three times once all classes are contracted. In the second case, three paths
// in g show the partition too fine. In either case, a cut between them cannot
// leave every class whole, and so shows it too coarse.
func refute(g *graph.Graph, labels []int32, suspects [2]int32, steps *int64) *cert.Refutation {
	f := flow{g: g, adjacency: graph.NewAdjacency(g), carries: make([]bool, 2*g.NumEdges()), steps: steps}
	from, to := suspects[0], suspects[1]
	for range 3 {
		if reached, found := f.augment(from, to); !found {
			*steps += int64(len(reached) + g.NumEdges() + len(labels))
			return tooCoarse(g, labels, reached)
		}
	}
	r := &cert.Refutation{U: from, V: to}
	scanned := make([]int32, g.NumVertices())
	for range 3 {
		var path []graph.Dart
		for v := from; v != to; v = g.Head(path[len(path)-1]) {
			darts := f.adjacency.Darts(v)
			for *steps++; !f.carries[darts[scanned[v]]]; *steps++ {
				scanned[v]++
			}
			path = append(path, darts[scanned[v]])
			scanned[v]++
		}
		r.Paths.Append(path...)
	}
	return r
}

// A flow sends at most one unit along each edge.
type flow struct {
	g         *graph.Graph
	adjacency *graph.Adjacency
	carries   []bool // by dart
	steps     *int64
}

// augment sends one more unit, or else returns the vertices that one can reach.
func (f *flow) augment(from, to int32) (reached []int32, found bool) {
	seen, arrival := make([]bool, f.g.NumVertices()), make([]graph.Dart, f.g.NumVertices())
	seen[from], reached = true, []int32{from}
	for i := 0; i < len(reached) && !seen[to]; i++ {
		for _, d := range f.adjacency.Darts(reached[i]) {
			*f.steps++
			if w := f.g.Head(d); !seen[w] && !f.carries[d] {
				seen[w], arrival[w], reached = true, d, append(reached, w)
			}
		}
	}
	if !seen[to] {
		return reached, false
	}
	for v := to; v != from; v = f.g.Tail(arrival[v]) {
		*f.steps++
		d := arrival[v]
		f.carries[d], f.carries[d.Reverse()] = !f.carries[d.Reverse()], false
	}
	return nil, true
}

// tooCoarse returns the cut around side, with two vertices of a class that it
// splits.
func tooCoarse(g *graph.Graph, labels, side []int32) *cert.Refutation {
	r := &cert.Refutation{Cut: &cert.Cut{Side: side}}
	inside, insider := make([]bool, len(labels)), slices.Repeat([]int32{-1}, len(labels))
	for _, v := range side {
		inside[v], insider[labels[v]] = true, v
	}
	for e := range int32(g.NumEdges()) {
		if u, v := g.Edge(e); inside[u] != inside[v] {
			r.Cut.Edges = append(r.Cut.Edges, e)
		}
	}
	for v, label := range labels {
		if !inside[v] && insider[label] >= 0 {
			r.U, r.V = insider[label], int32(v)
			break
		}
	}
	return r
}
