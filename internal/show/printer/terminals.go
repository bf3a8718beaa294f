package printer

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// terminals is what the answers about two places share: the places, and the disjoint
// routes between them.
type terminals struct {
	sources, sinks []int32
	routes         cert.Paths
}

// between prints "from A to B", with the sets in brackets if they are larger.
func (t *terminals) between(p *Printer) *Printer {
	for i, set := range [][]int32{t.sources, t.sinks} {
		p.text([]string{"from ", " to "}[i])
		if len(set) == 1 {
			p.vertex(set[0])
		} else {
			p.text("(").vertices(set).text(")")
		}
	}
	return p
}

// listSide prints the side that has the sources.
func (t *terminals) listSide(p *Printer, side []int32) {
	p.text("  ").count(len(side), "vertex is", "vertices are").text(" on the source side: ").vertices(side).text("\n")
}

// listRoutes prints a heading and the first few routes, the long ones without their middle.
func (t *terminals) listRoutes(p *Printer, heading string) {
	p.text(heading).text(": ").number(t.routes.Len())
	p.rows(t.routes.Len(), func(i int) {
		route := t.routes.At(i)
		p.vertex(p.in.Graph.Tail(route[0]))
		if hidden := len(route) - shown; hidden > 1 {
			p.steps(route[:shown/2]).text(p.link()).text("(").number(hidden).text(" more)")
			route = route[len(route)-shown/2:]
		}
		p.steps(route)
	})
}

func (p *Printer) steps(darts []graph.Dart) *Printer {
	for _, d := range darts {
		p.text(p.link()).vertex(p.in.Graph.Head(d))
	}
	return p
}

func (t *terminals) jsonPlaces(p *Printer) {
	p.key("sources").jsonVertices(t.sources)
	p.key("sinks").jsonVertices(t.sinks)
}

func (t *terminals) jsonRoutes(p *Printer) {
	p.key("routes").array(t.routes.Len(), func(i int) { p.jsonDarts(t.routes.At(i)) })
}

// routeColumn numbers the routes from 1, and tells which of them uses each edge.
func (t *terminals) routeColumn(g *graph.Graph) column {
	routeOf := blanks(g.NumEdges())
	for i, route := range t.routes.All() {
		for _, d := range route {
			routeOf[d.Edge()] = int32(i + 1)
		}
	}
	return numbers("route", routeOf)
}

// sourceSides tells for each vertex on which side of a cut or a separator it is. Every
// cell is empty if there is no such side.
func sourceSides(g *graph.Graph, side, separator []int32) column {
	if len(side) == 0 {
		return numbers("side", blanks(g.NumVertices()))
	}
	return sides(g, "source", "sink", side, separator)
}
