package external

import (
	"fmt"
	"strconv"

	"github.com/tricert/tricert/impl/graph"
)

// AppendGraph appends g as a program reads it: a line "n m", then a line "u v"
// for each edge.
func AppendGraph(buf []byte, g *graph.Graph) []byte {
	buf = fmt.Appendf(buf, "%d %d\n", g.NumVertices(), g.NumEdges())
	for d, v := range g.Ends() {
		buf = append(strconv.AppendInt(buf, int64(v), 10), " \n"[d%2])
	}
	return buf
}

// OutputLimit returns a number of bytes that no honest answer about g reaches,
// unless it is a certificate of more than linear size.
func OutputLimit(g *graph.Graph) int {
	return 1<<20 + 256*(g.NumVertices()+g.NumEdges())
}
