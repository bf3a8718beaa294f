// Package naive answers connectivity questions by maximum flow. It is the
// reference that the other solvers are compared with: it shares no algorithm
// code with them, and is plain enough to be right by inspection.
//
// By Menger's theorem, either three edge-disjoint paths join two vertices or at
// most two edges separate them, and a flow with unit capacities finds the one
// or the other in O(m). Being joined by three such paths is an equivalence
// relation, so n-1 flows settle a whole graph, in O(n(n+m)).
package naive

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// A Solver keeps its buffers between calls, so a result is valid only until the
// next call. The zero value is ready to use.
type Solver struct {
	net network

	pairs  [][2]int32
	darts  []graph.Dart // of the Menger paths so far
	ends   []int32      // of those paths, in darts
	labels []int32
}

// Steps returns the number of darts and vertices that the last call looked at.
func (s *Solver) Steps() int64 { return s.net.steps }

// Certify decides whether g is 3-edge-connected, in O(nm). A yes is a
// [*cert.Menger], whose size may be quadratic; a no is a [*cert.Cut] or a
// [*cert.TooSmall].
func (s *Solver) Certify(g *graph.Graph) cert.Decision {
	net := &s.net
	net.load(g)
	if g.NumVertices() < 2 {
		return &cert.TooSmall{}
	}

	// The pairs are the edges of a search tree: between neighbours, the
	// searches of a flow mostly end early.
	net.search(0, nowhere, false)
	if len(net.reached) < g.NumVertices() {
		return net.cut()
	}
	s.pairs = s.pairs[:0]
	for _, v := range net.reached[1:] {
		net.steps++
		s.pairs = append(s.pairs, [2]int32{g.Tail(net.via[v]), v})
	}

	s.darts, s.ends = s.darts[:0], s.ends[:0]
	for _, pair := range s.pairs {
		parent, child := pair[0], pair[1]
		if !net.sendThree(child, parent) {
			return net.cut()
		}
		for range 3 {
			s.darts = net.takePath(s.darts, child, parent)
			s.ends = append(s.ends, int32(len(s.darts)))
		}
	}
	// NewPaths fails only if the ends overflow. The empty certificate that
	// results then is one that no checker accepts.
	paths, _ := cert.NewPaths(s.darts, s.ends)
	return &cert.Menger{Paths: paths}
}

// Partition returns the 3-edge-connected components of g, in O(n(n+m)). The
// label of a vertex is the least vertex of its component.
func (s *Solver) Partition(g *graph.Graph) []int32 {
	net := &s.net
	net.load(g)
	s.labels = zeroed(s.labels, g.NumVertices())

	// Vertices with different labels are separated by a cut that was found, and
	// each vertex before v has three paths to its label. A cut between v and
	// its label therefore moves no earlier vertex.
	for v := int32(1); int(v) < len(s.labels); v++ {
		old := s.labels[v]
		if net.sendThree(v, old) {
			continue
		}
		for _, w := range net.reached {
			net.steps++
			if s.labels[w] == old {
				s.labels[w] = v
			}
		}
	}
	return s.labels
}

// zeroed returns n zero elements, in the memory of s if it has room.
func zeroed[T any](s []T, n int) []T {
	if n > cap(s) {
		return make([]T, n)
	}
	clear(s[:n])
	return s[:n]
}
