package format

import (
	"github.com/tricert/tricert/impl/graphio/internal/names"
	"github.com/tricert/tricert/internal/base/mem"
)

// FirstParallel returns, for each edge, the first edge with the same two ends.
// It sorts the edges into buckets by their lesser end, and within a bucket
// remembers the first edge to each greater end.
func FirstParallel(n int, ends []int32) []int32 {
	type entry struct{ edge, greater int32 }
	if n > 2*len(ends)+shortList { // the time must not follow a mere claim
		n, ends = names.Compact(ends)
	}
	m := len(ends) / 2
	next := mem.Make[int32](n + 1)
	for e := range m {
		next[min(ends[2*e], ends[2*e+1])+1]++
	}
	for v := range n {
		next[v+1] += next[v]
	}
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

// DropRepeats keeps, in place, the first of the entries that a format defines
// to be one edge: those with the same ends, in the same order if directed.
func (s *Source) DropRepeats(n int, ends []int32, directed bool) []int32 {
	first := FirstParallel(n, ends)
	drop, reversed := make([]bool, len(first)), make([]bool, len(first))
	dropped := 0
	for e, f := range first {
		if directed && ends[2*e] != ends[2*f] && !reversed[f] {
			reversed[f] = true
		} else if drop[e] = int(f) != e; drop[e] {
			dropped++
		}
	}
	if dropped > 0 {
		s.Notef("%d entries repeat an earlier edge, and by the rules of the format are that edge", dropped)
	}
	return Pairing{second: drop}.Merge(ends)
}

// CountParallels returns the numbers of parallel edges and of loops.
func (in Input) CountParallels() (parallels, loops int) {
	if in.Simple {
		return 0, 0
	}
	ends := in.Graph.Ends()
	for e, first := range FirstParallel(in.Graph.NumVertices(), ends) {
		if ends[2*e] == ends[2*e+1] {
			loops++
		} else if int(first) != e {
			parallels++
		}
	}
	return parallels, loops
}
