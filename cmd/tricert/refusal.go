package main

import (
	"errors"
	"fmt"

	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/vertexcut"
)

// withBounds adds to the refusal of a solver what it has proven so far, if the checker
// accepts that.
func withBounds(g *graph.Graph, refusal error) error {
	tooLarge, ok := errors.AsType[*vertexcut.TooLargeError](refusal)
	if !ok {
		return refusal
	}
	least, most := 0, g.NumVertices()-1
	if check.Certificate(g, tooLarge.Lower) == nil {
		least = int(tooLarge.Lower.K)
	}
	if check.Certificate(g, tooLarge.Upper) == nil {
		most = min(most, int(tooLarge.Upper.K)-1)
	}
	return fmt.Errorf("%w; proven so far: the vertex connectivity is from %d to %d. 'certify --vertex --k K' needs less for a smaller K",
		refusal, least, most)
}
