package vertexcut

import (
	"errors"
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// TerminalSeparator returns the fewest vertices that part the sources of g from its
// sinks, and as many routes between them; see [graph.Graph.WithTerminals]. Of all such
// separators it is the one nearest to the sources. It takes O(m√n). The error says that
// g has no terminals.
func (s *Solver) TerminalSeparator(g *graph.Graph) (*cert.TerminalSeparator, error) {
	s.start()
	defer s.pool.Drain()
	sources, sinks := g.Terminals()
	if sources == nil {
		return nil, errors.New("vertexcut: the graph has no sources and sinks")
	}
	c := &cert.TerminalSeparator{Sources: slices.Clone(sources), Sinks: slices.Clone(sinks)}
	source, sink := sources[0], sinks[0]
	tails := s.mergeTerminals(g)
	for d, v := range tails {
		if v == source && tails[d^1] == sink {
			c.Routes.Append(graph.Dart(d))
			return c, nil
		}
	}

	// The routes are one largest fan, from the source into the neighbours of the sink.
	m := s.newAdjacency(g.NumVertices(), tails, source).newMatching()
	m.reset(0)
	routes := routeTable{tails: tails, source: source, next: mem.Take[graph.Dart](&s.pool, g.NumVertices())}
	most := int32(0) // routes
	if t := m.number[sink] - 1; t != none {
		for i, v := range m.around(t) {
			m.setDone(v)
			routes.next[m.input[v]] = m.darts[int(m.first[t])+i].Reverse()
		}
		m.state[t] = deleted
		most = min(m.degree(0), m.degree(t))
	}
	m.reach(0, none, none)
	m.takeFree(0, most)
	for grown := true; grown; {
		grown = m.phase(0, m.n) > 0 // the last phase fails, and so finds the side
		routes.follow(m.rowDarts())
		m.rows = m.rows[:0]
		s.report(len(routes.starts), int(most))
	}

	c.Routes = routes.paths(sink)
	c.Side, c.Vertices, _ = m.split(m.side(0))
	c.Side = append(c.Side, sources[1:]...)
	slices.Sort(c.Side)
	return c, nil
}

// mergeTerminals returns the tails of the darts of g, with the first source in place of
// all sources, and the first sink in place of all sinks.
func (s *Solver) mergeTerminals(g *graph.Graph) []int32 {
	merged := mem.Take[int32](&s.pool, g.NumVertices())
	for v := range merged {
		merged[v] = int32(v)
	}
	sources, sinks := g.Terminals()
	for _, terminals := range [][]int32{sources, sinks} {
		for _, v := range terminals {
			merged[v] = terminals[0]
		}
	}
	tails := mem.Take[int32](&s.pool, len(g.Ends()))
	for d, v := range g.Ends() {
		tails[d] = merged[v]
	}
	s.steps += int64(len(merged) + len(tails))
	return tails
}

// A routeTable holds the fan from the source as darts of the graph.
type routeTable struct {
	tails  []int32 // by dart
	source int32
	starts []graph.Dart // the first dart of each route; the source never gives one up
	next   []graph.Dart // by vertex on a route: the dart that leaves it
}

// follow enters the pairs that the matching has made. A loop only takes its vertex off
// the routes, and so needs no entry.
func (r *routeTable) follow(darts []graph.Dart) {
	for _, d := range darts {
		switch {
		case int(d) >= len(r.tails):
		case r.tails[d] == r.source:
			r.starts = append(r.starts, d)
		default:
			r.next[r.tails[d]] = d
		}
	}
}

func (r *routeTable) paths(sink int32) (routes cert.Paths) {
	var route []graph.Dart
	for _, d := range r.starts {
		route = append(route[:0], d)
		for r.tails[d^1] != sink {
			d = r.next[r.tails[d^1]]
			route = append(route, d)
		}
		routes.Append(route...)
	}
	return routes
}
