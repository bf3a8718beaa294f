// Package graphedit is a multigraph that can be changed: the form in which the
// harness builds, alters and shrinks its test cases.
package graphedit

import (
	"math/rand/v2"
	"slices"

	"github.com/tricert/tricert/impl/graph"
)

// A Graph has the vertices 0 to N-1. Its methods carry weights, directions, sources and
// sinks along. Only a plain one may have edges added or removed by other means.
type Graph struct {
	N     int32
	Edges [][2]int32
	// Weights is nil, or has one for each edge.
	Weights []int64

	directed       bool
	sources, sinks []int32
	// usual says that the source is to be numbered 0 and the sink N-1, as they were.
	usual bool
}

// HasUsualTerminals reports whether g has no terminals but the source 0 and the sink n-1.
func HasUsualTerminals(g *graph.Graph) bool {
	sources, sinks := g.Terminals()
	last := int32(g.NumVertices() - 1)
	return sources == nil || slices.Equal(sources, []int32{0}) && slices.Equal(sinks, []int32{last})
}

// Of returns a copy of g.
func Of(g *graph.Graph) *Graph {
	sources, sinks := g.Terminals()
	d := &Graph{
		N: int32(g.NumVertices()), Edges: make([][2]int32, g.NumEdges()), Weights: slices.Clone(g.Weights()),
		directed: g.Directed(), sources: slices.Clone(sources), sinks: slices.Clone(sinks),
		usual: sources != nil && HasUsualTerminals(g),
	}
	for e := range d.Edges {
		d.Edges[e][0], d.Edges[e][1] = g.Edge(int32(e))
	}
	return d
}

// Graph returns the graph that d is now. It has no terminals if the changes have left
// no source or no sink, or have merged the two. An edge to no vertex is a bug in the
// caller, and panics.
func (d *Graph) Graph() *graph.Graph {
	if d.usual && len(d.sources) == 1 && len(d.sinks) == 1 {
		d.Swap(d.sources[0], 0)
		d.Swap(d.sinks[0], d.N-1)
	}
	g, err := graph.New(int(d.N), d.Edges)
	if err == nil && d.Weights != nil {
		g, err = g.WithWeights(slices.Clone(d.Weights))
	}
	if err != nil {
		panic(err)
	}
	if d.directed {
		g = g.AsDirected()
	}
	if d.sources == nil {
		return g
	}
	if withTerminals, err := g.WithTerminals(d.sources, d.sinks); err == nil {
		return withTerminals
	}
	return g
}

// AddVertex adds an isolated vertex and returns it.
func (d *Graph) AddVertex() int32 {
	d.N++
	return d.N - 1
}

// AddEdge joins u and v, with the weight 1 if there are weights.
func (d *Graph) AddEdge(u, v int32) {
	d.Edges = append(d.Edges, [2]int32{u, v})
	if d.Weights != nil {
		d.Weights = append(d.Weights, 1)
	}
}

// AddClique adds k new vertices, joins each pair, and returns the first.
func (d *Graph) AddClique(k int32) int32 {
	first := d.N
	for range k {
		for u, v := first, d.AddVertex(); u < v; u++ {
			d.AddEdge(u, v)
		}
	}
	return first
}

// AddGraph adds a disjoint copy of other and returns what its vertex 0 became.
func (d *Graph) AddGraph(other *Graph) int32 {
	first := d.N
	d.N += other.N
	for _, e := range other.Edges {
		d.AddEdge(first+e[0], first+e[1])
	}
	return first
}

// Subdivide puts a new vertex on edge e and returns it.
func (d *Graph) Subdivide(e int) int32 {
	v := d.AddVertex()
	d.AddEdge(v, d.Edges[e][1])
	d.Edges[e][1] = v
	if d.Weights != nil {
		d.Weights[len(d.Edges)-1] = d.Weights[e]
	}
	return v
}

// Delete removes the edges from to to-1.
func (d *Graph) Delete(from, to int) {
	d.Edges = slices.Delete(d.Edges, from, to)
	if d.Weights != nil {
		d.Weights = slices.Delete(d.Weights, from, to)
	}
}

