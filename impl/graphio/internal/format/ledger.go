package format

import (
	"cmp"
	"slices"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/english"
)

// A ledger follows the edges of tracked entries while they are merged. A merge is given
// as a list into, with for each edge the earlier one that it joins, or itself, or gone.
type ledger struct {
	weights []int64 // by edge, or nil
	record  *Record // or nil
}

const gone = -1

// merge applies into to the ends, in place, and to the weights and the record.
func (l *ledger) merge(ends, into []int32, why fate, combine func(a, b int64) int64) []int32 {
	l.record.mark(into, why)
	kept := int32(0)
	for e, target := range into { // each target becomes the new number of its edge
		switch {
		case int(target) == e:
			ends[2*kept], ends[2*kept+1] = ends[2*e], ends[2*e+1]
			if l.weights != nil {
				l.weights[kept] = l.weights[e]
			}
			into[e] = kept
			kept++
		case target != gone:
			into[e] = into[target]
			if l.weights != nil {
				l.weights[into[e]] = combine(l.weights[into[e]], l.weights[e])
			}
		}
	}
	if l.weights != nil {
		l.weights = l.weights[:kept]
	}
	l.record.renumber(into)
	return ends[:2*kept]
}

// pairOpposites fills in into for the edges in a range. Among parallel edges it pairs the
// heaviest of each direction, then the next, and so on; that finds each edge its twin if
// the file lists it twice. Without weights it agrees with [PairReverses].
func (l *ledger) pairOpposites(n int, ends, into []int32, from, to int32) {
	first := FirstParallel(n, ends[2*from:2*to])
	next := make([]int32, len(first)) // the next parallel edge, or 0
	for i := int32(len(first)) - 1; i >= 0; i-- {
		into[from+i] = from + i
		if first[i] != i {
			next[i], next[first[i]] = next[first[i]], i
		}
	}
	heavierFirst := func(e, f int32) int { return cmp.Compare(l.weights[f], l.weights[e]) }
	var along, against []int32
	for i := range int32(len(first)) {
		if first[i] != i || next[i] == 0 {
			continue
		}
		along, against = append(along[:0], from+i), against[:0]
		for j := next[i]; j != 0; j = next[j] {
			if ends[2*(from+j)] == ends[2*(from+i)] {
				along = append(along, from+j)
			} else {
				against = append(against, from+j)
			}
		}
		if l.weights != nil {
			slices.SortStableFunc(along, heavierFirst)
			slices.SortStableFunc(against, heavierFirst)
		}
		for k := range min(len(along), len(against)) {
			into[max(along[k], against[k])] = min(along[k], against[k])
		}
	}
}

// mergeOpposites gives a pair the greater of its weights, as a matrix does whose other
// cell is zero.
func (s *Source) mergeOpposites(ends, into []int32) []int32 {
	pairs, unequal := 0, 0
	ends = s.ledger.merge(ends, into, mergedOpposite, func(a, b int64) int64 {
		pairs++
		if a != b {
			unequal++
		}
		return max(a, b)
	})
	if unequal > 0 {
		s.Notef("opposite entries that became one edge differ in weight in %s of %s, and the edge has the greater; "+
			"--directed makes an arc of each", english.Number(unequal), english.Count(pairs, "pair"))
	} else if pairs > 0 {
		s.Notef("opposite entries that became one edge agree in weight, and the edge has that weight, not their sum")
	}
	return ends
}

// simplifyTracked is [Simplify] with the weights added up. Opposite arcs are not parallel.
func (s *Source) simplifyTracked(n int, ends []int32) []int32 {
	into := FirstAlike(n, ends, s.Options.Directed)
	for e := range into {
		if ends[2*e] == ends[2*e+1] {
			into[e] = gone
		}
	}
	added := false
	ends = s.ledger.merge(ends, into, mergedParallel, func(a, b int64) int64 {
		added = true
		if a == graph.Infinite || b == graph.Infinite {
			return graph.Infinite
		}
		return a + b // scaleWeights has left room
	})
	if added {
		s.Notef("--simple added up the weights of parallel edges")
	}
	return ends
}
