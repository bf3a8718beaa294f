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
	// 3-edge-connectivity
	// - With its check, linear takes 9.68× the time of one bare search on mader.
	// - naive takes 568× the time of linear on mader, at 10,000 edges.
	//
	// Is linear faster than greedy?
	// - linear is 1.56 times as fast as greedy on mader, at 10,000 edges.
	// - That ratio has an interval from 1.04 to 1.84.
	// - A win means 95% confidence from 6 paired runs; 34 certificates were cross-checked.
}
