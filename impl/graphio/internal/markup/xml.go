// Package markup holds the formats that are written in XML or JSON.
//
// Each syntax has a scanner (xmlscan.go, jsonscan.go), which takes the text as it
// streams by and builds no tree; a reader (xml.go, json.go), which finds the nodes
// and edges in it; and a writer. The other files are parts of the readers.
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
	Weights:    true,
	Arcs:       true,
	Write:      writeGraphML,
}

// GEXF is Gephi's XML. It has "nodes" and "edges" where GraphML has a graph.
var GEXF = &format.Format{
	Name:       "gexf",
	Extensions: []string{"gexf"},
	Signed:     func(head []byte) bool { return xmlRoot(head) == "gexf" },
	Read:       readXML,
	Fits:       format.IsPlainName,
	Weights:    true,
	Arcs:       true,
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
	source     *format.Source
	roster     format.Roster
	gexf       bool
	namespaces namespaces
	graphs     int
	names      names.Texts // under nameKey

	// The attributes that have been declared, by id.
	nodeKeys map[string][]byte
	edgeKeys map[string]*format.Field
	usesIDs  bool // whether an option names the ids of edges

	elements [text.MaxDepth + 1]xmlElement
	depth    int
	openEdge *xmlElement // whose entry has not been ended
}

// An xmlElement is an element whose end has not been read yet.
type xmlElement struct {
	xmlPurpose
	attributes format.Attributes // of a node
	text       []byte
}

// An xmlPurpose is what an element is to the graph.
type xmlPurpose struct {
	role       int
	namespaces int              // that it declares
	direction  format.Direction // of an edge, or of the edges inside
	line       int              // of an edge
	vertex     int32            // of a node

	node *format.Attributes // of the node that the element is or describes
	key  []byte             // the attribute of that node that its text gives

	field            *format.Field // the attribute of edges that its text gives
	isDefault        bool          // whether it does so for all edges
	declared         *format.Field // the attribute of edges that it declares
	declaresForEdges bool          // whether its children do
}

