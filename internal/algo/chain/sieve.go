package chain

import (
	"math/bits"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// BuildSparse is [Decomposition.BuildFrom] for the questions about edge cuts. It
// also makes the set of spare edges, and in a dense graph it fills that set
// first and decomposes only the rest.
//
// Each edge goes into the first of three forests in which it closes no cycle
// (the sparse certificate of Nagamochi and Ibaraki). An edge that fits none has
// a path between its ends in each of them. So it is in no cut of one or two
// edges, and both its ends become branch vertices without it.
func (d *Decomposition) BuildSparse(n int, ends []int32) {
	d.Spares = NewSpares(d.Pool, len(ends)/2)
	if !isDense(n, len(ends)/2) {
		d.BuildFrom(n, ends)
		return
	}
	kept, darts, steps := sieve(d.Pool, n, ends, d.Spares)
	defer mem.Give(d.Pool, kept)
	defer mem.Give(d.Pool, darts)

	d.BuildFrom(n, kept)
	for v := range d.Nodes {
		if node := &d.Nodes[v]; node.Parent != None {
			node.Up = darts.InWhole(node.Up)
		}
	}
	for c := range d.Chains {
		d.Chains[c].Down = darts.InWhole(d.Chains[c].Down)
	}
	d.Steps += steps + int64(len(d.Nodes)+len(d.Chains))
}

// isDense reports whether to sieve a graph of n vertices and m edges. From about
// log n edges a vertex on, union-find takes constant time for each edge. A graph
// that is small enough to be followed by eye keeps all its chains.
func isDense(n, m int) bool { return int64(m) > 200+int64(n)*int64(max(5, bits.Len(uint(n))/3)) }

// sieve returns the edges of the three forests, and puts all other edges but
// loops into spares.
func sieve(pool *mem.Pool, n int, ends []int32, spares Spares) (kept []int32, darts Subgraph, steps int64) {
	kept, darts = mem.TakeEmpty[int32](pool, 2*3*n), mem.TakeEmpty[graph.Dart](pool, 3*n)
	var forests [3]forest
	for i := range forests {
		forests[i].links = mem.TakeZeroed[link](pool, n)
	}
	for d := 0; d+1 < len(ends); d += 2 {
		// What a forest connects, so do those before it.
		switch u, v := ends[d], ends[d+1]; {
		case u == v:
		case forests[2].root(u) == forests[2].root(v):
			spares.Add(graph.Dart(d))
		default:
			_ = forests[0].join(u, v) || forests[1].join(u, v) || forests[2].join(u, v)
			kept, darts = append(kept, u, v), append(darts, graph.Dart(d))
		}
	}
	for _, f := range forests {
		steps += f.steps
		mem.Give(pool, f.links)
	}
	return kept, darts, steps + int64(len(ends)/2)
}

// A forest is its components, by union-find with ranks and path halving.
type forest struct {
	links []link
	steps int64
}

// A link leads to the parent of a vertex. At a root it holds the rank, which
// is 0 to begin with.
type link int32

func linkTo(v int32) link { return link(^v) }

func (l link) isRoot() bool  { return l >= 0 }
func (l link) parent() int32 { return int32(^l) }

func (f *forest) root(v int32) int32 {
	for !f.links[v].isRoot() {
		parent := f.links[v].parent()
		if f.links[parent].isRoot() {
			return parent
		}
		f.links[v] = f.links[parent]
		v = f.links[v].parent()
		f.steps++
	}
	return v
}

// join connects u and v, and reports whether they were apart.
func (f *forest) join(u, v int32) bool {
	u, v = f.root(u), f.root(v)
	if u == v {
		return false
	}
	if f.links[u] < f.links[v] {
		u, v = v, u
	}
	f.links[u], f.links[v] = max(f.links[u], f.links[v]+1), linkTo(u)
	return true
}

// A Subgraph lists some edges of a graph by their forward darts.
type Subgraph []graph.Dart

// InWhole returns the name that a dart of the subgraph has in the whole graph.
func (s Subgraph) InWhole(d graph.Dart) graph.Dart { return s[d.Edge()] | d&1 }
