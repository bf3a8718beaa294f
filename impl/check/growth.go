package check

import (
	"errors"
	"fmt"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// A growth follows rows of paths, each of which ties one more vertex to those
// before it. The flow that they push is never reset, and only vertices that are
// done send or receive any. So none crosses, on balance, a cut that has all of
// those on one side, and a vertex on its other side cannot send more units than
// the cut has edges.
type growth struct {
	k     int32
	tails []int32 // by dart
	flow  []int8  // by edge: -1, 0 or 1, along its even dart
	level []int32 // by vertex: k if it is done, its degree for a hub, or else 0
}

func (w *growth) reset(k int32, tails []int32, vertices, edges int) error {
	if k < 1 {
		return fmt.Errorf("k is %d, but must be at least 1", k)
	}
	w.k, w.tails = k, tails
	w.flow, w.level = zeroed(w.flow, edges), zeroed(w.level, vertices)
	return nil
}

// connected checks that the rows tie every vertex to vertex 0 by k paths.
func (w *growth) connected(g *graph.Graph, k int32, rows cert.Paths) error {
	n := g.NumVertices()
	if n < 2 {
		return errors.New("a graph with fewer than two vertices is not k-edge-connected")
	}
	if rows.Len() != n-1 {
		return fmt.Errorf("there are %d rows of paths, but %d vertices need %d", rows.Len(), n, n-1)
	}
	if err := w.reset(k, g.Ends(), n, g.NumEdges()); err != nil {
		return err
	}
	w.level[0] = k
	for i, row := range rows.All() {
		v, paths, err := w.tie(row)
		if err != nil {
			return fmt.Errorf("row %d: %w", i, err)
		}
		if paths < k {
			return fmt.Errorf("row %d: vertex %d has %d paths, fewer than %d", i, v, paths, k)
		}
	}
	return nil
}

// tie pushes flow along the paths of one row, and makes their start v done. It
// returns their number, or k if there are more; none ends at a lower level.
func (w *growth) tie(row []graph.Dart) (v, paths int32, err error) {
	if len(row) == 0 {
		return 0, 0, errEmpty
	}
	at, lowest := int32(0), w.k
	for i, d := range row {
		if uint(d) >= uint(len(w.tails)) {
			return 0, 0, fmt.Errorf("there is no dart %d", d)
		}
		switch tail := w.tails[d]; {
		case i == 0:
			v, paths = tail, 1
		case tail == v:
			paths, lowest = paths+1, min(lowest, w.level[at])
		case tail != at:
			return 0, 0, errBroken(d, at)
		}
		if w.along(d) == 1 {
			return 0, 0, fmt.Errorf("dart %d carries a unit of flow already", d)
		}
		w.push(d)
		at = w.tails[d^1]
	}
	paths, lowest = min(paths, w.k), min(lowest, w.level[at])
	switch {
	case w.level[v] != 0:
		return 0, 0, fmt.Errorf("it starts at vertex %d, which is done or a hub", v)
	case lowest < paths:
		return 0, 0, fmt.Errorf("a path from vertex %d ends at level %d, below %d", v, lowest, paths)
	}
	w.level[v] = w.k
	return v, paths, nil
}

// along returns the flow in the direction of d.
func (w *growth) along(d graph.Dart) int8 { return w.flow[d>>1] * direction(d) }

func (w *growth) push(d graph.Dart) { w.flow[d>>1] += direction(d) }

func direction(d graph.Dart) int8 { return 1 - 2*int8(d&1) }
