package cuttree

import (
	"iter"
	"slices"

	"github.com/tricert/tricert/impl/graph"
)

// A Cut is fewer than k edges whose removal splits a region, that is, a
// connected part of the graph.
type Cut struct {
	Edges []int32 // at least one, in increasing order
	Size  int     // the number of vertices on the smaller side, within the region

	split  *split // nil for the edges of one vertex
	vertex int32
}

// A split is a cut between a part of the certificate and its parent.
type split struct {
	edges         []int32
	child, region int32
	size          int32
	below         bool // the smaller side is that of the child
}

// NumRegions returns the number of connected parts of the graph.
func (t *Tree) NumRegions() int {
	t.weighed.Do(t.weigh)
	return t.regions
}

// NumCuts returns the number of cuts that [Tree.Cuts] yields.
func (t *Tree) NumCuts() int {
	t.weighed.Do(t.weigh)
	return len(t.splits) + len(t.lights)
}

// Cuts yields the cuts of the certificate, each once, by falling Size. Any two components
// in one region are on different sides of one of them. For k = 2 they are the
// bridges. The caller must not change their Edges.
func (t *Tree) Cuts() iter.Seq[Cut] {
	return func(yield func(Cut) bool) {
		t.weighed.Do(t.weigh)
		for i, s := range t.splits {
			if !yield(Cut{Edges: s.edges, Size: int(s.size), split: &t.splits[i]}) {
				return
			}
		}
		if len(t.lights) == 0 {
			return
		}
		adjacency := graph.NewAdjacency(t.g)
		for _, v := range t.lights {
			c := Cut{Size: 1, vertex: v}
			for _, d := range adjacency.Darts(v) {
				if t.g.Head(d) != v {
					c.Edges = append(c.Edges, d.Edge())
				}
			}
			if !yield(c) {
				return
			}
		}
	}
}

// Side returns the Size vertices that a cut of t cuts off, in increasing order,
// in O(n). The edges of the cut are exactly those with one end among them.
func (t *Tree) Side(c Cut) []int32 {
	s := c.split
	if s == nil {
		return slices.Repeat([]int32{c.vertex}, min(len(c.Edges), 1))
	}
	below := make([]bool, len(t.parent))
	for part, parent := range t.parent {
		below[part] = part == int(s.child) || below[parent]
	}
	side := make([]int32, 0, s.size)
	for v, region := range t.region {
		if region == s.region && below[t.proof.Part[v]] == s.below {
			side = append(side, int32(v))
		}
	}
	return side
}

// weigh lists the cuts, and counts the vertices on their sides.
func (t *Tree) weigh() {
	t.Partition()
	isLight := func(degree int32) bool { return degree > 0 && degree < t.proof.K }
	if t.proof.Cuts.Len() == 0 && !slices.ContainsFunc(t.degree, isLight) {
		t.regions = t.NumComponents() // no cut parts two of them, so no edge joins them
		return
	}
	t.findRegions()
	for v, degree := range t.degree {
		// In a region of two vertices, both have the same cut.
		region := t.region[v]
		repeats := t.weight[region] == 2 && region != int32(v)
		if isLight(degree) && !repeats {
			t.lights = append(t.lights, int32(v))
		}
	}
	t.listSplits()

	// A region without a root may share its part with any other.
	hasRoot, below := make([]bool, len(t.region)), make([]int32, len(t.parent))
	for _, root := range t.proof.Roots {
		hasRoot[t.region[root]] = true
	}
	for v, region := range t.region {
		if hasRoot[region] {
			below[t.proof.Part[v]]++
		}
	}
	for part := len(below) - 1; part > 0; part-- {
		below[t.parent[part]] += below[part] // what part 0 sums up is never used
	}
	for i := range t.splits {
		s := &t.splits[i]
		s.size = min(below[s.child], t.weight[s.region]-below[s.child])
		s.below = s.size == below[s.child]
	}
	// A split that cuts off one vertex is the edges of a light vertex, which are listed.
	t.splits = slices.DeleteFunc(t.splits, func(s split) bool { return s.size == 1 })
	t.splits = bySize(t.splits, len(t.region)/2)
}

// bySize sorts splits by falling size, in linear time, and keeps ties in order.
func bySize(splits []split, largest int) []split {
	next := make([]int32, largest+2)
	for _, s := range splits {
		next[largest-int(s.size)+1]++
	}
	for i := range largest {
		next[i+1] += next[i]
	}
	sorted := make([]split, len(splits))
	for _, s := range splits {
		at := &next[largest-int(s.size)]
		sorted[*at] = s
		*at++
	}
	return sorted
}

// findRegions unites the ends of all edges, the greater leader under the less.
func (t *Tree) findRegions() {
	leader, ends := make([]int32, len(t.degree)), t.g.Ends()
	for v := range leader {
		leader[v] = int32(v)
	}
	find := func(v int32) int32 {
		for ; leader[v] != v; v = leader[v] {
			leader[v] = leader[leader[v]]
		}
		return v
	}
	for d := 0; d+1 < len(ends); d += 2 {
		u, v := find(ends[d]), find(ends[d+1])
		leader[max(u, v)] = min(u, v)
	}
	t.region, t.weight = leader, make([]int32, len(leader))
	for v := range leader {
		leader[v] = leader[leader[v]]
		t.weight[leader[v]]++
		if leader[v] == int32(v) {
			t.regions++
		}
	}
}

// listSplits traces the darts of each cut back to edges of the graph: a new
// edge is a piece of the edge whose dart made it.
func (t *Tree) listSplits() {
	m, hubs := int32(t.g.NumEdges()), t.proof.Part[len(t.region):]
	origin := make([]int32, len(t.proof.Cuts.Darts()))
	for i, d := range t.proof.Cuts.Darts() {
		origin[i] = d.Edge()
		if origin[i] >= m {
			origin[i] = origin[d.Edge()-m]
		}
	}
	t.parent, t.splits = make([]int32, len(t.proof.Part)), make([]split, t.proof.Cuts.Len())
	for i, cut := range t.proof.Cuts.All() {
		edges, child := origin[:len(cut):len(cut)], max(hubs[2*i], hubs[2*i+1])
		origin = origin[len(cut):]
		slices.Sort(edges)
		end, _ := t.g.Edge(edges[0])
		t.parent[child] = min(hubs[2*i], hubs[2*i+1])
		t.splits[i] = split{edges: edges, child: child, region: t.region[end]}
	}
}
