package linear

import (
	"github.com/tricert/tricert/internal/algo/chain"
	"github.com/tricert/tricert/internal/algo/overlap"
	"github.com/tricert/tricert/internal/base/mem"
)

// This file is part II of every phase. Preorder numbers serve as the positions
// on all chains at once. Whatever comes in preorder between two neighbours on a
// chain is whole subtrees, so an interval on another chain lies strictly inside
// that gap, strictly around the chain, or beside it: intervals on different
// chains never overlap.

// addReachable adds the segments that the overlap graph connects to the branch
// vertices (the paper's node R), and marks their attachment points.
func (p *phases) addReachable() {
	// Most segments of most graphs have a branch vertex between their ends now
	// that part I is over. Freeing these first keeps them out of the sweeps.
	if freed := p.findWaiting(); freed == 0 {
		return // R has no edge
	}
	p.markAttachments()
	p.prepareSearch()
	if p.waiting > 0 {
		p.addFreedComponents()
		p.markAttachments()
	}
}

// prepareSearch makes the overlap graph of the waiting segments, and adds the
// others.
func (p *phases) prepareSearch() {
	if p.waiting > 0 {
		p.buildOverlapGraph()
	}
	p.added = mem.TakeEmpty[int32](p.Pool, len(p.segments))
	for k, seg := range p.segments {
		if !p.waits[k] && !seg.isCycle() {
			p.added = append(p.added, int32(k))
		}
	}
	p.Steps += int64(len(p.segments))
}

// findWaiting marks the segments, other than cycles, that have no branch vertex
// between their ends. It returns how many have one.
func (p *phases) findWaiting() (freed int) {
	p.waits = mem.TakeZeroed[bool](p.Pool, len(p.segments))
	var nearest []int32 // not needed if there are only cycles
	for k, seg := range p.segments {
		if seg.isCycle() {
			continue
		}
		if nearest == nil {
			nearest = p.findNearest()
		}
		if seg.spansBranch(nearest) {
			freed++
		} else {
			p.waits[k] = true
			p.waiting++
		}
	}
	p.Steps += int64(len(p.segments))
	mem.Give(p.Pool, nearest)
	return freed
}

// addFreedComponents adds the component of each waiting segment that has got a
// branch vertex between its ends since findWaiting.
func (p *phases) addFreedComponents() {
	nearest := p.findNearest()
	for k, seg := range p.segments {
		if p.waits[k] && seg.spansBranch(nearest) {
			p.addComponent(int32(k))
		}
	}
	p.Steps += int64(len(p.segments))
	mem.Give(p.Pool, nearest)
}

func (s segment) spansBranch(nearest []int32) bool { return nearest[s.terminal] >= s.source }

// findNearest returns the nearest branch vertex at or above each vertex. It may
// lie on an ancestor chain, but then it is above every nested source.
func (p *phases) findNearest() []int32 {
	nodes, branch, nearest := p.Nodes, p.branch, mem.Take[int32](p.Pool, len(p.Nodes))
	for v := range nodes {
		switch parent := nodes[v].Parent; {
		case branch[v]:
			nearest[v] = int32(v)
		case parent == chain.None:
			nearest[v] = chain.None
		default:
			nearest[v] = nearest[parent]
		}
	}
	p.Steps += int64(len(nodes))
	return nearest
}

// markAttachments makes branch vertices of the attachment points of the segments
// that do not wait, and drops them from the list.
func (p *phases) markAttachments() {
	for k, seg := range p.segments {
		if !p.waits[k] && !seg.isCycle() {
			p.branch[seg.source], p.branch[seg.terminal] = true, true
		}
	}
	p.Steps += int64(len(p.segments) + len(p.attachments))
	rest := p.attachments[:0]
	for _, a := range p.attachments {
		if !p.waits[a.segment] {
			p.branch[a.vertex] = true
		} else {
			rest = append(rest, a)
		}
	}
	p.attachments = rest
}

