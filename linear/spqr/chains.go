package spqr

import (
	"math"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// findChains fills vertices and chains from the chain decomposition of g. It
// numbers the chains in order of their sources, so parents before children.
func (s *Solver) findChains(g *graph.Graph) {
	d := &s.decomposition
	d.Build(g)
	s.names = d.Vertex

	s.byKey = mem.Zeroed(s.byKey, len(d.Nodes)+1)
	for _, c := range d.Chains {
		s.byKey[c.Source+1]++
	}
	accumulate(s.byKey)
	s.renumbered = mem.Resize(s.renumbered, len(d.Chains))
	s.chains = mem.Resize(s.chains, len(d.Chains))
	for i, c := range d.Chains {
		number := s.byKey[c.Source]
		s.byKey[c.Source]++
		s.renumbered[i] = number
		s.chains[number] = chainInfo{source: c.Source, first: c.Bottom, terminal: c.Bottom, dart: c.Down}
	}

	s.vertices = mem.Resize(s.vertices, len(d.Nodes))
	for v, node := range d.Nodes {
		s.vertices[v] = vertexInfo{up: node.Parent, dart: node.Up, chain: none, attached: math.MaxInt32}
		if node.Chain == none {
			continue
		}
		c := s.renumbered[node.Chain]
		s.vertices[v].chain = c
		if node.Parent == node.Source {
			s.chains[c].terminal = int32(v) // a cycle
		} else if d.Nodes[node.Parent].Chain != node.Chain {
			s.chains[c].terminal = node.Parent
		}
	}
	for i := range s.chains {
		c := &s.chains[i]
		if c.low, c.parent = c.terminal, s.vertices[c.terminal].chain; int(c.parent) == i {
			c.parent = none
		}
	}
	s.steps = d.Steps + int64(3*len(s.chains)+2*len(s.vertices))
	mem.Release(&d.Nodes)
	mem.Release(&d.Chains)
	mem.Release(&s.renumbered)
	mem.Release(&s.byKey)
}
