package markup

import (
	"bufio"
	"encoding/json"

	"github.com/tricert/tricert/impl/graphio/internal/format"
)

func writeJSON(w *bufio.Writer, in format.Input) error {
	quote := func(text string) []byte {
		quoted, _ := json.Marshal(text) // cannot fail for a string
		return quoted
	}
	id := func(v int32) []byte {
		if in.Names.AreNumbers() {
			return in.Names.Append(nil, v)
		}
		return quote(in.Names.Name(v))
	}
	separator := func(i int32) string { return ",\n"[1-min(i, 1):] }
	format.Putf(w, `{"directed": %t, "multigraph": true, "graph": {}, "nodes": [`, in.Graph.Directed())
	for v := range int32(in.Graph.NumVertices()) {
		format.Putf(w, `%s  {"id": %s`, separator(v), id(v))
		if caption := in.Caption(v); caption != "" {
			format.Putf(w, `, "label": %s`, quote(caption))
		}
		if x, y, ok := in.Position(v); ok {
			format.Putf(w, `, "x": %g, "y": %g`, x, y)
		}
		format.Putf(w, "}")
	}
	format.Putf(w, "\n], \"links\": [")
	for e := range int32(in.Graph.NumEdges()) {
		u, v := in.Graph.Edge(e)
		format.Putf(w, `%s  {"source": %s, "target": %s`, separator(e), id(u), id(v))
		if in.Graph.Weights() != nil {
			format.Putf(w, `, "weight": %s`, in.WeightText(e, `"inf"`)) // JSON has no such number
		}
		format.Putf(w, "}")
	}
	format.Putf(w, "\n]}\n")
	return nil
}
