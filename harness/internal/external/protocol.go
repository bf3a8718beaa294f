package external

import (
	"fmt"
	"math"
	"math/big"
	"strconv"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
)

// AppendGraph appends g as a program reads it: a line "n m", then a line "u v" for each
// edge, or "u v w" if g has weights. An arc leads from u to v. The source and the sink
// are not written: they are 0 and n-1. For fractions, see [question.Input].
func AppendGraph(buf []byte, g *graph.Graph, fractions bool) []byte {
	buf = fmt.Appendf(buf, "%d %d\n", g.NumVertices(), g.NumEdges())
	ends, weights := g.Ends(), g.Weights()
	for e := range g.NumEdges() {
		buf = append(strconv.AppendInt(buf, int64(ends[2*e]), 10), ' ')
		buf = strconv.AppendInt(buf, int64(ends[2*e+1]), 10)
		if weights != nil {
			buf = AppendWeight(append(buf, ' '), weights[e], fractions)
		}
		buf = append(buf, '\n')
	}
	return buf
}

// AppendWeight appends a whole number, a decimal fraction, or "inf".
func AppendWeight(buf []byte, weight int64, fractions bool) []byte {
	if weight == graph.Infinite {
		return append(buf, "inf"...)
	}
	if fractions {
		return append(buf, question.FractionText(big.NewInt(weight))...)
	}
	return strconv.AppendInt(buf, weight, 10)
}

// OutputLimit returns a number of bytes that no honest answer about g reaches,
// unless it is a certificate of more than linear size.
func OutputLimit(g *graph.Graph) int {
	const most = math.MaxInt / 2 // on a 32-bit system too, a caller can add to it
	return int(min(1<<20+256*int64(g.NumVertices()+g.NumEdges()), most))
}
