package spqr

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/algo/chain"
	"github.com/tricert/tricert/internal/algo/overlap"
	"github.com/tricert/tricert/internal/base/mem"
)

const none = chain.None

// A Solver finds certificates in O(n+m). It keeps its buffers between calls,
// so a result is valid only until the next call. The zero value is ready to
// use.
type Solver struct {
	state
	pool   mem.Pool
	sweep  overlap.Crossings
	result result
	steps  int64

	// The R skeleton that is being written.
	waiting  []int32
	arrivals []arrival
	pending  []int32 // chains in the skeleton that still have children to add
}

// state is the arrays of one call. Vertices are numbered in preorder.
type state struct {
	names    []int32 // by vertex: its number in the graph
	vertices []vertexInfo
	chains   []chainInfo
	tops     []topInfo
	spares   chain.Spares
	out      output

	segments []segment // by rank
	buckets  []int32   // the first rank of each

	// The sweep of one chain.
	source     int32
	stack      []stretch
	openings   []opening // by rank
	lastOpened int32

	plans   []plan
	planned []int32 // the chains of all plans
}

// A vertexInfo is a vertex with its tree edge. Once its chain is reduced, up
// and dart skip what has been split off.
type vertexInfo struct {
	up       int32      // the parent, or none
	dart     graph.Dart // to up
	chain    int32      // the chain that holds dart; none for a root or a bridge
	attached int32      // see findAttachments
}

// A chainInfo is a chain: dart leads from source to first, and tree edges lead
// on up to terminal. A cycle is cut short by its last edge.
type chainInfo struct {
	source, first, terminal int32
	dart                    graph.Dart
	parent                  int32 // none for a cycle
	low                     int32 // the highest attachment of its segment but the source
	via                     int32 // the child whose segment is attached to low
	plan                    int32 // its index in plans
}

// branches reports whether the segment of c has more attachments than its two
// ends, which is to say that c has outer segments.
func (c *chainInfo) branches() bool { return c.low < c.terminal }

// A segment is a chain with all its descendants, as its parent sees it.
type segment struct {
	chain  int32
	reach  reach
	bucket int32
}

// A reach is the last attachment of a segment that the sweep meets, and whether
// the segment branches. Reaches are in the order in which the sweep opens them.
type reach int32

func reachOf(end int32, branches bool) reach {
	if branches {
		return reach(2*end + 1)
	}
	return reach(2 * end)
}

func (r reach) end() int32     { return int32(r >> 1) }
func (r reach) branches() bool { return r&1 == 1 }

// A plan lists the children of a chain that stays for an R node, as ranges of
// planned: the outer ones, and then the others in an order in which each
// crosses the outer ones or an earlier one.
type plan struct{ outers, others, end int32 }

// An opening is the start of a bundle in the sweep.
type opening struct {
	height int32 // of the stack of stretches
	size   int32 // the number of segments
}

// A topInfo places a vertex in the block of its tree edge. The top of a chain
// is its highest inner vertex; that of a block is the child of its highest.
type topInfo struct {
	block int32 // the top of the block; none for a root
	next  int32 // from the top of a block on, the tops of its other chains, last first
}

// Steps returns the number of elementary steps of the last call.
func (s *Solver) Steps() int64 { return s.steps }

// SPQR returns the blocks of g and their SPQR trees.
func (s *Solver) SPQR(g *graph.Graph) *cert.SPQR {
	defer s.finish()
	s.findChains(g)
	s.findBlocks()
	return s.decompose(g)
}

// decompose does the work that follows the chains and the blocks.
func (s *Solver) decompose(g *graph.Graph) *cert.SPQR {
	s.findLows()
	s.rankSegments()
	s.findAttachments()
	s.reduceBlocks(g)
	return s.certificate(s.placeSpares(g))
}

// findBlocks fills tops. A new block starts at each bridge and at each chain
// that is a cycle.
func (s *Solver) findBlocks() {
	s.tops = mem.Take[topInfo](&s.pool, len(s.vertices))
	for i, at := range s.vertices {
		v := int32(i)
		switch {
		case at.up == none:
			s.tops[v] = topInfo{none, none}
		case at.chain == none || s.chains[at.chain].terminal == v:
			s.tops[v] = topInfo{v, none}
		default:
			block := s.tops[at.up].block
			s.tops[v] = topInfo{block, none}
			if s.vertices[at.up].chain != at.chain {
				s.tops[v].next, s.tops[block].next = s.tops[block].next, v
			}
		}
	}
	s.steps += int64(len(s.vertices))
}

// reduceBlocks reduces every chain that has inner vertices, children first and
// one block at a time.
func (s *Solver) reduceBlocks(g *graph.Graph) {
	s.sweep.Reset(&s.pool, len(s.segments))
	s.openings, s.stack = mem.Take[opening](&s.pool, len(s.segments)), mem.Take[stretch](&s.pool, len(s.vertices))
	s.plans, s.planned = mem.TakeEmpty[plan](&s.pool, min(len(s.chains), len(s.vertices))), mem.TakeEmpty[int32](&s.pool, len(s.chains))
	s.out = newOutput(&s.pool, g.NumEdges(), len(s.vertices)+len(s.chains))

	for v := int32(len(s.vertices)) - 1; v >= 0; v-- {
		if s.tops[v].block != v {
			continue
		}
		down, cycle := s.vertices[v].dart.Reverse(), s.vertices[v].chain
		if cycle == none {
			s.out.trivial(down)
			continue
		}
		for top := s.tops[v].next; top != none; top = s.tops[top].next {
			s.reduce(s.vertices[top].chain)
		}
		s.reduce(cycle)
		s.steps += s.out.endBlock(s.chains[cycle].dart, down)
	}
	s.steps += int64(len(s.vertices)+len(s.out.darts)) + s.sweep.Steps

	s.sweep.Release(&s.pool)
	mem.Give(&s.pool, s.names, s.buckets, s.planned)
	mem.Give(&s.pool, s.vertices)
	mem.Give(&s.pool, s.chains)
	mem.Give(&s.pool, s.tops)
	mem.Give(&s.pool, s.segments)
	mem.Give(&s.pool, s.stack)
	mem.Give(&s.pool, s.openings)
}

func (s *Solver) finish() {
	s.state = state{}
	s.pool.Drain()
}
