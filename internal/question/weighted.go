package question

import (
	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl/cert"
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
		Form:     cut{},
		forms:    sideForms(cut{}),
		planted: func(in *gen.Instance) (Answer, bool) {
			weight, known := in.WeightedCut(input.Directed)
			return Counted(weight), known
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
		Form:     cut{},
		forms:    sideForms(cut{}),
		planted: func(in *gen.Instance) (Answer, bool) {
			value, known := in.MaxFlow()
			return Counted(value), known && input.Weighted
		},
	}
}
