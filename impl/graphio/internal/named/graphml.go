package named

import (
	"bufio"
	"bytes"
	"encoding/xml"
	"errors"
	"html"
	"io"
	"strconv"
	"strings"

	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// GraphML is XML in which "graph" elements hold "node" and "edge" elements. A
// graph nested in a node or edge is read as part of the whole.
var GraphML = &format.Format{
	Name:       "graphml",
	Extensions: []string{"graphml", "xml"},
	Signed: func(head []byte) bool {
		head = bytes.TrimSpace(head)
		for _, start := range []string{"<?xml", "<graphml", "<!--", "<!DOCTYPE", "<!doctype", "<html>\n", "<html "} {
			if text.Prefix(start)(head) {
				return true
			}
		}
		return false
	},
	Read:  readGraphML,
	Fits:  format.IsPlainName,
	Write: writeGraphML,
}

type graphMLReader struct {
	format.Roster
	meter   text.Meter
	decoder *xml.Decoder
	keys    map[string]string // the names of the attributes of nodes, by id
	graphs  int
	open    []xmlElement
}

// An xmlElement is an element whose end has not been read yet.
type xmlElement struct {
	// kind is the element's name if it has a meaning where it stands, or "".
	kind   string
	vertex int32              // of a node
	node   *format.Attributes // of the node that the element is or describes
	key    string             // the attribute of that node that its text gives
	text   []byte
}

func readGraphML(s *format.Source) (format.Input, error) {
	r := &graphMLReader{Roster: format.Roster{S: s}, meter: text.Meter{S: s.Source}, keys: map[string]string{}, open: []xmlElement{{kind: "document"}}}
	r.decoder = xml.NewDecoder(&r.meter)
	r.decoder.CharsetReader = func(_ string, text io.Reader) (io.Reader, error) { return text, nil } // decoded already
	if err := r.readElements(); err != nil {
		return format.Input{}, err
	}
	if r.graphs == 0 {
		return format.Input{}, s.Errorf("the file has no graph element")
	}
	if err := r.Resolve(); err != nil {
		return format.Input{}, err
	}
	if idsAreSerial(r.Names.Texts) {
		r.NameByLabels()
	}
	return r.Finish()
}

// idsAreSerial reports whether the ids only count the nodes, as 0, 1, ... or
// n0, n1, ...
func idsAreSerial(ids []string) bool {
	for v, id := range ids {
		if strings.TrimPrefix(id, "n") != strconv.Itoa(v) {
			return false
		}
	}
	return true
}

func (r *graphMLReader) readElements() error {
	for skipped := r.S.Line; ; r.meter.Since = 0 {
		token, err := r.decoder.Token()
		line, _ := r.decoder.InputPos()
		r.S.Line, r.meter.Lines = skipped+line, -1
		if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
			return r.S.Errorf("the XML is not well formed: %s", explainXML(syntax.Msg))
		} else if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return r.S.Errorf("the XML cannot be read: %s", text.Show(err.Error()))
		}
		top := &r.open[len(r.open)-1]
		switch t := token.(type) {
		case xml.StartElement:
			if err := r.start(t, *top); err != nil {
				return err
			}
		case xml.CharData:
			if top.key != "" && len(top.text) < text.ShortLine {
				top.text = append(top.text, t...)
			}
		case xml.EndElement:
			if top.kind == "node" {
				r.Describe(r.S.Source, top.vertex, top.node)
			} else if text := bytes.TrimSpace(top.text); len(text) > 0 {
				top.node.Set(top.key, string(text))
			}
			r.open = r.open[:len(r.open)-1]
		}
	}
}

func explainXML(message string) string {
	switch message {
	case "unexpected EOF":
		return "it ends inside an element, and may be cut short"
	case "invalid UTF-8":
		return "it is not UTF-8; name its encoding with --encoding"
	}
	return text.Show(message)
}

func xmlAttribute(t xml.StartElement, name string) string {
	for _, a := range t.Attr {
		if a.Name.Local == name && a.Name.Space == "" {
			return a.Value
		}
	}
	return ""
}

