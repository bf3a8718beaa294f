package printer

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/internal/base/top"
)

// classes is a partition of the vertices into components, which are in order of their
// least vertex.
type classes interface {
	Len() int
	Class(i int) []int32
}

// partitioned is an answer that has components.
type partitioned interface {
	classes(p *Printer) classes
}

// LibraryChecker prints the number of components and then, for each, a line
// with its size and its vertices. The certificate must be about components.
func (p *Printer) LibraryChecker(c cert.Certificate) {
	components := p.answer(c).(partitioned).classes(p)
	p.number(components.Len()).text("\n")
	for i := range components.Len() {
		vertices := components.Class(i)
		p.number(len(vertices))
		for _, v := range vertices {
			p.text(" ").number(int(v)).spill()
		}
		p.text("\n")
	}
}

// listClasses prints the number of k-edge-connected components, and the largest. Parts
// is the number of connected parts of the graph.
func (p *Printer) listClasses(k int32, components classes, parts int) {
	p.number(int(k)).text("-edge-connected components: ").number(components.Len())
	if parts > 1 && k > 1 { // for k = 1 the components are those parts
		p.text(", in ").number(parts).text(" parts with no edge between them")
	}
	singles := 0
	largest := top.Indices(components.Len(), shown, func(i int) int {
		size := len(components.Class(i))
		if size == 1 {
			singles++
		}
		return size
	})
	p.rows(components.Len()-singles, func(i int) {
		vertices := components.Class(largest[i])
		p.number(len(vertices)).text(" vertices: ").vertices(vertices)
	})
	if singles > 0 {
		p.text("  ").number(singles).text(" of one vertex\n")
	}
}

func (p *Printer) countClasses(components classes) {
	largest := 0
	for i := range components.Len() {
		largest = max(largest, len(components.Class(i)))
	}
	p.key("components").number(components.Len()).key("largest").number(largest)
}

func (p *Printer) jsonClasses(components classes) {
	p.key("components").array(components.Len(), func(i int) { p.jsonVertices(components.Class(i)) })
}

// classColumns returns the number of the component of each vertex, as in the JSON
// array, and its size.
func classColumns(n int, components classes) []column {
	number, size := make([]int32, n), make([]int32, n)
	for i := range components.Len() {
		class := components.Class(i)
		for _, v := range class {
			number[v], size[v] = int32(i), int32(len(class))
		}
	}
	return []column{numbers("component", number), numbers("component_size", size)}
}
