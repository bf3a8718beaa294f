package vertexcut_test

import (
	"fmt"

	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/vertexcut"
)

// twoCliques returns a clique on the vertices 0 to 5, and one on 2 to 8.
func twoCliques() *graph.Graph {
	var edges [][2]int32
	for v := range int32(9) {
		for u := range v {
			if v <= 5 || u >= 2 {
				edges = append(edges, [2]int32{u, v})
			}
		}
	}
	g, _ := graph.New(9, edges)
	return g
}

func ExampleSolver_MinSeparator() {
	g := twoCliques()
	c, err := new(vertexcut.Solver).MinSeparator(g)
	if err != nil {
		panic(err) // a *TooLargeError, on a very dense graph
	}
	if err := check.Certificate(g, c); err != nil {
		panic(err)
	}
	connectivity, _ := c.Value()
	fmt.Println("connectivity", connectivity, "since", c.Vertices, "cut off", c.Side)
	// Output: connectivity 4 since [2 3 4 5] cut off [0 1]
}

func ExampleSolver_TerminalSeparator() {
	g, err := twoCliques().WithTerminals([]int32{0}, []int32{7, 8})
	if err != nil {
		panic(err)
	}
	c, err := new(vertexcut.Solver).TerminalSeparator(g)
	if err != nil {
		panic(err)
	}
	if err := check.Certificate(g, c); err != nil {
		panic(err)
	}
	fmt.Println("remove", c.Vertices)
	for _, route := range c.Routes.All() {
		fmt.Print("route ", g.Tail(route[0]))
		for _, d := range route {
			fmt.Print(" ", g.Head(d))
		}
		fmt.Println()
	}
	// Output:
	// remove [2 3 4 5]
	// route 0 2 7
	// route 0 3 7
	// route 0 4 7
	// route 0 5 7
}
