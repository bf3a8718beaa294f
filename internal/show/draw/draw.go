// Package draw makes a picture of a graph and of what a certificate says about
// it, as SVG or as DOT for Graphviz.
//
// A certificate becomes a scene: nodes, links and a legend, in no file format.
// A small graph is its own scene. A large one is summarised in a scene of
// bounded size, in O(n+m): the surroundings of its cut, or the heaviest
// branches of its cactus or SPQR trees. The same picture always gives the same bytes.
package draw

import (
	"fmt"
	"io"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/atomicfile"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/show/scene"
)

// The largest graph that is drawn in full.
const (
	maxVertices = 800
	maxEdges    = 3000
)

// A Picture is what to draw. Only Graph is required.
type Picture struct {
	Graph *graph.Graph
	// Certificate must have passed the checker. Without one, the bare graph is
	// drawn.
	Certificate cert.Certificate
	// Title names the graph.
	Title string
	// Label returns the text of a vertex. The default is its number.
	Label func(v int32) string
	// Position returns the coordinates of a vertex, if it has any, with y upwards.
	Position func(v int32) (x, y float64, ok bool)
}

// File writes p to path, in the format that its extension names.
func File(path string, p Picture) error {
	write, err := writerFor(path)
	if err != nil {
		return err
	}
	return atomicfile.Write(path, func(w io.Writer) error { return write(p.scene(), w) })
}

// CheckPath returns the error that [File] gives if path names no format.
func CheckPath(path string) error {
	_, err := writerFor(path)
	return err
}

func writerFor(path string) (func(*scene.Scene, io.Writer) error, error) {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".svg":
		return (*scene.Scene).SVG, nil
	case ".dot", ".gv":
		return (*scene.Scene).DOT, nil
	}
	return nil, fmt.Errorf("cannot draw to %q: the name must end in .svg, or in .dot or .gv for Graphviz", path)
}

// scene returns the scene of p, with its nodes in place.
func (p Picture) scene() *scene.Scene {
	g := p.Graph
	s := &scene.Scene{Title: english.Count(g.NumVertices(), "vertex") + ", " + english.Count(g.NumEdges(), "edge")}
	if p.Title != "" {
		s.Title = p.Title + ": " + s.Title
	}
	switch c := p.Certificate.(type) {
	case *cert.Components:
		p.components(s, c)
	case *cert.Cut:
		p.cut(s, "Not 3-edge-connected", c.Edges, c.Side)
	case *cert.KCut:
		p.cut(s, fmt.Sprintf("Not %d-edge-connected", c.K), c.Edges, c.Side)
	case *cert.MinCut:
		p.minCut(s, c)
	case *cert.KComponents:
		p.kComponents(s, c)
	case *cert.Separator:
		p.separator(s, c)
	case *cert.SPQR:
		p.spqr(s, c)
	case cert.Decision:
		p.decision(s, c)
	default:
		p.sides(s, []side{{fill: scene.Grey}}, nil, nil)
	}
	s.Arrange()
	return s
}

// small reports whether the graph is drawn in full.
func (p Picture) small() bool {
	return p.Graph.NumVertices() <= maxVertices && p.Graph.NumEdges() <= maxEdges
}

func (p Picture) label(v int32) string {
	if p.Label == nil {
		return strconv.Itoa(int(v))
	}
	return p.Label(v)
}

// names lists some vertices in words.
func (p Picture) names(vertices []int32) string {
	names := make([]string, len(vertices))
	for i, v := range vertices {
		names[i] = shorten(p.label(v), maxName)
	}
	return english.List(names)
}

// dartLabel names an edge by its ends.
func (p Picture) dartLabel(d graph.Dart) string {
	return shorten(p.label(p.Graph.Tail(d)), maxName) + " – " + shorten(p.label(p.Graph.Head(d)), maxName)
}

// vertexNode returns the node that stands for v.
func (p Picture) vertexNode(v int32, fill scene.Colour) scene.Node {
	n := scene.Node{Label: shorten(p.label(v), maxName), Tip: shorten(p.label(v), maxTip), Fill: fill, Radius: 7}
	if p.Graph.NumVertices() > 100 && p.small() {
		n.Radius = 4.5
	}
	if p.Position != nil {
		n.At.X, n.At.Y, n.Located = p.Position(v)
		n.At.Y = -n.At.Y
		// The comparisons also fail for NaN, and keep every difference finite.
		n.Located = n.Located && max(n.At.X, n.At.Y, -n.At.X, -n.At.Y) < 1e150
	}
	return n
}

// edgeLink returns the link that stands for edge e, between nodes a and b.
func (p Picture) edgeLink(e int32, a, b int, style scene.Style) scene.Link {
	return scene.Link{A: a, B: b, Style: style, Tip: p.dartLabel(graph.Dart(2 * e))}
}

// The longest name, in characters, beside a node and in a tooltip.
const (
	maxName = 28
	maxTip  = 200
)

func shorten(s string, limit int) string {
	for i := range s {
		if limit--; limit < 0 {
			return s[:i] + "…"
		}
	}
	return s
}
