package printer

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/show/draw"
)

// An answer is what an accepted certificate proves, in all the ways of showing it.
// Whatever it shows must be true of any certificate that the checker accepts, and
// not only of those that our solvers make.
type answer interface {
	// summary prints the lines between the one on the file and the checker's verdict.
	summary(p *Printer)
	// counts prints further members of the JSON object "counts", and json those that
	// follow that object.
	counts(p *Printer)
	json(p *Printer)
	// paint draws on an empty picture.
	paint(picture *draw.Picture)
	// columns returns what there is to say of each edge, and of each vertex.
	columns(p *Printer) (ofEdges, ofVertices []column)
}

// kinds gives each kind of certificate its answer. A test wants all kinds here.
var kinds = byName(
	kindOf(tooSmallAnswer),
	kindOf(cutAnswer),
	kindOf(maderAnswer),
	kindOf(mengerAnswer),
	kindOf(componentsAnswer),
	kindOf(tooFewVerticesAnswer),
	kindOf(separatorAnswer),
	kindOf(barnetteGrunbaumAnswer),
	kindOf(fansAnswer),
	kindOf(spqrAnswer),
	kindOf(minCutAnswer),
	kindOf(kCutAnswer),
	kindOf(kConnectedAnswer),
	kindOf(kComponentsAnswer),
	kindOf(weightedCutAnswer),
	kindOf(maxFlowAnswer),
	kindOf(minSeparatorAnswer),
	kindOf(kSeparatorAnswer),
	kindOf(kVertexConnectedAnswer),
	kindOf(terminalSeparatorAnswer),
)

type kind struct {
	name   string
	answer func(*graph.Graph, cert.Certificate) answer
}

func kindOf[C cert.Certificate](answerTo func(*graph.Graph, C) answer) kind {
	var none C // a nil pointer knows its kind
	return kind{none.Kind(), func(g *graph.Graph, c cert.Certificate) answer { return answerTo(g, c.(C)) }}
}

func byName(all ...kind) map[string]kind {
	named := map[string]kind{}
	for _, k := range all {
		named[k.name] = k
	}
	return named
}

func answerOf(g *graph.Graph, c cert.Certificate) answer { return kinds[c.Kind()].answer(g, c) }

// answer returns the answer about the graph at hand.
func (p *Printer) answer(c cert.Certificate) answer {
	a := answerOf(p.in.Graph, c)
	if withPairs, ok := a.(interface{ showPairs(*Printer) }); ok {
		withPairs.showPairs(p)
	}
	return a
}

// noCounts is for the answers that add nothing to "counts".
type noCounts struct{}

func (noCounts) counts(*Printer) {}
