package spqr

import (
	"math"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/algo/chain"
	"github.com/tricert/tricert/internal/base/mem"
)

// findChains fills vertices and chains from the chain decomposition of g. It
// numbers the chains in order of their sources, so parents before children.
func (s *Solver) findChains(g *graph.Graph) {
	d := chain.Decomposition{Pool: &s.pool}
	d.Build(g)
	if len(d.Chains) > 2*len(d.Nodes) { // else the search for spare edges does not pay
		findSpares(&d, g.NumEdges())
	}
	s.names, s.spares = d.Vertex, d.Spares
	next := mem.TakeZeroed[int32](d.Pool, len(d.Nodes)+1) // by source
	renumbered := mem.Take[int32](d.Pool, len(d.Chains))

	for _, c := range d.Chains {
		if !d.Spares.Has(c.Down) {
			next[c.Source+1]++
		}
	}
	d.Steps += accumulate(next)
	s.chains, s.vertices = mem.Take[chainInfo](d.Pool, int(next[len(d.Nodes)])), mem.Take[vertexInfo](d.Pool, len(d.Nodes))
	for i, c := range d.Chains {
		if d.Spares.Has(c.Down) {
			continue
		}
		renumbered[i] = next[c.Source]
		next[c.Source]++
		s.chains[renumbered[i]] = chainInfo{source: c.Source, first: c.Bottom, terminal: c.Bottom, dart: c.Down}
	}
	for v, node := range d.Nodes {
		s.vertices[v] = vertexInfo{up: node.Parent, dart: node.Up, chain: none, attached: math.MaxInt32}
		if node.Chain == none {
			continue
		}
		c := renumbered[node.Chain]
		s.vertices[v].chain = c
		if node.Parent == node.Source {
			s.chains[c].terminal = int32(v) // a cycle
		} else if d.Nodes[node.Parent].Chain != node.Chain {
			s.chains[c].terminal = node.Parent
		}
	}
	for i := range s.chains {
		c := &s.chains[i]
		c.low, c.parent = c.terminal, s.vertices[c.terminal].chain
		if int(c.parent) == i {
			c.parent = none
		}
	}
	s.steps = d.Steps + int64(2*len(d.Chains)+len(d.Nodes)+len(s.chains))

	mem.Give(d.Pool, d.Nodes)
	mem.Give(d.Pool, d.Chains)
	mem.Give(d.Pool, next, renumbered)
}