func (r *graphMLReader) start(t xml.StartElement, parent xmlElement) (err error) {
	if len(r.open) > text.MaxDepth {
		return r.S.TooDeep()
	}
	e := xmlElement{kind: t.Name.Local}
	switch parent.kind + "/" + e.kind {
	case "document/graphml":
	case "graphml/key":
		r.keys[xmlAttribute(t, "id")] = xmlAttribute(t, "attr.name")
	case "graphml/graph":
		if r.graphs++; r.graphs > 1 {
			return r.S.Errorf("a second graph begins here, but only one is expected")
		}
		fallthrough
	case "node/graph", "edge/graph":
		r.Directed = r.Directed || xmlAttribute(t, "edgedefault") == "directed"
	case "graph/node":
		id := xmlAttribute(t, "id")
		if id == "" {
			return r.S.Errorf("the node has no id")
		}
		e.node = new(format.Attributes)
		e.vertex, err = r.Declare([]byte(id), r.S.Line)
	case "graph/edge":
		source, target := xmlAttribute(t, "source"), xmlAttribute(t, "target")
		if source == "" || target == "" {
			return r.S.Errorf("the edge lacks a source or a target")
		}
		r.Directed = r.Directed || xmlAttribute(t, "directed") == "true" || xmlAttribute(t, "directed") == "1"
		r.AddEdge([]byte(source), []byte(target), r.S.Line)
	case "node/data":
		key := xmlAttribute(t, "key")
		if e.kind, e.node, e.key = "", parent.node, r.keys[key]; e.key == "" {
			e.key = key
		}
	case "graph/hyperedge", "graph/locator", "node/locator":
		return r.S.Errorf("a %s cannot be read as part of a graph", e.kind)
	default:
		e, err = r.startOther(t, parent)
	}
	r.open = append(r.open, e)
	return err
}

// startOther begins an element that is no part of the graph's structure. Those
// of yEd hold labels and positions.
func (r *graphMLReader) startOther(t xml.StartElement, parent xmlElement) (xmlElement, error) {
	e := xmlElement{node: parent.node}
	switch name := t.Name.Local; {
	case parent.kind == "document":
		return e, r.S.Errorf("the XML is %s, not graphml", text.Show(name))
	case parent.kind != "" && (name == "node" || name == "edge"):
		return e, r.S.Errorf("the %s is not directly inside a graph", name)
	case e.node != nil && name == "NodeLabel":
		e.key = "label"
	case e.node != nil && name == "Geometry":
		e.node.Set("x", xmlAttribute(t, "x"))
		e.node.Set("y", xmlAttribute(t, "y"))
	}
	return e, nil
}

func writeGraphML(w *bufio.Writer, in format.Input) error {
	format.Putf(w, "%s<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n", xml.Header)
	const key = "  <key id=\"%s\" for=\"node\" attr.name=\"%[1]s\" attr.type=\"%s\"/>\n"
	if len(in.Labels) > 0 {
		format.Putf(w, key, "label", "string")
	}
	if len(in.Positions) > 0 {
		format.Putf(w, key, "x", "double")
		format.Putf(w, key, "y", "double")
	}
	format.Putf(w, "  <graph edgedefault=\"undirected\">\n")
	id := func(v int32) string { return html.EscapeString(in.Names.Name(v)) }
	for v := range int32(in.Graph.NumVertices()) {
		format.Putf(w, `    <node id="%s">`, id(v))
		if caption := in.Caption(v); caption != "" {
			format.Putf(w, `<data key="label">%s</data>`, html.EscapeString(caption))
		}
		if x, y, ok := in.Position(v); ok {
			format.Putf(w, `<data key="x">%g</data><data key="y">%g</data>`, x, y)
		}
		format.Putf(w, "</node>\n")
	}
	for ends := in.Graph.Ends(); len(ends) > 0; ends = ends[2:] {
		format.Putf(w, "    <edge source=\"%s\" target=\"%s\"/>\n", id(ends[0]), id(ends[1]))
	}
	format.Putf(w, "  </graph>\n</graphml>\n")
	return nil
}
