// Package scene lays out nodes and links, and writes them as SVG or as DOT for
// Graphviz. It knows nothing of graphs or certificates.
//
// layout.go places the nodes, unless coordinates.go can place them as the user's file
// does. marks.go shapes the links and finds room for the text, and svg.go and dot.go
// write the result.
package scene

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/tricert/tricert/internal/base/english"
)

// A Scene is a picture in no file format. Its text is raw: each writer escapes
// it in its own way. Lengths are in pixels, and y grows downwards.
type Scene struct {
	Title   string
	Notes   []string // the lines below the title
	Legend  []Key
	Nodes   []Node
	Links   []Link
	Fixed   bool // the positions mean something, and Graphviz is to keep them
	Flowing bool // it is a tree in columns, whose links leave and arrive level
}

// A Node is a vertex, or stands for many.
type Node struct {
	At      r2.Vec
	Located bool // At is from the user's file
	Radius  float64
	Fill    Colour
	Square  bool
	Inside  string // short text within the node
	Label   string // text beside it
	Tip     string
	Rank    int        // labels of higher rank are placed first
	Side    [2]float64 // where the label goes if there is room, as a direction; zero for anywhere
}

// Above is a Side.
var Above = [2]float64{0, -1}

// A Link is a line between two nodes.
type Link struct {
	A, B  int
	Style Style
	Tip   string
	Arrow bool // it points from A to B
	// Links with the same positive Group light up together.
	Group int
	// Badge is short text on the link. A crowded picture may leave it out, but shows
	// it at least once among the links that have the same positive Run.
	Badge string
	Run   int
}

// A Style is how a line looks.
type Style struct {
	Colour Colour
	Width  float64
	dashed bool
	Glow   bool // it is highlighted
}

// A Key is an entry of the legend: a node if Fill is set, else a line.
type Key struct {
	Text   string
	Fill   Colour
	Square bool
	Line   Style
}

// A Colour is written as in CSS.
type Colour string

// The colours are from the palettes of Okabe and Ito and of Paul Tol, which
// stay apart under the common kinds of colour blindness. What holds together is
// cool and what breaks is warm, and lines differ in width and dashes as well.
const (
	White  Colour = "#ffffff"
	Pale   Colour = "#e4e4e4"
	Grey   Colour = "#a6adb4"
	ink    Colour = "#222222"
	Blue   Colour = "#0072b2"
	Green  Colour = "#009e73"
	Sky    Colour = "#56b4e9"
	Indigo Colour = "#332288"
	Olive  Colour = "#999933"
	Red    Colour = "#cc3311"
	Orange Colour = "#e69f00"
	Purple Colour = "#aa4499"
	Yellow Colour = "#f7ee8a"
	Brown  Colour = "#7a4f1d"
)

// The styles of an ordinary edge, and of one that is a cut alone or with others.
var (
	PlainStyle  = Style{Colour: Grey, Width: 1.2}
	BridgeStyle = Style{Colour: Red, Width: 4}
	PairStyle   = Style{Colour: Orange, Width: 2.6, dashed: true}
)

// textOn returns the colour of text that is readable on c.
func textOn(c Colour) Colour {
	switch c {
	case White, Pale, Grey, Sky, Orange, Yellow:
		return ink
	default:
		return White
	}
}

// Add adds a node and returns its index.
func (s *Scene) Add(n Node) int {
	s.Nodes = append(s.Nodes, n)
	return len(s.Nodes) - 1
}

// Explain adds k to the legend, unless it is there.
func (s *Scene) Explain(k Key) {
	if !slices.Contains(s.Legend, k) {
		s.Legend = append(s.Legend, k)
	}
}

// CountNode returns a node that stands for count things, and shows that number.
func CountNode(count int, fill Colour) Node {
	return Node{Fill: fill, Inside: english.Number(count), Radius: 10 + 6*math.Log10(float64(max(count, 1)))}
}

// neighbours returns the nodes next to each node, loops aside.
func (s *Scene) neighbours() [][]int {
	next := make([][]int, len(s.Nodes))
	for _, l := range s.Links {
		if l.A != l.B {
			next[l.A], next[l.B] = append(next[l.A], l.B), append(next[l.B], l.A)
		}
	}
	return next
}

// sortedLegend returns the legend with the lines, which mark the cuts, first.
func (s *Scene) sortedLegend() []Key {
	return slices.SortedStableFunc(slices.Values(s.Legend), func(a, b Key) int { return cmp.Compare(b.Line.Width, a.Line.Width) })
}

// insideSize returns the font size of the text within n.
func (n Node) insideSize() float64 { return math.Floor(min(16, 9+n.Radius/6)) }
