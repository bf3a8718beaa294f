package question

import (
	"fmt"
	"math"
	"strconv"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl/anyk"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/naive"
)

// MinCut asks for the edge connectivity.
var MinCut = &Question{
	Name: "mincut", Bench: "MinCut", Title: "minimum cut", MinVertices: 2,
	Solvers: []Solver{
		growth((*anyk.Solver).MinCut),
		prover("naive", results.Quadratic, (*naive.Solver).MinCut).upTo(flowReach),
	},
	Proof:    cert.MinimumCut,
	Families: []string{"planted-min-cut", "thick", "clique-ring"},
	Form:     cutSize{},
	planted: func(in *gen.Instance) (Answer, bool) {
		edges, known := in.Connectivity()
		return Answer{Number: edges}, known
	},
}

// cutSize is the form of the number of edges in a minimum cut.
type cutSize struct{}

func (cutSize) Claim(_ *graph.Graph, c cert.Certificate) Answer {
	return Answer{Proof: c, Number: len(c.(*cert.MinCut).Edges)}
}

func (cutSize) Compare(g *graph.Graph, got, right Answer) error {
	if got.Number == right.Number {
		return nil
	}
	d := &Difference{Kind: "too low", Detail: fmt.Sprintf("the answer is %d, and the right one is %d", got.Number, right.Number)}
	if got.Number > right.Number {
		d.Kind = "too high"
		if c, ok := right.Proof.(*cert.MinCut); ok && len(c.Edges) <= longestWitness {
			witness := describeCut(g, c.Edges, someVertices(c.Side), "the rest")
			d.Witness = func() string { return witness }
		}
	}
	return d
}

func (cutSize) Print(_ *graph.Graph, a Answer) []byte { return fmt.Appendln(nil, a.Number) }

func (cutSize) Summary(a Answer) string { return fmt.Sprint(a.Number) }

// read takes any whole number, since one that is far off is a wrong answer too.
func (cutSize) read(s *scanner, _ *graph.Graph) Answer {
	word := s.word()
	number, err := strconv.ParseFloat(string(word), 64) // libraries that weigh edges print 2.0
	if err != nil || number != math.Trunc(number) {
		s.misplaced(word, "a whole number")
	}
	return Answer{Number: int(max(math.MinInt32, min(number, math.MaxInt32)))}
}
