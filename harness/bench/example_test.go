package bench_test

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/tricert/tricert/harness/bench"
)

func ExampleRun() {
	dir, err := os.MkdirTemp("", "example")
	if err != nil {
		panic(err)
	}
	defer func() { _ = os.RemoveAll(dir) }()

	err = bench.Run(context.Background(), filepath.Join(dir, "results.txt"), bench.Options{
		Families:  []string{"torus"},
		Sizes:     []int{200, 2000},
		Questions: []string{"edge"},
		Solvers:   []string{"linear", "greedy"},
		Samples:   2,
		Time:      time.Hour,
		Progress:  func(step string, _ float64) { fmt.Println(step) },
	})
	fmt.Println(err)
	// Output:
	// round 1: torus, 200 edges
	// round 1: torus, 2000 edges
	// round 2: torus, 200 edges
	// round 2: torus, 2000 edges
	// <nil>
}
