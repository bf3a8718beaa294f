// Package markup holds the formats that are written in XML or JSON.
package markup

import (
	"bytes"
	"strconv"
	"strings"

	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/names"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// GraphML is XML in which "graph" elements hold "node" and "edge" elements. A
// graph nested in a node or edge is read as part of the whole. It takes all
// other XML too, in order to refuse it.
var GraphML = &format.Format{
	Name:       "graphml",
	Extensions: []string{"graphml", "xml"},
	Signed:     func(head []byte) bool { return xmlRoot(head) != "" },
	Read:       readXML,
	Fits:       format.IsPlainName,
	Write:      writeGraphML,
}

// GEXF is Gephi's XML. It has "nodes" and "edges" where GraphML has a graph.
var GEXF = &format.Format{
	Name:       "gexf",
	Extensions: []string{"gexf"},
	Signed:     func(head []byte) bool { return xmlRoot(head) == "gexf" },
	Read:       readXML,
	Fits:       format.IsPlainName,
	Write:      writeGEXF,
}

// nameKey is the id of the key under which GraphML is written with names that
// cannot be ids.
const nameKey = "vertex-name"

// The roles that an element can have.
const (
	inDocument = iota
	inRoot
	inGraph // or in GEXF's lists of nodes and edges
	inNode
	inEdge
	inOther
)

type xmlReader struct {
	xmlScanner
	roster   format.Roster
	gexf     bool
	keys     map[string][]byte // the names of attributes, by id
	graphs   int
	names    names.Texts // under nameKey
	elements [text.MaxDepth + 1]xmlElement
	depth    int
}

// An xmlElement is an element whose end has not been read yet.
type xmlElement struct {
	role       int
	vertex     int32              // of a node
	attributes format.Attributes  // of a node
	node       *format.Attributes // of the node that the element is or describes
	key        []byte             // the attribute of that node that its text gives
	text       []byte
}

func readXML(s *format.Source) (format.Input, error) {
	s.Line, s.MaxLine = s.Line+1, longToken
	if head, _ := s.Head(); strings.EqualFold(xmlRoot(head), "html") {
		return format.Input{}, s.Errorf("the file is HTML, a web page or an error page; download the raw file of the graph")
	}
	r := &xmlReader{xmlScanner: xmlScanner{s: s.Source}, roster: format.Roster{S: s}, gexf: s.Options.Format == "gexf", keys: map[string][]byte{}}
	for r.next(r.content()) {
		if r.opens {
			r.start()
		}
		if r.closes && s.Failure == nil {
			r.end()
		}
	}
	if r.graphs == 0 {
		s.Failf("the file has no graph element")
	}
	if err := r.roster.Resolve(nil); err != nil {
		return format.Input{}, err
	}
	if r.names.Len() == r.roster.Declared && names.Distinct(&r.names) {
		r.roster.Names.Texts = r.names
	} else if r.roster.HasLabels() && idsAreSerial(&r.roster.Names.Texts) {
		r.roster.NameByLabels(r.roster.Declared)
	}
	return r.roster.Finish()
}

// idsAreSerial reports whether the ids only count the nodes, as 0, 1, ... or
// n0, n1, ...
func idsAreSerial(ids *names.Texts) bool {
	var digits [12]byte
	for v := range int32(ids.Len()) {
		if !bytes.Equal(bytes.TrimPrefix(ids.At(v), []byte("n")), strconv.AppendInt(digits[:0], int64(v), 10)) {
			return false
		}
	}
	return true
}

// content returns where the text of the open element goes, if it is wanted.
func (r *xmlReader) content() *[]byte {
	if e := &r.elements[r.depth]; e.key != nil {
		return &e.text
	}
	return nil
}

func (r *xmlReader) start() {
	if r.depth == text.MaxDepth {
		r.s.Fail(r.s.TooDeep())
		return
	}
	r.depth++
	parent, e := &r.elements[r.depth-1], &r.elements[r.depth]
	e.role, e.node, e.key, e.text = inOther, nil, nil, e.text[:0]
	switch name := r.localName(); {
	case parent.role == inGraph && string(name) == "edge":
		r.startEdge(e)
	case parent.role == inGraph && string(name) == "node":
		r.startNode(e)
	case parent.role == inDocument:
		r.startRoot(e, string(name))
	case parent.role == inOther:
		r.startData(e, parent, string(name))
	default:
		r.startStructure(e, parent, string(name))
	}
}

func (r *xmlReader) startRoot(e *xmlElement, name string) {
	if e.role = inRoot; name == "osm" {
		r.s.Failf("the XML is OSM, a map of OpenStreetMap, which is not read; osmnx makes GraphML of it")
	} else if want := r.roster.S.Options.Format; name != want {
		r.s.Failf("the XML is %s, not %s; of XML only GraphML and GEXF are read", text.Show(name), want)
	}
}

func (r *xmlReader) startNode(e *xmlElement) {
	id := r.attribute("id")
	if len(id) == 0 {
		r.s.Failf("the node has no id")
	}
	e.role, e.node, e.vertex = inNode, &e.attributes, r.roster.Declare(id, r.s.Line)
	if e.attributes.Reset(); r.gexf {
		e.attributes.Set([]byte("label"), r.attribute("label"))
	}
}

func (r *xmlReader) startEdge(e *xmlElement) {
	source, target := r.attribute("source"), r.attribute("target")
	if len(source) == 0 || len(target) == 0 {
		r.s.Failf("the edge lacks a source or a target")
	}
	e.role = inEdge
	r.roster.AddEdge(source, target, r.s.Line)
}

// startStructure begins a child of the root, a graph, a node or an edge.
func (r *xmlReader) startStructure(e, parent *xmlElement, name string) {
	switch {
	case name == "graph" && parent.role == inRoot:
		if e.role, r.graphs = inGraph, r.graphs+1; r.graphs > 1 {
			r.s.Failf(format.SecondGraph)
		} else if r.gexf && string(r.attribute("mode")) == "dynamic" {
			r.s.Notef("the graph changes with time, and was read with all the edges that it ever has")
		}
	case name == "graph" && parent.role != inGraph, r.gexf && parent.role != inRoot && (name == "nodes" || name == "edges"):
		e.role = inGraph
	case name == "key" && parent.role == inRoot && string(r.attribute("id")) != nameKey:
		r.keys[string(r.attribute("id"))] = bytes.Clone(r.attribute("attr.name"))
	case name == "data" && parent.role == inNode:
		if e.node, e.key = parent.node, r.keys[string(r.attribute("key"))]; len(e.key) == 0 {
			e.key = bytes.Clone(r.attribute("key"))
		}
	case name == "node" || name == "edge":
		r.s.Failf("the %s is not directly inside a graph", strings.Clone(name))
	case name == "hyperedge" && parent.role == inGraph, name == "locator" && (parent.role == inGraph || parent.role == inNode):
		r.s.Failf("a %s cannot be read as part of a graph", strings.Clone(name))
	default:
		r.startData(e, parent, name)
	}
}

// startData begins an element that is no part of the graph's structure. Those
// of yEd and Gephi hold labels and positions.
func (r *xmlReader) startData(e, parent *xmlElement, name string) {
	if e.node = parent.node; e.node != nil && name == "NodeLabel" {
		e.key = []byte("label")
	} else if e.node != nil && (name == "Geometry" || r.gexf && name == "position") {
		e.node.SetPosition(r.attribute("x"), r.attribute("y"))
	}
}

func (r *xmlReader) end() {
	switch e := &r.elements[r.depth]; {
	case e.role == inNode:
		r.roster.Describe(r.s, e.vertex, e.node)
	case e.key == nil:
	case string(e.key) == nameKey && int(r.elements[r.depth-1].vertex) == r.names.Len():
		r.names.Add(r.s.Clean(e.text))
	case len(bytes.TrimSpace(e.text)) > 0:
		e.node.Set(e.key, bytes.TrimSpace(e.text))
	}
	r.depth--
}
