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

// sides draws the vertices by side, and marks some edges. Of a large
// graph it draws those near focus, and one node for the rest of each side.
func (p *Picture) sides(sides []side, focus []int32, marks map[int32]scene.Key) {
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
	p.linkSides(nodeOf, shown, marks)
}

// addRests adds a node for the hidden vertices of each side, and returns them.
func (p *Picture) addRests(sides []side, hidden []int) []int32 {
	anyShown := len(p.Nodes) > 0
	if anyShown && slices.Max(hidden) > 0 {
		p.Note(fmt.Sprintf("Only %d vertices are drawn: those nearest to what is marked.", len(p.Nodes)))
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
func (p *Picture) linkSides(nodeOf []int32, shown []bool, marks map[int32]scene.Key) {
	type bundle struct {
		a, b  int
		style scene.Style
	}
	drawn := map[bundle]int{}
	for e := range int32(p.Graph.NumEdges()) {
		u, v := p.Graph.Edge(e)
		if !shown[u] && !shown[v] {
			continue
		}
		l, most := p.edgeLink(e, int(nodeOf[u]), int(nodeOf[v]), scene.PlainStyle), parallelPlain
		if key, marked := marks[e]; marked {
			l.Style = key.Line
			p.Explain(key)
		}
		if l.Style == cutKey.Line {
			l.Run, most = int(e)+1, parallelInCut // a run of its own, so that its weight is shown
		}
		parallels := bundle{min(l.A, l.B), max(l.A, l.B), l.Style}
		drawn[parallels]++
		if p.small() || drawn[parallels] <= most {
			p.Links = append(p.Links, l)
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
