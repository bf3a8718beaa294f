package printer

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/show/draw"
)

// A separator is some vertices without which no edge leaves a side, the smaller of two.
type separator struct {
	noCounts
	vertices, side []int32
}

func newSeparator(g *graph.Graph, vertices, side []int32) separator {
	return separator{vertices: vertices, side: smallerSide(g, side, vertices)}
}

// list ends a heading, and prints the separator under it.
func (s *separator) list(p *Printer) {
	p.rows(len(s.vertices), func(i int) { p.text("vertex ").vertex(s.vertices[i]) })
	p.cutOff(s.side)
}

func (s *separator) members(p *Printer) {
	p.key("separator").jsonVertices(s.vertices)
	p.key("side").jsonVertices(s.side)
}

func (s *separator) columns(p *Printer) (ofEdges, ofVertices []column) {
	return nil, []column{sides(p.in.Graph, "cut off", "rest", s.side, s.vertices)}
}

// A smallSeparator shows that a graph is not k-vertex-connected.
type smallSeparator struct {
	separator
	property property
}

func separatorAnswer(g *graph.Graph, c *cert.Separator) answer {
	return &smallSeparator{newSeparator(g, c.Vertices, c.Side), threeVertices}
}

// summary speaks of no cut vertex: the certificate does not say that the graph is
// connected with its vertices, or that all of them are needed.
func (a *smallSeparator) summary(p *Printer) {
	p.decided(a.property, false).text("it is not connected")
	switch len(a.vertices) {
	case 0:
	case 1:
		p.text(" without one vertex")
	case 2:
		p.text(" without two vertices")
	default:
		p.text(" without ").number(len(a.vertices)).text(" vertices")
	}
	a.list(p)
}

func (a *smallSeparator) json(p *Printer) {
	p.jsonDecided(a.property, false)
	a.members(p)
}

func (a *smallSeparator) paint(picture *draw.Picture) {
	picture.Separator("Not "+a.property.String(), a.vertices, a.side)
}

func kSeparatorAnswer(g *graph.Graph, c *cert.KSeparator) answer {
	if len(c.Side) == 0 {
		return &verdict{property: kVertices(c.K), reason: "it has no more than " + english.Count(int(c.K), "vertex")}
	}
	return &smallSeparator{newSeparator(g, c.Vertices, c.Side), kVertices(c.K)}
}

// A minSeparator gives the vertex connectivity. A complete graph has one and no
// separator, and a graph with fewer than two vertices has neither.
type minSeparator struct {
	separator
	value    int
	hasValue bool
}

func minSeparatorAnswer(g *graph.Graph, c *cert.MinSeparator) answer {
	value, hasValue := c.Value()
	return &minSeparator{newSeparator(g, c.Vertices, c.Side), value, hasValue}
}

const isComplete = "any two vertices are neighbours, so there is no separator"

func (a *minSeparator) summary(p *Printer) {
	p.text("vertex connectivity: ")
	switch {
	case !a.hasValue:
		p.text("none, it has fewer than two vertices\n")
	case len(a.side) == 0:
		p.number(a.value).text("; " + isComplete + "\n")
	case a.value == 0:
		a.list(p.text("0, it is not connected"))
	default:
		a.list(p.number(a.value).text(", and a minimum separator is"))
	}
}

func (a *minSeparator) json(p *Printer) {
	p.jsonValue(a.value, a.hasValue)
	a.members(p)
}

func (a *minSeparator) paint(picture *draw.Picture) {
	claim := "Vertex connectivity " + english.Number(a.value)
	switch {
	case !a.hasValue:
		picture.Cut("No vertex connectivity", nil, nil)
	case len(a.side) == 0:
		picture.Note(claim + ": " + isComplete + ".")
		picture.Whole("complete graph")
	default:
		picture.Separator(claim, a.vertices, a.side)
	}
}

// A terminalSeparator is the fewest vertices that part two places. If a source is a
// neighbour of a sink there is none, and the one route is the edge between them.
type terminalSeparator struct {
	separator
	terminals
	adjacent bool
}

func terminalSeparatorAnswer(_ *graph.Graph, c *cert.TerminalSeparator) answer {
	return &terminalSeparator{separator{vertices: c.Vertices, side: c.Side}, terminals{c.Sources, c.Sinks, c.Routes}, c.Adjacent()}
}

func (a *terminalSeparator) summary(p *Printer) {
	a.between(p.text("minimum separator ")).text(": ")
	if a.adjacent {
		d := a.routes.At(0)[0]
		p.text("none, since ").vertex(p.in.Graph.Tail(d)).text(" and ").vertex(p.in.Graph.Head(d))
		p.text(" are neighbours, so that no set of other vertices parts them\n")
		return
	}
	p.count(len(a.vertices), "vertex", "vertices")
	p.rows(len(a.vertices), func(i int) { p.text("vertex ").vertex(a.vertices[i]) })
	a.listSide(p, a.side)
	a.listRoutes(p, "routes that share no vertex between their ends")
}

func (a *terminalSeparator) json(p *Printer) {
	a.jsonPlaces(p)
	p.jsonValue(len(a.vertices), !a.adjacent)
	if a.adjacent {
		p.key("neighbours").text("true")
	}
	a.members(p)
	a.jsonRoutes(p)
}

func (a *terminalSeparator) paint(picture *draw.Picture) {
	if a.adjacent {
		picture.Note("A source is a neighbour of a sink, so no set of other vertices parts them.")
	} else {
		picture.Note("A minimum separator of source and sink has " + english.Count(len(a.vertices), "vertex") + ".")
	}
	picture.Split(draw.Split{Side: a.side, Separator: a.vertices, Sources: a.sources, Sinks: a.sinks, Flow: a.routes.Darts()})
}

func (a *terminalSeparator) columns(p *Printer) (ofEdges, ofVertices []column) {
	return []column{a.routeColumn(p.in.Graph)}, []column{sourceSides(p.in.Graph, a.side, a.vertices)}
}
