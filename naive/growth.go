package naive

import (
	"slices"

	"github.com/tricert/tricert/impl/graph"
)

// A growth builds a simple 3-vertex-connected skeleton path by path. Whatever
// subdivision of a 3-vertex-connected graph has been built, some
// Barnette-Grünbaum path extends it, so a plain search finds each next path.
type growth struct {
	*splitter
	skeleton piece
	darts    map[int32][]graph.Dart // by vertex: the darts that leave it
	built    map[int32][]graph.Dart // those of them that are on a path so far
}

func newGrowth(s *splitter, skeleton piece) *growth {
	g := &growth{splitter: s, skeleton: skeleton, darts: map[int32][]graph.Dart{}, built: map[int32][]graph.Dart{}}
	g.enter(g.darts, skeleton)
	return g
}

// enter lists both darts of each edge under their tails.
func (g *growth) enter(lists map[int32][]graph.Dart, edges []graph.Dart) {
	for _, d := range edges {
		g.steps++
		lists[g.tail[d]] = append(lists[g.tail[d]], d)
		lists[g.head(d)] = append(lists[g.head(d)], d.Reverse())
	}
}

// sequence returns the paths of a Barnette-Grünbaum sequence.
func (g *growth) sequence() [][]graph.Dart {
	var paths [][]graph.Dart
	add := func(path []graph.Dart) {
		paths = append(paths, path)
		g.enter(g.built, path)
	}
	add(g.firstCycle())
	add(g.ear([]int32{g.tail[g.skeleton[0]]}))
	for vertices := g.vertices(g.skeleton); ; {
		path := g.nextPath(vertices, len(paths) == 2)
		if path == nil {
			return paths
		}
		add(path)
	}
}

// firstCycle returns a cycle that starts with the first dart of the skeleton.
func (g *growth) firstCycle() []graph.Dart {
	first := g.skeleton[:1]
	g.enter(g.built, first)
	defer clear(g.built)
	return slices.Concat(first, g.ear([]int32{g.head(first[0])}))
}

// nextPath returns a path that may be added, or nil if all edges are built.
// The third path must join two of the three parallel links; a later one must
// leave them all.
func (g *growth) nextPath(vertices []int32, third bool) []graph.Dart {
	inner := slices.DeleteFunc(slices.Clone(vertices), func(v int32) bool { g.steps++; return len(g.built[v]) != 2 })
	if len(inner) == 0 {
		for _, v := range vertices {
			g.steps++
			if len(g.built[v]) > 0 && len(g.built[v]) < len(g.darts[v]) {
				return g.ear([]int32{v})
			}
		}
		return nil
	}
	a, b := g.link(inner[0])
	return g.ear(slices.DeleteFunc(inner, func(v int32) bool {
		c, d := g.link(v)
		if third {
			return c != a
		}
		return g.tail[c] != g.tail[a] || g.tail[d] != g.tail[b]
	}), g.tail[a], g.tail[b])
}

// link returns the darts by which the link through the inner vertex v leaves
// its two ends, the smaller end first.
func (g *growth) link(v int32) (a, b graph.Dart) {
	var ends [2]graph.Dart
	for i, d := range g.built[v] {
		for next := g.built[g.head(d)]; len(next) == 2; next = g.built[g.head(d)] {
			g.steps++
			d = next[1-slices.Index(next, d.Reverse())]
		}
		ends[i] = d.Reverse()
	}
	if g.tail[ends[0]] > g.tail[ends[1]] {
		return ends[1], ends[0]
	}
	return ends[0], ends[1]
}

// ear returns a shortest path of new edges from one of the sources to a built
// vertex that is neither a source nor to be avoided.
func (g *growth) ear(sources []int32, avoid ...int32) []graph.Dart {
	via := map[int32]graph.Dart{}
	for _, v := range slices.Concat(sources, avoid) {
		g.steps++
		via[v] = nowhere
	}
	for queue := sources; len(queue) > 0; queue = queue[1:] {
		for _, d := range g.darts[queue[0]] {
			g.steps++
			w := g.head(d)
			if _, seen := via[w]; seen || slices.Contains(g.built[queue[0]], d) {
				continue
			}
			via[w], queue = d, append(queue, w)
			if len(g.built[w]) == 0 {
				continue
			}
			var path []graph.Dart
			for ; d != nowhere; d = via[g.tail[d]] {
				g.steps++
				path = append(path, d)
			}
			slices.Reverse(path)
			return path
		}
	}
	return nil
}
