package vertexcut

import (
	"fmt"
	"math"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// A TooLargeError says that a proof needs more darts than [Solver.MaxDarts] allows. That
// happens on dense graphs with a connectivity of many hundreds. It holds the bounds that
// could be had in about linear time. Like any certificates, they are not to be trusted
// before package check has accepted them.
type TooLargeError struct {
	Darts, Limit int64 // about how many are needed, and how many are allowed

	// Upper has the least separator that was found. It is nil if the graph is complete.
	Upper *cert.KSeparator
	// Lower is a proof for a smaller k. It is nil if that was too large as well.
	Lower *cert.KVertexConnected
}

func (e *TooLargeError) Error() string {
	return fmt.Sprintf("the proof of the vertex connectivity needs about %d darts of 4 bytes, and the limit is %d", e.Darts, e.Limit)
}

const (
	// By default a proof may take a gibibyte, and four times what the main pass takes on
	// any graph that was tried.
	defaultDarts        = 1 << 28
	defaultDartsPerEdge = 16
)

// limitFor returns how many darts the fans of a proof about g may have.
func (s *Solver) limitFor(g *graph.Graph) int64 {
	limit := s.MaxDarts
	if limit <= 0 {
		limit = defaultDarts + defaultDartsPerEdge*int64(g.NumEdges())
	}
	return min(limit, math.MaxInt32)
}

// likelyDarts returns how many darts the rounds are likely to take, given the least. In a
// dense graph, where it matters, most paths have one dart and the others two.
func likelyDarts(least int64) int64 { return least + least/2 }

// proveWithinLimit makes a plan for k and proves it. In place of a proof that is too
// large, it returns a [*TooLargeError].
func (e *even) proveWithinLimit(k int32) (cert.FanProof, error) {
	if e.refuted() {
		return cert.FanProof{}, nil
	}
	proof, tooMany := e.prove(e.newPlan(k))
	if tooMany == 0 {
		return proof, nil
	}
	err := &TooLargeError{Darts: tooMany, Limit: e.limit}

	// The rounds for the lower bound are to cost no more than a main pass. Those for k
	// have at most k³/3 paths.
	quick := min(e.usualDarts(), e.limit/2)
	if smaller := min(int32(math.Cbrt(float64(3*quick))), e.k-1); smaller > 0 {
		proof, tooMany = e.prove(e.newPlan(smaller))
		switch {
		case tooMany > 0:
		case e.upper < smaller: // these rounds found a separator, and so settled the question
			return proof, nil
		default:
			err.Lower = &cert.KVertexConnected{K: smaller, Fans: proof}
		}
	}
	if vertices, side := e.separator(); side != nil {
		err.Upper = &cert.KSeparator{K: int32(len(vertices)) + 1, Vertices: vertices, Side: side}
	}
	return cert.FanProof{}, err
}
