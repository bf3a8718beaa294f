package printer

import (
	"fmt"
	"math/big"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/base/top"
	"github.com/tricert/tricert/internal/show/draw"
)

// A valuedCut is a cut of a graph that may have weights or directions. Its arcs are
// those that leave the side. If the side is empty, there is no cut of finite weight.
type valuedCut struct {
	cut
	value cert.Amount
}

// weightText returns the weight of an edge as the file has it, but for any rounding.
func weightText(scale graphio.Scale, weight int64) string {
	if weight == graph.Infinite {
		return "inf"
	}
	return scale.Format(big.NewInt(weight))
}

// size prints the value of the cut and then, the heaviest first, its edges. apart says
// what it means if there are none.
func (c *valuedCut) size(p *Printer, apart string) {
	g := p.in.Graph
	if g.Weights() != nil {
		p.text("weight ").text(p.in.Scale().Format(c.value.Big())).text(", in ")
	}
	p.edges(len(c.edges))
	if len(c.edges) == 0 {
		p.text(", since ").text(apart)
	}
	heaviest := top.Indices(len(c.edges), shown, func(i int) int64 { return g.Weight(c.edges[i]) })
	p.rows(len(c.edges), func(i int) {
		e := c.edges[heaviest[i]]
		if g.Weights() != nil {
			p.text(weightText(p.in.Scale(), g.Weight(e))).text(": ")
		}
		p.edge(e)
	})
	if scale := p.in.Scale(); scale.Rounded > 0 {
		p.text("  ").count(scale.Rounded, "weight was", "weights were").text(" rounded to multiples of ").text(weightText(scale, 1))
		p.text("; with the file's own, the minimum is within ").text(scale.ErrorBound()).text(" of this\n")
	}
}

const noFiniteCut = "none, since every cut has an edge of infinite weight\n"

// members prints the value and the cut. A graph with no cut at all is not "infinite".
func (c *valuedCut) members(p *Printer) {
	g, scale := p.in.Graph, p.in.Scale()
	if g.Directed() {
		p.key("directed").text("true")
	}
	p.key("value")
	if len(c.side) > 0 {
		p.text(scale.Format(c.value.Big()))
	} else {
		p.text("null")
	}
	if len(c.side) == 0 && g.NumVertices() >= 2 {
		p.key("infinite").text("true")
	}
	if scale.Rounded > 0 {
		p.key("rounding").text(`{"weights":`).number(scale.Rounded)
		p.key("unit").text(weightText(scale, 1)).key("error_bound").text(scale.ErrorBound()).text("}")
	}
	c.cut.members(p)
}

// note words the cut for a picture. Its name is such as "cut from source to sink".
func (c *valuedCut) note(picture *draw.Picture, name string) string {
	if len(c.side) == 0 {
		return "No " + name + " has a finite weight."
	}
	edges := (&Printer{in: &graphio.Input{Graph: picture.Graph}}).edges(len(c.edges)).buf
	if picture.Graph.Weights() == nil {
		return fmt.Sprintf("A minimum %s has %s.", name, edges)
	}
	return fmt.Sprintf("A minimum %s has the weight %s, in %s.", name, picture.Amount(c.value.Big()), edges)
}

// A weightedCut is a minimum cut of the whole graph.
type weightedCut struct{ valuedCut }

func weightedCutAnswer(g *graph.Graph, c *cert.WeightedCut) answer {
	if g.Directed() { // the other side has other arcs
		return &weightedCut{valuedCut{cut{edges: c.Edges, side: c.Side}, c.Value}}
	}
	return &weightedCut{valuedCut{newCut(g, c.Edges, c.Side), c.Value}}
}

func (a *weightedCut) summary(p *Printer) {
	g := p.in.Graph
	p.text("minimum cut: ")
	switch {
	case g.NumVertices() < 2:
		p.text("none, it has fewer than two vertices\n")
		return
	case len(a.side) == 0:
		p.text(noFiniteCut)
		return
	}
	if !g.Directed() {
		a.size(p, "it is not connected")
		p.cutOff(a.side)
		return
	}
	a.size(p, "it is not strongly connected")
	smaller, loss := smallerSide(g, a.side, nil), "cannot reach the rest: "
	if len(smaller) < len(a.side) {
		loss = "cannot be reached from the rest: "
	}
	p.text("  without the cut, ").count(len(smaller), "vertex", "vertices").text(" ").text(loss).vertices(smaller).text("\n")
}

func (a *weightedCut) json(p *Printer) { a.members(p) }

func (a *weightedCut) paint(picture *draw.Picture) {
	if picture.Graph.NumVertices() < 2 {
		picture.Cut("No minimum cut", nil, nil)
		return
	}
	picture.Note(a.note(picture, "cut"))
	picture.Split(draw.Split{Side: a.side, Edges: a.edges})
}

func (a *weightedCut) columns(p *Printer) (ofEdges, ofVertices []column) {
	ofEdges, ofVertices = a.cut.columns(p)
	if p.in.Graph.Directed() {
		ofVertices = []column{sourceSides(p.in.Graph, a.side, nil)}
	}
	return ofEdges, ofVertices
}
