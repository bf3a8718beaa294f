package check

import (
	"errors"
	"fmt"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// spqr checks a [cert.SPQR] by gluing its nodes together in order.
//
// Each skeleton is a single edge or 2-vertex-connected. A root meets what came
// before in at most one vertex, so it starts a new block. Any other node takes
// the place of one virtual edge and brings only new vertices besides its ends,
// so it leaves the blocks as they were, and it hangs on one earlier node, so
// the nodes form trees. At the end no virtual edge is left and the real edges
// are those of the graph. By Tutte's theorem, a block has only one such tree
// of cycles, bonds and simple 3-vertex-connected graphs in which no two cycles
// and no two bonds are neighbours.
func (s *skeleton) spqr(g *graph.Graph, c *cert.SPQR) error {
	if err := spqrSizes(g, c); err != nil {
		return err
	}
	s.reset(g, c.Virtual)
	owner := make([]int32, len(c.Virtual)/2) // by virtual edge: one more than the earlier node that holds it
	root, row := 0, 0
	for node, darts := range c.Skeletons() {
		err := s.load(darts)
		if err == nil {
			err = s.shape(c, node, row)
		}
		if err == nil {
			err = s.glue(c.Kinds, owner, node, root)
		}
		if err != nil {
			return fmt.Errorf("node %d (%v): %w", node, c.Kinds[node], err)
		}
		if len(s.sharedEdges) == 0 {
			root = node
		}
		for _, d := range darts {
			if i := int(d.Edge()) - g.NumEdges(); i >= 0 {
				owner[i] = int32(node) + 1
			}
		}
		row += int(c.Rows[node])
	}
	return s.allUsed()
}

// spqrSizes checks that the sections fit each other and the graph.
func spqrSizes(g *graph.Graph, c *cert.SPQR) error {
	if len(c.Kinds) != len(c.Rows) {
		return fmt.Errorf("there are %d kinds and %d numbers of rows", len(c.Kinds), len(c.Rows))
	}
	total := int64(0)
	for node, rows := range c.Rows {
		if rows < 1 || rows > 1 && c.Kinds[node] != cert.Rigid {
			return fmt.Errorf("node %d (%v) has %d rows", node, c.Kinds[node], rows)
		}
		total += int64(rows)
	}
	if total != int64(c.Paths.Len()) {
		return fmt.Errorf("the nodes have %d rows, but there are %d", total, c.Paths.Len())
	}
	if len(c.Virtual)%2 != 0 {
		return errors.New("the last virtual edge has only one end")
	}
	for i, v := range c.Virtual {
		if v < 0 || int(v) >= g.NumVertices() {
			return fmt.Errorf("virtual edge %d: there is no vertex %d", g.NumEdges()+i/2, v)
		}
	}
	return nil
}

// glue checks what the current list, that of node, shares with earlier nodes.
func (s *skeleton) glue(kinds []cert.NodeKind, owner []int32, node, root int) error {
	if len(s.sharedEdges) == 0 {
		if s.sharedVertices > 1 {
			return fmt.Errorf("it starts a block, yet shares %d vertices with earlier nodes", s.sharedVertices)
		}
		return nil
	}
	if len(s.sharedEdges) > 1 || s.sharedVertices != 2 {
		return fmt.Errorf("it shares %d virtual edges and %d vertices with earlier nodes, not one and its two ends",
			len(s.sharedEdges), s.sharedVertices)
	}
	// A node that holds an edge twice finds no owner, and so the parent -1.
	parent := int(owner[int(s.sharedEdges[0].Edge())-len(s.real)/2]) - 1
	switch {
	case parent < root:
		return fmt.Errorf("virtual edge %d does not lead to an earlier node of the current block", s.sharedEdges[0].Edge())
	case kinds[node] == cert.Trivial || kinds[parent] == cert.Trivial:
		return fmt.Errorf("it is a neighbour of node %d, but a Q node is a whole block", parent)
	case kinds[node] == kinds[parent] && kinds[node] != cert.Rigid:
		return fmt.Errorf("its neighbour, node %d, is of the same kind", parent)
	}
	return nil
}

// shape checks that the current list, that of node, is what its kind says.
func (s *skeleton) shape(c *cert.SPQR, node, row int) error {
	kind, edges := c.Kinds[node], len(s.ends)/2
	if edges == 0 || (edges < 3) != (kind == cert.Trivial) {
		return fmt.Errorf("it has %d edges", edges)
	}
	switch kind {
	case cert.Series:
		for i := range edges {
			if int(s.ends[2*i]) != i || int(s.ends[2*i+1]) != (i+1)%edges {
				return errors.New("its darts are not a cycle")
			}
		}
		return nil
	case cert.Parallel, cert.Trivial:
		for i, v := range s.ends {
			if int(v) != i%2 {
				return errors.New("its darts do not all have the same tail and head")
			}
		}
		return nil
	case cert.Rigid:
		if err := s.simple(); err != nil {
			return err
		}
		return s.sequence(c.Paths, row, int(c.Rows[node]))
	}
	return errors.New("there is no such kind")
}

// simple checks that the current list has no parallel edges. It files the
// smaller end of each edge under the greater, and marks one file at a time.
func (s *skeleton) simple() error {
	n := len(s.vertices)
	s.next, s.marks, s.files = zeroed(s.next, n+1), zeroed(s.marks, n), zeroed(s.files, len(s.ends)/2)
	for d := 0; d+1 < len(s.ends); d += 2 {
		s.next[max(s.ends[d], s.ends[d+1])+1]++
	}
	for v := range n {
		s.next[v+1] += s.next[v]
	}
	for d := 0; d+1 < len(s.ends); d += 2 {
		v := max(s.ends[d], s.ends[d+1])
		s.files[s.next[v]] = min(s.ends[d], s.ends[d+1])
		s.next[v]++
	}
	for v := 1; v < n; v++ {
		for _, u := range s.files[s.next[v-1]:s.next[v]] {
			if int(s.marks[u]) == v {
				return fmt.Errorf("it has parallel edges between vertices %d and %d", s.vertices[u], s.vertices[v])
			}
			s.marks[u] = int32(v)
		}
	}
	return nil
}
