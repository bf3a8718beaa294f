package check

import (
	"errors"
	"fmt"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// A region is where a vertex lies with respect to a separator.
type region uint8

const (
	onOtherSide region = iota
	onSide
	inSeparator
)

// separates checks that no edge joins the side to the rest of the graph without
// the separating vertices, and that neither part is empty. It returns the region of
// each vertex.
func separates(g *graph.Graph, vertices, side []int32) ([]region, error) {
	switch {
	case len(side) == 0:
		return nil, errors.New("the side is empty")
	case len(side)+len(vertices) >= g.NumVertices():
		return nil, errors.New("no vertex is left for the other side")
	}
	regions := make([]region, g.NumVertices())
	for p, list := range [...][]int32{onSide: side, inSeparator: vertices} {
		for _, v := range list {
			if v < 0 || int(v) >= len(regions) {
				return nil, fmt.Errorf("there is no vertex %d", v)
			}
			if regions[v] != onOtherSide {
				return nil, fmt.Errorf("vertex %d is named twice", v)
			}
			regions[v] = region(p)
		}
	}
	for d, ends := 0, g.Ends(); d < len(ends); d += 2 {
		if regions[ends[d]]+regions[ends[d+1]] == onSide+onOtherSide {
			return nil, fmt.Errorf("edge %d leaves the side and avoids the separator", d/2)
		}
	}
	return regions, nil
}

func kSeparator(g *graph.Graph, c *cert.KSeparator) error {
	if len(c.Vertices) >= int(c.K) {
		return fmt.Errorf("the separator has %d vertices, not fewer than k = %d", len(c.Vertices), c.K)
	}
	if len(c.Vertices)+len(c.Side) > 0 {
		_, err := separates(g, c.Vertices, c.Side)
		return err
	}
	if g.NumVertices() > int(c.K) {
		return fmt.Errorf("there is no separator, and the graph has %d vertices, more than k = %d", g.NumVertices(), c.K)
	}
	return nil
}

func kVertexConnected(g *graph.Graph, c *cert.KVertexConnected) error {
	if c.Fans.Stars.Len() != int(c.K) {
		return fmt.Errorf("there are %d stars, but k is %d", c.Fans.Stars.Len(), c.K)
	}
	return fanProof(g, &c.Fans)
}

// minSeparator checks that the vertices of c are a separator, and that none has
// fewer. If there is none, the fans have to prove n-1, which only a complete graph
// allows.
func minSeparator(g *graph.Graph, c *cert.MinSeparator) error {
	k := max(g.NumVertices()-1, 0)
	if len(c.Vertices)+len(c.Side) > 0 {
		if _, err := separates(g, c.Vertices, c.Side); err != nil {
			return err
		}
		k = len(c.Vertices)
	}
	p := &c.Fans
	if p.Stars.Len() != k {
		return fmt.Errorf("there are %d stars, but a connectivity of %d is claimed", p.Stars.Len(), k)
	}
	if k > 0 {
		return fanProof(g, p)
	}
	if len(p.Targets)+p.Main.Len()+p.Rounds.Len() > 0 {
		return errors.New("there are targets or fans, but no star")
	}
	return nil
}

// terminalSeparator checks that the vertices of c part its sources from its sinks.
// Any vertices that do so include an inner vertex of each route, so none are fewer.
func terminalSeparator(g *graph.Graph, c *cert.TerminalSeparator) error {
	roles, err := rolesOf(g, c.Sources, c.Sinks)
	if err != nil {
		return err
	}
	passed := make([]bool, len(roles))
	for i, path := range c.Routes.All() {
		if err := disjointRoute(g, path, roles, passed); err != nil {
			return fmt.Errorf("route %d: %w", i, err)
		}
	}
	if c.Adjacent() {
		if len(c.Vertices) > 0 || c.Routes.Len() != 1 || len(c.Routes.At(0)) != 1 {
			return errors.New("without a side there must be no vertices, and one route of one dart")
		}
		return nil
	}
	if c.Routes.Len() != len(c.Vertices) {
		return fmt.Errorf("there are %d routes, but the separator has %d vertices", c.Routes.Len(), len(c.Vertices))
	}
	regions, err := separates(g, c.Vertices, c.Side)
	if err != nil {
		return err
	}
	for _, v := range c.Sources {
		if regions[v] != onSide {
			return fmt.Errorf("source %d is not on the side", v)
		}
	}
	for _, v := range c.Sinks {
		if regions[v] != onOtherSide {
			return fmt.Errorf("sink %d is on the side or in the separator", v)
		}
	}
	return nil
}

// disjointRoute checks that path leads from a source to a sink through vertices
// that are neither terminals nor passed, and marks those as passed.
func disjointRoute(g *graph.Graph, path []graph.Dart, roles []role, passed []bool) error {
	if len(path) == 0 {
		return errEmpty
	}
	at := g.Tail(path[0])
	if at < 0 || roles[at] != roleSource {
		return fmt.Errorf("dart %d does not leave a source", path[0])
	}
	for i, d := range path {
		if g.Tail(d) != at {
			return errBroken(d, at)
		}
		if i > 0 {
			if roles[at] != roleInner || passed[at] {
				return fmt.Errorf("it passes vertex %d, which is a terminal or was passed before", at)
			}
			passed[at] = true
		}
		at = g.Head(d)
	}
	if roles[at] != roleSink {
		return fmt.Errorf("it ends at vertex %d, which is no sink", at)
	}
	return nil
}
