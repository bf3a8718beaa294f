package question

import (
	"fmt"
	"math"
	"math/big"
	"strconv"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/weighted"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/naive"
)

// The questions about the minimum cut of a whole graph with weights.
var (
	WeightedMinCut = weightedCut("weighted-mincut", "WeightedMinCut", "minimum weighted cut",
		Input{Weighted: true}, "torus-weighted", "planted-weight-weighted", "stairs-weighted")
	DirectedMinCut = weightedCut("directed-mincut", "DirectedMinCut", "minimum directed cut",
		Input{Weighted: true, Directed: true}, "torus-weighted")
)

// The questions about the minimum cut between sources and sinks, which is the maximum flow.
// Without weights, its proof also holds that many edge-disjoint paths.
var (
	MaxFlow = maxFlow("maxflow", "MaxFlow", "maximum flow",
		Input{Weighted: true, Directed: true, Terminals: true}, "layered-weighted", "frames-weighted")
	TerminalCut = maxFlow("st-mincut", "TerminalCut", "minimum weighted cut between two places",
		Input{Weighted: true, Terminals: true}, "layered-weighted")
	DisjointPaths = maxFlow("st-paths", "DisjointPaths", "edge-disjoint paths between two places",
		Input{Terminals: true}, "layered")
)

func weightedCut(name, bench, title string, input Input, families ...string) *Question {
	return &Question{
		Name: name, Bench: bench, Title: title, MinVertices: 2, Input: input,
		Solvers: []Solver{
			fallible("preflow", results.Cubic, (*weighted.Solver).WeightedCut),
			fallible("naive", results.Cubic, (*naive.Solver).WeightedCut).upTo(flowReach),
		},
		Proof:    cert.MinimumWeightedCut,
		Families: families,
		Form:     cutWeight{},
		planted: func(in *gen.Instance) (Answer, bool) {
			weight, known := in.WeightedCut(input.Directed)
			return Answer{Weight: big.NewInt(weight)}, known
		},
	}
}

func maxFlow(name, bench, title string, input Input, families ...string) *Question {
	return &Question{
		Name: name, Bench: bench, Title: title, MinVertices: 2, Input: input,
		Solvers: []Solver{
			fallible("preflow", results.Cubic, (*weighted.Solver).MaxFlow),
			fallible("naive", results.Cubic, (*naive.Solver).MaxFlow).upTo(flowReach),
		},
		Proof:    cert.MaximumFlow,
		Families: families,
		Form:     cutWeight{},
		planted: func(in *gen.Instance) (Answer, bool) {
			value, known := in.MaxFlow()
			return Answer{Weight: big.NewInt(value)}, known && input.Weighted
		},
	}
}

// cutWeight is the form of the weight of a minimum cut: a whole number, or inf.
type cutWeight struct{}

// weighedCut returns the cut of a certificate. Its side is empty if there is no finite one.
func weighedCut(c cert.Certificate) (value cert.Amount, edges, side []int32) {
	switch c := c.(type) {
	case *cert.WeightedCut:
		return c.Value, c.Edges, c.Side
	case *cert.MaxFlow:
		return c.Value, c.Edges, c.Side
	}
	return value, nil, nil
}

func (cutWeight) Claim(_ *graph.Graph, c cert.Certificate) Answer {
	value, _, side := weighedCut(c)
	if len(side) == 0 {
		return Answer{Proof: c}
	}
	return Answer{Proof: c, Weight: value.Big()}
}

func (f cutWeight) Compare(g *graph.Graph, got, right Answer) error {
	if f.Summary(got) == f.Summary(right) {
		return nil
	}
	d := &Difference{Kind: "too low", Detail: fmt.Sprintf("the answer is %s, and the right one is %s", f.Summary(got), f.Summary(right))}
	if got.Weight == nil || right.Weight != nil && got.Weight.Cmp(right.Weight) > 0 {
		d.Kind = "too high"
		if _, edges, side := weighedCut(right.Proof); len(side) > 0 && len(edges) <= longestWitness {
			witness := describeCut(g, edges, someVertices(side), "the rest")
			if g.Directed() {
				witness += ", in that direction"
			}
			d.Witness = func() string { return witness }
		}
	}
	return d
}

func (f cutWeight) Print(_ *graph.Graph, a Answer) []byte { return fmt.Appendln(nil, f.Summary(a)) }

func (cutWeight) Summary(a Answer) string {
	if a.Weight == nil {
		return "inf"
	}
	return a.Weight.String()
}

// read takes a whole number in any way that floating point is printed, but keeps every digit.
func (cutWeight) read(s *scanner, _ *graph.Graph) Answer {
	word := s.word()
	rough, err := strconv.ParseFloat(string(word), 64) // refuses exponents too large to expand
	if err == nil && math.IsInf(rough, 1) {
		return Answer{}
	}
	if err == nil {
		if exact, ok := new(big.Rat).SetString(string(word)); ok && exact.IsInt() {
			return Answer{Weight: exact.Num()}
		}
	}
	s.misplaced(word, "a whole number or inf")
	return Answer{}
}
