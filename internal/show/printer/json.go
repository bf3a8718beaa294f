package printer

import (
	"encoding/json"
	"strconv"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// JSON prints the whole result as one object on one line.
func (p *Printer) JSON(c cert.Certificate) {
	g := p.in.Graph
	parallels, loops := p.in.CountParallels()
	p.text(`{"format":"`).text(p.in.Format()).text(`"`)
	if line := p.in.Line(); line > 0 {
		p.key("line").number(line)
	}
	p.key("parallels").number(parallels).key("loops").number(loops)
	p.key("certificate").text(`"`).text(c.Kind()).text(`"`)
	if p.Inherited != nil {
		options, _ := json.Marshal(p.Inherited) // cannot fail for strings
		p.key("inherited_options").text(string(options))
	}
	p.key("counts").text(`{"vertices":`).number(g.NumVertices()).key("edges").number(g.NumEdges())
	// Each case closes the counts, having added its own.
	switch c := c.(type) {
	case *cert.Components:
		p.componentsJSON(c)
	case *cert.SPQR:
		p.spqrJSON(c)
	case cert.Decision:
		p.text("}").key("answer").text(strconv.FormatBool(c.Answer()))
	}
	if c, ok := c.(*cert.Cut); ok {
		p.key("cut").array(len(c.Edges), func(i int) { p.jsonEdge(graph.Dart(2 * c.Edges[i])) })
		p.key("side").jsonVertices(c.Side)
	}
	if c, ok := c.(*cert.Separator); ok {
		p.key("separator").jsonVertices(c.Vertices)
		p.key("side").jsonVertices(c.Side)
	}
	p.text("}\n")
}

func (p *Printer) componentsJSON(c *cert.Components) {
	parts, largest := &p.components, 0
	parts.Build(c.Blob)
	for i := range parts.Len() {
		largest = max(largest, len(parts.Class(i)))
	}
	p.key("components").number(parts.Len()).key("largest").number(largest).key("bridges").number(len(c.Bridges)).text("}")
	p.key("components").array(parts.Len(), func(i int) { p.jsonVertices(parts.Class(i)) })
	p.key("bridges").jsonEdges(c.Bridges)
	p.key("cycles").array(c.Cycles.Len(), func(i int) { p.jsonEdges(c.Cycles.At(i)) })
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

// jsonVertex prints the name of v as a string.
func (p *Printer) jsonVertex(v int32) *Printer {
	start := len(p.buf)
	p.buf = p.in.AppendName(append(p.buf, '"'), v)
	for _, c := range p.buf[start+1:] {
		if c < ' ' || c > '~' || c == '"' || c == '\\' || c == '<' || c == '>' || c == '&' {
			quoted, _ := json.Marshal(p.in.Name(v)) // cannot fail for a string
			p.buf = append(p.buf[:start], quoted...)
			return p
		}
	}
	return p.text(`"`)
}

func (p *Printer) jsonVertices(vertices []int32) {
	p.array(len(vertices), func(i int) { p.jsonVertex(vertices[i]) })
}

// jsonEdge prints the number of an edge, which tells it from a parallel one,
// and its ends in the direction of d.
func (p *Printer) jsonEdge(d graph.Dart) {
	p.text(`{"edge":`).number(int(d.Edge())).key("ends").text("[")
	p.jsonVertex(p.in.Graph.Tail(d)).text(",").jsonVertex(p.in.Graph.Head(d)).text("]}")
}

func (p *Printer) jsonEdges(darts []graph.Dart) {
	p.array(len(darts), func(i int) { p.jsonEdge(darts[i]) })
}
