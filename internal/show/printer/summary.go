package printer

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/internal/show/impact"
)

// Summary prints what was read, the answer, and what proves it.
func (p *Printer) Summary(c cert.Certificate) {
	g := p.in.Graph
	parallels, loops := p.in.CountParallels()
	p.place().text(": ").text(p.in.Format()).text(", ").count(g.NumVertices(), "vertex", "vertices")
	p.text(", ").count(g.NumEdges(), "edge", "edges")
	p.text(" (").number(parallels).text(" parallel, ").count(loops, "loop", "loops").text(")\n")
	switch c := c.(type) {
	case *cert.TooSmall:
		p.cutSummary(3, nil, nil)
	case *cert.Cut:
		p.cutSummary(3, c.Edges, c.Side)
	case *cert.Mader:
		p.text("3-edge-connected: yes, by a Mader sequence of ").number(c.Paths.Len()).text(" paths\n")
	case *cert.Menger:
		p.text("3-edge-connected: yes, by three edge-disjoint paths for ").count(c.Paths.Len()/3, "pair", "pairs").text(" of vertices\n")
	case *cert.Components:
		p.componentsSummary(c)
	case *cert.MinCut:
		p.minCutSummary(c)
	case *cert.KCut:
		p.cutSummary(c.K, c.Edges, c.Side)
	case *cert.KConnected:
		p.number(int(c.K)).text("-edge-connected: yes, by ").count(int(c.K), "path", "paths").text(" from each vertex to those before it\n")
	case *cert.KComponents:
		p.kComponentsSummary(c)
	case *cert.TooFewVertices:
		p.text("3-vertex-connected: no, it has fewer than four vertices\n")
	case *cert.Separator:
		p.separatorSummary(c)
	case *cert.BarnetteGrunbaum:
		p.text("3-vertex-connected: yes, by a Barnette-Grünbaum sequence of ").number(c.Paths.Len()).text(" paths\n")
	case *cert.Fans:
		p.text("3-vertex-connected: yes, by three disjoint paths from each vertex\n")
	case *cert.SPQR:
		p.spqrSummary(c)
	}
	p.text("certificate from ").safe(append(p.scratch[:0], p.Source...)).text(": accepted by the checker")
	if p.Inherited != nil {
		p.text(", but only with its own ").text(Flags(p.Inherited)).text("; the file by itself is not this graph")
	}
	p.text("\n")
}

// Flags returns options of the graph's reader as they would be typed.
func Flags(options map[string]string) string {
	var flags []string
	for _, key := range slices.Sorted(maps.Keys(options)) {
		value := options[key]
		if value == "" || strings.ContainsFunc(value, func(r rune) bool {
			return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("-_,", r)
		}) {
			value = strconv.Quote(value)
		}
		flags = append(flags, "--"+key+"="+value)
	}
	return strings.Join(flags, " ")
}

func (p *Printer) cutSummary(k int32, edges, side []int32) {
	p.number(int(k)).text("-edge-connected: no, ")
	switch {
	case len(side) == 0:
		p.text("it has fewer than two vertices\n")
		return
	case len(edges) < 3:
		p.text([]string{"it is not connected", "it has a bridge", "two edges are a cut"}[len(edges)])
	default:
		p.number(len(edges)).text(" edges are a cut")
	}
	p.cut(edges, side)
}

// cut ends a heading, and prints a cut under it.
func (p *Printer) cut(edges, side []int32) {
	p.rows(len(edges), func(i int) { p.text("edge ").edge(edges[i]) })
	p.side(side)
}

func (p *Printer) side(side []int32) {
	p.text("  ").count(len(side), "vertex is", "vertices are").text(" cut off: ").vertices(side).text("\n")
}

// componentsSummary puts first what matters most: the largest components, and
// the bridges and groups with the most vertices behind them.
func (p *Printer) componentsSummary(c *cert.Components) {
	parts := &p.components
	parts.Build(c.Blob)
	p.text("3-edge-connected components: ").number(parts.Len())
	loss := impact.Of(p.in.Graph, c)
	if loss.Parts > 1 {
		p.text(", in ").number(loss.Parts).text(" parts with no edge between them")
	}
	p.largest(parts.Len(), parts.Class)

	p.text("bridges: ").number(len(c.Bridges))
	worst := greatest(len(c.Bridges), func(i int) int { return int(loss.Bridge[i]) })
	p.rows(len(c.Bridges), func(i int) {
		p.text("cuts off ").count(int(loss.Bridge[worst[i]]), "vertex", "vertices").text(": ").edge(c.Bridges[worst[i]].Edge())
	})

	p.text("groups of edges of which any two are a cut: ").number(c.Cycles.Len())
	worst = greatest(c.Cycles.Len(), func(i int) int { return int(loss.Cycle[i]) })
	p.rows(c.Cycles.Len(), func(i int) {
		cycle := c.Cycles.At(worst[i])
		p.text("cuts off ")
		if len(cycle) > 2 {
			p.text("up to ")
		}
		p.count(int(loss.Cycle[worst[i]]), "vertex", "vertices").text(": ")
		p.list(len(cycle), ", ", func(j int) { p.edge(cycle[j].Edge()) })
	})
}

// largest ends a heading, and prints the largest of n components under it.
func (p *Printer) largest(n int, component func(i int) []int32) {
	singles := 0
	large := greatest(n, func(i int) int {
		size := len(component(i))
		if size == 1 {
			singles++
		}
		return size
	})
	p.rows(n-singles, func(i int) {
		vertices := component(large[i])
		p.number(len(vertices)).text(" vertices: ").vertices(vertices)
	})
	if singles > 0 {
		p.text("  ").number(singles).text(" of one vertex\n")
	}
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

// greatest returns as many of the numbers below n as a summary shows: those of
// the greatest weight, greatest first. It calls weight once for each.
func greatest(n int, weight func(i int) int) []int {
	var best, weights []int
	for i := range n {
		w := weight(i)
		if len(best) == shown && w <= weights[shown-1] {
			continue
		}
		at, _ := slices.BinarySearchFunc(weights, w, func(have, w int) int { return cmp.Or(cmp.Compare(w, have), -1) })
		best, weights = slices.Insert(best, at, i), slices.Insert(weights, at, w)
		best, weights = best[:min(len(best), shown)], weights[:min(len(best), shown)]
	}
	return best
}
