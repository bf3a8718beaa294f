// Package vertexcut finds the vertex connectivity of a graph with a minimum
// separator, decides it for any k, and finds the fewest vertices that part sources
// from sinks, each with a certificate.
//
// A separator is a set of vertices without which a graph is not connected. A fan is
// a set of paths from one vertex, which share no other. By Menger's theorem, either
// a vertex has a fan of k paths into a given set, or fewer than k vertices cut it
// off from that set. The method is Even's (1975). Take k vertices, the targets, and
// call them done. In the main pass each other vertex in turn gets a fan into the
// vertices that are done, and is then done as well. That finds any small separator
// but one that splits the targets. Those are left to k rounds, each with a root of
// its own, of which a small separator must miss one. A round starts with the
// neighbours of its root done, and gives the targets their fans.
//
// Fans are found as bipartite matchings, by augmenting paths, and the matching is
// kept from each fan to the next. So on a long ring only the first fan goes all the
// way round, and each later one changes it a little. The certificate lists the
// changes: see [cert.FanProof].
//
// Time is close to linear on all graphs that were tried while k is below about the
// square root of n, but only O((n+k²)km) is proven. The rounds can take k³ darts. So
// their size is foreseen, and a [*TooLargeError] says so if they cannot fit.
//
// adjacency.go lays out the graph, and matching.go finds one fan, with the help of
// phase.go where paths are long. plan.go chooses the targets and the roots, even.go
// runs the main pass and the rounds, and limit.go gives up on a proof that is too
// large. terminals.go needs a single fan. docs/vertex.md has the argument and the
// measured steps.
package vertexcut

import (
	"fmt"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// A Solver serves one goroutine at a time. The zero value is ready to use. A graph
// always gets the same certificate. Weights and directions are not looked at.
type Solver struct {
	// Progress, unless it is nil, is told now and then how many fans have been found,
	// and how many are needed; between terminals, how many routes, and how many there
	// can be. A quick call may end without a report.
	Progress func(done, total int)

	// MaxDarts limits the darts in the fans of a certificate, which take four bytes
	// each. Zero stands for 2^28, and 16 more for each edge. The format allows no
	// more than 2^31-1.
	MaxDarts int64

	pool     mem.Pool
	steps    int64
	reported int64 // the steps at the latest report of progress

	prefetched int32 // of no meaning; see batch
}

// Steps returns the number of darts and vertices that the last call looked at.
func (s *Solver) Steps() int64 { return s.steps }

// MinSeparator returns the vertex connectivity of g, and a minimum separator with
// its smaller side, both in increasing order. The error is a [*TooLargeError].
func (s *Solver) MinSeparator(g *graph.Graph) (*cert.MinSeparator, error) {
	s.start()
	defer s.pool.Drain()
	if g.NumVertices() < 2 {
		return new(cert.MinSeparator), nil
	}
	e := s.newEven(g)
	fans, err := e.proveWithinLimit(e.upper)
	if err != nil {
		return nil, err
	}
	vertices, side := e.separator()
	return &cert.MinSeparator{Vertices: vertices, Side: side, Fans: fans}, nil
}

// CertifyVertexK decides whether g is k-vertex-connected. A yes is a
// [*cert.KVertexConnected]. A no is a [*cert.KSeparator], which need not be minimum,
// but has no vertices if g is not connected. It takes O(n+m) if some vertex has fewer
// than k neighbours. The error is a [*TooLargeError], or says that k is below 1.
func (s *Solver) CertifyVertexK(g *graph.Graph, k int32) (cert.Decision, error) {
	s.start()
	defer s.pool.Drain()
	switch {
	case k < 1:
		return nil, fmt.Errorf("vertexcut: k is %d, but must be at least 1", k)
	case g.NumVertices() <= int(k):
		return &cert.KSeparator{K: k}, nil
	}
	e := s.newEven(g)
	e.needed = k
	fans, err := e.proveWithinLimit(k)
	switch {
	case err != nil:
		return nil, err
	case e.refuted():
		vertices, side := e.separator()
		return &cert.KSeparator{K: k, Vertices: vertices, Side: side}, nil
	}
	return &cert.KVertexConnected{K: k, Fans: fans}, nil
}

func (s *Solver) start() { s.steps, s.reported = 0, 0 }

// reportEvery is the number of steps between two reports of progress, some
// milliseconds' worth.
const reportEvery = 1 << 20

func (s *Solver) report(done, total int) {
	if s.Progress != nil && s.steps-s.reported >= reportEvery {
		s.reported = s.steps
		s.Progress(done, total)
	}
}
