package solvertest_test

import (
	"errors"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/tricert/tricert/greedy"
	"github.com/tricert/tricert/harness/solvertest"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/linear"
	"github.com/tricert/tricert/linear/spqr"
	"github.com/tricert/tricert/naive"
)

var few = solvertest.Options{Cases: 100}

func connectivity(g *graph.Graph) int { return len(new(naive.Solver).MinCut(g).Edges) }

func weightedCut(g *graph.Graph) (value int64, side []int32) {
	c, err := new(naive.Solver).WeightedCut(g)
	if err != nil {
		panic(err)
	}
	return c.Value.Big().Int64(), c.Side
}

func oneLabel(g *graph.Graph) []int32 { return slices.Repeat([]int32{-7}, g.NumEdges()) }

func TestRightSolversPass(t *testing.T) {
	for i, err := range []error{
		solvertest.Certifier(new(greedy.Solver), solvertest.Options{}),
		solvertest.Partitioner(new(naive.Solver), few),
		solvertest.ComponentCertifier(new(linear.Solver), few),
		solvertest.VertexCertifier(new(naive.Solver), few),
		solvertest.SPQRCertifier(new(spqr.Solver), few),
		solvertest.VertexDecider(func(g *graph.Graph) bool { return new(naive.Solver).CertifyVertex(g).Answer() }, few),
		solvertest.MinCutCertifier(new(naive.Solver), few),
		solvertest.KCertifier(3, new(naive.Solver), few),
		solvertest.KComponentCertifier(3, new(naive.Solver), few),
		solvertest.KComponentCertifier(6, new(naive.Solver), few),
		solvertest.MinCut(connectivity, few),
		solvertest.Prover("maxflow", new(naive.Solver).MaxFlow, few),
		solvertest.Cut("weighted-mincut", func(g *graph.Graph) int64 { value, _ := weightedCut(g); return value }, few),
		solvertest.CutWithSide("directed-mincut", weightedCut, few),
		solvertest.KVertexDecider(3, func(g *graph.Graph) bool { return new(naive.Solver).CertifyVertex(g).Answer() }, few),
		solvertest.EdgeBlocks(oneLabel, solvertest.Options{Cases: 100, Only: []string{"biconnected"}}),
		solvertest.KDecider(5, func(g *graph.Graph) bool { return connectivity(g) >= 5 }, few),
		solvertest.KPartitioner(3, new(naive.Solver).Partition, few),
		solvertest.Bridges(func(g *graph.Graph) (ends [][2]int32) {
			for _, d := range new(linear.Solver).Components(g).Bridges {
				ends = append(ends, [2]int32{g.Head(d), g.Tail(d)})
			}
			return ends
		}, few),
		solvertest.CutVertices(func(*graph.Graph) []int32 { return nil }, solvertest.Options{Cases: 100, Only: []string{"biconnected"}}),
	} {
		if err != nil {
			t.Errorf("solver %d: %v", i, err)
		}
	}
}

type partitioner func(*graph.Graph) []int32

func (p partitioner) Partition(g *graph.Graph) []int32 { return p(g) }

type certifier func(*graph.Graph) cert.Decision

func (c certifier) Certify(g *graph.Graph) cert.Decision { return c(g) }

