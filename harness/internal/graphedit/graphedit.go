// Package graphedit is a multigraph that can be changed: the form in which the
// harness builds, alters and shrinks its test cases.
package graphedit

import (
	"math/rand/v2"
	"slices"

	"github.com/tricert/tricert/impl/graph"
)

// A Graph has the vertices 0 to N-1.
type Graph struct {
	N     int32
	Edges [][2]int32
}

// Of returns a copy of g.
func Of(g *graph.Graph) *Graph {
	d := &Graph{N: int32(g.NumVertices()), Edges: make([][2]int32, g.NumEdges())}
	for e := range d.Edges {
		d.Edges[e][0], d.Edges[e][1] = g.Edge(int32(e))
	}
	return d
}

// Graph returns the graph that d is now. An edge to no vertex is a bug in the
// caller, and panics.
func (d *Graph) Graph() *graph.Graph {
	g, err := graph.New(int(d.N), d.Edges)
	if err != nil {
		panic(err)
	}
	return g
}

// AddVertex adds an isolated vertex and returns it.
func (d *Graph) AddVertex() int32 {
	d.N++
	return d.N - 1
}

// AddEdge joins u and v.
func (d *Graph) AddEdge(u, v int32) { d.Edges = append(d.Edges, [2]int32{u, v}) }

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
	return v
}

// Delete removes the edges from to to-1.
func (d *Graph) Delete(from, to int) { d.Edges = slices.Delete(d.Edges, from, to) }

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

// Rename moves each end of an edge from v to name(v).
func (d *Graph) Rename(name func(v int32) int32) {
	for i, e := range d.Edges {
		d.Edges[i] = [2]int32{name(e[0]), name(e[1])}
	}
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
	d.Edges = slices.DeleteFunc(d.Edges, func(e [2]int32) bool { return e[0] < 0 || e[1] < 0 })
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
func (d *Graph) DropLoops() {
	d.Edges = slices.DeleteFunc(d.Edges, func(e [2]int32) bool { return e[0] == e[1] })
}

// Simplify removes the loops, and all but the first of parallel edges.
func (d *Graph) Simplify() {
	seen := make(map[[2]int32]bool, len(d.Edges))
	d.Edges = slices.DeleteFunc(d.Edges, func(e [2]int32) bool {
		pair := [2]int32{min(e[0], e[1]), max(e[0], e[1])}
		again := seen[pair]
		seen[pair] = true
		return again || e[0] == e[1]
	})
}

// Reorder permutes the edges and turns about half of them round.
func (d *Graph) Reorder(r *rand.Rand) {
	for i := range d.Edges {
		if r.IntN(2) == 0 {
			slices.Reverse(d.Edges[i][:])
		}
		j := r.IntN(i + 1)
		d.Edges[i], d.Edges[j] = d.Edges[j], d.Edges[i]
	}
}

// Shuffle permutes the vertices, and reorders the edges.
func (d *Graph) Shuffle(r *rand.Rand) {
	name := r.Perm(int(d.N))
	d.Rename(func(v int32) int32 { return int32(name[v]) })
	d.Reorder(r)
}
