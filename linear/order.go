package linear

import (
	"slices"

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
func (p *phases) addReachable(d *chain.Decomposition) {
	p.added = mem.Take(d.Pool, p.added, len(p.segments))[:0]
	p.waiting = mem.Take(d.Pool, p.waiting, len(p.segments))[:0]
	p.node = mem.Take(d.Pool, p.node, len(p.segments))
	p.addFreed(d)
	if len(p.waiting) == 0 {
		return
	}
	p.buildOverlapGraph(d)
	p.findNearest(d)
	first := len(p.added)
	for _, k := range p.waiting {
		if p.node[k] != chain.None && p.spansBranch(k) {
			p.addComponent(d, k)
		}
	}
	d.Steps += int64(len(p.waiting))
	p.markAttachments(d, p.added[first:])
}

// addFreed adds the segments that have a branch vertex between their ends now
// that part I is over, and lists the others as waiting. That keeps most
// segments of most graphs out of the sorts and sweeps.
func (p *phases) addFreed(d *chain.Decomposition) {
	if slices.ContainsFunc(p.segments, func(s segment) bool { return !s.isCycle() }) {
		p.findNearest(d)
	}
	for i := range p.segments {
		k := int32(i)
		p.node[k] = chain.None
		if p.segments[k].isCycle() {
			continue
		}
		if p.spansBranch(k) {
			p.added = append(p.added, k)
		} else {
			p.node[k] = int32(len(p.waiting))
			p.waiting = append(p.waiting, k)
		}
	}
	d.Steps += int64(len(p.segments))
	p.markAttachments(d, p.added)
}

// findNearest brings the nearest branch vertex of every view up to date. It
// may lie on an ancestor chain, but then it is above every nested source.
func (p *phases) findNearest(d *chain.Decomposition) {
	views, branch := p.views, p.branch
	for v := range d.Nodes {
		switch parent := d.Nodes[v].Parent; {
		case branch[v]:
			views[v].nearest = int32(v)
		case parent == chain.None:
			views[v].nearest = chain.None
		default:
			views[v].nearest = views[parent].nearest
		}
	}
	d.Steps += int64(len(views))
}

func (p *phases) spansBranch(k int32) bool {
	return p.views[p.segments[k].terminal].nearest >= p.segments[k].source
}

// markAttachments makes branch vertices of the attachment points of the given
// segments, the latest to be added, and drops them from the list.
func (p *phases) markAttachments(d *chain.Decomposition, added []int32) {
	for _, k := range added {
		p.branch[p.segments[k].source], p.branch[p.segments[k].terminal] = true, true
	}
	d.Steps += int64(len(added) + len(p.attachments))
	rest := p.attachments[:0]
	for _, a := range p.attachments {
		if p.node[a.segment] == chain.None {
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
func (p *phases) buildOverlapGraph(d *chain.Decomposition) {
	intervals := mem.Take(d.Pool, p.intervals, len(p.waiting)+2*len(p.attachments))[:0]
	for node, k := range p.waiting {
		seg := &p.segments[k]
		intervals = append(intervals, overlap.Interval{Left: seg.source, Right: seg.terminal, Owner: int32(node)})
	}
	for _, a := range p.attachments {
		seg, node := &p.segments[a.segment], p.node[a.segment]
		intervals = append(intervals,
			overlap.Interval{Left: seg.source, Right: a.vertex, Owner: node},
			overlap.Interval{Left: a.vertex, Right: seg.terminal, Owner: node})
	}
	p.overlaps.Pool = d.Pool
	p.overlaps.Build(intervals, len(p.waiting))
	d.Steps += int64(len(intervals)) + p.overlaps.Steps
	p.intervals = intervals
	mem.Give(d.Pool, &p.intervals)
}

// addComponent adds the waiting segment k and then, breadth first, the rest of
// its component of the overlap graph. While a segment is in the queue, its node
// is kept in the queue's place.
func (p *phases) addComponent(d *chain.Decomposition, k int32) {
	next := len(p.added)
	p.added = append(p.added, p.node[k])
	p.node[k] = chain.None
	for ; next < len(p.added); next++ {
		neighbours := p.overlaps.Neighbours(p.added[next])
		p.added[next] = p.waiting[p.added[next]]
		for _, node := range neighbours {
			if other := p.waiting[node]; p.node[other] != chain.None {
				p.node[other] = chain.None
				p.added = append(p.added, node)
			}
		}
		d.Steps += int64(1 + len(neighbours))
	}
}

// addCutOff adds the segments that addReachable left. Each of their components
// is cut off by the chain edges just outside its extreme attachment points.
//
// The result has an entry for each vertex: for an attachment point of such a
// component, the highest attachment point of that component, and otherwise 0,
// which as a root is no attachment point.
func (p *phases) addCutOff(d *chain.Decomposition) []int32 {
	p.component = mem.TakeZeroed(d.Pool, p.component, len(d.Nodes))
	highest := p.component
	// A blob's sequence opens with the stretch of chain between its extreme
	// attachment points, closed to a cycle at the highest. The second path has
	// to start there, so each search starts from the highest source left.
	for _, k := range p.waiting {
		if p.node[k] != chain.None {
			highest[p.segments[k].source] = ^k
		}
	}
	for v := range highest {
		if highest[v] >= 0 {
			continue
		}
		first := len(p.added)
		p.addComponent(d, ^highest[v])
		for _, k := range p.added[first:] {
			highest[p.segments[k].source], highest[p.segments[k].terminal] = int32(v), int32(v)
		}
	}
	for _, a := range p.attachments {
		highest[a.vertex] = highest[p.segments[a.segment].source]
	}
	d.Steps += int64(2*len(p.waiting) + len(highest) + len(p.attachments))
	return highest
}

// chainOrder returns the members in the order of the Mader sequences: phase by
// phase, in each phase segment by segment as they were added, and in each
// segment parents first. A host is older than the segments of its phase, so it
// comes before them. These are two bucket sorts.
func (p *phases) chainOrder(d *chain.Decomposition) []int32 {
	segments, next := p.segments, p.node
	clear(next)
	for k := range segments {
		next[segments[k].host] += segments[k].size
	}
	// From here on, the size of a segment is where its next chain goes.
	start := int32(0)
	for k := range segments {
		seg, phaseSize := &segments[k], next[k]
		next[k] = start
		if seg.isCycle() {
			next[k], seg.size = start+seg.size, start
		}
		start += phaseSize
	}
	for _, k := range p.added {
		seg := &segments[k]
		next[seg.host], seg.size = next[seg.host]+seg.size, next[seg.host]
	}
	mem.Give(d.Pool, &p.added)
	mem.Give(d.Pool, &p.node)
	mem.Give(d.Pool, &p.waiting)
	p.overlaps.Release()
	p.order = mem.Take(d.Pool, p.order, len(p.members))
	order := p.order
	for _, m := range p.members {
		at := &segments[m.segment].size
		order[*at] = m.chain
		*at++
	}
	d.Steps += int64(3*len(segments) + len(order))
	mem.Give(d.Pool, &p.members)
	mem.Give(d.Pool, &p.segments)
	return order
}
