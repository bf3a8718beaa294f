package format

import (
	"cmp"
	"slices"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio/internal/text"
	"github.com/tricert/tricert/internal/base/english"
)

// This file turns tracked entries into edges, in this order: repeats are merged, entries
// that fail --where are dropped, the rest become as many edges as they count, and the
// format's rule for opposite entries is applied.

// rules holds what a format has said about merging, while its entries are tracked.
type rules struct {
	repeated     []int32  // by entry: the first one that it repeats, or itself; or nil
	mayBeDoubled bool     // see Undouble
	mirrored     [][2]int // ranges of entries; see MergeMirrored
}

// defaultCopies is how many of the parallel edges of an OwnCount are kept, unless the
// options say otherwise. It keeps every cut of one or two edges.
const defaultCopies = 3

// makeEdges returns the ends of the edges that the entries stand for, and begins the ledger.
func (s *Source) makeEdges(n int, entries []int32, d *Description) ([]int32, error) {
	count := len(entries) / 2
	if err := s.checkSelection(count); err != nil {
		return nil, err
	}
	s.ledger = new(ledger)
	if s.Options.Record {
		s.ledger.record = newRecord(entries, s.lines, s.repeated, s.copies)
		d.Record = s.ledger.record
	}
	// Dropping one direction of a pair must not turn all other pairs into parallel edges.
	mayMerge := !s.Options.KeepLines && (s.mayBeDoubled || s.mirrored != nil)
	matters := s.copies != nil || s.Options.Directed && (s.Direction == Undirected || slices.Contains(s.undirected, true))
	doubled := mayMerge && matters && MayBeDoubled(entries) && PairReverses(n, entries).Doubled()
	if err := cmp.Or(s.dropRepeated(entries, d), s.limitCopies(count, d)); err != nil {
		return nil, err
	}
	ends, starts, err := s.expand(entries, doubled)
	if err != nil {
		return nil, err
	}
	if s.Options.Weight != "" {
		d.Scale = s.scaleWeights(n, ends, starts)
	}
	s.ledger.record.begin(starts, len(ends)/2)
	switch {
	case s.Options.Directed:
	case s.mirrored != nil:
		ends = s.mergeMirroredRanges(n, ends, starts)
	case s.mayBeDoubled:
		ends = s.undouble(n, ends, doubled)
	}
	return ends, nil
}

func (s *Source) copiesOf(entry int) int32 {
	if entry < len(s.copies) {
		return s.copies[entry]
	}
	return 1
}

// dropRepeated leaves no copies to an entry that repeats another. Formats differ on which
// of the two gives the values, so they must agree.
func (s *Source) dropRepeated(entries []int32, d *Description) error {
	if s.repeated != nil {
		s.copies = padded(s.copies, len(s.repeated), 1)
	}
	for entry, first := range s.repeated {
		if int(first) == entry {
			continue
		}
		if s.copies[entry] != s.copies[first] || s.Options.Weight != "" && s.weights.at(entry) != s.weights.at(int(first)) {
			return s.Errorf("the edge from %s to %s is given twice, with values that differ; by the rules of the format it is one edge",
				text.Show(d.Names.Name(entries[2*entry])), text.Show(d.Names.Name(entries[2*entry+1])))
		}
		s.copies[entry] = min(s.copies[entry], 0)
	}
	return nil
}

// limitCopies applies --max-copies, and notes what --where and the counts have done.
func (s *Source) limitCopies(entries int, d *Description) error {
	dropped, greatest := 0, int32(1)
	for _, copies := range s.copies {
		greatest = max(greatest, copies)
		if copies == excluded {
			dropped++
		}
	}
	if s.Options.Where != "" {
		s.Notef("--where kept %s of %s entries", english.Number(entries-dropped), english.Number(entries))
	}
	usual := int32(graph.MaxEdges)
	if s.Options.Count == "" {
		usual = defaultCopies
	}
	most := min(greatest, cmp.Or(int32(min(s.Options.MaxCopies, graph.MaxEdges)), usual))
	if s.Options.Simple && s.Options.Weight == "" {
		most = 1
	} else {
		s.noteCopies(most, greatest)
		if most < greatest || most > usual {
			d.MaxCopies = int(most)
		}
	}
	var total int64
	for entry := range s.copies {
		s.copies[entry] = min(s.copies[entry], most)
		total += int64(max(s.copies[entry], 0))
	}
	// A short file must not stand for a huge graph, unless the user expects it.
	const freeCopies = 1 << 22
	ratio := cmp.Or(s.Options.MaxExpansion, text.DefaultExpansion)
	if (total-freeCopies)/int64(ratio) > int64(entries) {
		return s.Errorf("the counts make more than %d edges a row; if that is right, raise --max-expansion, "+
			"or take the counts as weights with 'mincut --weight'", ratio)
	}
	return nil
}

