package finding

import (
	"cmp"
	"iter"
	"slices"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/graphedit"
	"github.com/tricert/tricert/impl/graph"
)

// variants yields graphs that are much like g. Each may have lost
// one of its traits.
func variants(g *graph.Graph) iter.Seq[*graph.Graph] {
	changes := []func(d *graphedit.Graph){
		(*graphedit.Graph).DropLoops,
		(*graphedit.Graph).Simplify,
		subdivideCopies,
		spreadCopies,
		func(d *graphedit.Graph) { d.AddClique(4) },
		func(d *graphedit.Graph) { d.AddVertex() },
		func(d *graphedit.Graph) { attach(d, false) },
		func(d *graphedit.Graph) { // a path through all vertices, which leaves small cuts
			for v := int32(1); v < d.N; v++ {
				d.AddEdge(v-1, v)
			}
			d.Simplify()
		},
		func(d *graphedit.Graph) { // a cycle through all vertices
			for v := range d.N {
				d.AddEdge(v, (v+1)%d.N)
			}
			d.Simplify()
		},
	}
	for _, change := range reweighings(g.Weights()) {
		changes = append(changes, func(d *graphedit.Graph) { d.Reweigh(0, len(d.Edges), change) })
	}
	if cases.Size(g) > cases.Tiny { // the rest are too many
		return edits(changes, g)
	}
	n := int32(g.NumVertices())
	for u := range n {
		changes = append(changes,
			func(d *graphedit.Graph) { attach(d, true, u) },
			func(d *graphedit.Graph) { attach(d, false, u) },
			func(d *graphedit.Graph) { d.AddEdge(u, d.AddVertex()) })
		for v := range u {
			changes = append(changes,
				func(d *graphedit.Graph) { d.AddEdge(u, v) },
				func(d *graphedit.Graph) { attach(d, true, u, v) },
				func(d *graphedit.Graph) { attach(d, false, u, v) })
		}
	}
	changes = append(changes, addTwins)
	for e := range g.NumEdges() {
		changes = append(changes, func(d *graphedit.Graph) { d.Edges[e][1] = (d.Edges[e][1] + 1) % n })
	}
	// A new edge may end a failure merely by bringing a cut up to the least degree.
	thick := graphedit.Of(g)
	for v := range n {
		attach(thick, true, v)
	}
	return edits(changes, g, thick.Graph())
}

// reweighings returns changes that rid the weights of zeros, or of large ones, and keep
// as much as they can of which cuts are lighter than others.
func reweighings(weights []int64) []func(int64) int64 {
	if len(weights) == 0 {
		return nil
	}
	sorted := slices.Compact(slices.Sorted(slices.Values(weights)))
	divisor := 1 + sorted[len(sorted)-1]/cases.SmallWeight
	return []func(int64) int64{
		func(w int64) int64 { return max(w, 1) },
		// All former zeros together weigh less than any other edge.
		func(w int64) int64 { return max(w, min(w, cases.SmallWeight)*int64(len(weights)+1), 1) },
		func(w int64) int64 { return max(w/divisor, min(w, 1)) },
		func(w int64) int64 { return min(w, cases.SmallWeight) },
		func(w int64) int64 {
			rank, _ := slices.BinarySearch(sorted, w)
			return min(w, int64(rank+1))
		},
	}
}

// edits yields what each change makes of each graph.
func edits(changes []func(*graphedit.Graph), graphs ...*graph.Graph) iter.Seq[*graph.Graph] {
	return func(yield func(*graph.Graph) bool) {
		for _, g := range graphs {
			for _, change := range changes {
				d := graphedit.Of(g)
				change(d)
				if !yield(d.Graph()) {
					return
				}
			}
		}
	}
}

// attach adds a clique, or else a cycle, on the given vertices and four new ones.
// It leaves out the edge between two given ones.
func attach(d *graphedit.Graph, clique bool, old ...int32) {
	all := slices.Concat(old, []int32{d.AddVertex(), d.AddVertex(), d.AddVertex(), d.AddVertex()})
	for j := len(old); j < len(all); j++ {
		for i := range j {
			if clique || i == j-1 || i == 0 && j == len(all)-1 {
				d.AddEdge(all[i], all[j])
			}
		}
	}
}

// addTwins adds copies of vertex 0, each joined to it, until d has four vertices. A complete
// graph stays complete, and keeps a loop at each vertex.
func addTwins(d *graphedit.Graph) {
	for d.N > 0 && d.N < 4 {
		twin := d.AddVertex()
		twinOf := func(v int32) int32 { return cmp.Or(v, twin) }
		for _, ends := range d.Edges {
			if ends[0] == 0 || ends[1] == 0 {
				d.AddEdge(twinOf(ends[0]), twinOf(ends[1]))
			}
		}
		d.AddEdge(0, twin)
	}
}

// eachCopy calls change for each edge that is parallel to an earlier one.
func eachCopy(d *graphedit.Graph, change func(e int)) {
	seen := map[[2]int32]bool{}
	for e, ends := range d.Edges {
		pair := [2]int32{min(ends[0], ends[1]), max(ends[0], ends[1])}
		if seen[pair] {
			change(e)
		}
		seen[pair] = true
	}
}

func subdivideCopies(d *graphedit.Graph) { eachCopy(d, func(e int) { d.Subdivide(e) }) }

// spreadCopies makes no new small cut, as subdividing does. It grows a vertex into
// a clique, and moves the copies at it to other members.
func spreadCopies(d *graphedit.Graph) {
	const members = 4
	next := map[int32]int32{}
	eachCopy(d, func(e int) {
		v := min(d.Edges[e][0], d.Edges[e][1])
		if next[v] == 0 || (next[v]-d.N)%members == 0 {
			next[v] = d.N
			attach(d, true, v)
		}
		d.Edges[e] = [2]int32{next[v], d.Edges[e][0] + d.Edges[e][1] - v}
		next[v]++
	})
}
