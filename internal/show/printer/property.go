package printer

import (
	"strconv"

	"github.com/tricert/tricert/internal/base/english"
)

// A property is k-edge-connectivity or k-vertex-connectivity.
type property struct {
	k       int32
	element string // what is taken out of the graph: "edge" or "vertex"
	// anyK is set if the certificate is of a kind for any k. JSON then names its k.
	anyK bool
}

var (
	threeEdges    = property{k: 3, element: "edge"}
	threeVertices = property{k: 3, element: "vertex"}
)

func kEdges(k int32) property { return property{k: k, element: "edge", anyK: true} }

func kVertices(k int32) property { return property{k: k, element: "vertex", anyK: true} }

func (q property) String() string { return strconv.Itoa(int(q.k)) + "-" + q.element + "-connected" }

// meaning says what a graph with the property withstands.
func (q property) meaning() string {
	switch {
	case q.k == 1:
		return "it is connected"
	case q.element == "edge":
		return "every cut has " + english.Count(int(q.k), "edge") + " or more"
	}
	return "it stays connected without any " + english.Count(int(q.k)-1, "vertex")
}

// decided starts the line of a summary that says whether the graph has a property.
// The reason is to follow.
func (p *Printer) decided(q property, yes bool) *Printer {
	p.number(int(q.k)).text("-").text(q.element).text("-connected: ")
	if yes {
		return p.text("yes, ")
	}
	return p.text("no, ")
}

// jsonDecided prints the members that say whether the graph has a property.
func (p *Printer) jsonDecided(q property, yes bool) {
	p.key("answer").text(strconv.FormatBool(yes))
	if q.anyK {
		p.key("k").number(int(q.k))
	}
}
