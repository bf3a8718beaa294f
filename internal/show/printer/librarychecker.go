package printer

import (
	"strconv"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/internal/base/mem"
)

// LibraryChecker prints the number of components and then, for each, a line
// with its size and its vertices.
func (p *Printer) LibraryChecker(c cert.Certificate) {
	components, ok := c.(*cert.Components)
	if !ok {
		return
	}
	parts, n := &p.components, len(components.Blob)
	parts.Build(components.Blob)
	p.buf = mem.Resize(p.buf, (n+parts.Len()+1)*(len(strconv.Itoa(n))+1))[:0]
	p.number(parts.Len()).text("\n")
	for i := range parts.Len() {
		class := parts.Class(i)
		p.number(len(class))
		for _, v := range class {
			p.text(" ").number(int(v))
		}
		p.text("\n")
	}
}
