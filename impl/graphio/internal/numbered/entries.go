// Package numbered holds the formats that count their vertices and number them.
//
// Each format has a file, with its syntax in the comment on its [format.Format]. They
// have no names for their values, so the one that a format has for an edge is called
// "weight". entries.go has what they share for handing it over and for writing it.
package numbered

import (
	"bufio"

	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/internal/base/decimal"
)

// An entrySink hands over entries whose only value is the format's own weight.
type entrySink struct {
	s       *format.Source
	weight  *format.Field
	tracked bool
}

func newEntrySink(s *format.Source) entrySink {
	return entrySink{s: s, weight: s.Declare("weight", format.OwnWeight), tracked: s.Tracks()}
}

// add hands over the entry on the current line, whose weight may be missing. Unless an option
// tracks the entries, the first weight is enough to tell the user that there are some.
func (k *entrySink) add(weight []byte) {
	if k.tracked || len(weight) > 0 && k.weight.Wanted() {
		k.end(weight)
	}
}

// wantsWeight reports whether a reader need look for the next weight.
func (k *entrySink) wantsWeight() bool { return k.tracked || k.weight.Wanted() }

// end is add for an entry that must be handed over in any case.
func (k *entrySink) end(weight []byte) {
	if len(weight) > 0 {
		k.s.Set(k.weight, weight)
	}
	k.s.EndEntry(k.s.Line)
}

// appendPair appends a prefix and two numbers.
func appendPair(line []byte, prefix string, a, b int) []byte {
	line = decimal.Append(append(line, prefix...), int64(a))
	return decimal.Append(append(line, ' '), int64(b))
}

// writeCounts writes a line with the numbers of vertices and edges after a prefix.
func writeCounts(w *bufio.Writer, prefix string, in format.Input) {
	format.Put(w, append(appendPair(w.AvailableBuffer(), prefix, in.Graph.NumVertices(), in.Graph.NumEdges()), '\n'))
}

// An endOrder says which end of an undirected edge is written first.
type endOrder int

const (
	asGiven endOrder = iota
	lesserFirst
	greaterFirst
)

// writeEdges writes a line for each edge: a prefix, its ends counted from base, and any weight.
func writeEdges(w *bufio.Writer, prefix string, in format.Input, base int, order endOrder) {
	if in.Graph.Directed() {
		order = asGiven
	}
	ends, weighted := in.Graph.Ends(), in.Graph.Weights() != nil
	for e := range int32(len(ends) / 2) {
		u, v := int(ends[2*e]), int(ends[2*e+1])
		switch order {
		case lesserFirst:
			u, v = min(u, v), max(u, v)
		case greaterFirst:
			u, v = max(u, v), min(u, v)
		}
		line := appendPair(w.AvailableBuffer(), prefix, u+base, v+base)
		if weighted {
			line = in.AppendWeight(append(line, ' '), e)
		}
		format.Put(w, append(line, '\n'))
	}
}
