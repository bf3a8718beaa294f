package draw

import (
	"slices"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/show/scene"
)

// A Split is a graph in two sides, with what lies between them. Any list may be empty.
type Split struct {
	Side      []int32 // one of the two; it has the sources, if there are any
	Edges     []int32 // those of the cut
	Separator []int32

	Sources, Sinks []int32
	Flow           []graph.Dart // what leads from the sources to the sinks
}

// Cut draws the edges that leave some vertices, as the reason for a claim. With
// no vertices, the reason is that the graph has too few to be cut.
func (p *Picture) Cut(claim string, edges, cutOff []int32) {
	var names []string
	for _, e := range edges[:min(len(edges), maxListed)] {
		names = append(names, p.dartLabel(graph.Dart(2*e)))
	}
	why := "it is not even connected"
	switch {
	case len(cutOff) == 0:
		why = "it has too few vertices"
	case len(edges) == 1:
		why = "it falls apart without the bridge " + names[0]
	case len(edges) > maxListed:
		why = english.Count(len(edges), "edge") + " are a cut"
	case len(edges) > 1:
		why = "it is not connected without the edges " + english.List(names)
	}
	p.Note(claim + ": " + why + ".")
	p.Split(Split{Side: cutOff, Edges: edges})
}

// Separator draws the vertices without which a side is cut off, as the reason for a claim.
func (p *Picture) Separator(claim string, separator, cutOff []int32) {
	why := "it is not even connected"
	switch {
	case len(separator) > maxListed:
		why = "it is not connected without " + english.Count(len(separator), "vertex")
	case len(separator) > 0:
		why = "it is not connected without " + p.names(separator)
	}
	p.Note(claim + ": " + why + ".")
	p.Split(Split{Side: cutOff, Separator: separator})
}

var (
	cutKey    = scene.Key{Text: "edge of the cut", Line: scene.BridgeStyle}
	usedStyle = scene.Style{Colour: scene.Green, Width: 2.6}
)

// Split draws the two sides, and marks what lies between them.
func (p *Picture) Split(s Split) {
	marks := map[int32]scene.Key{}
	used := scene.Key{Text: "edge of a route", Line: usedStyle}
	if p.Graph.Weights() != nil {
		used.Text = "edge that the flow uses"
		p.Note("The numbers on the edges are their weights.")
	}
	for _, d := range s.Flow {
		marks[d.Edge()] = used
	}
	focus := slices.Clone(s.Separator)
	for _, e := range s.Edges {
		u, v := p.Graph.Edge(e)
		focus = append(focus, u, v)
		marks[e] = cutKey
	}
	sides := p.twoSides(s)
	for _, further := range []side{
		{vertices: s.Separator, fill: scene.Red, text: "vertex taken out"},
		{vertices: s.Sources, fill: scene.Yellow, text: "source"},
		{vertices: s.Sinks, fill: scene.Purple, text: "sink"},
	} {
		if len(further.vertices) > 0 {
			sides = append(sides, further)
		}
	}
	p.sides(sides, slices.Concat(focus, s.Sources, s.Sinks), marks)
}

// twoSides returns the rest and the given side, the larger in dark blue. Without a
// side, the rest is white.
func (p *Picture) twoSides(s Split) []side {
	if len(s.Side) == 0 {
		return []side{{fill: scene.White}}
	}
	rest := p.Graph.NumVertices() - len(s.Side) - len(s.Separator)
	sides := []side{
		{fill: scene.Blue, text: "side of " + english.Count(rest, "vertex")},
		{fill: scene.Sky, text: "side of " + english.Count(len(s.Side), "vertex"), vertices: s.Side},
	}
	if rest < len(s.Side) {
		sides[0].fill, sides[1].fill = scene.Sky, scene.Blue
	}
	if len(s.Sources) > 0 {
		sides[0].text, sides[1].text = "sink "+sides[0].text, "source "+sides[1].text
	}
	return sides
}