func TestFlawsAreNamed(t *testing.T) {
	release := make(chan bool)
	defer close(release)
	together := partitioner(func(g *graph.Graph) []int32 { return make([]int32, g.NumVertices()) })
	for want, err := range map[string]error{
		"wrong-answer (too coarse)\n  graph    2 vertices, 1 edge: 0-1": solvertest.Partitioner(together, few),
		"3 vertices, 3 edges":                      solvertest.Partitioner(together, solvertest.Options{Only: []string{"simple", "bridgeless", "connected"}}),
		"0 labels for 1 vertex":                    solvertest.Partitioner(partitioner(func(*graph.Graph) []int32 { return nil }), few),
		"there is no certificate":                  solvertest.Certifier(certifier(func(*graph.Graph) cert.Decision { return nil }), few),
		"is about 3-vertex-connectivity":           solvertest.Certifier(certifier(new(spqr.Solver).CertifyVertex), few),
		"panic: runtime error: index out of range": solvertest.Decider(func(g *graph.Graph) bool { return g.Ends()[99] > 0 }, few),
		"solver, edge: hang":                       solvertest.Decider(func(*graph.Graph) bool { return <-release }, solvertest.Options{Timeout: time.Second}),
		"the block [0 1] is missing":               solvertest.Blocks(func(*graph.Graph) [][]int32 { return nil }, few),
		"are not 4-edge-connected":                 solvertest.KPartitioner(4, new(naive.Solver).Partition, few),
		"graph    5 vertices":                      solvertest.MinCut(func(*graph.Graph) int { return -1 }, solvertest.Options{MinVertices: 5}),
		"but are in two blocks":                    solvertest.EdgeBlocks(oneLabel, few),
		"0 labels for 1 edge":                      solvertest.EdgeBlocks(func(*graph.Graph) []int32 { return nil }, few),
		"(wrong side)": solvertest.CutWithSide("weighted-mincut", func(g *graph.Graph) (int64, []int32) {
			value, _ := weightedCut(g)
			return value, []int32{0}
		}, few),
		"panic: too hard":             solvertest.Prover("maxflow", func(*graph.Graph) (*cert.MaxFlow, error) { return nil, errors.New("too hard") }, few),
		"no question about the value": solvertest.Cut("edge", func(*graph.Graph) int64 { return 0 }, few),
		"k is 0":                      solvertest.KPartitioner(0, together, few),
		"the solver is nil":           solvertest.Partitioner(nil, few),
		"unknown restriction":         solvertest.Partitioner(together, solvertest.Options{Only: []string{"planar"}}),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func lastEnd(g *graph.Graph) int32 { return g.Ends()[2*g.NumEdges()] }

func TestStackOfAPanicHasOnlyTheSolversFrames(t *testing.T) {
	err := solvertest.Decider(func(g *graph.Graph) bool { return lastEnd(g) > 0 }, few)
	_, stack, _ := strings.Cut(err.Error(), "solvertest_test.lastEnd\n")
	if strings.Count(err.Error(), ".go:") != 2 || strings.Count(stack, "solvertest_test.go:") != 2 {
		t.Error(err)
	}
}

func FuzzRightSolver(f *testing.F) {
	if err := solvertest.CutWithSide("weighted-mincut", weightedCut, solvertest.Options{Fuzz: f, Cases: 40}); err != nil {
		f.Fatal(err)
	}
}

// FuzzSolverWithSums32 is meant to fail, and so runs only for the test below.
func FuzzSolverWithSums32(f *testing.F) {
	if os.Getenv("SOLVERTEST_FAIL") == "" {
		f.Fuzz(func(*testing.T, bool) {})
		return
	}
	narrow := func(g *graph.Graph) int64 {
		value, _ := weightedCut(g)
		return int64(int32(value))
	}
	if err := solvertest.Cut("weighted-mincut", narrow, solvertest.Options{Fuzz: f, Cases: 40}); err != nil {
		f.Fatal(err)
	}
}

func TestFuzzTestFailsWithTheFinding(t *testing.T) {
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	cmd := exec.CommandContext(t.Context(), self, "-test.run", "^FuzzSolverWithSums32$", "-test.failfast")
	cmd.Env = append(os.Environ(), "SOLVERTEST_FAIL=1")
	output, err := cmd.CombinedOutput()
	if err == nil || !strings.Contains(string(output), "weighted-mincut: wrong-answer (too low)") || !strings.Contains(string(output), "the fuzzer") {
		t.Errorf("%v\n%s", err, output)
	}
}
