package anyk

import (
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// A rowList builds a cert.Paths. The darts after the last closed row are the open row.
// A forest uses one for its cuts, with a row of darts for each cut.
type rowList struct {
	darts []graph.Dart
	ends  []int32 // by closed row: where its darts end
	start int     // of the open row
}

// newRows returns a list with room for all paths, if they have the given length.
// There are at most k paths for each vertex, and one for each end of an edge.
func (w *network) newRows(k int32, length int) rowList {
	paths := int(min(2*w.numberedEdges, int64(k)*int64(w.n)))
	return rowList{
		darts: mem.TakeEmpty[graph.Dart](w.pool, length*paths),
		ends:  mem.TakeEmpty[int32](w.pool, int(w.n)),
	}
}

func (r *rowList) add(d graph.Dart) { r.darts = append(r.darts, d) }

func (r *rowList) openRow() []graph.Dart { return r.darts[r.start:] }

func (r *rowList) discardRow() { r.darts = r.darts[:r.start] }

func (r *rowList) closeRow() {
	r.start = len(r.darts)
	r.ends = append(r.ends, int32(r.start))
}

// hasRoom reports whether a certificate can hold the rows so far, and can number all darts
// of the split graph. If not, it sets w.tooLarge, and the caller must stop.
//
// [network.ears] needs no such check. For each vertex it writes at most three darts and
// adds at most one edge, which the limits of package graph allow for.
func (w *network) hasRoom() bool {
	// A split adds an edge for each path of its row, and a path has at least one dart.
	darts := int64(len(w.rows.darts))
	namedDarts := 2 * (w.numberedEdges + int64(len(w.rows.openRow())))
	w.tooLarge = max(darts, namedDarts) > int64(w.maxDarts)
	return !w.tooLarge
}