func readXML(s *format.Source) (format.Input, error) {
	s.Line, s.MaxLine = s.Line+1, longToken
	if strings.EqualFold(xmlRoot(s.Start()), "html") {
		return format.Input{}, s.Errorf("the file is HTML, a web page or an error page; download the raw file of the graph")
	}
	r := &xmlReader{
		xmlScanner: xmlScanner{s: s.Source}, source: s, roster: format.Roster{S: s},
		nodeKeys: map[string][]byte{}, edgeKeys: map[string]*format.Field{}, usesIDs: s.Uses("id"),
	}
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
	if e := &r.elements[r.depth]; e.key != nil || e.field != nil {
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
	e.xmlPurpose, e.text = xmlPurpose{role: inOther, direction: parent.direction}, e.text[:0]
	if r.mayDeclare || parent.role == inDocument {
		e.namespaces = r.namespaces.open(&r.xmlScanner, parent.role == inDocument)
	}
	switch name := r.localName(); {
	case parent.role == inDocument:
		r.startRoot(e, string(name))
	case parent.role == inOther:
		r.startData(e, parent, name)
	case r.namespaces.isForeign(r.prefix()):
		if string(name) == "node" || string(name) == "edge" {
			r.s.Notef("elements named %s that belong to another XML namespace were left out", name)
		}
		r.startData(e, parent, name)
	case parent.role == inGraph && string(name) == "edge":
		r.startEdge(e)
	case parent.role == inGraph && string(name) == "node":
		r.startNode(e)
	case parent == r.openEdge && string(name) == "data":
		e.field = r.fieldOf(r.attribute("key"))
	default:
		r.startStructure(e, parent, string(name))
	}
}

func (r *xmlReader) startRoot(e *xmlElement, name string) {
	e.role = inRoot
	wanted := &r.source.Options.Format
	if !r.source.Given && (name == "gexf" || name == "graphml") {
		*wanted = name // the root may lie beyond what detection has seen
	}
	switch {
	case name == "osm":
		r.s.Failf("the XML is OSM, a map of OpenStreetMap, which is not read; osmnx makes GraphML of it")
	case name != *wanted:
		r.s.Failf("the XML is %s, not %s; of XML only GraphML and GEXF are read", text.Show(name), *wanted)
	case name == "gexf":
		r.gexf = true
		// Gephi leaves out a weight of 1, as the format allows.
		r.source.SetDefault(r.source.Declare("weight", format.OwnWeight), []byte("1"))
	}
}

func (r *xmlReader) startNode(e *xmlElement) {
	id := r.attribute("id")
	if len(id) == 0 {
		r.s.Failf("the node has no id")
	}
	e.role, e.node, e.vertex = inNode, &e.attributes, r.roster.Declare(id, r.s.Line)
	e.attributes.Reset()
	if r.gexf {
		e.attributes.Set([]byte("label"), r.attribute("label"))
	}
}

func (r *xmlReader) startEdge(e *xmlElement) {
	source, target := r.attribute("source"), r.attribute("target")
	if len(source) == 0 || len(target) == 0 {
		r.s.Failf("the edge lacks a source or a target")
	}
	e.role = inEdge
	r.endEntry()
	r.roster.AddEdge(source, target, r.s.Line)
	r.beginEntry(e)
}

// startStructure begins a child of the root, a graph, a node or an edge.
func (r *xmlReader) startStructure(e, parent *xmlElement, name string) {
	switch {
	case name == "graph" && parent.role == inRoot:
		r.startGraph(e)
		r.graphs++
		if r.graphs > 1 {
			r.s.Failf(format.SecondGraph)
		} else if r.gexf && string(r.attribute("mode")) == "dynamic" {
			r.s.Notef("the graph changes with time, and was read with all the edges that it ever has")
		}
	case name == "graph" && parent.role != inGraph, r.gexf && parent.role != inRoot && (name == "nodes" || name == "edges"):
		r.startGraph(e)
	case name == "key" && parent.role == inRoot:
		r.declareKey(e)
	case name == "data" && parent.role == inNode:
		e.node, e.key = parent.node, r.nodeKeys[string(r.attribute("key"))]
		if len(e.key) == 0 {
			e.key = bytes.Clone(r.attribute("key"))
		}
	case name == "node" || name == "edge":
		r.s.Failf("the %s is not directly inside a graph", strings.Clone(name))
	case name == "hyperedge" && parent.role == inGraph, name == "locator" && (parent.role == inGraph || parent.role == inNode):
		r.s.Failf("a %s cannot be read as part of a graph", strings.Clone(name))
	default:
		r.startData(e, parent, r.localName())
	}
}

func (r *xmlReader) startGraph(e *xmlElement) {
	e.role = inGraph
	e.direction = directionNamed(r.attribute("edgedefault"), directionNamed(r.attribute("defaultedgetype"), e.direction))
}

// startData begins an element that is no part of the graph's structure. Those
// of yEd and Gephi hold labels and positions.
func (r *xmlReader) startData(e, parent *xmlElement, name []byte) {
	e.node = parent.node
	switch {
	case e.node == nil:
		r.startValue(e, parent, name)
	case string(name) == "NodeLabel":
		e.key = []byte("label")
	case string(name) == "Geometry" || r.gexf && string(name) == "position":
		e.node.SetPosition(r.attribute("x"), r.attribute("y"))
	}
}

func (r *xmlReader) end() {
	e := &r.elements[r.depth]
	switch {
	case e.role == inNode:
		r.roster.Describe(r.s, e.vertex, e.node)
	case e.role == inEdge:
		r.endEntry()
	case e.isDefault:
		r.source.SetDefault(e.field, e.text)
	case e.field != nil:
		r.source.Set(e.field, e.text)
	case e.key == nil:
	case string(e.key) == nameKey && int(r.elements[r.depth-1].vertex) == r.names.Len():
		r.names.Add(r.s.Clean(e.text))
	case len(bytes.TrimSpace(e.text)) > 0:
		e.node.Set(e.key, bytes.TrimSpace(e.text))
	}
	if e.namespaces > 0 {
		r.namespaces.close(e.namespaces)
	}
	r.depth--
}
