package markup

import (
	"bytes"
	"strconv"

	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// JSON is an object with an array "nodes" of objects with an "id", and an array
// "links" or "edges" of objects with a "source" and a "target", as networkx and
// D3 write it. Other tools differ in small ways: graphology and Gephi have "key"
// and "attributes", vis.js has "from" and "to", Cytoscape has "elements" and "data",
// and the JSON Graph Format has it all under "graph", with the nodes by their ids.
// A link may also be an array of its ends, and the links may be all that there is.
var JSON = &format.Format{
	Name:       "json",
	Aliases:    []string{"node-link"},
	Extensions: []string{"json", "cyjs"},
	Signed:     isJSON,
	Read:       readJSON,
	Weights:    true,
	Arcs:       true,
	Write:      writeJSON,
}

// isJSON looks at how the text begins, white space aside.
func isJSON(head []byte) bool {
	const enough = 1000 // bytes to hold the first pair of a list
	var start []byte
	for word := range bytes.FieldsSeq(head) {
		start = append(start, word[:min(len(word), enough)]...)
		if len(start) >= enough {
			break
		}
	}
	isPairs := text.Prefix(`[[`)(start) && (bytes.Contains(start, []byte("],[")) || bytes.HasSuffix(start, []byte("]]")) && bytes.Count(start, []byte("[")) == 2)
	return text.Prefix(`{"`)(start) || text.Prefix(`[{"`)(start) || isPairs
}

type jsonReader struct {
	jsonScanner
	source *format.Source
	roster format.Roster

	hasNodes, hasLinks bool
	direction          format.Direction // of the graph
	linkDirections     bool             // whether some link states its own
	simple             bool             // whether repeated links are one edge
	hasIDs             bool             // whether some node has an id
	bareEnds           bool             // whether some end is not a string
	usesIDs            bool             // whether an option names the ids of links
	pairs              jsonPairs

	element    jsonElement
	attributes format.Attributes
	scratch    []byte
}

func readJSON(s *format.Source) (format.Input, error) {
	s.Line, s.MaxLine = s.Line+1, longToken
	r := &jsonReader{jsonScanner: jsonScanner{s: s.Source}, source: s, roster: format.Roster{S: s}}
	r.usesIDs = s.Uses("id") || s.Uses("key")
	r.readGraph(false)
	if s.SkipSpace() != text.End {
		s.Failf("there is more text after the JSON object; one graph is read, and not JSON Lines")
	} else if !r.hasLinks {
		s.Failf(`the JSON needs an array "links" or "edges", or must be a list of links; networkx's node_link_data makes one`)
	}
	if !r.linkDirections {
		s.DirectAll(r.direction)
	}
	if !r.hasNodes {
		r.roster.DeclareEnds()
	} else if err := r.roster.Resolve(r.rebind); err != nil {
		return format.Input{}, err
	}
	if err := r.checkPairs(); err != nil {
		return format.Input{}, err
	}
	if r.simple {
		r.roster.Ends = s.DropRepeats(r.roster.Declared, r.roster.Ends, r.direction == format.Directed)
	} else if !r.hasNodes { // no more than an edge list
		r.roster.Ends = s.Undouble(r.roster.Declared, r.roster.Ends)
	}
	return r.roster.Finish()
}

// rebind follows D3, whose links may give the names of nodes, or their places in
// the array.
func (r *jsonReader) rebind() {
	roster := &r.roster
	switch {
	case r.hasIDs && roster.UsesIDs():
	case (r.hasIDs || !r.bareEnds) && roster.HasLabels() && len(roster.Ends) > 0 && roster.Rebind(roster.Label):
		roster.NameByLabels(roster.Declared)
	case r.hasIDs && roster.Rebind(func(v int32) string { return strconv.Itoa(int(v)) }):
		r.s.Notef("no link gives the id of a node, so their numbers were taken for places in the array of nodes, from 0")
	}
}

// readGraph reads an object of lists, or one list of nodes and links. It is inner if it
// lies under a key such as "graph".
func (r *jsonReader) readGraph(inner bool) {
	if r.s.SkipSpace() == '[' {
		r.readList(new(bool), r.addEither)
		return
	}
	// networkx begins with "directed", and its "graph" holds attributes of any name.
	mayWrap := !inner
	for ok := r.beginObject(); ok; ok = r.nextMember() {
		c := r.s.SkipSpace()
		isList := c == '[' || c == '{'
		wraps := mayWrap && !r.hasNodes && !r.hasLinks
		switch key := string(r.key); {
		case key == "nodes" && (isList || !inner):
			r.readList(&r.hasNodes, r.addNode)
		case (key == "links" || key == "edges") && (isList || !inner):
			r.readList(&r.hasLinks, r.addLink)
		case key == "directed":
			r.readDirection()
			mayWrap = false
		case key == "multigraph":
			r.simple, mayWrap = r.isLiteral("false"), false
		case key == "options" && c == '{':
			r.readOptions()
		case key == "elements" && isList && !inner && !r.hasNodes, key == "graph" && c == '{' && wraps:
			r.readGraph(true)
		case key == "graphs" && c == '[' && wraps:
			r.readOnlyGraph()
		default:
			r.scratch = r.skip(r.scratch)
		}
	}
}

// readOnlyGraph reads an array that must hold one graph.
func (r *jsonReader) readOnlyGraph() {
	if r.beginArray() {
		r.readGraph(true)
		if r.more(']') {
			r.s.Failf(format.SecondGraph)
		}
	}
}

// readOptions reads those of graphology, which tell the directions.
func (r *jsonReader) readOptions() {
	for ok := r.beginObject(); ok; ok = r.nextMember() {
		if string(r.key) == "type" {
			r.readDirection()
		} else {
			r.scratch = r.skip(r.scratch)
		}
	}
}

func (r *jsonReader) readDirection() {
	r.scratch, _ = r.appendValue(r.scratch[:0])
	r.direction = directionNamed(r.scratch, r.direction)
}

// readList reads an array of elements, or an object that has them by their ids.
func (r *jsonReader) readList(seen *bool, add func()) {
	if *seen {
		r.s.Failf("there is a second array of %s", text.Show(r.key))
	}
	*seen = true
	if r.s.SkipSpace() != '{' {
		for ok := r.beginArray(); ok; ok = r.more(']') {
			r.readElement(nil)
			add()
		}
		return
	}
	for ok := r.beginObject(); ok; ok = r.nextMember() {
		if r.s.SkipSpace() != '{' {
			r.unexpected("an object")
		}
		r.readElement(r.key)
		add()
	}
}

func (r *jsonReader) addEither() {
	if e := &r.element; e.isArray || e.parts[jsonSource].rank > 0 && e.parts[jsonTarget].rank > 0 {
		r.hasLinks = true
		r.addLink()
	} else {
		r.hasNodes = true
		r.addNode()
	}
}

func (r *jsonReader) addNode() {
	e := &r.element
	id := e.parts[jsonID].value
	switch {
	case e.isArray:
		r.s.Failf("a node is an object or an id, not an array")
	case e.parts[jsonID].rank > 0:
		r.hasIDs = true
	default:
		id = strconv.AppendInt(r.scratch[:0], int64(r.roster.Declared), 10)
	}
	r.attributes.Reset()
	for i := int32(0); int(i) < e.members.Len(); i += 2 {
		if key, value := e.members.At(i), e.members.At(i+1); string(key) == "pos" {
			r.attributes.SetPositions(bytes.Trim(value, "[]"))
		} else if len(value) > 0 && string(value) != nestedValue {
			r.attributes.Set(key, value)
		}
	}
	r.roster.Describe(r.s, r.roster.Declare(id, r.s.Line), &r.attributes)
}

func (r *jsonReader) addLink() {
	e, s := &r.element, r.source
	source, target := &e.parts[jsonSource], &e.parts[jsonTarget]
	if source.rank == 0 || target.rank == 0 {
		r.s.Failf(`the link lacks a "source" or a "target"`)
		return
	}
	r.bareEnds = r.bareEnds || !source.quoted || !target.quoted
	r.roster.AddEdge(source.value, target.value, r.s.Line)
	s.Direction = r.direction
	for i := int32(0); int(i) < e.members.Len(); i += 2 {
		key, value := e.members.At(i), e.members.At(i+1)
		s.Set(s.Field(key), value)
		if (string(key) == "directed" || string(key) == "undirected") && (string(value) == "true" || string(value) == "false") {
			s.Direction = directionIf((string(key) == "directed") == (string(value) == "true"))
			r.linkDirections = true
		}
	}
	if id := &e.parts[jsonID]; r.usesIDs && id.rank > 0 {
		s.Set(s.Declare([]string{1: "id", 2: "key"}[id.rank], format.NoRole), id.value)
	}
	s.EndEntry(e.line)
}
