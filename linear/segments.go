package linear

import (
	"github.com/tricert/tricert/internal/algo/chain"
	"github.com/tricert/tricert/internal/algo/overlap"
	"github.com/tricert/tricert/internal/base/mem"
)

// A segment is a chain that has to wait, its minimal chain, together with the
// descendants that can follow it at once. The minimal chain is nested, and the
// segment's attachment points all lie between its ends. A cycle always starts
// a segment, with the one attachment point at which its block hangs.
type segment struct {
	source, terminal int32 // the ends of the minimal chain
	host             int32 // the segment in whose phase it is added
}

func (s segment) isCycle() bool { return s.source == s.terminal }

// A member is a chain in a segment.
type member struct{ chain, segment int32 }

// An attachment is an attachment point strictly between the ends of a
// segment's minimal chain.
type attachment struct{ segment, vertex int32 }

// A view is what a vertex sees up its chain.
type view struct {
	// nearest is the lowest vertex at or above it known to be a branch vertex;
	// at the highest, that is the terminal of its chain.
	nearest int32
	segment int32 // that of its chain
}

// phases is the state of all phases.
type phases struct {
	chain.Decomposition
	// branch marks the vertices that are branch vertices by the end of their
	// chain's phase, and so lie in the same blob as the ends of that chain.
	branch      []bool
	segments    []segment
	members     []member     // all chains but the spare ones, parents first
	attachments []attachment // of the segments that wait

	added    []int32       // segments but cycles; each comes after one that frees it
	waits    []bool        // by segment
	waiting  int           // how many findWaiting has marked
	overlaps overlap.Graph // of the segments that part I leaves waiting
}

// formSegments is part I of every phase. It meets the chains in preorder of
// their highest edge, which puts parents first. A chain with a branch vertex
// between its ends joins the segment of its parent, to be added right after
// what is in it already; that covers all interlacing chains, which span their
// parent's terminal. Any other chain starts a segment.
func (p *phases) formSegments() {
	nodes, chains := p.Nodes, p.Chains
	p.members = mem.TakeEmpty[member](p.Pool, len(chains))
	p.segments = mem.TakeEmpty[segment](p.Pool, len(chains))
	p.attachments = mem.TakeEmpty[attachment](p.Pool, len(chains))
	p.branch = mem.TakeZeroed[bool](p.Pool, len(nodes))
	views := mem.Take[view](p.Pool, len(nodes))

	next := int32(0)
	for i := range nodes {
		v, node := int32(i), &nodes[i]
		var here view
		switch node.Chain {
		case chain.None:
			here = view{v, chain.None}
		case nodes[node.Parent].Chain:
			here = views[node.Parent]
		default:
			here = view{node.Parent, p.place(node.Chain, node.Source, node.Parent, &views[node.Parent])}
		}
		views[v] = here
		for ; int(next) < len(chains) && chains[next].Bottom == v; next++ {
			if next == node.Chain {
				continue
			}
			// This back edge is a chain by itself.
			if back := &chains[next]; p.branch[v] && p.branch[back.Source] {
				p.Spares.Add(back.Down)
			} else {
				p.place(next, back.Source, v, &views[v])
			}
		}
	}
	p.Steps += int64(len(nodes)) + int64(next)

	mem.Give(p.Pool, views)
	p.members, p.segments = mem.Clip(p.Pool, p.members), mem.Clip(p.Pool, p.segments)
	p.attachments = mem.Clip(p.Pool, p.attachments)
}

// place puts chain c, from s to t, into a segment, and returns which. at is the
// view from t.
func (p *phases) place(c, s, t int32, at *view) int32 {
	k := at.segment
	switch {
	case s == t:
		// A cycle must wait until its vertex is a branch vertex, and frees
		// nothing. It opens a phase of its own, after that of its parent.
		k = int32(len(p.segments))
		p.segments = append(p.segments, segment{s, t, k})
	case at.nearest < s:
		p.segments = append(p.segments, segment{s, t, k})
		k = int32(len(p.segments) - 1)
	default:
		seg := &p.segments[k]
		p.branch[t], at.nearest = true, t
		if s > seg.terminal { // the source is on a chain of the same segment
			p.branch[s] = true
		} else if s != seg.source && s != seg.terminal {
			p.attachments = append(p.attachments, attachment{k, s})
		}
	}
	p.members = append(p.members, member{c, k})
	return k
}
