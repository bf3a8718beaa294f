package naive

import (
	"math"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// MinCut returns a minimum cut of g, in O(m(n+m)): the least
// of the maximum flows from each vertex to all smaller ones.
func (s *Solver) MinCut(g *graph.Graph) *cert.MinCut {
	var c cert.MinCut
	net := newGrowingNetwork(g, &s.net.steps)
	if g.NumVertices() < 2 {
		return &c
	}
	net.done[0] = true
	for v, k := int32(1), int32(math.MaxInt32); int(v) < g.NumVertices(); v++ {
		row, paths := net.send(v, k)
		if paths < k {
			k = paths
			c.Edges, c.Side = net.cut()
		}
		if k == 0 {
			return &cert.MinCut{Side: c.Side}
		}
		c.Paths.Append(row...)
		net.done[v] = true
	}
	return &c
}

// CertifyK decides whether g is k-edge-connected, by finding a minimum cut. It
// returns nil if k is below 1.
func (s *Solver) CertifyK(g *graph.Graph, k int32) cert.Decision {
	if k < 1 {
		return nil
	}
	c := s.MinCut(g)
	if len(c.Edges) < int(k) {
		return &cert.KCut{K: k, Edges: c.Edges, Side: c.Side}
	}
	return &cert.KConnected{K: k, Paths: c.Paths}
}

// KComponents returns the k-edge-connected components of g, by Gomory and Hu's
// method with flows of at most k units, in O(m(n+m)). Each vertex in turn joins
// the earlier ones that it can reach, or is cut off from them and becomes a root.
// It returns nil if k is below 1.
func (s *Solver) KComponents(g *graph.Graph, k int32) *cert.KComponents {
	if k < 1 {
		return nil
	}
	c := &cert.KComponents{K: k}
	net := newGrowingNetwork(g, &s.net.steps)
	for v := range int32(g.NumVertices()) {
		row, paths := net.send(v, k)
		if paths == 0 {
			c.Roots = append(c.Roots, v)
		} else {
			c.Paths.Append(row...)
		}
		if 0 < paths && paths < k {
			cut := net.leaving()
			c.Cuts.Append(cut...)
			net.split(row, cut)
		}
		net.done[v] = true
	}
	c.Part = net.parts(int32(g.NumVertices()))
	return c
}
