package spqr

import "github.com/tricert/tricert/internal/base/mem"

// A class says where a segment starts on its parent chain, in the order in
// which the sweep of that chain opens them.
type class int32

const (
	outer    class = iota // it has an attachment off the parent
	atSource              // it starts at the source of the parent
	nested                // it starts at its own terminal, an inner vertex of the parent
	classes
)

// findLows computes low and via for every chain. A child has a greater number
// than its parent, so one backward pass does it.
func (s *Solver) findLows() {
	for c := len(s.chains) - 1; c >= 0; c-- {
		child := &s.chains[c]
		if child.parent == none {
			continue
		}
		parent, low := &s.chains[child.parent], child.source
		if low == parent.source {
			low = child.low
		}
		// On a tie the smaller number wins, since that one leads its bundle.
		if low <= parent.low {
			parent.low, parent.via = low, int32(c)
		}
	}
	s.steps += int64(len(s.chains))
}

// bucketIndex numbers the buckets of segments so that the numbers grow along
// each chain.
func (s *Solver) bucketIndex(v int32, k class) int32 {
	return (int32(len(s.vertices))-1-v)*int32(classes) + int32(k)
}

// bucket returns the ranks of the segments of class k that the sweep opens at
// v. Those that start at a chain's source are filed under its first vertex.
func (s *Solver) bucket(v int32, k class) (from, to int32) {
	i := s.bucketIndex(v, k)
	return s.buckets[i], s.buckets[i+1]
}

// rankSegments sorts the chains that have a parent by two bucket sorts: by
// where their segments start, and within that by their keys. Segments with the
// same two attachments and no other end up side by side, as a bundle.
func (s *Solver) rankSegments() {
	n := len(s.vertices)
	s.buckets = mem.Zeroed(s.buckets, int(classes)*n+2)
	s.byKey = mem.Zeroed(s.byKey, 2*n+1)
	s.unsorted = mem.Resize(s.unsorted, len(s.chains))[:0]
	for c := range s.chains {
		if s.chains[c].parent == none {
			continue
		}
		seg := s.classify(int32(c))
		s.unsorted = append(s.unsorted, seg)
		s.byKey[seg.key+1]++
		s.buckets[seg.bucket+2]++
	}
	accumulate(s.byKey)
	accumulate(s.buckets)

	s.segments = mem.Resize(s.segments, len(s.unsorted))
	for _, seg := range s.unsorted {
		s.segments[s.byKey[seg.key]] = seg
		s.byKey[seg.key]++
	}
	s.segments, s.unsorted = s.unsorted, s.segments
	for _, seg := range s.unsorted {
		s.segments[s.buckets[seg.bucket+1]] = seg
		s.buckets[seg.bucket+1]++
	}
	s.steps += int64(len(s.chains) + 2*len(s.segments) + len(s.byKey) + len(s.buckets))
	mem.Release(&s.unsorted)
	mem.Release(&s.byKey)
}

// classify returns the segment of chain c.
func (s *Solver) classify(c int32) segment {
	child := &s.chains[c]
	parent := &s.chains[child.parent]
	end, bucket := child.source, s.bucketIndex(child.terminal, nested)
	if end == parent.source {
		end, bucket = child.low, s.bucketIndex(parent.first, atSource)
	}
	if end < parent.terminal {
		// The key serves only to bring bundles together; the sort is stable
		// and the chains are in order of their sources.
		end, bucket = child.terminal, s.bucketIndex(parent.first, outer)
	}
	key := 2 * end
	if child.branches() {
		key++
	}
	return segment{chain: c, key: key, bucket: bucket}
}

func accumulate(counts []int32) {
	sum := int32(0)
	for i, count := range counts {
		sum += count
		counts[i] = sum
	}
}

// findAttachments gives each vertex the least rank of a segment that is
// attached to it, among the segments of its own chain. The outer segments of a
// chain count as one.
//
// A back edge attaches a segment to its source. That segment is the one which
// holds the back edge's lower end, and so, as the vertices go by in preorder,
// the one that was entered last from the source's chain.
func (s *Solver) findAttachments() {
	s.visits = mem.Resize(s.visits, len(s.chains))
	for i, seg := range s.segments {
		rank := int32(i)
		if class(seg.bucket)%classes == outer {
			rank = s.buckets[seg.bucket]
		}
		s.visits[seg.chain].rank = rank
	}
	for v := range int32(len(s.vertices)) {
		p := s.vertices[v].chain
		if p == none {
			continue
		}
		parent := &s.chains[p]
		if parent.parent != none && s.vertices[v].up == parent.terminal {
			s.visits[parent.parent].entered = s.visits[p].rank
		}
		from, _ := s.bucket(v, outer)
		_, to := s.bucket(v, nested)
		for _, seg := range s.segments[from:to] {
			child, rank := &s.chains[seg.chain], s.visits[seg.chain].rank
			s.attach(child.terminal, rank)
			if child.source == parent.source {
				continue // an ancestor has done this
			}
			if q := s.vertices[child.source].chain; q != p {
				rank = s.visits[q].entered
			}
			s.attach(child.source, rank)
		}
	}
	s.steps += int64(len(s.vertices) + 2*len(s.segments))
	mem.Release(&s.visits)
}

func (s *Solver) attach(v, rank int32) { s.vertices[v].attached = min(s.vertices[v].attached, rank) }
