package anyk_test

import (
	"fmt"

	"github.com/tricert/tricert/impl/anyk"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/cuttree"
	"github.com/tricert/tricert/impl/graph"
)

// twoCliques returns two copies of K6, joined by four edges.
func twoCliques() *graph.Graph {
	edges := [][2]int32{{0, 6}, {1, 7}, {2, 8}, {3, 9}}
	for v := range int32(6) {
		for u := range v {
			edges = append(edges, [2]int32{u, v}, [2]int32{u + 6, v + 6})
		}
	}
	g, _ := graph.New(12, edges)
	return g
}

func ExampleSolver_MinCut() {
	g := twoCliques()
	cut := new(anyk.Solver).MinCut(g)
	if err := check.Certificate(g, cut); err != nil {
		panic(err)
	}
	fmt.Println("edges", cut.Edges, "cut off", len(cut.Side), "vertices")
	// Output: edges [0 1 2 3] cut off 6 vertices
}

func ExampleSolver_KComponents() {
	g := twoCliques()
	tree, err := cuttree.New(g, new(anyk.Solver).KComponents(g, 5)) // runs the checker
	if err != nil {
		panic(err)
	}
	for i := range tree.NumComponents() {
		fmt.Println("component", tree.Vertices(i))
	}
	for cut := range tree.Cuts() {
		fmt.Println("edges", cut.Edges, "cut off", cut.Size, "vertices")
	}
	// Output:
	// component [0 1 2 3 4 5]
	// component [6 7 8 9 10 11]
	// edges [0 1 2 3] cut off 6 vertices
}
