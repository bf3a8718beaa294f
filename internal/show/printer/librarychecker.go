package printer

import "github.com/tricert/tricert/impl/cert"

// LibraryChecker prints the number of components and then, for each, a line
// with its size and its vertices.
func (p *Printer) LibraryChecker(c cert.Certificate) {
	components, ok := c.(*cert.Components)
	if !ok {
		return
	}
	parts := &p.components
	parts.Build(components.Blob)
	p.number(parts.Len()).text("\n")
	for i := range parts.Len() {
		class := parts.Class(i)
		p.number(len(class))
		for _, v := range class {
			p.text(" ").number(int(v)).spill()
		}
		p.text("\n")
	}
}
