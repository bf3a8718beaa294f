package printer

import (
	"encoding/json"
	"strings"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// JSON prints the whole result as one object on one line.
func (p *Printer) JSON(c cert.Certificate) {
	g := p.in.Graph
	p.jsonReading()
	p.key("certificate").text(`"`).text(c.Kind()).text(`"`)
	if p.Inherited != nil {
		options, _ := json.Marshal(p.Inherited) // cannot fail for strings
		p.key("inherited_options").text(string(options))
	}
	a := p.answer(c)
	p.key("counts").text(`{"vertices":`).number(g.NumVertices()).key("edges").number(g.NumEdges())
	a.counts(p)
	p.text("}")
	a.json(p)
	p.text("}\n")
}

// key starts a member that is not the first of its object.
func (p *Printer) key(name string) *Printer { return p.text(`,"`).text(name).text(`":`) }

func (p *Printer) array(n int, element func(i int)) *Printer {
	p.text("[")
	for i := range n {
		if i > 0 {
			p.text(",")
		}
		element(i)
		p.spill()
	}
	return p.text("]")
}

// escaped tells the bytes that cannot stand in a JSON string as they are, or
// should not in a web page.
var escaped = func() (table [256]bool) {
	for c := range table {
		table[c] = c < ' ' || c > '~' || strings.ContainsRune(`"\<>&`, rune(c))
	}
	return table
}()

// jsonVertex prints the name of v as a string.
func (p *Printer) jsonVertex(v int32) *Printer {
	start := len(p.buf)
	p.buf = p.in.AppendName(append(p.buf, '"'), v)
	for _, c := range p.buf[start+1:] {
		if escaped[c] {
			quoted, _ := json.Marshal(p.in.Name(v)) // cannot fail for a string
			p.buf = append(p.buf[:start], quoted...)
			return p
		}
	}
	p.buf = append(p.buf, '"')
	return p
}

func (p *Printer) jsonVertices(vertices []int32) {
	p.array(len(vertices), func(i int) { p.jsonVertex(vertices[i]) })
}

// jsonValue prints the member "value", which is null unless it exists.
func (p *Printer) jsonValue(value int, exists bool) {
	if exists {
		p.key("value").number(value)
	} else {
		p.key("value").text("null")
	}
}

func (p *Printer) jsonEdge(d graph.Dart) { p.openEdge(d).text("}") }

// openEdge starts the object of an edge: its number, which tells it from a parallel
// one, its ends in the direction of d, and its weight if that is a number.
func (p *Printer) openEdge(d graph.Dart) *Printer {
	g := p.in.Graph
	p.text(`{"edge":`).number(int(d.Edge())).jsonEnds(g.Tail(d), g.Head(d))
	if g.Weights() != nil && g.Weight(d.Edge()) != graph.Infinite {
		p.key("weight").text(weightText(p.in.Scale(), g.Weight(d.Edge())))
	}
	return p
}

func (p *Printer) jsonEnds(u, v int32) *Printer {
	return p.text(`,"ends":[`).jsonVertex(u).text(",").jsonVertex(v).text("]")
}

func (p *Printer) jsonEdges(edges []int32) {
	p.array(len(edges), func(i int) { p.jsonEdge(graph.Dart(2 * edges[i])) })
}

func (p *Printer) jsonDarts(darts []graph.Dart) {
	p.array(len(darts), func(i int) { p.jsonEdge(darts[i]) })
}
