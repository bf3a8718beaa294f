package printer

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/algo/cuttree"
	"github.com/tricert/tricert/internal/show/draw"
)

// kComponents is the k-edge-connected components, with the cuts of the certificate.
// Those part any two components, but only for k = 2 are they all cuts of fewer than
// k edges.
type kComponents struct {
	k    int32
	tree *cuttree.Tree
}

func kComponentsAnswer(g *graph.Graph, c *cert.KComponents) answer {
	a := &kComponents{c.K, cuttree.New(g, c)}
	if c.K == 3 {
		return &kComponentsAtThree{components{cactus: a.tree.Cactus()}, a}
	}
	return a
}

func (a *kComponents) classes(*Printer) classes { return a.tree.Partition() }

func (a *kComponents) summary(p *Printer) {
	if a.k == 1 {
		p.listClasses(a.k, a.classes(p), a.tree.NumComponents())
		return
	}
	p.listClasses(a.k, a.classes(p), a.tree.NumRegions())
	if a.k == 2 {
		p.text("bridges: ")
	} else {
		p.text("cuts of up to ").number(int(a.k) - 1).text(" edges by which the proof parts them: ")
	}
	worst := firstFew(a.tree.Cuts())
	p.number(a.tree.NumCuts()).rows(a.tree.NumCuts(), func(i int) {
		p.cutsOff("", worst[i].Size)
		p.list(len(worst[i].Edges), ", ", func(j int) { p.edge(worst[i].Edges[j]) })
	})
}

func (a *kComponents) counts(p *Printer) {
	p.countClasses(a.classes(p))
	if a.k == 2 {
		p.key("bridges").number(a.tree.NumCuts())
	}
}

func (a *kComponents) json(p *Printer) {
	p.key("k").number(int(a.k))
	p.jsonClasses(a.classes(p))
	a.jsonCuts(p)
}

func (a *kComponents) jsonCuts(p *Printer) {
	p.key("cuts").text("[")
	comma := ""
	for cut := range a.tree.Cuts() {
		p.text(comma).text(`{"cuts_off":`).number(cut.Size).key("edges").jsonEdges(cut.Edges)
		p.text("}")
		comma = ","
	}
	p.text("]")
}

func (a *kComponents) paint(picture *draw.Picture) { picture.KComponents(a.k, a.tree) }

func (a *kComponents) columns(p *Printer) (ofEdges, ofVertices []column) {
	g := p.in.Graph
	inCut, cutsOff := make([]bool, g.NumEdges()), blanks(g.NumEdges())
	for cut := range a.tree.Cuts() {
		for _, e := range cut.Edges {
			inCut[e], cutsOff[e] = true, max(cutsOff[e], int32(cut.Size))
		}
	}
	heading := "in_cut"
	if a.k == 2 {
		heading = "bridge"
	}
	return []column{truths(heading, inCut), numbers("cuts_off", cutsOff)}, classColumns(g.NumVertices(), a.classes(p))
}

// kComponentsAtThree is a certificate for any k that has k = 3. No command writes
// one, but verify may be given it. It is shown as 3-edge-connected components always
// are, and JSON has the members of both.
type kComponentsAtThree struct {
	components
	anyK *kComponents
}

func (a *kComponentsAtThree) json(p *Printer) {
	p.key("k").number(3)
	a.components.json(p)
	a.anyK.jsonCuts(p)
}
