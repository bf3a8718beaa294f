package weighted_test

import (
	"fmt"

	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/weighted"
)

func ExampleSolver_WeightedCut() {
	// A triangle of thin links, and vertex 3 on a single trunk.
	g, _ := graph.New(4, [][2]int32{{0, 1}, {1, 2}, {2, 0}, {2, 3}})
	g, _ = g.WithWeights([]int64{10, 10, 15, 400})

	cut, err := new(weighted.Solver).WeightedCut(g)
	if err == nil {
		err = check.Certificate(g, cut)
	}
	if err != nil {
		panic(err)
	}
	fmt.Println("edges", cut.Edges, "weigh", cut.Value, "and cut off", cut.Side)
	// Output: edges [0 1] weigh 20 and cut off [1]
}

func ExampleSolver_MaxFlow() {
	g, _ := graph.New(4, [][2]int32{{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}})
	g, _ = g.WithWeights([]int64{graph.Infinite, 1, 2, 4, 9})
	g, _ = g.AsDirected().WithTerminals([]int32{0}, []int32{3})

	flow, err := new(weighted.Solver).MaxFlow(g)
	if err == nil {
		err = check.Certificate(g, flow)
	}
	if err != nil {
		panic(err)
	}
	fmt.Println("arcs", flow.Edges, "weigh", flow.Value)
	for i, d := range flow.Darts {
		fmt.Println(g.Tail(d), "->", g.Head(d), "carries", flow.Amounts[i])
	}
	// Output:
	// arcs [1 2 3] weigh 7
	// 0 -> 1 carries 6
	// 0 -> 2 carries 1
	// 1 -> 2 carries 2
	// 1 -> 3 carries 4
	// 2 -> 3 carries 3
}
