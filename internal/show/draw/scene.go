package draw

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/tricert/tricert/internal/base/english"
)

// A scene is a picture in no file format. Its text is raw: each writer escapes
// it in its own way. Lengths are in pixels, and y grows downwards.
type scene struct {
	title   string
	notes   []string // the lines below the title
	legend  []key
	nodes   []node
	links   []link
	fixed   bool // the positions mean something, and Graphviz is to keep them
	flowing bool // it is a tree in columns, whose links leave and arrive level
}

// A node is a vertex, or stands for many.
type node struct {
	at      r2.Vec
	located bool // at is from the user's file
	radius  float64
	fill    colour
	square  bool
	inside  string // short text within the node
	label   string // text beside it
	tip     string
	rank    int        // labels of higher rank are placed first
	side    [2]float64 // where the label goes if there is room, as a direction; zero for anywhere
}

var above = [2]float64{0, -1}

// A link is a line between two nodes.
type link struct {
	a, b  int
	style style
	tip   string
	// Links with the same positive group carry it as a badge. A crowded picture
	// may show it only once for each run, which is a path of such links.
	group, run int
}

type style struct {
	colour colour
	width  float64
	dashed bool
	glow   bool // it is highlighted
}

// A key is an entry of the legend: a node if fill is set, else a line.
type key struct {
	text   string
	fill   colour
	square bool
	line   style
}

type colour string

// The colours are from the palettes of Okabe and Ito and of Paul Tol, which
// stay apart under the common kinds of colour blindness. What holds together is
// cool and what breaks is warm, and lines differ in width and dashes as well.
const (
	white  colour = "#ffffff"
	pale   colour = "#e4e4e4"
	grey   colour = "#a6adb4"
	ink    colour = "#222222"
	blue   colour = "#0072b2"
	green  colour = "#009e73"
	sky    colour = "#56b4e9"
	indigo colour = "#332288"
	olive  colour = "#999933"
	red    colour = "#cc3311"
	orange colour = "#e69f00"
	purple colour = "#aa4499"
	yellow colour = "#f7ee8a"
	brown  colour = "#7a4f1d"
)

var (
	plainStyle  = style{colour: grey, width: 1.2}
	bridgeStyle = style{colour: red, width: 4}
	pairStyle   = style{colour: orange, width: 2.6, dashed: true}
)

// textOn returns the colour of text that is readable on c.
func textOn(c colour) colour {
	switch c {
	case white, pale, grey, sky, orange:
		return ink
	default:
		return white
	}
}

// add adds a node and returns its index.
func (s *scene) add(n node) int {
	s.nodes = append(s.nodes, n)
	return len(s.nodes) - 1
}

// explain adds k to the legend, unless it is there.
func (s *scene) explain(k key) {
	if !slices.Contains(s.legend, k) {
		s.legend = append(s.legend, k)
	}
}

// countNode returns a node that stands for count things, and shows that number.
func countNode(count int, fill colour) node {
	return node{fill: fill, inside: english.Number(count), radius: 10 + 6*math.Log10(float64(max(count, 1)))}
}

// neighbours returns the nodes next to each node, loops aside.
func (s *scene) neighbours() [][]int {
	next := make([][]int, len(s.nodes))
	for _, l := range s.links {
		if l.a != l.b {
			next[l.a], next[l.b] = append(next[l.a], l.b), append(next[l.b], l.a)
		}
	}
	return next
}

// sortedLegend returns the legend with the lines, which mark the cuts, first.
func (s *scene) sortedLegend() []key {
	return slices.SortedStableFunc(slices.Values(s.legend), func(a, b key) int { return cmp.Compare(b.line.width, a.line.width) })
}

// insideSize returns the font size of the text within n.
func (n node) insideSize() float64 { return math.Floor(min(16, 9+n.radius/6)) }
