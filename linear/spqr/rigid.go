package spqr

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// An arrival is a chain that has been added to an R skeleton, and whose outer
// segments have not. The child done came with it, as part of a caterpillar.
type arrival struct{ chain, done int32 }

// rigid writes an R node as a Barnette-Grünbaum sequence, and returns its new
// virtual dart. The first path is the run of stretches from tail, closed by
// that dart; children are the component that spans the run, in crossing order.
//
// The first child is attached to tail, and makes three links. Either it has an
// outer segment of its own or the second child crosses it, which makes a K4.
// From then on, every chain with inner vertices that is in the skeleton has a
// branch vertex strictly between its ends on the tree path. So it is parallel
// to no stretch of that path, and no later path can join parallel links.
func (s *Solver) rigid(tail int32, run []stretch, children []int32) graph.Dart {
	virtual := s.cycle(tail, run)
	s.addCrossing(s.source, s.chains[children[0]].terminal, children)
	for len(s.pending) > 0 {
		last := len(s.pending) - 1
		parent := &s.chains[s.pending[last]]
		s.pending = s.pending[:last]
		outers, others := s.plan(parent)
		lowest := int32(none)
		for _, c := range outers {
			lowest = max(lowest, s.chains[c].terminal)
		}
		s.steps += int64(1 + len(outers))
		s.addCrossing(parent.source, lowest, others)
	}
	s.out.endNode(cert.Rigid)
	s.waiting = children
	return virtual
}

// addCrossing adds the children of a chain with the given source, each of which
// finds a branch vertex strictly inside its span when its turn comes. Of the
// inner branch vertices of that chain, lowest is the farthest from the root.
//
// A child with the same source as the chain has both its ends on one link,
// unless there is a branch vertex at or below its terminal. Then the branch
// vertex in its span is above the terminal, and serves its caterpillar.
func (s *Solver) addCrossing(source, lowest int32, children []int32) {
	for _, c := range children {
		child := &s.chains[c]
		if child.source == source && child.terminal > lowest {
			s.addCaterpillar(c)
		} else {
			s.addPath(c, child.terminal, none)
		}
		lowest = max(lowest, child.terminal)
		s.addOuterSegments()
	}
	s.steps += int64(len(children))
}

// addOuterSegments adds the outer children of the chains that have arrived,
// then theirs, and so on. An outer child leaves its parent for the tree path
// between the parent's ends, so it may be added at any time. Afterwards every
// attachment of an added segment is a branch vertex.
func (s *Solver) addOuterSegments() {
	for len(s.arrivals) > 0 {
		last := len(s.arrivals) - 1
		a := s.arrivals[last]
		s.arrivals = s.arrivals[:last]
		parent := &s.chains[a.chain]
		outers, others := s.plan(parent)
		for _, c := range outers {
			switch child := &s.chains[c]; {
			case c == a.done:
			case child.source == parent.source:
				s.addCaterpillar(c)
			default:
				s.addPath(c, child.terminal, none)
			}
		}
		s.steps += int64(1 + len(outers))
		if len(others) > 0 {
			s.pending = append(s.pending, a.chain)
		}
	}
}

// addCaterpillar adds chain c together with its descendants down to the first
// one that starts at the low vertex of c; those in between share the source of
// c. The spine runs along that last chain and on up the tree to the terminal of
// c. What is left of each other chain is a leg from the source to the spine.
func (s *Solver) addCaterpillar(c int32) {
	top, last := &s.chains[c], c
	for s.chains[last].source == top.source {
		last = s.chains[last].via
		s.steps++
	}
	s.addPath(last, top.terminal, none)
	for ; c != last; c = s.chains[c].via {
		next := s.chains[c].via
		s.addPath(c, s.chains[next].terminal, next)
	}
}

// addPath writes the row that starts as chain c does and climbs to stop.
func (s *Solver) addPath(c, stop, done int32) {
	info := &s.chains[c]
	s.out.add(info.dart)
	for v := info.first; v != stop; v = s.vertices[v].up {
		s.out.add(s.vertices[v].dart)
	}
	s.out.endRow()
	if info.branches() {
		s.arrivals = append(s.arrivals, arrival{c, done})
	}
}
