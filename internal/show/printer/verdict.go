package printer

import (
	"fmt"
	"strconv"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/show/draw"
)

// A verdict is an answer that points at no edge or vertex: a yes, or a no because
// the graph has too few vertices.
type verdict struct {
	noCounts
	property property
	yes      bool
	reason   string
}

func proven(q property, reason string) answer {
	return &verdict{property: q, yes: true, reason: reason}
}

func tooSmall(q property, least string) answer {
	return &verdict{property: q, reason: "it has fewer than " + least + " vertices"}
}

func tooSmallAnswer(*graph.Graph, *cert.TooSmall) answer { return tooSmall(threeEdges, "two") }

func tooFewVerticesAnswer(*graph.Graph, *cert.TooFewVertices) answer {
	return tooSmall(threeVertices, "four")
}

func maderAnswer(_ *graph.Graph, c *cert.Mader) answer {
	return proven(threeEdges, "by a Mader sequence of "+strconv.Itoa(c.Paths.Len())+" paths")
}

func mengerAnswer(_ *graph.Graph, c *cert.Menger) answer {
	return proven(threeEdges, "by three edge-disjoint paths for "+counted(c.Paths.Len()/3, "pair")+" of vertices")
}

func kConnectedAnswer(_ *graph.Graph, c *cert.KConnected) answer {
	return proven(kEdges(c.K), "by "+counted(int(c.K), "path")+" from each vertex to those before it")
}

func barnetteGrunbaumAnswer(_ *graph.Graph, c *cert.BarnetteGrunbaum) answer {
	return proven(threeVertices, "by a Barnette-Grünbaum sequence of "+strconv.Itoa(c.Paths.Len())+" paths")
}

func fansAnswer(*graph.Graph, *cert.Fans) answer {
	return proven(threeVertices, "by three disjoint paths from each vertex")
}

func kVertexConnectedAnswer(_ *graph.Graph, c *cert.KVertexConnected) answer {
	return proven(kVertices(c.K), "by fans of disjoint paths")
}

func counted(n int, noun string) string { return string(new(Printer).count(n, noun, noun+"s").buf) }

func (a *verdict) summary(p *Printer) { p.decided(a.property, a.yes).text(a.reason).text("\n") }

func (a *verdict) json(p *Printer) { p.jsonDecided(a.property, a.yes) }

func (a *verdict) paint(picture *draw.Picture) {
	if a.yes {
		picture.Note(fmt.Sprintf("%s: %s.", a.property, a.property.meaning()))
		picture.Whole(a.property.String())
		return
	}
	picture.Cut("Not "+a.property.String(), nil, nil)
}

// columns are those of a no with nothing cut off, so that the headings of a table do
// not depend on the answer.
func (a *verdict) columns(p *Printer) (ofEdges, ofVertices []column) {
	if a.property.element == "edge" {
		return new(cut).columns(p)
	}
	return new(separator).columns(p)
}
