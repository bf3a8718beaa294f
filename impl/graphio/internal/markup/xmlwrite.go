package markup

import (
	"bufio"
	"cmp"
	"encoding/xml"
	"html"
	"strconv"
	"strings"
	"unicode"

	"github.com/tricert/tricert/impl/graphio/internal/format"
)

// isXMLToken reports whether name is an NMTOKEN, as GraphML's schema demands of
// an id, in every edition of XML.
func isXMLToken(name string) bool {
	return !strings.ContainsFunc(name, func(r rune) bool {
		return r > unicode.MaxLatin1 || !inXMLName[r] && (r < 'À' || !unicode.IsLetter(r))
	})
}

// xmlInfinity is the spelling that Java, Python and C all read.
const xmlInfinity = "Infinity"

func edgeType(in format.Input) string {
	if in.Graph.Directed() {
		return "directed"
	}
	return "undirected"
}

func writeGraphML(w *bufio.Writer, in format.Input) error {
	format.Putf(w, "%s<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n", xml.Header)
	const key = "  <key id=\"%s\" for=\"node\" attr.name=\"%s\" attr.type=\"%s\"/>\n"
	id, namesAreIDs := in.Names.Name, in.Names.Texts.Index(func(name []byte) bool { return !isXMLToken(string(name)) }) < 0
	if !namesAreIDs {
		id = func(v int32) string { return "n" + strconv.Itoa(int(v)) }
		format.Putf(w, key, nameKey, "name", "string")
	}
	if in.HasLabels() {
		format.Putf(w, key, "label", "label", "string")
	}
	if len(in.Positions) > 0 {
		format.Putf(w, key, "x", "x", "double")
		format.Putf(w, key, "y", "y", "double")
	}
	if in.Graph.Weights() != nil {
		format.Putf(w, "  <key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\"double\"/>\n")
	}
	format.Putf(w, "  <graph edgedefault=\"%s\">\n", edgeType(in))
	for v := range int32(in.Graph.NumVertices()) {
		format.Putf(w, `    <node id="%s">`, id(v))
		if !namesAreIDs {
			format.Putf(w, `<data key="%s">%s</data>`, nameKey, html.EscapeString(in.Names.Name(v)))
		}
		if caption := in.Caption(v); caption != "" {
			format.Putf(w, `<data key="label">%s</data>`, html.EscapeString(caption))
		}
		if x, y, ok := in.Position(v); ok {
			format.Putf(w, `<data key="x">%g</data><data key="y">%g</data>`, x, y)
		}
		format.Putf(w, "</node>\n")
	}
	for e := range int32(in.Graph.NumEdges()) {
		u, v := in.Graph.Edge(e)
		format.Putf(w, `    <edge source="%s" target="%s"`, id(u), id(v))
		if in.Graph.Weights() != nil {
			format.Putf(w, "><data key=\"weight\">%s</data></edge>\n", in.WeightText(e, xmlInfinity))
		} else {
			format.Putf(w, "/>\n")
		}
	}
	format.Putf(w, "  </graph>\n</graphml>\n")
	return nil
}

func writeGEXF(w *bufio.Writer, in format.Input) error {
	const space = "http://www.gexf.net/1.2draft"
	id := func(v int32) string { return html.EscapeString(in.Names.Name(v)) }
	format.Putf(w, "%s<gexf xmlns=\"%s\" xmlns:viz=\"%[2]s/viz\" version=\"1.2\">\n", xml.Header, space)
	format.Putf(w, "  <graph defaultedgetype=\"%s\">\n    <nodes>\n", edgeType(in))
	for v := range int32(in.Graph.NumVertices()) {
		format.Putf(w, `      <node id="%s" label="%s">`, id(v), cmp.Or(html.EscapeString(in.Caption(v)), id(v)))
		if x, y, ok := in.Position(v); ok {
			format.Putf(w, `<viz:position x="%g" y="%g" z="0"/>`, x, y)
		}
		format.Putf(w, "</node>\n")
	}
	format.Putf(w, "    </nodes>\n    <edges>\n")
	for e := range int32(in.Graph.NumEdges()) {
		u, v := in.Graph.Edge(e)
		format.Putf(w, `      <edge id="%d" source="%s" target="%s"`, e, id(u), id(v))
		if in.Graph.Weights() != nil {
			format.Putf(w, ` weight="%s"`, in.WeightText(e, xmlInfinity))
		}
		format.Putf(w, "/>\n")
	}
	format.Putf(w, "    </edges>\n  </graph>\n</gexf>\n")
	return nil
}
