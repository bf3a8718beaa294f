package format

import (
	"cmp"
	"slices"

	"github.com/tricert/tricert/impl/graphio/internal/names"
	"github.com/tricert/tricert/internal/base/mem"
)

// FirstParallel returns, for each edge, the first edge with the same two ends.
// It sorts the edges into buckets by their lesser end, and within a bucket
// remembers the first edge to each greater end.
func FirstParallel(n int, ends []int32) []int32 {
	type entry struct{ edge, greater int32 }
	n, ends = compacted(n, ends)
	m, next := len(ends)/2, bucketStarts(n, ends)
	sorted := mem.Make[entry](m)
	for e := range m {
		u, v := min(ends[2*e], ends[2*e+1]), max(ends[2*e], ends[2*e+1])
		sorted[next[u]] = entry{int32(e), v}
		next[u]++
	}
	first := mem.Make[int32](m)
	seen := mem.Make[int32](n) // one more than a place in sorted
	start := int32(0)
	for _, end := range next[:n] {
		for i := start; i < end; i++ {
			x := sorted[i]
			if seen[x.greater] <= start {
				seen[x.greater] = i + 1
			}
			first[x.edge] = sorted[seen[x.greater]-1].edge
		}
		start = end
	}
	mem.Release(&next)
	mem.Release(&sorted)
	mem.Release(&seen)
	return first
}

// compacted leaves out the isolated vertices if they are nearly all, so that the
// time does not follow a mere claim.
func compacted(n int, ends []int32) (int, []int32) {
	if n <= 2*len(ends)+shortList {
		return n, ends
	}
	l := names.EndList{Ends: slices.Clone(ends)}
	n, _ = l.Number()
	return n, l.Ends
}

// bucketStarts returns where the edges begin that have each vertex as their lesser end.
func bucketStarts(n int, ends []int32) []int32 {
	starts := mem.Make[int32](n + 1)
	for e := range len(ends) / 2 {
		starts[min(ends[2*e], ends[2*e+1])+1]++
	}
	for v := range n {
		starts[v+1] += starts[v]
	}
	return starts
}

// Simplify drops, in place, the loops and all but the first of parallel edges.
func Simplify(n int, ends []int32) []int32 {
	kept := ends[:0]
	for e, first := range FirstParallel(n, ends) {
		if u, v := ends[2*e], ends[2*e+1]; int(first) == e && u != v {
			kept = append(kept, u, v)
		}
	}
	return kept
}

// simplify applies --simple.
func (s *Source) simplify(n int, ends []int32) []int32 {
	before := len(ends)
	if s.ledger == nil {
		ends = Simplify(n, ends)
	} else {
		ends = s.simplifyTracked(n, ends)
	}
	if len(ends) < before {
		s.Notef("--simple dropped %d parallel edges and loops", (before-len(ends))/2)
	}
	return ends
}

// FirstAlike is [FirstParallel], except that directed edges must run the same way.
func FirstAlike(n int, ends []int32, directed bool) []int32 {
	first := FirstParallel(n, ends)
	if !directed {
		return first
	}
	firstAgainst := make([]int32, len(first)) // by first edge, or 0
	for e, f := range first {
		if ends[2*e] != ends[2*f] {
			firstAgainst[f] = cmp.Or(firstAgainst[f], int32(e))
			first[e] = firstAgainst[f]
		}
	}
	return first
}

// DropRepeats is MergeRepeats for a format that defines entries to be one edge if they
// have the same ends, in the same order if directed.
func (s *Source) DropRepeats(n int, ends []int32, directed bool) []int32 {
	if parallels, loops := CountParallels(n, ends); parallels == 0 && loops < 2 {
		return ends
	}
	return s.MergeRepeats(ends, FirstAlike(n, ends, directed))
}

// MergeRepeats keeps, in place, the first of the entries that are one edge by the rules
// of the format. first has for each entry the first that it repeats, or itself.
func (s *Source) MergeRepeats(ends, first []int32) []int32 {
	isRepeat, repeats := make([]bool, len(first)), 0
	for e, f := range first {
		if int(f) != e {
			isRepeat[e] = true
			repeats++
		}
	}
	if repeats == 0 {
		return ends
	}
	s.Notef("%d entries repeat an earlier edge, and by the rules of the format are that edge", repeats)
	if s.Tracks() {
		s.repeated = first
		return ends
	}
	return Pairing{second: isRepeat}.Merge(ends)
}

// CountParallels returns the numbers of parallel edges and of loops.
func (in Input) CountParallels() (parallels, loops int) {
	if in.Simple {
		return 0, 0
	}
	n, ends := in.Graph.NumVertices(), in.Graph.Ends()
	if !in.Graph.Directed() {
		return CountParallels(n, ends)
	}
	// Opposite arcs are not parallel. They differ once the heads are numbered after the tails.
	apart := slices.Clone(ends)
	for arc := range slices.Chunk(apart, 2) {
		if arc[0] != arc[1] {
			arc[1] += int32(n)
		}
	}
	return CountParallels(2*n, apart)
}

// CountParallels is FirstParallel for when only the counts matter, with a third of
// its memory.
func CountParallels(n int, ends []int32) (parallels, loops int) {
	n, ends = compacted(n, ends)
	next, greater := bucketStarts(n, ends), mem.Make[int32](len(ends)/2)
	for e := range greater {
		u, v := min(ends[2*e], ends[2*e+1]), max(ends[2*e], ends[2*e+1])
		greater[next[u]] = v
		next[u]++
	}
	const few = 8              // edges, which are compared with each other as that misses no cache
	seen := mem.Make[int32](n) // one more than the vertex that last had it in its bucket
	start := int32(0)
	for u, end := range next[:n] {
		bucket := greater[start:end]
		for i, v := range bucket {
			switch {
			case int(v) == u:
				loops++
			case len(bucket) <= few:
				if slices.Contains(bucket[:i], v) {
					parallels++
				}
			case seen[v] == int32(u+1):
				parallels++
			default:
				seen[v] = int32(u + 1)
			}
		}
		start = end
	}
	mem.Release(&seen)
	mem.Release(&next)
	mem.Release(&greater)
	return parallels, loops
}
