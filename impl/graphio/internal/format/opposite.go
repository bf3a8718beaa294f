package format

import (
	"math/rand/v2"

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

// Undouble applies the rule for lists that may give each edge from both ends.
func (s *Source) Undouble(n int, ends []int32) []int32 {
	if s.Options.KeepLines || s.Options.Simple || s.Options.MergeOpposite || !MayBeDoubled(ends) {
		return ends
	}
	p := PairReverses(n, ends)
	if s.Paired = true; !p.Doubled() {
		s.noteOpposites(p)
		return ends
	}
	s.Notef("every edge is also listed in reverse, so each such pair was read as one edge; --keep-lines keeps both")
	return p.Merge(ends)
}

// MergeMirrored makes one edge of the entries (i, j) and (j, i) of a matrix.
func (s *Source) MergeMirrored(n int, ends []int32) []int32 {
	if s.Options.KeepLines {
		return ends
	}
	s.Paired = true
	return PairReverses(n, ends).Merge(ends)
}

// weighOpposites merges opposite edges if the options say so, and else warns of
// them.
func (s *Source) weighOpposites(n int, ends []int32) []int32 {
	if s.Options.MergeOpposite {
		p := PairReverses(n, ends)
		if p.Pairs > 0 {
			s.Notef("--merge-opposite made one edge of each of %d pairs", p.Pairs)
		}
		return p.Merge(ends)
	}
	if !s.Options.KeepLines && (len(ends) < shortList || sampleHasOpposites(ends)) {
		s.noteOpposites(PairReverses(n, ends))
	}
	return ends
}

// noteOpposites warns if at least one edge in twenty is in a pair.
func (s *Source) noteOpposites(p Pairing) {
	if m := len(p.second); p.Pairs > 0 && 2*p.Pairs >= m/20 {
		s.Notef("%d of the %d edges are pairs in opposite directions, and were read as parallel edges, which may hide bridges; "+
			"if each pair is one link, as a two-way street is, pass --merge-opposite", 2*p.Pairs, m)
	}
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
