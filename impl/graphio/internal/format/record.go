package format

import "slices"

// An Entry is that of package graphio, which explains it.
type Entry struct {
	Line     int
	From, To int32
	Edges    []int32
	Fate     string
}

// A fate is what has become of an entry, or of one of its copies.
type fate uint8

const (
	kept fate = iota
	mergedOpposite
	mergedRepeat
	mergedParallel
	droppedByWhere
	droppedByCount
	droppedLoop
)

var fateNames = [...]string{
	kept:           "kept",
	mergedOpposite: "merged: opposite",
	mergedRepeat:   "merged: repeat",
	mergedParallel: "merged: parallel",
	droppedByWhere: "dropped: where",
	droppedByCount: "dropped: count",
	droppedLoop:    "dropped: loop",
}

// A Record tells what became of each entry of a file. A nil Record records nothing.
type Record struct {
	// By entry, as in a selection and its rules.
	ends, repeated, copies []int32
	lines                  []int
	starts                 starts

	// By copy of an entry.
	edges []int32 // the edge that it is now, or is part of, or gone
	fates []fate
}

func newRecord(ends []int32, lines []int, repeated, copies []int32) *Record {
	count := len(ends) / 2
	return &Record{ends: slices.Clone(ends), repeated: repeated, copies: padded(slices.Clone(copies), count, 1), lines: padded(lines, count, 0)}
}

// begin records that each copy is an edge of its own.
func (r *Record) begin(starts starts, edges int) {
	if r == nil {
		return
	}
	r.starts, r.edges, r.fates = starts, make([]int32, edges), make([]fate, edges)
	for e := range r.edges {
		r.edges[e] = int32(e)
	}
}

// mark records the fate of the copies that a merge takes away.
func (r *Record) mark(into []int32, why fate) {
	for i := 0; r != nil && i < len(r.edges); i++ {
		switch e := r.edges[i]; {
		case e == gone:
		case into[e] == gone:
			r.fates[i] = droppedLoop
		case into[e] != e && r.fates[i] == kept:
			r.fates[i] = why
		}
	}
}

// renumber gives the edges their numbers after a merge.
func (r *Record) renumber(numbers []int32) {
	for i := 0; r != nil && i < len(r.edges); i++ {
		if r.edges[i] != gone {
			r.edges[i] = numbers[r.edges[i]]
		}
	}
}

// All yields the entries in the order of the file.
func (r *Record) All(yield func(Entry) bool) {
	for i := 0; r != nil && i < len(r.lines); i++ {
		edges, fate := r.outcome(i)
		if !yield(Entry{Line: r.lines[i], From: r.ends[2*i], To: r.ends[2*i+1], Edges: edges, Fate: fateNames[fate]}) {
			return
		}
	}
}

// outcome returns the edges of an entry. It counts as kept if any of its copies is.
func (r *Record) outcome(entry int) ([]int32, fate) {
	first := entry
	if r.repeated != nil {
		first = int(r.repeated[entry])
	}
	from, to := r.starts.of(first), r.starts.of(first+1)
	switch {
	case r.copies[entry] == excluded:
		return nil, droppedByWhere
	case from == to:
		return nil, droppedByCount
	case r.edges[from] == gone:
		return nil, droppedLoop
	}
	edges := slices.Clone(r.edges[from:to])
	slices.Sort(edges)
	if first != entry {
		return slices.Compact(edges), mergedRepeat
	}
	return slices.Compact(edges), slices.Min(r.fates[from:to])
}
