package solvers

import (
	"fmt"

	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/linear/spqr"
)

// toVertexQuestion returns a graph that is 3-vertex-connected exactly if g is
// 3-edge-connected, in O(n+m). It fails only beyond the size limits.
//
// Each edge but a loop becomes a vertex, and each vertex the hub of a wheel
// whose rim runs through its edges. Two vertices cannot break a wheel with three
// or more spokes, so they separate only if they stand for the edges of a cut.
func toVertexQuestion(g *graph.Graph) (*graph.Graph, error) {
	type rim struct{ first, last int32 } // 0 while there is none, since vertex 0 is a hub
	rims := make([]rim, g.NumVertices())
	ends := make([]int32, 0, 8*int64(g.NumEdges()))
	next := int32(g.NumVertices())
	for e := range int32(g.NumEdges()) {
		u, v := g.Edge(e)
		if u == v {
			continue
		}
		for _, hub := range [...]int32{u, v} {
			ends = append(ends, hub, next)
			r := &rims[hub]
			if r.first == 0 {
				r.first = next
			} else {
				ends = append(ends, r.last, next)
			}
			r.last = next
		}
		next++
	}
	for _, r := range rims {
		if r.first != r.last {
			ends = append(ends, r.last, r.first)
		}
	}
	return graph.FromEnds(int(next), ends)
}

// Galil decides 3-edge-connectivity by Galil and Italiano's reduction
// to 3-vertex-connectivity. It reaches the answer by way of another graph and
// another theorem, which makes it a useful opinion in differential tests.
type Galil struct {
	vertex  spqr.Solver
	checker check.Checker
	steps   int64
}

// Decide reports whether g is 3-edge-connected, in O(n+m). It checks the
// certificate about the reduced graph, and returns an error if that fails.
func (s *Galil) Decide(g *graph.Graph) (bool, error) {
	reduced, err := toVertexQuestion(g)
	if err != nil {
		return false, fmt.Errorf("the reduced graph is too large: %w", err)
	}
	c := s.vertex.CertifyVertex(reduced)
	s.steps = int64(g.NumEdges()+g.NumVertices()) + s.vertex.Steps() // the reduction has a loop over each
	if err := s.checker.Certificate(reduced, c); err != nil {
		return false, fmt.Errorf("the %s certificate for the reduced graph is rejected: %w", c.Kind(), err)
	}
	return c.Answer(), nil
}

// Steps returns the number of elementary steps of the last call.
func (s *Galil) Steps() int64 { return s.steps }
