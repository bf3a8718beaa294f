// Package draw makes a picture of a graph and of what a certificate says about
// it, as SVG or as DOT for Graphviz.
//
// A [Picture] starts empty, and one of its methods fills it with nodes, links and a
// legend: split.go has those for a cut or a separator, components.go and anyk.go those
// for components, and spqr.go the one for SPQR trees. Package scene lays them out.
//
// A small graph is drawn in full. A large one is summarised in a picture of bounded
// size, in O(n+m): the surroundings of its cut, or an outline (outline.go) of the
// heaviest branches of its cactus or SPQR trees, which both are forests (forest.go).
// The same picture always gives the same bytes.
package draw

import (
	"fmt"
	"io"
	"math/big"
	"path/filepath"
	"strconv"
	"strings"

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

// A Picture is a scene that shows a graph. What it is told of that graph must come
// from a certificate that has passed the checker.
type Picture struct {
	scene.Scene
	Graph *graph.Graph
	// Label returns the text of a vertex. The default is its number.
	Label func(v int32) string
	// Position returns the coordinates of a vertex, if it has any, with y upwards.
	Position func(v int32) (x, y float64, ok bool)
	// Amount returns the text of a weight, or of a sum of weights.
	Amount func(*big.Int) string
}

// New returns an empty picture of g, which has the given name or none.
func New(name string, g *graph.Graph) *Picture {
	p := &Picture{Graph: g, Amount: (*big.Int).String}
	p.Title = english.Count(g.NumVertices(), "vertex") + ", " + english.Count(g.NumEdges(), "edge")
	if name != "" {
		p.Title = name + ": " + p.Title
	}
	return p
}

// Note adds a line below the title.
func (p *Picture) Note(line string) { p.Notes = append(p.Notes, line) }

// Save lays p out, and writes it to path in the format that the extension names.
func (p *Picture) Save(path string) error {
	write, err := writerFor(path)
	if err != nil {
		return err
	}
	p.Arrange()
	return atomicfile.Write(path, func(w io.Writer) error { return write(&p.Scene, w) })
}

// CheckPath returns the error that [Picture.Save] gives if path names no format.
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

// small reports whether the graph is drawn in full.
func (p *Picture) small() bool {
	return p.Graph.NumVertices() <= maxVertices && p.Graph.NumEdges() <= maxEdges
}

func (p *Picture) label(v int32) string {
	if p.Label == nil {
		return strconv.Itoa(int(v))
	}
	return p.Label(v)
}

// names lists some vertices in words.
func (p *Picture) names(vertices []int32) string {
	names := make([]string, len(vertices))
	for i, v := range vertices {
		names[i] = shorten(p.label(v), maxName)
	}
	return english.List(names)
}

// dartLabel names an edge by its ends.
func (p *Picture) dartLabel(d graph.Dart) string {
	return shorten(p.label(p.Graph.Tail(d)), maxName) + " – " + shorten(p.label(p.Graph.Head(d)), maxName)
}

const (
	usualRadius   = 7
	crowdedRadius = 4.5
	crowded       = 100 // vertices, from which the usual nodes would touch
	// farthest bounds the coordinates that are used, so that the square of any
	// distance is finite.
	farthest = 1e150
)

// vertexNode returns the node that stands for v.
func (p *Picture) vertexNode(v int32, fill scene.Colour) scene.Node {
	n := scene.Node{Label: shorten(p.label(v), maxName), Tip: shorten(p.label(v), maxTip), Fill: fill, Radius: usualRadius}
	if p.Graph.NumVertices() > crowded && p.small() {
		n.Radius = crowdedRadius
	}
	if p.Position != nil {
		x, y, known := p.Position(v)
		n.At.X, n.At.Y = x, -y
		n.Located = known && max(x, y, -x, -y) < farthest // false for NaN too
	}
	return n
}

// edgeLink returns the link that stands for edge e, from node a to node b.
func (p *Picture) edgeLink(e int32, a, b int, style scene.Style) scene.Link {
	l := scene.Link{A: a, B: b, Style: style, Tip: p.dartLabel(graph.Dart(2 * e)), Arrow: p.Graph.Directed()}
	if p.Graph.Weights() != nil {
		l.Badge = "∞"
		if weight := p.Graph.Weight(e); weight != graph.Infinite {
			l.Badge = p.Amount(big.NewInt(weight))
		}
		l.Tip += ", weight " + l.Badge
	}
	return l
}

// The longest name, in characters, beside a node and in a tooltip.
const (
	maxName = 28
	maxTip  = 200
)

// shorten cuts s after so many characters.
func shorten(s string, limit int) string {
	for i := range s {
		if limit == 0 {
			return s[:i] + "…"
		}
		limit--
	}
	return s
}
