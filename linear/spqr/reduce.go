package spqr

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// A stretch is a piece of the chain that is being reduced: one of its edges,
// or a virtual edge for a part that has been split off.
type stretch struct {
	dart graph.Dart
	head int32
	held bool // head is an attachment of a component that is still open
}

// reduce sweeps chain p from its source to its terminal, and splits off the
// span of each component of crossing segments as soon as it ends. The children
// of p must have been reduced. If p has outer segments, what is left is a path
// of some R skeleton; otherwise it is a single edge.
func (s *Solver) reduce(p int32) {
	c := &s.chains[p]
	s.source, s.stack = c.source, s.stack[:0]
	from, to := s.bucket(c.first, outer)
	if from < to {
		s.sweep.Open(from, c.terminal)
	}
	s.open(s.bucket(c.first, atSource))
	for v, d := c.first, c.dart; ; v, d = s.vertices[v].up, s.vertices[v].dart {
		s.steps++
		s.stack = append(s.stack, stretch{dart: d, head: v})
		for component := s.sweep.Close(v); component != nil; component = s.sweep.Close(v) {
			if component[0] < to {
				s.keep(c, from, to, component[1:])
				return
			}
			s.splitOff(component)
		}
		if v == c.terminal {
			break
		}
		s.stack[len(s.stack)-1].held = s.sweep.Touch(s.vertices[v].attached, v)
		s.open(s.bucket(v, nested))
	}
	c.first, c.dart = c.terminal, s.series(c.source, s.stack)
}

// open starts the segments of one bucket in the sweep, each bundle as one.
func (s *Solver) open(from, to int32) {
	for i := from; i < to; i++ {
		s.steps++
		seg := &s.segments[i]
		if i > from && !seg.reach.branches() && seg.reach == s.segments[i-1].reach {
			s.openings[s.lastOpened].size++
			continue
		}
		s.openings[i], s.lastOpened = opening{height: int32(len(s.stack)), size: 1}, i
		s.sweep.Open(i, seg.reach.end())
	}
}

// splitOff makes a node of a component and of the stretches that it spans, and
// puts a virtual edge in their place.
func (s *Solver) splitOff(component []int32) {
	first := component[0]
	height := s.openings[first].height
	s.compress(height, component)
	start, end := s.tailAt(height), s.stack[len(s.stack)-1].head

	var virtual graph.Dart
	if len(component) == 1 && !s.segments[first].reach.branches() {
		s.out.add(s.stack[height].dart)
		virtual = s.parallel(start, end, s.segments[first:first+s.openings[first].size])
	} else {
		virtual = s.rigid(start, s.stack[height:], s.leaders(s.waiting[:0], component))
	}
	s.stack = append(s.stack[:height], stretch{dart: virtual, head: end})
}

// keep stores what is left of a chain with outer segments, those of the ranks
// from to to, and the plan for adding its segments to an R skeleton.
func (s *Solver) keep(c *chainInfo, from, to int32, component []int32) {
	s.compress(0, component)
	c.first, c.dart = s.stack[0].head, s.stack[0].dart
	for i, next := range s.stack[1:] {
		v := &s.vertices[s.stack[i].head]
		v.up, v.dart = next.head, next.dart
		s.steps++
	}

	plan := plan{outers: int32(len(s.planned))}
	for from < to {
		size := int32(1)
		for s.steps++; from+size < to && s.twins(s.segments[from], s.segments[from+size]); s.steps++ {
			size++
		}
		s.planned = append(s.planned, s.leader(s.segments[from:from+size]))
		from += size
	}
	plan.others = int32(len(s.planned))
	s.planned = s.leaders(s.planned, component)
	plan.end = int32(len(s.planned))
	c.plan, s.plans = int32(len(s.plans)), append(s.plans, plan)
}

// plan returns the children of a kept chain.
func (s *Solver) plan(c *chainInfo) (outers, others []int32) {
	plan := s.plans[c.plan]
	return s.planned[plan.outers:plan.others], s.planned[plan.others:plan.end]
}

// twins reports whether two outer segments belong in one bundle.
func (s *Solver) twins(a, b segment) bool {
	return a.reach == b.reach && !a.reach.branches() && s.chains[a.chain].source == s.chains[b.chain].source
}

// leaders appends to list the leader of each bundle of a component.
func (s *Solver) leaders(list, component []int32) []int32 {
	for _, rank := range component {
		list = append(list, s.leader(s.segments[rank:rank+s.openings[rank].size]))
	}
	s.steps += int64(len(component))
	return list
}

// leader returns the first chain of a bundle, and makes it stand for them all.
func (s *Solver) leader(bundle []segment) int32 {
	if len(bundle) > 1 {
		c := &s.chains[bundle[0].chain]
		c.dart = s.parallel(c.source, c.terminal, bundle)
	}
	return bundle[0].chain
}

// tailAt returns the vertex at which the stack had the given height.
func (s *Solver) tailAt(height int32) int32 {
	if height == 0 {
		return s.source
	}
	return s.stack[height-1].head
}

// compress leaves one stretch between any two neighbouring attachments of a
// component, which starts at the given height of the stack and ends at its top.
func (s *Solver) compress(height int32, component []int32) {
	// Only now is it known whose component a segment's first point belongs to.
	for _, rank := range component {
		if h := s.openings[rank].height; h > height {
			s.stack[h-1].held = true
		}
	}
	stack := s.stack[height:]
	stack[len(stack)-1].held = true
	tail, start, kept := s.tailAt(height), 0, 0
	for i, last := range stack {
		if last.held {
			stack[kept] = stretch{dart: s.series(tail, stack[start:i+1]), head: last.head}
			tail, start, kept = last.head, i+1, kept+1
		}
	}
	s.stack = s.stack[:int(height)+kept]
	s.steps += int64(len(component) + len(stack))
}

// series returns one dart for a run of stretches from tail, making an S node if
// there are several.
func (s *Solver) series(tail int32, run []stretch) graph.Dart {
	if len(run) == 1 {
		return run[0].dart
	}
	virtual := s.cycle(tail, run)
	s.out.endNode(cert.Series)
	return virtual
}

// cycle writes a run of stretches from tail as a row, closed by a new virtual
// edge. It returns the dart of that edge that runs the same way as the run.
func (s *Solver) cycle(tail int32, run []stretch) graph.Dart {
	for _, next := range run {
		s.out.add(next.dart)
	}
	virtual := s.virtual(tail, run[len(run)-1].head)
	s.out.add(virtual.Reverse())
	s.out.endRow()
	return virtual
}

// parallel ends a P node with the chains of a bundle and a new virtual dart
// from tail to head, which it returns.
func (s *Solver) parallel(tail, head int32, bundle []segment) graph.Dart {
	for _, seg := range bundle {
		if c := &s.chains[seg.chain]; c.source == tail {
			s.out.add(c.dart)
		} else {
			s.out.add(c.dart.Reverse())
		}
	}
	virtual := s.virtual(tail, head)
	s.out.add(virtual)
	s.out.endRow()
	s.out.endNode(cert.Parallel)
	return virtual
}

func (s *Solver) virtual(tail, head int32) graph.Dart {
	return s.out.newVirtual(s.names[tail], s.names[head])
}
