package cases

import (
	"fmt"
	"math/rand/v2"

	"github.com/tricert/tricert/harness/internal/graphedit"
	"github.com/tricert/tricert/internal/question"
)

// detour returns a graph in which a maximum flow from vertex 0 to vertex n-1 has to take
// back what it sent along the shortest path.
//
// Two long bands of layers are joined by a minimum cut. The source is at the start of one
// band and the sink at the end of the other:
//
//	source ====== b
//	   |        / |
//	   |      /   |
//	   a ======= sink
//
// The shortest path is source, a, b, sink. It crosses the cut three times, and so uses up
// two of its edges, or the two vertices a and b, for one unit of flow. That holds even if
// each edge is taken as two opposite arcs, which elsewhere hides a failure to cancel flow.
// Further edges from the end of the first band to the start of the second bring the cut up
// to the k of the question.
func detour(r *rand.Rand, q *question.Question, onlySimple bool) Case {
	const fewestLayers = 4 // which make a path along a band longer than the one across
	onlySimple = onlySimple || q.OfVertices
	crossing := 3 // what the shortest path adds to the cut
	if q.OfVertices {
		crossing = 2
	}
	cut := min(max(q.K, crossing), heaviestCut)
	if q.K == 0 {
		cut += r.IntN(2) * r.IntN(4)
	}
	width := 1 + r.IntN(2)
	if onlySimple {
		cut = min(cut, heaviestSimpleCut)
		width = cut
	}
	layers, copies := fewestLayers+r.IntN(2), (cut+width-1)/width
	d := graphedit.Graph{N: int32(2 * layers * width)}
	member := func(layer, i int) int32 { return int32(layer*width + i%width) }
	for layer := range 2*layers - 1 {
		if layer == layers-1 { // the first band ends
			continue
		}
		for i := range width * width * copies {
			d.AddEdge(member(layer, i), member(layer+1, i/width))
		}
	}
	source, b, a, sink := int32(0), member(layers-1, 0), member(layers, 0), d.N-1
	d.AddEdge(source, a)
	d.AddEdge(a, b)
	d.AddEdge(b, sink)
	for i := 1; i <= cut-crossing; i++ {
		d.AddEdge(member(layers-1, i), member(layers, i))
	}
	if q.Input.Directed && !q.Input.Terminals { // or else no arc would enter the source
		for _, ends := range d.Edges {
			d.AddEdge(ends[1], ends[0])
		}
	}
	// As a flow network, it keeps its directions and terminals through the shuffle.
	shuffled := graphedit.Of(question.MaxFlow.Pose(d.Graph()))
	shuffled.Shuffle(r)
	return Case{Graph: shuffled.Graph().Plain(), Origin: fmt.Sprintf("a short path that blocks a cut of %d", cut)}
}
