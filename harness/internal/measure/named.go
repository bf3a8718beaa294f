package measure

import (
	"bufio"
	"io"
	"strconv"

	"github.com/tricert/tricert/impl/graph"
)

// WriteNamed writes the edges of g as CSV, with names of about a dozen
// characters whose order says nothing of the vertices' numbers.
func WriteNamed(w io.Writer, g *graph.Graph) error {
	const odd = 0x9e3779b1 // so that no two vertices get one name
	out := bufio.NewWriter(w)
	_, _ = out.WriteString("source,target\n") // Flush reports the first error
	for i, v := range g.Ends() {
		field := strconv.AppendUint(append(out.AvailableBuffer(), "node_"...), uint64(uint32(v)*odd), 36)
		_, _ = out.Write(append(field, ",\n"[i%2]))
	}
	return out.Flush()
}
