package printer

import (
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/base/shell"
)

// Summary prints what was read, the answer, and what proves it.
func (p *Printer) Summary(c cert.Certificate) {
	p.reading()
	p.answer(c).summary(p)
	p.text("certificate from ").safe(p.Source).text(": accepted by the checker")
	if p.Inherited != nil {
		p.text(", but only with its own ").text(Flags(p.Inherited)).text("; the file by itself is not this graph")
	}
	p.text("\n")
}

// Flags returns options of the graph's reader as they would be typed.
func Flags(options map[string]string) string {
	var flags []string
	for _, key := range slices.Sorted(maps.Keys(options)) {
		for value := range strings.SplitSeq(options[key], "\n") { // a line for each use of the flag
			flags = append(flags, "--"+key+"="+shell.Quote(english.Visible(value)))
		}
	}
	return strings.Join(flags, " ")
}

// shown is how many items of a list a summary has room for.
const shown = 8

// firstFew returns as many items as a summary shows.
func firstFew[T any](items iter.Seq[T]) (few []T) {
	for item := range items {
		few = append(few, item)
		if len(few) == shown {
			break
		}
	}
	return few
}

// list prints the first few of n items, with sep between them.
func (p *Printer) list(n int, sep string, item func(i int)) *Printer {
	for i := range min(n, shown) {
		if i > 0 {
			p.text(sep)
		}
		item(i)
	}
	if n > shown {
		p.text(sep).text("and ").number(n - shown).text(" more")
	}
	return p
}

// rows ends a heading, and prints the first few of n rows under it.
func (p *Printer) rows(n int, row func(i int)) {
	if n > 0 {
		p.text("\n  ").list(n, "\n  ", row)
	}
	if n > shown {
		p.text(" (--json lists all)")
	}
	p.text("\n")
}

// cutsOff starts the row of a cut that has so many vertices behind it.
func (p *Printer) cutsOff(qualifier string, vertices int) *Printer {
	return p.text("cuts off ").text(qualifier).count(vertices, "vertex", "vertices").text(": ")
}

// vertex prints the name of v, after its label if it has another.
func (p *Printer) vertex(v int32) *Printer {
	name, label := p.in.Name(v), p.in.Label(v)
	if label == "" || label == name {
		return p.safe(name)
	}
	return p.safe(label).text(" [").safe(name).text("]")
}

func (p *Printer) vertices(vertices []int32) *Printer {
	return p.list(len(vertices), ", ", func(i int) { p.vertex(vertices[i]) })
}

func (p *Printer) edge(e int32) {
	u, v := p.in.Graph.Edge(e)
	p.vertex(u).text(p.link()).vertex(v)
}

// link returns what stands between the ends of an edge.
func (p *Printer) link() string {
	if p.in.Graph.Directed() {
		return " -> "
	}
	return " -- "
}

// edges prints a number of edges, which in a directed graph are arcs.
func (p *Printer) edges(n int) *Printer {
	if p.in.Graph.Directed() {
		return p.count(n, "arc", "arcs")
	}
	return p.count(n, "edge", "edges")
}
