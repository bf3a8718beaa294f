package printer

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/show/draw"
)

// A cut is the edges that leave the smaller of two sides. Both lists are empty for a
// graph with fewer than two vertices, which has no cut.
type cut struct {
	noCounts
	edges, side []int32
}

func newCut(g *graph.Graph, edges, side []int32) cut {
	return cut{edges: edges, side: smallerSide(g, side, nil)}
}

// smallerSide returns side or, if those are fewer, the vertices that are neither in
// it nor in between. A certificate may name either, and only the smaller is "cut off".
func smallerSide(g *graph.Graph, side, between []int32) []int32 {
	others := g.NumVertices() - len(side) - len(between)
	if len(side) <= others {
		return side
	}
	listed := marked(g.NumVertices(), side, between)
	other := make([]int32, 0, others)
	for v, isListed := range listed {
		if !isListed {
			other = append(other, int32(v))
		}
	}
	return other
}

// marked tells for each number below n whether it is in one of the lists.
func marked(n int, lists ...[]int32) []bool {
	marks := make([]bool, n)
	for _, list := range lists {
		for _, x := range list {
			marks[x] = true
		}
	}
	return marks
}

func (c *cut) showPairs(p *Printer) {
	if len(c.edges) == 2 {
		p.seePair(c.edges[0], c.edges[1])
	}
}

// list ends a heading, and prints the cut under it.
func (c *cut) list(p *Printer) {
	p.rows(len(c.edges), func(i int) { p.text("edge ").edge(c.edges[i]) })
	p.cutOff(c.side)
}

func (p *Printer) cutOff(side []int32) {
	p.text("  ").count(len(side), "vertex is", "vertices are").text(" cut off: ").vertices(side).text("\n")
}

func (c *cut) members(p *Printer) {
	p.key("cut").jsonEdges(c.edges)
	p.key("side").jsonVertices(c.side)
}

func (c *cut) columns(p *Printer) (ofEdges, ofVertices []column) {
	g := p.in.Graph
	return []column{truths("in_cut", marked(g.NumEdges(), c.edges))}, []column{sides(g, "cut off", "rest", c.side, nil)}
}

// A smallCut shows that a graph is not k-edge-connected.
type smallCut struct {
	cut
	property property
}

func cutAnswer(g *graph.Graph, c *cert.Cut) answer {
	return &smallCut{newCut(g, c.Edges, c.Side), threeEdges}
}

func kCutAnswer(g *graph.Graph, c *cert.KCut) answer {
	if len(c.Side) == 0 {
		return tooSmall(kEdges(c.K), "two")
	}
	return &smallCut{newCut(g, c.Edges, c.Side), kEdges(c.K)}
}

func (a *smallCut) summary(p *Printer) {
	p.decided(a.property, false)
	switch len(a.edges) {
	case 0:
		p.text("it is not connected")
	case 1:
		p.text("it has a bridge")
	case 2:
		p.text("two edges are a cut")
	default:
		p.number(len(a.edges)).text(" edges are a cut")
	}
	a.list(p)
}

func (a *smallCut) json(p *Printer) {
	p.jsonDecided(a.property, false)
	a.members(p)
}

func (a *smallCut) paint(picture *draw.Picture) {
	picture.Cut("Not "+a.property.String(), a.edges, a.side)
}

// A minCut gives the edge connectivity.
type minCut struct{ cut }

func minCutAnswer(g *graph.Graph, c *cert.MinCut) answer {
	return &minCut{newCut(g, c.Edges, c.Side)}
}

func (a *minCut) summary(p *Printer) {
	p.text("edge connectivity: ")
	switch {
	case len(a.side) == 0:
		p.text("none, it has fewer than two vertices\n")
		return
	case len(a.edges) == 0:
		p.text("0, it is not connected")
	default:
		p.number(len(a.edges)).text(", and a minimum cut is")
	}
	a.list(p)
}

func (a *minCut) json(p *Printer) {
	p.jsonValue(len(a.edges), len(a.side) > 0)
	a.members(p)
}

func (a *minCut) paint(picture *draw.Picture) {
	claim := "No edge connectivity"
	if len(a.side) > 0 {
		claim = "Edge connectivity " + english.Number(len(a.edges))
	}
	picture.Cut(claim, a.edges, a.side)
}
