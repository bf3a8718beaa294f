package solvertest_test

import (
	"fmt"

	"github.com/tricert/tricert/harness/solvertest"
	"github.com/tricert/tricert/impl/graph"
)

func ExampleDecider() {
	// A plausible mistake: degree three is needed, but is not enough.
	byDegrees := func(g *graph.Graph) bool {
		degree := make([]int, g.NumVertices())
		for _, v := range g.Ends() {
			degree[v]++
		}
		for _, d := range degree {
			if d < 3 {
				return false
			}
		}
		return len(degree) >= 2
	}
	fmt.Println(solvertest.Decider(byDegrees, solvertest.Options{}))
	// Output:
	// solver, edge: wrong-answer (false yes)
	//   graph    2 vertices, 3 edges: 0-0 0-1 1-1
	//   wrong    the answer is yes, and the right one is no
	//   from     case 4, a double edge with loops (2 vertices, 4 edges)
}
