package printer

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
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