// buildOverlapGraph gives each waiting segment the interval between its ends,
// and the two intervals from each other attachment point to those ends. Two
// segments overlap exactly if some of their intervals do.
func (p *phases) buildOverlapGraph() {
	intervals := mem.TakeEmpty[overlap.Interval](p.Pool, p.waiting+2*len(p.attachments))
	for k, seg := range p.segments {
		if p.waits[k] {
			intervals = append(intervals, overlap.Interval{Left: seg.source, Right: seg.terminal, Owner: int32(k)})
		}
	}
	for _, a := range p.attachments {
		seg := &p.segments[a.segment]
		intervals = append(intervals,
			overlap.Interval{Left: seg.source, Right: a.vertex, Owner: a.segment},
			overlap.Interval{Left: a.vertex, Right: seg.terminal, Owner: a.segment})
	}
	p.overlaps.Build(p.Pool, intervals, len(p.segments))
	p.Steps += int64(len(p.segments)+len(p.attachments)) + p.overlaps.Steps
}

// addComponent adds the waiting segment k and then, breadth first, the rest of
// its component of the overlap graph.
func (p *phases) addComponent(k int32) {
	p.added = append(p.added, k)
	p.waits[k] = false
	for next := len(p.added) - 1; next < len(p.added); next++ {
		p.Steps++
		for other := range p.overlaps.Neighbours(p.added[next]) {
			p.Steps++
			if p.waits[other] {
				p.added = append(p.added, other)
				p.waits[other] = false
			}
		}
	}
}

// addCutOff adds the segments that addReachable left. Each of their components
// is cut off by the chain edges just outside its extreme attachment points.
//
// The result has an entry for each vertex: for an attachment point of such a
// component, the highest attachment point of that component, and otherwise 0,
// which as a root is no attachment point.
func (p *phases) addCutOff() (highest []int32) {
	if p.added == nil { // addReachable had nowhere to start
		p.prepareSearch()
	}
	highest = mem.TakeZeroed[int32](p.Pool, len(p.Nodes))
	startsAt := mem.TakeZeroed[int32](p.Pool, len(p.Nodes)) // a waiting segment; segment 0 is a cycle, and never waits
	defer mem.Give(p.Pool, startsAt)

	// A blob's sequence opens with the stretch of chain between its extreme
	// attachment points, closed to a cycle at the highest. The second path has
	// to start there, so each search starts from the highest source left.
	for k, waits := range p.waits {
		if waits {
			startsAt[p.segments[k].source] = int32(k)
		}
	}
	for v, start := range startsAt {
		if start == 0 || !p.waits[start] {
			continue
		}
		first := len(p.added)
		p.addComponent(start)
		for _, k := range p.added[first:] {
			highest[p.segments[k].source], highest[p.segments[k].terminal] = int32(v), int32(v)
		}
		p.Steps += int64(len(p.added) - first)
	}
	for _, a := range p.attachments {
		highest[a.vertex] = highest[p.segments[a.segment].source]
	}
	p.Steps += int64(len(p.waits) + len(startsAt) + len(p.attachments))
	return highest
}

// chainOrder returns the members in the order of the Mader sequences: phase by
// phase, in each phase segment by segment as they were added, and in each
// segment parents first. A host is older than the segments of its phase, so it
// comes before them. These are two bucket sorts.
func (p *phases) chainOrder() []int32 {
	p.overlaps.Release(p.Pool)
	segments, order := p.segments, mem.Take[int32](p.Pool, len(p.members))
	size := mem.TakeZeroed[int32](p.Pool, len(segments))
	// By segment: where the next segment of its phase goes, and its next chain.
	next := mem.TakeZeroed[struct{ inPhase, inSegment int32 }](p.Pool, len(segments))

	for _, m := range p.members {
		size[m.segment]++
	}
	for k, seg := range segments {
		next[seg.host].inPhase += size[k] // an offset, until the phase has its place
	}
	start := int32(0)
	for k, seg := range segments {
		start, next[k].inPhase = start+next[k].inPhase, start
		if seg.isCycle() { // it opens its own phase
			next[k].inSegment = next[k].inPhase
			next[k].inPhase += size[k]
		}
	}
	for _, k := range p.added {
		at := &next[segments[k].host].inPhase
		next[k].inSegment = *at
		*at += size[k]
	}
	for _, m := range p.members {
		order[next[m.segment].inSegment] = m.chain
		next[m.segment].inSegment++
	}
	p.Steps += int64(2*len(p.members) + 2*len(segments) + len(p.added))

	mem.Give(p.Pool, next)
	mem.Give(p.Pool, size, p.added)
	mem.Give(p.Pool, p.attachments)
	mem.Give(p.Pool, p.members)
	mem.Give(p.Pool, p.segments)
	return order
}
