package printer

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/internal/algo/cuttree"
)

func (p *Printer) minCutSummary(c *cert.MinCut) {
	p.text("edge connectivity: ")
	switch {
	case len(c.Side) == 0:
		p.text("none, it has fewer than two vertices\n")
		return
	case len(c.Edges) == 0:
		p.text("0, it is not connected")
	default:
		p.number(len(c.Edges)).text(", and a minimum cut is")
	}
	p.cut(c.Edges, c.Side)
}

func (p *Printer) minCutJSON(c *cert.MinCut) {
	if p.text("}").key("value"); len(c.Side) == 0 {
		p.text("null")
	} else {
		p.number(len(c.Edges))
	}
	p.cutJSON(c.Edges, c.Side)
}

// kComponentsSummary names the cuts of the certificate. They part any two
// components, but only for k = 2 are they all cuts of fewer than k edges.
func (p *Printer) kComponentsSummary(c *cert.KComponents) {
	tree := cuttree.New(p.in.Graph, c)
	p.number(int(c.K)).text("-edge-connected components: ").number(tree.NumComponents())
	p.largest(tree.NumComponents(), tree.Vertices)
	switch c.K {
	case 1:
		return
	case 2:
		p.text("bridges: ")
	default:
		p.text("cuts of up to ").number(int(c.K) - 1).text(" edges by which the proof parts them: ")
	}
	var worst []cuttree.Cut
	for cut := range tree.Cuts() {
		if worst = append(worst, cut); len(worst) == shown {
			break
		}
	}
	p.number(tree.NumCuts()).rows(tree.NumCuts(), func(i int) {
		p.text("cuts off ").count(worst[i].Size, "vertex", "vertices").text(": ")
		p.list(len(worst[i].Edges), ", ", func(j int) { p.edge(worst[i].Edges[j]) })
	})
}

func (p *Printer) kComponentsJSON(c *cert.KComponents) {
	tree := cuttree.New(p.in.Graph, c)
	p.componentCounts(tree.NumComponents(), tree.Vertices)
	if c.K == 2 {
		p.key("bridges").number(tree.NumCuts())
	}
	p.text("}").key("k").number(int(c.K))
	p.key("components").array(tree.NumComponents(), func(i int) { p.jsonVertices(tree.Vertices(i)) })
	before := ""
	p.key("cuts").text("[")
	for cut := range tree.Cuts() {
		p.text(before).text(`{"cuts_off":`).number(cut.Size).key("edges").jsonEdges(cut.Edges)
		p.text("}")
		before = ","
	}
	p.text("]")
}
