// Package greedy certifies 3-edge-connectivity in O((n+m) log(n+m)): the
// Greedy-Chain-Addition algorithm of Mehlhorn, Neumann and Schmidt, "Certifying
// 3-Edge-Connectivity", Algorithmica 77 (2017), section "A First Algorithm".
//
// The graph is cut into chains, ears that each consist of a back edge of a
// depth-first tree and a piece of the way back up. They are added one by one,
// parents first. In the graph built so far, a branch vertex has degree three or
// more, and a link is a maximal path with no branch vertex inside. A chain is
// addable unless both its ends are inside one link; then it waits on that link.
// Adding a chain makes its ends branch vertices, which splits links and frees
// the chains across the split. If every vertex ends up a branch vertex, all
// chains were added, in the order of a Mader sequence. If not, the first and
// last edge of a remaining link are a cut.
//
// A split costs as much as its smaller half, so a vertex or chain pays only when
// the link it is on is at least halved: that is the log factor.
package greedy

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/algo/chain"
	"github.com/tricert/tricert/internal/base/mem"
)

// A Solver keeps its buffers from one small graph to the next, so a certificate
// is valid only until the next call. The zero value is ready for use by one
// goroutine at a time.
type Solver struct {
	chains   chain.Decomposition
	terminal []int32
	branch   []bool
	vertices []vertex
	ends     []end
	links    []link
	addable  []int32 // a stack
	order    []int32
	spares   chain.Spares
	refuter  chain.Refuter
	sequence chain.Sequence
	mader    cert.Mader
	pool     mem.Pool
}

// Certify decides whether g is 3-edge-connected, in O((n+m) log(n+m)). The
// certificate is a [cert.Mader], a [cert.Cut] or a [cert.TooSmall].
func (s *Solver) Certify(g *graph.Graph) cert.Decision {
	d := &s.chains
	defer s.release()
	d.Pool = &s.pool
	d.Build(g)
	if no := s.refuter.Obvious(d); no != nil {
		return no
	}
	s.listChildren()
	s.spares.Reset(g.NumEdges())
	// The root counts as a branch vertex, which frees the cycles through it.
	// Since addable is a stack, the second chain added is a child of the first,
	// if that has an addable one, and the two are a subdivided K2^3.
	s.branch[0] = true
	s.freeAll(0)
	for ; len(s.addable) > 0; d.Steps++ {
		c := s.addable[len(s.addable)-1]
		s.addable = s.addable[:len(s.addable)-1]
		if back := &d.Chains[c]; back.Bottom == s.terminal[c] && s.branch[back.Bottom] && s.branch[back.Source] {
			s.spares.Add(back.Down)
			continue
		}
		s.order = append(s.order, c)
		s.makeBranch(d.Chains[c].Source)
		s.makeBranch(s.terminal[c])
		s.addLink(c)
	}
	if no := s.refuter.Link(d, s.branch); no != nil {
		return no
	}
	s.mader.Paths = s.sequence.Of(d, s.order, &s.spares)
	return &s.mader
}

// Steps returns the number of elementary steps that the last call took.
func (s *Solver) Steps() int64 { return s.chains.Steps }

// listChildren puts each chain on the list of its terminal. The lists of the
// inner vertices of a chain then hold its children.
func (s *Solver) listChildren() {
	d := &s.chains
	n, chains := len(d.Nodes), len(d.Chains)
	s.terminal = d.Terminals(s.terminal)
	s.branch, s.vertices = mem.Zeroed(s.branch, n), mem.Take(d.Pool, s.vertices, n)
	s.ends, s.links = mem.Take(d.Pool, s.ends, 2*chains), mem.Resize(s.links, n)[:0]
	s.addable, s.order = mem.Take(d.Pool, s.addable, chains)[:0], mem.Take(d.Pool, s.order, chains)[:0]
	for v := range s.vertices {
		s.vertices[v] = vertex{first: chain.None, above: d.Nodes[v].Parent}
	}
	for c, t := range s.terminal {
		s.ends[2*c] = end{next: s.vertices[t].first, other: d.Chains[c].Source}
		s.vertices[t].first = int32(2 * c)
	}
	d.Steps += int64(n + chains)
}

// addLink makes the inner vertices of chain c a link and sorts its children:
// an interlacing one is addable, and a nested one waits.
func (s *Solver) addLink(c int32) {
	d, t := &s.chains, s.terminal[c]
	bottom := d.Chains[c].Bottom
	if bottom == t {
		return
	}
	id, top, waiting := int32(len(s.links)), int32(chain.None), int32(0)
	for v := bottom; v != t; top, v = v, s.vertices[v].above {
		at := &s.vertices[v]
		at.link, at.below = id, top
		for cursor := &at.first; *cursor != chain.None; d.Steps++ {
			i := *cursor
			e := &s.ends[i]
			if i%2 == 0 && e.other <= t {
				*cursor = e.next
				s.addable = append(s.addable, i/2)
				continue
			}
			if i%2 == 0 {
				waiting++
				if source := &s.vertices[e.other]; e.other != v { // a cycle is listed once
					s.ends[i+1], source.first = end{next: source.first, other: v}, i+1
				}
			}
			cursor = &e.next
		}
		d.Steps++
	}
	s.links = append(s.links, link{top: top, bottom: bottom, waiting: waiting})
}

func (s *Solver) release() {
	s.chains.Release()
	mem.Release(&s.terminal)
	mem.Release(&s.branch)
	mem.Release(&s.vertices)
	mem.Release(&s.ends)
	mem.Release(&s.links)
	mem.Release(&s.addable)
	mem.Release(&s.order)
	s.pool.Drain()
}
