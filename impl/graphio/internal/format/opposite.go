package format

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/tricert/tricert/impl/graphio/internal/text"
	"github.com/tricert/tricert/internal/algo/chain"
	"github.com/tricert/tricert/internal/base/mem"
)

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

// shortList is the number of ends below which pairing costs too little to avoid.
const shortList = 1 << 18

// MayBeDoubled is a quick test that spares a large list the pairing: it looks
// for the reverse of the first entry that is no loop.
func MayBeDoubled(ends []int32) bool {
	if len(ends) < shortList {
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

// mergePairs makes one edge of each pair of p.
func (s *Source) mergePairs(n int, ends []int32, p Pairing) []int32 {
	if s.ledger == nil {
		return p.Merge(ends)
	}
	into := make([]int32, len(ends)/2)
	s.ledger.pairOpposites(n, ends, into, 0, int32(len(into)))
	return s.mergeOpposites(ends, into)
}

// leavesPairsToSimple reports whether opposite entries need no rule of their own. They do
// if there are weights, which --simple would add up.
func (s *Source) leavesPairsToSimple() bool { return s.Options.Simple && s.Options.Weight == "" }

// Undouble applies the rule for lists that may give each edge from both ends.
func (s *Source) Undouble(n int, ends []int32) []int32 {
	s.listed = len(ends) / 2
	if s.Tracks() {
		s.mayBeDoubled = true
		return ends
	}
	return s.undouble(n, ends, false)
}

// undouble merges the pairs of a list that is doubled, or was before entries were dropped.
func (s *Source) undouble(n int, ends []int32, wasDoubled bool) []int32 {
	if s.Options.KeepLines || s.leavesPairsToSimple() || s.Options.MergeOpposite || !wasDoubled && !MayBeDoubled(ends) {
		return ends
	}
	p := PairReverses(n, ends)
	s.Paired = true
	if !wasDoubled && !p.Doubled() {
		s.noteOpposites(n, ends, p)
		return ends
	}
	s.Notef("every edge is also listed in reverse, so each such pair was read as one edge; --keep-lines keeps both")
	return s.mergePairs(n, ends, p)
}

// MergeMirrored makes one edge of the entries (i, j) and (j, i) of a matrix, whose
// entries are the last that were handed over.
func (s *Source) MergeMirrored(n int, ends []int32) []int32 {
	if s.Options.KeepLines {
		return ends
	} else if s.Tracks() {
		return s.MergeListedTwice(ends)
	}
	s.Paired = true
	return PairReverses(n, ends).Merge(ends)
}

// MergeListedTwice is MergeMirrored for tracked entries, whatever --keep-lines says.
func (s *Source) MergeListedTwice(ends []int32) []int32 {
	last := max(s.entries, len(ends)/2)
	s.mirrored = append(s.mirrored, [2]int{last - len(ends)/2, last})
	s.Paired = true
	return ends
}

// weighOpposites merges opposite edges if the options say so, and else warns of
// them.
func (s *Source) weighOpposites(n int, ends []int32) []int32 {
	switch {
	case s.Options.MergeOpposite:
		p := PairReverses(n, ends)
		if p.Pairs > 0 {
			s.Notef("--merge-opposite made one edge of each of %d pairs", p.Pairs)
		}
		return s.mergePairs(n, ends, p)
	case s.Options.KeepLines:
	case len(ends) < shortList || sampleHasOpposites(ends):
		s.noteOpposites(n, ends, PairReverses(n, ends))
	default:
		s.pairsUnsearched = true
	}
	return ends
}

const mergeAdvice = "if each pair is one link, as a two-way street is, pass --merge-opposite"

// noteOpposites warns if at least one edge in twenty is in a pair, or a pair is a cut.
func (s *Source) noteOpposites(n int, ends []int32, p Pairing) {
	switch m := len(p.second); {
	case p.Pairs == 0:
	case 2*p.Pairs >= m/20:
		s.Notef("%d of the %d edges are pairs in opposite directions, and were read as parallel edges, which may hide bridges; %s",
			2*p.Pairs, m, mergeAdvice)
	case s.mayListBothWays():
		s.cutPair = pairThatIsCut(n, ends, p)
	}
}

// mayListBothWays is false for the formats that people use for multigraphs as such, where
// the order of two ends means nothing.
func (s *Source) mayListBothWays() bool { return s.Options.Format != "library-checker" }

// pairThatIsCut returns the ends of a pair that would be a bridge if it were one edge, or nil.
func pairThatIsCut(n int, ends []int32, p Pairing) []int32 {
	n, merged := compacted(n, ends)
	var d chain.Decomposition
	d.BuildFrom(n, p.Merge(slices.Clone(merged)))
	// A bridge joins a vertex that is on no chain to its parent.
	aboveBridge := make([]int32, n)
	for i, node := range d.Nodes {
		aboveBridge[d.Vertex[i]] = chain.None
		if node.Parent != chain.None && node.Chain == chain.None {
			aboveBridge[d.Vertex[i]] = d.Vertex[node.Parent]
		}
	}
	for e, second := range p.second {
		if u, v := merged[2*e], merged[2*e+1]; second && (aboveBridge[u] == v || aboveBridge[v] == u) {
			return slices.Clone(ends[2*e : 2*e+2])
		}
	}
	return nil
}

// NoteOnPair returns the note on two opposite entries between u and v that are a cut.
func (d *Description) NoteOnPair(u, v int32) string {
	return fmt.Sprintf("%s and %s are joined in opposite directions by two edges that are a cut, and so may hide a bridge; %s",
		text.Show(d.Names.Name(u)), text.Show(d.Names.Name(v)), mergeAdvice)
}

// sampleHasOpposites spares a long list the pairing. It looks in a sixteenth of
// the list for the reverses of scattered edges, and expects 25 hits if one edge
// in twenty has one.
func sampleHasOpposites(ends []int32) bool {
	const picks, run, enough = 8192, 128, 4
	key := func(u, v int32) uint64 { return uint64(u)<<32 | uint64(v) }
	cell := func(key uint64) uint64 { return key * 0x9e3779b97f4a7c15 >> 46 }
	var filter [1 << 18 / 64]uint64 // spares nearly all edges the map
	wanted := make(map[uint64]int, picks)
	rng := rand.NewPCG(1, 1)
	for range picks {
		if d := 2 * (rng.Uint64() % uint64(len(ends)/2)); ends[d] != ends[d+1] {
			k := key(ends[d+1], ends[d])
			wanted[k]++
			filter[cell(k)/64] |= 1 << (cell(k) % 64)
		}
	}
	hits := 0
	for ; len(ends) >= 16*run && hits < enough; ends = ends[16*run:] {
		for d, some := 0, ends[rng.Uint64()%16*run:][:run]; d < run; d += 2 {
			if k := key(some[d], some[d+1]); filter[cell(k)/64]>>(cell(k)%64)&1 != 0 {
				hits += wanted[k]
			}
		}
	}
	return hits >= enough
}
