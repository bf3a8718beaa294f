package named

import (
	"bufio"
	"cmp"
	"strings"

	"github.com/tricert/tricert/impl/graphio/internal/format"
)

// dotLabelEscapes keeps Graphviz from finding escapes or entities in a label.
var dotLabelEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")

func writeDOT(w *bufio.Writer, in format.Input) error {
	id := func(v int32) string { return strings.ReplaceAll(in.Names.Name(v), `"`, `\"`) }
	keyword, operator := "graph", "--"
	if in.Graph.Directed() {
		keyword, operator = "digraph", "->"
	}
	format.Putf(w, "%s {\n", keyword)
	for v := range int32(in.Graph.NumVertices()) {
		format.Putf(w, `  "%s"`, id(v))
		if caption := in.Caption(v); caption != "" || strings.ContainsAny(in.Names.Name(v), `\&%`) {
			format.Putf(w, ` [label="%s"]`, dotLabelEscapes.Replace(cmp.Or(caption, in.Names.Name(v))))
		}
		if x, y, ok := in.Position(v); ok {
			format.Putf(w, ` [pos="%g,%g"]`, x, y)
		}
		format.Putf(w, ";\n")
	}
	for e := range int32(in.Graph.NumEdges()) {
		u, v := in.Graph.Edge(e)
		format.Putf(w, `  "%s" %s "%s"`, id(u), operator, id(v))
		if in.Graph.Weights() != nil {
			format.Putf(w, ` [weight="%s"]`, in.WeightText(e, "inf"))
		}
		format.Putf(w, ";\n")
	}
	format.Putf(w, "}\n")
	return nil
}
