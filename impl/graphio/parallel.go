package graphio

import "github.com/tricert/tricert/internal/base/mem"

// firstParallel returns, for each edge, the first edge with the same two ends.
// It sorts the edges into buckets by their lesser end, and within a bucket
// remembers the first edge to each greater end.
func firstParallel(n int, ends []int32) []int32 {
	type entry struct{ edge, greater int32 }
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

// simplify drops, in place, the loops and all but the first of parallel edges.
func simplify(n int, ends []int32) []int32 {
	kept := ends[:0]
	for e, first := range firstParallel(n, ends) {
		if u, v := ends[2*e], ends[2*e+1]; int(first) == e && u != v {
			kept = append(kept, u, v)
		}
	}
	return kept
}

// A pairing matches each entry (u, v) of a list with an earlier entry (v, u)
// that is still free, if there is one. Loops are never matched.
type pairing struct {
	second []bool // by entry: whether it is the later one of a pair
	pairs  int
	// oneWay counts the entries whose reverse is nowhere in the list.
	oneWay int
	// odd is the first entry that is there more or less often than its
	// reverse, or -1.
	odd int
}

func pairReverses(n int, ends []int32) pairing {
	first := firstParallel(n, ends)
	p := pairing{second: make([]bool, len(first)), odd: -1}
	balance := mem.Make[int32](len(first)) // by first entry: those along it less those against
	reversed := make([]bool, len(first))
	for e, f := range first {
		step := int32(1)
		if ends[2*e] != ends[2*f] {
			step, reversed[f] = -1, true
		}
		if balance[f]*step < 0 {
			p.second[e] = true
			p.pairs++
		}
		balance[f] += step
	}
	for e, f := range first {
		if ends[2*e] == ends[2*e+1] {
			continue
		}
		if !reversed[f] {
			p.oneWay++
		}
		if balance[f] != 0 && p.odd < 0 {
			p.odd = e
		}
	}
	mem.Release(&first)
	mem.Release(&balance)
	return p
}

// doubled reports whether the list gives every edge in both directions.
func (p pairing) doubled() bool { return p.pairs > 0 && p.oneWay == 0 }

// merge drops, in place, the later entry of each pair.
func (p pairing) merge(ends []int32) []int32 {
	kept := ends[:0]
	for e, second := range p.second {
		if !second {
			kept = append(kept, ends[2*e], ends[2*e+1])
		}
	}
	return kept
}

// mayBeDoubled is a quick test that spares a large list the pairing: it looks
// for the reverse of the first entry that is no loop.
func mayBeDoubled(ends []int32) bool {
	const small = 1 << 18
	if len(ends) < small {
		return true
	}
	for len(ends) > 0 && ends[0] == ends[1] {
		ends = ends[2:]
	}
	for i := 3; i < len(ends); i += 2 {
		if ends[i] == ends[0] && ends[i-1] == ends[1] {
			return true
		}
	}
	return false
}

// undouble applies the rule for lists that may give each edge from both ends.
func (s *source) undouble(n int, ends []int32) []int32 {
	if s.options.KeepLines || s.options.Simple || !mayBeDoubled(ends) {
		return ends
	}
	switch p := pairReverses(n, ends); {
	case p.doubled():
		s.notef("every edge is also listed in reverse, so each such pair was read as one edge; --keep-lines keeps both")
		return p.merge(ends)
	case p.pairs > p.oneWay:
		s.notef("most edges are also listed in reverse, but %d are not, so the %d pairs were read as parallel edges; "+
			"--simple merges them", p.oneWay, p.pairs)
	}
	return ends
}

// dropRepeats keeps, in place, the first of the entries that a format defines
// to be one edge: those with the same ends, in the same order if directed.
func (s *source) dropRepeats(n int, ends []int32, directed bool) []int32 {
	first := firstParallel(n, ends)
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
		s.notef("%d entries repeat an earlier edge, and by the rules of the format are that edge", dropped)
	}
	return pairing{second: drop}.merge(ends)
}