func (s *Source) noteCopies(most, greatest int32) {
	if most > 1 && s.Options.Count == "" {
		s.Notef("the third column counts parallel edges; --keep-lines reads every row as one edge")
	}
	if most > 1 && s.Options.Weight != "" {
		s.Notef("each of the parallel edges that an entry counts has the whole weight of that entry; " +
			"if that is their total, read each entry as one edge")
	}
	if greatest > most {
		s.Notef("of the parallel edges that a row counts only %d were kept, so cuts of that many edges or more may be understated; "+
			"to keep all, pass --max-copies %d", most, greatest)
	}
}

// A starts tells where the edges of each entry begin, and after the last how many there
// are. It is nil if each entry is one edge.
type starts []int32

func (s starts) of(entry int) int32 {
	if s == nil {
		return int32(entry)
	}
	return s[entry]
}

// expand returns the ends of all copies of the entries. Under --directed a copy of an
// undirected entry is two opposite arcs, unless the list is doubled and so has both.
func (s *Source) expand(entries []int32, doubled bool) ([]int32, starts, error) {
	count := len(entries) / 2
	if s.Options.Directed && !doubled {
		s.undirected = padded(s.undirected, count, s.Direction == Undirected)
	} else {
		s.undirected = nil
	}
	bothWays := slices.Contains(s.undirected, true)
	if bothWays {
		s.Notef("the file says that edges are undirected, so --directed made two opposite arcs of each such edge")
	} else if s.copies == nil {
		return entries, nil, nil
	}
	arcsOf := func(entry int) int32 {
		if bothWays && s.undirected[entry] && entries[2*entry] != entries[2*entry+1] {
			return 2
		}
		return 1
	}
	begin := make(starts, count+1)
	for entry := range count {
		begin[entry+1] = begin[entry] + arcsOf(entry)*max(s.copiesOf(entry), 0)
		if begin[entry+1] > graph.MaxEdges {
			return nil, nil, s.CheckClaim(0, int64(begin[entry+1]))
		}
	}
	ends := make([]int32, 0, 2*begin[count])
	for entry := range count {
		u, v := entries[2*entry], entries[2*entry+1]
		for range begin[entry+1] - begin[entry] {
			ends = append(ends, u, v)
			if arcsOf(entry) == 2 {
				u, v = v, u
			}
		}
	}
	return ends, begin, nil
}

// scaleWeights gives the ledger a whole number for each edge.
func (s *Source) scaleWeights(n int, ends []int32, begin starts) Scale {
	if begin == nil && s.weights.shifts == nil && !s.Options.Simple {
		s.ledger.weights = s.weights.digits
		return Scale{}
	}
	weights := make([]int64, len(ends)/2)
	s.ledger.weights = weights
	for scale := (Scale{Decimals: s.weights.decimals()}); ; scale = (Scale{Decimals: scale.Decimals - 1}) {
		for entry := range s.weights.digits {
			weight, rounded := s.weights.at(entry).scaled(scale.Decimals)
			for e := begin.of(entry); e < begin.of(entry+1); e++ {
				weights[e] = weight
				if rounded {
					scale.Rounded++
				}
			}
		}
		if s.Options.Simple && !sumsFit(n, ends, weights) {
			continue
		}
		if scale.Rounded > 0 {
			s.Notef("the weights have more digits than fit in 63 bits, so %s of them were rounded to a multiple of 1e%d; "+
				"the weight of any cut is off by less than %[1]s times that", english.Number(scale.Rounded), -scale.Decimals)
		}
		return scale
	}
}

// sumsFit reports whether the finite weights of parallel edges add up to finite weights.
func sumsFit(n int, ends []int32, weights []int64) bool {
	sums := make([]int64, len(weights))
	for e, first := range FirstParallel(n, ends) {
		if weights[e] == graph.Infinite {
			continue
		} else if weights[e] > maxDigits-sums[first] {
			return false
		}
		sums[first] += weights[e]
	}
	return true
}

// mergeMirroredRanges makes one edge of each opposite pair within a matrix.
func (s *Source) mergeMirroredRanges(n int, ends []int32, begin starts) []int32 {
	into := make([]int32, len(ends)/2)
	for e := range into {
		into[e] = int32(e)
	}
	for _, entries := range s.mirrored {
		s.ledger.pairOpposites(n, ends, into, begin.of(entries[0]), begin.of(entries[1]))
	}
	return s.mergeOpposites(ends, into)
}
