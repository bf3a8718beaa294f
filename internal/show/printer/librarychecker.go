package printer

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/internal/algo/cuttree"
)

// LibraryChecker prints the number of components and then, for each, a line
// with its size and its vertices.
func (p *Printer) LibraryChecker(c cert.Certificate) {
	switch c := c.(type) {
	case *cert.Components:
		p.components.Build(c.Blob)
		p.components.ForgetLabels()
		p.numbered(p.components.Len(), p.components.Class)
	case *cert.KComponents:
		tree := cuttree.New(p.in.Graph, c)
		p.numbered(tree.NumComponents(), tree.Vertices)
	}
}

func (p *Printer) numbered(n int, component func(i int) []int32) {
	p.number(n).text("\n")
	for i := range n {
		vertices := component(i)
		p.number(len(vertices))
		for _, v := range vertices {
			p.text(" ").number(int(v)).spill()
		}
		p.text("\n")
	}
}
