package draw

import (
	"fmt"
	"slices"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/show/scene"
)

// A side is a set of vertices that share a colour.
type side struct {
	vertices []int32 // not listed for side 0, which is all the rest
	fill     scene.Colour
	text     string // for the legend
}

// How much of a large graph is drawn, so that the picture stays readable.
const (
	nearCut       = 16 // vertices of each side
	parallelPlain = 3  // edges between two nodes
	parallelInCut = 8  // the same, for edges of the cut
)

// Bare draws the graph and says nothing about it.
func (p *Picture) Bare() { p.sides([]side{{fill: scene.Grey}}, nil, nil) }

// Whole draws a graph that holds together, in the sense that the legend gives.
func (p *Picture) Whole(legend string) { p.sides([]side{{fill: scene.Blue, text: legend}}, nil, nil) }

// Cut draws the edges that leave some vertices, as the reason for a claim. With
// no vertices, the reason is that the graph has too few to be cut.
func (p *Picture) Cut(claim string, edges, vertices []int32) {
	var ends []int32
	var names []string
	for _, e := range edges {
		u, v := p.Graph.Edge(e)
		ends, names = append(ends, u, v), append(names, p.dartLabel(graph.Dart(2*e)))
	}
	sides, why := p.twoSides(vertices, 0), "it is not even connected"
	switch {
	case len(vertices) == 0:
		sides, why = []side{{fill: scene.White}}, "it has too few vertices"
	case len(edges) == 1:
		why = "it falls apart without the bridge " + names[0]
	case len(edges) > maxListed:
		why = english.Count(len(edges), "edge") + " are a cut"
	case len(edges) > 1:
		why = "it is not connected without the edges " + english.List(names)
	}
	p.Note(claim + ": " + why + ".")
	p.sides(sides, ends, edges)
	if len(edges) > 0 {
		p.Explain(scene.Key{Text: "edge of the cut", Line: scene.BridgeStyle})
	}
}

// Separator draws the vertices without which a side is cut off, as the reason for a claim.
func (p *Picture) Separator(claim string, separator, cutOff []int32) {
	sides, why := p.twoSides(cutOff, len(separator)), "it is not even connected"
	switch {
	case len(separator) > maxListed:
		why = "it is not connected without " + english.Count(len(separator), "vertex")
	case len(separator) > 0:
		why = "it is not connected without " + p.names(separator)
	}
	if len(separator) > 0 {
		sides = append(sides, side{fill: scene.Red, text: "vertex taken out", vertices: separator})
	}
	p.Note(claim + ": " + why + ".")
	p.sides(sides, separator, nil)
}

// twoSides returns the given side of a cut and the other, the larger in dark blue.
// So many vertices as between says are on neither.
func (p *Picture) twoSides(vertices []int32, between int) []side {
	rest := p.Graph.NumVertices() - len(vertices) - between
	sides := []side{
		{fill: scene.Blue, text: "side of " + english.Count(rest, "vertex")},
		{fill: scene.Sky, text: "side of " + english.Count(len(vertices), "vertex"), vertices: vertices},
	}
	if rest < len(vertices) {
		sides[0].fill, sides[1].fill = scene.Sky, scene.Blue
	}
	return sides
}

// sides draws the vertices by side, and marks the edges of cut. Of a large
// graph it draws those near focus, and one node for the rest of each side.
func (p *Picture) sides(sides []side, focus, cut []int32) {
	g := p.Graph
	sideOf := make([]uint8, g.NumVertices())
	for i, side := range sides {
		for _, v := range side.vertices {
			sideOf[v] = uint8(i)
		}
		if side.text != "" {
			p.Explain(scene.Key{Text: side.text, Fill: side.fill})
		}
	}
	shown := p.near(focus, sideOf, len(sides))
	hidden := make([]int, len(sides))
	nodeOf := make([]int32, len(sideOf))
	for v, i := range sideOf {
		if !shown[v] {
			hidden[i]++
			continue
		}
		n := p.vertexNode(int32(v), sides[i].fill)
		if slices.Contains(focus, int32(v)) {
			n.Rank, n.Radius = 1, n.Radius+2
		}
		n.Located = n.Located && p.small()
		nodeOf[v] = int32(p.Add(n))
	}
	rest := p.addRests(sides, hidden)
	for v, i := range sideOf {
		if !shown[v] {
			nodeOf[v] = rest[i]
		}
	}
	p.linkSides(nodeOf, shown, cut)
}

// addRests adds a node for the hidden vertices of each side, and returns them.
func (p *Picture) addRests(sides []side, hidden []int) []int32 {
	anyShown := len(p.Nodes) > 0
	if anyShown && slices.Max(hidden) > 0 {
		p.Note(fmt.Sprintf("Only the %d vertices nearest the cut are drawn.", len(p.Nodes)))
	}
	rest := make([]int32, len(sides))
	for i, count := range hidden {
		if count > 0 {
			n := scene.CountNode(count, sides[i].fill)
			n.Square, n.Label, n.Rank = true, english.Count(count, "vertex"), 1
			if anyShown {
				n.Label = english.Count(count, "more vertex")
			}
			rest[i] = int32(p.Add(n))
		}
	}
	return rest
}

// linkSides adds the edges that have an end in view. In a large graph, a few
// edges between two nodes stand for any more.
func (p *Picture) linkSides(nodeOf []int32, shown []bool, cut []int32) {
	drawn, inCut := map[[2]int]int{}, make([]bool, p.Graph.NumEdges())
	for _, e := range cut {
		inCut[e] = true
	}
	for e := range int32(p.Graph.NumEdges()) {
		u, v := p.Graph.Edge(e)
		if !shown[u] && !shown[v] {
			continue
		}
		a, b := int(min(nodeOf[u], nodeOf[v])), int(max(nodeOf[u], nodeOf[v]))
		drawn[[2]int{a, b}]++
		style, most := scene.PlainStyle, parallelPlain
		if inCut[e] {
			style, most = scene.BridgeStyle, parallelInCut
		}
		if p.small() || drawn[[2]int{a, b}] <= most {
			p.Links = append(p.Links, p.edgeLink(e, a, b, style))
		}
	}
}

// near returns which vertices to draw: all of a small graph, or else those of
// each side that a breadth-first search from focus meets first.
func (p *Picture) near(focus []int32, sideOf []uint8, sides int) []bool {
	if p.small() {
		return slices.Repeat([]bool{true}, len(sideOf))
	}
	shown := make([]bool, len(sideOf))
	if len(focus) == 0 {
		return shown
	}
	taken := make([]int, sides)
	var queue []int32
	take := func(v int32) {
		if !shown[v] && taken[sideOf[v]] < nearCut {
			shown[v], queue = true, append(queue, v)
			taken[sideOf[v]]++
		}
	}
	for _, v := range focus {
		take(v)
	}
	adj := graph.NewAdjacency(p.Graph)
	for ; len(queue) > 0; queue = queue[1:] {
		for _, d := range adj.Darts(queue[0]) {
			take(p.Graph.Head(d))
		}
	}
	return shown
}
