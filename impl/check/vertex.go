package check

import (
	"fmt"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// fewestVertices is the size of K4, the smallest 3-vertex-connected graph.
const fewestVertices = 4

func tooFewVertices(g *graph.Graph) error {
	if g.NumVertices() >= fewestVertices {
		return fmt.Errorf("the graph has %d vertices, which is not too few", g.NumVertices())
	}
	return nil
}

func separator(g *graph.Graph, c *cert.Separator) error {
	if len(c.Vertices) > 2 {
		return fmt.Errorf("the separator has %d vertices, more than two", len(c.Vertices))
	}
	_, err := separates(g, c.Vertices, c.Side)
	return err
}

// fans checks a [cert.Fans]. Remove any two vertices. Those left of 0, 1 and 2
// are still joined, since one of three paths survives; and for the same reason
// each other vertex still reaches a smaller one. So the rest is connected.
func fans(g *graph.Graph, c *cert.Fans) error {
	n := g.NumVertices()
	if n < fewestVertices {
		return fmt.Errorf("the graph has only %d vertices", n)
	}
	if c.Paths.Len() != 3*n {
		return fmt.Errorf("there are %d paths, not three for each of %d vertices", c.Paths.Len(), n)
	}
	group := make([]int32, n) // one more than the last group that met each vertex
	for i, path := range c.Paths.All() {
		start := int32(i / 3)
		at := start
		group[start] = start + 1
		for _, d := range path {
			if g.Tail(d) != at {
				return fmt.Errorf("path %d: dart %d does not leave vertex %d", i, d, at)
			}
			at = g.Head(d)
			if group[at] == start+1 {
				return fmt.Errorf("path %d: its group meets vertex %d twice", i, at)
			}
			group[at] = start + 1
		}
		switch {
		case start < 3 && at == (start+1)%3:
			group[at] = 0 // the common end
		case start < 3:
			return fmt.Errorf("path %d ends at vertex %d, not at %d", i, at, (start+1)%3)
		case at >= start:
			return fmt.Errorf("path %d ends at vertex %d, which is not smaller than %d", i, at, start)
		}
	}
	return nil
}

// barnetteGrunbaum checks that the paths are the whole graph but its loops, and
// that they build a 3-vertex-connected graph.
func (s *skeleton) barnetteGrunbaum(g *graph.Graph, c *cert.BarnetteGrunbaum) error {
	s.reset(g, nil)
	if err := s.load(c.Paths.Darts()); err != nil {
		return err
	}
	if len(s.vertices) != g.NumVertices() {
		return fmt.Errorf("the paths reach %d of the %d vertices", len(s.vertices), g.NumVertices())
	}
	if err := s.allUsed(); err != nil {
		return err
	}
	return s.sequence(c.Paths, 0, c.Paths.Len())
}
