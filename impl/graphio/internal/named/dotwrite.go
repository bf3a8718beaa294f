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
	format.Putf(w, "graph {\n")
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
	for ends := in.Graph.Ends(); len(ends) > 0; ends = ends[2:] {
		format.Putf(w, "  \"%s\" -- \"%s\";\n", id(ends[0]), id(ends[1]))
	}
	format.Putf(w, "}\n")
	return nil
}
