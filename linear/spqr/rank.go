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
// where their segments start, and within that by their reach. Segments with the
// same two attachments and no other end up side by side, as a bundle.
func (s *Solver) rankSegments() {
	n := len(s.vertices)
	s.buckets = mem.TakeZeroed[int32](&s.pool, int(classes)*n+2)
	next := mem.TakeZeroed[int32](&s.pool, 2*n+1) // by reach
	segments, byReach := mem.TakeEmpty[segment](&s.pool, len(s.chains)), mem.Take[segment](&s.pool, len(s.chains))
	defer mem.Give(&s.pool, next)
	defer mem.Give(&s.pool, byReach)

	nextInBucket := s.buckets[1:] // a full bucket ends where the next one starts
	for c := range s.chains {
		if s.chains[c].parent != none {
			seg := s.classify(int32(c))
			segments = append(segments, seg)
			next[seg.reach+1]++
			nextInBucket[seg.bucket+1]++
		}
	}
	s.steps += accumulate(next) + accumulate(nextInBucket)
	for _, seg := range segments {
		byReach[next[seg.reach]] = seg
		next[seg.reach]++
	}
	for _, seg := range byReach[:len(segments)] {
		segments[nextInBucket[seg.bucket]] = seg
		nextInBucket[seg.bucket]++
	}
	s.segments = segments
	s.steps += int64(len(s.chains) + 2*len(segments))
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
		// The end serves only to bring bundles together; the sort is stable
		// and the chains are in order of their sources.
		end, bucket = child.terminal, s.bucketIndex(parent.first, outer)
	}
	return segment{chain: c, reach: reachOf(end, child.branches()), bucket: bucket}
}

// accumulate turns counts into running sums, and returns its steps.
func accumulate(counts []int32) int64 {
	sum := int32(0)
	for i, count := range counts {
		sum += count
		counts[i] = sum
	}
	return int64(len(counts))
}

// findAttachments gives each vertex the least rank of a segment that is
// attached to it, among the segments of its own chain. The outer segments of a
// chain count as one.
//
// A back edge attaches a segment to its source. That segment is the one which
// holds the back edge's lower end, and so, as the vertices go by in preorder,
// the one that was entered last from the source's chain.
func (s *Solver) findAttachments() {
	// By chain: the rank of its own segment, and that of the child entered last.
	visits := mem.Take[struct{ rank, entered int32 }](&s.pool, len(s.chains))
	defer mem.Give(&s.pool, visits)

	for i, seg := range s.segments {
		rank := int32(i)
		if class(seg.bucket)%classes == outer {
			rank = s.buckets[seg.bucket]
		}
		visits[seg.chain].rank = rank
	}
	for v := range int32(len(s.vertices)) {
		p := s.vertices[v].chain
		if p == none {
			continue
		}
		parent := &s.chains[p]
		if parent.parent != none && s.vertices[v].up == parent.terminal {
			visits[parent.parent].entered = visits[p].rank
		}
		from, _ := s.bucket(v, outer)
		_, to := s.bucket(v, nested)
		for _, seg := range s.segments[from:to] {
			s.steps++
			child, rank := &s.chains[seg.chain], visits[seg.chain].rank
			s.attach(child.terminal, rank)
			if child.source == parent.source {
				continue // an ancestor has done this
			}
			if q := s.vertices[child.source].chain; q != p {
				rank = visits[q].entered
			}
			s.attach(child.source, rank)
		}
	}
	s.steps += int64(len(s.segments) + len(s.vertices))
}

func (s *Solver) attach(v, rank int32) { s.vertices[v].attached = min(s.vertices[v].attached, rank) }
