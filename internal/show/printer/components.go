package printer

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/top"
	"github.com/tricert/tricert/internal/show/draw"
	"github.com/tricert/tricert/internal/show/impact"
)

// components is the 3-edge-connected components, with all cuts of one or two edges:
// the bridges, and the cycles of the cactus, which users know as groups.
type components struct {
	cactus *cert.Components // its Paths are not used
	listed classes          // nil until it is needed
}

func componentsAnswer(_ *graph.Graph, c *cert.Components) answer { return &components{cactus: c} }

func (a *components) classes(p *Printer) classes {
	if a.listed == nil {
		p.partition.Build(a.cactus.Blob)
		p.partition.ForgetLabels()
		a.listed = &p.partition
	}
	return a.listed
}

func (a *components) showPairs(p *Printer) {
	for _, cycle := range a.cactus.Cycles.All() {
		if len(cycle) == 2 {
			p.seePair(cycle[0].Edge(), cycle[1].Edge())
		}
	}
}

// summary puts first what matters most: the largest components, and the bridges and
// groups with the most vertices behind them.
func (a *components) summary(p *Printer) {
	bridges, cycles := a.cactus.Bridges, a.cactus.Cycles
	loss := impact.Of(p.in.Graph, a.cactus)
	p.listClasses(3, a.classes(p), loss.Parts)

	p.text("bridges: ").number(len(bridges))
	worst := top.Indices(len(bridges), shown, func(i int) int32 { return loss.Bridge[i] })
	p.rows(len(bridges), func(i int) {
		p.cutsOff("", int(loss.Bridge[worst[i]])).edge(bridges[worst[i]].Edge())
	})

	p.text("groups of edges of which any two are a cut: ").number(cycles.Len())
	worst = top.Indices(cycles.Len(), shown, func(i int) int32 { return loss.Cycle[i] })
	p.rows(cycles.Len(), func(i int) {
		cycle, qualifier := cycles.At(worst[i]), ""
		if len(cycle) > 2 { // it has more than one pair
			qualifier = "up to "
		}
		p.cutsOff(qualifier, int(loss.Cycle[worst[i]]))
		p.list(len(cycle), ", ", func(j int) { p.edge(cycle[j].Edge()) })
	})
}

func (a *components) counts(p *Printer) {
	p.countClasses(a.classes(p))
	p.key("bridges").number(len(a.cactus.Bridges))
}

func (a *components) json(p *Printer) {
	p.jsonClasses(a.classes(p))
	p.key("bridges").jsonDarts(a.cactus.Bridges)
	p.key("cycles").array(a.cactus.Cycles.Len(), func(i int) { p.jsonDarts(a.cactus.Cycles.At(i)) })
}

func (a *components) paint(picture *draw.Picture) { picture.Components(a.cactus) }

func (a *components) columns(p *Printer) (ofEdges, ofVertices []column) {
	g := p.in.Graph
	loss := impact.Of(g, a.cactus)
	isBridge, group, cutsOff := make([]bool, g.NumEdges()), blanks(g.NumEdges()), blanks(g.NumEdges())
	for i, d := range a.cactus.Bridges {
		isBridge[d.Edge()], cutsOff[d.Edge()] = true, loss.Bridge[i]
	}
	for i, cycle := range a.cactus.Cycles.All() {
		for _, d := range cycle {
			group[d.Edge()] = int32(i + 1) // as pictures number them
		}
	}
	ofEdges = []column{truths("bridge", isBridge), numbers("cuts_off", cutsOff), numbers("cut_group", group)}
	return ofEdges, classColumns(g.NumVertices(), a.classes(p))
}
