package reports_test

import (
	"log"
	"os"

	"github.com/tricert/tricert/reports"
)

// The file is in version 1 of the results format, which must always open.
func ExampleOpen() {
	report, err := reports.Open("testdata/v1.txt")
	if err != nil {
		log.Fatal(err)
	}
	if err := report.Print(os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output:
	// Times: 3-edge-connectivity
	// ┌───────┬────────┬───────┬──────────────┬──────────────┬────────────┬─────────────────┬────────┐
	// │ Graph │ Answer │ Edges │       linear │       greedy │      naive │ check of linear │  floor │
	// ├───────┼────────┼───────┼──────────────┼──────────────┼────────────┼─────────────────┼────────┤
	// │ mader │ yes    │   10k │ 1.15 ms ±37% │ 1.86 ms ±52% │ 623 ms ±1% │         98.7 µs │ 140 µs │
	// └───────┴────────┴───────┴──────────────┴──────────────┴────────────┴─────────────────┴────────┘
	//
	// What the proof costs
	// ┌────────┬───────┬───────────────┬─────────────────────┬───────────────┐
	// │ Solver │ Graph │ Solve / floor │ Solve / uncertified │ Check / solve │
	// ├────────┼───────┼───────────────┼─────────────────────┼───────────────┤
	// │ linear │ mader │         8.20× │                   – │         0.09× │
	// └────────┴───────┴───────────────┴─────────────────────┴───────────────┘
	//
	// 3-edge-connectivity
	// - At 10k edges, linear is 1.63× as fast as greedy on mader.
	// - At 10k edges, linear is 544× as fast as naive on mader.
	// What the proof costs
	// - Relative to solving, checking takes 0.09× for linear.
	// Against a bare search
	// - The floor is one depth-first search with its adjacency lists. A checked answer takes, in multiples
	//   of it, 8.91× for linear.
}
