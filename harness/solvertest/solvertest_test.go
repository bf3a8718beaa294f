package solvertest_test

import (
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
		"k is 0":                                   solvertest.KPartitioner(0, together, few),
		"the solver is nil":                        solvertest.Partitioner(nil, few),
		"unknown restriction":                      solvertest.Partitioner(together, solvertest.Options{Only: []string{"planar"}}),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
