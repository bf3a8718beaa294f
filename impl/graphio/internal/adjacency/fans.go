// Package adjacency holds the formats that have a row for each vertex: matrix.go the
// adjacency matrix, whose shape shape.go finds, list.go the adjacency list, and sif.go SIF.
//
// None of them states its delimiter or whether it has a header. What a reader finds goes back
// into the options, so that the file can be read again without looking for it.
package adjacency

import (
	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/names"
)

// A fanList gathers fans, each a vertex and its neighbours. It looks the vertex up once and not
// for each neighbour, since a line may have both a long name and many neighbours.
type fanList struct {
	names.EndList
	sizes []int32 // the number of neighbours in each fan
	edges int
}

// addFan adds the edges from a vertex to its neighbours, or the vertex alone. name turns a field
// into a name.
func (l *fanList) addFan(vertex []byte, neighbours [][]byte, name func([]byte) []byte) {
	if len(neighbours) == 0 {
		l.AddVertex(vertex)
		return
	}
	l.AddEnd(vertex)
	for _, field := range neighbours {
		l.AddEnd(name(field))
	}
	l.sizes = append(l.sizes, int32(len(neighbours)))
	l.edges += len(neighbours)
}

// finish returns the number of vertices, the ends of the edges, and the names.
func (l *fanList) finish(s *format.Source) (n int, ends []int32, d format.Description) {
	n, d.Names = l.Number()
	names.NoteOdd(s.Source, &d.Names.Texts)
	ends = make([]int32, 0, 2*l.edges)
	rest := l.Ends
	for _, size := range l.sizes {
		for _, v := range rest[1 : 1+size] {
			ends = append(ends, rest[0], v)
		}
		rest = rest[1+size:]
	}
	return n, ends, d
}

// endEntries hands over so many entries of the current line, which have no values.
func endEntries(s *format.Source, count int) {
	if s.Tracks() {
		for range count {
			s.EndEntry(s.Line)
		}
	}
}
