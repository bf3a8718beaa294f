package graphio

import (
	"iter"
	"math/big"
	"slices"

	"github.com/tricert/tricert/impl/graphio/internal/format"
)

// Fields tells what was done with the columns of a table, or the attributes of edges. A
// column without a heading is called by its number, from 1.
type Fields struct {
	// Ends has the two columns that hold the ends, if the file is a table.
	Ends []string
	// Used has the fields that Where, Count or Weight use, and Ignored has the others.
	Used, Ignored []string
	// Weights has the fields that may hold weights, the likeliest first, if
	// Options.Weight is not set. Each is a valid value for that option.
	Weights []string
	// Directions is set if the file says that edges are directed, and that was ignored.
	Directions bool
}

// Fields returns what was done with the values that the file gives its edges.
func (in *Input) Fields() Fields {
	f := Fields(in.inner().Fields)
	f.Ends, f.Used, f.Ignored, f.Weights = slices.Clone(f.Ends), slices.Clone(f.Used), slices.Clone(f.Ignored), slices.Clone(f.Weights)
	return f
}

// A Scale relates the whole numbers that a graph has as weights to the decimals in its file.
type Scale struct {
	// Decimals is the power of ten by which the file's weights were multiplied: the least
	// that makes all of them whole, or else the greatest with which all fit.
	Decimals int
	// Rounded is how many weights were then not whole. Each is off by less than 1.
	Rounded int
}

// Scale returns the scale of the graph's weights.
func (in *Input) Scale() Scale { return Scale(in.inner().Scale) }

// Format returns a weight of the graph, or a sum of weights, as an exact decimal in the
// units of the file.
func (s Scale) Format(x *big.Int) string {
	if x == nil {
		return "0"
	}
	return string(format.Scale(s).PlacePoint(x.Append(nil, 10), max(0, -x.Sign())))
}

// ErrorBound returns how far rounding can at most have moved the weight of any set of
// edges, and so that of a minimum cut, in the units of the file.
func (s Scale) ErrorBound() string { return s.Format(big.NewInt(int64(s.Rounded))) }

// An Entry is one mention of an edge in a file, such as a row of a table.
type Entry struct {
	// Line is where it stands, or 0 if the format does not tell.
	Line int
	// From and To are its ends, in the order of the file.
	From, To int32
	// Edges has the edges that it became or was merged into, in increasing order.
	Edges []int32
	// Fate is "kept", or says why the entry has no edge of its own: "merged: opposite",
	// "merged: repeat" (by the rules of the format), "merged: parallel" and "dropped: loop"
	// (by Simple), "dropped: where", or "dropped: count" (a count of zero).
	Fate string
}

// Entries yields the entries of the file in its order, if Options.Record was set.
func (in *Input) Entries() iter.Seq[Entry] {
	return func(yield func(Entry) bool) {
		in.inner().Record.All(func(e format.Entry) bool { return yield(Entry(e)) })
	}
}

// NoteOnCut returns a note for the user if the edges e and f, which are a cut, may be
// one link that the file lists in both directions, and else "". It also returns "" if
// Notes has seen to that, as it does for all but long lists.
func (in *Input) NoteOnCut(e, f int32) string {
	d := in.inner()
	if !d.PairsUnsearched || min(e, f) < 0 || int(max(e, f)) >= d.Graph.NumEdges() {
		return ""
	}
	u, v := d.Graph.Edge(e)
	if x, y := d.Graph.Edge(f); x != v || y != u {
		return ""
	}
	return d.NoteOnPair(u, v)
}
