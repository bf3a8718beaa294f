package forge

import (
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// route returns a shortest path of usable darts from a vertex to a goal, which
// is empty if the vertex is one. It reports false if there is no such path.
func (f forger) route(from int32, goal func(v int32) bool, usable func(graph.Dart) bool) ([]graph.Dart, bool) {
	entry, seen := make([]graph.Dart, f.n), make([]bool, f.n)
	seen[from] = true
	for queue := []int32{from}; len(queue) > 0; queue = queue[1:] {
		v := queue[0]
		if goal(v) {
			var path []graph.Dart
			for ; v != from; v = f.g.Tail(entry[v]) {
				path = append(path, entry[v])
			}
			slices.Reverse(path)
			return path, true
		}
		for _, d := range f.adjacency.Darts(v) {
			if w := f.g.Head(d); !seen[w] && usable(d) {
				entry[w], seen[w], queue = d, true, append(queue, w)
			}
		}
	}
	return nil, false
}

// ears returns a random ear decomposition of as much of the graph as has one,
// with no regard to links. Its second ear starts where the first did.
func (f forger) ears() (ears cert.Paths) {
	reached, used := make([]bool, f.n), make([]bool, f.g.NumEdges())
	root := f.r.Int32N(f.n)
	reached[root] = true
	starts := slices.Clone(f.adjacency.Darts(root))
	for len(starts) > 0 {
		i := 0
		if ears.Len() >= 2 {
			i = f.r.IntN(len(starts))
		}
		first := starts[i]
		starts = slices.Delete(starts, i, i+1)
		if used[first.Edge()] || f.g.Tail(first) == f.g.Head(first) {
			continue
		}
		used[first.Edge()] = true
		rest, _ := f.route(f.g.Head(first), func(v int32) bool { return reached[v] }, func(d graph.Dart) bool { return !used[d.Edge()] })
		ear := append([]graph.Dart{first}, rest...)
		for _, d := range ear {
			used[d.Edge()] = true
			if !reached[f.g.Head(d)] {
				reached[f.g.Head(d)] = true
				starts = append(starts, f.adjacency.Darts(f.g.Head(d))...)
			}
		}
		ears.Append(ear...)
	}
	return ears
}

// side returns a random connected set of vertices, which may be all, and the
// darts that leave it.
func (f forger) side() (side []int32, leaving []graph.Dart) {
	size := 1 + f.r.IntN(1+f.r.IntN(int(f.n)))
	for v := f.r.Int32N(f.n); ; v = f.g.Head(leaving[f.r.IntN(len(leaving))]) {
		side = append(side, v)
		leaving = slices.DeleteFunc(append(leaving, f.adjacency.Darts(v)...), func(d graph.Dart) bool {
			return slices.Contains(side, f.g.Head(d))
		})
		if len(side) == size || len(leaving) == 0 {
			return side, leaving
		}
	}
}

// cut lists two or three of the edges that leave a side.
func (f forger) cut() *cert.Cut {
	side, leaving := f.side()
	c := &cert.Cut{Side: side}
	for _, d := range leaving[:min(len(leaving), 2+f.r.IntN(2))] {
		c.Edges = append(c.Edges, d.Edge())
	}
	return c
}

// separator lists two or three of the neighbours of a side.
func (f forger) separator() *cert.Separator {
	side, leaving := f.side()
	var beyond []int32
	for _, d := range leaving {
		beyond = append(beyond, f.g.Head(d))
	}
	slices.Sort(beyond)
	beyond = slices.Compact(beyond)
	return &cert.Separator{Side: side, Vertices: beyond[:min(len(beyond), 2+f.r.IntN(2))]}
}

// threePaths appends paths from a vertex to a goal. They share no edge for as
// long as that is easy, and then they do.
func (f forger) threePaths(paths *cert.Paths, from int32, goal func(v int32) bool) {
	used := make([]bool, f.g.NumEdges())
	for range 3 {
		path, ok := f.route(from, goal, func(d graph.Dart) bool { return !used[d.Edge()] })
		if !ok {
			path, _ = f.route(from, goal, func(graph.Dart) bool { return true })
		}
		for _, d := range path {
			used[d.Edge()] = true
		}
		paths.Append(path...)
	}
}

func (f forger) mader() *cert.Mader { return &cert.Mader{Paths: f.ears()} }

func (f forger) barnetteGrunbaum() *cert.BarnetteGrunbaum {
	return &cert.BarnetteGrunbaum{Paths: f.ears()}
}

func (f forger) menger() *cert.Menger {
	c := new(cert.Menger)
	for v := int32(1); v < f.n; v++ {
		f.threePaths(&c.Paths, v-1, func(w int32) bool { return w == v })
	}
	return c
}

func (f forger) fans() *cert.Fans {
	c := new(cert.Fans)
	for v := range f.n {
		f.threePaths(&c.Paths, v, func(w int32) bool { return v < 3 && w == (v+1)%3 || v >= 3 && w < v })
	}
	return c
}

// darts returns, for each edge but a loop, the dart that leads to the greater
// vertex.
func (f forger) darts() []graph.Dart {
	var darts []graph.Dart
	for d := range graph.Dart(2 * f.g.NumEdges()) {
		if f.g.Tail(d) < f.g.Head(d) {
			darts = append(darts, d)
		}
	}
	return darts
}

// components claims that the graph is one component, and that every edge is a bridge.
func (f forger) components() []*cert.Components {
	whole := &cert.Components{Blob: make([]int32, f.n), Paths: f.ears()}
	singletons := &cert.Components{Bridges: f.darts()}
	for v := range f.n {
		singletons.Blob = append(singletons.Blob, v)
	}
	return []*cert.Components{whole, singletons}
}

// oneNode claims that the whole graph is one node, of each kind in turn.
func (f forger) oneNode() []*cert.SPQR {
	ears := f.ears()
	trees := []*cert.SPQR{{Kinds: []cert.NodeKind{cert.Rigid}, Rows: []int32{int32(ears.Len())}, Paths: ears}}
	for _, kind := range []cert.NodeKind{cert.Series, cert.Parallel, cert.Trivial} {
		c := &cert.SPQR{Kinds: []cert.NodeKind{kind}, Rows: []int32{1}}
		if kind == cert.Series {
			c.Paths.Append(ears.Darts()...)
		} else {
			c.Paths.Append(f.darts()...)
		}
		trees = append(trees, c)
	}
	return trees
}

// splitNode returns an honest SPQR tree with one cycle or bond split in two
// along a new virtual edge, or nil if none is long enough. That is a valid
// decomposition in every way but that neighbours are of the same kind.
func (f forger) splitNode(honest *cert.SPQR) *cert.SPQR {
	const longEnough = 4
	last := len(honest.Kinds) - 1 // which has no children, so that the order of nodes holds
	row := honest.Paths.At(honest.Paths.Len() - 1)
	if last < 0 || honest.Kinds[last] == cert.Rigid || len(row) < longEnough {
		return nil
	}
	c := &cert.SPQR{
		Kinds:   append(slices.Clone(honest.Kinds), honest.Kinds[last]),
		Rows:    append(slices.Clone(honest.Rows), 1),
		Virtual: append(slices.Clone(honest.Virtual), honest.Tail(f.g, row[2]), honest.Tail(f.g, row[len(row)-1].Reverse())),
	}
	for i := range honest.Paths.Len() - 1 {
		c.Paths.Append(honest.Paths.At(i)...)
	}
	virtual := graph.Dart(2*f.g.NumEdges() + len(honest.Virtual))
	c.Paths.Append(row[0], row[1], virtual)
	if honest.Kinds[last] == cert.Series {
		virtual = virtual.Reverse()
	}
	c.Paths.Append(append(slices.Clone(row[2:]), virtual)...)
	return c
}
