package spqr

import (
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// CertifyVertex decides whether g is 3-vertex-connected. A yes is a
// [*cert.BarnetteGrunbaum]; a no is a [*cert.TooFewVertices], or a
// [*cert.Separator] with as few vertices as any.
func (s *Solver) CertifyVertex(g *graph.Graph) cert.Decision {
	if g.NumVertices() < 4 {
		s.steps = 0
		return &cert.TooFewVertices{}
	}
	defer s.finish()
	s.findChains(g)
	s.findBlocks()
	if c := s.smallSeparator(); c != nil {
		return c
	}

	// The graph is one block. Bonds apart, it must be one R node as well.
	c := s.decompose(g)
	s.steps += int64(len(c.Kinds))
	var skeleton []graph.Dart
	last, nodes := 0, 0
	for node, darts := range c.Skeletons() {
		if c.Kinds[node] != cert.Parallel {
			last, skeleton = node, darts
			nodes++
		}
	}
	switch {
	case nodes > 1:
		return s.separateNode(g, c, skeleton)
	case c.Kinds[last] == cert.Series:
		tail := func(i int) int32 { return c.Tail(g, skeleton[i]) }
		return &cert.Separator{Vertices: []int32{tail(0), tail(2)}, Side: []int32{tail(1)}}
	}
	return s.sequence(g, c, last)
}

// smallSeparator returns a separator of no vertex or one, or nil if there is
// none. Its side is the subtree under the last root but the first, or else
// under the last top of a block but the first.
func (s *Solver) smallSeparator() *cert.Separator {
	root, top := int32(0), int32(0)
	for v, at := range s.tops {
		if at.block == none {
			root = int32(v)
		}
		top = max(top, at.block)
	}
	s.steps += int64(len(s.tops))
	switch {
	case root > 0:
		return &cert.Separator{Side: slices.Clone(s.names[root:])}
	case top > 1:
		end := top + 1
		for int(end) < len(s.vertices) && s.vertices[end].up >= top {
			end++
			s.steps++
		}
		return &cert.Separator{Vertices: []int32{s.names[s.vertices[top].up]}, Side: slices.Clone(s.names[top:end])}
	}
	return nil
}

// separateNode returns the separator between the rest of a block and a node
// that has only bonds of real edges below it. The edge to its parent was made
// after those to its children, so it has the greatest number.
func (s *Solver) separateNode(g *graph.Graph, c *cert.SPQR, skeleton []graph.Dart) *cert.Separator {
	up := slices.Max(skeleton)
	separator := &cert.Separator{Vertices: []int32{c.Tail(g, up), c.Tail(g, up.Reverse())}}
	seen := make([]bool, g.NumVertices())
	seen[separator.Vertices[0]], seen[separator.Vertices[1]] = true, true
	for _, d := range skeleton {
		for _, v := range [...]int32{c.Tail(g, d), c.Tail(g, d.Reverse())} {
			if !seen[v] {
				seen[v] = true
				separator.Side = append(separator.Side, v)
			}
		}
	}
	s.steps += int64(len(skeleton))
	separator.Side = mem.Fit(separator.Side)
	return separator
}

// sequence returns the sequence of the R node rigid, all of whose neighbours
// are bonds of real edges. One edge of each bond takes the place of its virtual
// edge, and the others follow as paths by themselves.
func (s *Solver) sequence(g *graph.Graph, c *cert.SPQR, rigid int) *cert.BarnetteGrunbaum {
	if len(c.Kinds) == 1 {
		return &cert.BarnetteGrunbaum{Paths: c.Paths}
	}
	firstVirtual := graph.Dart(len(g.Ends()))
	standIn := make([]graph.Dart, len(c.Virtual))
	var skeleton, spare []graph.Dart
	for node, darts := range c.Skeletons() {
		if node == rigid {
			skeleton = darts
			continue
		}
		virtual, chosen := slices.Max(darts), slices.Min(darts)
		standIn[virtual-firstVirtual], standIn[virtual.Reverse()-firstVirtual] = chosen, chosen.Reverse()
		for _, d := range darts {
			s.steps++
			if d != virtual && d != chosen {
				spare = append(spare, d)
			}
		}
	}
	darts := slices.Concat(skeleton, spare)
	for i, d := range skeleton {
		if d >= firstVirtual {
			darts[i] = standIn[d-firstVirtual]
		}
	}

	// Each node before the R node is a bond, and so has one row.
	ends, end := make([]int32, 0, int(c.Rows[rigid])+len(spare)), int32(0)
	for row := range int(c.Rows[rigid]) {
		end += int32(len(c.Paths.At(rigid + row)))
		ends = append(ends, end)
	}
	for range spare {
		end++
		ends = append(ends, end)
	}
	s.steps += int64(len(c.Kinds) + len(skeleton) + len(ends))
	paths, _ := cert.NewPaths(darts, ends) // the lengths add up
	return &cert.BarnetteGrunbaum{Paths: paths}
}
