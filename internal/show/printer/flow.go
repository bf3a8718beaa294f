package printer

import (
	"math/big"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/show/draw"
)

// A maxFlow is a minimum cut between two places, and a flow that fills it.
type maxFlow struct {
	valuedCut
	terminals
	darts   []graph.Dart
	amounts []cert.Amount
}

func maxFlowAnswer(_ *graph.Graph, c *cert.MaxFlow) answer {
	a := &maxFlow{
		valuedCut: valuedCut{cut{edges: c.Edges, side: c.Side}, c.Value},
		terminals: terminals{c.Sources, c.Sinks, c.Routes},
	}
	if len(c.Side) > 0 { // otherwise no flow is the greatest, and this one is only a proof
		a.darts, a.amounts = c.Darts, c.Amounts
	}
	return a
}

func (a *maxFlow) summary(p *Printer) {
	a.between(p.text("minimum cut ")).text(": ")
	if len(a.side) == 0 {
		p.text(noFiniteCut)
		return
	}
	a.size(p, "no path leads from a source to a sink")
	a.listSide(p, a.side)
	if p.in.Graph.Weights() == nil {
		a.listRoutes(p, "routes that share no edge")
	} else {
		p.text("maximum flow: ").text(p.in.Scale().Format(a.value.Big())).text(", along ").edges(len(a.darts)).text("\n")
	}
}

func (a *maxFlow) json(p *Printer) {
	a.jsonPlaces(p)
	a.members(p)
	p.key("flow").array(len(a.darts), func(i int) {
		p.openEdge(a.darts[i]).key("amount").text(p.in.Scale().Format(a.amounts[i].Big())).text("}")
	})
	if p.in.Graph.Weights() == nil {
		a.jsonRoutes(p)
	}
}

func (a *maxFlow) paint(picture *draw.Picture) {
	picture.Note(a.note(picture, "cut from source to sink"))
	picture.Split(draw.Split{Side: a.side, Edges: a.edges, Sources: a.sources, Sinks: a.sinks, Flow: a.darts})
}

func (a *maxFlow) columns(p *Printer) (ofEdges, ofVertices []column) {
	g := p.in.Graph
	ofEdges, _ = a.cut.columns(p)
	ofEdges = append(ofEdges, a.flowColumn(p.in))
	if g.Weights() == nil {
		ofEdges = append(ofEdges, a.routeColumn(g))
	}
	return ofEdges, []column{sourceSides(g, a.side, nil)}
}

// flowColumn gives what flows from the first end of an entry to its second, along all
// its edges together. A flow the other way is negative.
func (a *maxFlow) flowColumn(in *graphio.Input) column {
	placeOf := blanks(in.Graph.NumEdges()) // among the darts
	for i, d := range a.darts {
		placeOf[d.Edge()] = int32(i)
	}
	return column{heading: "flow", ofEntry: func(entry graphio.Entry) string {
		if len(a.side) == 0 {
			return ""
		}
		net := new(big.Int)
		for _, e := range entry.Edges {
			switch i := placeOf[e]; {
			case i == blank || entry.From == entry.To:
			case in.Graph.Tail(a.darts[i]) == entry.From:
				net.Add(net, a.amounts[i].Big())
			default:
				net.Sub(net, a.amounts[i].Big())
			}
		}
		return in.Scale().Format(net)
	}}
}
