package format

import "github.com/tricert/tricert/internal/base/mem"

// FirstParallel returns, for each edge, the first edge with the same two ends.
// It sorts the edges into buckets by their lesser end, and within a bucket
// remembers the first edge to each greater end.
func FirstParallel(n int, ends []int32) []int32 {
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

// A Pairing matches each entry (u, v) of a list with an earlier entry (v, u)
// that is still free, if there is one. Loops are never matched.
type Pairing struct {
	second []bool // by entry: whether it is the later one of a pair
	Pairs  int
	// oneWay counts the entries whose reverse is nowhere in the list.
	oneWay int
	// Odd is the first entry that is there more or less often than its
	// reverse, or -1.
	Odd int
}

// PairReverses returns the pairing of a list of entries on n vertices.
func PairReverses(n int, ends []int32) Pairing {
	first := FirstParallel(n, ends)
	p := Pairing{second: make([]bool, len(first)), Odd: -1}
	balance := mem.Make[int32](len(first)) // by first entry: those along it less those against
	reversed := make([]bool, len(first))
	for e, f := range first {
		step := int32(1)
		if ends[2*e] != ends[2*f] {
			step, reversed[f] = -1, true
		}
		if balance[f]*step < 0 {
			p.second[e] = true
			p.Pairs++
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
		if balance[f] != 0 && p.Odd < 0 {
			p.Odd = e
		}
	}
	mem.Release(&first)
	mem.Release(&balance)
	return p
}

// Doubled reports whether the list gives every edge in both directions.
func (p Pairing) Doubled() bool { return p.Pairs > 0 && p.oneWay == 0 }

// Merge drops, in place, the later entry of each pair.
func (p Pairing) Merge(ends []int32) []int32 {
	kept := ends[:0]
	for e, second := range p.second {
		if !second {
			kept = append(kept, ends[2*e], ends[2*e+1])
		}
	}
	return kept
}

// MayBeDoubled is a quick test that spares a large list the pairing: it looks
// for the reverse of the first entry that is no loop.
func MayBeDoubled(ends []int32) bool {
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

// Undouble applies the rule for lists that may give each edge from both ends.
func (s *Source) Undouble(n int, ends []int32) []int32 {
	if s.Options.KeepLines || s.Options.Simple || !MayBeDoubled(ends) {
		return ends
	}
	switch p := PairReverses(n, ends); {
	case p.Doubled():
		s.Notef("every edge is also listed in reverse, so each such pair was read as one edge; --keep-lines keeps both")
		return p.Merge(ends)
	case p.Pairs > p.oneWay:
		s.Notef("most edges are also listed in reverse, but %d are not, so the %d pairs were read as parallel edges; "+
			"--simple merges them", p.oneWay, p.Pairs)
	}
	return ends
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

// NoteBothWays warns about a directed graph that has each edge both ways, in a
// format in which each edge is declared and therefore counts.
func (s *Source) NoteBothWays(directed bool, n int, ends []int32) {
	if directed && !s.Options.Simple && MayBeDoubled(ends) && PairReverses(n, ends).Doubled() {
		s.Notef("the graph is directed and has every edge in both directions, which were read as parallel edges; --simple merges them")
	}
}
