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
	state
	pool     mem.Pool
	steps    int64
	refuter  chain.Refuter
	sequence chain.Sequence
}

// state is the graph built so far, and the chains that are still to come.
type state struct {
	chains   chain.Decomposition
	terminal []int32
	branch   []bool
	vertices []vertex
	ends     []end
	links    []link
	addable  []int32 // a stack
}

// Certify decides whether g is 3-edge-connected, in O((n+m) log(n+m)). The
// certificate is a [cert.Mader], a [cert.Cut] or a [cert.TooSmall].
func (s *Solver) Certify(g *graph.Graph) cert.Decision {
	d := &s.chains
	defer s.finish()
	d.Pool = &s.pool
	d.BuildSparse(g.NumVertices(), g.Ends())
	if no := s.refuter.Obvious(d); no != nil {
		return no
	}
	s.listChildren()
	order := mem.TakeEmpty[int32](d.Pool, len(d.Chains))
	// The root counts as a branch vertex, which frees the cycles through it.
	// Since addable is a stack, the second chain added is a child of the first,
	// if that has an addable one, and the two are a subdivided K2^3.
	s.branch[0] = true
	s.freeAll(0)
	for ; len(s.addable) > 0; d.Steps++ {
		c := s.addable[len(s.addable)-1]
		s.addable = s.addable[:len(s.addable)-1]
		if back := &d.Chains[c]; back.Bottom == s.terminal[c] && s.branch[back.Bottom] && s.branch[back.Source] {
			d.Spares.Add(back.Down)
			continue
		}
		order = append(order, c)
		s.makeBranch(d.Chains[c].Source)
		s.makeBranch(s.terminal[c])
		s.addLink(c)
	}
	if no := s.refuter.Link(d, s.branch); no != nil {
		return no
	}
	mem.Give(d.Pool, s.vertices)
	mem.Give(d.Pool, s.ends)
	return &cert.Mader{Paths: s.sequence.Of(d, order, g.NumEdges())}
}

// Steps returns the number of elementary steps that the last call took.
func (s *Solver) Steps() int64 { return s.steps }

// listChildren puts each chain on the list of its terminal. The lists of the
// inner vertices of a chain then hold its children.
func (s *Solver) listChildren() {
	d := &s.chains
	n, chains := len(d.Nodes), len(d.Chains)
	s.vertices, s.ends = mem.Take[vertex](d.Pool, n), mem.Take[end](d.Pool, 2*chains)
	s.terminal, s.addable = d.Terminals(d.Pool), mem.TakeEmpty[int32](d.Pool, chains)
	s.branch, s.links = mem.TakeZeroed[bool](d.Pool, n), mem.TakeEmpty[link](d.Pool, n)

	for v := range s.vertices {
		s.vertices[v] = vertex{first: chain.None, above: d.Nodes[v].Parent}
	}
	for c, t := range s.terminal {
		i := terminalEnd(c)
		s.ends[i], s.vertices[t].first = end{next: s.vertices[t].first, other: d.Chains[c].Source}, i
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
			if i.isTerminal() && e.other <= t {
				*cursor = e.next
				s.addable = append(s.addable, i.chain())
				continue
			}
			if i.isTerminal() {
				waiting++
				if source := &s.vertices[e.other]; e.other != v { // a cycle is listed once
					s.ends[i.opposite()], source.first = end{next: source.first, other: v}, i.opposite()
				}
			}
			cursor = &e.next
		}
		d.Steps++
	}
	s.links = append(s.links, link{top: top, bottom: bottom, waiting: waiting})
}

func (s *Solver) finish() {
	s.steps, s.state = s.chains.Steps, state{}
	s.pool.Drain()
}