// DeleteFunc removes the edges for which unwanted, called on each in order, is true.
func (d *Graph) DeleteFunc(unwanted func(u, v int32) bool) {
	kept := 0
	for e, ends := range d.Edges {
		if !unwanted(ends[0], ends[1]) {
			d.swapEdges(kept, e)
			kept++
		}
	}
	d.Delete(kept, len(d.Edges))
}

func (d *Graph) swapEdges(e, f int) {
	d.Edges[e], d.Edges[f] = d.Edges[f], d.Edges[e]
	if d.Weights != nil {
		d.Weights[e], d.Weights[f] = d.Weights[f], d.Weights[e]
	}
}

// Contract removes the edges from to to-1, and merges the ends of each.
func (d *Graph) Contract(from, to int) {
	leader := make([]int32, d.N)
	for v := range leader {
		leader[v] = int32(v)
	}
	find := func(v int32) int32 {
		for leader[v] != v {
			leader[v] = leader[leader[v]]
			v = leader[v]
		}
		return v
	}
	for _, e := range d.Edges[from:to] {
		u, v := find(e[0]), find(e[1])
		leader[max(u, v)] = min(u, v)
	}
	d.Delete(from, to)
	d.Rename(find)
	d.Keep(func(v int32) bool { return leader[v] == v })
}

// Rename moves each end of an edge, and each terminal, from v to name(v).
func (d *Graph) Rename(name func(v int32) int32) {
	for i, e := range d.Edges {
		d.Edges[i] = [2]int32{name(e[0]), name(e[1])}
	}
	for _, terminals := range [][]int32{d.sources, d.sinks} {
		for i, v := range terminals {
			terminals[i] = name(v)
		}
	}
}

// Swap exchanges the numbers of u and v.
func (d *Graph) Swap(u, v int32) {
	d.Rename(func(w int32) int32 {
		if w == u || w == v {
			return u + v - w
		}
		return w
	})
}

// Keep removes the vertices that are not wanted, with their edges. The others
// keep their order.
func (d *Graph) Keep(wanted func(v int32) bool) {
	number := make([]int32, d.N)
	d.N = 0
	for v := range number {
		number[v] = -1
		if wanted(int32(v)) {
			number[v] = d.AddVertex()
		}
	}
	d.Rename(func(v int32) int32 { return number[v] })
	gone := func(v int32) bool { return v < 0 }
	d.DeleteFunc(func(u, v int32) bool { return gone(u) || gone(v) })
	d.sources, d.sinks = slices.DeleteFunc(d.sources, gone), slices.DeleteFunc(d.sinks, gone)
}

// Reweigh changes the weights of the edges from to to-1.
func (d *Graph) Reweigh(from, to int, change func(weight int64) int64) {
	for e := from; e < min(to, len(d.Weights)); e++ {
		d.Weights[e] = change(d.Weights[e])
	}
}

// DropIsolated removes the vertices without an edge.
func (d *Graph) DropIsolated() {
	touched := make([]bool, d.N)
	for _, e := range d.Edges {
		touched[e[0]], touched[e[1]] = true, true
	}
	d.Keep(func(v int32) bool { return touched[v] })
}

// DropLoops removes the loops.
func (d *Graph) DropLoops() { d.DeleteFunc(func(u, v int32) bool { return u == v }) }

// Simplify removes the loops, and all but the first of the edges between two vertices.
func (d *Graph) Simplify() {
	seen := make(map[[2]int32]bool, len(d.Edges))
	d.DeleteFunc(func(u, v int32) bool {
		pair := [2]int32{min(u, v), max(u, v)}
		again := seen[pair]
		seen[pair] = true
		return again || u == v
	})
}

// Reorder permutes the edges and, unless they are arcs, turns about half of them round.
func (d *Graph) Reorder(r *rand.Rand) {
	for e := range d.Edges {
		if r.IntN(2) == 0 && !d.directed {
			slices.Reverse(d.Edges[e][:])
		}
		d.swapEdges(e, r.IntN(e+1))
	}
}

// Shuffle permutes the vertices, and reorders the edges.
func (d *Graph) Shuffle(r *rand.Rand) {
	name := r.Perm(int(d.N))
	d.Rename(func(v int32) int32 { return int32(name[v]) })
	d.Reorder(r)
}
